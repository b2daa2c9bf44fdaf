"""A built pallet as a picker's list: which line to fetch next, and the pictures that show where it goes."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from loadplanner.model.plan import BuiltPallet, Piece
from loadplanner.model.steps import UP, Step, longest_view
from loadplanner.rules.geometry import corners, crossing_pairs


@dataclass(frozen=True)
class Picture:
    """The cases of `shown`, seen from above. `layers` numbers the layers of one pick that all have this pattern."""

    shown: Step
    layers: list[int]


class Picks:
    """`pieces` are in building order, and `numbers` gives the pick of each, from 1. `picture_of` indexes `pictures`."""

    def __init__(self, built: BuiltPallet) -> None:
        self.pieces = pieces = _line_by_line(built.pieces)
        runs = [list(run) for _, run in groupby(range(len(pieces)), key=lambda index: pieces[index].item)]
        self.runs = runs
        self.numbers = [number for number, run in enumerate(runs, 1) for _ in run]
        self.pictures: list[Picture] = []
        self.picture_of: list[int] = []
        known: dict[object, int] = {}
        while (start := len(self.picture_of)) < len(pieces):
            shown = self._view(start)
            pattern, layers = self._pattern(shown)
            row = known.setdefault(pattern, len(self.pictures))
            if row == len(self.pictures):
                self.pictures.append(Picture(shown, []))
            self.pictures[row].layers.extend(layers)
            self.picture_of += [row] * shown.count

    def alternates(self, number: int) -> bool:
        """Whether that pick comes back to an earlier picture, as layers that interlock do."""
        rows = [row for row, _ in groupby(self.picture_of[index] for index in self.runs[number - 1])]
        return len(rows) > len(set(rows))

    def _view(self, start: int) -> Step:
        """A view that would end within a level of one pick ends before that level, if it has others to show."""
        pieces, numbers = self.pieces, self.numbers
        shown = longest_view(pieces, start, UP)
        end = shown.end
        while start < end < len(pieces) and (numbers[end - 1], pieces[end - 1].at[2]) == (
            numbers[shown.end],
            pieces[shown.end].at[2],
        ):
            end -= 1
        return longest_view(pieces[:end], start, UP) if start < end < shown.end else shown

    def _pattern(self, shown: Step) -> tuple[object, list[int]]:
        """What the picture has in common with its repeats, and the layers that it is if it is whole ones of a pick."""
        pieces, number = self.pieces, self.numbers[shown.start]
        levels = sorted({pieces[index].at[2] for index in self.runs[number - 1]})
        own = {piece.at[2] for piece in pieces[shown.start : shown.end]}
        whole = sum(pieces[index].at[2] in own for index in self.runs[number - 1]) == shown.count
        if self.numbers[shown.end - 1] != number or not whole or any(len(cell) != len(own) for cell in shown.cells):
            return shown.start, []
        outlines = frozenset((pieces[cell[0]].at[:2], pieces[cell[0]].size) for cell in shown.cells)
        return (number, outlines), sorted(levels.index(level) + 1 for level in own)


def _line_by_line(pieces: Sequence[Piece]) -> list[Piece]:
    """The plan's order, but a line that is in hand goes on, lowest first, for as long as all below it is in place."""
    low, high = corners(pieces)
    one, other = crossing_pairs(low, high, (0, 1))
    rising = low[one, 2] < low[other, 2]
    waiting, above = [0] * len(pieces), [list[int]() for _ in pieces]
    for under, over in zip(np.where(rising, one, other).tolist(), np.where(rising, other, one).tolist(), strict=True):
        if pieces[under].at[2] < pieces[over].at[2]:
            waiting[over] += 1
            above[under].append(over)
    left = dict.fromkeys(range(len(pieces)))
    order = []
    while left:
        line = pieces[next(index for index in left if not waiting[index])].item
        for index in sorted((each for each in left if pieces[each].item == line), key=lambda each: pieces[each].at[2]):
            if not waiting[index]:
                del left[index]
                order.append(pieces[index])
                for over in above[index]:
                    waiting[over] -= 1
    return order
