"""Cheaper fleets to aim at: a few vehicles of the best one are dropped, swapped, or kept to cheaper lanes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement, islice, product

import numpy as np

from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern, cost_of

# Vehicle types in rising order, each as often as it is hired.
Mix = tuple[int, ...]

_MOST_SWAPPED, _MOST_CHANGES = 4, 400
_MOST_TARGETS, _MOST_LOOKED_AT = 8, 200
_MOST_MIXES = 4000


@dataclass
class Slot:
    """A vehicle of the fleet aimed at. It takes no customer whose lane costs more than `price`."""

    vehicle: int
    price: float
    pattern: Pattern | None = None


def slots_of(fleet: Fleet) -> list[Slot]:
    """The fleet as it stands, each vehicle kept to its lane."""
    return [Slot(each.vehicle, each.lane, each) for each in fleet]


def mix_of(slots: Sequence[Slot]) -> Mix:
    return tuple(sorted(slot.vehicle for slot in slots))


def mixes_between(
    prices: Sequence[Fraction], available: Sequence[int], least: Fraction, below: Fraction | None
) -> list[tuple[Fraction, Mix]] | None:
    """Every mix that costs at least `least` and less than `below`, the cheapest first. None if they are too many."""

    def grown(mix: Mix, price: Fraction, vehicle: int) -> Iterator[tuple[Fraction, Mix]]:
        last, each = vehicle + 1 == len(prices), prices[vehicle]
        first = max(0, -((price - least) // each)) if last and each else 0
        yield from [(Fraction(-1), ())] * last
        for count in range(first, available[vehicle] + 1):
            more = price + count * each, mix + (vehicle,) * count
            if below is not None and more[0] >= below:
                return
            yield from [more] if last else grown(more[1], more[0], vehicle + 1)

    tried = list(islice(grown((), Fraction(0), 0), _MOST_MIXES))
    return sorted(each for each in tried if each[1]) if len(tried) < _MOST_MIXES else None


def fullest_target(problem: FleetProblem, fleet: Fleet) -> list[Slot]:
    """The fleet and one more of each type that is still available, at any price."""
    spare = np.flatnonzero(problem.available > problem.hired(fleet)).tolist()
    return [Slot(pattern.vehicle, np.inf, pattern) for pattern in fleet] + [Slot(each, np.inf) for each in spare]


def cheaper_targets(
    problem: FleetProblem, fleet: Fleet, bound: float, refuted: Callable[[list[Slot]], bool]
) -> list[list[Slot]]:
    """The roomiest first. None costs less than the `bound`, and each has the room and payload for all."""
    hired, cost = problem.hired(fleet), float(cost_of(fleet))
    weakest = [sorted((p for p in fleet if p.vehicle == each), key=problem.fill) for each in range(len(hired))]
    orders = [weakest] if problem.flat_rates else [weakest, [sorted(each, key=lambda p: p.lane) for each in weakest]]
    additions = _changes(range(len(hired)), len(hired))
    volume, weight = problem.demand @ problem.volumes, problem.demand @ problem.weights
    admits = np.unique(problem.fits, axis=1)
    found = []
    for removal, order in product(_changes(np.flatnonzero(hired).tolist(), len(hired)), orders):
        if not removal.any() or (removal > hired).any():
            continue
        gone = [pattern for patterns, count in zip(order, removal, strict=True) for pattern in patterns[:count]]
        prices = problem.prices[:, np.concatenate([pattern.kinds for pattern in gone])].max(axis=1)
        mixes = hired - removal + additions
        costs = cost - sum(pattern.lane for pattern in gone) + additions @ prices
        strain = np.maximum(
            volume / np.maximum(mixes @ problem.room, 1e-30),
            weight / np.maximum(mixes @ np.minimum(problem.payload, 1e200), 1),
        )
        possible = (costs < cost * (1 - 1e-9)) & (costs >= bound * (1 - 1e-9)) & (strain <= 1 + 1e-9)
        possible &= (mixes <= problem.available).all(axis=1) & ~(additions * removal).any(axis=1)
        possible &= (mixes @ admits).all(axis=1)
        found += [(strain[row], costs[row], gone, additions[row], prices) for row in np.flatnonzero(possible)]
    found.sort(key=lambda entry: entry[:2])
    swaps = (_slots(fleet, gone, addition, prices) for _, _, gone, addition, prices in found[:_MOST_LOOKED_AT])
    return [*islice((slots for slots in swaps if not refuted(slots)), _MOST_TARGETS), *_cheaper_lanes(problem, fleet)]


def _cheaper_lanes(problem: FleetProblem, fleet: Fleet) -> Iterator[list[Slot]]:
    """One vehicle at a time is cleared of its dearest lane, while no other gets dearer."""
    for pattern in {(each.vehicle, each.lane): each for each in sorted(fleet, key=problem.fill, reverse=True)}.values():
        lower = np.where(problem.prices < pattern.lane, problem.prices, -1).max(axis=1)
        if lower[pattern.vehicle] >= 0 and len(fleet) > 1:
            yield _slots(fleet, [pattern], np.bincount([pattern.vehicle]), lower)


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
