"""Edits that take pieces from one load to another, or to and from the dock."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from loadplanner.editing.dock import lots_of, off_dock, onto_dock, unpacked
from loadplanner.editing.edit import Edit, RefusedError, with_load
from loadplanner.editing.hand import Hand, Pieces, in_order, movable, require_unlocked
from loadplanner.editing.moves import drop, lift
from loadplanner.editing.replan import only
from loadplanner.editing.stacks import carried
from loadplanner.editing.stowing import filled, forced, put_back, stowed
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Piece, Plan
from loadplanner.rules.stow import Stow

_FEW = 20


def to_dock(job: Job, plan: Plan, row: int, chosen: Collection[int], *, settle: bool = False) -> Edit:
    hand = lift(job, plan, row, chosen, settle=settle)
    return Edit(onto_dock(with_load(plan, row, left_behind(hand)), lots_of(hand.pieces)), row)


def taken_out(job: Job, plan: Plan, row: int, chosen: Collection[int]) -> Plan:
    """The chosen pieces on the dock. What stood on them comes down, to a sound spot nearby if there is one."""
    catalogue, load = Catalogue(job, plan.pallets), plan.loads[row]
    riders = carried(Stow(catalogue, load.pieces), chosen, even_locked=True) - set(chosen)
    rest = only(load, set(range(len(load.pieces))) - riders - set(chosen))
    fuller, over = put_back(catalogue, rest, (load.pieces[index] for index in sorted(riders)))
    for piece in over:
        fuller = forced(catalogue, fuller, piece)
    fuller, _ = in_order(catalogue, fuller, range(len(rest.pieces), len(fuller.pieces)))
    return onto_dock(with_load(plan, row, fuller), lots_of(load.pieces[index] for index in chosen))


def taken_apart(job: Job, plan: Plan, row: int, chosen: Collection[int]) -> Edit:
    """The boxes of the chosen pallets go to the dock, to be built anew under new numbers."""
    load = plan.loads[row]
    pallets = {index: name for index in movable(load, chosen) if (name := load.pieces[index].pallet)}
    return Edit(unpacked(taken_out(job, plan, row, pallets), pallets.values(), tr("its pallet was taken apart")), row)


def to_load(job: Job, plan: Plan, row: int, chosen: Collection[int], target: int, *, settle: bool = False) -> Edit:
    """The pieces go as they stand where there is room for that, and else each to the deepest sound spot.

    Of a few pieces, one that finds no spot is put by the door for the rules to flag. Of many, it goes to the dock.
    """
    if target == row:
        return Edit(plan, row, frozenset(chosen))
    require_unlocked(plan.loads[target])
    hand = lift(job, plan, row, chosen, settle=settle)
    catalogue, before, plan = hand.catalogue, plan.loads[target], with_load(plan, row, left_behind(hand))
    load = stowed(catalogue, before, hand.pieces)
    if load is None and len(hand.pieces) > _FEW:
        load = filled(catalogue, before, lots_of(hand.pieces))
        plan = onto_dock(plan, lots_of(hand.pieces), tr("found no room in the other vehicle"))
        plan = off_dock(plan, lots_of(load.pieces[len(before.pieces) :]))
    elif load is None:
        load = before
        for piece in sorted(hand.pieces, key=lambda piece: (-catalogue.of(piece).stop, piece.at[2])):
            load = stowed(catalogue, load, [piece]) or forced(catalogue, load, piece)
    return _arrived(catalogue, plan, target, load)


def from_dock(job: Job, plan: Plan, row: int, lots: Iterable[Lot]) -> Edit:
    """Loads as many of these pieces as find a sound spot within the payload; the others stay on the dock."""
    require_unlocked(plan.loads[row])
    catalogue, before = Catalogue(job, plan.pallets), plan.loads[row]
    load = filled(catalogue, before, lots)
    if load is before:
        raise RefusedError(tr("No spot in this vehicle keeps to the rules. Drag the piece in to see why."))
    return _arrived(catalogue, off_dock(plan, lots_of(load.pieces[len(before.pieces) :])), row, load)


def pick_from_dock(job: Job, plan: Plan, row: int, lot: Lot) -> Hand:
    """One piece of the lot in the hand, above the vehicle's front left corner."""
    require_unlocked(plan.loads[row])
    catalogue = Catalogue(job, plan.pallets)
    cargo, vehicle = catalogue.of(lot), job.vehicle_by_id[plan.loads[row].vehicle]
    if not cargo.poses:
        raise RefusedError(tr("{name} has no sizes, so it can only go by courier or LTL.", name=cargo.label))
    return Hand.bringing(
        catalogue, plan.loads[row], [Piece((0, 0, 0), cargo.poses_in(vehicle)[0], lot.item, lot.pallet)]
    )


def drop_from_dock(plan: Plan, row: int, hand: Hand, placed: Pieces) -> Edit:
    return drop(off_dock(plan, lots_of(placed)), row, hand, placed)


def left_behind(hand: Hand) -> Load:
    """The hand's load without the pieces in the hand."""
    load = replace(hand.load, pieces=tuple(hand.load.pieces[index] for index in hand.staying.tolist()))
    return in_order(hand.catalogue, load)[0]


def _arrived(catalogue: Catalogue, plan: Plan, row: int, load: Load) -> Edit:
    new = range(len(plan.loads[row].pieces), len(load.pieces))
    load, pieces = in_order(catalogue, load, new, new)
    return Edit(with_load(plan, row, load), row, pieces)
