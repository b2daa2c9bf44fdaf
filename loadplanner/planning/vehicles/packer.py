"""Packs single vehicles for a fleet search, with whichever packer suits the goods."""

from dataclasses import replace

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.floor.packer import floor_loads
from loadplanner.packing.placement import Placement
from loadplanner.planning.vehicles.problem import FleetProblem, Pattern

# With more kinds than this, each vehicle is offered only a few at a time, which keeps the effort linear.
MOST_KINDS = 64
_OFFERED_LOADS = 2.5
_LEAST_OFFERED_KINDS = 24
_MOST_OFFERED_KINDS = 1500
_MOST_ON_A_FLOOR = 120
_RACE_SECONDS = 0.5


class VehiclePacker:
    """One for each thread. `holds` and `seen`, the list of all patterns made, may be shared between packers."""

    def __init__(
        self, problem: FleetProblem, seed: tuple[int, int], holds: dict[int, Hold], seen: list[Pattern]
    ) -> None:
        self.problem, self.rng, self.holds, self.seen = problem, np.random.default_rng(seed), holds, seen
        # Large and small goods fill a vehicle better together, and a customer's goods stay next to each other.
        self.turn = np.lexsort((np.random.default_rng(0).random(len(problem.kinds)), problem.customer_of))
        self._floored: set[tuple[int, bytes]] = set()

    def pack(
        self, vehicle: int, counts: Array, values: Array, budget: Budget, start: Pattern | None = None
    ) -> Pattern | None:
        """The most valuable load found of up to `counts`; None when nothing goes in."""
        problem = self.problem
        counts = counts * (problem.fits[vehicle] & (values > 0))
        if not counts.any():
            return None
        budget = replace(budget, seed=int(self.rng.integers(2**31)))
        hurried = budget.seconds_left < _RACE_SECONDS
        source: Packing | Placement | None
        if len(problem.kinds) <= MOST_KINDS:
            resumed = start.source if start and isinstance(start.source, Packing) and start.vehicle == vehicle else None
            source = Search(self._hold(vehicle), values, counts).result(budget, resumed, hurried)
        else:
            offered = self._offer(vehicle, counts, values, start)
            goods = [problem.kinds[kind].but(quantity=int(counts[kind])) for kind in offered]
            search = Search(Hold(problem.constraints[vehicle], goods), values[offered])
            packing = search.result(budget, None, hurried)
            source = packing and packing.placement(offered)
        if source is None:
            return None
        pattern = problem.pattern(vehicle, source)
        if len(problem.kinds) <= MOST_KINDS:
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
        problem, key = self.problem, (vehicle, counts.tobytes())
        typical = problem.room[vehicle] * counts.sum() / max(counts @ problem.volumes, 1e-30)
        if key in self._floored or min(counts.sum(), typical) > _MOST_ON_A_FLOOR or budget.over:
            return None
        self._floored.add(key)
        goods = [problem.kinds[kind].but(quantity=int(counts[kind]), priority=0) for kind in np.flatnonzero(counts)]
        loads = list(floor_loads(problem.constraints[vehicle], goods, budget))
        if not loads or not loads[-1].pieces:
            return None
        self.seen.append(pattern := problem.pattern_of(loads[-1]))
        return pattern

    def _hold(self, vehicle: int) -> Hold:
        problem = self.problem
        known = self.holds.get(vehicle)
        return known or self.holds.setdefault(vehicle, Hold(problem.constraints[vehicle], problem.kinds))

    def _offer(self, vehicle: int, counts: Array, values: Array, start: Pattern | None) -> list[int]:
        """The kinds of `start`, then those of clearly higher value, then the next in turn."""
        problem = self.problem
        waiting = self.turn[counts[self.turn] > 0]
        urgency = np.floor(np.log(values[waiting] / problem.burden[waiting]) / np.log(3) + 0.5)
        if start is not None:
            urgency[np.isin(waiting, start.kinds)] = np.inf
        waiting = waiting[np.argsort(-urgency, kind="stable")]
        loads = np.cumsum(np.minimum(counts[waiting] * problem.volumes[waiting] / problem.room[vehicle], 1.0))
        enough = max(int(np.searchsorted(loads, _OFFERED_LOADS)) + 1, _LEAST_OFFERED_KINDS)
        chosen = waiting[: min(enough, _MOST_OFFERED_KINDS)].tolist()
        sets = {problem.kinds[kind].set for kind in chosen} - {None}
        return sorted({*chosen, *(kind for kind in waiting.tolist() if sets and problem.kinds[kind].set in sets)})
