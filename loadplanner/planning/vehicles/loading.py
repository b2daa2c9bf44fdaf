"""Puts handling units into vehicles, with the planner that suits them best."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.bounds.fill import fill_bound
from loadplanner.packing.budget import Budget
from loadplanner.planning.floors import fleet as floors
from loadplanner.planning.pallets import stacking
from loadplanner.planning.vehicles.groups import load_whole_groups
from loadplanner.planning.vehicles.refusals import refusal
from loadplanner.planning.vehicles.search import load_fleet
from loadplanner.planning.vehicles.single import fill_one

_MOST_BOUNDED_VEHICLES = 50


def load_vehicles(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for any goods, vehicles and goal, under every rule but `share_only_whole` and `one_mode`."""
    if any(line.group is not None for line in cargo):
        return load_whole_groups(load_vehicles, job, cargo, budget)
    return _load_what_fits(job, [line for line in cargo if line.quantity], budget)


def _load_what_fits(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    reasons = [refusal(job, line) for line in cargo]
    refused = tuple(line.lot(line.quantity, reason) for line, reason in zip(cargo, reasons, strict=True) if reason)
    goods = [line for line, reason in zip(cargo, reasons, strict=True) if not reason]
    job = replace(job, vehicles=tuple(vehicle for vehicle in job.vehicles if vehicle.available != 0))
    for plan in _plans(job, goods, budget) if goods else [Plan(bound=Fraction(0))]:
        yield replace(plan, left=refused + plan.left)


def _plans(job: Job, goods: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    if stacking.suits(job, goods):
        yield from stacking.load_stacks(job, goods, budget)
    elif floors.suits(job, goods):
        yield from floors.load_floors(job, goods, budget)
    elif len(job.vehicles) == 1 and job.vehicles[0].available == 1:
        yield from fill_one(job, goods, budget)
    elif job.goal == "cost":
        yield from load_fleet(job, goods, budget)
    else:
        bound = None
        for plan in load_vehicles(replace(job, goal="cost"), goods, budget):
            yield replace(plan, bound=bound if plan.left else Fraction(plan.loaded_volume))
            if bound is None and plan.left and not budget.over:
                bound = Fraction(_most_volume(job, goods))
                yield replace(plan, bound=bound)


def _most_volume(job: Job, goods: Sequence[Cargo]) -> int:
    counts = [vehicle.available or _MOST_BOUNDED_VEHICLES + 1 for vehicle in job.vehicles]
    if sum(counts) > _MOST_BOUNDED_VEHICLES:
        return sum(line.volume * line.quantity for line in goods)
    fleet = [vehicle for vehicle, count in zip(job.vehicles, counts, strict=True) for _ in range(count)]
    return fill_bound(fleet, job.rules, goods)
