"""What can be seen of a load: the boxes that pieces are drawn as, their open faces, and what a ray meets."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from loadplanner.editing.space import ALL_AXES, Boxes, Flags
from loadplanner.model.built import footprint
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.rules.geometry import Ints, crossing_pairs

Floats = NDArray[np.float64]
# In place of the axis that a cylinder has.
BOX = -1


@dataclass(frozen=True)
class Parts:
    """A loose piece is one part; a built pallet is its deck and its boxes. `items` is None for the deck's timber."""

    boxes: Boxes
    owners: Ints
    items: list[str | None]
    axes: Ints


def parts_of(catalogue: Catalogue, pieces: Sequence[Piece]) -> Parts:
    parts: list[Piece] = []
    owners: list[int] = []
    for index, piece in enumerate(pieces):
        own = [piece] if piece.pallet is None else _pallet_parts(catalogue, piece)
        parts += own
        owners += [index] * len(own)
    items = [part.item for part in parts]
    return Parts(Boxes.of(parts), np.array(owners, dtype=np.int64), items, axes_of(catalogue, parts))


def axes_of(catalogue: Catalogue, pieces: Sequence[Piece]) -> Ints:
    """For each piece, the axis of its cylinder, or BOX."""
    axes = (None if piece.item is None else catalogue.of(piece).axis(piece.size) for piece in pieces)
    return np.array([BOX if axis is None else axis for axis in axes], dtype=np.int64)


def open_faces(boxes: Boxes, axes: Ints | None = None) -> Flags:
    """For each box, which of its faces (low x, y, z, then high x, y, z) no neighbours or floor cover entirely.

    A cylinder covers nothing and is open all round, since the eye can look past it.
    """
    if axes is not None and (axes != BOX).any():
        visible = np.ones((len(axes), 6), dtype=bool)
        visible[axes == BOX] = open_faces(boxes.only(axes == BOX))
        return visible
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


def first_hit(boxes: Boxes, origin: Floats, direction: Floats, axes: Ints | None = None) -> tuple[int, Floats] | None:
    """The nearest box or cylinder on the ray, and the point at which the ray enters it."""
    step = np.where(np.abs(direction) < 1e-12, 1e-12, direction)
    one, other = (boxes.low - origin) / step, (boxes.high - origin) / step
    enters, leaves = np.minimum(one, other).max(axis=1), np.maximum(one, other).min(axis=1)
    if axes is not None and (rounded := axes != BOX).any():
        inside, outside = _through_circles(boxes.only(rounded), axes[rounded], origin, step)
        enters[rounded], leaves[rounded] = np.maximum(enters[rounded], inside), np.minimum(leaves[rounded], outside)
    hits = np.flatnonzero((enters <= leaves) & (enters > 0))
    if not len(hits):
        return None
    # Of two pieces in one spot the later is drawn on top.
    nearest = int(hits[::-1][enters[hits][::-1].argmin()])
    return nearest, origin + enters[nearest] * direction


def _through_circles(boxes: Boxes, axes: Ints, origin: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """Where the ray enters and leaves each cylinder, were it endless. One that it misses is entered at infinity."""
    across = np.arange(3) != axes[:, None]
    off, way = (origin - (boxes.low + boxes.high) / 2) * across, direction * across
    radius, speed = ((boxes.high - boxes.low) * across).max(axis=1) / 2, (way**2).sum(axis=1)
    nearest = -(off * way).sum(axis=1) / speed
    spare = radius**2 - ((off + nearest[:, None] * way) ** 2).sum(axis=1)
    half = np.sqrt(spare.clip(min=0) / speed)
    return np.where(spare < 0, np.inf, nearest - half), nearest + half


def _pallet_parts(catalogue: Catalogue, piece: Piece) -> list[Piece]:
    built = catalogue.built[piece.pallet or ""]
    deck = catalogue.job.pallet_by_id[built.type]
    board, runner = deck.height // 4, deck.width // 8
    timber = [Piece((0, 0, deck.height - board), (deck.length, deck.width, board))]
    for y in (0, (deck.width - runner) // 2, deck.width - runner):
        timber.append(Piece((0, y, 0), (deck.length, runner, deck.height - board)))
    boxes = [Piece((box.at[0], box.at[1], box.at[2] + deck.height), box.size, box.item) for box in built.pieces]
    # Boxes that overhang the deck start before it.
    start_x, start_y = (min([0, *(box.at[axis] for box in boxes)]) for axis in (0, 1))
    along, across = footprint(catalogue.job, built)
    parts = []
    for part in (*(timber if board else ()), *boxes):
        (x, y, z), (length, width, height) = part.at, part.size
        x, y = x - start_x, y - start_y
        if piece.size[0] != along:
            x, y, length, width = across - y - width, x, width, length
        parts.append(Piece((piece.at[0] + x, piece.at[1] + y, piece.at[2] + z), (length, width, height), part.item))
    return parts
