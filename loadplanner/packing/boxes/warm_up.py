"""Compiles the 3D packer's kernels, or loads them from the cache."""

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing import loading_order
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.beam import advance
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.kernel import is_cached


def has_kernels() -> bool:
    """Whether the packer answers at once. Until then a first plan does without it."""
    return is_cached(advance)


def warm_up() -> None:
    hold = Hold(compiled(Vehicle("", 2, 1, 1), Rules()), [Cargo("", None, 2, ((1, 1, 1),), 0, 1)])
    hold.tables(1.0)
    loading_order.warm_up()
    Search(hold, hold.volumes).result(Budget.of_steps(0))
