"""What to keep of a plan. Each function gives the `keep` of `solve`, which plans what is on its dock."""

from collections.abc import Collection
from dataclasses import replace

from loadplanner.editing.dock import aboard, as_lots, onto_dock
from loadplanner.editing.stacks import below, reached
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.naming import with_loads
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.stow import Stow


def has_locks(plan: Plan) -> bool:
    return any(load.locked or any(piece.locked for piece in load.pieces) for load in plan.loads)


def for_the_rest(job: Job, plan: Plan) -> Plan:
    """Only locked vehicles and locked pieces stay, with whatever those pieces stand on. Built pallets stay built."""
    catalogue = Catalogue(job, plan.pallets)
    kept = [locked_part(catalogue, load) for load in plan.loads]
    freed: list[Lot] = [*plan.ltl, *(lot for packed in plan.cartons for lot in packed.contents)]
    for load, part in zip(plan.loads, kept, strict=True):
        freed += as_lots(aboard(load) - aboard(part))
    keep = with_loads(replace(plan, ltl=(), cartons=()), (part if part.pieces else None for part in kept))
    return priced(job, onto_dock(keep, freed, tr("not planned yet")))


def for_the_dock(job: Job, plan: Plan) -> Plan:
    """All that is shipped stays, so that only the dock is planned. Vehicles with nothing in them are given up."""
    return priced(job, with_loads(plan, (load if load.pieces else None for load in plan.loads)))


def locked_part(catalogue: Catalogue, load: Load) -> Load:
    locked = [index for index, piece in enumerate(load.pieces) if load.locked or piece.locked]
    return only(load, reached(locked, below(Stow(catalogue, load.pieces))) if locked and not load.locked else locked)


def only(load: Load, kept: Collection[int]) -> Load:
    if len(kept) == len(load.pieces):
        return load
    return replace(load, pieces=tuple(load.pieces[index] for index in sorted(kept)))
