"""Further quantities of the ordered goods that would ride along in the trucks already planned."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.naming import new_pallet_names
from loadplanner.model.plan import BuiltPallet, Load, Lot, Piece, Plan
from loadplanner.model.prices import plan_cost
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.reloading import WhatIf, open_loads, reloaded, with_vehicles_of
from loadplanner.planning.vehicles.goods import cargo_in
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.search import Hints

_MOST_SAMPLES = 24
_MOST_COPIES = 100


def top_up(job: Job, plan: Plan, budget: Budget) -> WhatIf | None:
    """Whole pallets like those already built. Locked loads stay as they are."""
    loads, catalogue = open_loads(plan), Catalogue(job, plan.pallets)
    if not loads:
        return None
    cargo = [replace(line, group=None) for line in cargo_in(catalogue, loads)]
    fuller = _refilled(with_vehicles_of(job, loads), loads, cargo, _samples(catalogue, cargo), budget)
    fuller, copies, added = _with_copies_named(catalogue, cargo, fuller)
    more = replace(job, items=tuple(replace(item, quantity=item.quantity + added[item.id]) for item in job.items))
    changed = reloaded(more, replace(plan, pallets=(*plan.pallets, *copies)), loads, fuller) if added else None
    if changed is None or plan_cost(more, changed) > plan_cost(job, plan):
        return None
    return WhatIf("top up", tuple(Lot(item.id, added[item.id]) for item in job.items if added[item.id]), more, changed)


def _samples(catalogue: Catalogue, cargo: Sequence[Cargo]) -> list[Cargo]:
    """Of each order line, its fullest pallet or its loose piece, at a priority below all that is ordered."""
    fullest: dict[str | None, Cargo] = {}
    for line in sorted(cargo, key=lambda line: (-line.stackable, -line.volume)):
        items = {piece.item for piece in catalogue.built[line.pallet].pieces} if line.pallet else {line.item}
        if len(items) == 1:
            fullest.setdefault(items.pop(), line)
    lowest = min(line.priority for line in cargo) - 1
    return [replace(line, quantity=_MOST_COPIES, priority=lowest) for line in fullest.values()][:_MOST_SAMPLES]


def _refilled(job: Job, loads: list[Load], cargo: list[Cargo], samples: list[Cargo], budget: Budget) -> list[Load]:
    """The same vehicles, filled with the ordered goods first."""
    # A loader tells lines apart by name, and a sample has the name of a line that is ordered.
    lines = [*cargo, *samples]
    numbered = [replace(line, item=str(row), pallet=None) for row, line in enumerate(lines)]
    rows, fullest = {(line.item, line.pallet): str(row) for row, line in enumerate(cargo)}, tuple(loads[:0])
    start = [Load(one.vehicle, tuple(Piece(p.at, p.size, rows[p.item, p.pallet]) for p in one.pieces)) for one in loads]
    for plan in load_vehicles(job, numbered, budget, Hints(start)):
        if all(int(lot.item or 0) >= len(cargo) for lot in plan.left):
            fullest = plan.loads
    return [
        replace(load, pieces=tuple(lines[int(piece.item or 0)].piece(piece.at, piece.size) for piece in load.pieces))
        for load in fullest
    ]


def _with_copies_named(
    catalogue: Catalogue, cargo: Sequence[Cargo], loads: Sequence[Load]
) -> tuple[list[Load], list[BuiltPallet], Counter[str | None]]:
    """Each further copy of a pallet becomes a pallet of its own. Also counts the boxes beyond those ordered."""
    ordered = Counter({(line.item, line.pallet): line.quantity for line in cargo})
    names, copies, added = (
        new_pallet_names(Plan(tuple(catalogue.built.values()))),
        list[BuiltPallet](),
        Counter[str | None](),
    )

    def named(piece: Piece) -> Piece:
        ordered[piece.item, piece.pallet] -= 1
        if ordered[piece.item, piece.pallet] >= 0:
            return piece
        if piece.pallet is None:
            added[piece.item] += 1
            return piece
        copies.append(replace(catalogue.built[piece.pallet], id=next(names)))
        added.update(box.item for box in copies[-1].pieces)
        return replace(piece, pallet=copies[-1].id)

    return [replace(load, pieces=tuple(map(named, load.pieces))) for load in loads], copies, added
