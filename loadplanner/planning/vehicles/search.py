"""The cheapest fleet. Each packer that accepts the goods tries ever cheaper fleets, until one is proven."""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Plan
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from loadplanner.packing.exact.volume import is_small
from loadplanner.packing.threads import in_threads
from loadplanner.planning.vehicles.box_fleets import BoxFleets
from loadplanner.planning.vehicles.fleet_packer import FleetPacker
from loadplanner.planning.vehicles.floor_fleets import FloorFleets
from loadplanner.planning.vehicles.plans import PlanBuilder
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, cost_of
from loadplanner.planning.vehicles.stack_fleets import StackFleets
from loadplanner.planning.vehicles.targets import Mix, Slot, cheaper_targets, fullest_target, mix_of, mixes_between

# Shares of the time: for arranging the loads at the end, and for a specialist before the box packer's turn.
_FINISH_SHARE = 0.05
_SPECIALIST_SHARE = 0.88
_QUICK_ROUNDS = 2


@dataclass(frozen=True)
class Hints:
    """`loads` and `stacks`, piles of at most `room`, are starts. A `quick` search leaves its loads rough.

    A `final` search has nobody to leave time to, and goes on while a cheaper fleet has the room.
    """

    loads: Sequence[Load] = ()
    stacks: Sequence[Sequence[Cargo]] = ()
    room: int = 0
    quick: bool = False
    final: bool = False


NO_HINTS = Hints()


def specialist_for(job: Job, cargo: Sequence[Cargo]) -> type[FleetPacker] | None:
    return next((each for each in (StackFleets, FloorFleets) if cargo and each.accepts(job, cargo)), None)


def load_fleet(job: Job, cargo: Sequence[Cargo], budget: Budget, hints: Hints = NO_HINTS) -> Iterator[Plan]:
    """A `Loader` for the goal cost, and goods that each fit some vehicle."""
    problem = FleetProblem(job, cargo)
    search, builder = _FleetSearch(problem, budget, hints), PlanBuilder(problem)
    yield builder.plan(search.best)
    if budget.over:
        return
    search.bound = fleet_bound(job, problem.kinds, budget.part(0.1))
    yield builder.plan(search.best, search.bound)
    finishing = 0 if hints.quick else _FINISH_SHARE * (1 if search.specialist or not search.has_splits_to_mend else 5)
    for _ in search.improvements(budget.part(1 - finishing)):
        yield builder.plan(search.best, search.bound)
    if not hints.quick:
        fleet = search.specialist and search.specialist.finished(search.best, budget)
        yield builder.plan(fleet or search.boxes.finished(search.best, budget), search.bound)


