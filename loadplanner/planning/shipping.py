"""The default planner: finds which ways of shipping a job has, and hands it to the planner for those."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import pin_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.modes.carriage import fill_sharing_only_whole, plan_vehicles
from loadplanner.planning.modes.day import plan_day


def plan_shipping(job: Job, budget: Budget) -> Iterator[Plan]:
    items = [item for item in job.items if item.quantity]
    pins = {pin_of(job, item) for item in items}
    if job.goal == "fill" and pins & {"ltl", "courier"}:
        return _fill_beside_carriers(job, budget)
    ltl = any(job.customer(item.customer).ltl for item in items)
    courier = bool(job.cartons) and any(item.parcel for item in items)
    whole = job.rules.share_only_whole and job.rules.max_customers != 1 and len({item.customer for item in items}) > 1
    if job.goal == "fill":
        return fill_sharing_only_whole(job, budget) if whole else plan_vehicles(job, budget)
    if pins <= {None, "vehicle"} and not (ltl or courier or whole):
        return plan_vehicles(job, budget)
    if pins <= {None, "courier"} and courier and not (ltl or job.vehicles):
        return plan_courier(job, budget)
    return _with_whole_groups(job, budget)


def _with_whole_groups(job: Job, budget: Budget) -> Iterator[Plan]:
    """While the best plan leaves part of a group behind, plans again without that group."""
    if not any(item.group is not None for item in job.items):
        yield from plan_day(job, budget)
        return
    dropped: set[str | None] = set()
    while True:
        reason = tr("its group goes whole or not at all, and part of it cannot go")
        left = tuple(Lot(item.id, item.quantity, reason=reason) for item in job.items if item.group in dropped)
        rest, broken = replace(job, items=tuple(item for item in job.items if item.group not in dropped)), set()
        for plan in plan_day(rest, budget.part(0.7)):
            if not (broken := _broken_groups(rest, plan)):
                yield replace(plan, left=(*plan.left, *left), bound=None if left else plan.bound)
        if not broken:
            return
        # The others may go whole in the room that the least urgent one frees.
        urgency = {item.group: item.priority for item in sorted(job.items, key=lambda item: item.priority)}
        dropped |= broken if budget.over else {min(broken, key=lambda group: (urgency[group], str(group)))}


def _broken_groups(job: Job, plan: Plan) -> set[str | None]:
    built = Catalogue(job, plan.pallets).built
    left: Counter[str | None] = Counter()
    for lot in plan.left:
        for line in [lot.item] if lot.pallet is None else [piece.item for piece in built[lot.pallet].pieces]:
            left[line] += lot.quantity
    stays = {item.group for item in job.items if left[item.id]}
    return {item.group for item in job.items if item.group in stays and left[item.id] < item.quantity} - {None}


def _fill_beside_carriers(job: Job, budget: Budget) -> Iterator[Plan]:
    """Lines pinned to a carrier go by it, and the rest fills the vehicles."""
    pinned = {item.id for item in job.items if pin_of(job, item) in ("ltl", "courier")}
    customers = {job.item_by_id[line].customer for line in pinned} if job.rules.one_mode else set()
    groups = {job.item_by_id[line].group for line in pinned} - {None}
    pinned |= {item.id for item in job.items if item.customer in customers or item.group in groups}
    carriers = replace(job, goal="cost", vehicles=(), items=tuple(item for item in job.items if item.id in pinned))
    *_, handed = _with_whole_groups(carriers, budget.part(0.3))
    names = {built.id: f"L{row}" for row, built in enumerate(handed.pallets, 1)}
    pallets = tuple(replace(built, id=names[built.id]) for built in handed.pallets)
    ltl, left = (
        tuple(replace(lot, pallet=names.get(lot.pallet or "")) for lot in lots) for lots in (handed.ltl, handed.left)
    )
    for plan in plan_shipping(replace(job, items=tuple(item for item in job.items if item.id not in pinned)), budget):
        # Lines that only follow a pinned one could have been loaded instead.
        bound = None if customers or groups else plan.bound
        yield Plan((*plan.pallets, *pallets), plan.loads, handed.cartons, ltl, (*plan.left, *left), bound=bound)
