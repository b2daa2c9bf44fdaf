"""Each order line that goes on pallets, with the pallets that could be built from it."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from loadplanner.model.cargo import item_cargo, whole_sets
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.quantities import LENGTH_UNITS
from loadplanner.model.stock import must_go_whole, stock_count
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.resting import Resting
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.packing.layers.best import best_layer, fuller_layer, most_in_layer
from loadplanner.packing.layers.designs import (
    Brief,
    Design,
    LayerFinder,
    layer_on_layer,
    layered_designs,
    least_to_carry,
    worthwhile,
)
from loadplanner.packing.layers.mixed_poses import mixed_designs
from loadplanner.packing.layers.plain import Layer, fewer_of, grid, plain_layer
from loadplanner.rules.pallets import pallet_rules

# How high a pallet is built when neither it, its customer nor a vehicle sets a limit.
_USUAL_HEIGHT = 180 * LENGTH_UNITS["cm"]


@dataclass(frozen=True, eq=False)
class Line:
    """`payload` is what one pallet may hold and still go in a vehicle. `designs` rise in height.

    `stock` is the pallet that goes whole, and `layer` one whole layer of upright cases.
    """

    item: Item
    deck: Pallet
    brief: Brief
    payload: int | None
    designs: tuple[Design, ...] = ()
    stock: Design | None = None
    layer: Layer = ()

    def with_designs(self, more: Iterable[Design]) -> "Line":
        return replace(self, designs=tuple(worthwhile((*self.designs, *more), self.brief.most_boxes)))


# One pallet to be built.
Build = tuple[Line, Design]


def plain_lines(job: Job) -> tuple[list[Line], tuple[Lot, ...]]:
    """The lines with their plainest designs, and what cannot be put on its pallet."""
    lines, refused = [], []
    for item in job.items:
        if item.pallet is None or not item.quantity:
            continue
        if item.set is not None and (odd := item.quantity - whole_sets(job, item.set) * item.per_set):
            refused.append(Lot(item.id, odd, reason=tr("it is part of no whole set")))
            if not (item := replace(item, quantity=item.quantity - odd)).quantity:
                continue
        line = _with_layers(_line(job, item, job.pallet_by_id[item.pallet or ""]), plain_layer)
        if line.designs:
            lines.append(_with_stock(job, line, plain_layer))
        else:
            refused.append(Lot(item.id, item.quantity, reason=_refusal(line)))
    broken = {job.item_by_id[lot.item or ""].group for lot in refused} - {None}
    reason, named = tr("part of its group cannot be put on a pallet"), Counter[str | None]()
    for lot in refused:
        named[lot.item] += lot.quantity
    mates = [(item, item.quantity - named[item.id]) for item in job.items if item.group in broken]
    refused += [Lot(item.id, count, reason=reason) for item, count in mates if count]
    return [line for line in lines if line.item.group not in broken], tuple(refused)


def with_best_designs(job: Job, lines: Sequence[Line], budget: Budget) -> list[Line]:
    """Adds five-block layers, and then mixed poses with the largest lines first, for as long as there is time."""
    better = {
        line: line if budget.over else _with_stock(job, _with_layers(line, best_layer), best_layer) for line in lines
    }
    known: dict[Brief, Line] = {}
    for line in sorted(lines, key=lambda line: -line.item.quantity * line.item.billed_volume):
        if line.brief in known:
            better[line] = replace(better[line], designs=known[line.brief].designs)
        elif not budget.over:
            better[line] = known[line.brief] = better[line].with_designs(mixed_designs(line.brief))
    return list(better.values())


def with_fullest_layers(lines: Sequence[Line], budget: Budget) -> list[Line]:
    """Searches for L-shaped layers, but only where one more box in a layer could save a pallet."""
    wanted = [(line, pose) for line in lines for pose in line.brief.poses if _might_save_a_pallet(line, pose)]
    better = {line: line for line in lines}
    for done, (line, (one, other, _)) in enumerate(wanted):
        layer = fuller_layer(*line.brief.room[:2], one, other, budget.part(1 / (len(wanted) - done)))

        def find(length: int, width: int, *face: int, fuller: Layer = layer) -> Layer:
            return fuller if sorted(face) == sorted(fuller[0][2:]) else ()

        better[line] = _with_layers(better[line], find)
    return list(better.values())


def built_pallets(builds: Iterable[Build]) -> tuple[BuiltPallet, ...]:
    """Named P1, P2 and so on. Equal pallets share their pieces."""
    known: dict[tuple[object, ...], tuple[Piece, ...]] = {}
    pallets = []
    for number, (line, design) in enumerate(builds, 1):
        key = line.item.id, design.all_boxes, design.count
        if key not in known:
            out = (line.brief.room[0] - line.deck.length) // 2
            known[key] = tuple(Piece((x - out, y - out, z), size, line.item.id) for (x, y, z), size in design.boxes())
        pallets.append(BuiltPallet(f"P{number}", line.deck.id, known[key]))
    return tuple(pallets)


def carriers(job: Job, deck: Pallet) -> list[Vehicle]:
    """The vehicles on whose floor that pallet can stand."""

    def takes(vehicle: Vehicle) -> bool:
        own = compiled(vehicle, job.rules)
        floor = sorted(map(min, own.room, own.place))
        narrow, wide = sorted((deck.length, deck.width))
        return narrow <= floor[0] and wide <= floor[1] and (own.door is None or narrow <= own.door.width)

    return [vehicle for vehicle in job.vehicles if vehicle.available != 0 and takes(vehicle)]


def _with_layers(line: Line, find_layer: LayerFinder) -> Line:
    return line.with_designs(layered_designs(line.brief, find_layer))


def _with_stock(job: Job, line: Line, find_layer: LayerFinder) -> Line:
    """With its whole layer, and its stock pallet where that can be built and carried."""
    item, brief, deck = line.item, line.brief, line.deck
    if item.size not in brief.poses:
        return line
    length, width, height = item.size
    fullest = find_layer(*brief.room[:2], length, width) if item.turn else grid(0, 0, *brief.room[:2], length, width)
    if item.turn and len(fullest) < (item.per_layer or 0) and 0 < (stock_count(item) or 0) <= item.quantity:
        # A stock pallet goes whole however short the time is.
        fullest = best_layer(*brief.room[:2], length, width)
    layer = fewer_of(fullest, *brief.room[:2], item.per_layer or len(fullest), item.turn)
    on_the_deck = layer if brief.room[0] == deck.length else ()
    count, layers = stock_count(item), item.layers or 0
    if not count or len(layer) != item.per_layer:
        return replace(line, layer=on_the_deck)
    fits = layers <= brief.most_layers and layers * height <= brief.room[2] and count <= brief.most_boxes
    if not (fits or must_go_whole(job, item)):
        return replace(line, layer=on_the_deck)
    least = least_to_carry(brief, count, len(layer) * length * width, length * width)
    stock = Design(count, layers * height, least, partial(layer_on_layer, brief, layer, item.turn, height, layers))
    return replace(line, stock=stock, layer=on_the_deck)


def _might_save_a_pallet(line: Line, pose: tuple[int, int, int]) -> bool:
    (length, width, room), (one, other, height), brief = line.brief.room, pose, line.brief
    if one <= other or (other, one, height) not in brief.poses or not best_layer(length, width, one, other):
        return False
    layers = min(room // height, brief.most_layers)
    possible = min(brief.most_boxes, layers * most_in_layer(length, width, one, other))
    now = max(design.count for design in line.designs)
    return possible > now and math.ceil(line.item.quantity / possible) < math.ceil(line.item.quantity / now)


def _line(job: Job, item: Item, deck: Pallet) -> Line:
    cargo, floor = item_cargo(job, item), _floor(item, deck)
    poses = tuple(pose for pose in item.poses if pose[0] <= floor[0] and pose[1] <= floor[1])
    poses = tuple(pose for pose in poses if cargo.axis(pose) in (None, 2)) or poses
    lowest = deck.height + min((pose[2] for pose in poses), default=0)
    heights, weights = [deck.height_limit(job.customer(item.customer))], [deck.payload]
    if vehicle := _roomiest(job, deck, lowest, deck.weight + item.weight):
        heights.append(compiled(vehicle, job.rules).headroom)
        weights.append(None if (limit := weight_limit(vehicle)) is None else limit - deck.weight)
    height = min(filter(None, heights), default=max(lowest, _USUAL_HEIGHT))
    payload = min((weight for weight in weights if weight is not None), default=None)
    boxes = min(item.quantity, payload // item.weight) if payload is not None and item.weight else item.quantity
    lying = any(cargo.axis(pose) in (0, 1) for pose in poses)
    layers = 1 if lying else Resting(pallet_rules(job.rules)).own_layers(cargo)
    area, carries = deck.length * deck.width, item.stackable and item.double_stack
    carries &= not (lying or item.fragile or item.stack_code is not None)
    carrying_top = math.ceil(job.rules.pallet_top * area) if carries else area + 1
    room = *floor, height - deck.height
    return Line(item, deck, Brief(poses, room, boxes, layers, carrying_top, job.rules.pallet_support), payload)


def _floor(item: Item, deck: Pallet) -> tuple[int, int]:
    """The deck, and its overhang only where that gives a layer more boxes."""
    own, wider = (deck.length, deck.width), (deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang)
    poses = item.poses if deck.overhang else ()
    gains = any(len(plain_layer(*wider, *pose[:2])) > len(plain_layer(*own, *pose[:2])) for pose in poses)
    return wider if gains else own


def _roomiest(job: Job, deck: Pallet, height: int, weight: int) -> Vehicle | None:
    """Of the vehicles that take even the smallest pallet, and if possible of those that never run out."""

    def payload(vehicle: Vehicle) -> float:
        return math.inf if (limit := weight_limit(vehicle)) is None else limit

    able = [
        each for each in carriers(job, deck) if compiled(each, job.rules).headroom >= height and payload(each) >= weight
    ]
    return max(
        able, key=lambda each: (each.available is None, compiled(each, job.rules).headroom, payload(each)), default=None
    )


def _refusal(line: Line) -> str:
    if not line.brief.poses:
        return tr("it would overhang pallet {pallet}", pallet=line.deck.id)
    if not line.brief.most_boxes:
        return tr("heavier than the payload of pallet {pallet}", pallet=line.deck.id)
    return tr("too tall for the height limit on pallet {pallet}", pallet=line.deck.id)
