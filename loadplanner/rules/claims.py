"""What a plan says of its own cost and quality is true."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.wording import money_text
from loadplanner.rules.violation import Violation

# Files round money to the cent, and may round a volume.
_CENT = Fraction(1, 100)
_VOLUME_ROUNDING = Fraction(1, 10**5)


def claims(job: Job, plan: Plan) -> Iterator[Violation]:
    cost = plan_cost(job, plan)
    if plan.cost is None:
        yield Violation("cost", tr("The plan states no cost, but adds up to {cost}.", cost=money_text(cost)))
    elif abs(plan.cost - cost) > _CENT:
        figures = {"stated": money_text(plan.cost), "cost": money_text(cost)}
        yield Violation("cost", tr("The plan states a cost of {stated}, but adds up to {cost}.", **figures))
    if plan.bound is None or (job.goal == "cost" and plan.left):
        return
    if job.goal == "fill":
        loaded = plan.loaded_volume
        gap, slack = plan.bound - loaded, loaded * _VOLUME_ROUNDING
    else:
        gap, slack = cost - plan.bound, _CENT
    if gap < -slack:
        yield Violation("bound", tr("The plan is better than what it states as the best possible."))
    elif plan.optimal and gap > slack:
        yield Violation("bound", tr("The plan is called optimal but does not meet its bound."))
