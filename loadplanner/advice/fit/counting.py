"""Answers the question for one vehicle after another. No clock is read, so the answers never vary."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from loadplanner.advice.fit.question import MOST_LAID_OUT, Answer, Layout, Question
from loadplanner.advice.fit.sets import stow_sets
from loadplanner.advice.fit.stowing import fitting_poses, fullest_layer, most_by_weight, most_layers, stow
from loadplanner.model.cargo import Cargo, item_cargo, pallet_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Piece
from loadplanner.model.quantities import CM
from loadplanner.model.vehicles import OpenTop, Vehicle
from loadplanner.packing.layers.plain import Layer

_STEPS = 60
# The planner is asked only about loads that it can finish in the blink of an eye, unless nothing else can answer.
_MOST_PLANNED = 120
_USUAL_HEIGHT = 180 * CM
_MOST_ON_A_PALLET = 5000


def loose(question: Question) -> Iterator[Answer]:
    for vehicle in question.job.vehicles:
        found = _loose(question.job, _to_its_top(vehicle, question.job))
        yield replace(found, question=question, vehicle=vehicle)


def on_pallets(question: Question) -> Iterator[Answer]:
    job = question.job
    if question.pallet and len(job.items) == 1:
        builder = _Builder(job, question.pallet)
        for vehicle in job.vehicles:
            yield replace(_on_pallets(question, builder, _to_its_top(vehicle, job)), vehicle=vehicle)


def _to_its_top(vehicle: Vehicle, job: Job) -> Vehicle:
    """Nothing is heaped above an open top. Only a piece that is taller by itself stands out of it."""
    if vehicle.open_top is None:
        return vehicle
    poses = (fitting_poses(item_cargo(job, item), vehicle) for item in job.items)
    tallest = max(min((pose[2] for pose in each), default=0) for each in poses)
    return replace(vehicle, open_top=OpenTop(min(vehicle.usable_height, max(vehicle.height, tallest))))


def _loose(job: Job, vehicle: Vehicle) -> Answer:
    is_set = job.items[0].set is not None
    answer, most = (stow_sets if is_set else stow)(job, vehicle), _most(job, vehicle)
    # Patterns know no pallet places and no walls of several parts, and one way only round an obstacle or an axle.
    beyond_patterns = is_set or vehicle.obstacles or vehicle.places or answer.by_weight
    is_small = most * sum(item.per_set for item in job.items) <= _MOST_PLANNED
    if answer.count < most and ((beyond_patterns and is_small) or not answer.count):
        return max(answer, _planned(job, vehicle), key=lambda each: each.count)
    return answer


def _most(job: Job, vehicle: Vehicle) -> int:
    """No more pieces or sets than this go in, by volume and weight alone."""
    if not all(fitting_poses(item_cargo(job, item), vehicle) for item in job.items):
        return 0
    volume = sum(item.billed_volume * item.per_set * (math.pi / 4 if item.diameter else 1) for item in job.items)
    by_weight = most_by_weight(vehicle, sum(item.weight * item.per_set for item in job.items))
    return int(min(math.prod(vehicle.room) / volume + 1e-9, by_weight))


def _planned(job: Job, vehicle: Vehicle) -> Answer:
    from loadplanner.planning.solve import solve

    pieces = sum(item.per_set for item in job.items)
    most = min(_most(job, vehicle), MOST_LAID_OUT // pieces)
    offered = replace(Answer(Question(job), replace(vehicle, available=1), most).job, goal="fill")
    loads = solve(offered, steps=_STEPS, threads=1, seed=0).loads if most else ()
    loaded, rows = loads[0].pieces if loads else (), {item.id: row for row, item in enumerate(job.items)}
    boxes = np.array([piece.at + piece.size for piece in loaded], dtype=np.int64).reshape(-1, 6)
    layout = Layout(boxes, np.array([rows[piece.item or ""] for piece in loaded], dtype=np.int64))
    count, weight = len(loaded) // pieces, sum(item.weight * item.per_set for item in job.items)
    return Answer(Question(job), vehicle, count, layout, count == most_by_weight(vehicle, weight))


def _builds(job: Job, deck: Pallet) -> list[tuple[Layer, int, int]]:
    """For each side that may stand up: the layer, its height, and the most layers that a pallet may have."""
    cargo, builds = item_cargo(job, job.items[0]), []
    poses = [pose for pose in cargo.poses if cargo.axis(pose) in (None, 2)]
    for height, (one, other) in {pose[2]: pose[:2] for pose in reversed(poses)}.items():
        if deck.length * deck.width // (one * other) > _MOST_ON_A_PALLET:
            continue
        layer = _centred(fullest_layer(deck.length, deck.width, one, other), deck)
        layers = min(most_layers(cargo), ((deck.max_height or _USUAL_HEIGHT) - deck.height) // height)
        if layer and deck.payload is not None and cargo.weight:
            layers = min(layers, deck.payload // (cargo.weight * len(layer)))
        if layer and layers > 0:
            builds.append((layer, height, min(layers, _MOST_ON_A_PALLET // len(layer))))
    return builds[::-1]


def _centred(layer: Layer, deck: Pallet) -> Layer:
    left = (deck.length - max((x + along for x, _, along, _ in layer), default=0)) // 2
    near = (deck.width - max((y + across for _, y, _, across in layer), default=0)) // 2
    return tuple((x + left, y + near, along, across) for x, y, along, across in layer)


class _Builder:
    """Builds the fullest pallet for a height. Most vehicles take the same one, which is built and measured once."""

    def __init__(self, job: Job, deck: Pallet) -> None:
        self._job, self._deck, self._builds = replace(job, pallets=(deck,)), deck, _builds(job, deck)
        self._known: dict[tuple[int, int], tuple[BuiltPallet, Cargo]] = {}

    def fullest(self, tallest: int) -> tuple[BuiltPallet, Cargo] | None:
        room = tallest - self._deck.height
        lowered = [(layer, height, min(layers, room // height)) for layer, height, layers in self._builds]
        layer, height, layers = max(lowered, key=lambda build: len(build[0]) * build[2], default=((), 0, 0))
        if layers < 1:
            return None
        if (height, layers) not in self._known:
            pieces = tuple(
                Piece((x, y, level * height), (along, across, height), self._job.items[0].id)
                for level in range(layers)
                for x, y, along, across in layer
            )
            built = BuiltPallet("P", self._deck.id, pieces)
            self._known[height, layers] = built, pallet_cargo(self._job, built)
        return self._known[height, layers]


def _on_pallets(question: Question, builder: _Builder, vehicle: Vehicle) -> Answer:
    """Tries the fullest pallet that goes in one high, and the fullest that goes in two high."""
    door, best = vehicle.limiting_door, Answer(question, vehicle, 0, on_pallets=True)
    tallest = min(vehicle.usable_height, door.height) if door else vehicle.usable_height
    for tiers in (1, 2) if question.two_high else (1,):
        if fullest := builder.fullest(min(tallest, vehicle.usable_height // tiers)):
            built, cargo = fullest
            found = _loose(replace(question.job, items=(_as_one_piece(cargo, vehicle, tiers),)), vehicle)
            if (count := found.count * len(built.pieces)) > best.count:
                best = replace(best, count=count, layout=found.layout, by_weight=found.by_weight, built=built)
            elif not best.count:
                best = replace(best, by_weight=found.by_weight)
    return best


def _as_one_piece(cargo: Cargo, vehicle: Vehicle, tiers: int) -> Item:
    poses, stacks = cargo.poses_in(vehicle), cargo.stackable and tiers > 1
    turns = len(poses) > 1
    return Item("P", *poses[0], cargo.weight, turn=turns, stackable=stacks, max_load=cargo.max_load, max_layers=tiers)
