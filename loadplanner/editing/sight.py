"""What can be seen of a load: the boxes that pieces are drawn as, their open faces, and what a ray meets."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from loadplanner.editing.space import ALL_AXES, Boxes, Flags
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.rules.geometry import Ints, crossing_pairs

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Parts:
    """A loose piece is one part; a built pallet is its deck and its boxes. `items` is None for the deck's timber."""

    boxes: Boxes
    owners: Ints
    items: list[str | None]


def parts_of(catalogue: Catalogue, pieces: Sequence[Piece]) -> Parts:
    parts: list[Piece] = []
    owners: list[int] = []
    for index, piece in enumerate(pieces):
        own = [piece] if piece.pallet is None else _pallet_parts(catalogue, piece)
        parts += own
        owners += [index] * len(own)
    return Parts(Boxes.of(parts), np.array(owners, dtype=np.int64), [part.item for part in parts])


def open_faces(boxes: Boxes) -> Flags:
    """For each box, which of its faces (low x, y, z, then high x, y, z) no neighbours or floor cover entirely."""
    low, high = boxes
    count, size = len(low), (high - low).astype(float)
    first, second = crossing_pairs(low, high + 1, ALL_AXES)
    shared = (np.minimum(high[first], high[second]) - np.maximum(low[first], low[second])).astype(float)
    visible = np.ones((count, 6), dtype=bool)
    for axis in ALL_AXES:
        one, other = (axis + 1) % 3, (axis + 2) % 3
        touch = shared[:, axis] == 0
        rising = low[first[touch], axis] < low[second[touch], axis]
        area, whole = shared[touch, one] * shared[touch, other], size[:, one] * size[:, other] * (1 - 1e-9)
        visible[:, axis] = np.bincount(np.where(rising, second[touch], first[touch]), area, count) < whole
        visible[:, axis + 3] = np.bincount(np.where(rising, first[touch], second[touch]), area, count) < whole
    visible[:, 2] &= low[:, 2] > 0
    return visible


def first_hit(boxes: Boxes, origin: Floats, direction: Floats) -> tuple[int, Floats] | None:
    """The nearest box on the ray, and the point at which the ray enters it."""
    step = np.where(np.abs(direction) < 1e-12, 1e-12, direction)
    one, other = (boxes.low - origin) / step, (boxes.high - origin) / step
    enters, leaves = np.minimum(one, other).max(axis=1), np.maximum(one, other).min(axis=1)
    hits = np.flatnonzero((enters <= leaves) & (enters > 0))
    if not len(hits):
        return None
    # Of two pieces in one spot the later is drawn on top.
    nearest = int(hits[::-1][enters[hits][::-1].argmin()])
    return nearest, origin + enters[nearest] * direction


def _pallet_parts(catalogue: Catalogue, piece: Piece) -> list[Piece]:
    built = catalogue.built[piece.pallet or ""]
    deck = catalogue.job.pallet_by_id[built.type]
    board, runner = deck.height // 4, deck.width // 8
    timber = [Piece((0, 0, deck.height - board), (deck.length, deck.width, board))]
    for y in (0, (deck.width - runner) // 2, deck.width - runner):
        timber.append(Piece((0, y, 0), (deck.length, runner, deck.height - board)))
    boxes = [Piece((box.at[0], box.at[1], box.at[2] + deck.height), box.size, box.item) for box in built.pieces]
    parts = []
    for part in (*(timber if board else ()), *boxes):
        (x, y, z), (length, width, height) = part.at, part.size
        if piece.size[0] != deck.length:
            x, y, length, width = deck.width - y - width, x, width, length
        parts.append(Piece((piece.at[0] + x, piece.at[1] + y, piece.at[2] + z), (length, width, height), part.item))
    return parts
