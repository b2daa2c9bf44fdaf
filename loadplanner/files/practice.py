"""Switches good practice on in a job: in its rules, and in those of its vehicles that are presets."""

from dataclasses import replace

from loadplanner.files.presets import in_units, presets
from loadplanner.model.job import Job, Rules
from loadplanner.model.plan import Plan
from loadplanner.model.practice import ALLOWANCES, EASE, GOOD_PRACTICE, SAFETY, follows_practice
from loadplanner.model.quantities import Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.violation import Violation

# A preset whose sizes were rounded, or corrected by this much, is still that vehicle.
_SAME_SIZE = 0.02


def with_practice(job: Job) -> Job:
    """The job with all of good practice on. A rule or a limit that it sets for itself stays as it is."""
    return with_vehicle_practice(replace(job, rules=practice_rules(job.rules, job.units)))


def with_practice_off(job: Job) -> Job:
    """Axles stay, since they are the law and no matter of practice."""
    rules = replace(job.rules, **{name: getattr(Rules, name) for name in (*EASE, *SAFETY, *ALLOWANCES)})
    return replace(
        job, rules=rules, vehicles=tuple(replace(each, balance=None, line_load=None) for each in job.vehicles)
    )


def cautions(job: Job, plan: Plan) -> list[Violation]:
    """What `with_practice` would object to in this plan."""
    # Here, so that reading an order file does not wait for numpy.
    from loadplanner.rules.cautions import Cautions

    return Cautions(job, with_practice(job)).of(plan)


def practice_rules(rules: Rules, units: Units) -> Rules:
    usual = in_units(GOOD_PRACTICE, units)
    unset = (name for name in (*EASE, *SAFETY, *ALLOWANCES) if getattr(rules, name) == getattr(Rules, name))
    return replace(rules, **{name: getattr(usual, name) for name in unset})


def with_vehicle_practice(job: Job) -> Job:
    """If the job's rules follow good practice, its preset vehicles get the balance, line load and axles they lack."""
    return replace(job, vehicles=tuple(with_preset_limits(vehicle, job) for vehicle in job.vehicles))


def with_preset_limits(vehicle: Vehicle, job: Job) -> Vehicle:
    """The same for one vehicle that is about to join the job."""
    preset, units = next((each for each in presets().vehicles if _is_like(vehicle, each)), None), job.units
    if preset is None or not follows_practice(job.rules):
        return vehicle
    preset = in_units(preset, units)
    if preset.balance and vehicle.payload and preset.payload and vehicle.payload != preset.payload:
        above = preset.balance.above * vehicle.payload // preset.payload
        preset = replace(preset, balance=in_units(replace(preset.balance, above=above), units))
    # The axles of a preset would not carry a greater payload.
    heavier = vehicle.payload is None or vehicle.payload > (preset.payload or 0) * (1 + _SAME_SIZE)
    names = ("balance", "line_load", "kind", "tare", *(() if heavier else ("axles",)))
    return replace(vehicle, **{name: getattr(preset, name) for name in names if getattr(vehicle, name) is None})


def _is_like(vehicle: Vehicle, preset: Vehicle) -> bool:
    named = vehicle.id.casefold() == preset.id.casefold() or vehicle.name == preset.name
    floors = zip(vehicle.size[:2], preset.size[:2], strict=True)
    return named and all(abs(own - usual) <= _SAME_SIZE * usual for own, usual in floors)
