"""The dock: the pieces that the plan leaves behind."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from loadplanner.model.language import tr
from loadplanner.model.naming import remembering
from loadplanner.model.plan import Load, Lot, Piece, Plan

Goods = tuple[str | None, str | None]


def lots_of(pieces: Iterable[Piece]) -> list[Lot]:
    return as_lots(Counter((piece.item, piece.pallet) for piece in pieces))


def counted(lots: Iterable[Lot]) -> Counter[Goods]:
    counts = Counter[Goods]()
    for lot in lots:
        counts[lot.item, lot.pallet] += lot.quantity
    return counts


def aboard(load: Load) -> Counter[Goods]:
    counts = Counter[Goods]()
    for (item, pallet, _), count in load.tally.items():
        counts[item, pallet] += count
    return counts


def as_lots(counts: Counter[Goods]) -> list[Lot]:
    return [Lot(item, quantity, pallet) for (item, pallet), quantity in counts.items()]


def onto_dock(plan: Plan, lots: Iterable[Lot], reason: str | None = None) -> Plan:
    """Adds to the dock, where each order line has one entry."""
    reason = tr("taken out by hand") if reason is None else reason
    return with_dock(plan, (replace(lot, reason=reason, carrier=None) for lot in lots))


def with_dock(plan: Plan, lots: Iterable[Lot]) -> Plan:
    """`onto_dock`, for lots that have their reasons."""
    dock: dict[Goods, Lot] = {}
    for lot in (*plan.left, *lots):
        known = dock.get((lot.item, lot.pallet))
        dock[lot.item, lot.pallet] = replace(known, quantity=known.quantity + lot.quantity) if known else lot
    return replace(plan, left=tuple(lot for lot in dock.values() if lot.quantity))


def off_dock(plan: Plan, lots: Iterable[Lot]) -> Plan:
    return replace(plan, left=fewer(plan.left, counted(lots)))


def fewer(lots: Iterable[Lot], wanted: Counter[Goods]) -> tuple[Lot, ...]:
    """The lots without the `wanted` pieces, which are counted off as they are found."""
    kept = []
    for lot in lots:
        taken = max(0, min(lot.quantity, wanted[lot.item, lot.pallet]))
        wanted[lot.item, lot.pallet] -= taken
        if taken < lot.quantity:
            kept.append(replace(lot, quantity=lot.quantity - taken) if taken else lot)
    return tuple(kept)


def unpacked(plan: Plan, names: Iterable[str], reason: str) -> Plan:
    """Breaks up built pallets that stand on the dock into their boxes."""
    gone = set(names)
    boxes = [box for built in plan.pallets if built.id in gone for box in built.pieces]
    pallets = tuple(built for built in plan.pallets if built.id not in gone) if gone else plan.pallets
    left = tuple(lot for lot in plan.left if lot.pallet not in gone)
    return onto_dock(remembering(plan, replace(plan, pallets=pallets, left=left)), lots_of(boxes), reason)
