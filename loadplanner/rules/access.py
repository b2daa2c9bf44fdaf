"""Pieces pass the door, and keep to the vehicle's fixed places."""

from collections.abc import Iterator

from loadplanner.model.language import tr, translatable
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_TOO_TALL = translatable("{piece} is {amount} too tall for the door.")
_TOO_WIDE = translatable("{piece} is {amount} too wide for the door.")


def door(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    opening = vehicle.door
    if opening is None:
        return
    for index, piece in enumerate(stow.pieces):
        if not opening.passes(piece.size):
            tall, wide = piece.size[2] - opening.height, min(piece.size[:2]) - opening.width
            amount = length_text(max(tall, wide), stow.units)
            message = tr(_TOO_TALL if tall >= wide else _TOO_WIDE, piece=stow.name(index), amount=amount)
            yield stow.violation("door", message, [index])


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
            message = tr("{piece} reaches {amount} out of its place.", piece=stow.name(index), amount=amount)
            yield stow.violation("place", message, [index])
        if piece.at[2] == 0 and (other := standing.setdefault(cell, index)) != index:
            message = tr("{piece} shares a place with {other}.", piece=stow.name(index), other=stow.name(other))
            yield stow.violation("place", message, [index, other])
