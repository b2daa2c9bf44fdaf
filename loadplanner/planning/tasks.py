"""What the window asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

import importlib
import os
from collections.abc import Callable, Iterator
from typing import Any

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.worker import expect_end_in


def get_ready() -> None:
    """Loads the planners into an idle worker, so that the next plan starts at once."""
    importlib.import_module("loadplanner.planning.solve")


def compile_kernels() -> Iterator[None]:
    """Fills the kernel cache, giving way to the window and to a plan. It yields first if there is work to do."""
    if hasattr(os, "nice"):
        os.nice(10)
    from loadplanner.planning.warm_up import is_compiled, warm_up

    if not is_compiled(None):
        yield
        warm_up()


def plan_job(job: Job, seconds: float, keep: Plan | None, report: Callable[[Plan], None], **options: Any) -> Plan:
    from loadplanner.planning.solve import solve

    return solve(job, seconds=seconds, keep=keep, on_plan=report, **options)


def compare_fleets(job: Job, seconds: float) -> Iterator[tuple[str, Plan]]:
    from loadplanner.planning.vehicles.compare import single_type_fleets

    return single_type_fleets(job, _budget(job, seconds))


def find_spare_room(job: Job, plan: Plan, seconds: float) -> Iterator[tuple[str, int]]:
    from loadplanner.planning.spare_room import what_else_fits

    return what_else_fits(job, plan, _budget(job, seconds))


def _budget(job: Job, seconds: float) -> Budget:
    from loadplanner.planning.warm_up import warm_up

    warm_up(job)
    expect_end_in(seconds)
    return Budget.of_seconds(seconds)
