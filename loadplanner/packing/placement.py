"""What every packer hands back: pieces in a vehicle by kind, ready to become a load."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.collector import interned, uncollected
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.constraints.sliding import Ints, slid
from loadplanner.packing.constraints.vehicle import Constraints


@dataclass(frozen=True, eq=False)
class Placement:
    """`corners` has a row of lowest and highest corner for each of `kinds`, in loading order."""

    vehicle: Vehicle
    kinds: Ints
    corners: Ints

    @classmethod
    def of(cls, vehicle: Vehicle, load: Load, rows: dict[tuple[str | None, str | None], int]) -> "Placement":
        """`rows` gives the kind of each order line and pallet."""
        numbers = np.array([rows[piece.item, piece.pallet] for piece in load.pieces], dtype=np.int64)
        return cls(vehicle, numbers, corners_of(load.pieces))

    def load(self, dealers: Sequence[Iterator[Cargo]]) -> Load:
        return Load(self.vehicle.id, pieces_at(self.corners, [next(dealers[kind]) for kind in self.kinds.tolist()]))


def corners_of(pieces: Sequence[Piece]) -> Ints:
    return np.array([piece.at + piece.end for piece in pieces], np.int64).reshape(-1, 6)


@uncollected()
def pieces_at(corners: Ints, goods: Sequence[Cargo]) -> tuple[Piece, ...]:
    starts, sizes = (
        zip(*map(interned, each.T.tolist()), strict=True) for each in (corners[:, :3], corners[:, 3:] - corners[:, :3])
    )
    shared: dict[Triple, Triple] = {}
    rows = zip(goods, starts, sizes, strict=True)
    return tuple(Piece(at, shared.setdefault(size, size), line.item, line.pallet) for line, at, size in rows)


def settled(constraints: Constraints, pieces: Sequence[Piece], goods: Sequence[Cargo]) -> Load | None:
    """These pieces, slid as far as the axles and the balance need; None where that gives no sound load."""
    corners = slid(constraints, corners_of(pieces), goods)
    return (
        None
        if corners is None or not constraints.admits(corners, goods)
        else Load(constraints.vehicle.id, pieces_at(corners, goods))
    )
