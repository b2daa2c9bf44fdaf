"""Plans goods that all go by vehicle."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.modes.seating import seated_in_order
from loadplanner.planning.pallets.plan import plan_pallets
from loadplanner.planning.vehicles.goods import aboard, without
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.search import Hints
from loadplanner.rules.modes import modes


def plan_vehicles(job: Job, budget: Budget) -> Iterator[Plan]:
    """Under every rule but `share_only_whole`."""
    if job.rules.share_only_whole:
        job = replace(job, rules=replace(job.rules, share_only_whole=False))
    if any(item.pallet and item.quantity for item in job.items):
        return plan_pallets(job, budget)
    return load_vehicles(job, Catalogue(job).handling_units(), budget, Hints(final=job.goal == "cost"))


def fill_sharing_only_whole(job: Job, budget: Budget) -> Iterator[Plan]:
    """The goal fill under `share_only_whole`. A plan made without the rule gives the bound, and may even obey it."""
    apart = replace(job, rules=replace(job.rules, max_customers=1))
    yield replace(next(plan_vehicles(apart, budget.part(0))), bound=None)
    *_, free = plan_vehicles(job, budget.part(0.4))
    if not any(modes(Catalogue(job, free.pallets), free)):
        yield free
        return
    *_, alone = plan_vehicles(apart, budget.part(0.4))
    yield replace(alone, bound=free.bound)
    if not any(item.group for item in job.items):
        cargo, orders = Catalogue(job, free.pallets).handling_units(), defaultdict(list)
        for unit in cargo:
            orders[unit.customer].append(unit)
        loads = seated_in_order(job, [order for order in orders.values() if all(u.poses for u in order)], budget)
        reason = tr("no available vehicle has room for it under the rules")
        left = [unit.lot(unit.quantity, reason) for unit in without(cargo, aboard(loads))]
        unbuilt = [lot for lot in free.left if lot.item is not None and job.item_by_id[lot.item].pallet]
        yield Plan(free.pallets, tuple(loads), left=(*left, *unbuilt), bound=free.bound)
