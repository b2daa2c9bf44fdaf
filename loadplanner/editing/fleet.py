"""Edits of the vehicles in a plan."""

from dataclasses import replace

from loadplanner.editing.dock import lots_of, onto_dock
from loadplanner.editing.edit import Edit, with_load
from loadplanner.editing.hand import require_unlocked
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.naming import with_load_names, with_loads
from loadplanner.model.plan import Load, Lot, Plan


def unplanned(job: Job) -> Plan:
    """Where loading by hand starts: everything on the dock."""
    return onto_dock(Plan(), (Lot(item.id, item.quantity) for item in job.items), tr("not planned yet"))


def add_vehicle(plan: Plan, vehicle: str) -> Edit:
    removed = list(plan.removed)
    if vehicle in removed:
        removed.remove(vehicle)
    return Edit(replace(plan, loads=(*plan.loads, Load(vehicle)), removed=tuple(removed)), len(plan.loads))


def remove_vehicle(plan: Plan, row: int) -> Edit:
    """Its pieces go to the dock, and planning around the rest does not bring it back."""
    emptied = _without_vehicle(plan, row, tr("its vehicle was removed"))
    emptied = replace(emptied, removed=(*plan.removed, plan.loads[row].vehicle))
    return Edit(emptied, min(row, len(emptied.loads) - 1) if emptied.loads else None)


def out_today(job: Job, plan: Plan, row: int) -> tuple[Job, Plan]:
    """The job has one vehicle of that type fewer, unless they are without limit. Its pieces go to the dock."""
    vehicles = tuple(
        replace(each, available=each.available - 1) if each.id == plan.loads[row].vehicle and each.available else each
        for each in job.vehicles
    )
    emptied = _without_vehicle(plan, row, tr("its vehicle is out today"))
    return replace(job, vehicles=vehicles), replace(emptied, bound=None)


def _without_vehicle(plan: Plan, row: int, reason: str) -> Plan:
    require_unlocked(plan.loads[row])
    rest = with_loads(plan, (None if other == row else load for other, load in enumerate(plan.loads)))
    if plan.loads[row].pieces:
        rest = replace(rest, retired=(*plan.retired, plan.load_names[row]))
    return onto_dock(rest, lots_of(plan.loads[row].pieces), reason)


def change_vehicle(plan: Plan, row: int, vehicle: str) -> Edit:
    """The pieces stay where they are, and the rules flag those that no longer fit."""
    load = plan.loads[row]
    require_unlocked(load)
    if vehicle == load.vehicle:
        return Edit(plan, row)
    names = [None if other == row else name for other, name in enumerate(plan.load_names)]
    return Edit(with_load_names(with_load(plan, row, replace(load, vehicle=vehicle, name="")), names), row)


def lock_vehicle(plan: Plan, row: int, locked: bool) -> Edit:
    return Edit(with_load(plan, row, replace(plan.loads[row], locked=locked)), row)
