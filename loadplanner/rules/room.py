"""Pieces stay inside, apart from each other and clear of obstacles."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.contacts import BOX, rim_gaps
from loadplanner.rules.geometry import grouped
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# What to say of each of a holder's six faces: the low ends of x, y and z, then the high ends.
VEHICLE_LIMITS = (
    translatable("{piece} sticks out {amount} past the front wall."),
    translatable("{piece} sticks out {amount} past the left wall."),
    translatable("{piece} sinks {amount} into the floor."),
    translatable("{piece} sticks out {amount} past the door."),
    translatable("{piece} sticks out {amount} past the right wall."),
    translatable("{piece} sticks out {amount} past the roof."),
)
_OVERHANG = translatable("{piece} overhangs the pallet by {amount}.")
_TOO_FAR_OVER = translatable("{piece} overhangs the pallet by {amount} more than it may.")
_IN_THE_DECK = translatable("{piece} sinks {amount} into the deck.")
_TOO_HIGH = translatable("{piece} sticks out {amount} past the height limit.")
PALLET_LIMITS = (_OVERHANG, _OVERHANG, _IN_THE_DECK, _OVERHANG, _OVERHANG, _TOO_HIGH)


def in_the_vehicle(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    return inside(stow, vehicle.room, (*VEHICLE_LIMITS[:5], _TOO_HIGH) if vehicle.open_top else VEHICLE_LIMITS)


def inside(stow: Stow, room: Triple, limits: tuple[str, ...], overhang: int = 0) -> Iterator[Violation]:
    """The amounts are those past the `overhang` that is allowed on all four sides."""
    beyond = np.hstack([-stow.low, stow.high - room]) - [overhang, overhang, 0] * 2
    for index in np.flatnonzero((beyond > 0).any(axis=1)).tolist():
        side = int(beyond[index].argmax())
        amount = length_text(int(beyond[index, side]), stow.units)
        sentence = _TOO_FAR_OVER if overhang and side % 3 != 2 else limits[side]
        yield stow.violation("outside", tr(sentence, piece=stow.name(index), amount=amount), [index])


def overlaps(stow: Stow) -> Iterator[Violation]:
    """One violation for each piece that cuts into earlier ones, so that a heap gives no flood of them."""
    axes = stow.axes
    for index, others in grouped(np.maximum(*stow.contacts.clashes), np.minimum(*stow.contacts.clashes)):
        both = [index, others[0]]
        depth = int((stow.high[both].min(axis=0) - stow.low[both].max(axis=0)).min())
        if axes[index] == axes[both[1]] != BOX:
            depth = min(depth, -int(rim_gaps(stow.low, stow.high, axes, *np.array(both)[:, None])[0]))
        words = {"depth": length_text(depth, stow.units), **stow.names(*both)}
        if len(others) > 1:
            message = tr("{piece} overlaps {other} by {depth}, and {more} more.", more=len(others) - 1, **words)
        else:
            message = tr("{piece} overlaps {other} by {depth}.", **words)
        yield stow.violation("overlap", message, [index, *others])


def obstacles(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    for obstacle in vehicle.obstacles:
        depths = (np.minimum(stow.high, np.add(obstacle.at, obstacle.size)) - np.maximum(stow.low, obstacle.at)).min(1)
        for index in np.flatnonzero(depths > 0).tolist():
            words = {"piece": stow.name(index), "amount": length_text(int(depths[index]), stow.units)}
            if obstacle.name:
                message = tr("{piece} runs {amount} into {obstacle}.", obstacle=obstacle.name, **words)
            else:
                message = tr("{piece} runs {amount} into a fixed obstacle.", **words)
            yield stow.violation("obstacle", message, [index])
