"""What to keep of a plan. Each function gives the `keep` of `solve`, which plans what is on its dock."""

from collections.abc import Collection
from dataclasses import replace

from loadplanner.editing.dock import lots_of, onto_dock, unpacked
from loadplanner.editing.stacks import below, reached
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.stow import Stow


def has_locks(plan: Plan) -> bool:
    return any(load.locked or any(piece.locked for piece in load.pieces) for load in plan.loads)


def for_the_rest(job: Job, plan: Plan) -> Plan:
    """Only locked vehicles and locked pieces stay, with whatever those pieces stand on."""
    catalogue, reason = Catalogue(job, plan.pallets), tr("not planned yet")
    freed: list[Lot] = [*plan.ltl, *(lot for packed in plan.cartons for lot in packed.contents)]
    loads = []
    for load in plan.loads:
        locked = [index for index, piece in enumerate(load.pieces) if load.locked or piece.locked]
        kept = reached(locked, below(Stow(catalogue, load.pieces))) if locked and not load.locked else set(locked)
        freed += lots_of(piece for index, piece in enumerate(load.pieces) if index not in kept)
        if kept:
            loads.append(only(load, kept))
    keep = onto_dock(replace(plan, loads=tuple(loads), ltl=(), cartons=()), freed, reason)
    return priced(job, unpacked(keep, (lot.pallet for lot in keep.left if lot.pallet), reason))


def for_the_dock(job: Job, plan: Plan) -> Plan:
    """All that is shipped stays, so that only the dock is planned. Vehicles with nothing in them are given up."""
    return priced(job, replace(plan, loads=tuple(load for load in plan.loads if load.pieces)))


def only(load: Load, kept: Collection[int]) -> Load:
    if len(kept) == len(load.pieces):
        return load
    return replace(load, pieces=tuple(load.pieces[index] for index in sorted(kept)))
