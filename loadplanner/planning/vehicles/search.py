"""The cheapest fleet for loose goods: building, covering and squeezing take turns, each round with more effort."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import zip_longest

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.placement import Placement
from loadplanner.packing.budget import Budget
from loadplanner.packing.exact.volume import fit_all, is_small
from loadplanner.packing.threads import in_threads
from loadplanner.planning.vehicles.building import build_fleet, corrected
from loadplanner.planning.vehicles.covering import Covering
from loadplanner.planning.vehicles.loading_factor import by_loading_factor
from loadplanner.planning.vehicles.packer import MOST_KINDS, VehiclePacker
from loadplanner.planning.vehicles.plans import PlanBuilder
from loadplanner.planning.vehicles.polish import with_customers_together, with_room_in_the_last
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern, cost_of
from loadplanner.planning.vehicles.squeeze import Squeeze
from loadplanner.planning.vehicles.targets import Slot, cheaper_targets
from loadplanner.planning.vehicles.tidy import is_part_load, tidied

_FINISH_SHARE = 0.1
_FINISH_SECONDS = 1.0
_FIRST_ROUND_SHARE = 0.03
_LEAST_FACTOR = 0.9
_GROWTH = 1.6
_MOST_PIECES_PER_PATTERN = 150


def load_fleet(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for the goal cost, and goods that each fit some vehicle."""
    search = _FleetSearch(FleetProblem(job, cargo), budget)
    builder = PlanBuilder(search.problem)
    yield builder.plan(search.best)
    if budget.over:
        return
    search.bound = fleet_bound(job, search.problem.kinds, budget.part(0.1))
    yield builder.plan(search.best, search.bound)
    finishing = _FINISH_SHARE * (2.5 if search.problem.customer_of.any() else 1)
    for fleet in search.improvements(budget.part(1 - finishing)):
        if fleet is search.best:
            yield builder.plan(fleet, search.bound)
    yield builder.plan(search.finished(budget), search.bound)


