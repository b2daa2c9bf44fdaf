"""Lays out one floor from the front wall to the door, always filling the deepest gap of the skyline.

Pieces start in the order in which they are laid, so laying zone after zone keeps customers apart. Nothing asks for
guillotine cuts: pinwheels and interlocking lanes come out as readily as rows.
"""

from typing import NamedTuple

import numpy as np
from numba import int64
from numpy.typing import NDArray

from loadplanner.packing.kernel import inlined

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

KIND, LENGTH, WIDTH = range(3)
POSE, X, Y = range(3)
AXIS, PER_WEIGHT, PER_MOMENT, MOST, GATE, THRESHOLD, EACH_LEG = range(7)
BACK, AHEAD = range(2)
EDGE, LEVEL, NEW_EDGE, NEW_LEVEL = range(4)
X0, Y0, X1, Y1 = range(4)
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
    limits: Floats
    stops: Ints
    lasting: Ints
    lifted: Ints
    shares: NDArray[np.bool_]
    slides: bool
    single_rows: bool
    step: int
    open_lines: int
    max_customers: int


@inlined
def _lift(line: Ints, count: int, start: int, end: int, level: int) -> int:
    """Raises a span of the skyline."""
    made = 0
    for segment in range(count):
        low, high = line[EDGE, segment], line[EDGE, segment + 1]
        while low < high:
            inside = start <= low < end
            height = max(level, line[LEVEL, segment]) if inside else line[LEVEL, segment]
            if made == 0 or line[NEW_LEVEL, made - 1] != height:
                line[NEW_EDGE, made], line[NEW_LEVEL, made] = low, height
                made += 1
            low = min(high, end) if inside else min(high, start) if low < start else high
    line[EDGE, made] = line[EDGE, count]
    for segment in range(made):
        line[EDGE, segment], line[LEVEL, segment] = line[NEW_EDGE, segment], line[NEW_LEVEL, segment]
    return made


@inlined
def _strikes(blocked: Ints, deck: int, x: int, y: int, length: int, width: int) -> int:
    """The deepest obstacle in the way of a footprint, or -1."""
    for row in range(blocked.shape[1]):
        along = blocked[deck, row, X0] < x + length and x < blocked[deck, row, X1]
        if along and blocked[deck, row, Y0] < y + width and y < blocked[deck, row, Y1]:
            return row
    return -1


@inlined
def _balanced(t: Tables, deck: int, spots: Ints, laid: int, play: Floats) -> bool:
    """Whether some slide suits every limit, on the way to every stop. `play` has the least and most slide by axis."""
    for axis in range(2):
        low, high, stop, first = play[axis, BACK], play[axis, AHEAD], -_WALL, True
        while stop < _WALL:
            weight, moment, earliest, next_stop = 0.0, 0.0, _WALL, _WALL
            for spot in range(laid):
                pose = spots[spot, POSE]
                kind, own = t.poses[pose, KIND], t.stops[t.poses[pose, KIND]]
                if own >= stop:
                    weight += t.weights[kind]
                    moment += t.weights[kind] * (spots[spot, X + axis] + t.poses[pose, LENGTH + axis] / 2)
                    next_stop = min(next_stop, max(own, earliest)) if own != earliest else next_stop
                    earliest = min(earliest, own)
            for limit in t.limits[deck]:
                due = limit[AXIS] == axis and (first or limit[EACH_LEG] > 0)
                if due and weight > 0 and limit[GATE] * weight >= limit[THRESHOLD]:
                    spare = limit[MOST] - limit[PER_WEIGHT] * weight - limit[PER_MOMENT] * moment
                    if limit[PER_MOMENT] > 0:
                        high = min(high, spare / (limit[PER_MOMENT] * weight))
                    elif limit[PER_MOMENT] < 0:
                        low = max(low, spare / (limit[PER_MOMENT] * weight))
                    elif spare < 0:
                        return False
            stop, first = _WALL if axis else next_stop, False
        if low > high + _ROUNDING * abs(high):
            return False
    return True


@inlined
def _longest_balanced(t: Tables, deck: int, spots: Ints, laid: int) -> int:
    """How many of the spots, from the first on, make a load that can be slid into balance."""
    play = np.empty((2, 2))
    blocked = t.blocked.shape[1] > 0 and t.blocked[deck, 0, X1] > t.blocked[deck, 0, X0]
    for count in range(laid, 0, -1):
        for axis in range(2):
            held = blocked or (axis == 0 and not t.slides)
            play[axis, BACK], play[axis, AHEAD] = (0.0, 0.0) if held else (-np.inf, np.inf)
            for spot in range(count):
                pose, start = spots[spot, POSE], spots[spot, X + axis]
                side = t.poses[pose, LENGTH + axis] * (1 + (axis == 0) * t.lifted[deck, t.poses[pose, KIND]])
                play[axis, BACK] = max(play[axis, BACK], -float(start))
                play[axis, AHEAD] = min(play[axis, AHEAD], float(t.decks[deck, axis] - start - side))
        if _balanced(t, deck, spots, count, play):
            return count
    return 0


