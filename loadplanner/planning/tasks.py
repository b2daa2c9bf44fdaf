"""What the window asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

import importlib
import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Load, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.balance.point import Point
from loadplanner.planning.pallets.reloading import WhatIf
from loadplanner.planning.worker import expect_end_in


def get_ready() -> None:
    """Loads the planners into an idle worker, so that the next plan starts at once."""
    importlib.import_module("loadplanner.planning.solve")


def compile_kernels(job: Job | None = None) -> Iterator[None]:
    """Fills the kernel cache, giving way to the window and to a plan. It yields first if there is work to do."""
    if hasattr(os, "nice"):
        os.nice(10)
    from loadplanner.planning.warm_up import is_compiled, warm_up

    if not is_compiled(job):
        yield
        warm_up(job)


def needs_compiling(job: Job) -> Iterator[None]:
    """Yields once if it does."""
    from loadplanner.planning.warm_up import is_compiled

    if not is_compiled(job):
        yield


def plan_job(job: Job, seconds: float, keep: Plan | None, report: Callable[[Plan], None], **options: Any) -> Plan:
    from loadplanner.planning.solve import solve

    return solve(job, seconds=seconds, keep=keep, on_plan=report, **options)


def compare_fleets(job: Job, seconds: float) -> Iterator[tuple[str, Plan]]:
    """The best plan found with each type of vehicle alone, by its id."""
    from loadplanner.planning.solve import solve

    types, budget = [vehicle for vehicle in job.vehicles if vehicle.available != 0], _budget(job, seconds)
    for row, chosen in enumerate(types):
        vehicles = tuple(each if each is chosen else replace(each, available=0) for each in job.vehicles)
        yield chosen.id, solve(replace(job, vehicles=vehicles), seconds=budget.seconds_left / (len(types) - row))


def what_ifs(job: Job, plan: Plan, seconds: float) -> Iterator[WhatIf]:
    from loadplanner.planning.pallets.postponing import postponement
    from loadplanner.planning.pallets.topping_up import top_up

    budget = _budget(job, seconds)
    return filter(None, (ask(job, plan, budget.part(share)) for ask, share in ((postponement, 0.5), (top_up, 1))))


def find_curves(
    job: Job, pallets: tuple[BuiltPallet, ...], load: Load, slide: bool, seconds: float
) -> Iterator[tuple[Point, ...]]:
    from loadplanner.planning.balance.curve import balance_curves

    return balance_curves(Catalogue(job, pallets), load, Budget.of_seconds(seconds), slide)


def find_spare_room(job: Job, plan: Plan, seconds: float) -> Iterator[tuple[str, int]]:
    from loadplanner.planning.spare_room import what_else_fits

    return what_else_fits(job, plan, _budget(job, seconds))


def _budget(job: Job, seconds: float) -> Budget:
    from loadplanner.planning.warm_up import warm_up

    warm_up(job)
    expect_end_in(seconds)
    return Budget.of_seconds(seconds)
