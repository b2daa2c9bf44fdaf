"""A vehicle with fixed places. Places are numbered row by row from the front wall, each row from the left."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Places, Vehicle
from loadplanner.packing.bounds.capacity import fitting_poses, weight_limit


@dataclass(frozen=True, eq=False)
class Bay:
    vehicle: Vehicle
    rules: Rules

    @cached_property
    def grid(self) -> Places:
        return self.vehicle.places or Places(1, 1)

    @cached_property
    def strips(self) -> int:
        return self.grid.strips

    @cached_property
    def places(self) -> int:
        return self.grid.strips * self.grid.per_strip

    @cached_property
    def room(self) -> int:
        return self.vehicle.height - self.rules.clearance.roof

    @cached_property
    def payload(self) -> int | None:
        return weight_limit(self.vehicle)

    @cached_property
    def sway(self) -> Fraction | None:
        """How far sideways the centre of gravity may lie from the middle."""
        balance = self.rules.balance
        return None if balance is None or balance.width is None else balance.width * self.vehicle.width

    def pose(self, cargo: Cargo) -> Triple | None:
        """The lowest pose that suits every place."""
        along, across = self._usable
        poses = (p for p in fitting_poses(self.vehicle, self.rules, cargo) if p[0] <= along and p[1] <= across)
        # The narrower a pallet stands, the nearer it can be moved to the middle of the vehicle.
        short = 0 if self.sway is None else 1
        return min(poses, key=lambda pose: (pose[2], pose[short]), default=None)

    def leeway(self, place: int, width: int) -> int:
        """How far a stack of that width can move sideways from the middle of its place."""
        start, end = self._lanes[place % self.strips]
        return max(0, (end - start - width) // 2 - 1)

    def anchor(self, place: int) -> tuple[int, int]:
        """The middle of a place's front edge. All in a row start level, as the rule of zones requires."""
        row, strip = divmod(place, self.strips)
        return self._rows[row][0], sum(self._lanes[strip]) // 2

    @cached_property
    def _usable(self) -> tuple[int, int]:
        return min(end - start for start, end in self._rows), min(end - start for start, end in self._lanes)

    @cached_property
    def _rows(self) -> list[tuple[int, int]]:
        return self._spans(self.vehicle.length, self.grid.per_strip)

    @cached_property
    def _lanes(self) -> list[tuple[int, int]]:
        return self._spans(self.vehicle.width, self.strips)

    def _spans(self, extent: int, cells: int) -> list[tuple[int, int]]:
        walls, half_gap = self.rules.clearance.walls, -(-self.rules.clearance.pieces // 2)
        return [
            (
                max(walls, -(-cell * extent // cells) + (half_gap if cell else 0)),
                min(extent - walls, (cell + 1) * extent // cells - (half_gap if cell + 1 < cells else 0)),
            )
            for cell in range(cells)
        ]
