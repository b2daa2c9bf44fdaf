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
from loadplanner.packing.boxes.stowage import Stowage
from loadplanner.packing.budget import Budget
from loadplanner.packing.exact.volume import fit_all, is_small
from loadplanner.packing.strands import in_strands
from loadplanner.planning.fill.tidy import is_part_load, tidied
from loadplanner.planning.fleet.building import build_fleet, corrected
from loadplanner.planning.fleet.covering import Covering
from loadplanner.planning.fleet.crew import MOST_KINDS, Crew
from loadplanner.planning.fleet.depot import Depot, Fleet, Pattern, cost_of
from loadplanner.planning.fleet.dispatch import Dispatch
from loadplanner.planning.fleet.loading_factor import by_loading_factor
from loadplanner.planning.fleet.polish import with_customers_together, with_room_in_the_last
from loadplanner.planning.fleet.squeeze import Squeeze
from loadplanner.planning.fleet.targets import Slot, cheaper_targets

_FINISH_SHARE = 0.1
_FINISH_SECONDS = 1.0
_FIRST_ROUND_SHARE = 0.03
_LEAST_FACTOR = 0.9
_GROWTH = 1.6
_MOST_PIECES_PER_PATTERN = 150


def load_fleet(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for the goal cost, and goods that each fit some vehicle."""
    search = _FleetSearch(Depot(job, cargo), budget)
    dispatch = Dispatch(search.depot)
    yield dispatch.plan(search.best)
    if budget.over:
        return
    search.bound = fleet_bound(job, search.depot.kinds, budget.part(0.1))
    yield dispatch.plan(search.best, search.bound)
    finishing = _FINISH_SHARE * (2.5 if search.depot.customer_of.any() else 1)
    for fleet in search.improvements(budget.part(1 - finishing)):
        if fleet is search.best:
            yield dispatch.plan(fleet, search.bound)
    yield dispatch.plan(search.finished(budget), search.bound)


class _FleetSearch:
    def __init__(self, depot: Depot, budget: Budget) -> None:
        self.depot, self.bound = depot, Fraction(0)
        self._holds: dict[int, Hold] = {}
        self._seen: list[Pattern] = []
        self.crew = Crew(depot, (budget.seed, 0), self._holds, self._seen)
        started = budget.clock()
        self.best: Fleet = build_fleet(self.crew, depot.burden, budget.part(0)) or []
        self._greedy_seconds = budget.clock() - started
        if self._is_short:
            self._offer(build_fleet(self.crew, depot.worth, budget.part(0)))

    @property
    def _is_short(self) -> bool:
        return bool(self.depot.left(self.best).any())

    @property
    def _is_proven(self) -> bool:
        return cost_of(self.best) <= self.bound and not self._is_short

    def improvements(self, budget: Budget) -> Iterator[Fleet]:
        if not self._is_proven:
            proven = False
            until_proven = replace(budget, stopped=lambda: proven or budget.stopped())
            for fleet in in_strands(self._strand, until_proven):
                proven = self._is_proven
                yield fleet
        yield from self._exactly(budget)

    def finished(self, budget: Budget) -> Fleet:
        depot, crew = self.depot, self.crew
        fleet, seconds, alone = self.best, _FINISH_SECONDS * (1 + len(self.best) / 4), replace(budget, threads=1)
        if len(fleet) > 1:
            fleet = with_customers_together(crew, fleet, alone.part(0.6, 2 * seconds))
            fleet = with_room_in_the_last(crew, fleet, alone.part(0.5, seconds / 2))
        alone = alone.part(at_most=seconds)
        rough = [
            pattern
            for pattern in sorted(set(fleet), key=lambda p: (depot.fill(p), fleet.index(p)))
            if is_part_load(pattern.stowage)
        ]
        for row, pattern in enumerate(rough):
            share = alone.part(1 / min(len(rough) - row, 3), _FINISH_SECONDS / 2)
            neat = depot.pattern(pattern.vehicle, tidied(pattern.stowage, depot.job.rules, depot.kinds, share))
            fleet = [neat if each is pattern else each for each in fleet]
        return fleet

    def _offer(self, fleet: Fleet | None) -> bool:
        if fleet is None or self.depot.rank(fleet) >= self.depot.rank(self.best):
            return False
        self.best = fleet
        return True

    def _strand(self, number: int, budget: Budget) -> Iterator[Fleet]:
        depot = self.depot
        crew = Crew(depot, (budget.seed, number + 1), self._holds, self._seen)
        covering: Covering | None = None
        values = depot.worth if self._is_short else depot.burden
        seconds = max(_FIRST_ROUND_SHARE * min(budget.seconds_left, 10), 8 * self._greedy_seconds)
        idle, pieces = 0, int(depot.demand.sum())
        while not budget.over and idle < 2 + pieces // 4:
            before, turn = self.best, budget.part(at_most=seconds)
            each = turn.seconds_left / (4 * len(self.best) + 8)
            fleet = build_fleet(crew, values, turn.part(0.4), give_up=budget)
            if fleet is None:
                return
            if self._offer(fleet):
                yield fleet
            # Corrected values forget the priorities, which count while goods are left behind.
            values = depot.worth if self._is_short and crew.rng.random() < 0.5 else corrected(depot, values, fleet)
            # CBC runs on one thread only.
            if number == 0 and self._suits_cover():
                covering = covering or Covering(crew, self.best)
                yield from self._cover(covering, budget.part(at_most=2 * seconds), each / 2)
            as_good = depot.rank(fleet) <= depot.rank(self.best)
            for slots in self._targets(crew, fleet if as_good else self.best):
                yield from self._squeeze(crew, slots, budget.part(at_most=seconds), each)
            idle, seconds = idle + 1 if self.best is before else 0, seconds * _GROWTH

    def _suits_cover(self) -> bool:
        """The cover needs many cheap patterns, or many repeats of a few."""
        depot, vehicles = self.depot, len(self.best)
        if self._is_short or len(depot.kinds) > MOST_KINDS or vehicles < 2:
            return False
        return bool(depot.demand.sum() <= _MOST_PIECES_PER_PATTERN * vehicles or vehicles > len(depot.kinds))

    def _cover(self, covering: Covering, budget: Budget, each: float) -> Iterator[Fleet]:
        crew = covering.crew
        relaxation = covering.priced(budget.part(0.4), each)
        if relaxation is None or relaxation.cost >= cost_of(self.best):
            return
        base = covering.dive(relaxation, budget.part(0.5), each)
        if self._offer(fleet := build_fleet(crew, self.depot.burden, budget.part(0.2, 8 * each), base, budget)):
            yield fleet or ()
        patterns = covering.promising(relaxation, float(cost_of(self.best)))
        for fleet in by_loading_factor(crew, patterns, self.best, _LEAST_FACTOR, budget, each):
            if self._offer(fleet):
                yield fleet

    def _targets(self, crew: Crew, fleet: Fleet) -> list[list[Slot]]:
        """The fleet to squeeze into, if any: all vehicles at any price while goods are left, else a cheaper one."""
        depot = self.depot
        if self._is_short:
            spare = np.minimum(depot.available - depot.hired(fleet), 1)
            types = [pattern.vehicle for pattern in fleet] + np.flatnonzero(spare).tolist()
            return [[Slot(each, np.inf, pattern) for each, pattern in zip_longest(types, fleet)]]
        targets = cheaper_targets(depot, fleet, float(self.bound))
        return targets[min(int(crew.rng.geometric(0.6)), len(targets)) - 1 :][:1]

    def _squeeze(self, crew: Crew, slots: list[Slot], budget: Budget, each: float) -> Iterator[Fleet]:
        values = self.depot.worth if self._is_short else self.depot.burden
        for fleet in Squeeze(crew, slots, values).run(budget, each):
            if self._offer(fleet):
                yield fleet

    def _exactly(self, budget: Budget) -> Iterator[Fleet]:
        """A handful of boxes may fit one cheaper vehicle in a way that only the exact model finds."""
        depot, rules = self.depot, self.depot.job.rules
        for row in np.argsort(depot.prices.max(axis=1), kind="stable").tolist():
            vehicle, cheaper = depot.vehicles[row], self._is_short or depot.prices[row].max() < cost_of(self.best)
            if self._is_proven or budget.over or not cheaper:
                return
            if depot.could_hold(row, depot.demand) and is_small(vehicle, rules, depot.kinds):
                load, _ = fit_all(vehicle, rules, depot.kinds, budget.part(0.5))
                if load and self._offer([depot.pattern(row, Stowage.of(vehicle, load, depot.kinds))]):
                    yield self.best
