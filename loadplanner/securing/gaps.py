"""How far each piece of a load can move before a wall or another piece stops it."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.blocks import Block, blocks_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.quantities import CM, KG
from loadplanner.rules.geometry import Ints, crossing_pairs
from loadplanner.securing.forces import Way

Flags = NDArray[np.bool_]

# The CTU Code lets the gaps in one direction add up to this.
PLAY = 15 * CM
# The gap to a wall that is not there.
OPEN = 10**15
_MOST_PIECES = 3000
# Pieces that meet by less than twice this slip past each other.
_GRAZE = CM


class Direction(NamedTuple):
    axis: int
    sign: int
    way: Way


FORWARD, REARWARD = Direction(0, -1, "forward"), Direction(0, 1, "rearward")
LEFT, RIGHT = Direction(1, -1, "sideways"), Direction(1, 1, "sideways")
DIRECTIONS = (FORWARD, REARWARD, LEFT, RIGHT)


class Bodies:
    """What moves as one: each piece, or each block of equal pieces in a very large load.

    The vehicle's obstacles follow them in the arrays, and are never `movable`.
    """

    def __init__(self, catalogue: Catalogue, load: Load) -> None:
        self.vehicle = catalogue.job.vehicle_by_id[load.vehicle]
        if len(load.pieces) > _MOST_PIECES:
            blocks = blocks_of((piece.at, piece.size, piece.item or (piece.pallet,)) for piece in load.pieces)
        else:
            blocks = [Block(piece.at, piece.size, [index]) for index, piece in enumerate(load.pieces)]
        self.members = [block.members for block in blocks]
        self.cargo = [catalogue.of(load.pieces[members[0]]) for members in self.members]
        fixed = self.vehicle.obstacles
        boxes = [block.at + block.size for block in blocks] + [each.at + each.size for each in fixed]
        both = np.array(boxes, dtype=np.int64).reshape(-1, 6)
        self.low, self.size, self.high = both[:, :3], both[:, 3:], both[:, :3] + both[:, 3:]
        self.movable = np.arange(len(both)) < len(blocks)
        masses = [cargo.weight * len(members) / KG for cargo, members in zip(self.cargo, self.members, strict=True)]
        self.mass = np.array(masses + [0.0] * len(fixed))

    def pieces(self, bodies: Ints | list[int]) -> tuple[int, ...]:
        return tuple(sorted(index for body in bodies for index in self.members[body]))

    def aboard(self, stop: int) -> Flags:
        """What is in the vehicle on the way to that stop."""
        return np.array([cargo.stop >= stop for cargo in self.cargo] + [True] * len(self.vehicle.obstacles), dtype=bool)

    @cached_property
    def in_line(self) -> list[tuple[Ints, Ints, Ints]]:
        """For x and for y, the pairs that would meet along it: the lower, the higher and the gap between."""
        margin = np.minimum(_GRAZE, self.size // 4)
        middle, pairs = self.low + self.high, []
        for axis in (0, 1):
            one, other = crossing_pairs(self.low + margin, self.high - margin, (1 - axis, 2))
            rising = middle[one, axis] <= middle[other, axis]
            lower, higher = np.where(rising, one, other), np.where(rising, other, one)
            # Staggered cylinders reach into each other's boxes.
            pairs.append((lower, higher, np.maximum(self.low[higher, axis] - self.high[lower, axis], 0)))
        return pairs


class Gaps:
    """In one direction: `gap` is the room before each body, and `travel` how far it can go, pushing others along."""

    def __init__(self, bodies: Bodies, direction: Direction, aboard: Flags) -> None:
        axis, vehicle = direction.axis, bodies.vehicle
        lower, higher, between = bodies.in_line[axis]
        both = aboard[lower] & aboard[higher]
        behind, ahead = (lower[both], higher[both]) if direction.sign > 0 else (higher[both], lower[both])
        wall = np.maximum(vehicle.size[axis] - bodies.high[:, axis] if direction.sign > 0 else bodies.low[:, axis], 0)
        # A curtain holds nothing, and above an open top there is no wall.
        unwalled = (bodies.low[:, 2] >= vehicle.height) | (axis == 1 and vehicle.side_door)
        self._wall = np.where(bodies.movable, np.where(unwalled, OPEN, wall), 0)
        self.gap = self._wall.copy()
        np.minimum.at(self.gap, behind, between[both])
        near = between[both] <= PLAY
        self._near = behind[near], ahead[near], between[both][near]
        self._goods = aboard & bodies.movable

    @cached_property
    def unblocked(self) -> Flags:
        """The bodies that can travel further than the play that is allowed."""
        return self._goods & (self._travel(self._wall) > PLAY)

    @property
    def free(self) -> Flags:
        """The bodies with more than that play right before them."""
        return self._goods & (self.gap > PLAY)

    @cached_property
    def small_gaps(self) -> Ints:
        """What the small gaps before each body add up to, once the large ones are filled or blocked."""
        return np.where(self._goods, self._travel(np.where(self.gap > PLAY, 0, self._wall)), 0)

    def _travel(self, start: Ints) -> Ints:
        """Shortest paths to a wall, by Bellman and Ford."""
        behind, ahead, between = self._near
        travel = start.copy()
        while (shorter := (through := travel[ahead] + between) < travel[behind]).any():
            np.minimum.at(travel, behind[shorter], through[shorter])
        return travel
