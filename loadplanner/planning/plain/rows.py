"""Fills vehicles with columns of equal pieces, in rows from the front wall."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import MM, Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.constraints.vehicle import Constraints, compiled
from loadplanner.packing.placement import settled
from loadplanner.rules.loads import check_load


def load_in_rows(catalogue: Catalogue, vehicle: Vehicle, waiting: deque[Cargo]) -> Load | None:
    """Takes what it loads off the front of `waiting`, which has the last stop first."""
    constraints = compiled(vehicle, catalogue.job.rules)
    pieces = _rows(constraints, waiting)
    while pieces:
        load = settled(constraints, pieces, [catalogue.of(piece) for piece in pieces])
        if load and not check_load(catalogue, load):
            _take(waiting, len(pieces))
            return load
        pieces = pieces[: len(pieces) * 3 // 4]
    return None


def _rows(constraints: Constraints, waiting: Sequence[Cargo]) -> list[Piece]:
    vehicle, margin, gap = constraints.vehicle, constraints.margin, constraints.gap
    payload, cell = constraints.payload, [side - side % MM for side in constraints.place]
    pieces: list[Piece] = []
    x = y = next_row = margin
    customers: list[str | None] = []
    for line in waiting:
        poses = constraints.poses(line)
        if line.customer not in customers:
            customers.append(line.customer)
            x, y = next_row, margin
        if not poses or len(customers) > (
            1 if constraints.rules.share_only_whole else constraints.max_customers or len(customers)
        ):
            break
        size, left = max(poses, key=lambda pose: _face(constraints, line, pose)), line.quantity
        step = cell if vehicle.places else [side + gap for side in size[:2]]
        while left:
            if y + size[1] > vehicle.width - margin or (vehicle.places and y + step[1] > vehicle.width + margin):
                x, y = next_row, margin
            count = min(left, _layers(constraints, line, size))
            if payload is not None and line.weight:
                count = min(count, payload // line.weight)
                payload -= count * line.weight
            if not count or x + size[0] > vehicle.length - margin:
                return pieces
            pieces += [line.piece((x, y, layer * size[2]), size) for layer in range(count)]
            left, y, next_row = left - count, y + step[1], max(next_row, x + step[0])
    return pieces


def _layers(constraints: Constraints, line: Cargo, size: Triple) -> int:
    return min(constraints.room[2] // size[2], constraints.resting.own_layers(line))


def _face(constraints: Constraints, line: Cargo, size: Triple) -> int:
    """The area of the front wall that a row in this pose covers."""
    return constraints.room[1] // size[1] * size[1] * _layers(constraints, line, size) * size[2]


def _take(waiting: deque[Cargo], count: int) -> None:
    while count:
        line = waiting.popleft()
        if line.quantity > count:
            waiting.appendleft(replace(line, quantity=line.quantity - count))
        count -= min(count, line.quantity)
