"""Deals customers, or order lines, to a few vehicles whole, and moves them about until all goes in."""

from collections.abc import Sequence

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, Pattern

# Tuned on a furniture order and generated household loads.
_PACKS_IN_THE_TIME, _IDLE_MOVES_A_LOT, _MOVING_SHARE = 40, 2, 0.7
_MOST_PRESSURE = 4.0


class Dealing:
    """A lot is all that one owner has in these vehicles. An owner too large for any stays divided as it is."""

    def __init__(self, packer: VehiclePacker, fleet: Sequence[Pattern], owners: Array) -> None:
        self.packer, self.problem, self.fleet = packer, packer.problem, fleet
        problem, stock = self.problem, self.problem.shipped(fleet)
        fullest, lots = max(pattern.total(problem.volumes) for pattern in fleet), []
        for owner in np.unique(owners[stock > 0]):
            whole = stock * (owners == owner)
            parts = [part for pattern in fleet if (part := problem.shipped([pattern]) * (owners == owner)).any()]
            lots += [whole] if whole @ problem.volumes <= fullest and self._takers(whole).any() else parts
        self._each = 0.0
        self.lots = np.array(lots)
        self.takers = np.array([self._takers(lot) for lot in lots])
        self.rooms = np.array([[problem.room[p.vehicle], problem.payload[p.vehicle]] for p in fleet])
        self.sizes = self.lots @ np.column_stack([problem.volumes, problem.weights])

    def dealt(self, budget: Budget) -> Fleet | None:
        """What is left over at the end goes wherever there is room. None if it does not all go."""
        moving, self._each = budget.part(_MOVING_SHARE), budget.seconds_left / _PACKS_IN_THE_TIME
        places, idle = self._evenly(), 0
        loads = [self._packed(row, self.lots[places == row].sum(axis=0), budget) for row in range(len(self.fleet))]
        while self._short(loads) and idle < _IDLE_MOVES_A_LOT * len(places) and not moving.over:
            moved, trial, idle = self._moved(places, loads), list(loads), idle + 1
            for row in sorted({*moved[moved != places], *places[moved != places]}):
                trial[row] = self._packed(row, self.lots[moved == row].sum(axis=0), moving)
            if self._short(trial) <= self._short(loads):
                idle *= self._short(trial) == self._short(loads)
                places, loads = moved, trial
        return self._with_leftovers([pattern for pattern, _ in loads], budget)

    def _takers(self, lot: Array) -> Array:
        problem = self.problem
        return np.array(
            [
                problem.could_hold(p.vehicle, lot) and problem.prices[p.vehicle, lot > 0].max() <= p.lane
                for p in self.fleet
            ]
        )

    def _evenly(self) -> Array:
        """The largest lots first, each to the vehicle that it leaves emptiest."""
        places, used = np.zeros(len(self.lots), np.int64), np.zeros_like(self.rooms)
        for lot in np.argsort(-self.sizes[:, 0] * self.packer.rng.uniform(0.6, 1, len(places))):
            fills = ((used + self.sizes[lot]) / self.rooms).max(axis=1)
            places[lot] = np.where(self.takers[lot], fills, np.inf).argmin()
            used[places[lot]] += self.sizes[lot]
        return places

    def _moved(self, places: Array, loads: list[tuple[Pattern | None, Array]]) -> Array:
        """A lot leaves a vehicle that falls short, most often one that did not go in. A smaller one may come back."""
        rng, short = self.packer.rng, np.array([left @ self.problem.volumes for _, left in loads])
        source = rng.choice(len(loads), p=short / short.sum())
        chances = (places == source) * (0.1 + (self.lots @ loads[source][1] > 0))
        lot, moved = rng.choice(len(places), p=chances / chances.sum()), places.copy()
        fills = np.bincount(places, self.sizes[:, 0], len(loads)) / self.rooms[:, 0] + (short > 0) * 0.1
        fills = np.where(self.takers[lot] & (np.arange(len(loads)) != source), fills, np.inf)
        if np.isfinite(fills).any():
            moved[lot] = target = (fills + rng.uniform(0, 0.15, len(loads))).argmin()
            back = (places == target) & self.takers[:, source] & (self.sizes[:, 0] < 1.3 * self.sizes[lot, 0])
            if back.any() and rng.random() < 0.6:
                moved[rng.choice(np.flatnonzero(back))] = source
        return moved

    def _packed(
        self, row: int, counts: Array, budget: Budget, values: Array | None = None
    ) -> tuple[Pattern | None, Array]:
        """The load, and what it leaves."""
        worth = self.problem.burden if values is None else values
        pattern = self.packer.pack(self.fleet[row].vehicle, counts, worth, budget.part(at_most=self._each))
        return pattern, counts - self.problem.shipped([pattern] if pattern else [])

    def _short(self, loads: list[tuple[Pattern | None, Array]]) -> float:
        return float(sum(left @ self.problem.volumes for _, left in loads))

    def _with_leftovers(self, patterns: list[Pattern | None], budget: Budget) -> Fleet | None:
        problem, rng = self.problem, self.packer.rng
        left = self.lots.sum(axis=0) - problem.shipped(list(filter(None, patterns)))
        self._each *= 2
        for turn in range(4 * len(patterns)):
            if not left.any() or budget.over:
                break
            fills = [problem.fill(pattern) if pattern else 0.0 for pattern in patterns]
            row = int(np.argsort(fills)[turn % len(patterns)])
            own, old = problem.shipped(list(filter(None, patterns[row : row + 1]))), self.fleet[row]
            offer = left * (problem.prices[old.vehicle] <= old.lane)
            pressed = np.where(offer > 0, rng.uniform(1, _MOST_PRESSURE), 1.0)
            pattern, rest = self._packed(row, own + offer, budget, problem.burden * pressed)
            if (rest - offer) @ (problem.volumes * pressed) < 0:
                patterns[row], left = pattern, left - offer + rest
        return None if left.any() else list(filter(None, patterns))
