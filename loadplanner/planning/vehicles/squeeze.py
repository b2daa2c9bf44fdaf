"""Fits left-over goods into a given fleet, by repacking its vehicles one or two at a time."""

from collections.abc import Iterator, Sequence

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, Pattern
from loadplanner.planning.vehicles.targets import Slot

_PRESSURE = 0.02
_EASING = 0.97
_TURNS_PER_VEHICLE = 8
_FRESH_START = 0.3


class Squeeze:
    """Goods that keep being left over grow in value, until a vehicle takes them in place of handier ones."""

    def __init__(self, packer: VehiclePacker, slots: list[Slot], values: Array) -> None:
        self.packer, self.problem, self.slots, self.values = packer, packer.problem, slots, values
        self.pressure = np.ones(len(values))
        self.pool = self.problem.left(self.fleet)

    @property
    def fleet(self) -> Fleet:
        return [slot.pattern for slot in self.slots if slot.pattern]

    def run(self, budget: Budget, each: float) -> Iterator[Fleet]:
        """The fleet whenever it leaves less behind than before. One repack takes about `each` seconds."""
        problem, rng = self.problem, self.packer.rng
        empty = [slot for slot in self.slots if slot.pattern is None]
        if empty:
            self._repack(empty, budget, 3 * each, fresh=True)
        least = np.inf
        for _ in range(_TURNS_PER_VEHICLE * (len(self.slots) + int(problem.demand.sum()))):
            if (waiting := self.pool @ self.values) < least:
                least = waiting
                yield self.fleet
            if not self.pool.any() or budget.over:
                return
            self.pressure = 1 + (self.pressure - 1) * _EASING + _PRESSURE * (self.pool > 0) * rng.random(len(self.pool))
            slack = np.array([1.03 - problem.fill(slot.pattern) if slot.pattern else 1.0 for slot in self.slots])
            size = min(len(self.slots), int(rng.choice((1, 2, 2, 3))))
            chosen = rng.choice(len(self.slots), size, replace=False, p=slack / slack.sum())
            self._repack([self.slots[row] for row in chosen], budget, each, fresh=rng.random() < _FRESH_START)

    def _repack(self, slots: Sequence[Slot], budget: Budget, each: float, fresh: bool) -> None:
        """The first may take from the others, which then make do with what remains."""
        problem, values = self.problem, self.values * self.pressure
        stock = self.pool + problem.shipped([slot.pattern for slot in slots if slot.pattern])
        patterns: list[Pattern | None] = []
        for slot in slots:
            offer = stock * (problem.prices[slot.vehicle] <= slot.price)
            may_finish = slot is slots[-1] and problem.could_hold(slot.vehicle, stock)
            pack = self.packer.pack_either_way if may_finish else self.packer.pack
            pattern = pack(slot.vehicle, offer, values, budget.part(at_most=each), None if fresh else slot.pattern)
            if pattern:
                stock[pattern.kinds] -= pattern.counts
            patterns.append(pattern)
        if stock @ values <= self.pool @ values:
            self.pool = stock
            for slot, pattern in zip(slots, patterns, strict=True):
                slot.pattern = pattern
