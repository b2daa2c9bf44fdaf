"""Cuts the loading order into steps, each as long as one picture can show without a piece hiding another."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from loadplanner.model.plan import Piece
from loadplanner.model.quantities import CM

_ALONG, _UP = 0, 2
# A picture of a wall takes a quarter of a page, so that a thousand cartons come to about ten pages.
_PIECES_A_STEP, _FEW_STEPS = 36, 27
_DEPTHS = (1, 2, 3, 5)
# Nobody can set a piece on the far end of a deeper row.
_REACH = 130 * CM


@dataclass(frozen=True)
class Step:
    """The pieces from `start` up to `end`: a wall seen from the door, or a layer seen from above.

    A cell holds the pieces that lie exactly behind or on one another. The same wall follows `repeats` times in all.
    """

    start: int
    end: int
    wall: bool
    cells: tuple[tuple[int, ...], ...]
    repeats: int = 1

    @property
    def count(self) -> int:
        return self.end - self.start

    @property
    def last(self) -> int:
        """The end of the last repeat."""
        return self.start + self.repeats * self.count


def steps_of(pieces: Sequence[Piece], numbered: bool = False) -> list[Step]:
    """With `numbered`, each piece is shown by its number, and a stack of different pieces can share a cell."""
    steps: list[Step] = []
    for depth in (1,) if numbered else _DEPTHS:
        steps, start = [], 0
        while start < len(pieces):
            wall = _longest(pieces, start, _ALONG, depth, alike=True)
            layer = _longest(pieces, start, _UP, 3 if numbered else 1, alike=False)
            # Crews build walls, and a layer's picture is the larger, so it has to show clearly more.
            step = layer if layer.count > (1 if numbered else 2) * wall.count else wall
            if not numbered and steps and _follows(pieces, steps[-1], step):
                steps[-1] = replace(steps[-1], repeats=steps[-1].repeats + 1)
            else:
                steps.append(step)
            start = step.end
        if len(steps) <= max(_FEW_STEPS, len(pieces) / _PIECES_A_STEP):
            break
    return steps


def _longest(pieces: Sequence[Piece], start: int, axis: int, depth: int, alike: bool) -> Step:
    """The step from `start`, seen along `axis`, that ends before a piece would cover the middle of another."""
    across = [other for other in range(3) if other != axis]
    cells: dict[tuple[int, ...], list[int]] = {}
    middles = np.empty((4, len(pieces) - start), dtype=np.int64)
    end = start
    while end < len(pieces):
        piece = pieces[end]
        (left, foot), (width, height) = ((side[across[0]], side[across[1]]) for side in (piece.at, piece.size))
        cell = cells.get((left, foot, width, height))
        if cell is not None:
            before = pieces[cell[-1]]
            same = (before.item, before.pallet, before.size) == (piece.item, piece.pallet, piece.size)
            too_deep = len(cell) == depth or (axis == _ALONG and (len(cell) + 1) * piece.size[0] > _REACH)
            if too_deep or before.end[axis] != piece.at[axis] or (alike and not same):
                break
            cell.append(end)
        else:
            lefts, rights, feet, tops = middles[:, : len(cells)]
            if ((lefts < left + width) & (rights > left) & (feet < foot + height) & (tops > foot)).any():
                break
            middles[:, len(cells)] = (
                left + width // 4,
                left + 3 * width // 4,
                foot + height // 4,
                foot + 3 * height // 4,
            )
            cells[left, foot, width, height] = [end]
        end += 1
    return Step(start, end, axis == _ALONG, tuple(map(tuple, cells.values())))


def _follows(pieces: Sequence[Piece], before: Step, step: Step) -> bool:
    """Whether `step` is the wall of `before` once more, each piece set right against its like in the last wall."""
    if not (before.wall and step.wall and before.count == step.count):
        return False
    wanted = {
        (old.item, old.size, (old.at[0] + before.repeats * len(cell) * old.size[0], *old.at[1:]))
        for cell in before.cells
        for old in (pieces[index] for index in cell)
    }
    return all(new.item and (new.item, new.size, new.at) in wanted for new in pieces[step.start : step.end])
