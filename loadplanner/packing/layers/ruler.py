"""The positions along one side at which a cut can matter."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


def sums(sides: Iterable[int], limit: int, most: int) -> set[int] | None:
    """Every length up to `limit` that boxes set end to end can make, or None if there are more than `most`."""
    found = {0}
    for side in set(sides):
        for start in sorted(found):
            found.update(range(start, limit + 1, side))
            if len(found) > most:
                return None
    return found


def multiples(sides: Iterable[int], limit: int) -> set[int]:
    return {mark for side in sides for mark in range(0, limit + 1, side)}


class Ruler:
    """Rising marks from nought. `less[i, j]` is the last mark within the distance from mark j to mark i."""

    def __init__(self, marks: Iterable[int]) -> None:
        self.marks: list[int] = sorted(marks)
        self.array: Ints = np.array(self.marks, dtype=np.int64)
        self.less = self.within(np.maximum(self.array[:, None] - self.array, 0))

    def __len__(self) -> int:
        return len(self.marks)

    def within(self, lengths: Ints) -> Ints:
        """The last mark that each length reaches; -1 for a negative length."""
        return np.ascontiguousarray(np.searchsorted(self.array, lengths, side="right") - 1, dtype=np.int64)
