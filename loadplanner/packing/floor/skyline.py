"""Lays out one floor from the front wall to the door, always filling the deepest gap of the skyline.

Pieces start in the order in which they are laid, so laying zone after zone keeps customers apart. Nothing asks for
guillotine cuts: pinwheels and interlocking lanes come out as readily as rows.
"""

from typing import NamedTuple

import numpy as np
from numba import int64
from numpy.typing import NDArray

from loadplanner.packing.kernel import inlined, kernel

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

_WALL = 2**62
_ROUNDING = 1e-9


class Tables(NamedTuple):
    """The footprints of kind k are rows first[k] to first[k + 1] of `poses`, each (kind, length, width)."""

    first: Ints
    poses: Ints
    zones: Ints
    customers: Ints
    weights: Floats
    admitted: Ints
    decks: Ints
    payloads: Floats
    blocked: Ints
    levers: Floats
    max_customers: int


@kernel
def _lift(line: Ints, count: int, start: int, end: int, level: int) -> int:
    """Raises a span of the skyline. Rows 0 and 1 of `line` hold its edges and levels; rows 2 and 3 are scratch."""
    made = 0
    for segment in range(count):
        low, high = line[0, segment], line[0, segment + 1]
        while low < high:
            inside = start <= low < end
            height = max(level, line[1, segment]) if inside else line[1, segment]
            if made == 0 or line[3, made - 1] != height:
                line[2, made], line[3, made] = low, height
                made += 1
            low = min(high, end) if inside else min(high, start) if low < start else high
    line[0, made] = line[0, count]
    for segment in range(made):
        line[0, segment], line[1, segment] = line[2, segment], line[3, segment]
    return made


@inlined
def _strikes(blocked: Ints, deck: int, x: int, y: int, length: int, width: int) -> int:
    """The deepest obstacle in the way of a footprint, or -1."""
    for row in range(blocked.shape[1]):
        along = blocked[deck, row, 0] < x + length and x < blocked[deck, row, 2]
        if along and blocked[deck, row, 1] < y + width and y < blocked[deck, row, 3]:
            return row
    return -1


@kernel
def _balanced(levers: Floats, deck: int, weight: float, state: Floats) -> bool:
    """Whether some slide suits every lever. A row of `state` holds an axis's moment and its least and most slide."""
    for axis in range(2):
        low, high = state[axis, 1], state[axis, 2]
        for row in range(levers.shape[1]):
            arm = levers[deck, row, 1]
            if levers[deck, row, 0] == axis and levers[deck, row, 4] + levers[deck, row, 5] * weight >= 0:
                spare = levers[deck, row, 3] - levers[deck, row, 2] * weight - arm * state[axis, 0]
                if arm > 0:
                    high = min(high, spare / (arm * weight))
                elif arm < 0:
                    low = max(low, spare / (arm * weight))
                elif spare < 0:
                    return False
        if low > high + _ROUNDING * abs(high):
            return False
    return True


@kernel
def _longest_balanced(t: Tables, deck: int, spots: Ints, laid: int) -> int:
    """How many of the spots, from the first on, make a load that can be slid into balance."""
    state, weight, best = np.zeros((2, 3)), 0.0, 0
    fixed = t.blocked.shape[1] > 0 and t.blocked[deck, 0, 2] > t.blocked[deck, 0, 0]
    for axis in range(2):
        state[axis, 1], state[axis, 2] = (0.0, 0.0) if fixed else (-np.inf, np.inf)
    for spot in range(laid):
        pose = spots[spot, 0]
        weight += t.weights[t.poses[pose, 0]]
        for axis in range(2):
            start, side = spots[spot, 1 + axis], t.poses[pose, 1 + axis]
            state[axis, 0] += t.weights[t.poses[pose, 0]] * (start + side / 2)
            state[axis, 1] = max(state[axis, 1], -float(start))
            state[axis, 2] = min(state[axis, 2], float(t.decks[deck, axis] - start - side))
        if weight == 0 or _balanced(t.levers, deck, weight, state):
            best = spot + 1
    return best


@inlined
def _snugness(side: int, room: int, least: int, bonus: float) -> float:
    """Rewards a side that closes its room, less so the more it wastes."""
    return (1 + bonus) * (side / room) ** 3 if room - side < least else 1.0


