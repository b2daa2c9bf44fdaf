"""python-mip on CBC, kept quiet and kept to a time limit."""

import contextlib
import ctypes
import os
import sys
from collections.abc import Iterator

import mip

from loadplanner.packing.budget import Budget

SOLVED = (mip.OptimizationStatus.OPTIMAL, mip.OptimizationStatus.FEASIBLE)
_LEAST_SECONDS = 0.05


def new_model(sense: str = mip.MINIMIZE) -> mip.Model:
    # Named, because python-mip prefers Gurobi where it is installed.
    model = mip.Model(sense=sense, solver_name=mip.CBC)
    model.verbose = 0
    model.threads = 1
    model.max_mip_gap = 0
    return model


def optimise(model: mip.Model, budget: Budget, relax: bool = False) -> mip.OptimizationStatus:
    """CBC cannot be cancelled and may overrun by most of a second, so keep models small and check each answer."""
    with _silence():
        return model.optimize(max_seconds=max(budget.seconds_left, _LEAST_SECONDS), relax=relax)


@contextlib.contextmanager
def _silence() -> Iterator[None]:
    """CBC prints its linear programs whatever `verbose` says."""
    try:
        if sys.stdout:
            sys.stdout.flush()
        saved = os.dup(1)
    except (OSError, ValueError):
        yield
        return
    with open(os.devnull, "wb") as sink:
        os.dup2(sink.fileno(), 1)
    try:
        yield
    finally:
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
        os.dup2(saved, 1)
        os.close(saved)
