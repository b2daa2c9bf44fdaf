"""Which boxes meet, for many boxes at once. Corners are arrays of shape (n, 3)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.plan import Piece

Ints = NDArray[np.int64]

_PAIRS_AT_ONCE = 1_000_000


def corners(pieces: Sequence[Piece]) -> tuple[Ints, Ints]:
    """The lowest and the highest corner of each piece."""
    both = np.array([piece.at + piece.size for piece in pieces], dtype=np.int64).reshape(-1, 6)
    return both[:, :3], both[:, :3] + both[:, 3:]


def crossing_pairs(low: Ints, high: Ints, axes: tuple[int, ...]) -> tuple[Ints, Ints]:
    """Every pair of boxes whose extents overlap on all of `axes`, found by a sweep along the first."""
    order = np.argsort(low[:, axes[0]], kind="stable")
    starts, ends = low[order].T.copy(), high[order].T.copy()
    rows = np.arange(len(order))
    partners = np.maximum(np.searchsorted(starts[axes[0]], ends[axes[0]]) - rows - 1, 0)
    batches = np.flatnonzero(np.diff(np.cumsum(partners) // _PAIRS_AT_ONCE)) + 1
    firsts, seconds = [], []
    for batch in np.split(rows, batches):
        counts = partners[batch]
        first = np.repeat(batch, counts)
        second = first + 1 + np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts)
        for axis in axes[1:]:
            meet = (starts[axis][first] < ends[axis][second]) & (starts[axis][second] < ends[axis][first])
            first, second = first[meet], second[meet]
        firsts.append(order[first])
        seconds.append(order[second])
    return np.concatenate(firsts), np.concatenate(seconds)
