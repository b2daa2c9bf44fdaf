"""The job: what is to be shipped, in what, and under which rules."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Literal

from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import Gap, PositiveCount, Share, Units
from loadplanner.model.record import Record
from loadplanner.model.vehicles import Vehicle


@dataclass(frozen=True)
class Balance(Record):
    """How far the centre of gravity may lie from the floor's centre, as a share of the vehicle's size."""

    length: Share | None = None
    width: Share | None = None


@dataclass(frozen=True)
class Clearance(Record):
    """Free room between pieces side by side, to the four walls, and under the roof."""

    pieces: Gap = 0
    walls: Gap = 0
    roof: Gap = 0


@dataclass(frozen=True)
class Rules(Record):
    support: Share = Fraction(4, 5)
    unloading: Literal["free", "reachable", "zones"] = "reachable"
    max_customers: PositiveCount | None = None
    share_only_whole: bool = False
    one_mode: bool = False
    balance: Balance | None = None
    pallet_top: Share = Fraction(7, 10)
    mixed_pallets: bool = False
    max_layers: PositiveCount | None = None
    clearance: Clearance = field(default_factory=Clearance)


@dataclass(frozen=True)
class Job(Record):
    """`name` is the reference printed on the sheets."""

    name: str = ""
    goal: Literal["cost", "fill"] = "cost"
    units: Units = field(default_factory=Units)
    customers: tuple[Customer, ...] = ()
    items: tuple[Item, ...] = ()
    vehicles: tuple[Vehicle, ...] = ()
    pallets: tuple[Pallet, ...] = ()
    cartons: tuple[Carton, ...] = ()
    rules: Rules = field(default_factory=Rules)

    @cached_property
    def item_by_id(self) -> dict[str, Item]:
        return {item.id: item for item in self.items}

    @cached_property
    def vehicle_by_id(self) -> dict[str, Vehicle]:
        return {vehicle.id: vehicle for vehicle in self.vehicles}

    @cached_property
    def pallet_by_id(self) -> dict[str, Pallet]:
        return {pallet.id: pallet for pallet in self.pallets}

    @cached_property
    def carton_by_id(self) -> dict[str, Carton]:
        return {carton.id: carton for carton in self.cartons}

    @cached_property
    def customer_by_id(self) -> dict[str, Customer]:
        return {customer.id: customer for customer in self.customers}

    def customer(self, name: str | None) -> Customer:
        """The customer's record, or the defaults for goods that name none."""
        return self.customer_by_id.get(name or "") or Customer(name or "")
