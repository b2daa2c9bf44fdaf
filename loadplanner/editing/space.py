"""Geometry of pieces on the move. Corners are integer arrays of shape (n, 3), as in `rules.geometry`."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from loadplanner.model.job import Clearance
from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.geometry import Ints, corners

Flags = NDArray[np.bool_]
FLOOR_AXES = (0, 1)
ALL_AXES = (0, 1, 2)
_ROWS_AT_ONCE = 256


class Boxes(NamedTuple):
    low: Ints
    high: Ints

    @classmethod
    def of(cls, pieces: Sequence[Piece]) -> "Boxes":
        return cls(*corners(pieces))

    def only(self, rows: Flags | Ints | list[int]) -> "Boxes":
        return Boxes(self.low[rows], self.high[rows])

    def moved(self, shift: ArrayLike) -> "Boxes":
        return Boxes(self.low + np.asarray(shift), self.high + np.asarray(shift))

    def grown(self, margin: ArrayLike) -> "Boxes":
        return Boxes(self.low - np.asarray(margin), self.high + np.asarray(margin))

    def joined(self, other: "Boxes") -> "Boxes":
        return Boxes(np.vstack([self.low, other.low]), np.vstack([self.high, other.high]))

    def hull(self) -> "Boxes":
        return Boxes(self.low.min(axis=0, keepdims=True), self.high.max(axis=0, keepdims=True))

    def meets(self, other: "Boxes", axes: Iterable[int] = ALL_AXES) -> Flags:
        """A table of these boxes by the others: whether the two overlap on all of `axes`."""
        table = np.ones((len(self.low), len(other.low)), dtype=bool)
        for axis in axes:
            table &= self.low[:, axis, None] < other.high[:, axis]
            table &= other.low[:, axis] < self.high[:, axis, None]
        return table

    def pairs(self, other: "Boxes", axes: Sequence[int] = ALL_AXES) -> tuple[Ints, Ints]:
        """The rows of these boxes and of the others that overlap on all of `axes`."""
        if not len(self.low):
            return np.zeros(0, np.int64), np.zeros(0, np.int64)
        if len(self.low) > _ROWS_AT_ONCE:
            batches = np.array_split(
                np.argsort(self.low[:, axes[0]], kind="stable"), len(self.low) // _ROWS_AT_ONCE + 1
            )
            found = [self.only(rows).pairs(other, axes) for rows in batches]
            own = [rows[pair[0]] for rows, pair in zip(batches, found, strict=True)]
            return np.concatenate(own), np.concatenate([pair[1] for pair in found])
        near = np.flatnonzero(self.hull().meets(other, axes)[0])
        mine, theirs = np.nonzero(self.meets(other.only(near), axes))
        return mine, near[theirs]


def obstacles_of(vehicle: Vehicle) -> Boxes:
    return Boxes.of([Piece(obstacle.at, obstacle.size) for obstacle in vehicle.obstacles])


def room_of(vehicle: Vehicle, clearance: Clearance) -> Boxes:
    """The one box that pieces may take up."""
    walls = clearance.walls
    far = vehicle.length - walls, vehicle.width - walls, vehicle.usable_height - clearance.roof
    return Boxes(np.array([[walls, walls, 0]]), np.array([far]))


def shifted(pieces: Iterable[Piece], shift: Sequence[int] | Ints) -> tuple[Piece, ...]:
    x, y, z = (int(step) for step in shift)
    stays = not (x or y or z)
    # Spelt out, since `replace` is too slow for a whole load in the hand.
    return tuple(
        Piece(
            (p.at[0] + x, p.at[1] + y, p.at[2] + z),
            p.size,
            p.item,
            p.pallet,
            p.locked,
            p.loaded and stays,
            extra=p.extra,
        )
        for p in pieces
    )


def landing(held: Boxes, others: Boxes, roof: int) -> int:
    """How far rigid `held` rises (or, if negative, falls) to come to rest.

    It falls if it hangs free and climbs onto what it runs into. With no room up there it takes a gap lower down,
    and failing that stays in the way, for the rules to flag.
    """
    mine, theirs = held.pairs(others, FLOOR_AXES)
    onto, under = others.high[theirs, 2] - held.low[mine, 2], others.low[theirs, 2] - held.high[mine, 2]
    return come_to_rest(held, onto, under, roof)


def come_to_rest(held: Boxes, onto: Ints, under: Ints, roof: int) -> int:
    """`landing`, where a rise between each pair of `under` and `onto` would cut into another piece."""
    floor = -int(held.low[:, 2].min())
    levels = np.unique(np.append(onto[onto > floor], floor))
    fallen = int(levels[levels <= max(0, floor)].max())
    free = levels[~((under < levels[:, None]) & (levels[:, None] < onto)).any(axis=1)]
    free = free[free + held.high[:, 2].max() <= roof]
    hangs_free = not ((under < 0) & (onto > 0)).any()
    if not len(free) or (hangs_free and fallen in free):
        return fallen
    higher = free[free > 0]
    return int(higher[0] if len(higher) else free[-1])


def travel(held: Boxes, others: Boxes, room: Boxes, axis: int, way: int, gap: int) -> int:
    """How far `held` can slide along an axis, towards 0 (`way` -1) or away from it (1), before it meets something."""
    across = 1 - axis
    margin = [gap * (side == across) for side in ALL_AXES]
    mine, theirs = held.grown(margin).pairs(others, (across, 2))
    if way < 0:
        ahead = held.low[mine, axis] - others.high[theirs, axis]
        wall = held.low[:, axis].min() - room.low[0, axis]
    else:
        ahead = others.low[theirs, axis] - held.high[mine, axis]
        wall = room.high[0, axis] - held.high[:, axis].max()
    return max(0, int((ahead[ahead >= 0] - gap).min(initial=wall)))
