"""A built pallet as a small vehicle, so that every edit of a load also works on its boxes."""

from collections import Counter
from dataclasses import replace

from loadplanner.editing.dock import off_dock, onto_dock
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.stacks import carried
from loadplanner.model.built import boxes_height, unused_names
from loadplanner.model.cargo import Catalogue
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Load, Lot, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.pallets import ON_A_PALLET
from loadplanner.rules.stow import Stow


def as_load(job: Job, plan: Plan, built: BuiltPallet) -> tuple[Job, Plan]:
    """A job whose one vehicle is the pallet's deck. Its dock has the boxes on the real dock that may join these."""
    deck, first = job.pallet_by_id[built.type], job.item_by_id[built.pieces[0].item or ""]
    dock = _may_join(job, plan, built)
    counts = Counter(piece.item for piece in built.pieces)
    for lot in dock:
        counts[lot.item] += lot.quantity
    tallest = max((vehicle.height for vehicle in job.vehicles), default=deck.height + 2 * boxes_height(built))
    room = max((deck.height_limit(job.customer(first.customer)) or tallest) - deck.height, 1)
    # Every order line keeps its row, and so its colour.
    items = tuple(replace(item, quantity=counts[item.id], pallet=None, group=None) for item in job.items)
    vehicle = Vehicle(built.id, deck.length, deck.width, room, deck.payload)
    small = replace(job, goal="cost", items=items, vehicles=(vehicle,), rules=ON_A_PALLET)
    return small, priced(small, Plan(loads=(Load(built.id, built.pieces),), left=dock))


def with_pallet(job: Job, plan: Plan, name: str, pieces: tuple[Piece, ...]) -> Plan:
    """The plan with other boxes on that pallet, taken from the dock or put there. An emptied pallet goes.

    Whatever stands on the pallet rises or sinks with its top.
    """
    catalogue = Catalogue(job, plan.pallets)
    old = catalogue.built[name]
    new = replace(old, pieces=pieces)
    before, after = (Counter(piece.item for piece in built.pieces) for built in (old, new))
    plan = off_dock(plan, (Lot(item, count) for item, count in (after - before).items()))
    plan = onto_dock(plan, (Lot(item, count) for item, count in (before - after).items()))
    height = job.pallet_by_id[old.type].height + boxes_height(new) if pieces else 0
    plan = replace(
        plan,
        pallets=tuple(new if built is old else built for built in plan.pallets if pieces or built is not old),
        loads=tuple(_regrown(catalogue, load, name, height) for load in plan.loads),
    )
    if pieces:
        return plan
    left, ltl = (tuple(lot for lot in lots if lot.pallet != name) for lots in (plan.left, plan.ltl))
    return replace(plan, left=left, ltl=ltl)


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
    name = next(unused_names({built.id for built in plan.pallets}))
    built = BuiltPallet(name, deck.id, (Piece((0, 0, 0), pose, item.id),))
    plan = off_dock(replace(plan, pallets=(*plan.pallets, built)), [Lot(item.id)])
    return onto_dock(plan, [Lot(pallet=name)], tr("built by hand"))


def _may_join(job: Job, plan: Plan, built: BuiltPallet) -> tuple[Lot, ...]:
    aboard = {piece.item for piece in built.pieces}
    customer = job.item_by_id[built.pieces[0].item or ""].customer
    mates = {item.id for item in waiting_boxes(job, plan) if (item.customer, item.pallet) == (customer, built.type)}
    return tuple(lot for lot in plan.left if lot.item in aboard or (job.rules.mixed_pallets and lot.item in mates))


def _regrown(catalogue: Catalogue, load: Load, name: str, height: int) -> Load:
    index = next((index for index, piece in enumerate(load.pieces) if piece.pallet == name), None)
    if index is None or not (rise := height - load.pieces[index].size[2]):
        return load
    above = carried(Stow(catalogue, load.pieces), [index], even_locked=True)
    pieces = [
        replace(piece, at=(*piece.at[:2], piece.at[2] + rise)) if row in above else piece
        for row, piece in enumerate(load.pieces)
    ]
    pallet = load.pieces[index]
    pieces[index : index + 1] = [replace(pallet, size=(*pallet.size[:2], height))] if height else []
    return replace(load, pieces=tuple(pieces))
