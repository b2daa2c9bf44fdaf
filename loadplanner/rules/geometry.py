"""Which boxes meet, for many boxes at once. Corners are arrays of shape (n, 3)."""

from collections.abc import Iterable, Iterator, Sequence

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
    """Every pair of boxes whose extents overlap on all of `axes`."""
    return joined(crossing_batches(low, high, axes))


def crossing_batches(low: Ints, high: Ints, axes: tuple[int, ...]) -> Iterator[tuple[Ints, Ints]]:
    """The crossing pairs in one or more batches, found by a sweep along the axis on which the fewest overlap."""
    sweeps = {axis: _sweep(low[:, axis], high[:, axis]) for axis in axes}
    along = min(axes, key=lambda axis: int(sweeps[axis][1].sum()))
    order, partners = sweeps[along]
    starts, ends = low[order].T.copy(), high[order].T.copy()
    batches = np.flatnonzero(np.diff(np.cumsum(partners) // _PAIRS_AT_ONCE)) + 1
    for batch in np.split(np.arange(len(order)), batches):
        counts = partners[batch]
        first = np.repeat(batch, counts)
        second = first + 1 + np.arange(len(first)) - np.repeat(np.cumsum(counts) - counts, counts)
        for axis in set(axes) - {along}:
            meet = (starts[axis][first] < ends[axis][second]) & (starts[axis][second] < ends[axis][first])
            first, second = first[meet], second[meet]
        yield order[first], order[second]


def joined(batches: Iterable[tuple[Ints, Ints]]) -> tuple[Ints, Ints]:
    firsts, seconds = zip(*batches, strict=True)
    return np.concatenate(firsts), np.concatenate(seconds)


def _sweep(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """The boxes by their start, and how many of those that follow each begin before it ends."""
    order = np.argsort(starts, kind="stable")
    return order, np.maximum(np.searchsorted(starts[order], ends[order]) - np.arange(len(order)) - 1, 0)
