"""The part of a plan that a what-if may load anew."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.check import check


@dataclass(frozen=True)
class WhatIf:
    """`job` and `plan` as they would be. `goods` is what would be postponed, or ordered in addition."""

    kind: Literal["postpone", "top up"]
    goods: tuple[Lot, ...]
    job: Job
    plan: Plan


def open_loads(plan: Plan) -> list[Load]:
    return [load for load in plan.loads if load.pieces and not (load.locked or any(p.locked for p in load.pieces))]


def with_vehicles_of(job: Job, loads: Sequence[Load]) -> Job:
    """The job with no vehicles but these."""
    used = Counter(load.vehicle for load in loads)
    vehicles = tuple(replace(job.vehicle_by_id[name], available=count) for name, count in used.items())
    return replace(job, vehicles=vehicles, goal="cost")


def reloaded(job: Job, plan: Plan, old: Sequence[Load], new: Sequence[Load]) -> Plan | None:
    """The plan with new loads for old, unless that breaks a rule."""
    gone = set(map(id, old))
    loads = (*(load for load in plan.loads if id(load) not in gone), *new)
    changed = priced(job, replace(plan, loads=loads, bound=None))
    return None if check(job, changed) else changed
