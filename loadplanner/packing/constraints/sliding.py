"""Slides a load as a whole, as little as axles and balance need."""

import math
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import CM
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.constraints.weight_limits import window

Ints = NDArray[np.int64]


def slid(constraints: Constraints, corners: Ints, goods: Sequence[Cargo]) -> Ints | None:
    """A row of `corners` is the lowest and highest corner of one of `goods`. None where no slide is enough."""
    if constraints.payload is not None and sum(kind.weight for kind in goods) > constraints.payload:
        return None
    for axis in (0, 1) if len(corners) and (constraints.limits or constraints.access.header) else ():
        back, ahead = _play(constraints, corners, axis)
        least: Fraction | float = -back
        most: Fraction | float = ahead
        for leg, (weight, centre) in enumerate(_legs(corners, goods, axis)):
            limits = constraints.limits if leg == 0 else tuple(each for each in constraints.limits if each.each_leg)
            first, last = window(limits, axis, weight)
            least, most = max(least, first - centre), min(most, last - centre)
        step = math.gcd(*constraints.vehicle.size, int(np.gcd.reduce(corners[:, 3:] - corners[:, :3], axis=None)))
        if (shift := _round_shift(least, most, step)) is None:
            return None
        corners = corners + shift * (np.arange(6) % 3 == axis)
    return corners


def _legs(corners: Ints, goods: Sequence[Cargo], axis: int) -> list[tuple[int, Fraction]]:
    """The weight aboard and its centre on the way to each stop, the first stop first."""
    weights, moments = Counter[int](), Counter[int]()
    for kind, ends in zip(goods, (corners[:, axis] + corners[:, axis + 3]).tolist(), strict=True):
        weights[kind.stop] += kind.weight
        moments[kind.stop] += kind.weight * ends
    stops = sorted(weights, reverse=True)
    aboard = zip(accumulate(map(weights.__getitem__, stops)), accumulate(map(moments.__getitem__, stops)), strict=True)
    return [(weight, Fraction(moment, 2 * weight)) for weight, moment in aboard if weight][::-1]


def _play(constraints: Constraints, corners: Ints, axis: int) -> tuple[int, int]:
    """How far the load can move each way before it meets a wall or an obstacle. Fixed places hold it."""
    vehicle, low, high = constraints.vehicle, corners[:, :3], corners[:, 3:]
    back = [low[:, axis].min() - constraints.margin]
    ahead = [vehicle.size[axis] - constraints.margin - high[:, axis].max()]
    if axis == 0:
        ahead.append(vehicle.length - constraints.access.ends(corners).max())
    if vehicle.places or (axis == 0 and constraints.at_front):
        return 0, min(0, int(min(ahead)))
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