@inlined
def _is_among(kinds: Ints, count: int, kind: int) -> bool:
    found = False
    for slot in range(count):
        found |= kinds[slot] == kind
    return found


@inlined
def _still_open(kinds: Ints, count: int, kind: int, stays_open: bool) -> int:
    """Takes the kind off the list of those begun and not finished, or puts it on. Returns the list's length."""
    for slot in range(count):
        if kinds[slot] == kind:
            count -= 1
            kinds[slot] = kinds[count]
            break
    kinds[count] = kind
    return count + stays_open


@inlined
def _snugness(side: int, room: int, least: int, bonus: float) -> float:
    """Rewards a side that closes its room, less so the more it wastes."""
    return (1 + bonus) * (side / room) ** 3 if room - side < least else 1.0


@inlined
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
    line[EDGE, 0], line[EDGE, 1], line[LEVEL, 0] = 0, width, 0
    aboard = np.empty(t.max_customers, np.int64)
    segments, laid, riders, spare, zone = int64(1), 0, 0, t.payloads[deck], -_WALL
    # Single rows down the middle move the weight towards the door while the load stays against the front wall.
    spreads = t.single_rows and t.limits.shape[1] > 0 and np.random.random() < 0.6
    single_until, single_chance = spreads * length * np.random.random() ** 2, spreads * np.random.random() ** 4
    opened, open_kinds = 0, np.empty(len(kinds) + 1, np.int64)
    while laid < len(spots):
        single = False
        if laid < kept:
            best, x, best_y = spots[laid, POSE], spots[laid, X], spots[laid, Y]
            segments = _lift(line, segments, int64(0), width, x)
        else:
            gap = 0
            for segment in range(segments):
                gap = segment if line[LEVEL, segment] < line[LEVEL, gap] else gap
            x, start, end = line[LEVEL, gap], line[EDGE, gap], line[EDGE, gap + 1]
            before = line[LEVEL, gap - 1] if gap else _WALL
            after = line[LEVEL, gap + 1] if gap + 1 < segments else _WALL
            # Strike out what can never be laid any more, and find the deepest zone that still can.
            alive, next_zone, least_length, least_width = 0, _WALL, _WALL, _WALL
            for choice in range(choices):
                pose = open_poses[choice]
                kind = poses[pose, KIND]
                welcome = riders < t.max_customers
                for rider in range(riders):
                    welcome = welcome or aboard[rider] == customers[kind]
                for rider in range(riders):
                    welcome = welcome and t.shares[aboard[rider], customers[kind]]
                fits = x + poses[pose, LENGTH] * (1 + t.lifted[deck, kind]) <= length and weights[kind] <= spare
                if left[kind] > 0 and fits and welcome and zones[kind] >= zone:
                    open_poses[alive], keys[alive] = pose, keys[choice]
                    alive += 1
                    next_zone = min(next_zone, zones[kind])
                    least_length, least_width = (
                        min(least_length, poses[pose, LENGTH]),
                        min(least_width, poses[pose, WIDTH]),
                    )
            choices = alive
            if not choices:
                break
            at_start = before >= after if np.random.random() > 0.15 else before < after
            best, best_y, best_score = -1, 0, -1.0
            for choice in range(choices):
                pose = open_poses[choice]
                along, across = poses[pose, LENGTH], poses[pose, WIDTH]
                if across > end - start or zones[poses[pose, KIND]] != next_zone:
                    continue
                if (
                    opened >= t.open_lines
                    and zone == next_zone
                    and not _is_among(open_kinds, opened, poses[pose, KIND])
                ):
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
            single = best >= 0 and (x < single_until or np.random.random() < single_chance)
            if single and segments == 1:
                middle = (width - poses[best, WIDTH]) // 2 // t.step * t.step
                best_y = (
                    middle
                    if _strikes(blocked, deck, x, middle, poses[best, LENGTH], poses[best, WIDTH]) < 0
                    else best_y
                )
            if best < 0:
                level = min(before, after, length)
                row = _strikes(blocked, deck, x, start, level - x, end - start)
                if row >= 0:
                    start, end = max(start, blocked[deck, row, Y0]), min(end, blocked[deck, row, Y1])
                    level = blocked[deck, row, X1]
                segments = _lift(line, segments, start, end, level)
                continue
        kind = poses[best, KIND]
        spots[laid, POSE], spots[laid, X], spots[laid, Y] = best, x, best_y
        left_edge, right_edge = (int64(0), width) if single and segments == 1 else (best_y, best_y + poses[best, WIDTH])
        segments = _lift(line, segments, left_edge, right_edge, x + poses[best, LENGTH])
        opened = _still_open(
            open_kinds, opened if zones[kind] == zone else int64(0), kind, t.lasting[kind] > 0 and left[kind] > 1
        )
        laid, spare, zone = laid + 1, spare - weights[kind], zones[kind]
        left[kind] -= 1
        known = False
        for rider in range(riders):
            known = known or aboard[rider] == customers[kind]
        if not known:
            aboard[riders] = customers[kind]
            riders += 1
    for spot in range(laid):
        left[poses[spots[spot, POSE], KIND]] += 1
    return _longest_balanced(t, deck, spots, laid) if t.limits.shape[1] else laid
