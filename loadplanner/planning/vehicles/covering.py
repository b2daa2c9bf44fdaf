"""The set cover over loading patterns: its prices ask the packer for new ones, and a dive makes it whole."""

from collections.abc import Hashable, Iterable, Mapping

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.cover import Column, Cover, Relaxation
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern
from loadplanner.planning.vehicles.targets import Slot

_MOST_NEW = 150
_MOST_CHOICES = 400
_MISSES = 3
# A trace of their usual value makes goods that have no price still fill the gaps.
_TRACE = 0.01


class Covering:
    def __init__(self, packer: VehiclePacker, fleet: Fleet) -> None:
        """`fleet` ships everything, so that the cover can be met from the start."""
        self.packer, self.problem = packer, packer.problem
        self.cover = new_cover(self.problem, self.problem.demand)
        self._read = 0
        for pattern in fleet:
            self.cover.add(column_of(pattern))

    def priced(self, budget: Budget, each: float) -> Relaxation[Pattern] | None:
        """Adds the patterns that pay, known or new, until the packer finds none."""
        return self._price(self.cover, self.problem.demand, budget, each)

    def dive(self, relaxation: Relaxation[Pattern], budget: Budget, each: float) -> list[Pattern]:
        """Takes the patterns that the fractional cover uses most, and covers the rest anew each time."""
        problem, rng = self.problem, self.packer.rng
        fleet: list[Pattern] = []
        solved: Relaxation[Pattern] | None = relaxation
        while solved and not budget.over:
            left, before = problem.left(fleet), len(fleet)
            spare = problem.available - problem.hired(fleet)
            for column, amount in sorted(solved.amounts.items(), key=lambda entry: -entry[1] - 0.3 * rng.random()):
                pattern = column.content
                times = max(int(amount + 1e-6 - rng.random()), len(fleet) == before)
                times = int(min(times, (left[pattern.kinds] // pattern.counts).min(), spare[pattern.vehicle]))
                fleet += [pattern] * times
                left[pattern.kinds] -= times * pattern.counts
                spare[pattern.vehicle] -= times
            if len(fleet) == before or not left.any():
                break
            rest = new_cover(problem, left, fleet)
            for pattern in self._usable(solved, left):
                rest.add(column_of(pattern, left))
            solved = self._price(rest, left, budget.part(0.5), each)
        return fleet

    def promising(self, relaxation: Relaxation[Pattern], below: float) -> list[Pattern]:
        """The patterns likeliest to be part of a whole cover that costs less than `below`."""
        columns = {column.key: column for column in (*map(column_of, self.packer.seen[:]), *self.cover.columns)}
        promising = sorted(columns.values(), key=relaxation.reduced_cost)[:_MOST_CHOICES]
        return [column.content for column in promising if relaxation.reduced_cost(column) < below - relaxation.cost]

    def _usable(self, solved: Relaxation[Pattern], left: Array) -> Iterable[Pattern]:
        yield from (column.content for column in solved.amounts)
        fitting = (c for c in self.cover.columns if (c.content.counts <= left[c.content.kinds]).all())
        yield from (column.content for column in sorted(fitting, key=solved.reduced_cost)[:_MOST_NEW])

    def _price(self, cover: Cover[Pattern], counts: Array, budget: Budget, each: float) -> Relaxation[Pattern] | None:
        problem, packer, misses = self.problem, self.packer, 0

        def paying(solved: Relaxation[Pattern]) -> list[Column[Pattern]] | None:
            nonlocal misses
            prices = np.maximum(solved.prices, 0)
            values = prices + _TRACE * problem.burden * (0.5 + packer.rng.random(len(prices)))
            fresh = packer.seen[self._read :][-20 * _MOST_NEW :] if cover is self.cover else []
            self._read += len(packer.seen) - self._read if cover is self.cover else 0
            for vehicle in range(len(problem.vehicles)):
                lane = problem.prices[vehicle] <= packer.rng.choice(problem.prices[vehicle, counts > 0])
                fresh += filter(
                    None, [packer.pack(vehicle, counts * lane, values, budget.part(at_most=each * 2**misses))]
                )
            worth = {pattern: pattern.total(prices) - solved.limit_duals.get(pattern.vehicle, 0) for pattern in fresh}
            gains = {each: gain for each in worth if (gain := worth[each] - float(each.price)) > 1e-6 * each.lane}
            columns = [column_of(each) for each in sorted(gains, key=gains.__getitem__, reverse=True)[:_MOST_NEW]]
            misses = 0 if any(map(cover.is_new, columns)) else misses + 1
            return columns if misses < _MISSES else None

        return cover.generate(paying, budget)


def new_cover(problem: FleetProblem, demand: Array, hired: Fleet = ()) -> Cover[Pattern]:
    spare = problem.available - problem.hired(hired)
    limits: dict[Hashable, int] = {vehicle: int(count) for vehicle, count in enumerate(spare) if count < np.inf}
    return Cover(demand.tolist(), limits)


def column_of(pattern: Pattern, most: Array | None = None) -> Column[Pattern]:
    counts = pattern.counts if most is None else np.minimum(pattern.counts, most[pattern.kinds])
    ships = {kind: count for kind, count in zip(pattern.kinds.tolist(), counts.tolist(), strict=True) if count}
    return Column(float(pattern.price), ships, pattern, {pattern.vehicle: 1})


def patterns_of(chosen: Mapping[Column[Pattern], int] | None) -> list[Pattern] | None:
    return None if chosen is None else [column.content for column, times in chosen.items() for _ in range(times)]


def without_surplus(packer: VehiclePacker, patterns: Fleet, budget: Budget, each: float) -> list[Slot]:
    """The packer takes surplus pieces out, so every rule still holds. What it cannot put back is left over."""
    problem, slots = packer.problem, []
    left = problem.demand.copy()
    for pattern in sorted(patterns, key=problem.fill, reverse=True):
        kept: Pattern | None = pattern
        if (pattern.counts > left[pattern.kinds]).any():
            wanted = np.minimum(problem.shipped([pattern]), left)
            kept = packer.pack(pattern.vehicle, wanted, problem.burden, budget.part(at_most=each), pattern)
        if kept:
            left[kept.kinds] -= kept.counts
        slots.append(Slot(pattern.vehicle, pattern.lane, kept))
    return slots
