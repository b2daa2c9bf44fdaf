"""Keeps a plan in step with a job that changed after planning."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Protocol

from loadplanner.editing.carriers import following_carriers
from loadplanner.editing.dock import Goods, aboard, as_lots, fewer, onto_dock, unpacked
from loadplanner.editing.hand import in_order
from loadplanner.editing.pallets import resized
from loadplanner.editing.replan import only
from loadplanner.editing.restacking import restacked_pallet
from loadplanner.editing.stacks import above, carried, reached
from loadplanner.editing.stowing import put_back
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.marks import with_marks_of
from loadplanner.model.naming import Entry, with_loads
from loadplanner.model.plan import BuiltPallet, Load, Lot, PackedCarton, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import Triple
from loadplanner.rules.stow import Stow

# The window waits for this, so past these counts the work is left to Repair and to the planner.
_MOST_RESTACKED = 4
_MOST_PUT_BACK, _MOST_PIECES_LOOKED_AT = 60, 30_000


class _Named(Protocol):
    @property
    def id(self) -> str: ...


def reconciled(old_job: Job, job: Job, plan: Plan, *, renames: bool = True) -> Plan:
    """The plan of `old_job`, naming only what `job` has and accounting for each of its pieces.

    All that can stay does. A pallet keeps its boxes that are still ordered, and what lost its footing is set down
    nearby. New pieces, resized ones and those that found no spot are on the dock. Without `renames`, a new id is
    always a new record.
    """
    if plan.bound is not None and _without_words(replace(old_job, units=job.units)) != _without_words(job):
        plan = replace(plan, bound=None)
    plan = following_carriers(old_job, job, plan, _new_names(old_job.carriers, job.carriers))
    if renames:
        old_job, plan = _renamed(old_job, job, plan)
    plan = with_marks_of(old_job, job, plan)
    before, ordered = Catalogue(old_job, plan.pallets), Counter[Goods]({(i.id, None): i.quantity for i in job.items})
    surplus = _counted(plan) - ordered
    # Cancelled pieces come off the dock first, and last out of the vehicles and pallets.
    plan = replace(plan, left=fewer(plan.left, surplus), ltl=fewer(plan.ltl, surplus))
    plan = replace(plan, cartons=_cartons(job, plan, surplus), removed=_still_removed(old_job, job, plan))
    plan = _with_loads_in_step(before, job, _with_pallets_in_step(before, job, plan, surplus), surplus)
    plan = unpacked(plan, (each.id for each in plan.pallets if not each.pieces), _reason())
    return priced(job, onto_dock(plan, as_lots(ordered - _counted(plan)), _reason()))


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

    def retyped(load: Load) -> Load:
        old, new = load.vehicle, vehicles.get(load.vehicle, load.vehicle)
        name = new + load.name.removeprefix(old) if load.name.startswith(f"{old} #") else load.name
        return replace(load, vehicle=new, name=name, pieces=goods(load.pieces))

    return replace(
        old_job,
        items=tuple(replace(item, id=items.get(item.id, item.id)) for item in old_job.items),
        pallets=tuple(replace(deck, id=pallets.get(deck.id, deck.id)) for deck in old_job.pallets),
    ), replace(
        plan,
        pallets=tuple(replace(p, type=pallets.get(p.type, p.type), pieces=goods(p.pieces)) for p in plan.pallets),
        loads=tuple(map(retyped, plan.loads)),
        removed=tuple(vehicles.get(name, name) for name in plan.removed),
        cartons=tuple(
            replace(c, carton=cartons.get(c.carton, c.carton), contents=goods(c.contents), pieces=goods(c.pieces))
            for c in plan.cartons
        ),
        ltl=goods(plan.ltl),
        left=goods(plan.left),
    )


def _still_removed(old_job: Job, job: Job, plan: Plan) -> tuple[str, ...]:
    """A number of vehicles that is typed in anew is meant as it stands."""
    was, now = ({each.id: each.available for each in one.vehicles} for one in (old_job, job))
    return tuple(name for name in plan.removed if name in now and was.get(name, now[name]) == now[name])


def _cartons(job: Job, plan: Plan, surplus: Counter[Goods]) -> tuple[PackedCarton, ...]:
    lighter = [_lighter(packed, surplus) for packed in reversed(plan.cartons)] if surplus else plan.cartons[::-1]
    return tuple(
        packed
        for packed in reversed(lighter)
        if packed.contents
        and packed.carton in job.carton_by_id
        and all(sorted(piece.size) == sorted(job.item_by_id[piece.item or ""].size or ()) for piece in packed.pieces)
    )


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


def _cancelled(catalogue: Catalogue, pieces: Sequence[Piece], surplus: Counter[Goods]) -> set[int]:
    """The surplus among these pieces, counted off: unlocked ones first, and those with the least on top of them."""
    over = [index for index, piece in enumerate(pieces) if surplus[piece.item, None] > 0]
    riders, found = above(Stow(catalogue, pieces)) if over else [], set()
    burden = {index: len(reached([index], riders)) for index in over}
    for index in sorted(over, key=lambda index: (pieces[index].locked, burden[index], -pieces[index].end[2], -index)):
        if surplus[pieces[index].item, None] > 0:
            surplus[pieces[index].item, None] -= 1
            found.add(index)
    return found


def _with_pallets_in_step(before: Catalogue, job: Job, plan: Plan, surplus: Counter[Goods]) -> Plan:
    """A pallet that is to go is left empty. One that cannot be restacked at once is left for Repair to rebuild."""
    locked = {piece.pallet for load in plan.loads for piece in load.pieces if piece.locked or load.locked}
    waiting = {lot.pallet for lot in plan.left}
    changed: dict[str, BuiltPallet] = {}
    restacked = 0
    last_first = plan.pallets[::-1]
    for built in sorted(last_first, key=lambda built: (built.id in locked, built.id not in waiting)):
        gone = _cancelled(before, built.pieces, surplus) if surplus else set()
        items = [job.item_by_id.get(piece.item or "") for piece in built.pieces]
        staying = [
            (piece, item)
            for index, (piece, item) in enumerate(zip(built.pieces, items, strict=True))
            if index not in gone and item and item.size and item.pallet == built.type and built.type in job.pallet_by_id
        ]
        if len(staying) < len(items) or any(sorted(piece.size) != sorted(item.size or ()) for piece, item in staying):
            changed[built.id] = built = replace(built, pieces=tuple(piece for piece, _ in staying))
            if staying and restacked < _MOST_RESTACKED:
                sound, over = restacked_pallet(job, built)
                changed[built.id], restacked = built if over else sound, restacked + (sound is not built)
    if not changed:
        return plan
    ltl = tuple(lot for lot in plan.ltl if lot.pallet not in changed or changed[lot.pallet].pieces)
    return replace(plan, pallets=tuple(changed.get(built.id, built) for built in plan.pallets), ltl=ltl)


def _with_loads_in_step(before: Catalogue, job: Job, plan: Plan, surplus: Counter[Goods]) -> Plan:
    after = Catalogue(job, plan.pallets)

    def fits(item: str | None, pallet: str | None, size: Triple) -> bool:
        if pallet is not None:
            return bool(after.built[pallet].pieces) and size in after.of(Lot(pallet=pallet)).poses
        line = job.item_by_id.get(item or "")
        if line is None or line.pallet is not None:
            return False
        return sorted(size) == sorted(line.size or ()) or size in after.of(Lot(item)).nested_poses

    loads: list[Load | None] = list(plan.loads)
    freed = Counter[Goods]()
    for row, load in sorted(enumerate(plan.loads), key=lambda pair: (pair[1].locked, -pair[0])):
        known, misfits = load.vehicle in job.vehicle_by_id, {kind for kind in load.tally if not fits(*kind)}
        if known and not misfits and not any(surplus[item, None] > 0 for item, _, _ in load.tally):
            continue
        gone = _cancelled(before, load.pieces, surplus)
        gone |= {index for index, p in enumerate(load.pieces) if (p.item, p.pallet, p.size) in misfits}
        now = _closed_up(before, after, load, gone) if known else replace(load, pieces=())
        loads[row] = now if now.pieces else None
        freed += aboard(load) - aboard(now)
    # Loose pieces come back to the dock by the count.
    return onto_dock(with_loads(plan, loads), (lot for lot in as_lots(freed) if lot.pallet), _reason())


def _closed_up(before: Catalogue, after: Catalogue, load: Load, gone: Collection[int]) -> Load:
    """The load without the `gone` pieces. A pallet among them that has only changed its size stays in its place."""
    pieces = load.pieces
    grown = {
        index: resized(piece, after.of(piece))
        for index in gone
        if (piece := pieces[index]).pallet is not None and after.built[piece.pallet].pieces
    }
    stow = Stow(before, pieces)
    lost = carried(stow, gone, even_locked=True) - set(gone)
    lost |= {index for index in grown if index in carried(stow, set(gone) - {index}, even_locked=True)}
    load = replace(load, pieces=tuple(grown.get(index, piece) for index, piece in enumerate(pieces)))
    kept = sorted(set(range(len(pieces))) - (set(gone) - set(grown)) - lost)
    if not lost or len(lost) > min(_MOST_PUT_BACK, _MOST_PIECES_LOOKED_AT // len(pieces)):
        return only(load, kept)
    fuller, _ = put_back(after, only(load, kept), (load.pieces[index] for index in sorted(lost)))
    return in_order(after, fuller, range(len(kept), len(fuller.pieces)))[0]
