"""Edits that move goods between vehicles and LTL, and pin them to a way of shipping."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from loadplanner.editing.carriers import with_cheapest_carriers, with_ltl
from loadplanner.editing.dock import as_lots, counted, fewer, lots_of, off_dock, onto_dock, unpacked
from loadplanner.editing.edit import Edit, RefusedError, with_load
from loadplanner.editing.hand import in_order, require_unlocked
from loadplanner.editing.stowing import filled
from loadplanner.editing.transfer import to_dock
from loadplanner.model.cargo import Catalogue
from loadplanner.model.customers import Mode
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import lines_of, pin_of
from loadplanner.model.naming import with_loads
from loadplanner.model.plan import Load, Lot, Plan


def pieces_to_ltl(job: Job, plan: Plan, row: int, chosen: Collection[int]) -> Edit:
    """What stood on the chosen pieces comes down. A vehicle that is left empty is given up."""
    docked = to_dock(job, plan, row, chosen, settle=True).plan
    moved = counted(lots_of(plan.loads[row].pieces)) - counted(lots_of(docked.loads[row].pieces))
    sent = _without_emptied(plan, dock_to_ltl(job, docked, as_lots(moved)))
    return Edit(sent, min(row, len(sent.loads) - 1) if sent.loads else None)


def loads_to_ltl(job: Job, plan: Plan, picks: dict[int, list[Lot]]) -> Plan:
    """`picks` gives the lots to take from each load."""
    for row in sorted(picks, reverse=True):
        plan = pieces_to_ltl(job, plan, row, _pieces_of(plan.loads[row], picks[row])).plan
    return plan


def dock_to_ltl(job: Job, plan: Plan, lots: Sequence[Lot]) -> Plan:
    catalogue = Catalogue(job, plan.pallets)
    for lot in lots:
        _require_way(catalogue, lot, "ltl")
    return replace(off_dock(plan, lots), ltl=with_ltl(catalogue, plan.ltl, lots))


def ltl_to_load(job: Job, plan: Plan, lots: Sequence[Lot], row: int) -> Edit:
    """All of the lots go in, or none. The vehicle is loaded anew if that is the only way to keep to the rules."""
    catalogue, before = Catalogue(job, plan.pallets), plan.loads[row]
    require_unlocked(before)
    for lot in lots:
        _require_way(catalogue, lot, "vehicle")
    wanted = sum(lot.quantity for lot in lots)
    load = filled(catalogue, before, lots)
    found = len(load.pieces) - len(before.pieces)
    if found < wanted and before.pieces and not any(piece.locked for piece in before.pieces):
        load = filled(catalogue, replace(before, pieces=()), [*lots_of(before.pieces), *lots])
    if len(load.pieces) < len(before.pieces) + wanted:
        raise RefusedError(
            tr(
                "{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.",
                vehicle=plan.load_names[row],
                found=found,
                wanted=wanted,
            )
        )
    names = dict.fromkeys(catalogue.of(lot).customer for lot in lots)
    plan = replace(plan, ltl=with_cheapest_carriers(catalogue, _without(plan.ltl, lots), names))
    return Edit(with_load(plan, row, in_order(catalogue, load, range(len(load.pieces)))[0]), row)


def pin_customers(job: Job, plan: Plan, names: Collection[str | None], mode: Mode | None) -> tuple[Job, Plan]:
    """The pins of their single lines give way. A customer with no record is pinned line by line."""
    customers = tuple(replace(each, mode=mode) if each.id in names else each for each in job.customers)
    items = tuple(
        replace(item, mode=None if item.customer in job.customer_by_id else mode) if item.customer in names else item
        for item in job.items
    )
    return _following_pins(job, replace(job, customers=customers, items=items), plan)


def pin_lots(job: Job, plan: Plan, lots: Iterable[Lot], mode: Mode | None) -> tuple[Job, Plan]:
    """Pins the order lines that these lots belong to."""
    catalogue = Catalogue(job, plan.pallets)
    lines = {line for lot in lots for line in lines_of(catalogue, lot)}
    items = tuple(replace(item, mode=mode) if item.id in lines else item for item in job.items)
    return _following_pins(job, replace(job, items=items), plan)


def _following_pins(old_job: Job, job: Job, plan: Plan) -> tuple[Job, Plan]:
    """Goods that go against their pin move to LTL at once, or wait on the dock for the next planning."""
    catalogue, reason, before = Catalogue(job, plan.pallets), tr("pinned; plan again to ship it"), plan

    def strays(lots: Iterable[Lot], way: Mode | None) -> list[Lot]:
        return [lot for lot in lots if _pins(catalogue, lot) - {None, way}]

    for row, load in enumerate(plan.loads):
        if lots := strays(lots_of(load.pieces), "vehicle"):
            docked = to_dock(job, plan, row, _pieces_of(load, lots), settle=True).plan
            moved = counted(docked.left) - counted(plan.left)
            plan = onto_dock(replace(docked, left=plan.left), as_lots(moved), reason)
    unsent = strays(plan.ltl, "ltl")
    kept = tuple(packed for packed in plan.cartons if not strays(packed.contents, "courier"))
    unsent += [lot for packed in plan.cartons if packed not in kept for lot in packed.contents]
    plan = onto_dock(replace(plan, ltl=fewer(plan.ltl, counted(strays(plan.ltl, "ltl"))), cartons=kept), unsent, reason)
    plan = unpacked(
        plan, (lot.pallet for lot in plan.left if lot.pallet and "courier" in _pins(catalogue, lot)), reason
    )
    ready = [lot for lot in plan.left if _pins(catalogue, lot) == {"ltl"} and not _is_unbuilt(job, lot)]
    plan = _without_emptied(before, dock_to_ltl(job, plan, ready))
    # A bound still holds under more pins, but not once one is lifted.
    loosened = any(
        pin_of(old_job, was) not in (None, pin_of(job, now)) for was, now in zip(old_job.items, job.items, strict=True)
    )
    return job, replace(plan, bound=None) if loosened else plan


def _pins(catalogue: Catalogue, lot: Lot) -> set[Mode | None]:
    return {pin_of(catalogue.job, catalogue.job.item_by_id[line]) for line in lines_of(catalogue, lot)}


def _is_unbuilt(job: Job, lot: Lot) -> bool:
    return lot.item is not None and job.item_by_id[lot.item].pallet is not None


def _require_way(catalogue: Catalogue, lot: Lot, way: Mode) -> None:
    name = lot.item or lot.pallet
    if _pins(catalogue, lot) - {None, way}:
        raise RefusedError(tr("{name} is pinned to another way of shipping. Remove the pin first.", name=name))
    if _is_unbuilt(catalogue.job, lot):
        raise RefusedError(tr("{name} must be built onto a pallet first. Plan again.", name=name))


def _pieces_of(load: Load, lots: Iterable[Lot]) -> list[int]:
    """Of equal pieces, those loaded last."""
    wanted, chosen = counted(lots), []
    for index, piece in reversed(list(enumerate(load.pieces))):
        if wanted[piece.item, piece.pallet] > 0:
            wanted[piece.item, piece.pallet] -= 1
            chosen.append(index)
    return chosen


def _without(sent: Sequence[Lot], lots: Sequence[Lot]) -> list[Lot]:
    """Of a line that is split between carriers, the pieces come off the carrier that the lots name."""
    named = {(lot.item, lot.pallet, lot.carrier) for lot in lots}
    first = sorted(sent, key=lambda lot: (lot.item, lot.pallet, lot.carrier) not in named)
    places = {(lot.item, lot.pallet, lot.carrier): place for place, lot in enumerate(sent)}
    return sorted(fewer(first, counted(lots)), key=lambda lot: places[lot.item, lot.pallet, lot.carrier])


def _without_emptied(before: Plan, plan: Plan) -> Plan:
    pairs = zip(before.loads, plan.loads, strict=True)
    return with_loads(plan, (now if now.pieces or not was.pieces else None for was, now in pairs))
