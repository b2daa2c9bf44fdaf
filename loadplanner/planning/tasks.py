"""What the window asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

import importlib
import os
from collections.abc import Callable

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan


def get_ready() -> None:
    """Loads the planners into an idle worker, so that the next plan starts at once."""
    importlib.import_module("loadplanner.planning.solve")


def compile_kernels() -> None:
    """Fills the kernel cache, giving way to the window and to a plan that is being made."""
    if hasattr(os, "nice"):
        os.nice(10)
    from loadplanner.planning.warm_up import warm_up

    warm_up()


def plan_job(job: Job, seconds: float, keep: Plan | None, report: Callable[[Plan], None]) -> Plan:
    from loadplanner.planning.solve import solve

    return solve(job, seconds=seconds, keep=keep, on_plan=report)
