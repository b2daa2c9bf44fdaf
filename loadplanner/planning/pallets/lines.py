"""Each order line that goes on pallets, with the pallets that could be built from it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.quantities import LENGTH_UNITS
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.packing.layers.best import best_layer, fuller_layer, most_in_layer
from loadplanner.packing.layers.designs import Brief, Design, LayerFinder, layered_designs, worthwhile
from loadplanner.packing.layers.mixed_poses import mixed_designs
from loadplanner.packing.layers.plain import Layer, plain_layer

# How high a pallet is built when neither it, its customer nor a vehicle sets a limit.
_USUAL_HEIGHT = 180 * LENGTH_UNITS["cm"]


@dataclass(frozen=True, eq=False)
class Line:
    """`payload` is what one pallet may hold and still go in a vehicle. `designs` rise in height."""

    item: Item
    deck: Pallet
    brief: Brief
    payload: int | None
    designs: tuple[Design, ...] = ()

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
        line = _with_layers(_line(job, item, job.pallet_by_id[item.pallet]), plain_layer)
        if line.designs:
            lines.append(line)
        else:
            refused.append(Lot(item.id, item.quantity, reason=_refusal(line)))
    broken = {job.item_by_id[lot.item or ""].group for lot in refused} - {None}
    reason, named = tr("part of its group cannot be put on a pallet"), {lot.item for lot in refused}
    mates = [item for item in job.items if item.group in broken and item.quantity and item.id not in named]
    refused += [Lot(item.id, item.quantity, reason=reason) for item in mates]
    return [line for line in lines if line.item.group not in broken], tuple(refused)


def with_best_designs(lines: Sequence[Line], budget: Budget) -> list[Line]:
    """Adds five-block layers, and then mixed poses with the largest lines first, for as long as there is time."""
    better = {line: line if budget.over else _with_layers(line, best_layer) for line in lines}
    known: dict[Brief, Line] = {}
    for line in sorted(lines, key=lambda line: -line.item.quantity * line.item.billed_volume):
        if line.brief in known:
            better[line] = replace(line, designs=known[line.brief].designs)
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
            known[key] = tuple(Piece(at, size, line.item.id) for at, size in design.boxes())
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


def _might_save_a_pallet(line: Line, pose: tuple[int, int, int]) -> bool:
    (length, width, room), (one, other, height), brief = line.brief.room, pose, line.brief
    if one <= other or (other, one, height) not in brief.poses or not best_layer(length, width, one, other):
        return False
    layers = min(room // height, brief.most_layers)
    possible = min(brief.most_boxes, layers * most_in_layer(length, width, one, other))
    now = max(design.count for design in line.designs)
    return possible > now and math.ceil(line.item.quantity / possible) < math.ceil(line.item.quantity / now)


def _line(job: Job, item: Item, deck: Pallet) -> Line:
    poses = tuple(pose for pose in item.poses if pose[0] <= deck.length and pose[1] <= deck.width)
    lowest = deck.height + min((pose[2] for pose in poses), default=0)
    heights, weights = [deck.height_limit(job.customer(item.customer))], [deck.payload]
    if vehicle := _roomiest(job, deck, lowest, deck.weight + item.weight):
        heights.append(compiled(vehicle, job.rules).headroom)
        weights.append(None if (limit := weight_limit(vehicle)) is None else limit - deck.weight)
    height = min(filter(None, heights), default=max(lowest, _USUAL_HEIGHT))
    payload = min((weight for weight in weights if weight is not None), default=None)
    boxes = min(item.quantity, payload // item.weight) if payload is not None and item.weight else item.quantity
    layers = 1 if item.floor_only or not item.stackable else item.max_layers or boxes
    if item.max_load is not None and item.weight:
        layers = min(layers, 1 + item.max_load // item.weight)
    area = deck.length * deck.width
    carrying_top = math.ceil(job.rules.pallet_top * area) if item.stackable else area + 1
    room = deck.length, deck.width, height - deck.height
    return Line(item, deck, Brief(poses, room, boxes, layers, carrying_top), payload)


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
