"""What one vehicle offers under the rules: room, weight, and the poses in which a piece can go in."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle


def kinds_of(cargo: Iterable[Cargo], by_customer: bool = False) -> list[Cargo]:
    """Lines that a bound cannot tell apart, merged, in an order that does not depend on the order of the rows."""
    counts: Counter[tuple[object, ...]] = Counter()
    samples: dict[tuple[object, ...], Cargo] = {}
    for line in cargo:
        if line.quantity and line.poses:
            bearing = line.stackable, line.floor_only, str(line.max_load), line.max_layers or 0
            key = tuple(sorted(line.poses)), line.weight, bearing, repr(line.customer) if by_customer else ""
            counts[key] += line.quantity
            samples.setdefault(key, line)
    return [replace(samples[key], quantity=counts[key]) for key in sorted(counts)]


def clear_room(vehicle: Vehicle, rules: Rules) -> Triple:
    walls = 2 * rules.clearance.walls
    return vehicle.length - walls, vehicle.width - walls, vehicle.height - rules.clearance.roof


def place_size(vehicle: Vehicle) -> tuple[int, int]:
    if vehicle.places is None:
        return vehicle.length, vehicle.width
    return vehicle.length // vehicle.places.per_strip, vehicle.width // vehicle.places.strips


def weight_limit(vehicle: Vehicle) -> int | None:
    """The payload, or what the axles can carry together if that is less."""
    limits = [] if vehicle.payload is None else [vehicle.payload]
    if axles := vehicle.axles:
        rear = axles.rear_max - axles.rear_empty
        limits.append(axles.front_max - axles.front_empty + rear)
        if tractor := axles.tractor:
            limits.append(tractor.steer_max - tractor.steer_empty + tractor.drive_max - tractor.drive_empty + rear)
    return max(0, min(limits)) if limits else None


def fitting_poses(vehicle: Vehicle, rules: Rules, kind: Cargo) -> list[Triple]:
    limit = weight_limit(vehicle)
    if limit is not None and kind.weight > limit:
        return []
    (length, width, height), (along, across), door = clear_room(vehicle, rules), place_size(vehicle), vehicle.door
    length, width = min(length, along), min(width, across)
    inside = (pose for pose in sorted(kind.poses) if pose[0] <= length and pose[1] <= width and pose[2] <= height)
    return [pose for pose in inside if door is None or door.passes(pose)]


def free_volume(vehicle: Vehicle, rules: Rules) -> int:
    """The clear room less its obstacles. Where obstacles overlap, too little is taken off and never too much."""
    room, walls = clear_room(vehicle, rules), rules.clearance.walls
    inside = (walls, walls, 0), room
    boxes = [(obstacle.at, obstacle.size) for obstacle in vehicle.obstacles]
    taken = sum(
        max(0, _shared(inside, box) - sum(_shared(box, other) for other in boxes[:row]))
        for row, box in enumerate(boxes)
    )
    return math.prod(max(0, side) for side in room) - taken


def _shared(*boxes: tuple[Triple, Triple]) -> int:
    return math.prod(
        max(0, min(at[axis] + size[axis] for at, size in boxes) - max(at[axis] for at, _ in boxes)) for axis in range(3)
    )
