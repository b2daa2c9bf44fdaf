"""Edits of the vehicles in a plan."""

from dataclasses import replace

from loadplanner.editing.dock import lots_of, onto_dock
from loadplanner.editing.edit import Edit, with_load
from loadplanner.editing.hand import require_unlocked
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Plan


def unplanned(job: Job) -> Plan:
    """Where loading by hand starts: everything on the dock."""
    return onto_dock(Plan(), (Lot(item.id, item.quantity) for item in job.items), tr("not planned yet"))


def add_vehicle(plan: Plan, vehicle: str) -> Edit:
    return Edit(replace(plan, loads=(*plan.loads, Load(vehicle))), len(plan.loads))


def remove_vehicle(plan: Plan, row: int) -> Edit:
    """Its pieces go to the dock."""
    require_unlocked(plan.loads[row])
    loads = plan.loads[:row] + plan.loads[row + 1 :]
    emptied = onto_dock(replace(plan, loads=loads), lots_of(plan.loads[row].pieces), tr("its vehicle was removed"))
    return Edit(emptied, min(row, len(loads) - 1) if loads else None)


def change_vehicle(plan: Plan, row: int, vehicle: str) -> Edit:
    """The pieces stay where they are, and the rules flag those that no longer fit."""
    require_unlocked(plan.loads[row])
    return Edit(with_load(plan, row, replace(plan.loads[row], vehicle=vehicle)), row)


def lock_vehicle(plan: Plan, row: int, locked: bool) -> Edit:
    return Edit(with_load(plan, row, replace(plan.loads[row], locked=locked)), row)
