"""Pieces pass the door, keep to the vehicle's fixed places, and come on their pallets."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_TOO_TALL = translatable("{piece} is {amount} too tall for the door.")
_TOO_WIDE = translatable("{piece} is {amount} too wide for the door.")


def door(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    opening = vehicle.limiting_door
    if opening is None:
        return
    for index, size in stow.by_kind(lambda _, size: not opening.passes(size) and size):
        tall, wide = size[2] - opening.height, min(size[:2]) - opening.width
        amount = length_text(max(tall, wide), stow.units)
        message = tr(_TOO_TALL if tall >= wide else _TOO_WIDE, piece=stow.name(index), amount=amount)
        yield stow.violation("door", message, [index])


def places(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    if vehicle.places is None:
        return
    counts, floor = (vehicle.places.per_strip, vehicle.places.strips), vehicle.size[:2]
    low, high = stow.low[:, :2], stow.high[:, :2]
    if max(counts) * max(*floor, int(np.abs([low, high]).max(initial=0))) >= 2**61:
        low, high = low.astype(object), high.astype(object)
    cells = low * counts // floor
    beyond = ((high * counts - (cells + 1) * floor) / counts).max(axis=1)
    standing: dict[tuple[int, ...], int] = {}
    for index in np.flatnonzero((beyond > 0) | (stow.low[:, 2] == 0)).tolist():
        if beyond[index] > 0:
            amount = length_text(beyond[index], stow.units)
            message = tr("{piece} reaches {amount} out of its place.", piece=stow.name(index), amount=amount)
            yield stow.violation("place", message, [index])
        if stow.low[index, 2] == 0 and (other := standing.setdefault(tuple(cells[index]), index)) != index:
            message = tr("{piece} shares a place with {other}.", **stow.names(index, other))
            yield stow.violation("place", message, [index, other])


def loose(stow: Stow) -> Iterator[Violation]:
    items = stow.job.item_by_id
    for index, pallet in stow.by_kind(lambda cargo, _: cargo.item is not None and items[cargo.item].pallet):
        message = tr("{piece} is loose but belongs on a {pallet} pallet.", piece=stow.name(index), pallet=pallet)
        yield stow.violation("loose", message, [index])
