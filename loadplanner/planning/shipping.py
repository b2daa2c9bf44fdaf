"""The default planner: finds which ways of shipping a job has, and hands it to the planner for those."""

import functools
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import has_ltl
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.modes import pin_of
from loadplanner.model.naming import with_pallet_names
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.finishing import fillers_left
from loadplanner.planning.keep import is_filler
from loadplanner.planning.modes.carriage import fill_sharing_only_whole, plan_vehicles
from loadplanner.planning.modes.day import plan_day, shares_only_whole

_PART_STAYS = translatable("its group goes whole or not at all, and part of it cannot go")


def plan_shipping(job: Job, budget: Budget) -> Iterator[Plan]:
    if fillers := fillers_left(job):
        plans = plan_shipping(replace(job, items=tuple(item for item in job.items if not is_filler(item))), budget)
        # Fillers add no cost, but they do add volume.
        return (replace(p, left=(*p.left, *fillers), bound=p.bound if job.goal == "cost" else None) for p in plans)
    items = [item for item in job.items if item.quantity]
    pins = {pin_of(job, item) for item in items}
    if job.goal == "fill" and pins & {"ltl", "courier"}:
        return _fill_beside_carriers(job, budget)
    ltl = any(has_ltl(job, name) for name in {item.customer for item in items})
    courier = bool(job.cartons) and any(item.parcel for item in items)
    whole = shares_only_whole(job)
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
        reason = tr(_PART_STAYS)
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


def _left_of(job: Job, plan: Plan) -> Counter[str | None]:
    """The pieces left behind, by group."""
    catalogue, left = Catalogue(job, plan.pallets), Counter[str | None]()
    for lot in plan.left:
        for line, count in catalogue.of(lot).contents if lot.pallet else [(lot.item or "", lot.quantity)]:
            left[job.item_by_id[line].group] += count
    del left[None]
    return left


def _broken_groups(job: Job, plan: Plan) -> set[str | None]:
    left = _left_of(job, plan)
    return {group for group in left if left[group] < sum(item.quantity for item in job.items if item.group == group)}


def _fill_beside_carriers(job: Job, budget: Budget) -> Iterator[Plan]:
    """Lines pinned to a carrier go by it, and the rest fills the vehicles. A group goes both ways or not at all."""
    pinned = {item.id for item in job.items if pin_of(job, item) in ("ltl", "courier")}
    customers = {job.item_by_id[line].customer for line in pinned} if job.rules.one_mode else set()
    pinned |= {item.id for item in job.items if item.customer in customers}

    def part(sent: bool, dropped: frozenset[str | None]) -> Job:
        return replace(job, items=tuple(i for i in job.items if (i.id in pinned) == sent and i.group not in dropped))

    @functools.cache
    def handed(dropped: frozenset[str | None]) -> Plan:
        *_, plan = _with_whole_groups(replace(part(True, dropped), goal="cost", vehicles=()), budget.part(0.3))
        return with_pallet_names(plan, {built.id: f"L{row}" for row, built in enumerate(plan.pallets, 1)})

    stuck = frozenset(_left_of(job, handed(frozenset())))
    for plan in plan_shipping(part(False, stuck), budget):
        unloaded = frozenset(_left_of(job, plan)) & {job.item_by_id[line].group for line in pinned}
        held = [i for i in job.items if i.quantity and i.group in (unloaded if i.id in pinned else stuck)]
        sent, left = handed(unloaded), (Lot(item.id, item.quantity, reason=tr(_PART_STAYS)) for item in held)
        # Lines that only follow a pinned one could have been loaded instead.
        bound = None if customers else plan.bound
        pallets = plan.pallets + sent.pallets
        yield Plan(pallets, plan.loads, sent.cartons, sent.ltl, (*plan.left, *sent.left, *left), bound=bound)
