"""Edits that take pieces from one load to another, or to and from the dock."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from loadplanner.editing.dock import lots_of, off_dock, onto_dock
from loadplanner.editing.edit import Edit, RefusedError, with_load
from loadplanner.editing.hand import Hand, Pieces, in_order, require_unlocked
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.moves import drop, lift
from loadplanner.editing.spots import free_spots, sound_spots
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Lot, Piece, Plan


def to_dock(job: Job, plan: Plan, row: int, chosen: Collection[int], *, settle: bool = False) -> Edit:
    hand = lift(job, plan, row, chosen, settle=settle)
    return Edit(onto_dock(with_load(plan, row, left_behind(hand)), lots_of(hand.pieces)), row)


def to_load(job: Job, plan: Plan, row: int, chosen: Collection[int], target: int, *, settle: bool = False) -> Edit:
    """Each piece takes the deepest sound spot. One that finds none is put by the door, for the rules to flag."""
    if target == row:
        return Edit(plan, row, frozenset(chosen))
    require_unlocked(plan.loads[target])
    hand = lift(job, plan, row, chosen, settle=settle)
    load, full = plan.loads[target], set()
    for piece in sorted(hand.pieces, key=lambda piece: (-hand.catalogue.of(piece).stop, piece.at[2])):
        bringing = Hand.bringing(hand.catalogue, load, [piece])
        placed = None if (piece.item, piece.pallet) in full else _sound_spot(bringing)
        if placed is None:
            full.add((piece.item, piece.pallet))
        load = bringing.preview(placed or _any_spot(bringing))
    return _arrived(hand.catalogue, with_load(plan, row, left_behind(hand)), target, load)


def from_dock(job: Job, plan: Plan, row: int, lots: Iterable[Lot]) -> Edit:
    """Loads as many of these pieces as find a sound spot within the payload; the others stay on the dock."""
    require_unlocked(plan.loads[row])
    catalogue, before = Catalogue(job, plan.pallets), plan.loads[row]
    load = filled(catalogue, before, lots)
    if load is before:
        raise RefusedError(tr("No spot in this vehicle keeps to the rules. Drag the piece in to see why."))
    return _arrived(catalogue, off_dock(plan, lots_of(load.pieces[len(before.pieces) :])), row, load)


def filled(catalogue: Catalogue, load: Load, lots: Iterable[Lot]) -> Load:
    """The load with those of the pieces that find room added at its end."""
    payload = catalogue.job.vehicle_by_id[load.vehicle].payload
    weight = sum(catalogue.of(piece).weight for piece in load.pieces)
    for lot in sorted(lots, key=lambda lot: (-catalogue.of(lot).stop, -catalogue.of(lot).volume)):
        cargo = catalogue.of(lot)
        for _ in range(lot.quantity if cargo.poses else 0):
            if payload is not None and weight + cargo.weight > payload:
                break
            hand = Hand.bringing(catalogue, load, [cargo.piece((0, 0, 0), cargo.poses[0])])
            if (placed := _sound_spot(hand)) is None:
                break
            load, weight = hand.preview(placed), weight + cargo.weight
    return load


def pick_from_dock(job: Job, plan: Plan, row: int, lot: Lot) -> Hand:
    """One piece of the lot in the hand, above the vehicle's front left corner."""
    require_unlocked(plan.loads[row])
    catalogue = Catalogue(job, plan.pallets)
    cargo = catalogue.of(lot)
    if not cargo.poses:
        raise RefusedError(tr("{name} has no sizes, so it can only go by courier or LTL.", name=cargo.label))
    return Hand.bringing(catalogue, plan.loads[row], [Piece((0, 0, 0), cargo.poses[0], lot.item, lot.pallet)])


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


def _sound_spot(hand: Hand) -> Pieces | None:
    return next(sound_spots(hand, LiveCheck(hand)), None)


def _any_spot(hand: Hand) -> Pieces:
    (piece,) = hand.pieces
    return next(free_spots(hand, hand.pieces), None) or hand.aimed((hand.vehicle.length, -piece.at[1], -piece.at[2]))
