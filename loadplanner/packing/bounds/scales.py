"""Conservative scales: other lengths for the pieces, under which every row that fitted still fits.

A scale gives each length a share of the room, and no row of pieces along the axis adds up to more than 1.
The product of one scale for each axis then adds up to at most 1 over any load (Fekete and Schepers, 2004).
"""

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

_FINEST_GRID = 400_000
_MOST_ROWS = 1500
_MOST_SCALES = 48
_MOST_THRESHOLDS = 8
_MOST_STEPS = 8


def reachable_length(counts: Mapping[int, int], room: int) -> int:
    """The longest row that fits in `room`, from so many pieces of each length."""
    step = math.gcd(*counts)
    cells = room // step
    if cells > _FINEST_GRID:
        return min(cells * step, sum(length * count for length, count in counts.items()))
    sums, inside = 1, (2 << cells) - 1
    for length, count in counts.items():
        left, batch = min(count, room // length), 1
        while left:
            batch = min(batch, left)
            sums = (sums | sums << (batch * length // step)) & inside
            left, batch = left - batch, 2 * batch
        if sums >> cells:
            break
    return (sums.bit_length() - 1) * step


def scales(counts: Mapping[int, int], room: int) -> Floats:
    """One scale a row, with a column for each length in rising order. The first is the plain share of the room."""
    lengths = np.array(sorted(counts), dtype=np.int64)
    room = reachable_length(counts, room)
    found = _dual_feasible(lengths, room)
    rows = _full_rows(counts, room)
    if rows is not None:
        found = np.vstack([found, lengths >= _spread(lengths, 2 * _MOST_THRESHOLDS)[:, None]])
        found = found / np.maximum((found @ rows.T).max(axis=1, keepdims=True), 1e-9)
        rising = np.arange(len(lengths))
        found = np.vstack([_lifted(found, rows, rising[::-1]), _lifted(found, rows, rising)])
    first = np.sort(np.unique(found.round(9), axis=0, return_index=True)[1])
    return found[first[:_MOST_SCALES]]


def _dual_feasible(lengths: Ints, room: int) -> Floats:
    share = lengths / room
    found = [share]
    for steps in range(1, _MOST_STEPS + 1):
        whole, rest = np.divmod(lengths * (steps + 1), room)
        found.append(np.where(rest == 0, share, whole / steps))
    for least in _spread(lengths[2 * lengths <= room], _MOST_THRESHOLDS):
        found.append(np.where(lengths > room - least, 1.0, np.where(lengths < least, 0.0, share)))
        # Carlier, Clautiaux and Moukrim (2007): count how many pieces of the least length a piece displaces.
        fit = room // least
        large = np.where(2 * lengths == room, 0.5, 1 - (room - lengths) // least / fit)
        found.append(np.where(2 * lengths < room, lengths // least / fit, large))
    return np.array(found)


def _spread(lengths: Ints, most: int) -> Ints:
    return lengths[:: max(1, math.ceil(len(lengths) / most))]


def _full_rows(counts: Mapping[int, int], room: int) -> Floats | None:
    """Rows of pieces, as counts by rising length, such that every row that fits is part of one. None if too many."""
    shortest, *longer = sorted(counts)
    rows = np.zeros((1, 0), dtype=np.int64)
    free = np.array([room], dtype=np.int64)
    for length in reversed(longer):
        choices = np.minimum(free // length, counts[length]) + 1
        if choices.sum() > _MOST_ROWS:
            return None
        parent = np.repeat(np.arange(len(free)), choices)
        taken = np.arange(len(parent)) - (np.cumsum(choices) - choices)[parent]
        rows, free = np.column_stack([taken, rows[parent]]), free[parent] - taken * length
    return np.column_stack([np.minimum(free // shortest, counts[shortest]), rows]).astype(np.float64)


def _lifted(found: Floats, rows: Floats, order: NDArray[np.intp]) -> Floats:
    """Raises each length in turn as far as every row allows."""
    found, slack = found.copy(), 1 - found @ rows.T
    for column in order:
        within = np.flatnonzero(rows[:, column])
        rise = np.maximum((slack[:, within] / rows[within, column]).min(axis=1), 0)
        found[:, column] += rise
        slack[:, within] -= rise[:, None] * rows[within, column]
    return found
