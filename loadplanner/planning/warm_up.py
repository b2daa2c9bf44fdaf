"""Gets the kernels ready before the search clock starts. The very first time, that means compiling them."""

import functools
from collections.abc import Callable

from loadplanner.model.job import Job
from loadplanner.packing.boxes import warm_up as boxes
from loadplanner.packing.floor import warm_up as floors
from loadplanner.packing.kernel import is_noted, note_compiled
from loadplanner.planning.courier import warm_up as courier
from loadplanner.planning.pallets import warm_up as pallets


def warm_up(job: Job | None = None) -> None:
    """With no job, all of them."""
    for step in _steps(job):
        _run_once(step)


def is_compiled(job: Job | None = None) -> bool:
    return all(is_noted(_name(step)) for step in _steps(job))


def _steps(job: Job | None) -> list[Callable[[], None]]:
    if job is None:
        return [boxes.warm_up, floors.warm_up, pallets.warm_up_layers, pallets.warm_up_stacks, courier.warm_up]
    builds = any(item.pallet for item in job.items)
    needs = {
        boxes.warm_up: job.vehicles or (builds and job.rules.mixed_pallets) or any(each.length for each in job.cartons),
        floors.warm_up: job.vehicles,
        pallets.warm_up_layers: builds,
        pallets.warm_up_stacks: builds or any(vehicle.places for vehicle in job.vehicles),
        courier.warm_up: job.cartons,
    }
    return [step for step, needed in needs.items() if needed]


@functools.cache
def _run_once(step: Callable[[], None]) -> None:
    step()
    note_compiled(_name(step))


def _name(step: Callable[[], None]) -> str:
    return f"{step.__module__}.{step.__name__}"
