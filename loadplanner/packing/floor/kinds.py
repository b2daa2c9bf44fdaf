"""Columns that a floor plan cannot tell apart, and the way from a floor plan back to real pieces."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from loadplanner.model.job import Rules
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.floor.columns import Column, admits
from loadplanner.packing.trim import trimmed


class Footprint(NamedTuple):
    """Clearance included. Bit n of `vehicles` is set when the nth vehicle type admits it."""

    length: int
    width: int
    vehicles: int


class Shape(NamedTuple):
    """`weight` is 0 where no limit depends on it."""

    footprints: tuple[Footprint, ...]
    weight: int

    @property
    def area(self) -> int:
        return min((length * width for length, width, _ in self.footprints), default=0)


class Kind(NamedTuple):
    """Lower zones stand deeper. `customer` is a number, and `worth` what a load gains by one column."""

    zone: int
    shape: Shape
    customer: int = 0
    worth: float = 0.0


class Spot(NamedTuple):
    kind: Kind
    x: int
    y: int
    length: int
    width: int


Layout = tuple[Spot, ...]


def shape_of(column: Column, vehicles: Sequence[Vehicle], rules: Rules) -> Shape:
    gap, weight = rules.clearance.pieces, column.weight
    admitted: dict[tuple[int, int], int] = defaultdict(int)
    for bit, vehicle in enumerate(vehicles):
        for stance in column.stances:
            if admits(vehicle, rules, stance) and (vehicle.payload is None or weight <= vehicle.payload):
                admitted[stance[0][0] + gap, stance[0][1] + gap] |= 1 << bit
    weighed = rules.balance or any(vehicle.payload is not None or vehicle.axles for vehicle in vehicles)
    return Shape(tuple(sorted(Footprint(*sides, bits) for sides, bits in admitted.items())), weight if weighed else 0)


def sorted_into_kinds(
    columns: Iterable[Column], vehicles: Sequence[Vehicle], rules: Rules, by_customer: bool = False
) -> dict[Kind, list[Column]]:
    """Each kind with its columns, one entry for each. Zones follow the stops, and under `zones` the customers."""
    columns = list(columns)
    riders = sorted(dict.fromkeys((-line.layers[0].stop, line.layers[0].customer) for line in columns), key=_depth)
    numbers = {rider: number for number, rider in enumerate(riders)}
    kinds: dict[Kind, list[Column]] = defaultdict(list)
    for column in columns:
        rider = -column.layers[0].stop, column.layers[0].customer
        zone = zone_of(rules, rider[0], numbers[rider])
        customer = numbers[rider] if by_customer or rules.max_customers else 0
        kinds[Kind(zone, shape_of(column, vehicles, rules), customer)] += [column] * column.quantity
    return kinds


def zone_of(rules: Rules, by_stop: int, by_customer: int) -> int:
    return {"free": 0, "reachable": by_stop, "zones": by_customer}[rules.unloading]


def _depth(rider: tuple[int, str | None]) -> int:
    return rider[0]


def counted(stock: Mapping[Kind, Sequence[Column]]) -> dict[Kind, int]:
    return {kind: len(columns) for kind, columns in stock.items()}


class Stock:
    """Hands out the real columns behind the spots of floor plans, each column once."""

    def __init__(self, columns: Mapping[Kind, Sequence[Column]], rules: Rules) -> None:
        self.rules = rules
        self.left = {kind: list(reversed(each)) for kind, each in columns.items()}

    def load(self, vehicle: Vehicle, layout: Layout) -> Load | None:
        """The load, slid to suit the axles and the balance. None, with nothing handed out, where no slide does."""
        walls, pieces, weights = self.rules.clearance.walls, list[Piece](), list[int]()
        taken = [(spot, self.left[spot.kind].pop()) for spot in sorted(layout, key=lambda spot: (spot.x, spot.y))]
        for spot, column in taken:
            pieces += column.pieces(self._stance(vehicle, column, spot), spot.x + walls, spot.y + walls)
            weights += [cargo.weight for cargo in column.layers]
        carried = vehicle.payload is None or sum(weights) <= vehicle.payload
        if carried and (settled := trimmed(vehicle, self.rules, pieces, weights)):
            return Load(vehicle.id, settled)
        for spot, column in taken:
            self.left[spot.kind].append(column)
        return None

    def _stance(self, vehicle: Vehicle, column: Column, spot: Spot) -> tuple[Triple, ...]:
        gap = self.rules.clearance.pieces
        sides = spot.length - gap, spot.width - gap
        return next(each for each in column.stances if each[0][:2] == sides and admits(vehicle, self.rules, each))
