"""Slides a load as a whole, as little as axles and balance need."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import CM
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.constraints.weight_limits import window

Ints = NDArray[np.int64]


def slid(constraints: Constraints, corners: Ints, goods: Sequence[Cargo]) -> Ints | None:
    """A row of `corners` is the lowest and highest corner of one of `goods`. None where no slide is enough."""
    weights = [kind.weight for kind in goods]
    weight = sum(weights)
    if constraints.payload is not None and weight > constraints.payload:
        return None
    for axis in (0, 1) if constraints.limits and weight else ():
        ends = (corners[:, axis] + corners[:, axis + 3]).tolist()
        centre = Fraction(sum(each * end for each, end in zip(weights, ends, strict=True)), 2 * weight)
        (least, most), (back, ahead) = window(constraints.limits, axis, weight), _play(constraints, corners, axis)
        step = math.gcd(*constraints.vehicle.size, int(np.gcd.reduce(corners[:, 3:] - corners[:, :3], axis=None)))
        shift = _round_shift(max(least - centre, -back), min(most - centre, ahead), step)
        if shift is None:
            return None
        corners = corners + shift * (np.arange(6) % 3 == axis)
    return corners


def _play(constraints: Constraints, corners: Ints, axis: int) -> tuple[int, int]:
    """How far the load can move each way before it meets a wall or an obstacle. Fixed places hold it."""
    vehicle, low, high = constraints.vehicle, corners[:, :3], corners[:, 3:]
    if vehicle.places:
        return 0, 0
    back = [low[:, axis].min() - constraints.margin]
    ahead = [vehicle.size[axis] - constraints.margin - high[:, axis].max()]
    for obstacle in vehicle.obstacles:
        start, end = np.array(obstacle.at), np.add(obstacle.at, obstacle.size)
        in_line = np.delete((low < end) & (high > start), axis, axis=1).all(axis=1)
        for room, gaps in ((back, low[in_line, axis] - end[axis]), (ahead, start[axis] - high[in_line, axis])):
            room.extend(gaps[gaps >= 0])
    return int(min(back)), int(min(ahead))


def _round_shift(least: Fraction | float, most: Fraction | float, step: int) -> int | None:
    """The shift nearest to none, in decimal parts of the job's own lengths so that its units can write it."""
    for _ in range(10) if least <= most else ():
        shift = math.ceil(least / step) * step if least > 0 else min(0, math.floor(most / step) * step)
        if step <= CM and least <= shift <= most:
            return shift
        if step % 10:
            return shift if least <= shift <= most else None
        step //= 10
    return None
