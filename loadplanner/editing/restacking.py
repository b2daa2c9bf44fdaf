"""Mends a built pallet under its own number, moving as few of its boxes as it can."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.editing.dock import Goods, aboard, as_lots, lots_of
from loadplanner.editing.hand import in_order
from loadplanner.editing.mending import mended, without
from loadplanner.editing.pallets import deck_of, from_deck, with_built
from loadplanner.editing.stowing import filled, put_back
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Load, Lot, Plan
from loadplanner.model.stock import must_go_whole, stock_count
from loadplanner.rules.loads import check_load
from loadplanner.rules.pallets import check_pallet


def is_sound(job: Job, built: BuiltPallet) -> bool:
    return not any(check_pallet(Catalogue(job), built))


def restacked_pallet(job: Job, built: BuiltPallet, more: Sequence[Lot] = ()) -> tuple[BuiltPallet, list[Lot]]:
    """A pallet that breaks no rule, if need be an empty one, and the boxes that it has no place for.

    `more` boxes are added where they fit.
    """
    if not built.pieces or (not more and is_sound(job, built)):
        return built, list(more)
    own = belonging(job, built)
    lines = {piece.item for piece in own.pieces} | {lot.item for lot in more}
    small, load = deck_of(job, own, (item for item in job.items if item.id in lines))
    catalogue = Catalogue(small)
    sound = _standing(catalogue, load)
    stays = set(sound.pieces)
    fuller, _ = put_back(catalogue, sound, (piece for piece in load.pieces if piece not in stays))
    fuller = filled(catalogue, fuller, [*as_lots(aboard(load) - aboard(fuller)), *more])
    fuller = mended(catalogue, in_order(catalogue, fuller, range(len(sound.pieces), len(fuller.pieces)))[0])
    result = from_deck(job, built, fuller.pieces)
    result = result if is_sound(job, result) else replace(built, pieces=())
    boxes = Counter((piece.item, piece.pallet) for piece in built.pieces)
    boxes.update({(lot.item, lot.pallet): lot.quantity for lot in more})
    boxes.subtract({(lot.item, lot.pallet): lot.quantity for lot in lots_of(result.pieces)})
    return result, as_lots(+boxes)


def belonging(job: Job, built: BuiltPallet) -> BuiltPallet:
    """With only the boxes of its main customer or, where pallets may not be mixed, of its main order line."""
    owners = [job.item_by_id[p.item or ""].customer if job.rules.mixed_pallets else p.item for p in built.pieces]
    ((owner, _),) = Counter(owners).most_common(1)
    return replace(built, pieces=tuple(p for p, whose in zip(built.pieces, owners, strict=True) if whose == owner))


def _standing(catalogue: Catalogue, load: Load) -> Load:
    """Without the boxes that are at fault, and all that rests on them."""
    load = in_order(catalogue, load)[0]
    while culprits := {fault.pieces[0] for fault in check_load(catalogue, load) if fault.pieces}:
        load = without(catalogue, load, culprits)
    return load


def without_part_stock(job: Job, plan: Plan, coming: Counter[Goods]) -> Plan:
    """Where a line's odd cases, with those `coming` from the dock, make one more stock pallet, they go to the dock.

    The pallets that they were on may need restacking.
    """
    for item in job.items:
        if item.layers and (count := stock_count(item)) and must_go_whole(job, item):
            held = [(built, sum(piece.item == item.id for piece in built.pieces)) for built in plan.pallets]
            odd = [(built, cases) for built, cases in held if cases and not cases == count == len(built.pieces)]
            if sum(cases for _, cases in odd) + coming[item.id, None] % count >= count:
                for built, _ in odd:
                    rest = replace(built, pieces=tuple(piece for piece in built.pieces if piece.item != item.id))
                    plan = with_built(job, plan, rest, tr("makes up a whole stock pallet"))
    return plan
