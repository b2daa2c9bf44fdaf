"""The places in a load that need securing, for the sheets and for the views on screen."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np

from loadplanner.model.blocks import blocks_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Load
from loadplanner.model.quantities import CM, Triple
from loadplanner.model.weights import bearing_span
from loadplanner.model.wording import length_text, size_text
from loadplanner.rules.geometry import Ints
from loadplanner.securing.forces import Assumptions
from loadplanner.securing.gaps import DIRECTIONS, FORWARD, LEFT, OPEN, PLAY, REARWARD, RIGHT, Bodies, Direction, Gaps
from loadplanner.securing.hazards import falling, tipping

Kind = Literal["void", "face", "bearer", "chock", "tip", "fall"]

# Dunnage bags and empty pallets fill up to about this. Across more, the goods are blocked or lashed instead.
_WIDEST_VOID = 60 * CM
# Steps in a face up to this deep are blocked as one face.
_ROUGHEST_FACE = 100 * CM
_THIN, _CHOCK = 3 * CM, 12 * CM
_FACES = {
    FORWARD: translatable("Block or lash the face towards the front wall"),
    REARWARD: translatable("Block or lash the face towards the door"),
    LEFT: translatable("Block or lash the face towards the left wall"),
    RIGHT: translatable("Block or lash the face towards the right wall"),
}


@dataclass(frozen=True)
class SecuringMark:
    """A box in the vehicle, with what to do there. `pieces` index those of the load that it is about.

    Work to do has a number for its `label`, such as "S3". Pieces that can tip or fall have "!".
    """

    kind: Kind
    at: Triple
    size: Triple
    text: str
    pieces: tuple[int, ...] = ()
    label: str = "!"


@dataclass
class _Region:
    low: Ints
    high: Ints
    bodies: list[int] = field(default_factory=list)


def securing_marks(catalogue: Catalogue, load: Load, assumptions: Assumptions | None = None) -> list[SecuringMark]:
    """For the load as it leaves the dock: the work to do from the front wall to the door, then the pieces at risk."""
    return Survey(catalogue, load, assumptions or Assumptions()).marks()


class Survey:
    """The gaps of a load as it leaves the dock, and what they lead to."""

    def __init__(self, catalogue: Catalogue, load: Load, assumptions: Assumptions) -> None:
        self._catalogue, self._load, self._units = catalogue, load, catalogue.job.units
        self.bodies = bodies = Bodies(catalogue, load)
        aboard, transport = np.ones(len(bodies.low), dtype=bool), assumptions.transport_of(bodies.vehicle)
        self._gaps = {direction: Gaps(bodies, direction, aboard) for direction in DIRECTIONS}
        gaps = self._gaps.items()
        self.falling = bodies.pieces(list({body for way, each in gaps for body in falling(bodies, way, each)}))
        self.tipping = bodies.pieces(
            list({body for way, each in gaps for body in tipping(bodies, way, each, transport)})
        )

    def small_gaps(self, axis: int) -> int:
        """The most that gaps too small to be marked add up to, along or across the vehicle."""
        one, other = (gaps.small_gaps for direction, gaps in self._gaps.items() if direction.axis == axis)
        return int((one + other).max(initial=0))

    @cached_property
    def work(self) -> list[SecuringMark]:
        """What to fill, block and lay, from the front wall to the door."""
        work = sorted([*self._voids(), *self._faces(), *self._chocks(), *self._bearers()], key=lambda mark: mark.at)
        return [replace(mark, label=f"S{number}") for number, mark in enumerate(work, 1)]

    def marks(self) -> list[SecuringMark]:
        only_tipping = sorted(set(self.tipping) - set(self.falling))
        return [
            *self.work,
            *self._at_risk("fall", self.falling, tr("Can fall unless it is held")),
            *self._at_risk("tip", tuple(only_tipping), tr("Can tip unless it is held")),
        ]

    def _voids(self) -> Iterator[SecuringMark]:
        low, high = self.bodies.low, self.bodies.high

        def empty(start: Ints, end: Ints) -> bool:
            """Nearly so, since the sides of a void are seldom even."""
            shared = np.minimum(high, end) - np.maximum(low, start)
            inside = shared[(shared > 0).all(axis=1)].astype(float).prod(axis=1).sum()
            return bool(inside <= 0.15 * (end - start).astype(float).prod())

        for axis in (0, 1):
            spaces = [
                self._before(body, direction, int(gaps.gap[body]))
                for direction, gaps in self._gaps.items()
                if direction.axis == axis
                for body in np.flatnonzero(gaps.free & (gaps.gap <= _WIDEST_VOID)).tolist()
            ]
            for region in _merged(spaces, axis, _WIDEST_VOID + PLAY, empty):
                size = size_text(_triple(region.high - region.low), self._units)
                yield self._mark("void", region, tr("Fill the void of {size}", size=size))

    def _faces(self) -> Iterator[SecuringMark]:
        for direction, gaps in self._gaps.items():
            # Where there is no wall to block against, the straps are the answer.
            open_to = np.flatnonzero(gaps.free & (gaps.gap > _WIDEST_VOID) & (gaps.gap < OPEN)).tolist()
            faces = [self._before(body, direction, _THIN) for body in open_to]
            for region in _merged(faces, direction.axis, _ROUGHEST_FACE, lambda *_: True):
                if direction.sign > 0:
                    region.low[direction.axis] = region.high[direction.axis] - _THIN
                else:
                    region.high[direction.axis] = region.low[direction.axis] + _THIN
                yield self._mark("face", region, tr(_FACES[direction]))

    def _chocks(self) -> Iterator[SecuringMark]:
        """For round goods that lie on the floor, on each side to which they could roll."""
        bodies = self.bodies
        for direction, gaps in self._gaps.items():
            wedges = []
            for body, cargo in enumerate(bodies.cargo):
                axis = cargo.axis(self._load.pieces[bodies.members[body][0]].size)
                if axis == 1 - direction.axis and not bodies.low[body, 2] and gaps.gap[body] > CM:
                    wedge = self._before(body, direction, -min(_CHOCK, (cargo.diameter or 0) // 3))
                    wedge.high[2] = min(_CHOCK, (cargo.diameter or 0) // 3)
                    wedges.append(wedge)
            for region in _merged(wedges, direction.axis, 2 * _CHOCK, lambda *_: True):
                yield self._mark("chock", region, tr("Fix chocks against rolling"))

    def _bearers(self) -> Iterator[SecuringMark]:
        """Under each piece that alone is too heavy for the floor that it covers."""
        for index, piece in enumerate(self._load.pieces):
            start, end = bearing_span(self._catalogue.of(piece).weight, piece.at[0], piece.end[0], self.bodies.vehicle)
            if (start, end) != (piece.at[0], piece.end[0]):
                text = tr("Lay bearers {length} long along the floor", length=length_text(end - start, self._units))
                yield SecuringMark(
                    "bearer", (start, piece.at[1], 0), (end - start, piece.size[1], _THIN), text, (index,)
                )

    def _at_risk(self, kind: Kind, indices: tuple[int, ...], text: str) -> Iterator[SecuringMark]:
        pieces = [self._load.pieces[index] for index in indices]
        for at, size, members in blocks_of((piece.at, piece.size, None) for piece in pieces):
            yield SecuringMark(kind, at, size, text, tuple(sorted(indices[member] for member in members)))

    def _before(self, body: int, direction: Direction, depth: int) -> _Region:
        """The space of that depth before a body's face, or within the body for a negative depth."""
        low, high, axis = self.bodies.low[body].copy(), self.bodies.high[body].copy(), direction.axis
        face = high[axis] if direction.sign > 0 else low[axis]
        low[axis], high[axis] = sorted((face, face + direction.sign * depth))
        return _Region(low, high, [body])

    def _mark(self, kind: Kind, region: _Region, text: str) -> SecuringMark:
        pieces = self.bodies.pieces(list(set(region.bodies)))
        return SecuringMark(kind, _triple(region.low), _triple(region.high - region.low), text, pieces)


def _merged(regions: list[_Region], axis: int, thickest: int, allowed: Callable[[Ints, Ints], bool]) -> list[_Region]:
    """Neighbours are joined while their common box is `allowed` and no thicker than `thickest` along `axis`."""
    low, high = np.array([each.low for each in regions]), np.array([each.high for each in regions])
    alive, near = np.ones(len(regions), dtype=bool), np.full(3, PLAY)
    near[axis] = thickest
    for index, region in enumerate(regions):
        growing = bool(alive[index])
        while growing:
            growing = False
            beside = alive & ((low <= high[index] + near) & (high >= low[index] - near)).all(axis=1)
            for other in np.flatnonzero(beside).tolist():
                start, end = np.minimum(low[index], low[other]), np.maximum(high[index], high[other])
                within = (start == low[index]).all() and (end == high[index]).all()
                if other != index and (within or (end[axis] - start[axis] <= thickest and allowed(start, end))):
                    low[index], high[index], alive[other], growing = start, end, False, True
                    region.bodies += regions[other].bodies
    return [_Region(low[index], high[index], regions[index].bodies) for index in np.flatnonzero(alive).tolist()]


def _triple(numbers: Ints) -> Triple:
    x, y, z = numbers.tolist()
    return x, y, z
