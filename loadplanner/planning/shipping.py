"""Chooses among the ways of shipping."""

from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.pallets.plan import plan_pallets
from loadplanner.planning.vehicles import load_vehicles


def plan_shipping(job: Job, budget: Budget) -> Iterator[Plan]:
    if job.cartons and not job.vehicles and not any(customer.ltl for customer in job.customers):
        return plan_courier(job, budget)
    unsupported = {
        "LTL rates": any(customer.ltl for customer in job.customers),
        "courier cartons": bool(job.cartons),
        "the rule share_only_whole": job.rules.share_only_whole,
    }
    if used := [name for name, present in unsupported.items() if present]:
        raise InputError(f"This job uses {' and '.join(used)}, which the planner cannot honour.")
    if any(item.pallet for item in job.items):
        return plan_pallets(job, budget)
    return load_vehicles(job, Catalogue(job).handling_units(), budget)
