"""The most valuable single stack."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from loadplanner.packing.kernel import kernel
from loadplanner.packing.stacks.annealing import Floats, Ints

_MOST_STEPS = 3000


def height_step(heights: Iterable[int], room: int) -> int:
    """The unit in which to count heights: their common divisor, unless that is too fine."""
    return max(math.gcd(*heights), -(-room // _MOST_STEPS))


def best_stack(heights: Sequence[int], values: Sequence[float], caps: Sequence[bool], room: int) -> list[int]:
    """The rows to take, each at most once and at most one of them a cap. Heights are in steps."""
    taken = np.zeros(len(heights), dtype=np.int64)
    fill_stack(np.array(heights, dtype=np.int64), np.array(values, np.float64), np.array(caps, np.int64), room, taken)
    return np.flatnonzero(taken).tolist()


@kernel
def fill_stack(heights: Ints, values: Floats, caps: Ints, room: int, taken: Ints) -> None:
    best = np.zeros((2, room + 1))
    improved = np.zeros((len(heights), 2, room + 1), dtype=np.bool_)
    for row in range(len(heights)):
        for capped in range(1, caps[row] - 1, -1):
            for height in range(room, heights[row] - 1, -1):
                worth = best[capped - caps[row], height - heights[row]] + values[row]
                if worth > best[capped, height]:
                    best[capped, height], improved[row, capped, height] = worth, True
    capped = 1
    for row in range(len(heights) - 1, -1, -1):
        if improved[row, capped, room]:
            taken[row], room, capped = 1, room - heights[row], capped - caps[row]
