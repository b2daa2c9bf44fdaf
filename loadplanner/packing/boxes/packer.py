"""The 3D packer for callers who want one load and no more."""

from collections.abc import Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.packing.boxes.grid import Fixed
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.kinds import Assortment
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.loading_order import in_loading_order
from loadplanner.packing.worth import piece_values


def pack_boxes(
    constraints: Constraints, cargo: Sequence[Cargo], budget: Budget, fixed: Fixed = (), on_a_pallet: bool = False
) -> Load:
    """The fullest load found around the `fixed` pieces, higher priorities first. It returns once all is aboard."""
    assortment = Assortment(cargo)
    hold = Hold(constraints, assortment.kinds, fixed, on_a_pallet)
    packing = Search(hold, piece_values(assortment.kinds)).result(budget)
    new = packing.placement().load(assortment.dealers()).pieces if packing else ()
    old = tuple(piece for piece, _ in fixed)
    return Load(
        constraints.vehicle.id,
        in_loading_order(old + new) if old and new and not hold.settings[0]["ordered"] else old + new,
    )
