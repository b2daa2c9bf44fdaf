"""Typical vehicles and pallets, with example prices."""

import dataclasses
import functools
import math
import typing
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, TypeVar

from loadplanner.bundled import resource
from loadplanner.files.jobfile import parse_job
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.practice import follows_practice
from loadplanner.model.quantities import INCH, POUND, Measure, Units
from loadplanner.model.record import Record, fields_of, quantity_of
from loadplanner.model.vehicles import Vehicle

Equipment = TypeVar("Equipment", bound=Record)


@functools.cache
def presets() -> Job:
    """The presets, as the vehicles and pallets of an otherwise empty job."""
    return parse_job(resource("presets.json").read_text("utf-8"), "presets")[0]


def with_vehicles(job: Job, names: Iterable[str], library: Iterable[Vehicle] = ()) -> Job:
    """The job with these vehicles added. Its own come before the user's `library`, and that before the presets."""
    typical = presets().vehicles if follows_practice(job.rules) else map(without_practice, presets().vehicles)
    offered = {vehicle.id.casefold(): vehicle for vehicle in (*typical, *library)}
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


def without_practice(preset: Vehicle) -> Vehicle:
    """A preset for a job that has good practice off. A plain container then leaves the job in format version 1."""
    return dataclasses.replace(preset, balance=None, line_load=None, kind=None, tare=None)


def in_units(equipment: Equipment, units: Units) -> Equipment:
    """For a job in inches or feet, metric equipment rounded down to numbers that those units can write."""
    if units.length not in ("in", "ft"):
        return equipment
    step = INCH // 100 if units.length == "in" else 12 * INCH // 1000
    steps = {Measure.LENGTH: step, Measure.WEIGHT: POUND if units.weight == "lb" else 1}
    return _rounded(equipment, type(equipment), steps, units)


def _rounded(value: Any, hint: Any, steps: dict[Measure, int], units: Units) -> Any:
    if not value:
        return value
    if isinstance(value, Record):
        changes = {each.name: _rounded(getattr(value, each.name), each.hint, steps, units) for each in fields_of(hint)}
        return dataclasses.replace(value, **changes)
    if isinstance(value, tuple):
        return tuple(_rounded(entry, typing.get_args(hint)[0], steps, units) for entry in value)
    measure = quantity.measure if (quantity := quantity_of(hint)) else None
    if measure is Measure.LINE_LOAD:
        return (
            units.to_model(measure, Fraction(math.floor(Fraction(value + 1) / units.scale(measure) * 10), 10)) or value
        )
    return value - value % steps[measure] if measure in steps else value
