"""The best plan so far. Nothing becomes that without passing the rules."""

import logging
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import priced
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
        self._rank: tuple[object, ...] | None = None

    def offer(self, plan: Plan) -> bool:
        """Whether the plan or its bound is an improvement. Of two equal plans the later, tidier one wins."""
        job, before, first = self.job, self.plan, self._rank is None
        candidate = priced(job, replace(plan, bound=None))
        rank = _rank(job, candidate)
        if self._rank is None or rank <= self._rank:
            violations = self._checker.check(candidate)
            if new := _kinds(violations) - self._tolerated:
                log.error("A planner's plan was dropped: %s", next(v for v in violations if _kinds([v]) & new))
                return False
            self.plan, self._rank = candidate, rank
        if plan.bound is not None:
            tighter = min if job.goal == "fill" else max
            self._bound = plan.bound if self._bound is None else tighter(self._bound, plan.bound)
        self.plan = priced(job, replace(self.plan, bound=self._bound))
        return first or self.plan != before


def _kinds(violations: Iterable[Violation]) -> Counter[tuple[object, ...]]:
    return Counter((each.rule, each.load, each.pallet, each.carton) for each in violations)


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
