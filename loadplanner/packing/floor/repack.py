"""Empties a pool of piles into a fixed fleet by laying one or two floors anew, again and again.

A step is kept when the floors are worth no less than before. What waits in the pool gains worth, so that an awkward
pile sooner or later displaces easier ones, which then find room elsewhere.
"""

import numpy as np
from numba import int64

from loadplanner.packing.floor.skyline import KIND, POSE, Floats, Ints, Tables, lay
from loadplanner.packing.kernel import inlined, kernel

_TRIES = 3


@inlined
def _worth_of(t: Tables, spots: Ints, count: int, worth: Floats) -> float:
    total = 0.0
    for spot in range(count):
        total += worth[t.poses[spots[spot, POSE], KIND]]
    return total


@inlined
def _copy(source: Ints, target: Ints, count: int) -> None:
    for spot in range(count):
        for field in range(3):
            target[spot, field] = source[spot, field]


@inlined
def _tally(poses: Ints, spots: Ints, count: int, pool: Ints, change: int) -> None:
    for spot in range(count):
        pool[poses[spots[spot, POSE], KIND]] += change


@kernel
def repack(
    t: Tables,
    fleet: Ints,
    counts: Ints,
    spots: Ints,
    pool: Ints,
    worth: Floats,
    growth: Floats,
    breadth: int,
    steps: int,
    seed: int,
) -> bool:
    """Whether the pool is empty. A step looks at some `breadth` kinds of it; waiting adds `growth` to their worth."""
    np.random.seed(seed)
    kinds, offered = np.empty(len(pool), np.int64), np.zeros(len(pool), np.int64)
    trial, best = np.empty((spots.shape[1], 3), np.int64), np.empty((2, spots.shape[1], 3), np.int64)
    floors, made = np.empty(2, np.int64), np.empty(2, np.int64)
    for step in range(1, steps + 1):
        waiting = 0
        for kind in range(len(pool)):
            if pool[kind]:
                waiting += 1
                worth[kind] += growth[kind]
        if not waiting:
            return True
        chosen = 0
        for kind in range(len(pool)):
            if pool[kind] and (waiting <= breadth or np.random.random() * waiting < breadth):
                kinds[chosen], offered[kind] = kind, step
                chosen += 1
        floors[0], floors[1] = int(np.random.random() * len(fleet)), int(np.random.random() * len(fleet))
        opened = 2 if floors[0] != floors[1] and np.random.random() < 0.5 else 1
        gain = 0.0
        for slot in range(opened):
            floor = floors[slot]
            gain -= _worth_of(t, spots[floor], counts[floor], worth) * (1 - 1e-12)
            for spot in range(counts[floor]):
                kind = t.poses[spots[floor, spot, POSE], KIND]
                pool[kind] += 1
                if offered[kind] != step:
                    kinds[chosen], offered[kind] = kind, step
                    chosen += 1
        for slot in range(opened):
            floor, most = floors[slot], -1.0
            for _ in range(_TRIES):
                kept = int(np.random.random() * counts[floor]) if slot == 0 and np.random.random() < 0.6 else 0
                _copy(spots[floor], trial, kept)
                laid = lay(t, fleet[floor], kinds[:chosen], pool, worth, trial, kept)
                value = _worth_of(t, trial, laid, worth)
                if value > most:
                    most, made[slot] = value, laid
                    _copy(trial, best[slot], laid)
            gain += most
            _tally(t.poses, best[slot], made[slot], pool, int64(-1))
        for slot in range(opened):
            floor = floors[slot]
            if gain >= 0:
                counts[floor] = made[slot]
                _copy(best[slot], spots[floor], made[slot])
            else:
                _tally(t.poses, best[slot], made[slot], pool, int64(1))
                _tally(t.poses, spots[floor], counts[floor], pool, int64(-1))
    waiting = 0
    for kind in range(len(pool)):
        waiting += pool[kind]
    return waiting == 0
