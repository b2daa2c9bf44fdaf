"""Pieces pass the door, and keep to the vehicle's fixed places."""

from collections.abc import Iterator

from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def door(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    opening = vehicle.door
    if opening is None:
        return
    for index, piece in enumerate(stow.pieces):
        if not opening.passes(piece.size):
            tall, wide = piece.size[2] - opening.height, min(piece.size[:2]) - opening.width
            amount, way = length_text(max(tall, wide), stow.units), "tall" if tall >= wide else "wide"
            yield stow.violation("door", f"{stow.name(index)} is {amount} too {way} for the door", [index])


def places(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    if vehicle.places is None:
        return
    cells = vehicle.places.per_strip, vehicle.places.strips
    standing: dict[tuple[int, ...], int] = {}
    for index, piece in enumerate(stow.pieces):
        cell = tuple(piece.at[axis] * cells[axis] // vehicle.size[axis] for axis in (0, 1))
        beyond = max(
            (piece.end[axis] * cells[axis] - (cell[axis] + 1) * vehicle.size[axis]) / cells[axis] for axis in (0, 1)
        )
        if beyond > 0:
            amount = length_text(beyond, stow.units)
            yield stow.violation("place", f"{stow.name(index)} reaches {amount} out of its place", [index])
        if piece.at[2] == 0 and (other := standing.setdefault(cell, index)) != index:
            yield stow.violation("place", f"{stow.name(index)} shares a place with {stow.name(other)}", [index, other])
