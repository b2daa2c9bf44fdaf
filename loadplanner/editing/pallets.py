"""A built pallet as a small vehicle, so that every edit of a load also works on its boxes."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from loadplanner.editing.dock import off_dock, onto_dock
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.space import shifted
from loadplanner.editing.stacks import carried
from loadplanner.model.built import boxes_height
from loadplanner.model.cargo import Cargo, Catalogue, pallet_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Balance, Job
from loadplanner.model.language import tr
from loadplanner.model.naming import new_pallet_names, remembering
from loadplanner.model.plan import BuiltPallet, Load, Lot, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.pallets import pallet_rules
from loadplanner.rules.stow import Stow


def deck_of(job: Job, built: BuiltPallet, items: Iterable[Item]) -> tuple[Job, Load]:
    """A job of these lines whose one vehicle is the pallet's deck with any overhang, and the boxes as its load."""
    deck, first = job.pallet_by_id[built.type], job.item_by_id[built.pieces[0].item or ""]
    tallest = max((vehicle.height for vehicle in job.vehicles), default=deck.height + 2 * boxes_height(built))
    room = max((deck.height_limit(job.customer(first.customer)) or tallest) - deck.height, 1)
    vehicle = Vehicle(built.id, deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang, room, deck.payload)
    loose = tuple(replace(item, pallet=None, group=None, set=None, mode=None) for item in items)
    rules = pallet_rules(job.rules)
    if (share := job.rules.pallet_balance) is not None:
        rules = replace(
            rules, balance=Balance(share * deck.length / vehicle.length, share * deck.width / vehicle.width)
        )
    small = replace(job, goal="cost", items=loose, vehicles=(vehicle,), rules=rules)
    return small, Load(built.id, shifted(built.pieces, (deck.overhang, deck.overhang, 0)))


def from_deck(job: Job, built: BuiltPallet, pieces: Iterable[Piece]) -> BuiltPallet:
    """The pallet with the pieces of its `deck_of` load on it."""
    overhang = job.pallet_by_id[built.type].overhang
    return replace(built, pieces=shifted(pieces, (-overhang, -overhang, 0)))


def as_load(job: Job, plan: Plan, built: BuiltPallet) -> tuple[Job, Plan]:
    """`deck_of` for the editor. Its dock has the boxes on the real dock that may join these."""
    dock = _may_join(job, plan, built)
    counts = Counter(piece.item for piece in built.pieces)
    for lot in dock:
        counts[lot.item] += lot.quantity
    # Every order line keeps its row, and so its colour.
    small, load = deck_of(job, built, (replace(item, quantity=counts[item.id]) for item in job.items))
    return small, priced(small, Plan(loads=(load,), left=dock))


def with_pallet(job: Job, plan: Plan, name: str, pieces: tuple[Piece, ...]) -> Plan:
    """`with_built`, for the pieces of the pallet's `as_load`."""
    return with_built(job, plan, from_deck(job, next(built for built in plan.pallets if built.id == name), pieces))


def with_built(job: Job, plan: Plan, new: BuiltPallet, reason: str | None = None) -> Plan:
    """The plan with other boxes on that pallet, taken from the dock or put there. An emptied pallet goes.

    Whatever stands on the pallet rises or sinks with its top.
    """
    catalogue = Catalogue(job, plan.pallets)
    old = catalogue.built[new.id]
    before, after = (Counter(piece.item for piece in built.pieces) for built in (old, new))
    changed = off_dock(plan, (Lot(item, count) for item, count in (after - before).items()))
    changed = onto_dock(changed, (Lot(item, count) for item, count in (before - after).items()), reason)
    changed = replace(
        changed,
        pallets=tuple(new if built is old else built for built in plan.pallets if new.pieces or built is not old),
        loads=tuple(_regrown(catalogue, load, new) for load in plan.loads),
    )
    if new.pieces:
        return changed
    left, ltl = (tuple(lot for lot in lots if lot.pallet != new.id) for lots in (changed.left, changed.ltl))
    return remembering(plan, replace(changed, left=left, ltl=ltl))


def resized(piece: Piece, cargo: Cargo) -> Piece:
    """A pallet in a vehicle at the size that it has now, turned as it was."""
    size = min(cargo.poses, key=lambda pose: abs(pose[0] - piece.size[0]) + abs(pose[1] - piece.size[1]))
    return piece if size == piece.size else replace(piece, size=size)


def waiting_boxes(job: Job, plan: Plan) -> list[Item]:
    """The order lines with boxes on the dock that belong on a pallet."""
    names = dict.fromkeys(lot.item for lot in plan.left if lot.item in job.item_by_id)
    return [item for name in names if (item := job.item_by_id[name or ""]).pallet is not None]


def start_pallet(job: Job, plan: Plan, item: Item) -> Plan:
    """One more pallet, the last of the plan's, on the dock with one box of that order line."""
    deck = job.pallet_by_id[item.pallet or ""]
    pose = next((pose for pose in item.poses if pose[0] <= deck.length and pose[1] <= deck.width), None)
    if pose is None:
        raise RefusedError(tr("{item} would overhang pallet {pallet}.", item=item.id, pallet=deck.id))
    name = next(new_pallet_names(plan))
    built = BuiltPallet(name, deck.id, (Piece((0, 0, 0), pose, item.id),))
    plan = off_dock(replace(plan, pallets=(*plan.pallets, built)), [Lot(item.id)])
    return onto_dock(plan, [Lot(pallet=name)], tr("built by hand"))


def _may_join(job: Job, plan: Plan, built: BuiltPallet) -> tuple[Lot, ...]:
    aboard = {piece.item for piece in built.pieces}
    customer = job.item_by_id[built.pieces[0].item or ""].customer
    mates = {item.id for item in waiting_boxes(job, plan) if (item.customer, item.pallet) == (customer, built.type)}
    return tuple(lot for lot in plan.left if lot.item in aboard or (job.rules.mixed_pallets and lot.item in mates))


def _regrown(catalogue: Catalogue, load: Load, built: BuiltPallet) -> Load:
    index = next((index for index, piece in enumerate(load.pieces) if piece.pallet == built.id), None)
    if index is None:
        return load
    old = load.pieces[index]
    new = [resized(old, pallet_cargo(catalogue.job, built))] if built.pieces else []
    if new == [old]:
        return load
    rise = sum(piece.size[2] for piece in new) - old.size[2]
    above = carried(Stow(catalogue, load.pieces), [index], even_locked=True)
    pieces = [shifted([piece], (0, 0, rise))[0] if row in above else piece for row, piece in enumerate(load.pieces)]
    pieces[index : index + 1] = new
    return replace(load, pieces=tuple(pieces))
