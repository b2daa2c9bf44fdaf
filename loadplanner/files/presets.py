"""Typical vehicles and pallets, with example prices."""

import dataclasses
import functools
from collections.abc import Iterable
from typing import Any, TypeVar

from loadplanner.bundled import resource
from loadplanner.files.jobfile import parse_job
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import INCH, POUND, Measure, Units
from loadplanner.model.record import fields_of, quantity_of
from loadplanner.model.vehicles import Vehicle

Equipment = TypeVar("Equipment", Vehicle, Pallet)


@functools.cache
def presets() -> Job:
    """The presets, as the vehicles and pallets of an otherwise empty job."""
    return parse_job(resource("presets.json").read_text("utf-8"), "presets")[0]


def with_vehicles(job: Job, names: Iterable[str], library: Iterable[Vehicle] = ()) -> Job:
    """The job with these vehicles added. Its own come before the user's `library`, and that before the presets."""
    offered = {vehicle.id.casefold(): vehicle for vehicle in (*presets().vehicles, *library)}
    vehicles = {vehicle.id: vehicle for vehicle in job.vehicles}
    for name in names:
        if name in vehicles:
            continue
        if name.casefold() not in offered:
            choice = ", ".join(vehicle.id for vehicle in offered.values())
            raise InputError(tr('There is no vehicle preset "{name}". Choose from {names}.', name=name, names=choice))
        vehicle = offered[name.casefold()]
        vehicles.setdefault(vehicle.id, in_units(vehicle, job.units))
    return dataclasses.replace(job, vehicles=tuple(vehicles.values()))


def in_units(equipment: Equipment, units: Units) -> Equipment:
    """For a job in inches or feet, metric equipment rounded down to numbers that those units can write."""
    if units.length not in ("in", "ft"):
        return equipment
    step = INCH // 100 if units.length == "in" else 12 * INCH // 1000
    return _rounded(equipment, {Measure.LENGTH: step, Measure.WEIGHT: POUND if units.weight == "lb" else 1})


def _rounded(record: Any, steps: dict[Measure, int]) -> Any:
    changes = {}
    kind: type = type(record)
    for field in fields_of(kind):
        value, quantity = getattr(record, field.name), quantity_of(field.hint)
        if dataclasses.is_dataclass(value):
            changes[field.name] = _rounded(value, steps)
        elif value and quantity and quantity.measure in steps:
            changes[field.name] = value - value % steps[quantity.measure]
    return dataclasses.replace(record, **changes)
