"""A piece keeps its size and stands on a side that it may stand on."""

from collections.abc import Iterator

from loadplanner.model.language import tr
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import size_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def poses(stow: Stow) -> Iterator[Violation]:
    for index, cargo in stow.by_kind(lambda cargo, size: size not in (*cargo.poses, *cargo.nested_poses) and cargo):
        piece, name = stow.pieces[index], stow.name(index)
        if not cargo.poses:
            message = tr("{piece} has no sizes, so it cannot be placed.", piece=name)
        elif sorted(piece.size) != sorted(cargo.poses[0]):
            placed, size = size_text(piece.size, stow.units), size_text(cargo.poses[0], stow.units)
            message = tr("{piece} is placed as {placed} but is {size}.", piece=name, placed=placed, size=size)
        elif any(pose[2] == piece.size[2] for pose in cargo.poses):
            message = tr("{piece} is turned, but must keep its length along the vehicle.", piece=name)
        else:
            message = tr("{piece} stands on a side that it may not stand on.", piece=name)
        yield stow.violation("pose", message, [index])


def fork_entry(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    for index, _ in stow.by_kind(lambda cargo, size: size in cargo.poses and size not in cargo.poses_in(vehicle)):
        message = tr(
            "{piece} must be turned, as forks cannot enter the side that faces the door.", piece=stow.name(index)
        )
        yield stow.violation("fork entry", message, [index])
