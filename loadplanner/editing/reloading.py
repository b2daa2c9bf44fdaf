"""Hands a part of a plan to a planner, and takes the answer back into the whole.

The planner is passed in, so that these stay pure functions from plan to plan.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Protocol

from loadplanner.editing.dock import Goods, aboard, as_lots, counted, lots_of, off_dock, with_dock
from loadplanner.editing.hand import in_order
from loadplanner.editing.pallets import with_built
from loadplanner.editing.replan import for_the_dock, locked_part
from loadplanner.editing.restacking import belonging, is_sound, restacked_pallet
from loadplanner.editing.succession import matched_rows, succeeding
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Clearance, Job
from loadplanner.model.language import tr
from loadplanner.model.naming import remembering, with_loads
from loadplanner.model.plan import BuiltPallet, Load, Lot, Plan
from loadplanner.model.prices import priced
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.loads import check_load

_PALLET_SHARE = 0.15


class Solver(Protocol):
    """`solve(job, keep=keep)`, with that share of the time that a whole plan gets."""

    def __call__(self, job: Job, keep: Plan, share: float, /) -> Plan: ...


def placed(job: Job, plan: Plan, lots: Iterable[Lot], solver: Solver, share: float) -> Plan:
    """Plans these lots of the dock around all that has a place. The rest of the dock stays there."""
    held = off_dock(plan, lots).left
    names, boxes = {lot.pallet for lot in held}, _boxes(plan, counted(held))
    items = tuple(replace(i, quantity=i.quantity - boxes[i.id]) if boxes[i.id] else i for i in job.items)
    part = replace(job, items=items)
    # The held pallets are out of sight, and their numbers must not be given out meanwhile.
    keep = remembering(plan, replace(plan, pallets=tuple(p for p in plan.pallets if p.id not in names)))
    result = solver(part, for_the_dock(part, off_dock(keep, held)), share)
    old = {built.id for built in plan.pallets}
    pallets = (*plan.pallets, *(built for built in result.pallets if built.id not in old))
    result = replace(result, pallets=pallets, bound=plan.bound, last_pallet=plan.last_pallet)
    catalogue, was = Catalogue(job, pallets), dict(zip(plan.load_names, plan.loads, strict=True))
    named = zip(result.load_names, result.loads, strict=True)
    loads = tuple(_in_its_old_order(catalogue, was[name], load) if name in was else load for name, load in named)
    return priced(job, with_dock(replace(result, loads=loads), held))


def _in_its_old_order(catalogue: Catalogue, old: Load, load: Load) -> Load:
    """A packer orders a load afresh when it adds to it, which would outdate every label."""
    had = set(old.pieces)
    if load.pieces[: len(old.pieces)] == old.pieces or not had <= set(load.pieces):
        return load
    pieces = (*old.pieces, *(piece for piece in load.pieces if piece not in had))
    kept, _ = in_order(catalogue, replace(load, pieces=pieces), range(len(old.pieces), len(pieces)))
    return load if check_load(catalogue, kept) else kept


def reloaded(
    job: Job,
    plan: Plan,
    rows: Sequence[int],
    lots: Iterable[Lot],
    solver: Solver,
    share: float,
    spare: Iterable[Lot] = (),
) -> Plan | None:
    """These vehicles loaded anew around their locked pieces, with all that they hold and these lots of the dock.

    None if that was not achieved. `spare` lots of the dock go in as well where there is room.
    """
    catalogue, loads = Catalogue(job, plan.pallets), [plan.loads[row] for row in rows]
    needed, optional = sum(map(aboard, loads), counted(lots)), counted(spare)
    if not loads or not may_hold(catalogue, loads, needed):
        return None
    goods = needed + optional
    part = _job_of(job, _boxes(plan, goods), _boxes(plan, needed), Counter(load.vehicle for load in loads))
    fixed = [locked for load in loads if (locked := locked_part(catalogue, load)).pieces]
    pallets = tuple(built for built in plan.pallets if goods[None, built.id])
    waiting = as_lots(goods - sum(map(aboard, fixed), Counter[Goods]()))
    result = solver(part, priced(part, Plan(pallets, tuple(fixed), left=tuple(waiting))), share)
    shipped = sum(map(aboard, result.loads), Counter[Goods]())
    if needed - shipped or shipped - goods:
        return None
    new = {rows[old]: result.loads[row] for row, old in matched_rows(Plan(loads=tuple(loads)), result).items()}
    if len(new) < len(result.loads):
        return None
    changed = with_loads(
        plan,
        (
            succeeding(load, new[row]) if row in new else None if row in rows else load
            for row, load in enumerate(plan.loads)
        ),
    )
    return priced(job, off_dock(changed, as_lots(shipped - sum(map(aboard, loads), Counter[Goods]()))))


def may_hold(catalogue: Catalogue, loads: Collection[Load], goods: Counter[Goods]) -> bool:
    """Whether the vehicles have the volume and the payload for these goods."""
    vehicles = [catalogue.job.vehicle_by_id[load.vehicle] for load in loads]
    cargo = [(catalogue.of(lot), lot.quantity) for lot in as_lots(goods)]
    # Round and nested pieces take less room than their boxes.
    volume = sum(each.volume * count for each, count in cargo if each.diameter is None and not each.nesting_height)
    if volume > sum(vehicle.length * vehicle.width * vehicle.usable_height for vehicle in vehicles):
        return False
    limits = [vehicle.weight_limit for vehicle in vehicles]
    return None in limits or sum(each.weight * count for each, count in cargo) <= sum(filter(None, limits))


def rebuilt(job: Job, plan: Plan, built: BuiltPallet, solver: Solver) -> Plan:
    """A pallet that breaks a rule, made sound under its own number and in its own place.

    It is restacked where that keeps all its boxes, and else built anew. Boxes that it cannot hold go onto another
    pallet of the same customer if there is room, and else to the dock.
    """
    best, over = restacked_pallet(job, built)
    if over and (anew := _built_anew(job, belonging(job, built), solver)) and len(anew.pieces) > len(best.pieces):
        best, over = anew, as_lots(counted(lots_of(built.pieces)) - counted(lots_of(anew.pieces)))
    if not best.pieces:
        return plan
    plan = with_built(job, plan, best, tr("taken out by the repair"))
    for mate in _mates(job, plan, best) if over else ():
        joining = [
            lot for lot in over if _owner(job, mate.type, lot.item) == _owner(job, mate.type, mate.pieces[0].item)
        ]
        fuller, rest = restacked_pallet(job, mate, joining)
        if joining and not rest:
            return with_built(job, plan, fuller)
    return plan


def _built_anew(job: Job, built: BuiltPallet, solver: Solver) -> BuiltPallet | None:
    """The fullest of the fewest pallets for these boxes: the planner pays for a vehicle that takes one pallet."""
    deck, boxes = job.pallet_by_id[built.type], Counter(piece.item for piece in built.pieces)
    roof = max(((v.limiting_door or v).height for v in job.vehicles), default=deck.max_height or 10 * deck.length)
    stand = Vehicle("stand", deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang, roof, cost=Fraction(1))
    part = _job_of(job, boxes, boxes, Counter())
    rules = replace(job.rules, max_layers=1, balance=None, clearance=Clearance())
    result = solver(replace(part, vehicles=(stand,), rules=rules), Plan(), _PALLET_SHARE)
    fullest = max(result.pallets, key=lambda each: sum(piece.volume for piece in each.pieces), default=None)
    return fullest and replace(built, pieces=fullest.pieces)


def _mates(job: Job, plan: Plan, built: BuiltPallet) -> list[BuiltPallet]:
    """The two emptiest other pallets that may take its boxes."""
    locked = {piece.pallet for load in plan.loads for piece in load.pieces if piece.locked or load.locked}
    owner = _owner(job, built.type, built.pieces[0].item)
    mates = [
        each
        for each in plan.pallets
        if each.pieces and each.id not in {built.id, *locked} and _owner(job, each.type, each.pieces[0].item) == owner
    ]
    return [
        each for each in sorted(mates, key=lambda each: sum(p.volume for p in each.pieces))[:2] if is_sound(job, each)
    ]


def _owner(job: Job, deck: str, line: str | None) -> tuple[str, str | None]:
    return deck, job.item_by_id[line or ""].customer if job.rules.mixed_pallets else line


def _boxes(plan: Plan, goods: Counter[Goods]) -> Counter[str | None]:
    """The pieces of each order line among these goods, loose or on pallets."""
    boxes = Counter[str | None]({item: count for (item, _), count in goods.items() if item is not None})
    boxes.update(box.item for built in plan.pallets if goods[None, built.id] for box in built.pieces)
    return boxes


def _job_of(job: Job, boxes: Counter[str | None], urgent: Counter[str | None], fleet: Counter[str]) -> Job:
    """So many boxes in so many vehicles of each type, with no other way of shipping. The `urgent` lines go first."""
    items = tuple(
        replace(item, quantity=boxes[item.id], priority=int(item.id in urgent), group=None, mode=None)
        for item in job.items
        if boxes[item.id]
    )
    # Where any customer has a route, one with none shares with nobody; so all the customers stay.
    customers = tuple(replace(each, ltl=None, mode=None, vehicle_costs={}) for each in job.customers)
    vehicles = tuple(replace(each, available=fleet[each.id]) for each in job.vehicles if fleet[each.id])
    return replace(job, goal="cost", items=items, customers=customers, vehicles=vehicles, cartons=(), carriers=())
