"""What the job would cost with one type of vehicle only."""

from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.solve import solve


def single_type_fleets(job: Job, budget: Budget) -> Iterator[tuple[str, Plan]]:
    """The best plan found for each type that is available, by its id."""
    types = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
    for row, chosen in enumerate(types):
        vehicles = tuple(each if each is chosen else replace(each, available=0) for each in job.vehicles)
        seconds = budget.seconds_left / (len(types) - row)
        yield chosen.id, solve(replace(job, vehicles=vehicles), seconds=seconds, seed=budget.seed)
