"""The best plan so far. Nothing becomes that without passing the rules."""

import logging
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from loadplanner.model.ranking import Rank, rank_of
from loadplanner.rules.check import Checker
from loadplanner.rules.violation import Violation

log = logging.getLogger("loadplanner.planning.solve")


class Incumbent:
    """`fallback` stands until a plan is offered. What it breaks is the user's own doing, and is let through."""

    def __init__(self, job: Job, fallback: Plan) -> None:
        self.job = job
        self.plan = priced(job, fallback)
        self._checker = Checker(job)
        self._tolerated = _kinds(self._checker.check(self.plan))
        self._bound: Fraction | None = None
        self._rank: Rank | None = None
        self._taken: Plan | None = None

    def offer(self, plan: Plan) -> bool:
        """Whether the plan or its bound is an improvement. Of two equal plans the later, tidier one wins."""
        job, before, first = self.job, self.plan, self._rank is None
        # A plan often comes again with a better bound.
        if (bare := replace(plan, bound=None)) != self._taken:
            candidate = priced(job, bare)
            rank = rank_of(job, candidate)
            if self._rank is None or rank <= self._rank:
                violations = self._checker.check(candidate)
                if new := _kinds(violations) - self._tolerated:
                    log.error("A planner's plan was dropped: %s", next(v for v in violations if _kinds([v]) & new))
                    return False
                self.plan, self._rank, self._taken = candidate, rank, bare
        if plan.bound is not None:
            tighter = min if job.goal == "fill" else max
            self._bound = plan.bound if self._bound is None else tighter(self._bound, plan.bound)
        self.plan = priced(job, replace(self.plan, bound=self._bound))
        return first or self.plan != before


def _kinds(violations: Iterable[Violation]) -> Counter[tuple[object, ...]]:
    return Counter((each.rule, each.load, each.pallet, each.carton) for each in violations)
