"""Fleets from the box packer, which takes any goods: building, covering, shifting and squeezing."""

import copy
from collections.abc import Callable, Iterator

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.exact.volume import fit_all, is_small
from loadplanner.packing.threads import in_threads
from loadplanner.planning.vehicles.building import build_fleet, corrected
from loadplanner.planning.vehicles.covering import Covering
from loadplanner.planning.vehicles.fleet_packer import FleetPacker
from loadplanner.planning.vehicles.loading_factor import by_loading_factor
from loadplanner.planning.vehicles.packer import MOST_KINDS, VehiclePacker
from loadplanner.planning.vehicles.polish import polished
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, cost_of
from loadplanner.planning.vehicles.shifting import Shifting
from loadplanner.planning.vehicles.squeeze import Squeeze
from loadplanner.planning.vehicles.targets import Slot

# Tuned on fleets of 2 to 60 containers: the first round's share of the time, and its growth from round to round.
_FIRST_ROUND_SHARE, _GROWTH = 0.03, 1.6
_KINDS_WORTH_SHARING = 10_000
_LEAST_FACTOR = 0.9
_MOST_PIECES_PER_PATTERN = 150


class BoxFleets(FleetPacker):
    def __init__(self, problem: FleetProblem, seed: int, thread: int = 0) -> None:
        super().__init__(problem, seed, thread)
        self.packer, self.patience = VehiclePacker(problem, (seed, thread), {}, []), 2 + int(problem.demand.sum()) // 4
        self._values, self._short, self._large_first = problem.burden, False, False
        self._greedy_seconds = self._seconds = self._each = self._piece_share = 0.0
        self._covering: Covering | None = None
        self._shifting = Shifting(problem)

    def fork(self, thread: int) -> "BoxFleets":
        twin = copy.copy(self) if thread else self
        twin.thread, twin.packer = (
            thread,
            VehiclePacker(self.problem, (self.seed, thread + 1), self.packer.holds, self.packer.seen),
        )
        twin._shifting = self._shifting.fork() if thread else self._shifting
        return twin

    def first(self, budget: Budget) -> Fleet:
        problem, started = self.problem, budget.clock()
        fleet = self.completed(self._built_in_shares(budget.part(0)), budget.part(0))
        self._greedy_seconds = budget.clock() - started
        if not problem.left(fleet).any():
            return fleet
        self._values = problem.worth
        return min(fleet, build_fleet(self.packer, problem.worth, budget.part(0)) or [], key=problem.rank)

    def completed(self, fleet: Fleet, budget: Budget) -> Fleet:
        return build_fleet(self.packer, self.problem.burden, budget, fleet) or fleet

    def explore(self, best: Callable[[], Fleet], budget: Budget) -> Iterator[Fleet]:
        problem, first_round = self.problem, _FIRST_ROUND_SHARE * min(budget.seconds_left, 10)
        self._seconds = self._seconds * _GROWTH or max(
            first_round, min(8 * self._greedy_seconds, budget.seconds_left / 4)
        )
        self._piece_share = self._shifting.share(best())
        turn = budget.part(at_most=self._seconds * (1 - self._piece_share))
        self._each = turn.seconds_left / (4 * len(best()) + 8)
        self._large_first = bool(self._piece_share and self._shifting.small.any()) and not self._large_first
        if self._large_first:
            fleet = self._built_large_first(budget.part(at_most=3 * self._seconds), budget)
        else:
            fleet = build_fleet(self.packer, self._values, turn.part(0.4), give_up=budget)
        if fleet is None:
            return
        yield fleet
        self._short = bool(problem.left(best()).any())
        # Corrected values forget the priorities, which count while goods are left behind.
        urgent = self._short and self.packer.rng.random() < 0.5
        self._values = problem.worth if urgent else corrected(problem, self._values, fleet)
        if not self.thread and not self._short and self._suits_cover(len(best())):
            yield from self._cover(
                best, budget.part(at_most=2 * self._seconds * (1 - self._piece_share)), self._each / 2
            )

    def fit(self, slots: list[Slot], turn: int, budget: Budget) -> Iterator[Fleet]:
        values, share = self.problem.worth if self._short else self.problem.burden, self._piece_share

        def squeezed() -> Iterator[Fleet]:
            turn = budget.part(at_most=(1 - share) * self._seconds)
            yield from Squeeze(self.packer, slots, values).run(turn, self._each)

        def shifted() -> Iterator[Fleet]:
            turn = budget.part(at_most=(2 * share if blocks_first else max(1.0, 2 * share)) * self._seconds)
            if share and (fleet := self._shifting.fit(slots, turn, self.packer.rng)):
                yield fleet

        # A squeeze changes the slots, so that shifting goes on from where it ended.
        blocks_first = self._shifting.follows_blocks and not (share and self._only_small_goods_wait(slots))
        for step in (squeezed, shifted) if blocks_first else (shifted, squeezed):
            for fleet in step():
                yield fleet
                if not self.problem.left(fleet).any():
                    return

    def finished(self, fleet: Fleet, budget: Budget) -> Fleet:
        return polished(self.packer, fleet, budget)

    def exactly(self, best: Fleet, budget: Budget) -> Fleet | None:
        """A handful of boxes may fit one cheaper vehicle in a way that only the exact model finds."""
        problem = self.problem
        for row in np.argsort(problem.prices.max(axis=1), kind="stable").tolist():
            if budget.over or (problem.prices[row].max() >= cost_of(best) and not problem.left(best).any()):
                break
            small = problem.could_hold(row, problem.demand) and is_small(problem.constraints[row], problem.kinds)
            if small and (load := fit_all(problem.constraints[row], problem.kinds, budget.part(0.5))[0]):
                return [problem.pattern_of(load)]
        return None

    def _built_in_shares(self, budget: Budget) -> Fleet:
        """Of very many kinds each thread packs a share, but for its last load, which is seldom full."""
        problem, count = self.problem, len(self.problem.kinds)
        divisible = np.isinf(problem.available).all() and all(kind.set is None for kind in problem.kinds)
        if count < _KINDS_WORTH_SHARING or budget.threads == 1 or not divisible:
            return []
        shares = np.empty(count, np.int64)
        shares[self.packer.turn] = np.arange(count) * budget.threads // count

        def build(thread: int, own: Budget) -> Iterator[tuple[int, Fleet]]:
            packer = VehiclePacker(problem, (self.seed, thread), {}, [])
            yield thread, (build_fleet(packer, problem.burden * (shares == thread), own) or [])[:-1]

        return [pattern for _, fleet in sorted(in_threads(build, budget)) for pattern in fleet]

    def _only_small_goods_wait(self, slots: list[Slot]) -> bool:
        return not self.problem.left([slot.pattern for slot in slots if slot.pattern])[~self._shifting.small].any()

    def _built_large_first(self, turn: Budget, budget: Budget) -> Fleet | None:
        if not (
            large := build_fleet(self.packer, self._values * ~self._shifting.small, turn.part(0.25), give_up=budget)
        ):
            return None
        fleet = self._shifting.with_the_rest(large, turn.part(0.9), self.packer.rng)
        return build_fleet(self.packer, self.problem.burden, turn, fleet, budget)

    def _suits_cover(self, vehicles: int) -> bool:
        """The cover needs many cheap patterns, or many repeats of a few."""
        kinds, pieces = len(self.problem.kinds), int(self.problem.demand.sum())
        return (
            kinds <= MOST_KINDS and vehicles > 1 and (pieces <= _MOST_PIECES_PER_PATTERN * vehicles or vehicles > kinds)
        )

    def _cover(self, best: Callable[[], Fleet], budget: Budget, each: float) -> Iterator[Fleet]:
        covering = self._covering = self._covering or Covering(self.packer, best())
        relaxation = covering.priced(budget.part(0.4), each)
        if relaxation is None or relaxation.cost >= cost_of(best()):
            return
        base = covering.dive(relaxation, budget.part(0.5), each)
        yield build_fleet(self.packer, self.problem.burden, budget.part(0.2, 8 * each), base, budget) or ()
        patterns = covering.promising(relaxation, float(cost_of(best())))
        yield from by_loading_factor(self.packer, patterns, best(), _LEAST_FACTOR, budget, each)
