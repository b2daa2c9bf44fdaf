"""The job that a question starts from."""

from collections.abc import Sequence
from dataclasses import replace

from loadplanner.files.practice import with_practice
from loadplanner.files.presets import in_units, presets, with_vehicles
from loadplanner.model.job import Job
from loadplanner.model.quantities import Units


def blank_job(units: Units, own: Job, names: Sequence[str] = ()) -> Job:
    """A new job with no goods. It has the vehicles that are named, or else the user's own and then the presets."""
    offered = [each.id for each in (*own.vehicles, *presets().vehicles)]
    pallets = own.pallet_by_id | {each.id: each for each in presets().pallets if each.id not in own.pallet_by_id}
    job = with_vehicles(with_practice(Job(units=units)), names or offered, own.vehicles)
    return replace(
        job,
        vehicles=tuple(replace(each, available=None) for each in job.vehicles),
        pallets=tuple(in_units(each, units) for each in pallets.values()),
    )
