"""Pieces lifted out of a load, or brought to it, and not yet set down."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.ground import Ground
from loadplanner.editing.nests import unnested
from loadplanner.editing.sequence import loading_order
from loadplanner.editing.snapping import into_place, snapped, step_of, within
from loadplanner.editing.space import Boxes, obstacles_of, room_of
from loadplanner.editing.stacks import carried, restacked, settled
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.loaded import shadows
from loadplanner.model.plan import Load, Piece
from loadplanner.rules.stow import Stow

Pieces = tuple[Piece, ...]


def movable(load: Load, chosen: Collection[int]) -> set[int]:
    """The chosen pieces that are not locked. Refuses when there are none."""
    require_unlocked(load)
    if not chosen:
        raise RefusedError(tr("Select a piece first."))
    free = {index for index in chosen if not load.pieces[index].locked}
    if not free:
        raise RefusedError(tr("The selection is locked. Unlock it to move it."))
    return free


def require_unlocked(load: Load) -> None:
    if load.locked:
        raise RefusedError(tr("This vehicle is locked. Unlock it to change its load."))


class Hand:
    """`pieces` are held as one rigid block. They keep their `numbers` in `load` until they are dropped.

    `chosen` are those that the user took; the others ride on them. `disturbed` stay behind, but lost a bearer.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        load: Load,
        chosen: Collection[int],
        riders: Collection[int] = (),
        disturbed: Collection[int] = (),
    ) -> None:
        self.catalogue, self.load = catalogue, load
        self.vehicle = catalogue.job.vehicle_by_id[load.vehicle]
        self.chosen, self.disturbed = frozenset(chosen), frozenset(disturbed)
        self.numbers = sorted({*chosen, *riders})
        self.pieces = _out_of_their_nests(catalogue, tuple(load.pieces[index] for index in self.numbers))
        self.staying = np.setdiff1d(np.arange(len(load.pieces)), self.numbers)
        self.rest = Boxes.of(load.pieces).only(self.staying)
        self.solid = self.rest.joined(obstacles_of(self.vehicle))
        self.room = room_of(self.vehicle, catalogue.job.rules.clearance)

    @cached_property
    def ground(self) -> Ground:
        return Ground(
            self.catalogue, [self.load.pieces[index] for index in self.staying.tolist()], self.rest, self.room
        )

    @cached_property
    def closed_off(self) -> Boxes:
        """The room behind the pieces that are loaded already."""
        behind = shadows(self.load.pieces) if self.vehicle.rear_loaded else ()
        return Boxes.of([Piece(each.at, each.size) for each in behind])

    @classmethod
    def lifting(cls, catalogue: Catalogue, load: Load, chosen: Collection[int], *, settle: bool = False) -> "Hand":
        """What rests on the chosen pieces comes along, or with `settle` comes down in their place."""
        stow = Stow(catalogue, load.pieces)
        held = set(chosen) if settle else carried(stow, chosen)
        pieces = settled(stow, held) if settle else load.pieces
        gone = held | {index for index, piece in enumerate(pieces) if piece is not load.pieces[index]}
        bereft = {index for index, bearers in enumerate(stow.bearers) if any(under in gone for under, _ in bearers)}
        return cls(catalogue, replace(load, pieces=pieces), chosen, held, (gone | bereft) - held)

    @classmethod
    def bringing(cls, catalogue: Catalogue, load: Load, pieces: Sequence[Piece]) -> "Hand":
        count = len(load.pieces)
        return cls(catalogue, replace(load, pieces=(*load.pieces, *pieces)), range(count, count + len(pieces)))

    def aimed(self, shift: Sequence[int], reach: int = 0) -> Pieces:
        """Where the pieces come to rest after this shift. Edges within `reach` draw them; 0 places them freely."""
        job, held = self.catalogue.job, Boxes.of(self.pieces)
        hull, step = held.hull(), np.array(shift, dtype=np.int64)
        if reach and self.vehicle.places:
            step = into_place(self.vehicle, held.only([int(held.low[:, 2].argmin())]), step, self.rest, self.room)
        elif reach:
            squared = snapped(hull, step, self.solid, self.room, reach, job.rules.clearance.pieces, step_of(job.units))
            step = self.ground.drawn(self.pieces, step, squared, reach)
        return self.landed(within(hull, step, self.room).tolist())

    def landed(self, shift: Sequence[int]) -> Pieces:
        return self.ground.landed(self.pieces, shift)

    def turn(self) -> None:
        """A quarter turn of the whole block, which keeps its front left corner."""
        hull = Boxes.of(self.pieces).hull()
        (x, y, _), far = hull.low[0].tolist(), int(hull.high[0, 1])
        turned = []
        for piece in self.pieces:
            size, cargo = (piece.size[1], piece.size[0], piece.size[2]), self.catalogue.of(piece)
            if size not in (*cargo.poses, *cargo.nested_poses):
                raise RefusedError(tr("{name} must keep its length along the vehicle.", name=cargo.label))
            turned.append(replace(piece, at=(x + far - piece.end[1], y + piece.at[0] - x, piece.at[2]), size=size))
        self.pieces = tuple(turned)

    def tip(self) -> None:
        """Stands each chosen piece on the next side that it may stand on."""
        held = zip(self.numbers, self.pieces, strict=True)
        tipped = tuple(self._tipped(piece) if number in self.chosen else piece for number, piece in held)
        if tipped == self.pieces:
            name = self.catalogue.of(self.load.pieces[min(self.chosen)]).label
            raise RefusedError(tr("{name} may not stand on another side.", name=name))
        self.pieces = restacked(tipped)

    def preview(self, placed: Pieces) -> Load:
        """The load with the pieces set down, under the numbers that they had."""
        pieces = list(self.load.pieces)
        for number, piece in zip(self.numbers, placed, strict=True):
            pieces[number] = piece
        return replace(self.load, pieces=tuple(pieces))

    def dropped(self, placed: Pieces) -> tuple[Load, frozenset[int]]:
        """The load in a loading order that works, and where the chosen pieces are in it."""
        return in_order(self.catalogue, self.preview(placed), self.numbers, self.chosen)

    def _tipped(self, piece: Piece) -> Piece:
        poses, placed, piece = self.catalogue.of(piece).poses, piece, unnested(self.catalogue, piece)
        heights = list(dict.fromkeys(pose[2] for pose in poses))
        if heights in ([], [piece.size[2]]):
            return placed
        height = heights[(heights.index(piece.size[2]) + 1) % len(heights) if piece.size[2] in heights else 0]
        options = [pose for pose in poses if pose[2] == height]
        return replace(piece, size=max(options, key=lambda pose: pose[0] == piece.size[0] or pose[1] == piece.size[1]))


def _out_of_their_nests(catalogue: Catalogue, pieces: Pieces) -> Pieces:
    """Pieces that sat in one that stays behind have their full height again."""
    sunk = {row for row, piece in enumerate(pieces) if piece.size in catalogue.of(piece).nested_poses}
    tops = {(*piece.at[:2], piece.end[2]) for piece in pieces} if sunk else set()
    freed = {row for row in sunk if pieces[row].at not in tops}
    return (
        restacked([unnested(catalogue, p) if row in freed else p for row, p in enumerate(pieces)]) if freed else pieces
    )


def in_order(
    catalogue: Catalogue, load: Load, moved: Collection[int] = (), chosen: Collection[int] = ()
) -> tuple[Load, frozenset[int]]:
    order = loading_order(catalogue, load, moved)
    marked = set(chosen)
    pieces = tuple(load.pieces[index] for index in order)
    return replace(load, pieces=pieces), frozenset(turn for turn, index in enumerate(order) if index in marked)
