"""Packs the same goods afresh. An interlocked load has few walls and blocks to move, and a part load packs tidier."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Balance
from loadplanner.model.plan import Load
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.planning.vehicles.goods import cargo_in

# The fills that the goods are asked to reach under a lowered roof, and the balance windows that they are given.
_FILLS = (Fraction(6, 10), Fraction(3, 4), Fraction(85, 100))
_WINDOWS = (Fraction(4, 100), Fraction(1, 100))


def repacked(catalogue: Catalogue, load: Load, budget: Budget) -> Iterator[Load]:
    """Loads of all the same pieces, under a lower roof or within a narrow balance window. The rules judge them."""
    vehicle, rules = catalogue.job.vehicle_by_id[load.vehicle], catalogue.job.rules
    cargo = cargo_in(catalogue, [load])
    tallest = max(min(pose[2] for pose in kind.poses) for kind in cargo) + rules.clearance.roof
    step = compiled(vehicle, rules).placing_step([kind.poses[0] for kind in cargo])
    roofs = {max(tallest, load.volume // (fill * vehicle.length * vehicle.width * step) * step) for fill in _FILLS}
    tries = [(roof, rules) for roof in sorted(roofs, reverse=True) if roof < vehicle.height]
    tries += [(vehicle.height, replace(rules, balance=Balance(window, window))) for window in _WINDOWS]
    for row, (roof, narrowed) in enumerate(tries):
        if budget.over:
            return
        packed = pack_boxes(
            compiled(replace(vehicle, height=roof), narrowed), cargo, budget.part(1 / (len(tries) - row))
        )
        if len(packed.pieces) == len(load.pieces):
            yield replace(load, pieces=packed.pieces)
