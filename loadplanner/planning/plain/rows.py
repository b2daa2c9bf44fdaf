"""Fills vehicles with columns of equal pieces, in rows from the front wall."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Rules
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import MM, Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.capacity import clear_room, fitting_poses, place_size, weight_limit
from loadplanner.packing.trim import trimmed
from loadplanner.rules.loads import check_load


def load_in_rows(catalogue: Catalogue, vehicle: Vehicle, waiting: deque[Cargo]) -> Load | None:
    """Takes what it loads off the front of `waiting`, which has the last stop first."""
    rules = catalogue.job.rules
    pieces = _rows(vehicle, rules, waiting)
    while pieces:
        slid = trimmed(vehicle, rules, pieces, [catalogue.of(piece).weight for piece in pieces])
        if slid and not check_load(catalogue, Load(vehicle.id, slid)):
            _take(waiting, len(slid))
            return Load(vehicle.id, slid)
        pieces = pieces[: len(pieces) * 3 // 4]
    return None


def _rows(vehicle: Vehicle, rules: Rules, waiting: Sequence[Cargo]) -> list[Piece]:
    margin, gap = rules.clearance.walls, rules.clearance.pieces
    payload, cell = weight_limit(vehicle), [side - side % MM for side in place_size(vehicle)]
    pieces: list[Piece] = []
    x = y = next_row = margin
    customers: list[str | None] = []
    for line in waiting:
        poses = fitting_poses(vehicle, rules, line)
        if line.customer not in customers:
            customers.append(line.customer)
            x, y = next_row, margin
        if not poses or len(customers) > (1 if rules.share_only_whole else rules.max_customers or len(customers)):
            break
        size, left = max(poses, key=lambda pose: _face(vehicle, rules, line, pose)), line.quantity
        step = cell if vehicle.places else [side + gap for side in size[:2]]
        while left:
            if y + size[1] > vehicle.width - margin or (vehicle.places and y + step[1] > vehicle.width + margin):
                x, y = next_row, margin
            count = min(left, _layers(vehicle, rules, line, size))
            if payload is not None and line.weight:
                count = min(count, payload // line.weight)
                payload -= count * line.weight
            if not count or x + size[0] > vehicle.length - margin:
                return pieces
            pieces += [line.piece((x, y, layer * size[2]), size) for layer in range(count)]
            left, y, next_row = left - count, y + step[1], max(next_row, x + step[0])
    return pieces


def _layers(vehicle: Vehicle, rules: Rules, line: Cargo, size: Triple) -> int:
    if line.floor_only or not line.stackable:
        return 1
    bearable = 1 + line.max_load // line.weight if line.max_load is not None and line.weight else None
    return min(filter(None, (clear_room(vehicle, rules)[2] // size[2], bearable, line.max_layers, rules.max_layers)))


def _face(vehicle: Vehicle, rules: Rules, line: Cargo, size: Triple) -> int:
    """The area of the front wall that a row in this pose covers."""
    return vehicle.width // size[1] * size[1] * _layers(vehicle, rules, line, size) * size[2]


def _take(waiting: deque[Cargo], count: int) -> None:
    while count:
        line = waiting.popleft()
        if line.quantity > count:
            waiting.appendleft(replace(line, quantity=line.quantity - count))
        count -= min(count, line.quantity)
