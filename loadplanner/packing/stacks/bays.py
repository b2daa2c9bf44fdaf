"""A vehicle with fixed places. Places are numbered row by row from the front wall, each row from the left."""

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Places
from loadplanner.packing.constraints.vehicle import Constraints


class Bay:
    """`sways` says that the centre of gravity must lie near the middle of the width."""

    def __init__(self, constraints: Constraints) -> None:
        self.constraints, self.vehicle, self.payload = constraints, constraints.vehicle, constraints.payload
        self.grid = grid = self.vehicle.places or Places(1, 1)
        self.strips, self.places, self.room = grid.strips, grid.strips * grid.per_strip, constraints.room[2]
        self.sways = any(limit.axis == 1 for limit in constraints.limits)
        self._rows = self._spans(self.vehicle.length, grid.per_strip)
        self._lanes = self._spans(self.vehicle.width, grid.strips)

    def pose(self, cargo: Cargo) -> Triple | None:
        """The lowest pose that suits every place."""
        along, across = (min(end - start for start, end in spans) for spans in (self._rows, self._lanes))
        poses = (p for p in self.constraints.poses(cargo) if p[0] <= along and p[1] <= across)
        # The narrower a pallet stands, the nearer it can be moved to the middle of the vehicle.
        short = int(self.sways)
        return min(poses, key=lambda pose: (pose[2], pose[short]), default=None)

    def room_at(self, place: int) -> int:
        """In the last row there is no room to lift a pallet past the door header."""
        header = self.constraints.access.header
        return min(self.room, header) if header and place >= self.places - self.strips else self.room

    def leeway(self, place: int, width: int) -> int:
        """How far a stack of that width can move sideways from the middle of its place."""
        start, end = self._lanes[place % self.strips]
        return max(0, (end - start - width) // 2 - 1)

    def place_at(self, x: int, y: int) -> int:
        return x * self.grid.per_strip // self.vehicle.length * self.strips + y * self.strips // self.vehicle.width

    def anchor(self, place: int) -> tuple[int, int]:
        """The middle of a place's front edge. All in a row start level, as the rule of zones requires."""
        row, strip = divmod(place, self.strips)
        return self._rows[row][0], sum(self._lanes[strip]) // 2

    def _spans(self, extent: int, cells: int) -> list[tuple[int, int]]:
        walls, half_gap = self.constraints.margin, -(-self.constraints.gap // 2)
        return [
            (
                max(walls, -(-cell * extent // cells) + (half_gap if cell else 0)),
                min(extent - walls, (cell + 1) * extent // cells - (half_gap if cell + 1 < cells else 0)),
            )
            for cell in range(cells)
        ]
