"""Keeps a plan in step with a job that changed after planning."""

import functools
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Protocol, TypeVar

from loadplanner.editing.carriers import following_carriers
from loadplanner.editing.dock import Goods, fewer, lots_of, onto_dock, unpacked
from loadplanner.editing.replan import only
from loadplanner.editing.stacks import carried
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Load, Lot, PackedCarton, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import Triple
from loadplanner.rules.stow import Stow

Entry = TypeVar("Entry", Piece, Lot)


class _Named(Protocol):
    @property
    def id(self) -> str: ...


def reconciled(old_job: Job, job: Job, plan: Plan) -> Plan:
    """The plan of `old_job`, naming only what `job` has and accounting for each of its pieces.

    All that can stay does. New pieces, and those that changed their size or lost their footing, are on the dock.
    """
    if plan.bound is not None and _without_words(replace(old_job, units=job.units)) != _without_words(job):
        plan = replace(plan, bound=None)
    plan = following_carriers(old_job, job, plan, _new_names(old_job.carriers, job.carriers))
    old_job, plan = _renamed(old_job, job, plan)
    ordered = Counter[Goods]({(item.id, None): item.quantity for item in job.items})
    surplus = _counted(plan) - ordered
    plan = _without_surplus(Catalogue(old_job, plan.pallets), plan, surplus)
    plan = _without_misfits(old_job, job, plan)
    missing = ordered - _counted(plan)
    return priced(job, onto_dock(plan, (Lot(item, count) for (item, _), count in missing.items()), _reason()))


def _without_words(job: Job) -> Job:
    """A bound holds whatever the job, its goods and its customers are called."""
    items = tuple(replace(item, name="") if item.name else item for item in job.items)
    return replace(job, name="", items=items, customers=tuple(replace(each, name="") for each in job.customers))


def _reason() -> str:
    return tr("changed after planning")


def _counted(plan: Plan) -> Counter[Goods]:
    counts = Counter[Goods]((box.item, None) for built in plan.pallets for box in built.pieces if box.item is not None)
    for load in plan.loads:
        for (item, _, _), count in load.tally.items():
            if item is not None:
                counts[item, None] += count
    for lot in (*plan.left, *plan.ltl, *(lot for packed in plan.cartons for lot in packed.contents)):
        if lot.item is not None:
            counts[lot.item, None] += lot.quantity
    return counts


def _new_names(old: Sequence[_Named], new: Sequence[_Named]) -> dict[str, str]:
    """A record that differs from the one in its row by its id alone was renamed."""
    before, after = {record.id for record in old}, {record.id for record in new}
    return {
        was.id: now.id
        for was, now in zip(old, new, strict=False)
        if was.id not in after and now.id not in before and replace(was, id=now.id) == now  # type: ignore[type-var]
    }


def _renamed(old_job: Job, job: Job, plan: Plan) -> tuple[Job, Plan]:
    items, vehicles = _new_names(old_job.items, job.items), _new_names(old_job.vehicles, job.vehicles)
    pallets, cartons = _new_names(old_job.pallets, job.pallets), _new_names(old_job.cartons, job.cartons)
    if not (items or vehicles or pallets or cartons):
        return old_job, plan

    def goods(entries: tuple[Entry, ...]) -> tuple[Entry, ...]:
        return tuple(replace(entry, item=items[entry.item]) if entry.item in items else entry for entry in entries)

    return replace(
        old_job,
        items=tuple(replace(item, id=items.get(item.id, item.id)) for item in old_job.items),
        pallets=tuple(replace(deck, id=pallets.get(deck.id, deck.id)) for deck in old_job.pallets),
    ), replace(
        plan,
        pallets=tuple(replace(p, type=pallets.get(p.type, p.type), pieces=goods(p.pieces)) for p in plan.pallets),
        loads=tuple(replace(v, vehicle=vehicles.get(v.vehicle, v.vehicle), pieces=goods(v.pieces)) for v in plan.loads),
        cartons=tuple(
            replace(c, carton=cartons.get(c.carton, c.carton), contents=goods(c.contents), pieces=goods(c.pieces))
            for c in plan.cartons
        ),
        ltl=goods(plan.ltl),
        left=goods(plan.left),
    )


def _without_surplus(catalogue: Catalogue, plan: Plan, surplus: Counter[Goods]) -> Plan:
    """Cancelled pieces come off the dock first, and last out of the vehicles and pallets, from the end of each."""
    if not surplus:
        return plan
    plan = replace(plan, left=fewer(plan.left, surplus), ltl=fewer(plan.ltl, surplus))
    cartons = [_lighter(packed, surplus) for packed in reversed(plan.cartons)]
    loads = list(plan.loads)
    for row in sorted(range(len(loads)), key=lambda row: (loads[row].locked, -row)):
        if any(surplus[item, None] > 0 for item, _, _ in loads[row].tally):
            loads[row] = only(loads[row], _staying(catalogue, loads[row].pieces, _last(loads[row].pieces, surplus)))
    pallets = []
    for built in reversed(plan.pallets):
        kept = _staying(catalogue, built.pieces, _last(built.pieces, surplus))
        pallets.append(replace(built, pieces=tuple(built.pieces[index] for index in kept)))
    return replace(
        plan,
        cartons=tuple(packed for packed in reversed(cartons) if packed.contents),
        loads=tuple(now for now, was in zip(loads, plan.loads, strict=True) if now.pieces or not was.pieces),
        pallets=tuple(reversed(pallets)),
    )


