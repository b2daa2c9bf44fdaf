"""Customers, their stops and their prices."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from loadplanner.model.ltl import LtlTariff
from loadplanner.model.quantities import Money, Rank, Size
from loadplanner.model.record import V2, Record

Mode = Literal["vehicle", "ltl", "courier"]


@dataclass(frozen=True)
class Customer(Record):
    """Stop 1 is unloaded first. `mode` pins the goods to one way of shipping, but for lines with a pin of their own."""

    id: str
    stop: Rank = 1
    name: str = ""
    ltl: LtlTariff | None = None
    vehicle_costs: Mapping[str, Money] = field(default_factory=dict, hash=False)
    max_pallet_height: Size | None = None
    zone: str | None = None
    mode: Mode | None = None
    route: Annotated[str | None, V2] = None
    postcode: Annotated[str, V2] = ""
    address: Annotated[str, V2] = ""
    number: Annotated[str, V2] = ""
