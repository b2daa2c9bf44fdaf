"""Parallel cylinders come as near as their circles allow: staggered if they stand, in grooves if they lie.

Places are whole multiples of a `grain`, so that a file holds them exactly, and are rounded away from the neighbour.
"""

import numpy as np

from loadplanner.editing.space import FLOOR_AXES, Boxes, come_to_rest
from loadplanner.model.quantities import LENGTH_UNITS, Units
from loadplanner.rules.contacts import BOX
from loadplanner.rules.geometry import Floats, Ints

STANDING = 2


def grain_of(units: Units) -> int:
    return LENGTH_UNITS[units.length] // 10_000


def rises(held: Boxes, held_axes: Ints, others: Boxes, axes: Ints, grain: int) -> tuple[Ints, Ints, Ints]:
    """For each pair with one over the other: the other's row, and the rises that put the held on and under it."""
    mine, theirs = held.pairs(others, FLOOR_AXES)
    onto, under = others.high[theirs, 2] - held.low[mine, 2], others.low[theirs, 2] - held.high[mine, 2]
    axis = np.where(held_axes[mine] == axes[theirs], axes[theirs], BOX)
    apart = ((others.low + others.high)[theirs] - (held.low + held.high)[mine]) / 2
    # One of x and y is a diameter of any cylinder: y, unless that is its axis.
    side = (axis != 1).astype(np.int64)
    touching = ((held.high - held.low)[mine, side] + (others.high - others.low)[theirs, side]) / 2
    lying = np.flatnonzero((axis == 0) | (axis == 1))
    height = np.sqrt((touching[lying] ** 2 - apart[lying, side[lying]] ** 2).clip(min=0))
    foot = held.low[mine[lying], 2]
    onto[lying] = np.minimum(
        onto[lying], np.ceil((foot + apart[lying, 2] + height) / grain).astype(np.int64) * grain - foot
    )
    under[lying] = np.floor(apart[lying, 2] - height)
    meeting = (axis != STANDING) | (np.hypot(apart[:, 0], apart[:, 1]) < touching - 100)
    return theirs[meeting], onto[meeting], under[meeting]


def round_landing(held: Boxes, held_axes: Ints, others: Boxes, axes: Ints, roof: int, grain: int) -> int:
    """`landing`, for pieces among which there are cylinders."""
    _, onto, under = rises(held, held_axes, others, axes, grain)
    return come_to_rest(held, onto, under, roof)


def hollows(size: Ints, axis: int, likes: Boxes, room: Boxes, gap: int, grain: int) -> Ints:
    """The lowest corners at which a cylinder touches two of `likes`, or one and a wall. Others may be in the way."""
    plane = [0, 1] if axis == STANDING else [1 - axis, 2]
    radius, middles = size[plane[0]] / 2, (likes.low + likes.high)[:, plane] / 2
    reach = (likes.high - likes.low)[:, plane[0]] / 2 + radius + 2 * grain + gap * (axis == STANDING)
    margin = np.where(np.isin(range(3), plane), size[plane[0]] + gap, 0)
    one, other = likes.grown(margin).pairs(likes)
    rows, centres = _between(middles, reach, one[one != other], other[one != other])
    found = [(rows, np.rint((centres - radius) / grain).astype(np.int64) * grain)]
    for side in (0, 1) if axis == STANDING else (0,):
        for corner in (int(room.low[0, plane[side]]), int(room.high[0, plane[side]] - size[plane[side]])):
            along = reach**2 - (middles[:, side] - corner - radius) ** 2
            rows = np.flatnonzero(along > 0)
            for way in (-1, 1):
                places = np.full((len(rows), 2), corner, dtype=np.int64)
                places[:, 1 - side] = (
                    np.rint((middles[rows, 1 - side] + way * np.sqrt(along[rows]) - radius) / grain) * grain
                )
                found.append((rows, places))
    beside = likes.low[np.concatenate([rows for rows, _ in found])]
    corners = beside.copy()
    corners[:, plane] = np.vstack([places for _, places in found])
    inside = ((corners >= room.low) & (corners + size <= room.high)).all(axis=1)
    return np.unique(corners[inside & ((axis == STANDING) | (corners[:, 2] > beside[:, 2]))], axis=0)


def _between(middles: Floats, reach: Floats, one: Ints, other: Ints) -> tuple[Ints, Floats]:
    """Where two circles cross, to the left of the line from one to the other; with the row of the one."""
    line = middles[other] - middles[one]
    length = np.maximum(np.hypot(*line.T), 1)
    along = (length**2 + reach[one] ** 2 - reach[other] ** 2) / (2 * length)
    cross = reach[one] ** 2 > along**2
    out = np.sqrt((reach[one] ** 2 - along**2).clip(min=0))
    points = middles[one] + (line * along[:, None] + line[:, ::-1] * [-1, 1] * out[:, None]) / length[:, None]
    return one[cross], points[cross]
