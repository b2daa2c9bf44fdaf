"""python-mip on CBC, kept quiet and kept to a time limit."""

import time

import mip
from mip.cbc import cbclib

from loadplanner.packing.budget import Budget
from loadplanner.packing.silence import silenced

SOLVED = (mip.OptimizationStatus.OPTIMAL, mip.OptimizationStatus.FEASIBLE)
IMPOSSIBLE = (mip.OptimizationStatus.INFEASIBLE, mip.OptimizationStatus.INT_INFEASIBLE)
_LEAST_SECONDS = 0.05
# CBC may give up a little before its time is out.
_TIMED_OUT_SHARE = 0.95

# cffi looks a function up on first use, under a lock. python-mip's finalisers call these two, and the garbage
# collector may run one in the middle of another look-up, which would then wait for itself for good.
_FINALISERS = (cbclib.Cbc_deleteModel, getattr(cbclib, "Osi_deleteSolver", None))


def new_model(sense: str = mip.MINIMIZE) -> mip.Model:
    # Named, because python-mip prefers Gurobi where it is installed.
    model = mip.Model(sense=sense, solver_name=mip.CBC)
    model.verbose = 0
    model.threads = 1
    model.max_mip_gap = 0
    return model


def optimise(model: mip.Model, budget: Budget, relax: bool = False) -> mip.OptimizationStatus:
    """OPTIMAL and IMPOSSIBLE are proofs. CBC also says them when its time runs out, and then they are taken back.

    CBC cannot be cancelled and may overrun by most of a second, so keep models small and check each answer.
    """
    seconds = max(budget.seconds_left, _LEAST_SECONDS)
    # Parts of CBC count the processor time of all threads, which may pass faster than the wall clock.
    began = {clock: clock() for clock in (time.perf_counter, time.process_time)}
    with silenced():
        status = model.optimize(max_seconds=seconds, relax=relax)
    if max(clock() - start for clock, start in began.items()) < seconds * _TIMED_OUT_SHARE:
        return status
    if status in IMPOSSIBLE:
        return mip.OptimizationStatus.NO_SOLUTION_FOUND
    # A linear program that ran out of time has a status of its own.
    return mip.OptimizationStatus.FEASIBLE if status == mip.OptimizationStatus.OPTIMAL and not relax else status
