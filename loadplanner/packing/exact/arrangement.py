"""The geometry that both models share: each box has a pose and a place, and each pair lies apart along some axis.

Lengths are shares of the clear room, so that every big-M is 1. The rules on poses, the door, payload, floor-only
goods and clearance are kept exactly and the others are left out, so every valid load is a solution.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import mip

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.packing.cbc import new_model
from loadplanner.packing.constraints.vehicle import Constraints

AXES = range(3)


@dataclass(frozen=True, eq=False)
class Box:
    """One piece. Its `size` includes the clearance to its neighbours, and is nought while it is not `loaded`."""

    kind: Cargo
    loaded: mip.Var
    poses: dict[Triple, mip.Var]
    at: list[mip.Var]
    size: list[mip.LinExpr]

    def end(self, axis: int) -> mip.LinExpr:
        return self.at[axis] + self.size[axis]


class Arrangement:
    """`pieces` has an entry for each box, equal ones together. `before[a, b, axis]` is 1 if a ends before b starts."""

    def __init__(self, constraints: Constraints, pieces: Sequence[Cargo], all_loaded: bool) -> None:
        self.constraints = constraints
        self.gaps = constraints.gap, constraints.gap, 0
        self.origin = constraints.margin, constraints.margin, 0
        self.room = [side + gap for side, gap in zip(constraints.room, self.gaps, strict=True)]
        self.model = new_model()
        # General cuts cost more than they gain on big-M rows.
        self.model.cuts = 0
        self.boxes = [self._box(kind, all_loaded) for kind in pieces]
        self.before: dict[tuple[Box, Box, int], mip.Var] = {}
        for one, other in combinations(self.boxes, 2):
            self._keep_apart(one, other)
            if one.kind is other.kind:
                # Equal boxes are taken in turn and numbered from the front wall, which rules out their swaps.
                self.model += one.loaded >= other.loaded
                self.model += one.at[0] <= other.at[0] + 1 - other.loaded
        if limit := constraints.payload:
            self.model += mip.xsum(box.kind.weight / limit * box.loaded for box in self.boxes) <= 1

    def start_from(self, pieces: Sequence[Piece]) -> None:
        """Hands CBC a load to improve on."""
        waiting, placed = sorted(pieces, key=lambda piece: piece.at), {}
        for box in self.boxes:
            mine = (each for each in waiting if (each.item, each.pallet) == (box.kind.item, box.kind.pallet))
            if piece := next(mine, None):
                waiting.remove(piece)
                placed[box] = piece
        start = [(box.loaded, float(box in placed)) for box in self.boxes]
        for box in self.boxes:
            start += [(chosen, float(box in placed and placed[box].size == pose)) for pose, chosen in box.poses.items()]
        for (one, other, axis), before in self.before.items():
            both = one in placed and other in placed
            start.append((before, float(both and placed[one].end[axis] + self.gaps[axis] <= placed[other].at[axis])))
        self.model.start = start

    def _box(self, kind: Cargo, all_loaded: bool) -> Box:
        model = self.model
        poses = {pose: model.add_var(var_type=mip.BINARY) for pose in self.constraints.poses(kind)}
        size = [
            mip.xsum((pose[axis] + self.gaps[axis]) / self.room[axis] * chosen for pose, chosen in poses.items())
            for axis in AXES
        ]
        at = [model.add_var(ub=0 if axis == 2 and kind.floor_only else 1) for axis in AXES]
        box = Box(kind, model.add_var(lb=all_loaded, ub=1, var_type=mip.INTEGER), poses, at, size)
        model += mip.xsum(poses.values()) == box.loaded
        for axis in AXES:
            model += box.end(axis) <= box.loaded
        return box

    def _keep_apart(self, one: Box, other: Box) -> None:
        model, ways = self.model, []
        for axis in AXES:
            free = self.room[axis] - 2 * self.gaps[axis]
            if min(pose[axis] for pose in one.poses) + min(pose[axis] for pose in other.poses) > free:
                continue
            orders = [(one, other)] if axis == 0 and one.kind is other.kind else [(one, other), (other, one)]
            for first, second in orders:
                before = self.before[first, second, axis] = model.add_var(var_type=mip.BINARY)
                model += first.end(axis) <= second.at[axis] + 1 - before
            apart = mip.xsum(self.before[first, second, axis] for first, second in orders)
            self._allow_poses(apart, one, other, axis, free)
            ways.append(apart)
        model += mip.xsum(ways) >= one.loaded + other.loaded - 1

    def _allow_poses(self, apart: mip.LinExpr, one: Box, other: Box, axis: int, free: int) -> None:
        """Two boxes follow each other only in poses that are short enough together. The big-M rows barely say so."""
        for longest in {0, *(pose[axis] for pose in one.poses)}:
            shorter = [chosen for pose, chosen in one.poses.items() if pose[axis] < longest]
            fitting = [chosen for pose, chosen in other.poses.items() if pose[axis] + longest <= free]
            if not longest or len(fitting) < len(other.poses):
                self.model += apart <= mip.xsum(shorter) + mip.xsum(fitting)
