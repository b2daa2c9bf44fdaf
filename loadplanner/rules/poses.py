"""A piece keeps its size and stands on a side that it may stand on."""

from collections.abc import Iterator

from loadplanner.model.wording import size_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def poses(stow: Stow) -> Iterator[Violation]:
    for index, (piece, cargo) in enumerate(zip(stow.pieces, stow.cargo, strict=True)):
        if piece.size in cargo.poses:
            continue
        if not cargo.poses:
            fault = "has no sizes, so it cannot be placed"
        elif sorted(piece.size) != sorted(cargo.poses[0]):
            fault = f"is placed as {size_text(piece.size, stow.units)} but is {size_text(cargo.poses[0], stow.units)}"
        elif any(pose[2] == piece.size[2] for pose in cargo.poses):
            fault = "is turned, but must keep its length along the vehicle"
        else:
            fault = "stands on a side that it may not stand on"
        yield stow.violation("pose", f"{stow.name(index)} {fault}", [index])
