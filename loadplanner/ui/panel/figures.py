"""The sentences that sum up a plan."""

import math
from collections import Counter
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text, percent_text


def quality_text(job: Job, plan: Plan) -> str:
    """Only what is proven. The gap is rounded up, so that "at most" stays true."""
    if plan.optimal and job.goal == "fill":
        return tr("Optimal: no plan loads more")
    if plan.optimal:
        return tr("Optimal: no plan costs less")
    if not plan.bound or plan.bound < 0 or plan.cost is None:
        return ""
    if job.goal == "fill":
        return tr("At most {gap} below the best possible", gap=_rounded_up(1 - plan.loaded_volume / plan.bound))
    if plan.left:
        return ""
    return tr("At most {gap} above the best possible", gap=_rounded_up(plan.cost / plan.bound - 1))


def fleet_text(plan: Plan) -> str:
    used = Counter(load.vehicle for load in plan.loads if load.pieces)
    parts = [f"{count_text(count)} × {name}" for name, count in used.items()]
    if count := len(plan.cartons):
        parts.append(tr("1 carton") if count == 1 else tr("{count} cartons", count=count_text(count)))
    if count := sum(lot.quantity for lot in plan.ltl):
        parts.append(tr("1 piece by LTL") if count == 1 else tr("{count} pieces by LTL", count=count_text(count)))
    # A line may break between the parts, and not within one.
    return ", ".join(part.replace(" ", "\N{NO-BREAK SPACE}") for part in parts)


def has_example_prices(job: Job, plan: Plan) -> bool:
    return any(job.vehicle_by_id[load.vehicle].example_cost for load in plan.loads)


def _rounded_up(share: Fraction) -> str:
    return percent_text(Fraction(math.ceil(share * 1000), 1000), 1)
