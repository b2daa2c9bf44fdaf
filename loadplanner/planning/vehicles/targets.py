"""Cheaper fleets to aim at: a few vehicles of the best one taken away, or swapped for other types."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern, cost_of

_MOST_SWAPPED = 4
_MOST_CHANGES = 400


@dataclass
class Slot:
    """A vehicle of the fleet aimed at. It takes no customer whose lane costs more than `price`."""

    vehicle: int
    price: float
    pattern: Pattern | None = None


def slots_of(fleet: Fleet) -> list[Slot]:
    return [Slot(pattern.vehicle, float(pattern.price), pattern) for pattern in fleet]


def cheaper_targets(problem: FleetProblem, fleet: Fleet, bound: float, most: int = 6) -> list[list[Slot]]:
    """The roomiest first. None costs less than the `bound`, and each has the room and payload for all."""
    hired, cost = problem.hired(fleet), float(cost_of(fleet))
    weakest = [sorted((p for p in fleet if p.vehicle == each), key=problem.fill) for each in range(len(hired))]
    additions = _changes(range(len(hired)), len(hired))
    volume, weight = problem.demand @ problem.volumes, problem.demand @ problem.weights
    admits = np.unique(problem.fits, axis=1)
    found = []
    for removal in _changes(np.flatnonzero(hired).tolist(), len(hired)):
        if not removal.any() or (removal > hired).any():
            continue
        gone = [pattern for patterns, count in zip(weakest, removal, strict=True) for pattern in patterns[:count]]
        prices = problem.prices[:, np.concatenate([pattern.kinds for pattern in gone])].max(axis=1)
        mixes = hired - removal + additions
        costs = cost - float(cost_of(gone)) + additions @ prices
        strain = np.maximum(
            volume / np.maximum(mixes @ problem.room, 1e-30),
            weight / np.maximum(mixes @ np.minimum(problem.payload, 1e200), 1),
        )
        possible = (costs < cost * (1 - 1e-9)) & (costs >= bound * (1 - 1e-9)) & (strain <= 1 + 1e-9)
        possible &= (mixes <= problem.available).all(axis=1) & ~(additions * removal).any(axis=1)
        possible &= (mixes @ admits).all(axis=1)
        found += [(strain[row], costs[row], gone, additions[row], prices) for row in np.flatnonzero(possible)]
    found.sort(key=lambda entry: entry[:2])
    return [_slots(fleet, gone, addition, prices) for _, _, gone, addition, prices in found[:most]]


def _changes(types: Sequence[int], size: int) -> np.ndarray:
    rows: list[tuple[int, ...]] = []
    for count in range(_MOST_SWAPPED + 1):
        more = list(combinations_with_replacement(types, count))
        if count > 1 and len(rows) + len(more) > _MOST_CHANGES:
            break
        rows += more
    return np.array([np.bincount(np.array(row, dtype=np.int64), minlength=size) for row in rows])


def _slots(fleet: Fleet, gone: list[Pattern], addition: np.ndarray, prices: np.ndarray) -> list[Slot]:
    kept = list(fleet)
    for pattern in gone:
        kept.remove(pattern)
    new = [Slot(each, float(prices[each])) for each in reversed(range(len(addition))) for _ in range(addition[each])]
    return slots_of(kept) + new
