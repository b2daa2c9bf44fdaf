"""What the planner found that a customer's goods would cost by the ways that it did not choose."""

from dataclasses import dataclass

from loadplanner.model.quantities import Count, SignedMoney
from loadplanner.model.record import Record


@dataclass(frozen=True)
class Quote(Record):
    """All `pieces` of one customer: their price by `courier`, and the cheapest `vehicles` found to take them alone."""

    customer: str | None = None
    pieces: Count = 0
    courier: SignedMoney | None = None
    vehicles: tuple[str, ...] = ()