class _FleetSearch:
    def __init__(self, problem: FleetProblem, budget: Budget) -> None:
        self.problem, self.bound = problem, Fraction(0)
        self._holds: dict[int, Hold] = {}
        self._seen: list[Pattern] = []
        self.packer = VehiclePacker(problem, (budget.seed, 0), self._holds, self._seen)
        started = budget.clock()
        self.best: Fleet = build_fleet(self.packer, problem.burden, budget.part(0)) or []
        self._greedy_seconds = budget.clock() - started
        if self._is_short:
            self._offer(build_fleet(self.packer, problem.worth, budget.part(0)))

    @property
    def _is_short(self) -> bool:
        return bool(self.problem.left(self.best).any())

    @property
    def _is_proven(self) -> bool:
        return cost_of(self.best) <= self.bound and not self._is_short

    def improvements(self, budget: Budget) -> Iterator[Fleet]:
        if not self._is_proven:
            proven = False
            until_proven = replace(budget, stopped=lambda: proven or budget.stopped())
            for fleet in in_threads(self._thread, until_proven):
                proven = self._is_proven
                yield fleet
        yield from self._exactly(budget)

    def finished(self, budget: Budget) -> Fleet:
        problem, packer = self.problem, self.packer
        fleet, seconds, alone = self.best, _FINISH_SECONDS * (1 + len(self.best) / 4), replace(budget, threads=1)
        if len(fleet) > 1:
            fleet = with_customers_together(packer, fleet, alone.part(0.6, 2 * seconds))
            fleet = with_room_in_the_last(packer, fleet, alone.part(0.5, seconds / 2))
        alone = alone.part(at_most=seconds)
        rough = [
            pattern
            for pattern in sorted(set(fleet), key=lambda p: (problem.fill(p), fleet.index(p)))
            if is_part_load(pattern.placement)
        ]
        for row, pattern in enumerate(rough):
            share = alone.part(1 / min(len(rough) - row, 3), _FINISH_SECONDS / 2)
            neat = problem.pattern(pattern.vehicle, tidied(pattern.placement, problem.job.rules, problem.kinds, share))
            fleet = [neat if each is pattern else each for each in fleet]
        return fleet

    def _offer(self, fleet: Fleet | None) -> bool:
        if fleet is None or self.problem.rank(fleet) >= self.problem.rank(self.best):
            return False
        self.best = fleet
        return True

    def _thread(self, number: int, budget: Budget) -> Iterator[Fleet]:
        problem = self.problem
        packer = VehiclePacker(problem, (budget.seed, number + 1), self._holds, self._seen)
        covering: Covering | None = None
        values = problem.worth if self._is_short else problem.burden
        seconds = max(_FIRST_ROUND_SHARE * min(budget.seconds_left, 10), 8 * self._greedy_seconds)
        idle, pieces = 0, int(problem.demand.sum())
        while not budget.over and idle < 2 + pieces // 4:
            before, turn = self.best, budget.part(at_most=seconds)
            each = turn.seconds_left / (4 * len(self.best) + 8)
            fleet = build_fleet(packer, values, turn.part(0.4), give_up=budget)
            if fleet is None:
                return
            if self._offer(fleet):
                yield fleet
            # Corrected values forget the priorities, which count while goods are left behind.
            values = (
                problem.worth if self._is_short and packer.rng.random() < 0.5 else corrected(problem, values, fleet)
            )
            # CBC runs on one thread only.
            if number == 0 and self._suits_cover():
                covering = covering or Covering(packer, self.best)
                yield from self._cover(covering, budget.part(at_most=2 * seconds), each / 2)
            as_good = problem.rank(fleet) <= problem.rank(self.best)
            for slots in self._targets(packer, fleet if as_good else self.best):
                yield from self._squeeze(packer, slots, budget.part(at_most=seconds), each)
            idle, seconds = idle + 1 if self.best is before else 0, seconds * _GROWTH

    def _suits_cover(self) -> bool:
        """The cover needs many cheap patterns, or many repeats of a few."""
        problem, vehicles = self.problem, len(self.best)
        if self._is_short or len(problem.kinds) > MOST_KINDS or vehicles < 2:
            return False
        return bool(problem.demand.sum() <= _MOST_PIECES_PER_PATTERN * vehicles or vehicles > len(problem.kinds))

    def _cover(self, covering: Covering, budget: Budget, each: float) -> Iterator[Fleet]:
        packer = covering.packer
        relaxation = covering.priced(budget.part(0.4), each)
        if relaxation is None or relaxation.cost >= cost_of(self.best):
            return
        base = covering.dive(relaxation, budget.part(0.5), each)
        if self._offer(fleet := build_fleet(packer, self.problem.burden, budget.part(0.2, 8 * each), base, budget)):
            yield fleet or ()
        patterns = covering.promising(relaxation, float(cost_of(self.best)))
        for fleet in by_loading_factor(packer, patterns, self.best, _LEAST_FACTOR, budget, each):
            if self._offer(fleet):
                yield fleet

    def _targets(self, packer: VehiclePacker, fleet: Fleet) -> list[list[Slot]]:
        """The fleet to squeeze into, if any: all vehicles at any price while goods are left, else a cheaper one."""
        problem = self.problem
        if self._is_short:
            spare = np.minimum(problem.available - problem.hired(fleet), 1)
            types = [pattern.vehicle for pattern in fleet] + np.flatnonzero(spare).tolist()
            return [[Slot(each, np.inf, pattern) for each, pattern in zip_longest(types, fleet)]]
        targets = cheaper_targets(problem, fleet, float(self.bound))
        return targets[min(int(packer.rng.geometric(0.6)), len(targets)) - 1 :][:1]

    def _squeeze(self, packer: VehiclePacker, slots: list[Slot], budget: Budget, each: float) -> Iterator[Fleet]:
        values = self.problem.worth if self._is_short else self.problem.burden
        for fleet in Squeeze(packer, slots, values).run(budget, each):
            if self._offer(fleet):
                yield fleet

    def _exactly(self, budget: Budget) -> Iterator[Fleet]:
        """A handful of boxes may fit one cheaper vehicle in a way that only the exact model finds."""
        problem, rules = self.problem, self.problem.job.rules
        for row in np.argsort(problem.prices.max(axis=1), kind="stable").tolist():
            vehicle, cheaper = problem.vehicles[row], self._is_short or problem.prices[row].max() < cost_of(self.best)
            if self._is_proven or budget.over or not cheaper:
                return
            if problem.could_hold(row, problem.demand) and is_small(vehicle, rules, problem.kinds):
                load, _ = fit_all(vehicle, rules, problem.kinds, budget.part(0.5))
                if load and self._offer([problem.pattern(row, Placement.of(vehicle, load, problem.kinds))]):
                    yield self.best
