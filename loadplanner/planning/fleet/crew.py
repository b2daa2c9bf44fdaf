"""Packs single vehicles for a fleet search, with whichever packer suits the goods."""

from dataclasses import replace

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.boxes.stowage import Stowage
from loadplanner.packing.budget import Budget
from loadplanner.planning.fleet.depot import Depot, Pattern
from loadplanner.planning.floors.single import floor_loads

# With more kinds than this, each vehicle is offered only a few at a time, which keeps the effort linear.
MOST_KINDS = 64
_OFFERED_LOADS = 2.5
_LEAST_OFFERED_KINDS = 24
_MOST_OFFERED_KINDS = 1500
_MOST_ON_A_FLOOR = 120
_RACE_SECONDS = 0.5


class Crew:
    """One for each thread. `holds` and `seen`, the list of all patterns made, may be shared between crews."""

    def __init__(self, depot: Depot, seed: tuple[int, int], holds: dict[int, Hold], seen: list[Pattern]) -> None:
        self.depot, self.rng, self.holds, self.seen = depot, np.random.default_rng(seed), holds, seen
        # Large and small goods fill a vehicle better together, and a customer's goods stay next to each other.
        self._turn = np.lexsort((np.random.default_rng(0).random(len(depot.kinds)), depot.customer_of))
        self._floored: set[tuple[int, bytes]] = set()

    def pack(
        self, vehicle: int, counts: Array, values: Array, budget: Budget, start: Pattern | None = None
    ) -> Pattern | None:
        """The most valuable load found of up to `counts`; None when nothing goes in."""
        depot = self.depot
        counts = counts * (depot.fits[vehicle] & (values > 0))
        if not counts.any():
            return None
        budget = replace(budget, seed=int(self.rng.integers(2**31)))
        hurried = budget.seconds_left < _RACE_SECONDS
        source: Packing | Stowage | None
        if len(depot.kinds) <= MOST_KINDS:
            resumed = start.source if start and isinstance(start.source, Packing) and start.vehicle == vehicle else None
            source = Search(self._hold(vehicle), values, counts).result(budget, resumed, hurried)
        else:
            offered = self._offer(vehicle, counts, values, start)
            goods = [replace(depot.kinds[kind], quantity=int(counts[kind])) for kind in offered]
            search = Search(Hold(depot.vehicles[vehicle], depot.job.rules, goods), values[offered])
            packing = search.result(budget, None, hurried)
            source = packing and packing.stowage(offered)
        if source is None:
            return None
        pattern = depot.pattern(vehicle, source)
        if len(depot.kinds) <= MOST_KINDS:
            self.seen.append(pattern)
        return pattern

    def pack_either_way(
        self, vehicle: int, counts: Array, values: Array, budget: Budget, start: Pattern | None = None
    ) -> Pattern | None:
        """As `pack`, but the floor packer competes with goods in columns: it finds layouts that blocks miss."""
        seconds = budget.seconds_left
        blocks = self.pack(vehicle, counts, values, budget, start)
        if blocks and blocks.counts.sum() == counts.sum():
            return blocks
        floor = self._pack_floor(vehicle, counts, replace(budget, deadline=budget.clock() + seconds / 2))
        return max(filter(None, (blocks, floor)), key=lambda pattern: pattern.total(values), default=None)

    def _pack_floor(self, vehicle: int, counts: Array, budget: Budget) -> Pattern | None:
        """Each offer is tried only once."""
        depot, key = self.depot, (vehicle, counts.tobytes())
        typical = depot.room[vehicle] * counts.sum() / max(counts @ depot.volumes, 1e-30)
        if key in self._floored or min(counts.sum(), typical) > _MOST_ON_A_FLOOR or budget.over:
            return None
        self._floored.add(key)
        goods = [replace(depot.kinds[kind], quantity=int(counts[kind]), priority=0) for kind in np.flatnonzero(counts)]
        loads = list(floor_loads(depot.job, depot.vehicles[vehicle], goods, budget))
        if not loads or not loads[-1].pieces:
            return None
        self.seen.append(pattern := depot.pattern(vehicle, Stowage.of(depot.vehicles[vehicle], loads[-1], depot.kinds)))
        return pattern

    def _hold(self, vehicle: int) -> Hold:
        depot = self.depot
        known = self.holds.get(vehicle)
        return known or self.holds.setdefault(vehicle, Hold(depot.vehicles[vehicle], depot.job.rules, depot.kinds))

    def _offer(self, vehicle: int, counts: Array, values: Array, start: Pattern | None) -> list[int]:
        """The kinds of `start`, then those of clearly higher value, then the next in turn."""
        depot = self.depot
        waiting = self._turn[counts[self._turn] > 0]
        urgency = np.floor(np.log(values[waiting] / depot.burden[waiting]) / np.log(3) + 0.5)
        if start is not None:
            urgency[np.isin(waiting, start.kinds)] = np.inf
        waiting = waiting[np.argsort(-urgency, kind="stable")]
        loads = np.cumsum(np.minimum(counts[waiting] * depot.volumes[waiting] / depot.room[vehicle], 1.0))
        enough = max(int(np.searchsorted(loads, _OFFERED_LOADS)) + 1, _LEAST_OFFERED_KINDS)
        return sorted(waiting[: min(enough, _MOST_OFFERED_KINDS)].tolist())
