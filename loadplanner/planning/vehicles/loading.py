"""Puts handling units into vehicles, for either goal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import METRE
from loadplanner.packing.bounds.fill import fill_bound
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.groups import load_whole_groups
from loadplanner.planning.vehicles.refusals import refusal
from loadplanner.planning.vehicles.search import NO_HINTS, Hints, load_fleet, specialist_for
from loadplanner.planning.vehicles.single import fill_one
from loadplanner.planning.vehicles.topping_up import all_topped_up

_MOST_BOUNDED_VEHICLES = 50
# A half pallet has this footprint.
_BULKY = 0.45 * METRE**2


def load_vehicles(job: Job, cargo: Sequence[Cargo], budget: Budget, hints: Hints = NO_HINTS) -> Iterator[Plan]:
    """A `Loader` for any goods, vehicles and goal, under every rule but `share_only_whole` and `one_mode`."""
    if any(line.group is not None for line in cargo):
        return load_whole_groups(load_vehicles, job, cargo, budget)
    return _load_what_fits(job, [line for line in cargo if line.quantity], budget, hints)


def _load_what_fits(job: Job, cargo: Sequence[Cargo], budget: Budget, hints: Hints) -> Iterator[Plan]:
    reasons = [refusal(job, line) for line in cargo]
    going = Counter[str | None]()
    for line, why in zip(cargo, reasons, strict=True):
        going[line.set] += 0 if why else line.pieces_to_its_set
    stuck = {line.set for line in cargo if going[line.set] < line.set_pieces}
    reason = tr("another part of its set cannot go")
    reasons = [
        own or (reason if line.set is not None and line.set in stuck else None)
        for line, own in zip(cargo, reasons, strict=True)
    ]
    refused = tuple(line.lot(line.quantity, reason) for line, reason in zip(cargo, reasons, strict=True) if reason)
    goods = [line for line, reason in zip(cargo, reasons, strict=True) if not reason]
    job = replace(job, vehicles=tuple(vehicle for vehicle in job.vehicles if vehicle.available != 0))
    for plan in _plans(job, goods, budget, hints) if goods else [Plan(bound=Fraction(0))]:
        yield replace(plan, left=refused + plan.left)


def _plans(job: Job, goods: Sequence[Cargo], budget: Budget, hints: Hints) -> Iterator[Plan]:
    specialist = specialist_for(job, goods)
    if [each.available for each in job.vehicles] == [1] and not (specialist and job.goal == "cost"):
        yield from fill_one(job, goods, budget)
        return
    bulky = [line for line in goods if line.poses[0][0] * line.poses[0][1] >= _BULKY]
    if not (specialist or hints.loads or budget.over) and specialist_for(job, bulky):
        # A few cartons among pallets must not cost the pallets their specialist.
        yield next(load_fleet(job, goods, budget.part(0)))
        *_, start = load_fleet(job, bulky, budget.part(0.4), replace(hints, quick=True))
        hints = replace(hints, loads=all_topped_up(job, start.loads, goods, budget.part(0.1)))
    # Nested pieces take less room than this, and another plan may nest fewer.
    bound, whole = None, Fraction(sum(line.volume * line.quantity for line in goods))
    for plan in load_fleet(job, goods, budget, hints):
        if job.goal == "fill" and plan.left and bound is None and not budget.over:
            bound = Fraction(_most_volume(job, goods))
        yield plan if job.goal == "cost" else replace(plan, bound=bound if plan.left else whole)


def _most_volume(job: Job, goods: Sequence[Cargo]) -> int:
    counts = [vehicle.available or _MOST_BOUNDED_VEHICLES + 1 for vehicle in job.vehicles]
    if sum(counts) > _MOST_BOUNDED_VEHICLES:
        return sum(line.volume * line.quantity for line in goods)
    fleet = [vehicle for vehicle, count in zip(job.vehicles, counts, strict=True) for _ in range(count)]
    return fill_bound(fleet, job.rules, goods)
