"""Compiles the kernels of both stages."""

from loadplanner.model.cargo import Catalogue
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.vehicles import Places, Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.layers.best import fuller_layer
from loadplanner.packing.layers.designs import Brief
from loadplanner.packing.layers.mixed_poses import mixed_designs
from loadplanner.packing.stacks.knapsack import best_stack
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.packing.stacks.restacking import Restacker


def warm_up() -> None:
    warm_up_layers()
    warm_up_stacks()


def warm_up_layers() -> None:
    fuller_layer(49, 28, 8, 3, Budget.of_steps(5))
    list(mixed_designs(Brief(((1, 1, 2), (1, 2, 1)), (2, 2, 2), 4, 2, 1)))


def warm_up_stacks() -> None:
    best_stack([1], [1.0], [False], 1)
    job = Job(items=(Item("", 1, 1, 1),), vehicles=(Vehicle("", 1, 1, 1, places=Places(1, 1)),))
    restacker = Restacker(problem := StackProblem(job, Catalogue(job).handling_units()), 0)
    restacker.settle(restacker.spread(problem.bays, [0]), [0], Budget.of_steps(5))
