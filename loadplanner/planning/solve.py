"""One solve: runs a planner, lets the rules judge what it yields, and keeps the best."""

import logging
import os
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import priced
from loadplanner.model.validation import job_flaws
from loadplanner.packing.budget import Budget
from loadplanner.planning.methods import planner_for
from loadplanner.rules.check import Checker

log = logging.getLogger(__name__)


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
    """
    if flaws := job_flaws(job):
        raise InputError(*(flaw.sentence(job) for flaw in flaws))
    planner = planner_for(job, method, keep)
    threads = threads or os.cpu_count() or 1
    budget = (
        Budget(time.monotonic() + seconds, threads, seed) if steps is None else Budget.of_steps(steps, threads, seed)
    )
    best = _Best(job, keep)
    for plan in planner(job, replace(budget, stopped=stop or bool)):
        if best.offer(plan) and on_plan and best.plan:
            on_plan(best.plan)
        if stop and stop():
            break
    return best.plan or _nothing_shipped(job)


class _Best:
    def __init__(self, job: Job, keep: Plan | None) -> None:
        self.job = job
        self.plan: Plan | None = None
        self._checker = Checker(job)
        self._bound: Fraction | None = None
        self._rank: tuple[object, ...] = ()

    def offer(self, plan: Plan) -> bool:
        """Whether the plan or its bound is an improvement. Of two equal plans the later, tidier one wins."""
        job, before = self.job, self.plan
        candidate = priced(job, replace(plan, bound=None))
        rank = _rank(job, candidate)
        if before is None or rank <= self._rank:
            if violations := self._checker.check(candidate):
                log.error("A planner's plan was dropped: %s", violations[0])
                return False
            self.plan, self._rank = candidate, rank
        if plan.bound is not None:
            tighter = min if job.goal == "fill" else max
            self._bound = plan.bound if self._bound is None else tighter(self._bound, plan.bound)
        self.plan = priced(job, replace(self.plan or candidate, bound=self._bound))
        return self.plan != before


def _rank(job: Job, plan: Plan) -> tuple[object, ...]:
    """Lower is better: the volume left behind, from the highest priority down, and then the cost."""
    catalogue = Catalogue(job, plan.pallets)
    left: Counter[int] = Counter()
    for lot in plan.left:
        boxes = [lot] if lot.pallet is None else [Lot(piece.item) for piece in catalogue.built[lot.pallet].pieces]
        for box in boxes:
            cargo = catalogue.of(box)
            left[cargo.priority] += (cargo.volume or cargo.billed_volume) * box.quantity
    priorities = sorted({item.priority for item in job.items}, reverse=True)
    return *(left[priority] for priority in priorities), plan.cost


def _nothing_shipped(job: Job) -> Plan:
    reason = tr("no valid way to ship it was found")
    return priced(
        job, Plan(left=tuple(Lot(item.id, item.quantity, reason=reason) for item in job.items if item.quantity))
    )
