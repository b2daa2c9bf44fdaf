"""Counts the pieces that could slide off what they stand on."""

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.quantities import CM
from loadplanner.packing.constraints.access import Ints
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.kernel import kernel

X0, Y0, Z0, X1, Y1, Z1 = range(6)
# The CTU Code lets gaps of this size stay unfilled.
VOID = 15 * CM
# The count takes quadratic time. More pieces are so small that a few falling ones do not decide.
_MOST_PIECES = 4000


def falling(constraints: Constraints, corners: Ints) -> int:
    """Those off the floor that can slide forwards or sideways, over a void, until their middle is in the air."""
    if len(corners) > _MOST_PIECES:
        return 0
    forwards, leftwards = -corners[:, [X1, Y1, Z0, X0, Y0, Z1]], -corners[:, [Y1, X1, Z0, Y0, X0, Z1]]
    forwards[:, [Z0, Z1]] = leftwards[:, [Z0, Z1]] = corners[:, [Z0, Z1]]
    ways = (forwards, 0), (leftwards, 0), (corners[:, [Y0, X0, Z0, Y1, X1, Z1]], constraints.vehicle.width)
    falls = np.zeros(len(corners), dtype=np.bool_)
    for boxes, wall in ways:
        _mark(
            np.ascontiguousarray(boxes[np.argsort(boxes[:, X0])]),
            np.argsort(boxes[:, X0]),
            wall,
            constraints.level,
            VOID,
            falls,
        )
    return int(falls.sum())


@kernel
def _mark(boxes: Ints, numbers: Ints, wall: int, level: int, void: int, falls: NDArray[np.bool_]) -> None:
    """For pieces that slide along x towards `wall`. `boxes` are in rising order of their start."""
    for row in range(len(boxes)):
        own = boxes[row]
        stop, edge = wall, (own[X0] + own[X1]) // 2
        for other in range(len(boxes) if own[Z0] > 0 else 0):
            box = boxes[other]
            if box[Y0] < own[Y1] and own[Y0] < box[Y1]:
                if box[X0] >= own[X1] and box[Z0] < own[Z1] and own[Z0] < box[Z1]:
                    stop = min(stop, box[X0])
                elif 0 <= own[Z0] - box[Z1] <= level and 2 * (box[X0] - edge) <= own[X1] - own[X0]:
                    edge = max(edge, box[X1])
        travel = stop - own[X1]
        falls[numbers[row]] |= own[Z0] > 0 and travel > void and (own[X0] + own[X1]) // 2 + travel > edge
