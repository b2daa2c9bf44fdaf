"""What any plan must cost, or can load, however its pallets are built."""

import math
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction

from loadplanner.model.cargo import item_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.pallets import Pallet
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.cuts import are_plain_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.packing.layers.best import most_in_layer
from loadplanner.packing.layers.ruler import sums
from loadplanner.planning.cover import Column, Cover
from loadplanner.planning.pallets.lines import carriers

_MOST_SUMS = 2000
_PARTS = 100_000


def least_cost(job: Job, budget: Budget) -> Fraction | None:
    """The cheapest vehicles with room and payload for the boxes, the fewest decks and the air that no pattern avoids.

    None where some goods can go in no vehicle, or the vehicles are too few.
    """
    items = [item for item in job.items if item.quantity]
    if not are_plain_boxes(item_cargo(job, item) for item in items):
        return None
    loose = [item for item in items if item.pallet is None]
    volume, weight = sum(_volume(item) for item in loose), sum(item.weight * item.quantity for item in items)
    sharing: dict[tuple[str | None, str], list[Item]] = defaultdict(list)
    for item in items:
        if item.pallet is not None:
            sharing[item.customer if job.rules.mixed_pallets else item.id, item.pallet].append(item)
    for (_, name), lines in sharing.items():
        deck = job.pallet_by_id[name]
        if (least := _least_pallets(job, deck, lines)) is None:
            return None
        volume += deck.length * deck.width * (least[0] * deck.height + least[1])
        weight += least[0] * deck.weight
    decks = [] if loose else [job.pallet_by_id[name] for name in {name for _, name in sharing}]
    vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
    customers = {item.customer for item in items}
    cover: Cover[Fraction] = Cover([_PARTS] * 3, {each.id: each.available for each in vehicles if each.available})
    for vehicle in vehicles:
        offered = _room(job, vehicle, decks), weight_limit(vehicle), job.rules.max_customers
        shares = [_share(*pair) for pair in zip(offered, (volume, weight, len(customers)), strict=True)]
        price = min(vehicle_price(job, vehicle, [name]) for name in customers)
        cover.add(Column(float(price), dict(enumerate(shares)), price, {vehicle.id: 1}))
    chosen, proven = cover.choose(budget)
    return sum((column.content * count for column, count in chosen.items()), ZERO) if chosen and proven else None


def most_loaded(job: Job) -> Fraction | None:
    """The room that the goods can take in the vehicles available. A pallet takes all of it up to its highest box."""
    items, vehicles = [item for item in job.items if item.quantity], job.vehicles
    if any(vehicle.available is None for vehicle in vehicles) or not are_plain_boxes(item_cargo(job, i) for i in items):
        return None
    names = {item.pallet for item in items}
    decks = [] if None in names else [job.pallet_by_id[name or ""] for name in names]
    decks = [] if any(deck.overhang for deck in decks) else decks
    return Fraction(sum((vehicle.available or 0) * _room(job, vehicle, decks) for vehicle in vehicles))


def _share(offered: int | None, needed: int) -> int:
    return _PARTS if offered is None or offered >= needed else -(-offered * _PARTS // needed)


def _volume(item: Item) -> int:
    return math.prod(item.size or (0,)) * item.quantity


def _least_pallets(job: Job, deck: Pallet, lines: Sequence[Item]) -> tuple[int, int] | None:
    """The fewest pallets for these lines, and the least that their boxes stand high in all."""
    tallest = max((compiled(vehicle, job.rules).headroom for vehicle in carriers(job, deck)), default=0)
    limit = min(tallest, deck.height_limit(job.customer(lines[0].customer)) or tallest)
    room = deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang, limit - deck.height
    poses = [pose for item in lines for pose in item.poses if all(a <= b for a, b in zip(pose, room, strict=True))]
    if not poses or (deck.payload == 0 and any(item.weight for item in lines)):
        return None
    length, width, height = (
        max(sums({pose[axis] for pose in poses}, room[axis], _MOST_SUMS) or room[axis : axis + 1]) for axis in range(3)
    )
    area = length * width
    if len({pose[2] for pose in poses}) == 1 and len({frozenset(pose[:2]) for pose in poses}) == 1:
        area = min(area, most_in_layer(*room[:2], *poses[0][:2]) * poses[0][0] * poses[0][1])
    volume, weight = sum(map(_volume, lines)), sum(item.weight * item.quantity for item in lines)
    pallets = max(-(-volume // (area * height)), -(-weight // deck.payload) if deck.payload else 0)
    return pallets, volume // area


def _room(job: Job, vehicle: Vehicle, decks: Sequence[Pallet]) -> int:
    """The volume that pallets on these decks can take up; with no decks given, that any goods can."""
    length, width, height = compiled(vehicle, job.rules).room
    room = compiled(vehicle, job.rules).free_volume
    if len({frozenset((deck.length, deck.width)) for deck in decks}) != 1 or min(length, width) <= 0:
        return room
    one, other = decks[0].length, decks[0].width
    places = vehicle.places.strips * vehicle.places.per_strip if vehicle.places else 1
    floor = compiled(vehicle, job.rules).place if vehicle.places else (length, width)
    return min(room, places * most_in_layer(*floor, one, other) * one * other * height)
