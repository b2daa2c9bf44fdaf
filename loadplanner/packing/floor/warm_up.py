"""Compiles the floor packer's kernels, or loads them from the cache."""

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.fitting import Floors


def warm_up() -> None:
    floors = Floors([compiled(Vehicle("", 2, 1, 1), Rules())], 1)
    for effort, quantity in enumerate((1, 2)):
        footing = floors.footing([Cargo("", None, quantity, ((1, 1, 1),), 0, 1)])
        floors.decide([footing], (0,), effort, Budget.of_steps(1))
