"""The parts of a vehicle that show in 3D which way round it stands: the cab, and where it opens."""

from loadplanner.editing.space import Boxes
from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Vehicle


def overhang(vehicle: Vehicle) -> int:
    """How far the cab and the door reach beyond the ends. They are signs, kept short to leave the view to the load."""
    return min(vehicle.width * 2 // 3, vehicle.length // 8)


def cab(vehicle: Vehicle) -> Boxes:
    """The body, and the glass above it. A container has none."""
    if vehicle.is_container:
        return Boxes.of([])
    reach, inset = overhang(vehicle), vehicle.width // 40
    length, width, height = reach * 7 // 8, vehicle.width - 2 * inset, min(vehicle.height, vehicle.width) // 2
    body = Piece((-reach, inset, 0), (length, width, height))
    return Boxes.of([body, Piece((length // 5 - reach, inset, height), (length - length // 5, width, height * 3 // 4))])


def doorway(vehicle: Vehicle) -> Boxes:
    door = vehicle.door
    width, height = (min(door.width, vehicle.width), min(door.height, vehicle.height)) if door else vehicle.size[1:]
    return Boxes.of([Piece((vehicle.length, (vehicle.width - width) // 2, 0), (0, width, height))])


def side_openings(vehicle: Vehicle) -> Boxes:
    sides = (0, vehicle.width) if vehicle.side_door else ()
    return Boxes.of([Piece((0, y, 0), (vehicle.length, 0, vehicle.height)) for y in sides])


def headroom(vehicle: Vehicle) -> Boxes:
    """What goods may take up above an open top."""
    above = vehicle.usable_height - vehicle.height
    return Boxes.of([Piece((0, 0, vehicle.height), (vehicle.length, vehicle.width, above))] if above > 0 else [])


def door_leaves(vehicle: Vehicle) -> Boxes:
    opening, reach = doorway(vehicle), min(overhang(vehicle), vehicle.width // 2)
    (x, left, _), (_, right, height) = opening.low[0].tolist(), opening.high[0].tolist()
    return Boxes.of([Piece((x, y, 0), (reach, reach // 20, height)) for y in (left - reach // 20, right)])
