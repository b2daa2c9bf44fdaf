"""What is done to the best plan at no cost: fillers take the room that is left, and the loads are tidied."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import pin_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.planning.keep import filled, is_filler, waiting_lines
from loadplanner.planning.tidying import tidied


def leaves_room(job: Job) -> bool:
    """Whether some load is likely to be part empty, so that the search should leave time to finish it."""
    if not job.vehicles or any(item.filler for item in job.items) or job.goal == "cost":
        return bool(job.vehicles)
    room = sum(vehicle.volume * (vehicle.available or 10**6) for vehicle in job.vehicles)
    payload = sum((weight_limit(vehicle) or float("inf")) * (vehicle.available or 1) for vehicle in job.vehicles)
    volume = sum(item.billed_volume * item.quantity for item in job.items)
    return volume < 0.9 * room * max(1, sum(item.weight * item.quantity for item in job.items) / payload)


def fillers_left(job: Job) -> tuple[Lot, ...]:
    reason = tr("a filler takes only the room that is left")
    return tuple(Lot(item.id, item.quantity, reason=reason) for item in job.items if is_filler(item) and item.quantity)


def _free_to_ride(job: Job, plan: Plan) -> list[Item]:
    catalogue, sent = (
        Catalogue(job, plan.pallets),
        (*plan.ltl, *(lot for each in plan.cartons for lot in each.contents)),
    )
    elsewhere = {catalogue.of(lot).customer for lot in sent} if job.rules.one_mode else set()
    return [i for i in waiting_lines(job, plan) if pin_of(job, i) in (None, "vehicle") and i.customer not in elsewhere]


def finished(job: Job, best: Callable[[], Plan], kept: int, budget: Budget) -> Iterator[Plan]:
    """The first `kept` loads are the user's, and nothing in them moves."""
    plan = best()
    stuck = [lot for lot in plan.left if lot.item is None or not is_filler(job.item_by_id[lot.item])]
    if len(stuck) < len(plan.left) and plan.loads:
        start, idle = replace(plan, left=tuple(stuck)), {lot.pallet for lot in stuck}
        fuller = filled(job, start, _free_to_ride(job, start), budget.part(0.6))
        fuller = replace(fuller, pallets=(*fuller.pallets, *(p for p in plan.pallets if p.id in idle)), left=start.left)
        left = fillers_left(replace(job, items=tuple(waiting_lines(job, fuller))))
        yield (plan := replace(fuller, left=(*stuck, *left), quotes=plan.quotes))
    if plan.loads and not budget.over:
        yield tidied(job, plan, budget, kept)