@kernel
def lay(t: Tables, deck: int, kinds: Ints, left: Ints, worth: Floats, spots: Ints, kept: int) -> int:
    """Adds to the first `kept` spots, each (pose, x, y), a random choice of `kinds`, and returns how many there are.

    `left` counts the piles at hand by kind, and is the same again on return.
    """
    poses, zones, weights, customers, blocked = t.poses, t.zones, t.weights, t.customers, t.blocked
    length, width = t.decks[deck, 0], t.decks[deck, 1]
    open_poses, keys = np.empty(6 * len(kinds), np.int64), np.empty(6 * len(kinds))
    noise, jitter, bonus = 3 * np.random.random() ** 2, np.random.random() ** 3, 2 * np.random.random() ** 2
    choices = 0
    for kind in kinds:
        key = worth[kind] * (1 + noise * np.random.random() ** 2)
        for pose in range(t.first[kind], t.first[kind + 1]):
            if t.admitted[deck, pose]:
                open_poses[choices], keys[choices] = pose, key * (1 + 0.5 * np.random.random())
                choices += 1
    line = np.empty((4, 2 * (len(spots) + blocked.shape[1]) + 6), np.int64)
    line[0, 0], line[0, 1], line[1, 0] = 0, width, 0
    aboard = np.empty(t.max_customers, np.int64)
    segments, laid, riders, spare, zone = int64(1), 0, 0, t.payloads[deck], -_WALL
    while laid < len(spots):
        if laid < kept:
            best, x, best_y = spots[laid, 0], spots[laid, 1], spots[laid, 2]
            segments = _lift(line, segments, int64(0), width, x)
        else:
            gap = 0
            for segment in range(segments):
                gap = segment if line[1, segment] < line[1, gap] else gap
            x, start, end = line[1, gap], line[0, gap], line[0, gap + 1]
            before = line[1, gap - 1] if gap else _WALL
            after = line[1, gap + 1] if gap + 1 < segments else _WALL
            # Strike out what can never be laid any more, and find the deepest zone that still can.
            alive, next_zone, least_length, least_width = 0, _WALL, _WALL, _WALL
            for choice in range(choices):
                pose = open_poses[choice]
                kind = poses[pose, 0]
                welcome = riders < t.max_customers
                for rider in range(riders):
                    welcome = welcome or aboard[rider] == customers[kind]
                fits = x + poses[pose, 1] <= length and weights[kind] <= spare
                if left[kind] > 0 and fits and welcome and zones[kind] >= zone:
                    open_poses[alive], keys[alive] = pose, keys[choice]
                    alive += 1
                    next_zone = min(next_zone, zones[kind])
                    least_length, least_width = min(least_length, poses[pose, 1]), min(least_width, poses[pose, 2])
            choices = alive
            if not choices:
                break
            at_start = before >= after if np.random.random() > 0.15 else before < after
            best, best_y, best_score = -1, 0, -1.0
            for choice in range(choices):
                pose = open_poses[choice]
                along, across = poses[pose, 1], poses[pose, 2]
                if across > end - start or zones[poses[pose, 0]] != next_zone:
                    continue
                y = start if x + along == before or (at_start and x + along != after) else end - across
                if _strikes(blocked, deck, x, y, along, across) >= 0:
                    y = start + end - across - y
                    if _strikes(blocked, deck, x, y, along, across) >= 0:
                        continue
                score = keys[choice] * (1 + jitter * np.random.random())
                score *= _snugness(across, end - start, least_width, bonus)
                score *= _snugness(along, length - x, least_length, bonus / 2)
                score *= 1 + bonus / 2 if x + along == before or x + along == after else 1.0
                if score > best_score:
                    best, best_y, best_score = pose, y, score
            if best < 0:
                level = min(before, after, length)
                row = _strikes(blocked, deck, x, start, level - x, end - start)
                if row >= 0:
                    start, end = max(start, blocked[deck, row, 1]), min(end, blocked[deck, row, 3])
                    level = blocked[deck, row, 2]
                segments = _lift(line, segments, start, end, level)
                continue
        kind = poses[best, 0]
        spots[laid, 0], spots[laid, 1], spots[laid, 2] = best, x, best_y
        segments = _lift(line, segments, best_y, best_y + poses[best, 2], x + poses[best, 1])
        laid, spare, zone = laid + 1, spare - weights[kind], zones[kind]
        left[kind] -= 1
        known = False
        for rider in range(riders):
            known = known or aboard[rider] == customers[kind]
        if not known:
            aboard[riders] = customers[kind]
            riders += 1
    for spot in range(laid):
        left[poses[spots[spot, 0], 0]] += 1
    return _longest_balanced(t, deck, spots, laid) if t.levers.shape[1] else laid
