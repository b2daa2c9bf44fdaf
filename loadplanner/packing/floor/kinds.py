"""Piles that a floor plan cannot tell apart, and the way from a floor plan back to real pieces."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.plan import Load, Piece
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.floor.piles import Pile, admits
from loadplanner.packing.placement import settled


class Footprint(NamedTuple):
    """Clearance included. Bit n of `vehicles` is set when the nth vehicle type admits it."""

    length: int
    width: int
    vehicles: int


class Shape(NamedTuple):
    """`weight` is 0 where no limit depends on it. A `lasting` pile leaves its line open, where open lines count.

    Bit n of `lifted` is set when it is higher than the door header of the nth vehicle type.
    """

    footprints: tuple[Footprint, ...]
    weight: int
    lifted: int = 0
    lasting: bool = False

    @property
    def area(self) -> int:
        return min((length * width for length, width, _ in self.footprints), default=0)


class Kind(NamedTuple):
    """Lower zones stand deeper. `customer` is a number, and `worth` what a load gains by one pile.

    `stop` is 0 unless limits hold after every stop.
    """

    zone: int
    shape: Shape
    customer: int = 0
    worth: float = 0.0
    stop: int = 0


class Spot(NamedTuple):
    kind: Kind
    x: int
    y: int
    length: int
    width: int


Layout = tuple[Spot, ...]


def shape_of(pile: Pile, vehicles: Sequence[Constraints]) -> Shape:
    weight = pile.weight
    admitted: dict[tuple[int, int], int] = defaultdict(int)
    for bit, vehicle in enumerate(vehicles):
        for stance in pile.stances:
            if admits(vehicle, stance) and (vehicle.payload is None or weight <= vehicle.payload):
                admitted[stance[0][0] + vehicle.gap, stance[0][1] + vehicle.gap] |= 1 << bit
    weighed = any(vehicle.payload is not None or vehicle.limits for vehicle in vehicles)
    height = max((sum(size[2] for size in stance) for stance in pile.stances), default=0)
    lifted = sum(1 << bit for bit, vehicle in enumerate(vehicles) if height > (vehicle.access.header or height))
    lasting = pile.quantity > 1 and pile.layers[0].item is not None and any(v.access.open_lines for v in vehicles)
    footprints = tuple(sorted(Footprint(*sides, bits) for sides, bits in admitted.items()))
    return Shape(footprints, weight if weighed else 0, lifted, lasting)


def sorted_into_kinds(
    piles: Iterable[Pile], vehicles: Sequence[Constraints], by_customer: bool = False
) -> dict[Kind, list[Pile]]:
    """Each kind with its piles, one entry for each. Zones follow the stops, and under `zones` the customers."""
    piles = list(piles)
    riders = sorted(dict.fromkeys((-line.layers[0].stop, line.layers[0].customer) for line in piles), key=_depth)
    numbers = {rider: number for number, rider in enumerate(riders)}
    kinds: dict[Kind, list[Pile]] = defaultdict(list)
    sharing, companies = vehicles[0].sharing, dict[object, int]()
    by_customer = by_customer or bool(vehicles[0].max_customers)
    for pile in piles:
        rider = -pile.layers[0].stop, pile.layers[0].customer
        zone = zone_of(vehicles[0], rider[0], numbers[rider])
        customer = companies.setdefault((by_customer and rider, sharing.company(*pile.layers)), len(companies))
        stop = stop_of(vehicles, pile.layers[0].stop)
        kinds[Kind(zone, shape_of(pile, vehicles), customer, stop=stop)] += [pile] * pile.quantity
    return kinds


def stop_of(vehicles: Sequence[Constraints], stop: int) -> int:
    return stop if any(limit.each_leg for vehicle in vehicles for limit in vehicle.limits) else 0


def company_table(constraints: Constraints, stock: Mapping[Kind, Sequence[Pile]]) -> NDArray[np.bool_]:
    """Which customers, by their numbers, may share a vehicle."""
    companies = {kind.customer: constraints.sharing.company(*piles[0].layers) for kind, piles in stock.items()}
    return constraints.sharing.table(
        [companies.get(row, companies[max(companies)]) for row in range(max(companies) + 1)]
    )


def zone_of(constraints: Constraints, by_stop: int, by_customer: int) -> int:
    return {"free": 0, "reachable": by_stop, "zones": by_customer}[constraints.unloading]


def _depth(rider: tuple[int, str | None]) -> int:
    return rider[0]


def counted(stock: Mapping[Kind, Sequence[Pile]]) -> dict[Kind, int]:
    return {kind: len(piles) for kind, piles in stock.items()}


class Stock:
    """Hands out the real piles behind the spots of floor plans, each pile once."""

    def __init__(self, piles: Mapping[Kind, Sequence[Pile]]) -> None:
        self.left = {kind: list(reversed(each)) for kind, each in piles.items()}

    def load(self, constraints: Constraints, layout: Layout) -> Load | None:
        """The load, slid to suit the axles and the balance. None, with nothing handed out, where no slide does."""
        gap, margin, pieces = constraints.gap, constraints.margin, list[Piece]()
        taken = [(spot, self.left[spot.kind].pop()) for spot in sorted(layout, key=lambda spot: (spot.x, spot.y))]
        for spot, pile in taken:
            sides = spot.length - gap, spot.width - gap
            stance = next(each for each in pile.stances if each[0][:2] == sides and admits(constraints, each))
            pieces += pile.pieces(stance, spot.x + margin, spot.y + margin)
        if load := settled(constraints, pieces, [cargo for _, pile in taken for cargo in pile.layers]):
            return load
        for spot, pile in taken:
            self.left[spot.kind].append(pile)
        return None
