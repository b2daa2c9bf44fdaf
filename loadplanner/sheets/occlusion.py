"""Which boxes hide which. The eye is far out along +x, +y and +z; corners are arrays of shape (n, 3)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from loadplanner.rules.geometry import Ints, crossing_pairs


def exposed(low: Ints, high: Ints, axes: Sequence[int]) -> NDArray[np.bool_]:
    """For each box and each of `axes`, whether its face towards the eye may show: it lies against no equal face."""
    bare = np.ones((len(low), len(axes)), dtype=bool)
    for column, axis in enumerate(axes):
        backs, fronts = np.hstack([low, high]), np.hstack([low, high])
        backs[:, axis + 3], fronts[:, axis] = low[:, axis], high[:, axis]
        faces = set(map(tuple, backs.tolist()))
        bare[:, column] = [tuple(face) not in faces for face in fronts.tolist()]
    return bare


def back_to_front(
    low: Ints, high: Ints, eye: tuple[float, float, float], inset: Ints | int = 0
) -> list[tuple[int, list[int]]]:
    """The boxes in painting order, each with those painted earlier that it must not paint over.

    Three boxes can hide each other in a ring, so that no order alone is right; otherwise the lists are empty.
    Which of two is ahead is judged with `inset` taken off them, for cylinders whose boxes overlap.
    """
    behind, ahead = _hiding_pairs(low, high, eye, inset)
    hidden_by: list[list[int]] = [[] for _ in low]
    for back, front in zip(behind.tolist(), ahead.tolist(), strict=True):
        hidden_by[back].append(front)
    waiting = np.bincount(ahead, minlength=len(low)).tolist()
    by_depth = np.argsort(low @ np.array(eye), kind="stable").tolist()
    ready, spare = [box for box in reversed(by_depth) if not waiting[box]], iter(by_depth)
    painted: dict[int, list[int]] = {}
    while len(painted) < len(low):
        box = ready.pop() if ready else next(spare)
        if box not in painted:
            painted[box] = [front for front in hidden_by[box] if front in painted]
            for front in hidden_by[box]:
                waiting[front] -= 1
                if not waiting[front]:
                    ready.append(front)
    return list(painted.items())


def _hiding_pairs(low: Ints, high: Ints, eye: tuple[float, float, float], inset: Ints | int) -> tuple[Ints, Ints]:
    """Pairs (behind, ahead) whose outlines overlap. An outline is a hexagon, the meet of three strips."""
    if not len(low):
        return np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int64)
    near, far = np.rint(high / eye).astype(np.int64), np.rint(low / eye).astype(np.int64)
    first, second = crossing_pairs(far - near[:, [1, 2, 0]], near - far[:, [1, 2, 0]], (0, 1, 2))
    low, high = low + inset, high - inset
    first_ahead = (low[first] >= high[second]).any(axis=1)
    second_ahead = (low[second] >= high[first]).any(axis=1)
    clear = first_ahead != second_ahead
    return np.where(first_ahead, second, first)[clear], np.where(first_ahead, first, second)[clear]
