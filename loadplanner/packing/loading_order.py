"""The order in which a crew puts pieces in: from the front wall to the door, and from the floor up."""

from collections.abc import Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.plan import Piece
from loadplanner.packing.kernel import is_cached, kernel

Ints = NDArray[np.int64]
X0, Y0, Z0, X1, Y1, Z1 = range(6)
_MOST_ONE_BY_ONE = 20_000


def in_loading_order(pieces: Sequence[Piece]) -> tuple[Piece, ...]:
    """What lies under a piece comes before it; so does what lies behind it, wherever both can hold."""
    corners = np.array([piece.at + piece.end for piece in pieces], dtype=np.int64).reshape(-1, 6)
    return tuple(pieces[index] for index in loading_order(corners).tolist())


def loading_order(corners: Ints, blocks: Ints | None = None) -> Ints:
    """The same for rows of corners, as indices. Very many pieces go by their `blocks`, whose numbers rise."""
    if blocks is not None and len(corners) > _MOST_ONE_BY_ONE:
        starts = np.flatnonzero(np.diff(blocks, prepend=-1))
        hulls = np.hstack([np.minimum.reduceat(corners[:, :3], starts), np.maximum.reduceat(corners[:, 3:], starts)])
        return np.lexsort((corners[:, 1], corners[:, 2], corners[:, 0], np.argsort(loading_order(hulls))[blocks]))
    by_wall = np.lexsort((corners[:, 1], corners[:, 2], corners[:, 0]))
    # A first plan does not wait for the compiler.
    sequence = _sequence if is_cached(_sequence) else cast(Any, _sequence).py_func
    return by_wall[sequence(np.ascontiguousarray(corners[by_wall]))]


def warm_up() -> None:
    _sequence(np.zeros((0, 6), dtype=np.int64))


@kernel
def _sequence(corners: Ints) -> Ints:
    """Takes the first waiting piece that nothing holds up. The waiting ones form a list, linked by `after`."""
    count = len(corners)
    order = np.empty(count, np.int64)
    after = np.empty(count + 1, np.int64)
    held_by = np.empty(count + 1, np.int64)
    for piece in range(count + 1):
        after[piece], held_by[piece] = (piece + 1) % (count + 1), count
    loaded = -1
    for step in range(count):
        for strict in (True, False):
            before, piece = count, after[count]
            while piece != count:
                if strict and held_by[piece] != count and held_by[held_by[piece]] != loaded:
                    before, piece = piece, after[piece]
                    continue
                one, other = corners[piece], after[count]
                while other != count and corners[other, X0] < one[X1]:
                    two = corners[other]
                    if two[Y0] < one[Y1] and one[Y0] < two[Y1]:
                        if two[X1] > one[X0] and two[Z0] < one[Z0]:
                            break
                        if strict and two[X1] <= one[X0] and two[Z0] < one[Z1] and one[Z0] < two[Z1]:
                            break
                    other = after[other]
                if other == count or corners[other, X0] >= one[X1]:
                    break
                held_by[piece] = other
                before, piece = piece, after[piece]
            if piece != count:
                break
        order[step], after[before], held_by[piece] = piece, after[piece], loaded
    return order
