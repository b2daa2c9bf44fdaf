"""The published methods, each of which `plan --method` runs alone."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import offers_ltl
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import vehicle_price
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.best_fit import first_trucks
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.planning.pallets.building import build_pallets
from loadplanner.planning.pallets.plan import plan_stages_apart
from loadplanner.planning.planner import Planner
from loadplanner.planning.published.moura_model import solve_model
from loadplanner.planning.published.moura_tree import tree_search
from loadplanner.planning.vehicles.stack_fleets import StackFleets

# Yields ever better trucks, each time with the least number of trucks that it has proved.
_StageTwo = Callable[[StackProblem, list[Truck], Budget], Iterator[tuple[list[Truck], int]]]


def _by_vehicle_only(job: Job) -> None:
    other_ways = job.cartons or offers_ltl(job)
    if other_ways or job.rules.share_only_whole:
        raise InputError(tr("This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle."))


def _stages_apart(job: Job, budget: Budget) -> Iterator[Plan]:
    _by_vehicle_only(job)
    return plan_stages_apart(job, budget)


def _with_stage_two(stage_two: _StageTwo, job: Job, budget: Budget) -> Iterator[Plan]:
    _by_vehicle_only(job)
    job = replace(job, vehicles=tuple(each for each in job.vehicles if each.available != 0))
    pallets, refused = build_pallets(job, budget.part(0.5))
    names = {lot.item for lot in refused}
    cargo = [line for line in Catalogue(job, pallets).handling_units() if line.item not in names]
    if job.goal != "cost" or len(job.vehicles) != 1 or not StackFleets.accepts(job, cargo):
        raise InputError(tr("This method needs one type of vehicle, with fixed places, and the goal of least cost."))
    problem = StackProblem(job, cargo)
    first = first_trucks(problem)
    prices = [vehicle_price(job, problem.bays[0].vehicle, [line.customer]) for line in cargo]
    whole = first and not problem.left_by(first)
    for trucks, least in stage_two(problem, first, budget) if whole else [(first, 0)]:
        # Pallets that were built here could have been built otherwise.
        plan = problem.plan(trucks, tr("no vehicle is left for it"))
        bound = least * min(prices) if least and not pallets and not refused else None
        yield replace(plan, pallets=pallets, left=(*plan.left, *refused), bound=bound)


METHODS: dict[str, Planner] = {
    "moura-tree": partial(_with_stage_two, tree_search),
    "moura-ilp": partial(_with_stage_two, solve_model),
    "stages-apart": _stages_apart,
}
