"""What pieces in the hand come down on, with the nests, staggered places and grooves that it has."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from loadplanner.editing.nests import nested, seated, takes
from loadplanner.editing.rounds import STANDING, grain_of, hollows, round_landing
from loadplanner.editing.sight import axes_of
from loadplanner.editing.snapping import nearest
from loadplanner.editing.space import FLOOR_AXES, Boxes, landing, shifted
from loadplanner.editing.stacks import restacked
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.rules.geometry import Ints

Pieces = tuple[Piece, ...]


class Ground:
    """`pieces` are those that stay in the vehicle, and `boxes` their corners."""

    def __init__(self, catalogue: Catalogue, pieces: Sequence[Piece], boxes: Boxes, room: Boxes) -> None:
        self._catalogue, self._pieces, self._boxes, self._room = catalogue, pieces, boxes, room
        self._grain = grain_of(catalogue.job.units)

    def landed(self, held: Pieces, shift: Sequence[int]) -> Pieces:
        """`fallen`, and sunk into its like if it comes down squarely on that."""
        foot = _foot(held)
        if foot is not None and (sunk := nested(self._catalogue, held[foot])):
            placed = self.fallen(restacked([*held[:foot], sunk, *held[foot + 1 :]]), shift)
            under = np.flatnonzero(self._boxes.high[:, 2] == placed[foot].at[2]).tolist()
            if seated(self._catalogue, placed[foot], (self._pieces[row] for row in under)) == placed[foot]:
                return placed
        return self.fallen(held, shift)

    def fallen(self, held: Pieces, shift: Sequence[int]) -> Pieces:
        boxes, roof = Boxes.of(held).moved(shift), int(self._room.high[0, 2])
        if any(self._catalogue.of(piece).diameter for piece in held):
            rise = round_landing(boxes, axes_of(self._catalogue, held), self._boxes, self._axes, roof, self._grain)
        else:
            rise = landing(boxes, self._boxes, roof)
        return shifted(held, (shift[0], shift[1], shift[2] + rise))

    def drawn(self, held: Pieces, aimed: Ints, squared: Ints, reach: int) -> Ints:
        """The shift into a nest or a hollow near `aimed`; with none, `squared`, which is snapped to edges."""
        if (foot := _foot(held)) is None:
            return squared
        piece = held[foot]
        found = nearest(self.nests(piece) - piece.at, aimed, np.array(piece.size[:2]) // 2)
        found = self._into_hollow(piece, aimed, squared, reach) if found is None else found
        return squared if found is None else found

    def hollows(self, piece: Piece, around: Boxes | None = None) -> Ints:
        """The lowest corners of the staggered places or the grooves for a cylinder; none for a box."""
        if (axis := self._catalogue.of(piece).axis(piece.size)) is None:
            return np.zeros((0, 3), dtype=np.int64)
        near = True if around is None else around.meets(self._boxes, FLOOR_AXES)[0]
        likes, gap = self._boxes.only((self._axes == axis) & near), self._catalogue.job.rules.clearance.pieces
        return hollows(np.array(piece.size), axis, likes, self._room, gap, self._grain)

    def nests(self, piece: Piece) -> Ints:
        """The lowest corners at which the piece would sit in its like."""
        likes = (
            [each for each in self._pieces if takes(self._catalogue, each, piece)]
            if nested(self._catalogue, piece)
            else []
        )
        tops = {each.at[:2]: each.end[2] for each in sorted(likes, key=lambda each: each.at[2])}
        return np.array([(*place, top) for place, top in tops.items()], dtype=np.int64).reshape(-1, 3)

    @cached_property
    def _axes(self) -> Ints:
        return axes_of(self._catalogue, self._pieces)

    def _into_hollow(self, piece: Piece, aimed: Ints, squared: Ints, reach: int) -> Ints | None:
        """A lying cylinder rolls into the groove under it. A standing one is drawn from nearby."""
        cargo = self._catalogue.of(piece)
        if cargo.diameter is None:
            return None
        axis, around = cargo.axis(piece.size), Boxes.of([piece]).moved(aimed).grown(cargo.diameter)
        steps = self.hollows(piece, around) - piece.at
        if axis == STANDING:
            # Only where it comes down beside the two, and not on a third.
            steps = steps[[self.fallen((piece,), step)[0].at[2] == piece.at[2] + step[2] for step in steps.tolist()]]
            return nearest(steps, aimed, np.full(2, max(reach, cargo.diameter // 4)))
        if self.fallen((piece,), squared.tolist())[0].at[2] == 0:
            return None
        steps[:, axis] = squared[axis]
        return nearest(steps, squared, np.full(2, cargo.diameter * 2 // 3))


def _foot(held: Pieces) -> int | None:
    """Which of the pieces is the lowest, if that is only one."""
    lowest = min(piece.at[2] for piece in held)
    feet = [row for row, piece in enumerate(held) if piece.at[2] == lowest]
    return feet[0] if len(feet) == 1 else None
