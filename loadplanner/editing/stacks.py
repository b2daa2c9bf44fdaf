"""What rests on what: which pieces come along, and which settle."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Protocol

import numpy as np

from loadplanner.editing.nests import seated
from loadplanner.editing.rounds import grain_of, rises
from loadplanner.editing.sight import axes_of
from loadplanner.editing.space import FLOOR_AXES, Boxes, shifted
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.rules.stow import Stow


class Links(Protocol):
    """For each piece, some others."""

    def __getitem__(self, index: int, /) -> Sequence[int]: ...


def below(stow: Stow) -> list[list[int]]:
    return [[under for under, _ in bearers] for bearers in stow.bearers]


def above(stow: Stow) -> list[list[int]]:
    riders: list[list[int]] = [[] for _ in stow.pieces]
    for over, bearers in enumerate(stow.bearers):
        for under, _ in bearers:
            riders[under].append(over)
    return riders


def tiers(stow: Stow) -> list[int]:
    """How many layers high the stack is that starts with each piece."""
    counts = [1] * len(stow.pieces)
    riders = above(stow)
    for index in stow.top_down:
        counts[index] += max((counts[over] for over in riders[index]), default=0)
    return counts


def reached(start: Iterable[int], *links: Links) -> set[int]:
    """`start` and all that the links lead to from there."""
    found = set(start)
    waiting = list(found)
    while waiting:
        index = waiting.pop()
        fresh = {other for link in links for other in link[index]} - found
        found |= fresh
        waiting += fresh
    return found


def carried(stow: Stow, lifted: Iterable[int], *, even_locked: bool = False) -> set[int]:
    """The lifted pieces and all that could not stay up without them."""
    needed = max(stow.catalogue.job.rules.support, Fraction(1, 2))
    gone = set(lifted)
    for index in reversed(stow.top_down):
        piece, bearers = stow.pieces[index], stow.bearers[index]
        if (even_locked or not piece.locked) and any(under in gone for under, _ in bearers):
            staying = sum(area for under, area in bearers if under not in gone)
            if staying < needed * piece.size[0] * piece.size[1]:
                gone.add(index)
    return gone


def settled(stow: Stow, lifted: Collection[int]) -> tuple[Piece, ...]:
    """All the pieces, after those that stood on the lifted ones have come down. Locked pieces stay."""
    riders = [index for index in reached(lifted, above(stow)) - set(lifted) if not stow.pieces[index].locked]
    return tuple(relevelled(stow.catalogue, stow.pieces, riders, lifted) if riders else stow.pieces)


def restacked(pieces: Sequence[Piece]) -> tuple[Piece, ...]:
    """The pieces set down on each other from the lowest up, after some of them changed their height."""
    boxes, result = Boxes.of(pieces), list(pieces)
    base = int(boxes.low[:, 2].min())
    done = np.zeros(len(pieces), dtype=bool)
    for index in np.argsort(boxes.low[:, 2], kind="stable").tolist():
        level = int(boxes.high[boxes.only([index]).meets(boxes, FLOOR_AXES)[0] & done, 2].max(initial=base))
        result[index] = replace(pieces[index], at=(*pieces[index].at[:2], level))
        boxes.high[index, 2], done[index] = level + pieces[index].size[2], True
    return tuple(result)


def relevelled(
    catalogue: Catalogue, pieces: Sequence[Piece], loose: Collection[int], absent: Collection[int] = ()
) -> list[Piece]:
    """The `loose` pieces, from the lowest up, each set down on what begins beneath it. It nests where it can."""
    boxes, axes, result = Boxes.of(pieces), axes_of(catalogue, pieces), list(pieces)
    starts, grain = boxes.low[:, 2].copy(), grain_of(catalogue.job.units)
    fixed, moved = np.ones(len(pieces), dtype=bool), np.zeros(len(pieces), dtype=bool)
    fixed[[*loose, *absent]] = False
    for index in sorted(loose, key=lambda index: starts[index]):
        mine = boxes.only([index])
        near = np.flatnonzero(mine.meets(boxes, FLOOR_AXES)[0] & (moved | fixed))
        rows, onto, _ = rises(mine, axes[[index]], boxes.only(near), axes[near], grain)
        rise = int(onto[moved[near[rows]] | (onto <= grain)].max(initial=-pieces[index].at[2]))
        piece = shifted([pieces[index]], (0, 0, rise))[0] if rise else pieces[index]
        piece = seated(catalogue, piece, (result[row] for row in near.tolist()))
        result[index] = pieces[index] if piece == pieces[index] else piece
        boxes.low[index], boxes.high[index], moved[index] = piece.at, piece.end, True
    return result
