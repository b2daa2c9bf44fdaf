"""A plan in a few lines of text."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import consignments
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.routes import unrouted_text
from loadplanner.model.wording import money_text, number_text, volume_text

_MOST_LEFT = 20


def plan_report(job: Job, plan: Plan) -> Iterator[str]:
    if plan.loads:
        counts = Counter(load.vehicle for load in plan.loads)
        yield tr("Vehicles: {list}", list=", ".join(f"{count} × {name}" for name, count in counts.items()))
    if plan.pallets:
        yield tr("Pallets built: {count}", count=number_text(len(plan.pallets)))
    if plan.cartons:
        yield tr("Courier cartons: {count}", count=number_text(len(plan.cartons)))
    if plan.ltl:
        yield tr("Pieces by LTL: {count}", count=number_text(sum(lot.quantity for lot in plan.ltl)))
    for carrier, count in Counter(
        carrier for _, carrier in consignments(Catalogue(job, plan.pallets), plan.ltl)
    ).items():
        if carrier is not None:
            yield tr("Consignments with {carrier}: {count}", carrier=carrier, count=number_text(count))
    yield _result(job, plan)
    if warning := unrouted_text(job, plan):
        yield tr("Warning: {message}", message=warning)
    if any(job.vehicle_by_id[load.vehicle].example_cost for load in plan.loads) and job.goal == "cost":
        yield tr("The presets' prices are examples.")
    for lot in plan.left[:_MOST_LEFT]:
        yield tr(
            "Left: {count} × {goods}: {reason}", count=lot.quantity, goods=lot.item or lot.pallet, reason=lot.reason
        )
    if len(plan.left) > _MOST_LEFT:
        yield tr("More lines left: {count}", count=number_text(len(plan.left) - _MOST_LEFT))


def _result(job: Job, plan: Plan) -> str:
    if job.goal == "fill":
        volume = volume_text(plan.loaded_volume, job.units)
        if plan.optimal:
            return tr("Loaded: {volume}, optimal", volume=volume)
        return tr("Loaded: {volume}", volume=volume)
    cost = money_text(plan.cost or 0)
    if plan.optimal:
        return tr("Cost: {cost}, optimal", cost=cost)
    if plan.bound and not plan.left:
        return tr("Cost: {cost}; no plan costs less than {bound}", cost=cost, bound=money_text(plan.bound))
    return tr("Cost: {cost}", cost=cost)
