"""Customers, their stops and their prices."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from loadplanner.model.about import CODE, About
from loadplanner.model.ltl import LtlTariff
from loadplanner.model.quantities import Money, Rank, Size
from loadplanner.model.record import V2, Record

Mode = Literal["vehicle", "ltl", "courier"]
PIN = About(
    "Must go by",
    "Leave it empty to let the planner choose the cheapest way.",
    in_orders="Way of shipping",
    choices={"vehicle": "Vehicle", "ltl": "LTL", "courier": "Courier"},
)


@dataclass(frozen=True)
class Customer(Record):
    """Stop 1 is unloaded first. `mode` pins the goods to one way of shipping, but for lines with a pin of their own."""

    id: Annotated[str, CODE]
    stop: Annotated[Rank, About("Stop", "Stop 1 is unloaded first. Customers may share a stop.")] = 1
    name: Annotated[str, About("Name")] = ""
    ltl: LtlTariff | None = None
    vehicle_costs: Mapping[str, Money] = field(default_factory=dict, hash=False)
    max_pallet_height: Annotated[Size | None, About("Highest pallet", "Deck included.")] = None
    zone: Annotated[str | None, About("Courier zone", "The courier's zone. It picks the cartons with that zone.")] = (
        None
    )
    mode: Annotated[Mode | None, PIN] = None
    route: Annotated[str | None, V2, About("Route", "Customers share a vehicle only on the same route.")] = None
    postcode: Annotated[str, V2, About("Postcode", "Carriers price by it.")] = ""
    address: Annotated[str, V2, About("Address")] = ""
    number: Annotated[str, V2, About("Customer number")] = ""
