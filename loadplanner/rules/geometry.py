"""Which boxes meet or hide each other, for many boxes at once. Corners are arrays of shape (n, 3).

Each question is a set of comparisons "this figure of one box is less than that figure of the other". The boxes are
sorted along a Z-order curve and grouped into a tree, and only groups that may hold such a pair are opened.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.plan import Piece

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Pairs = tuple[Ints, Ints]

# Enough faults of one rule to show what is wrong with a load.
MOST_PAIRS = 1_000_000
_PAIRS_AT_ONCE = 40_000
_BRANCHES = 4
_CURVE_BITS = 10
_NEVER = np.iinfo(np.int64).max
# For each number, its bits with two empty ones after each.
_SPREAD = sum(((np.arange(2**_CURVE_BITS) >> bit) & 1) << (3 * bit) for bit in range(_CURVE_BITS))


def corners(pieces: Sequence[Piece]) -> tuple[Ints, Ints]:
    """The lowest and the highest corner of each piece."""
    low = triples([piece.at for piece in pieces])
    return low, low + triples([piece.size for piece in pieces])


def triples(rows: Sequence[Sequence[int]]) -> Ints:
    return np.fromiter(chain.from_iterable(rows), np.int64, 3 * len(rows)).reshape(-1, 3)


def crossing_pairs(low: Ints, high: Ints, axes: tuple[int, ...]) -> Pairs:
    """Every pair of boxes whose extents overlap on all of `axes`."""
    return joined(crossing_batches(low, high, axes))


def crossing_batches(low: Ints, high: Ints, axes: tuple[int, ...], focus: Ints | None = None) -> Iterator[Pairs]:
    """The crossing pairs, each once. With a `focus`, only those that have one of these boxes."""
    order = _z_order(low, axes) if focus is None else np.arange(len(low))
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    less, more = _overlap(low, high, axes)
    return _compared(low, np.array([*less, rank]), np.array([*more, rank]), focus, order)


def hiding_batches(
    low: Ints, high: Ints, turn: Ints, axis: int, focus: Ints | None = None, *, both_ways: bool = True
) -> Iterator[Pairs]:
    """Pairs (hidden, hiding): the second has an earlier `turn`, and lies in line with the first, further along.

    With a `focus`, only the pairs in which one of these is hidden or, `both_ways`, is hiding.
    """
    less, more = _overlap(low, high, [other for other in range(3) if other != axis])
    figures = np.array([high[:, axis] - 1, -turn, *less]), np.array([low[:, axis], -turn, *more])
    return _compared(low, *figures, focus, both_ways=both_ways)


def joined(batches: Iterable[Pairs], most: int | None = None) -> Pairs:
    """All the batches as one. It stops once it has `most` pairs, so that a heap cannot exhaust the memory."""
    firsts, seconds, count = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)], 0
    for first, second in batches:
        firsts.append(first)
        seconds.append(second)
        count += len(first)
        if most is not None and count >= most:
            break
    return np.concatenate(firsts), np.concatenate(seconds)


def grouped(keys: Ints, others: Ints) -> Iterator[tuple[int, list[int]]]:
    """Each key with the others that it is paired with, all in rising order."""
    if len(keys):
        order = np.lexsort((others, keys))
        distinct, starts = np.unique(keys[order], return_index=True)
        listed, bounds = others[order].tolist(), [*starts.tolist(), len(keys)]
        for row, key in enumerate(distinct.tolist()):
            yield key, listed[bounds[row] : bounds[row + 1]]


def _overlap(low: Ints, high: Ints, axes: Sequence[int]) -> tuple[list[Ints], list[Ints]]:
    less = [figure for axis in axes for figure in (low[:, axis], -high[:, axis])]
    return less, [figure for axis in axes for figure in (high[:, axis], -low[:, axis])]


def _compared(
    low: Ints, less: Ints, more: Ints, focus: Ints | None, order: Ints | None = None, *, both_ways: bool = True
) -> Iterator[Pairs]:
    """The pairs (a, b) with less[k, a] < more[k, b] for every k."""
    if focus is None:
        order = _z_order(low) if order is None else order
        sides = [(order, order)]
    else:
        every = np.arange(len(low)) if len(focus) * len(low) <= _PAIRS_AT_ONCE else _z_order(low)
        chosen = np.zeros(len(low), dtype=bool)
        chosen[focus] = True
        inner = every[chosen[every]]
        sides = [(inner, every), (every[~chosen[every]], inner)][: 1 + both_ways]
    for rows, columns in sides:
        for first, second in _searched(less.take(rows, axis=1), more.take(columns, axis=1)):
            yield rows[first], columns[second]


def _searched(less: Ints, more: Ints) -> Iterator[Pairs]:
    levels = []
    while less.shape[1] * more.shape[1] > _PAIRS_AT_ONCE:
        levels.append((_branches(less, _NEVER), _branches(more, -_NEVER)))
        less, more = levels[-1][0].min(axis=1), levels[-1][1].max(axis=1)
    table = np.ones((less.shape[1], more.shape[1]), dtype=bool)
    for small, large in zip(less, more, strict=True):
        table &= small[:, None] < large
    first, second = np.nonzero(table)
    return _opened(levels, first, second)


def _branches(figures: Ints, filler: int) -> Ints:
    """The figures by [comparison, branch, group]."""
    padded = np.full((len(figures), -(-figures.shape[1] // _BRANCHES) * _BRANCHES), filler)
    padded[:, : figures.shape[1]] = figures
    return padded.reshape(len(figures), -1, _BRANCHES).transpose(0, 2, 1).copy()


def _opened(levels: list[Pairs], first: Ints, second: Ints) -> Iterator[Pairs]:
    """The pairs of boxes within these pairs of groups, depth first."""
    if not levels:
        yield first, second
        return
    for start in range(0, len(first), _PAIRS_AT_ONCE):
        ones, others = first[start : start + _PAIRS_AT_ONCE], second[start : start + _PAIRS_AT_ONCE]
        table = np.ones((_BRANCHES, _BRANCHES, len(ones)), dtype=bool)
        for small, large in zip(*levels[-1], strict=True):
            table &= small.take(ones, axis=1)[:, None] < large.take(others, axis=1)
        branches, pair = np.divmod(np.flatnonzero(table), len(ones))
        one, other = np.divmod(branches, _BRANCHES)
        yield from _opened(levels[:-1], ones[pair] * _BRANCHES + one, others[pair] * _BRANCHES + other)


def _z_order(low: Ints, axes: Sequence[int] = (0, 1, 2)) -> Ints:
    """An order that keeps near boxes together. Places are ranked, so flat and long boxes group as well as cubes."""
    if len(low) ** 2 <= _PAIRS_AT_ONCE:
        return np.arange(len(low))
    code = np.zeros(len(low), dtype=np.int64)
    for axis in axes:
        places = np.unique(low[:, axis])
        ranks = np.searchsorted(places, low[:, axis]) >> max(0, len(places).bit_length() - _CURVE_BITS)
        code |= np.take(_SPREAD, ranks) << (2 - axis)
    return np.argsort(code, kind="stable")
