"""The job: what is to be shipped, in what, and under which rules."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Any, Literal

from loadplanner.model.about import About
from loadplanner.model.carriers import Carrier
from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import Gap, PositiveCount, Share, Size, Units
from loadplanner.model.record import V2, Record
from loadplanner.model.vehicles import Vehicle, VehicleBalance

_NOBODY = Customer("")


@dataclass(frozen=True)
class Balance(Record):
    """How far the centre of gravity may lie from the floor's centre, as a share of the vehicle's size."""

    length: Annotated[
        Share | None, About("Balance lengthwise", "How far the centre of gravity may lie from the middle, such as 5%.")
    ] = None
    width: Annotated[
        Share | None, About("Balance sideways", "How far the centre of gravity may lie from the middle, such as 5%.")
    ] = None


@dataclass(frozen=True)
class Clearance(Record):
    """Free room between pieces side by side, to the four walls, and under the roof."""

    pieces: Annotated[Gap, About("Gap between pieces", "Free room between pieces side by side.")] = 0
    walls: Annotated[Gap, About("Gap to the walls")] = 0
    roof: Annotated[Gap, About("Gap under the roof")] = 0


@dataclass(frozen=True)
class Rules(Record):
    support: Annotated[
        Share, About("Least support", "The share of a piece's base that must be carried, such as 80%.")
    ] = Fraction(4, 5)
    unloading: Annotated[
        Literal["free", "reachable", "zones"],
        About(
            "Unloading",
            "Reachable: nothing for a later stop is in the way. In zones: one customer behind another.",
            choices={"free": "Any order", "reachable": "Reachable", "zones": "In zones"},
        ),
    ] = "reachable"
    max_customers: Annotated[PositiveCount | None, About("Most customers per vehicle", "Empty means no limit.")] = None
    share_only_whole: Annotated[
        bool,
        About(
            "Share only whole orders", "A customer who shares a vehicle has all its vehicle-borne goods in that one."
        ),
    ] = False
    one_mode: Annotated[
        bool, About("One way per customer", "Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.")
    ] = False
    balance: Balance | None = None
    pallet_top: Annotated[
        Share,
        About(
            "Flat top to stack pallets", "A built pallet carries another only if its top covers this much of the deck."
        ),
    ] = Fraction(7, 10)
    mixed_pallets: Annotated[bool, About("Mixed pallets", "One pallet may hold several lines of a customer.")] = False
    max_layers: Annotated[
        PositiveCount | None, About("Most layers", "How many pieces high a stack may be. Empty means no limit.")
    ] = None
    clearance: Clearance = field(default_factory=Clearance)
    apart: Annotated[
        tuple[tuple[str, str], ...],
        V2,
        About("Kept apart", "Pairs of classes that never share a vehicle, a pallet or a carton."),
    ] = ()
    reach: Annotated[Gap | None, V2, About("Reach", "How far a loader reaches over what is already loaded.")] = None
    header: Annotated[
        bool,
        V2,
        About("Room under the door header", "A piece that ends higher than the door needs room inside to be lifted."),
    ] = False
    no_heavy_on_light: Annotated[
        bool, V2, About("No heavy on light", "No piece rests on a much lighter one, unless that has a stated strength.")
    ] = False
    assumed_strength: Annotated[
        Size | None,
        V2,
        About("Assumed strength", "A piece with no stated strength bears a column of its own kind this high."),
    ] = None
    axles_each_stop: Annotated[
        bool, V2, About("Axles at each stop", "The axle limits also hold after each stop's goods are gone.")
    ] = False
    open_lines: Annotated[
        PositiveCount | None,
        V2,
        About("Most lines open", "How many order lines may be begun and not finished at one time."),
    ] = None
    pallet_support: Annotated[
        Share, V2, About("Least support on a pallet", "The share of a piece's base that must be carried, such as 80%.")
    ] = Fraction(1)
    level: Annotated[Gap, V2, About("Counts as level", "A top this far below a piece still carries it.")] = 0
    pallet_balance: Annotated[
        Share | None, V2, About("Pallet balance", "How far the centre of gravity may lie from the middle, such as 5%.")
    ] = None

    def balance_windows(self, vehicle: Vehicle) -> tuple[VehicleBalance, ...]:
        """The job's window and the vehicle's own, as far as they are set. A load must meet both."""
        general = self.balance and VehicleBalance(self.balance.length, self.balance.width)
        return tuple(window for window in (general, vehicle.balance) if window)


@dataclass(frozen=True)
class Job(Record):
    """`name` is the reference printed on the sheets."""

    name: Annotated[str, About("Job reference", "It is printed on the load sheets.")] = ""
    goal: Annotated[
        Literal["cost", "fill"],
        About(
            "Goal",
            "Ship all at the lowest cost, or fill the vehicles available.",
            choices={"cost": "Lowest cost", "fill": "Fullest load"},
        ),
    ] = "cost"
    units: Units = field(default_factory=Units)
    customers: tuple[Customer, ...] = ()
    items: tuple[Item, ...] = ()
    vehicles: tuple[Vehicle, ...] = ()
    pallets: tuple[Pallet, ...] = ()
    cartons: tuple[Carton, ...] = ()
    rules: Rules = field(default_factory=Rules)
    carriers: Annotated[tuple[Carrier, ...], V2] = ()

    @cached_property
    def known_pallets(self) -> dict[tuple[str, int], Any]:
        """Where `Catalogue` keeps the pallets that it has measured for this job."""
        return {}

    @cached_property
    def known_cargo(self) -> dict[str, Any]:
        """The `Cargo` of the lines that a `Catalogue` has described, kept for the next one."""
        return {}

    @cached_property
    def item_by_id(self) -> dict[str, Item]:
        return {item.id: item for item in self.items}

    @cached_property
    def item_row(self) -> dict[str, int]:
        return {item.id: row for row, item in enumerate(self.items)}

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
    def sets(self) -> dict[str, list[Item]]:
        """The lines of each set."""
        lines: dict[str, list[Item]] = {}
        for item in self.items:
            if item.set is not None:
                lines.setdefault(item.set, []).append(item)
        return lines

    @cached_property
    def has_routes(self) -> bool:
        return any(customer.route is not None for customer in self.customers)

    def customer(self, name: str | None) -> Customer:
        """The customer's record, or the defaults for goods that name none."""
        return self.customer_by_id.get(name or "") or (Customer(name) if name else _NOBODY)
