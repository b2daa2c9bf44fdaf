"""The 3D packer for callers who want one load and no more."""

from collections.abc import Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.plan import Load
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.assortment import Assortment
from loadplanner.packing.boxes.grid import Fixed
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.boxes.worth import piece_values
from loadplanner.packing.budget import Budget


def pack_boxes(vehicle: Vehicle, rules: Rules, cargo: Sequence[Cargo], budget: Budget, fixed: Fixed = ()) -> Load:
    """The fullest load found around the `fixed` pieces, higher priorities first. It returns once all is aboard."""
    assortment = Assortment(cargo)
    hold = Hold(vehicle, rules, assortment.kinds, fixed)
    packing = Search(hold, piece_values(assortment.kinds)).result(budget)
    if packing is None:
        return Load(vehicle.id, tuple(piece for piece, _ in fixed))
    return packing.placement().load(rules, assortment.dealers())
