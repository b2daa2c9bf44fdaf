"""All that the rules ask of one vehicle's load."""

import math
from collections.abc import Sequence
from enum import Flag, auto
from functools import cached_property

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.quantities import METRE, MM, Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import LINE_STRETCH
from loadplanner.packing.constraints.access import Access, Ints
from loadplanner.packing.constraints.resting import Resting
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.packing.constraints.weight_limits import centre_limits, peak_line_load, weight_limit

_MOST_KEPT = 512


class Feature(Flag):
    """What not every packer knows. A specialist lists those that it does, and declines goods that need any other."""

    FIXED_PLACES = auto()
    FREE_PLACING = auto()
    OBSTACLES = auto()
    KEEPING_APART = auto()
    OPEN_LINES = auto()
    LOAD_ORDER = auto()
    LINE_LOAD = auto()
    CYLINDERS = auto()
    NESTING = auto()
    SETS = auto()


class Constraints:
    """`room` is the inside less the clearances. `gap` lies between pieces, and `margin` along the walls.

    With `at_front`, the load may not be slid away from the front wall.
    """

    def __init__(self, vehicle: Vehicle, rules: Rules, at_front: bool = False) -> None:
        self.vehicle, self.rules, self.at_front = vehicle, rules, at_front
        self.level, self.access, self.line_load = rules.level, Access.of(vehicle, rules), vehicle.line_load
        self.gap, self.margin, places = rules.clearance.pieces, rules.clearance.walls, vehicle.places
        length, width, height = vehicle.room
        self.room = length - 2 * self.margin, width - 2 * self.margin, height - rules.clearance.roof
        self.place = (length // places.per_strip, width // places.strips) if places else (length, width)
        self.door, self.payload = vehicle.limiting_door, weight_limit(vehicle)
        self.support, self.unloading, self.max_customers = rules.support, rules.unloading, rules.max_customers
        self.limits, self.resting, self.sharing = centre_limits(vehicle, rules), Resting(rules), Sharing(rules)

    def features(self, kinds: Sequence[Cargo]) -> Feature:
        """Those that bind these goods."""
        binds = {
            Feature.FIXED_PLACES: self.vehicle.places,
            Feature.FREE_PLACING: not self.vehicle.places,
            Feature.OBSTACLES: self.vehicle.obstacles,
            Feature.KEEPING_APART: self.sharing.binds(kinds),
            Feature.OPEN_LINES: sum(kind.quantity > 1 for kind in kinds if kind.item)
            >= (self.access.open_lines or math.inf),
            Feature.LOAD_ORDER: any(kind.load_order for kind in kinds),
            Feature.LINE_LOAD: self._strains_the_floor(kinds),
            Feature.CYLINDERS: any(kind.diameter for kind in kinds),
            Feature.NESTING: any(kind.nested_poses for kind in kinds),
            Feature.SETS: any(kind.set is not None for kind in kinds),
        }
        return Feature(sum(feature.value for feature, bound in binds.items() if bound))

    def poses(self, kind: Cargo) -> list[Triple]:
        """Those in which one piece goes into the empty vehicle."""
        if self.payload is not None and kind.weight > self.payload:
            return []
        if self.line_load and not any(self._floor_bears(kind, pose) for pose in kind.poses):
            return []
        if kind.classes and self.sharing.binds([kind]):
            return []
        (length, width), height, door = self._floor, self.room[2], self.door
        poses = sorted(kind.poses_in(self.vehicle))
        inside = (pose for pose in poses if pose[0] <= length and pose[1] <= width and pose[2] <= height)
        return [pose for pose in inside if door is None or door.passes(pose)]

    def admits(self, corners: Ints, goods: Sequence[Cargo]) -> bool:
        """Whether a few hundred pieces in loading order keep to the line load, and a crew can get them in."""
        weights = [kind.weight for kind in goods]
        if self.line_load and sum(weights) * METRE > self.line_load * LINE_STRETCH:
            peak = peak_line_load(self.vehicle, corners[:, 0].tolist(), corners[:, 3].tolist(), weights)
            if peak > self.line_load * (1 + 1e-10):
                return False
        return self.access.allows(corners, goods, self.vehicle.width)

    def placing_step(self, sizes: Sequence[Triple]) -> int:
        """At most a millimetre, and a short decimal in whatever unit the sizes were written in."""
        step = math.gcd(*self.vehicle.size, self.gap, self.margin, *(side for size in sizes for side in size))
        while step > MM and step % 10 == 0:
            step //= 10
        return step

    @property
    def headroom(self) -> int:
        """The tallest single piece that goes in."""
        return min(self.room[2], self.door.height) if self.door else self.room[2]

    @cached_property
    def free_volume(self) -> int:
        """The room less its obstacles. Where obstacles overlap, too little is taken off and never too much."""
        inside, boxes = ((self.margin, self.margin, 0), self.room), [(o.at, o.size) for o in self.vehicle.obstacles]
        taken = (_shared(inside, box) - sum(_shared(box, o) for o in boxes[:row]) for row, box in enumerate(boxes))
        return math.prod(max(0, side) for side in self.room) - sum(max(0, each) for each in taken)

    def _strains_the_floor(self, kinds: Sequence[Cargo]) -> bool:
        """Whether full rows of some kind would pass the line load."""
        if not self.line_load or sum(k.weight * k.quantity for k in kinds) * METRE <= self.line_load * LINE_STRETCH:
            return False
        rows = (
            kind.weight * (self.room[1] // y) * min(self.resting.own_layers(kind), self.room[2] // z) * METRE / x
            for kind in kinds
            for x, y, z in kind.poses
        )
        return max(rows, default=0) > self.line_load

    def _floor_bears(self, kind: Cargo, pose: Triple) -> bool:
        """On its longest bearers."""
        return kind.weight * METRE <= (self.line_load or 0) * max(
            LINE_STRETCH, min(pose[0] + LINE_STRETCH, self.vehicle.length)
        )

    @cached_property
    def _floor(self) -> tuple[int, int]:
        """Only a place in the middle is clear of the margins along the walls."""
        places = self.vehicle.places
        cells = (places.per_strip, places.strips) if places else (1, 1)
        length, width = (side - max(0, 3 - count) * self.margin for side, count in zip(self.place, cells, strict=True))
        return length, width


_compiled: dict[tuple[int, int], Constraints] = {}


def compiled(vehicle: Vehicle, rules: Rules) -> Constraints:
    """Remembered by identity, since planners ask for each of many lines and hashing a vehicle is slow."""
    key = id(vehicle), id(rules)
    if (known := _compiled.get(key)) is None:
        if len(_compiled) > _MOST_KEPT:
            _compiled.clear()
        known = _compiled[key] = Constraints(vehicle, rules)
    return known


def _shared(*boxes: tuple[Triple, Triple]) -> int:
    return math.prod(
        max(0, min(at[axis] + size[axis] for at, size in boxes) - max(at[axis] for at, _ in boxes)) for axis in range(3)
    )
