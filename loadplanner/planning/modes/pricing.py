"""Finds every set of customers that fits a vehicle by all measures and gains more than a given sum."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.floor.skyline import Floats

_CELLS = 400
_MOST_COUNTED = 6
_MOST_NODES = 6000


class GroupSearch:
    """A depth-first search, cut short by a knapsack table on the tightest measure.

    Entry n gains `gains[n]` and needs `needs[n]`. No group holds more than `demands[rows[n]]` entries of a row,
    or two that are not `allowed` together.
    """

    def __init__(
        self,
        gains: Floats,
        needs: Floats,
        rows: Sequence[int],
        demands: Sequence[int],
        most: int,
        allowed: NDArray[np.bool_],
    ) -> None:
        self._allowed = allowed
        self._gains, self._needs, self._rows, self._demands, self._most = gains, needs, rows, demands, most
        fitting = np.flatnonzero((needs <= 1).all(axis=1))
        tightest = needs[fitting].sum(axis=0).argmax()
        # Rounded down, so that the table never promises too little.
        self._cells = (np.minimum(needs[:, tightest], 1) * _CELLS).astype(int)
        self._order = fitting[np.argsort(-gains[fitting] / (self._cells[fitting] + 1), kind="stable")]
        self._counted = most <= _MOST_COUNTED
        self._table = self._best_gains()
        self._nodes = 0

    def run(self, floor: float, found: Callable[[tuple[int, ...]], bool]) -> bool:
        """Shows `found` each group that gains more than `floor`, until it returns False. Whether that was all."""
        self._nodes = _MOST_NODES
        return self._grow((), 0, _CELLS, np.ones(self._needs.shape[1]), floor, found)

    def _best_gains(self) -> Floats:
        """By first entry allowed, seats free and cells free: the most that can still be gained."""
        table = np.zeros((len(self._order) + 1, self._most + 1 if self._counted else 1, _CELLS + 1))
        for place in reversed(range(len(self._order))):
            entry, best = self._order[place], table[place + 1].copy()
            cells, seat = self._cells[entry], int(self._counted)
            for _ in range(min(self._demands[self._rows[entry]], self._most) if self._gains[entry] > 0 else 0):
                taken = best[: len(best) - seat, : _CELLS + 1 - cells] + self._gains[entry]
                best[seat:, cells:] = np.maximum(best[seat:, cells:], taken)
            table[place] = best
        return table

    def _grow(
        self, group: tuple[int, ...], first: int, cells: int, room: Floats, floor: float, found: Callable[..., bool]
    ) -> bool:
        self._nodes -= 1
        if self._nodes < 0 or (len(group) > 1 and floor < 0 and not found(tuple(sorted(group)))):
            return False
        if len(group) == self._most:
            return True
        entries, seats = self._order[first:], (self._most - len(group) - 1) * self._counted
        left = cells - self._cells[entries]
        reach = self._gains[entries] + self._table[np.arange(first, len(self._order)), seats, np.maximum(left, 0)]
        welcome = self._allowed[list(group)][:, entries].all(axis=0)
        hopeful = np.flatnonzero((reach > floor) & (self._needs[entries] <= room).all(axis=1) & welcome)
        for step in hopeful[np.argsort(-reach[hopeful], kind="stable")].tolist():
            entry = int(entries[step])
            if sum(self._rows[each] == self._rows[entry] for each in group) < self._demands[self._rows[entry]]:
                rest = room - self._needs[entry], floor - self._gains[entry]
                if not self._grow((*group, entry), first + step, left[step], *rest, found):
                    return False
        return True
