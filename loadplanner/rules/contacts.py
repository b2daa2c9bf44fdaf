"""Which pieces cut into each other, and which rest on which."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.quantities import MM
from loadplanner.rules.geometry import Floats, Ints, Pairs, crossing_batches, joined

BOX = -1
# A lying cylinder rests in a groove when it is this near to each side of it.
GROOVE_PLAY = 2 * MM
# Staggered circles touch at no exact decimal, so files hold their places rounded, in nanometres by up to this.
_ROUNDING = 100
# Past this many overlaps a load is a heap, and finding the rest would only exhaust the memory.
_MOST_OVERLAPS = 200_000


class Contacts(NamedTuple):
    """`clashes` overlap. Each piece of `over` rests on that of `under`, on `shared` lengths along x and y."""

    clashes: Pairs
    under: Ints
    over: Ints
    shared: Ints

    def without(self, gone: Ints, count: int) -> "Contacts":
        """Those among `count` pieces that none of these has a part in."""
        stays = np.ones(count, dtype=bool)
        stays[gone] = False
        first, second = self.clashes
        clashing, resting = stays[first] & stays[second], stays[self.under] & stays[self.over]
        return Contacts((first[clashing], second[clashing]), *(column[resting] for column in self[1:]))

    def plus(self, other: "Contacts") -> "Contacts":
        columns = (np.concatenate(both) for both in zip(self[1:], other[1:], strict=True))
        return Contacts(joined([self.clashes, other.clashes]), *columns)


def contacts_of(low: Ints, high: Ints, axes: Ints, level: int, focus: Ints | None = None) -> Contacts:
    """A top at most `level` below a piece carries it. `axes` has the axis of each cylinder, and BOX for the others."""
    clashes, rests, overlaps, round_ones = [], [], 0, (axes != BOX).any()
    for first, second in crossing_batches(low, high + np.array([0, 0, level + 1]), (0, 1, 2), focus):
        rising = low[first, 2] <= low[second, 2]
        lower, upper = np.where(rising, first, second), np.where(rising, second, first)
        cut = high[lower, 2] > low[upper, 2]
        resting = ~cut
        if round_ones:
            rims = np.flatnonzero((axes[lower] == axes[upper]) & (axes[lower] != BOX) & (cut | (axes[lower] != 2)))
            one, other = lower[rims], upper[rims]
            gaps = rim_gaps(low, high, axes, one, other)
            cut[rims] = gaps < -_ROUNDING
            resting[rims] |= ~cut[rims] & (gaps <= GROOVE_PLAY) & (axes[one] != 2) & (low[one, 2] < low[other, 2])
        clashes.append((lower[cut], upper[cut]))
        rests.append((lower[resting], upper[resting]))
        overlaps += len(clashes[-1][0])
        if overlaps > _MOST_OVERLAPS:
            break
    under, over = joined(rests)
    shared = np.minimum(high[under, :2], high[over, :2]) - np.maximum(low[under, :2], low[over, :2])
    return Contacts(joined(clashes), under, over, shared)


def rim_gaps(low: Ints, high: Ints, axes: Ints, one: Ints, other: Ints) -> Floats:
    """The room between the rims of pairs of parallel cylinders. It is negative where they cut into each other."""
    across = np.arange(3) != axes[one, None]
    apart = (low[one] + high[one] - low[other] - high[other]) * across / 2
    diameters = ((high[one] - low[one] + high[other] - low[other]) * across).max(axis=1)
    return np.linalg.norm(apart, axis=1) - diameters / 2


def exact_areas(sides: Ints, factor: int) -> NDArray[Any]:
    """The areas of these rectangles in one common unit, in a type that holds them times `factor` without overflow."""
    sides = sides // np.maximum(np.gcd.reduce(sides, axis=0), 1)
    fits = math.prod(sides.max(axis=0, initial=1).tolist()) * factor < 2**62
    wide = sides if fits else sides.astype(object)
    return wide[:, 0] * wide[:, 1]
