"""Where pieces in the hand are drawn to: walls, neighbours and a vehicle's fixed places."""

import numpy as np

from loadplanner.editing.space import FLOOR_AXES, Boxes
from loadplanner.model.quantities import CM, INCH, Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.geometry import Ints


def step_of(units: Units) -> int:
    """The round length that a nudge covers and a free drag keeps to."""
    return INCH // 2 if units.length in ("in", "ft") else CM


def snapped(hull: Boxes, shift: Ints, others: Boxes, room: Boxes, reach: int, gap: int, step: int) -> Ints:
    """`shift`, changed by at most `reach` so that an edge of `hull` meets a wall or a neighbour, or is back home."""
    aimed = hull.moved(shift)
    near = others.only(aimed.grown(reach + gap).meets(others, FLOOR_AXES)[0])
    result = shift.copy()
    for axis in FLOOR_AXES:
        start, size = hull.low[0, axis], hull.high[0, axis] - hull.low[0, axis]
        low, high = near.low[:, axis], near.high[:, axis]
        walls = [room.low[0, axis], room.high[0, axis] - size, start]
        targets = np.concatenate([walls, high + gap, low - gap - size, low, high - size])
        wanted = start + shift[axis]
        best = targets[np.abs(targets - wanted).argmin()]
        result[axis] = (best if abs(best - wanted) <= reach else (wanted + step // 2) // step * step) - start
    return result


def nearest(shifts: Ints, aimed: Ints, reach: Ints) -> Ints | None:
    """Of these shifts, the one that is nearest to `aimed` along the floor, within `reach`. Its height is as aimed."""
    apart = np.abs(shifts - aimed)[:, :2]
    near = np.flatnonzero((apart < reach).all(axis=1))
    return np.append(shifts[near[apart[near].sum(axis=1).argmin()], :2], aimed[2]) if len(near) else None


def within(hull: Boxes, shift: Ints, room: Boxes) -> Ints:
    """`shift`, cut short at the walls."""
    result = np.maximum(np.minimum(shift, (room.high - hull.high)[0]), (room.low - hull.low)[0])
    result[2] = shift[2]
    return result


def places_of(vehicle: Vehicle, boxes: Boxes) -> Boxes:
    """The fixed place, from floor to roof, under the middle of each box."""
    assert vehicle.places is not None
    counts, size = np.array([vehicle.places.per_strip, vehicle.places.strips, 1]), np.array(vehicle.size)
    cells = np.clip((boxes.low + boxes.high) // 2 * counts // size, 0, counts - 1)
    return Boxes(-(-cells * size // counts), (cells + 1) * size // counts)


def into_place(vehicle: Vehicle, base: Boxes, shift: Ints, others: Boxes, room: Boxes) -> Ints:
    """The shift that sets `base` in the place that it is aimed at: on the stack there, or else in the middle."""
    place = places_of(vehicle, base.moved(shift))
    standing = others.only(place.meets(others)[0])
    if (place.low == places_of(vehicle, base).low).all():
        wanted = np.zeros(3, np.int64)
    else:
        target = standing.only([int(standing.high[:, 2].argmax())]) if len(standing.low) else place
        wanted = ((target.low + target.high - base.low - base.high) // 2)[0]
    wanted[2] = shift[2]
    return within(base, wanted, Boxes(np.maximum(place.low, room.low), np.minimum(place.high, room.high)))
