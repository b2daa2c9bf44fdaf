"""The sentences that sum up a plan."""

import math
from collections import Counter
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text, percent_text

# A gap wider than this says more about the bound than about the plan, and would be read as money thrown away.
_WIDEST_GAP = Fraction(1, 5)
_SHORT = 28


def quality_text(job: Job, plan: Plan) -> str:
    """Only what is proven."""
    if plan.optimal and job.goal == "fill":
        return tr("Optimal: no plan loads more")
    if plan.optimal:
        return tr("Optimal: no plan costs less")
    gap = _gap(job, plan)
    if gap is None:
        return ""
    if gap > _WIDEST_GAP:
        return tr("Not proven the fullest") if job.goal == "fill" else tr("Not proven the cheapest")
    return _gap_text(job, gap)


def quality_tip(job: Job, plan: Plan) -> str:
    gap = _gap(job, plan)
    if gap is None or plan.optimal:
        return ""
    meaning = tr("This is measured against an ideal that real loads may never reach. A better plan need not exist.")
    return f"{_gap_text(job, gap)}\n{meaning}"


def fleet_text(plan: Plan) -> str:
    used = Counter(load.vehicle for load in plan.loads if load.pieces)
    parts = [f"{count_text(count)} × {name}" for name, count in used.items()]
    if count := len(plan.cartons):
        parts.append(tr("1 carton") if count == 1 else tr("{count} cartons", count=count_text(count)))
    if count := sum(lot.quantity for lot in plan.ltl):
        parts.append(tr("1 piece by LTL") if count == 1 else tr("{count} pieces by LTL", count=count_text(count)))
    # A line may break between the parts, and not within a short one.
    return ", ".join(part.replace(" ", "\N{NO-BREAK SPACE}") if len(part) < _SHORT else part for part in parts)


def has_example_prices(job: Job, plan: Plan) -> bool:
    return any(job.vehicle_by_id[load.vehicle].example_cost for load in plan.loads)


def _gap(job: Job, plan: Plan) -> Fraction | None:
    if not plan.bound or plan.bound < 0 or plan.cost is None:
        return None
    if job.goal == "fill":
        return 1 - plan.loaded_volume / plan.bound
    return None if plan.left else plan.cost / plan.bound - 1


def _gap_text(job: Job, gap: Fraction) -> str:
    """Rounded up, so that "at most" stays true."""
    share = percent_text(Fraction(math.ceil(gap * 1000), 1000), 1)
    if job.goal == "fill":
        return tr("At most {gap} below the best possible", gap=share)
    return tr("At most {gap} above the best possible", gap=share)