def _last(pieces: Sequence[Piece], surplus: Counter[Goods]) -> list[int]:
    """The surplus among these pieces, counted off: unlocked ones first, the highest first, the last loaded first."""
    found = []
    over = [index for index, piece in enumerate(pieces) if surplus[piece.item, None] > 0]
    for index in sorted(over, key=lambda index: (pieces[index].locked, -pieces[index].end[2], -index)):
        if surplus[pieces[index].item, None] > 0:
            surplus[pieces[index].item, None] -= 1
            found.append(index)
    return found


def _staying(catalogue: Catalogue, pieces: Sequence[Piece], gone: list[int]) -> list[int]:
    lost = carried(Stow(catalogue, pieces), gone, even_locked=True) if gone else set()
    return [index for index in range(len(pieces)) if index not in lost]


def _lighter(packed: PackedCarton, surplus: Counter[Goods]) -> PackedCarton:
    contents = fewer(packed.contents, surplus)
    if contents == packed.contents:
        return packed
    room = Counter({lot.item: lot.quantity for lot in contents})
    pieces = []
    for piece in packed.pieces:
        room[piece.item] -= 1
        if room[piece.item] >= 0:
            pieces.append(piece)
    return replace(packed, contents=contents, pieces=tuple(pieces))


def _without_misfits(old_job: Job, job: Job, plan: Plan) -> Plan:
    """Takes out what the job's sizes or equipment no longer allow. Boxes are put back on the dock by the count."""

    def fits(piece: Piece, pallet: str | None = None) -> bool:
        item = job.item_by_id.get(piece.item or "")
        return item is not None and item.pallet == pallet and sorted(piece.size) == sorted(item.size or ())

    def sound(built: BuiltPallet) -> bool:
        known = built.type in job.pallet_by_id and bool(built.pieces)
        return known and all(fits(piece, built.type) for piece in built.pieces)

    broken = {built.id for built in plan.pallets if not sound(built)}
    before, after = Catalogue(old_job, plan.pallets), Catalogue(job, plan.pallets)

    def stays(piece: Piece) -> bool:
        if piece.pallet is None:
            return fits(piece)
        return piece.pallet not in broken and piece.size[:2] in [pose[:2] for pose in after.of(piece).poses]

    @functools.cache
    def unchanged(item: str | None, pallet: str | None, size: Triple) -> bool:
        piece = Piece((0, 0, 0), size, item, pallet)
        return stays(piece) and (pallet is None or size[2] == after.of(piece).poses[0][2])

    loads, freed = [], []
    for load in plan.loads:
        if load.vehicle in job.vehicle_by_id and all(unchanged(*kind) for kind in load.tally):
            loads.append(load)
            continue
        pieces = load.pieces
        kept = _staying(before, pieces, _rows(pieces, lambda piece: not stays(piece)))
        kept = _regrown(after, pieces, kept) if load.vehicle in job.vehicle_by_id else []
        freed += [piece for index, piece in enumerate(pieces) if piece.pallet and index not in set(kept)]
        if kept or (not pieces and load.vehicle in job.vehicle_by_id):
            loads.append(_with_true_heights(after, only(load, kept)))
    cartons = (
        packed
        for packed in plan.cartons
        if packed.carton in job.carton_by_id
        and all(sorted(piece.size) == sorted(job.item_by_id[piece.item or ""].size or ()) for piece in packed.pieces)
    )
    ltl = tuple(lot for lot in plan.ltl if lot.pallet not in broken)
    plan = onto_dock(replace(plan, loads=tuple(loads), cartons=tuple(cartons), ltl=ltl), lots_of(freed), _reason())
    return unpacked(plan, broken, _reason())


def _rows(pieces: Iterable[Piece], test: Callable[[Piece], bool]) -> list[int]:
    return [index for index, piece in enumerate(pieces) if test(piece)]


def _regrown(catalogue: Catalogue, pieces: Sequence[Piece], kept: list[int]) -> list[int]:
    """Of the kept pieces, those that do not stand on a pallet whose height changed."""
    staying = [pieces[index] for index in kept]
    changed = _rows(staying, lambda piece: bool(piece.pallet) and piece.size not in catalogue.of(piece).poses)
    if not changed:
        return kept
    stow = Stow(catalogue, staying)
    lost = set().union(*(carried(stow, [index], even_locked=True) - {index} for index in changed))
    return [index for row, index in enumerate(kept) if row not in lost]


def _with_true_heights(catalogue: Catalogue, load: Load) -> Load:
    pieces = tuple(
        replace(piece, size=(*piece.size[:2], catalogue.of(piece).poses[0][2])) if piece.pallet else piece
        for piece in load.pieces
    )
    return load if pieces == load.pieces else replace(load, pieces=pieces)
