"""Cuts a loading order into steps. The slider, the sheets and the viewer all count these."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from loadplanner.model.plan import Piece
from loadplanner.model.quantities import CM

ALONG, UP = 0, 2
_MOST_NUMBERED = 40
# An arm's length and a step. A wall is deeper only where one of its pieces is.
_DEEPEST = 130 * CM
# How far a wall may reach into the hollows of the last and still count as one wall.
_INTERLOCK = 40 * CM
# A pick list that is longer than this is no longer taken in at a glance.
_MOST_LINES, _FEW_PIECES = 6, 12


@dataclass(frozen=True)
class Step:
    """The pieces from `start` up to `end`: a wall seen from the door, or else a layer seen from above.

    A cell holds the pieces that lie exactly behind or on one another. No cell hides another.
    """

    start: int
    end: int
    wall: bool
    cells: tuple[tuple[int, ...], ...]

    @property
    def count(self) -> int:
        return self.end - self.start


def is_numbered(pieces: Sequence[Piece]) -> bool:
    """Whether the load is of pallets, or of so few pieces, that each goes by its own number."""
    return sum(piece.item is not None for piece in pieces) <= _MOST_NUMBERED


def loading_steps(pieces: Sequence[Piece]) -> list[Step]:
    """One piece a step in a numbered load, and one wall a step in any other."""
    if is_numbered(pieces):
        return [Step(index, index + 1, False, ((index,),)) for index in range(len(pieces))]
    return walls_of(pieces)


def walls_of(pieces: Sequence[Piece]) -> list[Step]:
    """The order cut into walls. Goods that are laid along the floor, and not built up, come as layers."""
    deepest_to_come = list(accumulate((piece.at[0] for piece in reversed(pieces)), min))[::-1]
    steps: list[Step] = []
    while (start := steps[-1].end if steps else 0) < len(pieces):
        step, whole = _wall(pieces, start, deepest_to_come)
        if not whole:
            layer = longest_view(pieces, start, UP, most=1)
            # Crews build walls, and a layer's picture is the larger, so it has to show clearly more.
            if layer.count > 2 * step.count and _lines(pieces[start : layer.end]) <= _MOST_LINES:
                step = layer
        steps.append(step)
    return steps


def longest_view(pieces: Sequence[Piece], start: int, axis: int, most: int | None = None, alike: bool = True) -> Step:
    """As many pieces from `start` as one picture along `axis` can show, with at most `most` in a cell."""
    return _step(start, axis, list(_cell_numbers(pieces, start, axis, most, alike)))


def _wall(pieces: Sequence[Piece], start: int, deepest_to_come: Sequence[int]) -> tuple[Step, bool]:
    """The wall from `start`, and whether it is whole.

    It ends as soon as all that follows lies in front of it. Where walls interlock there is no such place, and it ends
    where what follows reaches least far into it.
    """
    back, face, thickest = pieces[start].at[0], pieces[start].end[0], _DEEPEST
    numbers: list[int] = []
    lines: set[str | None] = set()
    # Half way into it is no longer the next wall, but the rest of this one.
    least, best = 0.5, 0
    for index, number in enumerate(_cell_numbers(pieces, start, ALONG, None, True), start):
        piece = pieces[index]
        back, face, thickest = min(back, piece.at[0]), max(face, piece.end[0]), max(thickest, piece.size[0])
        lines.add(piece.item)
        if face - back > thickest + _INTERLOCK or (len(lines) > _MOST_LINES and len(numbers) >= _FEW_PIECES):
            break
        numbers.append(number)
        overlap = (face - deepest_to_come[index + 1]) / (face - back) if index + 1 < len(pieces) else 0
        if overlap <= 0:
            return _step(start, ALONG, numbers), True
        if overlap <= least:
            least, best = overlap, len(numbers)
    return _step(start, ALONG, numbers[: best or None]), best > 0


def _cell_numbers(pieces: Sequence[Piece], start: int, axis: int, most: int | None, alike: bool) -> Iterator[int]:
    """The cell of each piece from `start`, seen along `axis`, until a piece would cover the middle of another."""
    one, other = (side for side in range(3) if side != axis)
    cells: dict[tuple[int, int, int, int], tuple[int, int, Piece]] = {}
    middles = np.empty((4, len(pieces) - start), dtype=np.int64)
    for index in range(start, len(pieces)):
        piece = pieces[index]
        outline = left, foot, width, height = piece.at[one], piece.at[other], piece.size[one], piece.size[other]
        if outline in cells:
            number, count, before = cells[outline]
            same = (before.item, before.pallet, before.size) == (piece.item, piece.pallet, piece.size)
            if count == most or before.end[axis] > piece.at[axis] or (alike and not same):
                return
            if before.end[axis] < piece.at[axis] - 2 * CM:
                return
        else:
            number, count = len(cells), 0
            lefts, rights, feet, tops = middles[:, :number]
            if ((lefts < left + width) & (rights > left) & (feet < foot + height) & (tops > foot)).any():
                return
            middles[:, number] = left + width // 4, left + 3 * width // 4, foot + height // 4, foot + 3 * height // 4
        cells[outline] = number, count + 1, piece
        yield number


def _step(start: int, axis: int, numbers: Sequence[int]) -> Step:
    cells: dict[int, list[int]] = {}
    for index, number in enumerate(numbers, start):
        cells.setdefault(number, []).append(index)
    return Step(start, start + len(numbers), axis == ALONG, tuple(map(tuple, cells.values())))


def _lines(pieces: Sequence[Piece]) -> int:
    return len({piece.item for piece in pieces})
