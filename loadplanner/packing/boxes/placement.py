"""Boxes in a vehicle by kind, and the load that they become."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import repeat

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.plan import Load
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.grid import Fixed
from loadplanner.packing.loading_order import Ints, in_loading_order, loading_order
from loadplanner.packing.trim import centre_limits, trimmed


@dataclass(frozen=True, eq=False)
class Placement:
    """`corners` has a row of lowest and highest corner for each of `kinds`. The `fixed` pieces come on top."""

    vehicle: Vehicle
    kinds: Ints
    corners: Ints
    fixed: Fixed = ()

    @classmethod
    def of(cls, vehicle: Vehicle, load: Load, kinds: Sequence[Cargo]) -> "Placement":
        """For a load that another packer made of these kinds."""
        rows = {(kind.item, kind.pallet): row for row, kind in enumerate(kinds)}
        numbers = np.array([rows[piece.item, piece.pallet] for piece in load.pieces], dtype=np.int64)
        return cls(vehicle, numbers, np.array([piece.at + piece.end for piece in load.pieces], np.int64).reshape(-1, 6))

    def front_gap(self, rules: Rules, kinds: Sequence[Cargo]) -> int:
        """How far from the front wall the load stands, once it is slid."""
        if not centre_limits(self.vehicle, rules):
            return 0
        return min(piece.at[0] for piece in self.load(rules, list(map(repeat, kinds))).pieces) - rules.clearance.walls

    def load(self, rules: Rules, dealers: Sequence[Iterator[Cargo]]) -> Load:
        """In loading order, and slid as far as the axles and the balance need."""
        order = loading_order(self.corners)
        lines = [next(dealers[kind]) for kind in self.kinds[order].tolist()]
        pieces = [
            line.piece((x, y, z), (end_x - x, end_y - y, end_z - z))
            for line, (x, y, z, end_x, end_y, end_z) in zip(lines, self.corners[order].tolist(), strict=True)
        ]
        if self.fixed:
            return Load(self.vehicle.id, in_loading_order([*(piece for piece, _ in self.fixed), *pieces]))
        slid = trimmed(self.vehicle, rules, pieces, [line.weight for line in lines])
        return Load(self.vehicle.id, slid or tuple(pieces))
