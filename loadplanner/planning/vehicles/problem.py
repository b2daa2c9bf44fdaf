"""The goods and the vehicles of one fleet problem, and the loading patterns made of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Load
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import METRE, ZERO
from loadplanner.model.ranking import Shortfall, shortfall
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.constraints.kinds import Assortment
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.placement import Placement
from loadplanner.packing.worth import piece_values


@dataclass(frozen=True, eq=False)
class Pattern:
    """One loaded vehicle: `counts` pieces of `kinds`. `lane` is its price without the charges for stops.

    A `Packing` as its source can be reworked.
    """

    vehicle: int
    kinds: Array
    counts: Array
    price: Fraction
    lane: float
    source: Packing | Placement

    @cached_property
    def placement(self) -> Placement:
        return self.source.placement() if isinstance(self.source, Packing) else self.source

    def total(self, per_piece: Array) -> float:
        return float(per_piece[self.kinds] @ self.counts)


Fleet = Sequence[Pattern]


class FleetProblem:
    """Arrays run over the kinds of goods, and tables over vehicle types and kinds."""

    def __init__(self, job: Job, cargo: Sequence[Cargo]) -> None:
        self.job, self.vehicles = job, sorted(job.vehicles, key=lambda vehicle: (vehicle.volume, vehicle.id))
        self.constraints = [compiled(vehicle, job.rules) for vehicle in self.vehicles]
        self.assortment = Assortment(cargo)
        self.kinds = kinds = self.assortment.kinds
        self.demand = np.array([kind.quantity for kind in kinds], dtype=np.int64)
        self.volumes = np.array([kind.least_volume / METRE**3 for kind in kinds])
        self.weights = np.array([float(kind.weight) for kind in kinds])
        self.worth = piece_values(kinds)
        names = {name: row for row, name in enumerate(dict.fromkeys(kind.customer for kind in kinds))}
        self.customer_of = np.array([names[kind.customer] for kind in kinds])
        # Kinds of single pieces cannot be split as a line is, and count as one.
        self.line_of = np.array(
            [row * (len(lines) < kinds[row - 1].quantity) for row, lines in enumerate(self.assortment.lines, 1)]
        )
        self.lanes = [[vehicle_price(job, vehicle, [name]) for name in names] for vehicle in self.vehicles]
        self.prices = np.array(self.lanes, dtype=float)[:, self.customer_of]
        self.flat_rates = all(len(set(lanes)) == 1 for lanes in self.lanes) and not any(
            v.stop_cost for v in self.vehicles
        )
        self.fits = np.array([[bool(each.poses(kind)) for kind in kinds] for each in self.constraints])
        self.room = np.array([max(each.free_volume, 1) / METRE**3 for each in self.constraints])
        self.payload = np.array(
            [np.inf if each.payload is None else max(each.payload, 1.0) for each in self.constraints]
        )
        self.available = np.array([np.inf if each.available is None else each.available for each in self.vehicles])

    @cached_property
    def burden(self) -> Array:
        """About what it costs to carry one piece, by room or by payload, whichever the whole order is short of."""
        by_room, by_weight = self.volumes / self.room[:, None], self.weights / self.payload[:, None]
        lean = ((by_weight @ self.demand) / (by_room @ self.demand / 0.9))[:, None] ** 4
        shares = (by_room + lean * by_weight) / (1 + lean)
        prices = np.maximum(self.prices, 1e-3 * self.prices.max() or 1.0)
        return np.where(self.fits, prices * shares, np.inf).min(axis=0)

    def pattern(self, vehicle: int, source: Packing | Placement) -> Pattern:
        counts = source.counts if isinstance(source, Packing) else np.bincount(source.kinds)
        kinds = np.flatnonzero(counts)
        riders = set(self.customer_of[kinds].tolist())
        lane = max(self.lanes[vehicle][rider] for rider in riders)
        price = lane + self.vehicles[vehicle].stop_cost * (len(riders) - 1)
        return Pattern(vehicle, kinds, counts[kinds], price, float(lane), source)

    def pattern_of(self, load: Load) -> Pattern:
        vehicle = [each.id for each in self.vehicles].index(load.vehicle)
        return self.pattern(vehicle, Placement.of(self.vehicles[vehicle], load, self.assortment.rows))

    def shipped(self, fleet: Fleet) -> Array:
        counts = np.zeros_like(self.demand)
        for pattern in fleet:
            counts[pattern.kinds] += pattern.counts
        return counts

    def left(self, fleet: Fleet) -> Array:
        return self.demand - self.shipped(fleet)

    def hired(self, fleet: Fleet) -> Array:
        return np.bincount([pattern.vehicle for pattern in fleet], minlength=len(self.vehicles))

    def rank(self, fleet: Fleet) -> tuple[Shortfall, Fraction]:
        left = self.left(fleet)
        return shortfall((self.kinds[kind], int(left[kind])) for kind in np.flatnonzero(left)), cost_of(fleet)

    def fill(self, pattern: Pattern) -> float:
        """The share of the room or of the payload, whichever is more used up."""
        room, payload = self.room[pattern.vehicle], self.payload[pattern.vehicle]
        return float(max(pattern.total(self.volumes) / room, pattern.total(self.weights) / payload))

    def could_hold(self, vehicle: int, counts: Array) -> bool:
        fits = self.fits[vehicle, counts > 0].all() and counts @ self.weights <= self.payload[vehicle] * (1 + 1e-9)
        return bool(fits and counts @ self.volumes <= self.room[vehicle] * (1 + 1e-9))


def cost_of(fleet: Fleet) -> Fraction:
    return sum((pattern.price for pattern in fleet), ZERO)
