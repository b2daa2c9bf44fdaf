"""Pieces stay inside, apart from each other and clear of obstacles."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

VEHICLE_LIMITS = ("the front wall", "the left wall", "the floor", "the door", "the right wall", "the roof")
PALLET_LIMITS = (*["the pallet's edge"] * 2, "the deck", *["the pallet's edge"] * 2, "the height limit")


def inside(stow: Stow, room: Triple, limits: tuple[str, ...] = VEHICLE_LIMITS) -> Iterator[Violation]:
    beyond = np.hstack([-stow.low, stow.high - room])
    for index in np.flatnonzero((beyond > 0).any(axis=1)).tolist():
        side = int(beyond[index].argmax())
        amount = length_text(int(beyond[index, side]), stow.units)
        yield stow.violation("outside", f"{stow.name(index)} sticks out {amount} past {limits[side]}", [index])


def overlaps(stow: Stow) -> Iterator[Violation]:
    """One violation for each piece that cuts into earlier ones, so that a heap gives no flood of them."""
    lower, upper = stow.columns
    cut = stow.high[lower, 2] > stow.low[upper, 2]
    struck: dict[int, list[int]] = {}
    for pair in zip(lower[cut].tolist(), upper[cut].tolist(), strict=True):
        struck.setdefault(max(pair), []).append(min(pair))
    for index, others in sorted(struck.items()):
        both = [index, min(others)]
        depth = length_text(int((stow.high[both].min(axis=0) - stow.low[both].max(axis=0)).min()), stow.units)
        more = f", and {len(others) - 1} more" if len(others) > 1 else ""
        message = f"{stow.name(index)} overlaps {stow.name(both[1])} by {depth}{more}"
        yield stow.violation("overlap", message, [index, *sorted(others)])


def obstacles(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    for obstacle in vehicle.obstacles:
        depths = (np.minimum(stow.high, np.add(obstacle.at, obstacle.size)) - np.maximum(stow.low, obstacle.at)).min(1)
        for index in np.flatnonzero(depths > 0).tolist():
            amount, name = length_text(int(depths[index]), stow.units), obstacle.name or "a fixed obstacle"
            yield stow.violation("obstacle", f"{stow.name(index)} runs {amount} into {name}", [index])
