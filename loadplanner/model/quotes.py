"""What the planner found that a customer's goods would cost by the ways that it did not choose."""

from dataclasses import dataclass
from typing import Annotated

from loadplanner.model.quantities import Count, SignedMoney
from loadplanner.model.record import Record, Since


@dataclass(frozen=True)
class Quote(Record):
    """All `pieces` of one customer: their price by `courier`, and the cheapest `vehicles` found to take them alone.

    `ltl` is their price by LTL alone, on pallets that were built for that.
    """

    customer: str | None = None
    pieces: Count = 0
    courier: SignedMoney | None = None
    vehicles: tuple[str, ...] = ()
    ltl: Annotated[SignedMoney | None, Since(2, harmless=True)] = None