class _FleetSearch:
    def __init__(self, problem: FleetProblem, budget: Budget, hints: Hints) -> None:
        self.problem, self.bound, self._quick = problem, Fraction(0), hints.quick
        self.best: Fleet = []
        self._final, self._tireless = hints.final, False
        self._lock = threading.Lock()
        self._open: list[tuple[Fraction, Mix]] | None = None
        self.boxes, special = BoxFleets(problem, budget.seed), specialist_for(problem.job, problem.kinds)
        self.specialist = special(problem, budget.seed) if special else None
        if hints.loads:
            self._offer(self.boxes.completed([problem.pattern_of(load) for load in hints.loads], budget.part(0)))
        if self.specialist:
            self._offer(self.specialist.first(budget))
        if isinstance(self.specialist, StackFleets) and hints.stacks:
            self._offer(self.specialist.from_stacks(hints.stacks, hints.room, budget))
        if not self.specialist or self._is_short:
            self._offer(self.boxes.first(budget))

    @property
    def _is_short(self) -> bool:
        return bool(self.problem.left(self.best).any())

    @property
    def has_splits_to_mend(self) -> bool:
        """Whether it matters to keep several customers, or a picker's lines, each in one vehicle."""
        return bool(self.problem.customer_of.any() or self.problem.constraints[0].access.open_lines)

    @property
    def _is_proven(self) -> bool:
        return cost_of(self.best) <= self.bound and not self._is_short

    def improvements(self, budget: Budget) -> Iterator[None]:
        """Pauses wherever the fleet or the bound has improved."""
        if self.specialist:
            yield from self._turn_of(self.specialist, budget.part(1 if self._quick else _SPECIALIST_SHARE))
        if not (self.specialist and self._quick):
            yield from self._turn_of(self.boxes, budget)
            if not self._is_proven and self._offer(self.boxes.exactly(self.best, budget)):
                yield
            # Small loads have had their exact model.
            self._tireless = (
                self._final and not budget.over and not is_small(self.problem.constraints[-1], self.problem.kinds)
            )
            if self._tireless and self._targets(self.boxes, self.best) and not self._is_short:
                yield from self._turn_of(self.boxes, budget)

    def _turn_of(self, packer: FleetPacker, budget: Budget) -> Iterator[None]:
        proven = self._is_proven
        until_proven = replace(budget, stopped=lambda: proven or budget.stopped())
        for _ in () if proven else in_threads(lambda thread, own: self._rounds(packer.fork(thread), own), until_proven):
            proven = self._is_proven
            yield

    def _offer(self, fleet: Fleet | None) -> bool:
        with self._lock:
            better = fleet is not None and self.problem.rank(fleet) < self.problem.rank(self.best)
            self.best = fleet if fleet is not None and better else self.best
            return better

    def _rounds(self, packer: FleetPacker, budget: Budget) -> Iterator[None]:
        problem, rng = self.problem, np.random.default_rng([budget.seed, packer.thread])
        turn, idle = 0, 0
        patience = _QUICK_ROUNDS if self._quick and self.specialist else packer.patience
        while idle < patience and not budget.over:
            before = start = self.best
            for fleet in packer.explore(lambda: self.best, budget):
                if self._offer(fleet):
                    yield
                # Another fleet of the same cost is a fresh start.
                start = fleet if problem.rank(fleet) == problem.rank(self.best) else start
            start = start if problem.rank(start) == problem.rank(self.best) else self.best
            targets, standing = self._targets(packer, start), self.best
            hopeful = bool(targets)
            for _ in range(min(packer.breadth, len(targets))):
                slots = targets.pop(min(int(rng.geometric(0.6)), len(targets)) - 1)
                for fleet in packer.fit(slots, turn, self._until_beaten(budget)) if self.best is standing else ():
                    if self._offer(fleet):
                        yield
            # CBC runs on one thread only.
            if self.best is before and not packer.thread and self._raise_bound(packer, budget):
                yield
            if self.best is before:
                turn, idle = turn + 1, 0 if self._tireless and hopeful else idle + 1
            else:
                idle = 0

    def _until_beaten(self, budget: Budget) -> Budget:
        """A target is stale once another thread has found a cheaper fleet."""
        cost, standing = cost_of(self.best), self.best
        return replace(
            budget, stopped=lambda: budget.stopped() or (self.best is not standing and cost_of(self.best) < cost)
        )

    def _targets(self, packer: FleetPacker, fleet: Fleet) -> list[list[Slot]]:
        """All vehicles at any price while goods are left, and else cheaper fleets."""
        if self._is_short:
            return [fullest_target(self.problem, fleet)]
        return cheaper_targets(self.problem, fleet, float(self.bound), lambda slots: packer.refutes(mix_of(slots)))

    def _raise_bound(self, packer: FleetPacker, budget: Budget) -> bool:
        """No plan costs less than the cheapest mix of vehicles that is not refuted."""
        problem, before, cost = self.problem, self.bound, cost_of(self.best)
        if packer is self.boxes or self._is_short:
            return False
        if self._open is None:
            prices = [min(lanes) for lanes in problem.lanes]
            available = np.minimum(problem.available, problem.fits @ problem.demand).astype(int)
            self._open = mixes_between(prices, available.tolist(), before if problem.flat_rates else Fraction(0), cost)
        mixes, proving = self._open, None if self._quick else budget.part(0.6)
        while mixes and mixes[0][0] < cost and packer.refutes(mixes[0][1], proving):
            mixes.pop(0)
        self.bound = before if mixes is None else max(before, min([cost, *(price for price, _ in mixes[:1])]))
        return self.bound > before
