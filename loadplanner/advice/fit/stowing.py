"""The most pieces of one order line that one vehicle takes, from block patterns that the rules then judge."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from loadplanner.advice.fit import patterns
from loadplanner.advice.fit.judging import MOST_JUDGED, OF_WEIGHT, judged
from loadplanner.advice.fit.patterns import Pattern, count_of
from loadplanner.advice.fit.question import MOST_LAID_OUT, Answer, Layout, Question
from loadplanner.editing.space import Boxes, obstacles_of
from loadplanner.model.cargo import Cargo, item_cargo
from loadplanner.model.job import Job
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.layers.plain import Layer, plain_layer
from loadplanner.rules.geometry import Ints

# With more pieces than this on a floor, a pinwheel gains next to nothing over two grids.
_MOST_IN_PINWHEELS = 40
_MOST_TRIES = 4
_GOLDEN = (math.sqrt(5) - 1) / 2


def stow(job: Job, vehicle: Vehicle) -> Answer:
    """`job` has one order line."""
    question, cargo = Question(job), item_cargo(job, job.items[0])
    nothing = Answer(question, vehicle, 0)
    poses = fitting_poses(cargo, vehicle)
    if not poses:
        return nothing
    layers = most_layers(cargo)
    found = sorted(_patterns(job, vehicle, cargo, poses, layers, True), key=count_of, reverse=True)
    by_room, by_weight = count_of(found[0]), most_by_weight(vehicle, cargo.weight)
    most = min(by_room, by_weight)
    if most > MOST_LAID_OUT:
        return replace(nothing, count=int(most), by_weight=most < by_room)
    tried = _lowest(job, vehicle, cargo, poses, layers, int(most)) if most < by_room else []
    if most > MOST_JUDGED:
        tried += found[:1]
    else:
        tried += [*found[:_MOST_TRIES], max(_patterns(job, vehicle, cargo, poses, layers, False), key=count_of)]
    laid = [clear_of_obstacles(patterns.laid_out(each), vehicle) for each in tried]
    while most and laid:
        for boxes in sorted(laid, key=lambda boxes: -min(len(boxes), most)):
            for kept in _cut_down(boxes, int(most)):
                answer, broken = judged(job, vehicle, len(kept), Layout(kept, np.zeros(len(kept), np.int64)))
                if not broken:
                    return replace(answer, by_weight=most < by_room and answer.count == most)
                if broken - OF_WEIGHT:
                    laid = [other for other in laid if other is not boxes]
                    break
        # Where the axles, the balance or the floor refuse that many, a few less may do.
        most = most * 24 // 25
    return replace(nothing, by_weight=not most)


def fitting_poses(cargo: Cargo, vehicle: Vehicle) -> list[Triple]:
    door = vehicle.limiting_door
    inside = (pose for pose in cargo.poses if all(side <= room for side, room in zip(pose, vehicle.room, strict=True)))
    return [pose for pose in inside if door is None or door.passes(pose)]


def most_layers(cargo: Cargo) -> int:
    if not cargo.stackable or cargo.floor_only:
        return 1
    borne = 1 + cargo.max_load // cargo.weight if cargo.max_load is not None and cargo.weight else MOST_LAID_OUT
    return min(borne, cargo.max_layers or borne)


def most_by_weight(vehicle: Vehicle, weight: int) -> float:
    return vehicle.weight_limit // weight if weight and vehicle.weight_limit is not None else math.inf


def fullest_layer(length: int, width: int, one: int, other: int) -> Layer:
    layer = plain_layer(length, width, one, other)
    if one != other and len(layer) < length * width // (one * other) <= _MOST_IN_PINWHEELS:
        from loadplanner.packing.layers.best import best_layer

        return best_layer(length, width, one, other)
    return layer


def _patterns(
    job: Job, vehicle: Vehicle, cargo: Cargo, poses: list[Triple], layers: int, intricate: bool
) -> Iterator[Pattern]:
    """Caps, pinwheels, staggered lanes and nested rows are `intricate`."""
    room, door = vehicle.room, vehicle.limiting_door if job.rules.header else None
    cap_below = (door.height if door else room[2]) if intricate and not vehicle.obstacles else 0
    if cargo.diameter:
        upright = [pose for pose in poses if cargo.axis(pose) == 2]
        found: list[Pattern] = [*patterns.lane_patterns(room, upright, layers, 0), ()]
        for _, _, height in upright if intricate else ():
            found += patterns.staggered(room, cargo.diameter, height, min(layers, room[2] // height))
        if lying := [pose for pose in poses if pose not in upright]:
            found += patterns.lane_patterns(room, lying, 1, 0)
        for pose in lying if intricate else ():
            found += patterns.nested_rows(room, pose, layers) if cargo.axis(pose) == 0 else ()
    else:
        found = [*patterns.lane_patterns(room, poses, layers, cap_below)]
        for one, other, height in poses if intricate else ():
            if one > other and (other, one, height) in poses and room[0] * room[1] <= _MOST_IN_PINWHEELS * one * other:
                layer = fullest_layer(*room[:2], one, other)
                found.append(patterns.columns(layer, height, min(layers, room[2] // height)))
    return (patterns.under_header(each, room[0], door.height) if door else each for each in found)


def _lowest(job: Job, vehicle: Vehicle, cargo: Cargo, poses: list[Triple], layers: int, count: int) -> list[Pattern]:
    """Goods that the weight limits are spread over the whole floor, as low as they go."""
    flattest = [pose for pose in poses if pose[2] == poses[0][2]]
    floor = max(_patterns(job, vehicle, cargo, flattest, 1, False), key=count_of)
    needed = -(-count // max(1, count_of(floor)))
    if needed > layers or (needed > 1 and cargo.axis(poses[0]) in (0, 1)):
        return []
    return [max(_patterns(job, vehicle, cargo, flattest, max(1, needed), False), key=count_of)]


def clear_of_obstacles(boxes: Ints, vehicle: Vehicle) -> Ints:
    """Nothing stands above a wheel arch, since that supports nothing."""
    if not vehicle.obstacles:
        return boxes
    fixed = obstacles_of(vehicle)
    fixed.high[:, 2] = vehicle.usable_height
    return boxes[~Boxes(boxes[:, :3], boxes[:, :3] + boxes[:, 3:]).meets(fixed).any(axis=1)]


def _cut_down(boxes: Ints, count: int) -> Iterator[Ints]:
    """The lowest `count` pieces. The top layer loses those by the door, or some all along, or those at the front."""
    if len(boxes) <= count:
        yield boxes
        return
    places = np.arange(len(boxes))
    for preference in (places, places * _GOLDEN % 1, -places):
        yield boxes[np.sort(np.lexsort((preference, boxes[:, 2]))[:count])]
