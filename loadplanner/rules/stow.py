"""The pieces of one vehicle or pallet, measured once for all the rules that look at them."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Piece
from loadplanner.rules.geometry import Ints, corners, crossing_batches, joined
from loadplanner.rules.violation import Violation

# Past this many overlaps a load is a heap, and finding the rest would only exhaust the memory.
_MOST_OVERLAPS = 200_000


class Stow:
    """`numbers` gives each piece's index in its load, for when `pieces` is only a part of it."""

    def __init__(self, catalogue: Catalogue, pieces: Sequence[Piece], numbers: Sequence[int] | None = None) -> None:
        self.catalogue = catalogue
        self.units = catalogue.job.units
        self.pieces = pieces
        self.numbers = range(len(pieces)) if numbers is None else numbers
        self.cargo = [catalogue.of(piece) for piece in pieces]
        self.low, self.high = corners(pieces)

    def name(self, index: int) -> str:
        piece, number = self.pieces[index], self.numbers[index] + 1
        if piece.item is None:
            return tr("piece {number} (pallet {name})", number=number, name=piece.pallet)
        return tr("piece {number} ({name})", number=number, name=piece.item)

    def violation(self, rule: str, message: str, pieces: Iterable[int] = ()) -> Violation:
        """A sentence may begin with a piece's name, which gets its capital here."""
        sentence = f"{message[0].upper()}{message[1:]}{'' if message[-1] in '.。' else '.'}"
        return Violation(rule, sentence, pieces=tuple(self.numbers[index] for index in pieces))

    @cached_property
    def contacts(self) -> tuple[Ints, Ints]:
        """The pairs that overlap, or of which one rests on the other, as (lower, upper)."""
        found, overlaps = [], 0
        for first, second in crossing_batches(self.low, self.high + np.array([0, 0, 1]), (0, 1, 2)):
            rising = self.low[first, 2] <= self.low[second, 2]
            lower, upper = np.where(rising, first, second), np.where(rising, second, first)
            found.append((lower, upper))
            overlaps += int((self.high[lower, 2] > self.low[upper, 2]).sum())
            if overlaps > _MOST_OVERLAPS:
                break
        return joined(found)

    @cached_property
    def bearers(self) -> list[list[tuple[int, int]]]:
        """For each piece, the pieces that it rests on, with the area of contact."""
        lower, upper = self.contacts
        touch = self.high[lower, 2] == self.low[upper, 2]
        lower, upper = lower[touch], upper[touch]
        shared = np.minimum(self.high[lower], self.high[upper]) - np.maximum(self.low[lower], self.low[upper])
        bearers: list[list[tuple[int, int]]] = [[] for _ in self.pieces]
        for under, over, (along, across, _) in zip(lower.tolist(), upper.tolist(), shared.tolist(), strict=True):
            bearers[over].append((under, along * across))
        return bearers

    @cached_property
    def top_down(self) -> list[int]:
        return np.argsort(-self.low[:, 2], kind="stable").tolist()
