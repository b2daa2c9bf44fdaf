"""Searches for a sound way to stack given pallets in given trucks."""

import math
import random
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.weight_limits import limit_rows
from loadplanner.packing.stacks.annealing import BAY, DOCK, LEG, TRUCK, Given, Ints, State, anneal
from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.problem import StackProblem, Truck

Riders = frozenset[str | None]

_MOVES_PER_PALLET = 600
_MOVES_PER_LOOK = 50_000
_HOT, _COLD = 0.012, 0.0006
# The strain of being one average pallet too heavy.
_OVERWEIGHT = 0.25


class Restacker:
    def __init__(self, problem: StackProblem, seed: int) -> None:
        self.problem, self.random = problem, random.Random(seed)
        lines, count = problem.pallets, len(problem.pallets)
        self._traits = np.array([_traits(problem, pallet) for pallet in range(count)], dtype=np.float64)
        kinds = {line: row for row, line in enumerate(dict.fromkeys(lines))}
        self._rests = problem.constraints.resting.table(list(kinds))
        self._customers = {name: row for row, name in enumerate(dict.fromkeys(line.customer for line in lines))}
        firsts = {rank: pallet for pallet, rank in reversed(list(enumerate(problem.rank)))}
        counts = Counter(problem.rank)
        legs = sorted({line.stop for line in lines})
        each_leg = any(limit.each_leg for bay in problem.bays for limit in bay.constraints.limits)
        kin = [
            (
                rank,
                self._customers[line.customer],
                firsts[rank],
                counts[rank],
                kinds[line],
                legs.index(line.stop) * each_leg,
            )
            for rank, line in zip(problem.rank, lines, strict=True)
        ]
        self._kin = np.array(kin, dtype=np.int64)
        self._sizes = np.array(
            [[problem.size(bay, each) for each in range(count)] for bay in problem.bays], dtype=np.float64
        )
        limits = [_weight_rows(bay) for bay in problem.bays]
        self._limits = np.zeros((len(limits), max(map(len, limits)), 7))
        for row, lines_of_bay in enumerate(limits):
            self._limits[row, : len(lines_of_bay)] = np.array(lines_of_bay, dtype=np.float64).reshape(-1, 7)
        self._limits[:, :, :4] *= _OVERWEIGHT * count / max(1, sum(line.weight for line in lines))

    def settle(
        self,
        start: Sequence[Truck],
        pallets: Sequence[int],
        budget: Budget,
        effort: float = 1,
        ceiling: float = math.inf,
        riders: Sequence[Riders] = (),
    ) -> list[Truck] | None:
        """Sound trucks with all the pallets, and no stack above `ceiling`, if any are found.

        `start` is in order of unloading, but may break any other rule and lack any of the pallets.
        With `riders`, each of its trucks takes only those customers' pallets.
        """
        if not start or not pallets:
            return None
        given = self._given([truck.bay for truck in start], pallets, ceiling)
        given = self._within(given, start, riders) if riders else given
        stacks = [stack for truck in start for stack in truck.stacks]
        deepest = max(*map(len, stacks), max(truck.bay.room for truck in start) // min(self.problem.heights) + 1)
        state = self._empty_state(len(start), len(stacks), min(deepest, len(pallets)))
        where = state.where.copy()
        for place, stack in enumerate(stacks):
            where[list(stack)] = place
        moves = int(effort * _MOVES_PER_PALLET * max(len(pallets), 20))
        heats = np.geomspace(_HOT, _COLD, math.ceil(moves / _MOVES_PER_LOOK) + 1).tolist()
        for hot, cold in pairwise(heats):
            if budget.over:
                break
            if anneal(given, state, where, moves // (len(heats) - 1), hot, cold, self.random.getrandbits(31)):
                trucks = _trucks(start, state.stacks)
                # The kernel weighs in floating point.
                return trucks if all(map(self.problem.is_sound, trucks)) else None
            where = state.where
        return None

    def spread(self, fleet: Sequence[Bay], pallets: Sequence[int]) -> list[Truck]:
        """A start that deals the pallets out evenly, giving each rank about the places that it needs."""
        problem, room = self.problem, max(bay.room for bay in fleet)
        ranks = [list(group) for _, group in groupby(sorted(pallets), key=problem.rank.__getitem__)]
        needs = [
            max(
                sum(problem.heights[each] for each in group) / room,
                sum(not problem.pallets[each].stackable for each in group),
            )
            + self.random.uniform(0, 1)
            for group in ranks
        ]
        stacks: list[list[int]] = [[] for bay in fleet for _ in range(bay.places)]
        edges = [0.0, *(edge * len(stacks) / sum(needs) for edge in accumulate(needs))]
        for group, (first, end) in zip(ranks, pairwise(edges), strict=True):
            self.random.shuffle(group)
            for row, pallet in enumerate(group):
                stacks[int(first + (row + 0.5) / len(group) * (end - first))].append(pallet)
        return in_trucks(fleet, stacks)

    def _given(self, fleet: Sequence[Bay], pallets: Sequence[int], ceiling: float) -> Given:
        constraints, places, spots = self.problem.constraints, list[tuple[int, ...]](), []
        for truck, bay in enumerate(fleet):
            first, row = len(places), self.problem.bays.index(bay)
            for place in range(bay.places):
                lane = 0 if constraints.unloading == "zones" else place % bay.strips
                places.append((truck, row, place // bay.strips, lane, first, first + bay.places))
                spots.append((*bay.anchor(place), min(bay.room_at(place), ceiling)))
        return Given(
            traits=self._traits,
            rests=self._rests,
            kin=self._kin,
            sizes=self._sizes,
            places=np.array(places, dtype=np.int64),
            spots=np.array(spots, dtype=np.float64),
            limits=self._limits,
            movable=np.array(pallets, dtype=np.int64),
            support=float(constraints.support),
            most_customers=constraints.max_customers or len(self._customers),
        )

    def _within(self, given: Given, trucks: Sequence[Truck], riders: Sequence[Riders]) -> Given:
        """Each truck with its riders counts as a bay of its own, for which the pallets of others are too tall."""
        problem, hires = self.problem, [(truck.bay, own) for truck, own in zip(trucks, riders, strict=True)]
        rows = {hire: row for row, hire in enumerate(dict.fromkeys(hires))}
        bays = [problem.bays.index(bay) for bay, _ in rows]
        sizes, places = given.sizes[bays], given.places.copy()
        for (bay, own), row in rows.items():
            sizes[row, [line.customer not in own for line in problem.pallets], 2] = 2 * bay.room
        places[:, BAY] = np.array([rows[hire] for hire in hires])[places[:, TRUCK]]
        return given._replace(sizes=sizes, places=places, limits=given.limits[bays])

    def _empty_state(self, trucks: int, places: int, deepest: int) -> State:
        return State(
            where=np.full(len(self.problem.pallets), DOCK, dtype=np.int64),
            stacks=np.zeros((places, deepest + 1), dtype=np.int64),
            moments=np.zeros((trucks, self._kin[:, LEG].max() + 1, 3)),
            aboard=np.zeros((trucks, len(self._customers) + 1), dtype=np.int64),
            stack_strain=np.zeros(places),
            truck_strain=np.zeros(trucks),
        )


def in_trucks(fleet: Sequence[Bay], stacks: Sequence[Sequence[int]]) -> list[Truck]:
    """The stacks on one place after another."""
    edges = pairwise([0, *accumulate(bay.places for bay in fleet)])
    return [Truck.of(bay, stacks[first:end]) for bay, (first, end) in zip(fleet, edges, strict=True)]


def _traits(problem: StackProblem, pallet: int) -> tuple[float, ...]:
    line = problem.pallets[pallet]
    max_load = math.inf if line.max_load is None else line.max_load
    return line.weight, max_load, problem.most_layers(pallet)


def _weight_rows(bay: Bay) -> list[tuple[float, ...]]:
    """As `Given.limits` has them, each scaled so that its excess is a weight."""
    rows: list[tuple[float, ...]] = [] if bay.payload is None else [(1, 0, 0, bay.payload, 0, 0, 0)]
    for axis, per_weight, per_moment, most, *conditions in limit_rows(bay.constraints.limits, 0, 1, 1):
        scale = 1 / max(1, abs(per_moment) * bay.vehicle.size[int(axis)] / 2)
        moments = (per_moment * scale, 0) if axis == 0 else (0, per_moment * scale)
        rows.append((per_weight * scale, *moments, most * scale, *conditions))
    return rows


def _trucks(start: Sequence[Truck], stacks: Ints) -> list[Truck]:
    trucks = in_trucks([truck.bay for truck in start], [row[1 : row[0] + 1] for row in stacks.tolist()])
    return [truck for truck in trucks if truck.pallets]
