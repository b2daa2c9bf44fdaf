"""Ways to rearrange a load. Each proposes new lowest corners for all pieces; none turns a piece or checks a rule."""

import random
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.geometry import Ints, corners

Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]

_SPOTS = 24


class Moves:
    """A block is a set of pieces whose bounding box cuts no other piece: one box, a stack, a wall or the whole load."""

    def __init__(
        self, vehicle: Vehicle, rules: Rules, pieces: Sequence[Piece], cargo: Sequence[Cargo], rng: random.Random
    ) -> None:
        low, high = corners(pieces)
        self.size = high - low
        self.weights = np.array([float(kind.weight) for kind in cargo])
        self._vehicle, self._clearance, self._rng = vehicle, rules.clearance, rng
        self._carries = np.array([kind.stackable for kind in cargo])
        alike: dict[object, list[int]] = defaultdict(list)
        for index, (piece, kind) in enumerate(zip(pieces, cargo, strict=True)):
            if not piece.locked:
                alike[piece.size, kind.stop].append(index)
                alike[piece.size].append(index)
        self._alike = [members for members in alike.values() if np.ptp(self.weights[members])]

    def propose(self, low: Ints, pull: Floats) -> Ints | None:
        """`pull` is what a step of weight along each axis adds to the objective."""
        kinds = (self._mirror, self._move_slice, self._swap_blocks, self._set_down, self._sort_alike)
        (move,) = self._rng.choices(kinds, (3, 3, 1, 3, 2 if self._alike else 0))
        return move(low, pull)

    def _mirror(self, low: Ints, _pull: Floats) -> Ints:
        block, axis = self._block(low), self._rng.choice((0, 0, 1, 1, 2))
        start, end = low[block, axis], (low + self.size)[block, axis]
        moved = low.copy()
        moved[block, axis] = start.min() + end.max() - end
        return moved

    def _move_slice(self, low: Ints, _pull: Floats) -> Ints | None:
        """Cuts a block into walls, strips or layers, and swaps two of them or moves one to another place in the row."""
        members, axis = np.flatnonzero(self._block(low)), self._rng.choice((0, 0, 1, 2))
        members = members[np.argsort(low[members, axis], kind="stable")]
        starts = low[members, axis]
        reach = np.maximum.accumulate(starts + self.size[members, axis])
        firsts = np.flatnonzero(np.append(True, starts[1:] >= reach[:-1]))
        if len(firsts) < 2:
            return None
        order = list(range(len(firsts)))
        one, other = self._rng.sample(order, 2)
        if self._rng.random() < 0.5:
            order[one], order[other] = other, one
        else:
            order.insert(other, order.pop(one))
        depths = np.diff(starts[firsts], append=reach[-1] + (self._clearance.pieces if axis < 2 else 0))[order]
        shifts = np.empty(len(order), dtype=np.int64)
        shifts[order] = starts[0] + np.cumsum(depths) - depths - starts[firsts][order]
        moved = low.copy()
        moved[members, axis] += np.repeat(shifts, np.diff(firsts, append=len(members)))
        return moved

    def _swap_blocks(self, low: Ints, _pull: Floats) -> Ints | None:
        one, other = self._upper_block(low), self._upper_block(low)
        if (one & other).any():
            return None
        shift = low[other].min(axis=0) - low[one].min(axis=0)
        return low + np.outer(one, shift) - np.outer(other, shift)

    def _set_down(self, low: Ints, pull: Floats) -> Ints | None:
        """Lifts a block off the top and drops it at the best of a few spots beside or upon the other pieces."""
        block = self._upper_block(low)
        if block.all():
            return None
        corner = low[block].min(axis=0)
        extent = (low + self.size)[block].max(axis=0) - corner
        starts, ends = low[~block], (low + self.size)[~block]
        spots = np.array([self._spot(starts, ends, extent) for _ in range(_SPOTS)])
        shared = np.minimum(spots[:, None] + extent[:2], ends[:, :2]) - np.maximum(spots[:, None], starts[:, :2])
        under = (shared > 0).all(axis=2)
        levels = (under * ends[:, 2]).max(axis=1)
        bearing = under & (ends[:, 2] == levels[:, None]) & self._carries[~block]
        borne = (bearing * (shared / extent[:2]).prod(axis=2)).sum(axis=1)
        sound = ((levels == 0) | (borne > 0.75)) & (levels + extent[2] <= self._vehicle.height)
        if not sound.any():
            return None
        places = np.column_stack([spots, levels])[sound]
        return low + np.outer(block, places[np.argmin(places @ pull)] - corner)

    def _spot(self, starts: Ints, ends: Ints, extent: Ints) -> list[int]:
        vehicle, rng, gap, margin = self._vehicle, self._rng, self._clearance.pieces, self._clearance.walls
        neighbour, beside, spot = rng.randrange(len(starts)), rng.choice((0, 0, 1, None)), []
        for axis in (0, 1):
            start, end, own, room = starts[neighbour, axis], ends[neighbour, axis], extent[axis], vehicle.size[axis]
            if vehicle.places:
                cells = (vehicle.places.per_strip, vehicle.places.strips)[axis]
                wanted = -(-rng.randrange(cells) * room // cells)
            else:
                wanted = rng.choice((end + gap, start - gap - own) if axis == beside else (start, end - own))
            spot.append(max(margin, min(wanted, room - margin - own)))
        return spot

    def _sort_alike(self, low: Ints, pull: Floats) -> Ints:
        """Some pieces of one size trade places, so that the heaviest gets the best."""
        members = self._rng.choice(self._alike)
        chosen = np.array(self._rng.sample(members, max(2, round(len(members) ** self._rng.random()))))
        moved = low.copy()
        heaviest, best = np.argsort(-self.weights[chosen], kind="stable"), np.argsort(low[chosen] @ pull, kind="stable")
        moved[chosen[heaviest]] = low[chosen[best]]
        return moved

    def _block(self, low: Ints) -> Mask:
        """The smallest block about two pieces, which along some axes reaches right across the load."""
        high, rng = low + self.size, self._rng
        first = rng.randrange(len(low))
        nearest = np.argsort(np.abs(low - low[first]).sum(axis=1), kind="stable")
        pair = [first, nearest[round(len(low) ** rng.random()) - 1]]
        across = np.array([rng.random() < chance for chance in (0.1, 0.4, 0.6)])
        start = np.where(across, low.min(axis=0), low[pair].min(axis=0))
        return _closed(low, high, start, np.where(across, high.max(axis=0), high[pair].max(axis=0)))

    def _upper_block(self, low: Ints) -> Mask:
        """A piece with all that lies over it, and sometimes its neighbours right across the load."""
        high, index = low + self.size, self._rng.randrange(len(low))
        start, end = low[index].copy(), np.append(high[index, :2], self._vehicle.height)
        if self._rng.random() < 0.3:
            start[1], end[1] = 0, self._vehicle.width
        return _closed(low, high, start, end)


def _closed(low: Ints, high: Ints, start: Ints, end: Ints) -> Mask:
    """The pieces in a box, once it has grown until it cuts none."""
    count = 0
    while True:
        inside: Mask = np.all((low < end) & (high > start), axis=1)
        if inside.sum() == count:
            return inside
        count = inside.sum()
        start, end = np.minimum(start, low[inside].min(axis=0)), np.maximum(end, high[inside].max(axis=0))
