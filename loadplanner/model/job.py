"""The job: what is to be shipped, in what, and under which rules."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal

from loadplanner.model.carriers import Carrier
from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import Gap, PositiveCount, Share, Size, Units
from loadplanner.model.record import V2, Record
from loadplanner.model.vehicles import Vehicle, VehicleBalance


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
    apart: Annotated[tuple[tuple[str, str], ...], V2] = ()
    reach: Annotated[Gap | None, V2] = None
    header: Annotated[bool, V2] = False
    no_heavy_on_light: Annotated[bool, V2] = False
    assumed_strength: Annotated[Size | None, V2] = None
    axles_each_stop: Annotated[bool, V2] = False
    open_lines: Annotated[PositiveCount | None, V2] = None
    pallet_support: Annotated[Share, V2] = Fraction(1)
    level: Annotated[Gap, V2] = 0
    pallet_balance: Annotated[Share | None, V2] = None

    def balance_windows(self, vehicle: Vehicle) -> tuple[VehicleBalance, ...]:
        """The job's window and the vehicle's own, as far as they are set. A load must meet both."""
        general = self.balance and VehicleBalance(self.balance.length, self.balance.width)
        return tuple(window for window in (general, vehicle.balance) if window)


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
    carriers: Annotated[tuple[Carrier, ...], V2] = ()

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

    @cached_property
    def carrier_by_id(self) -> dict[str, Carrier]:
        return {carrier.id: carrier for carrier in self.carriers}

    @cached_property
    def has_routes(self) -> bool:
        return any(customer.route is not None for customer in self.customers)

    def customer(self, name: str | None) -> Customer:
        """The customer's record, or the defaults for goods that name none."""
        return self.customer_by_id.get(name or "") or Customer(name or "")
