"""The most whole sets that one vehicle takes, as walls of one part each."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from loadplanner.advice.fit import patterns
from loadplanner.advice.fit.judging import OF_WEIGHT, judged
from loadplanner.advice.fit.patterns import Pattern, count_of
from loadplanner.advice.fit.question import MOST_LAID_OUT, Answer, Layout, Question
from loadplanner.advice.fit.stowing import clear_of_obstacles, fitting_poses, most_by_weight, most_layers
from loadplanner.model.cargo import Cargo, item_cargo
from loadplanner.model.job import Job
from loadplanner.model.vehicles import Vehicle

# Where the weight is the limit, lower walls spread it over more of the floor.
_CEILINGS = (0.35, 0.5, 0.7, 1.0)
# A wall is one or two pieces deep, and a part has at most this many walls of other than its main kind.
_DEPTHS, _MOST_ODD_WALLS = (1, 2), 3


class _Wall(NamedTuple):
    line: int
    depth: int
    pieces: int
    pattern: Pattern


def stow_sets(job: Job, vehicle: Vehicle) -> Answer:
    parts = [item_cargo(job, item) for item in job.items]
    nothing = Answer(Question(job), vehicle, 0)
    kinds = _kinds_of_wall(vehicle, parts, 1.0)
    if not all(kinds):
        return nothing
    by_room = int(
        vehicle.length
        / sum(part.per_set * min(w.depth / w.pieces for w in own) for part, own in zip(parts, kinds, strict=True))
    )
    by_weight = most_by_weight(vehicle, sum(part.weight * part.per_set for part in parts))
    count = int(min(by_room, by_weight, MOST_LAID_OUT // sum(part.per_set for part in parts)))
    choices = [_kinds_of_wall(vehicle, parts, share) for share in _CEILINGS] if by_weight < by_room else [kinds]
    too_heavy = not by_weight
    while count:
        refused = False
        for layout in (each for kinds in choices if all(kinds) for each in _layouts(job, vehicle, parts, kinds, count)):
            answer, broken = judged(job, vehicle, count, layout)
            if not broken:
                return replace(answer, by_weight=too_heavy or count == by_weight)
            if broken - OF_WEIGHT:
                return nothing
            refused = True
        too_heavy |= refused
        count -= 1 + count // 100
    return replace(nothing, by_weight=too_heavy)


def _kinds_of_wall(vehicle: Vehicle, parts: Sequence[Cargo], ceiling: float) -> list[list[_Wall]]:
    """For each part, the fullest wall of each depth."""
    door, height, kinds = vehicle.limiting_door, int(vehicle.usable_height * ceiling), []
    cap_below = 0 if vehicle.obstacles else door.height if door else height
    for line, part in enumerate(parts):
        poses = [pose for pose in fitting_poses(part, vehicle) if part.axis(pose) in (None, 2)]
        walls = []
        for depth in sorted({pose[0] * deep for pose, deep in product(poses, _DEPTHS)}):
            room = depth, vehicle.width, max(height, min(pose[2] for pose in poses))
            pattern = next(patterns.lane_patterns(room, poses, most_layers(part), cap_below))
            if depth <= vehicle.length and (pieces := count_of(pattern)):
                walls.append(_Wall(line, depth, pieces, pattern))
        kinds.append(walls)
    return kinds


def _layouts(
    job: Job, vehicle: Vehicle, parts: Sequence[Cargo], kinds: list[list[_Wall]], count: int
) -> Iterator[Layout]:
    """The parts take turns along the vehicle, which evens out the weight. Each in turn stands last, by the door."""
    needed = [count * part.per_set for part in parts]
    walls = [_shortest(own, pieces) for own, pieces in zip(kinds, needed, strict=True)]
    if sum(wall.depth for own in walls for wall in own) > vehicle.length:
        return
    for last in range(len(parts)):
        turns = [((place + 0.5) / len(own), wall) for own in walls for place, wall in enumerate(own)]
        closing = turns.pop(sum(map(len, walls[: last + 1])) - 1)[1]
        row = [*(wall for _, wall in sorted(turns, key=lambda turn: turn[0])), closing]
        if (layout := _laid_out(job, vehicle, row, needed)) is not None:
            yield layout


def _shortest(kinds: list[_Wall], pieces: int) -> list[_Wall]:
    """The walls that hold that many pieces in the least length."""
    options = (
        (main, max(0, math.ceil((pieces - odd * other.pieces) / main.pieces)), other, odd)
        for main, other, odd in product(kinds, kinds, range(_MOST_ODD_WALLS + 1))
    )
    main, many, other, odd = min(options, key=lambda each: each[0].depth * each[1] + each[2].depth * each[3])
    return [main] * many + [other] * odd


def _laid_out(job: Job, vehicle: Vehicle, row: list[_Wall], needed: list[int]) -> Layout | None:
    """None if the door header or a wheel arch takes more pieces than can be spared."""
    door, x, boxes, lines = vehicle.limiting_door if job.rules.header else None, 0, [], []
    for wall in row:
        pattern = patterns.under_header(wall.pattern, vehicle.length - x, door.height) if door else wall.pattern
        laid = patterns.laid_out(pattern)
        # Each wall stands in the middle, or narrow ones would all lean on one side.
        laid[:, :2] += x, (vehicle.width - (laid[:, 1] + laid[:, 4]).max(initial=0)) // 2
        boxes.append(clear_of_obstacles(laid, vehicle))
        lines += [wall.line] * len(boxes[-1])
        x += wall.depth
    whole, kept = Layout(np.vstack(boxes), np.array(lines, dtype=np.int64)), []
    for line, pieces in enumerate(needed):
        own = np.flatnonzero(whole.lines == line)
        if len(own) < pieces:
            return None
        kept.append(own[np.argsort(whole.boxes[own, 2], kind="stable")[:pieces]])
    rows = np.sort(np.concatenate(kept))
    return Layout(whole.boxes[rows], whole.lines[rows])
