"""Pieces that are in the vehicle already. Nothing can go in behind or under them."""

from collections.abc import Sequence

from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Obstacle


def shadows(pieces: Sequence[Piece]) -> tuple[Obstacle, ...]:
    """The room between the front wall and each loaded piece, whether it is filled or not."""
    depths: dict[tuple[int, ...], int] = {}
    for piece in pieces:
        if piece.loaded and piece.at[0] > 0:
            lane = (*piece.at[1:], *piece.size[1:])
            depths[lane] = max(depths.get(lane, 0), piece.at[0])
    return tuple(Obstacle((0, y, z), (depth, width, height)) for (y, z, width, height), depth in depths.items())
