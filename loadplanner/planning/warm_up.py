"""Gets the kernels ready before the search clock starts. The very first time, that means compiling them."""

from collections.abc import Callable
from contextlib import nullcontext
from fractions import Fraction

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.cartons import Band, Carton
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.vehicles import Places, Vehicle
from loadplanner.packing import loading_order
from loadplanner.packing.boxes import beam
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.style import Style, ranked_blocks
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons import annealing, flat, greedy, parcels, pricing, shortest_path, splits
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.falling import falling
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.kernel import claimed, is_noted, note_compiled
from loadplanner.packing.layers import best, designs, mixed_poses
from loadplanner.packing.pieces.search import PieceSearch
from loadplanner.packing.pieces.stock import Stock
from loadplanner.packing.stacks import knapsack, problem, restacking

_ROOM = compiled(Vehicle("", 2, 1, 1), Rules())
_DONE: set[Callable[[], None]] = set()


def warm_up(job: Job | None = None, first_only: bool = False) -> None:
    """With no job, all of them. `first_only` stops at those of a first plan of loose goods.

    Processes that do this at the same time share the work: each takes what nobody has claimed, and then waits.
    """
    steps = [step for step in _steps(job) if not first_only or step in (_beam, _blocks)]
    for wait in (False, True):
        for step in steps:
            if step not in _DONE:
                _run(step, wait)


def is_compiled(job: Job | None = None) -> bool:
    return all(is_noted(step.__name__) for step in _steps(job))


def _steps(job: Job | None) -> list[Callable[[], None]]:
    if job is None:
        return [_beam, _blocks, _floors, _pieces, _layers, _stacks, _cartons]
    builds = any(item.pallet for item in job.items)
    boxes = job.vehicles or (builds and job.rules.mixed_pallets) or any(each.length for each in job.cartons)
    needs = {
        _beam: boxes,
        _blocks: boxes,
        _floors: job.vehicles,
        _pieces: job.vehicles and job.goal == "cost",
        _layers: builds,
        _stacks: builds or any(vehicle.places for vehicle in job.vehicles),
        _cartons: job.cartons,
    }
    return [step for step, needed in needs.items() if needed]


def _run(step: Callable[[], None], wait: bool) -> None:
    name = step.__name__
    with nullcontext(True) if is_noted(name) else claimed(name, wait) as free:
        if free:
            step()
            note_compiled(name)
            _DONE.add(step)


def _cubes(count: int) -> list[Cargo]:
    return [Cargo("", None, count, ((1, 1, 1),), 0, 1)]


def _beam() -> None:
    beam.compile_advance(Hold(_ROOM, _cubes(2)))


def _blocks() -> None:
    hold = Hold(_ROOM, _cubes(2))
    tables = hold.tables(1.0)
    beam.BeamSearch(hold).begin(tables, ranked_blocks(hold, tables, Style(), hold.volumes), 1)
    loading_order.warm_up()
    falling(_ROOM, np.zeros((1, 6), dtype=np.int64))


def _floors() -> None:
    floors = Floors([_ROOM], 1)
    for effort in (0, 1):
        floors.decide([floors.footing(_cubes(effort + 1))], (0,), effort, Budget.of_steps(1))


def _pieces() -> None:
    stock = Stock([_ROOM], _cubes(1), np.zeros((1, 1)))
    PieceSearch(stock, np.ones(1, np.int64), [(0, 0.0, None)], 0).run(Budget.of_steps(9))


def _layers() -> None:
    best.fuller_layer(49, 28, 8, 3, Budget.of_steps(5))
    list(mixed_poses.mixed_designs(designs.Brief(((1, 1, 2), (1, 2, 1)), (2, 2, 2), 4, 2, 1)))


def _stacks() -> None:
    knapsack.best_stack([1], [1.0], [False], 1)
    stacks = problem.StackProblem(Job(vehicles=(Vehicle("", 1, 1, 1, places=Places(1, 1)),)), _cubes(1))
    restacker = restacking.Restacker(stacks, 0)
    restacker.settle(restacker.spread(stacks.bays, [0]), [0], Budget.of_steps(5))


def _cartons() -> None:
    item = Item("piece", weight=1, volume=1, quantity=3, parcel=True)
    goods = parcels.parcels_of(Job(items=(item,), cartons=(Carton("box", 2, (Band(2, Fraction(1)),)),)), [item])
    packing = greedy.first_packing(goods)
    annealing.Annealer(goods, 0).cooled(packing, 1, 0.01, Budget.of_steps(1))
    pricing.Pricer(goods).offers(np.full(1, 1000.0), np.full(1, 3, np.int64), 0.0, np.random.default_rng(0))
    splits.compiled_split(goods)
    shortest_path.Sequence.of(flat.FlatTables(goods), packing)
