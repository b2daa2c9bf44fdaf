"""Blocks of cylinders that stand staggered or lie in each other's grooves.

Both are one pattern: lanes of circles, evenly spaced across a span, with every other lane shifted along.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.packing.constraints.access import Ints
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.loading_order import loading_order

_MOST_PIECES = 2500
_MOST_PREFIXES = 40
_MOST_PATTERNS = 3
# A staggered pile also rests on the corners of its neighbours' squares, so it may bear more than its own share.
_UNEVEN = 1.25


class Bundle(NamedTuple):
    """`corners` are in loading order. No stretch of it weighs more for its length than `crowding` times the mean."""

    kind: int
    corners: Ints
    crowding: float


def bundles(constraints: Constraints, kind: Cargo, row: int, step: int) -> Iterator[Bundle]:
    """The best few patterns that fill the vehicle, and their first parts. Positions are multiples of `step`."""
    if kind.diameter is None or constraints.gap or constraints.vehicle.places or kind.quantity < 2:
        return
    for pose in kind.poses:
        upright = kind.axis(pose) == 2
        found = _standing(constraints, kind, pose, step) if upright else _lying(constraints, kind, pose, step)
        for corners in sorted(found, key=len, reverse=True)[:_MOST_PATTERNS]:
            if upright:
                # Ordering takes quadratic time, and small tins give very many places.
                corners = corners[np.lexsort(corners[:, [1, 2, 0]].T)][: min(2 * kind.quantity + 100, _MOST_PIECES)]
            corners = corners[loading_order(corners)][: kind.quantity]
            goods, most = [kind] * min(len(corners), _MOST_PIECES // 5), len(corners)
            if constraints.access.allows(corners[: len(goods)], goods, constraints.vehicle.width):
                counts = {*range(2, most, 1 + most // _MOST_PREFIXES), most, kind.quantity % most} - {0, 1}
                yield from (Bundle(row, corners[:count], _crowding(corners[:count])) for count in sorted(counts))


def _lanes(diameter: int, span: int, lanes: int, step: int) -> tuple[list[int], int] | None:
    """Where each lane starts across the span, and the shift at which circles of neighbouring lanes touch."""
    starts = [round(lane * (span - diameter) / (lanes - 1) / step) * step for lane in range(lanes)]
    spacing = int(np.diff(starts).min())
    if not diameter <= 2 * spacing < 2 * diameter:
        return None
    return starts, math.ceil(math.sqrt(diameter**2 - spacing**2) / step) * step


def _standing(constraints: Constraints, kind: Cargo, pose: tuple[int, int, int], step: int) -> Iterator[Ints]:
    (diameter, _, height), (length, width, roof) = pose, constraints.room
    layers = min(constraints.resting.own_layers(kind), roof // height, kind.quantity)
    if kind.max_load is not None and kind.weight:
        layers = min(layers, 1 + int(kind.max_load / kind.weight / _UNEVEN))
    for lanes in range(width // diameter + 1, 2 * width // diameter + 1):
        if lanes > 1 and (laid := _lanes(diameter, width - width % step, lanes, step)):
            starts, shift = laid
            pitch = max(diameter, 2 * shift)
            spots = [
                (x, y)
                for lane, y in enumerate(starts)
                for x in range(lane % 2 * shift, length - diameter + 1, pitch)[: _MOST_PIECES // lanes]
            ]
            for up in sorted({layers, max(1, layers - 1), 1}):
                yield _corners([(x, y, level * height) for x, y in spots for level in range(up)], pose)


def _lying(constraints: Constraints, kind: Cargo, pose: tuple[int, int, int], step: int) -> Iterator[Ints]:
    """From wall to wall where they lie lengthwise, and else as a pyramid, which needs no wall."""
    diameter, across, (_, width, roof) = pose[2], 1 - (kind.axis(pose) or 0), constraints.room
    span, half = constraints.room[across], diameter // 2
    layouts = [([lane * half for lane in range(2 * (span // diameter) - 1)], math.ceil(half * 3**0.5 / step) * step)]
    walled = range(width // diameter + 1, 2 * width // diameter + 1) if across and not constraints.margin else ()
    layouts += filter(None, (_lanes(diameter, width, lanes, step) for lanes in walled if lanes > 1))
    for number, (starts, rise) in enumerate(layouts):
        if 2 * rise >= diameter and len(starts) > 1:
            rows = min(1 + (roof - diameter) // rise, constraints.resting.layers(kind), _MOST_PIECES // len(starts))
            rows = min(rows if across else 2, rows, _bearable_rows(kind, len(starts), pyramid=not number))
            lanes = [_row(len(starts), row, pyramid=not number) for row in range(rows)]
            spots = [(0, starts[lane], row * rise) for row in range(rows) for lane in lanes[row]]
            if rows > 1:
                yield _corners(spots if across else [(y, x, z) for x, y, z in spots], pose)


def _row(lanes: int, row: int, pyramid: bool) -> range:
    return range(row, lanes - row, 2) if pyramid else range(row % 2, lanes, 2)


def _bearable_rows(kind: Cargo, lanes: int, pyramid: bool) -> int:
    """A wall takes no weight, so the cylinders next to it may bear half as much again as the others."""
    if kind.floor_only or kind.max_load is None or not kind.weight:
        return 1 if kind.floor_only else _MOST_PIECES
    return 1 + int(kind.max_load / kind.weight / (1 if pyramid else 2 if lanes < 4 else 1.5))


def _corners(spots: list[tuple[int, int, int]], pose: tuple[int, int, int]) -> Ints:
    low = np.array(spots, dtype=np.int64).reshape(-1, 3)
    return np.hstack([low, low + pose])


def _crowding(corners: Ints) -> float:
    starts, ends = np.sort(corners[:, 0]), np.sort(corners[:, 3])
    abreast = np.searchsorted(starts, starts, side="right") - np.searchsorted(ends, starts, side="right")
    return float(abreast.max() / (corners[0, 3] - corners[0, 0]) * ends[-1] / len(corners))
