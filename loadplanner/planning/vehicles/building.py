"""A whole fleet, one vehicle after another, and the values that steer the next try."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern

# A type that did this much worse than the winner is not packed again for some turns.
_CLOSE = 1.03
_RETRY_EVERY = 8
_CORRECTION = 0.5


def build_fleet(
    packer: VehiclePacker, values: Array, budget: Budget, base: Fleet = (), give_up: Budget | None = None
) -> Fleet | None:
    """Adds to `base` the load that is worth most for its price, while any is. None only once `give_up` is over."""
    problem, fleet = packer.problem, list(base)
    left, spare = problem.left(fleet), problem.available - problem.hired(fleet)
    ratios = np.zeros(len(spare))
    turn = 0
    left *= values > 0
    while left.any():
        if give_up and give_up.over:
            return None
        types = np.flatnonzero((spare > 0) & problem.fits[:, left > 0].any(axis=1))
        to_go = left @ problem.volumes / problem.room[types].max(initial=1e-30)
        if turn % _RETRY_EVERY and to_go > 2 and len(types):
            types = types[ratios[types] <= _CLOSE * ratios[types].min()]
        loads = min(to_go * (1 + len(spare) / _RETRY_EVERY), spare.sum()) + len(types)
        pack = packer.pack_either_way if turn == 0 else packer.pack
        options = [
            pack(int(each), left, values, budget.part(1 / (loads + len(types) - row))) for row, each in enumerate(types)
        ]
        for each, option in zip(types, options, strict=True):
            ratios[each] = np.inf if option is None else _price_per_value(option, values)
        chosen = _choose(problem, [option for option in options if option], left, values, spare)
        turn += 1
        if chosen is None:
            if turn % _RETRY_EVERY == 1:
                break
            turn = 0
            continue
        # One of each repeat is held back, since the last goods may do better in another pattern.
        times = int(max(1, min(spare[chosen.vehicle], (left[chosen.kinds] // chosen.counts).min() - 1)))
        fleet += [chosen] * times
        left[chosen.kinds] -= times * chosen.counts
        spare[chosen.vehicle] -= times
    return fleet


def corrected(problem: FleetProblem, values: Array, fleet: Fleet) -> Array:
    """Goods that ended in poorly used vehicles, or in none, become worth more, and so go earlier next time."""
    charged = 2.0 * values * problem.left(fleet)
    level = values @ problem.demand / (problem.burden @ problem.demand)
    rates = [float(pattern.price) / pattern.total(problem.burden) for pattern in fleet]
    usual = float(np.median(rates)) if fleet else 0.0
    for pattern, rate in zip(fleet, rates, strict=True):
        factor = min(rate / usual, 1.5) if usual else 1.0
        charged[pattern.kinds] += level * factor * problem.burden[pattern.kinds] * pattern.counts
    return (1 - _CORRECTION) * values + _CORRECTION * charged / problem.demand


def _price_per_value(pattern: Pattern, values: Array) -> float:
    return float(pattern.price) / pattern.total(values)


def _choose(problem: FleetProblem, options: list[Pattern], left: Array, values: Array, spare: Array) -> Pattern | None:
    if not options:
        return None
    if np.where(spare > 0, spare, 0) @ problem.room < 1.1 * (left @ problem.volumes):
        return max(options, key=lambda option: option.total(values))
    best = min(options, key=lambda option: (_price_per_value(option, values), -option.total(values)))
    last = min((option for option in options if option.counts.sum() == left.sum()), key=lambda o: o.price, default=None)
    # Whatever `best` leaves needs at least the cheapest vehicle more.
    return last if last and float(last.price - best.price) <= problem.prices[:, left > 0].min() else best
