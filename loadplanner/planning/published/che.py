"""The published method for the cheapest mix of containers, which `plan --method` runs alone."""

from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.building import build_fleet
from loadplanner.planning.vehicles.loading_factor import by_loading_factor
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.plans import PlanBuilder
from loadplanner.planning.vehicles.problem import FleetProblem
from loadplanner.planning.vehicles.refusals import refusal

_LEAST_FACTOR = 0.01
_MOST_PATTERNS = 1000


def plan_by_che(job: Job, budget: Budget) -> Iterator[Plan]:
    """Patterns come from fleets built with random values, and then the loading factor is searched."""
    cargo = Catalogue(job).handling_units()
    special = any(item.pallet or item.group or item.mode for item in job.items) or any(c.mode for c in job.customers)
    if job.goal != "cost" or special or job.rules.share_only_whole or not cargo or any(refusal(job, c) for c in cargo):
        raise InputError(
            tr("The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.")
        )
    problem = FleetProblem(replace(job, vehicles=tuple(each for each in job.vehicles if each.available != 0)), cargo)
    packer, builder = VehiclePacker(problem, (budget.seed, 0), {}, []), PlanBuilder(problem)
    best = build_fleet(packer, problem.burden, budget.part(0)) or []
    yield builder.plan(best)
    patterns, making = dict.fromkeys(best), budget.part(0.3)
    while not making.over and len(patterns) < _MOST_PATTERNS and not problem.left(best).any():
        values = problem.burden * packer.rng.uniform(0.6, 1.4, len(problem.kinds))
        patterns |= dict.fromkeys(build_fleet(packer, values, making.part(at_most=0.1), give_up=budget) or ())
        patterns |= dict.fromkeys(packer.seen)
    if not problem.left(best).any():
        each = budget.seconds_left / (20 * len(best) + 40)
        for fleet in by_loading_factor(packer, list(patterns), best, _LEAST_FACTOR, budget, each):
            yield builder.plan(fleet)
