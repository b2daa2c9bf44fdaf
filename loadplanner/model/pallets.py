"""Pallet types."""

from dataclasses import dataclass
from typing import Annotated, Literal

from loadplanner.model.about import CODE, About
from loadplanner.model.customers import Customer
from loadplanner.model.quantities import Gap, Size, Weight
from loadplanner.model.record import V2, Record


@dataclass(frozen=True)
class Pallet(Record):
    """The empty pallet. `max_height` includes the deck; `payload` is the weight of the boxes."""

    id: Annotated[str, CODE]
    length: Annotated[Size, About("Length")]
    width: Annotated[Size, About("Width")]
    height: Annotated[Gap, About("Deck height")]
    weight: Annotated[Weight, About("Own weight")] = 0
    max_height: Annotated[Size | None, About("Built up to", "The built pallet, deck included.")] = None
    payload: Annotated[Weight | None, About("Payload", "The most that the boxes may weigh.")] = None
    name: Annotated[str, About("Description")] = ""
    overhang: Annotated[Gap, V2, About("Overhang", "How far boxes may reach beyond each edge.")] = 0
    fork_entry: Annotated[
        Literal["all", "short", "long"],
        V2,
        About(
            "Forks enter",
            "That side faces the door of a vehicle that is loaded from the rear.",
            choices={"all": "Any side", "short": "Short sides", "long": "Long sides"},
        ),
    ] = "all"

    def height_limit(self, customer: Customer) -> int | None:
        """The greatest built height for this customer, deck included."""
        return min((limit for limit in (self.max_height, customer.max_pallet_height) if limit), default=None)
