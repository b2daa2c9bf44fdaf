"""One solve: runs a planner, lets the rules judge what it yields, and keeps the best."""

import os
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice

from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.remainder import Remainder
from loadplanner.model.validation import job_flaws, plan_flaws
from loadplanner.packing.budget import Budget
from loadplanner.planning.finishing import finished, leaves_room
from loadplanner.planning.incumbent import Incumbent
from loadplanner.planning.keep import plan_around, with_rest_left
from loadplanner.planning.plain.plan import plain_plan
from loadplanner.planning.planner import Planner
from loadplanner.planning.published.methods import planner_for
from loadplanner.planning.warm_up import is_compiled, warm_up
from loadplanner.planning.worker import expect_end_in

# More searches than this add little, and wait for each other in Python.
_MOST_THREADS = 8
_FINISH_SHARE = 0.1
# In seconds, and as a share of the time.
_SLOW_HANDOVER, _MOST_KEPT_BACK = 0.5, 0.3


def solve(
    job: Job,
    *,
    seconds: float = 10.0,
    threads: int | None = None,
    seed: int = 0,
    steps: int | None = None,
    method: str | None = None,
    keep: Plan | None = None,
    on_plan: Callable[[Plan], None] | None = None,
    stop: Callable[[], bool] | None = None,
) -> Plan:
    """The best plan found in `seconds`, or until `stop` returns true. `on_plan` sees each better one.

    `steps` replaces the time limit by a count of work, so that one seed on one thread gives one plan.
    All that `keep` ships stays where it is and only the rest is planned; its locked loads take nothing more.
    Its built pallets keep their numbers and their boxes, those on the dock too.
    """
    began = time.perf_counter()
    if flaws := job_flaws(job) + (plan_flaws(job, keep) if keep else []):
        raise InputError(*(flaw.sentence(job) for flaw in flaws))
    planner, stopped = planner_for(method), stop or bool
    rest = Remainder(job, keep or Plan())
    best = Incumbent(job, rest.restored(with_rest_left(rest.job, rest.keep)))
    seconds = max(0.0, seconds - (time.perf_counter() - began))
    if keep is None and (on_plan or stop) and not is_compiled(job):
        stopgap = Incumbent(job, best.plan)
        for plan in _while_compiling(job, planner):
            if stopgap.offer(plan) and on_plan:
                on_plan(stopgap.plan)
            if stopped():
                return stopgap.plan
    warm_up(job)
    if steps is None:
        expect_end_in(seconds)
    threads, seed = threads or min(os.cpu_count() or 1, _MOST_THREADS), seed % 2**31
    budget = Budget.of_seconds(seconds, threads, seed) if steps is None else Budget.of_steps(steps, threads, seed)
    clock, end, kept_back = budget.clock, budget.deadline, 0.0
    budget = replace(budget, stopped=lambda: stopped() or (kept_back > 0 and clock() + kept_back > end))
    finishing = method is None and leaves_room(job)
    searching = budget.part(1 - _FINISH_SHARE) if finishing else budget
    if keep is None:
        plans = planner(job, searching)
    else:
        plans = map(rest.restored, plan_around(planner, rest.keep, rest.job, searching))
    if method is None:
        plans = chain(plans, finished(job, lambda: best.plan, len(keep.loads) if keep else 0, budget))
    for plan in plans:
        offered = time.perf_counter()
        if best.offer(plan) and on_plan:
            on_plan(best.plan)
        # A very large plan takes seconds to make, to check and to hand over, and so will the last one.
        if steps is None and not kept_back and time.perf_counter() - offered > _SLOW_HANDOVER:
            kept_back = min(clock() - (end - seconds), _MOST_KEPT_BACK * seconds)
        if stopped():
            break
    return best.plan


def _while_compiling(job: Job, planner: Planner) -> Iterator[Plan]:
    """A plan that needs no kernel, and then the planner's first, which needs only some."""
    yield plain_plan(job)
    warm_up(job, first_only=True)
    if not any(item.pallet for item in job.items):
        yield from islice(planner(job, Budget.of_seconds(0)), 1)
