"""Pallet types."""

from dataclasses import dataclass
from typing import Annotated, Literal

from loadplanner.model.customers import Customer
from loadplanner.model.quantities import Gap, Size, Weight
from loadplanner.model.record import V2, Record


@dataclass(frozen=True)
class Pallet(Record):
    """The empty pallet. `max_height` includes the deck; `payload` is the weight of the boxes."""

    id: str
    length: Size
    width: Size
    height: Gap
    weight: Weight = 0
    max_height: Size | None = None
    payload: Weight | None = None
    name: str = ""
    overhang: Annotated[Gap, V2] = 0
    fork_entry: Annotated[Literal["all", "short", "long"], V2] = "all"

    def height_limit(self, customer: Customer) -> int | None:
        """The greatest built height for this customer, deck included."""
        return min((limit for limit in (self.max_height, customer.max_pallet_height) if limit), default=None)
