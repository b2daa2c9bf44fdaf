"""Why goods stay behind, in a supervisor's words."""

from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.packing.constraints.vehicle import compiled


def fits_a_vehicle(job: Job, cargo: Cargo) -> bool:
    return any(compiled(vehicle, job.rules).poses(cargo) for vehicle in job.vehicles if vehicle.available != 0)


def refusal(job: Job, cargo: Cargo) -> str | None:
    """Why not even one such piece goes into an empty vehicle, or None if it does."""
    if fits_a_vehicle(job, cargo):
        return None
    vehicles, weightless = [each for each in job.vehicles if each.available != 0], replace(cargo, weight=0)
    if Sharing(job.rules).binds([cargo]):
        return tr("it has two classes that must be kept apart")
    if not cargo.poses:
        return tr("it has no sizes, so it cannot be placed in a vehicle")
    if not vehicles or any(compiled(vehicle, job.rules).poses(cargo) for vehicle in job.vehicles):
        return tr("no vehicle that could take it is available")
    if any(compiled(replace(vehicle, line_load=None), job.rules).poses(cargo) for vehicle in vehicles):
        return tr("too heavy for every floor, even on bearers")
    if any(compiled(vehicle, job.rules).poses(weightless) for vehicle in vehicles):
        return tr("too heavy for every vehicle")
    if any(compiled(replace(vehicle, door=None), job.rules).poses(weightless) for vehicle in vehicles):
        return tr("too large for every door")
    if any(compiled(replace(vehicle, door=None, places=None), job.rules).poses(weightless) for vehicle in vehicles):
        return tr("too large for a pallet place")
    return tr("too large for every vehicle")
