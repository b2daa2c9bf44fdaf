"""Plans goods that all go by vehicle."""

from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.modes.alone import best_loads
from loadplanner.planning.pallets.plan import plan_pallets
from loadplanner.planning.vehicles.goods import aboard, cargo_in, without
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.rules.modes import modes


def plan_vehicles(job: Job, budget: Budget) -> Iterator[Plan]:
    """Under every rule but `share_only_whole`."""
    job = replace(job, rules=replace(job.rules, share_only_whole=False))
    if any(item.pallet and item.quantity for item in job.items):
        return plan_pallets(job, budget)
    return load_vehicles(job, Catalogue(job).handling_units(), budget)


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
        yield _one_by_one(job, free, budget)


def _one_by_one(job: Job, free: Plan, budget: Budget) -> Plan:
    """Fills a vehicle at a time, for customers not yet served or for one who has had vehicles only to itself."""
    catalogue = Catalogue(job, free.pallets)
    cargo, loads = catalogue.handling_units(), list[Load]()
    served: dict[str | None, bool] = {}
    slots = sorted((job.vehicle_by_id[load.vehicle] for load in free.loads), key=lambda vehicle: -vehicle.volume)
    for row, vehicle in enumerate(slots):
        rest = without(cargo, aboard(loads))
        pools = [[unit for unit in rest if unit.customer not in served]]
        pools += [[unit for unit in rest if unit.customer == name] for name, alone in served.items() if alone]
        one = replace(job, vehicles=(replace(vehicle, available=1),))
        part = 1 / (len(slots) - row) / len(pools)
        tried = [load for pool in pools if pool for load in best_loads(one, pool, budget.part(part)).loads]
        if tried:
            loads.append(max(tried, key=lambda load: load.volume))
            riders = {unit.customer for unit in cargo_in(catalogue, loads[-1:])}
            served |= dict.fromkeys(riders, len(riders) == 1)
    reason = tr("no available vehicle has room for it under the rules")
    left = [unit.lot(unit.quantity, reason) for unit in without(cargo, aboard(loads))]
    unbuilt = [lot for lot in free.left if lot.item is not None and job.item_by_id[lot.item].pallet]
    return Plan(free.pallets, tuple(loads), left=(*left, *unbuilt), bound=free.bound)
