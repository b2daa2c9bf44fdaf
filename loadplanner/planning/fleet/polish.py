"""At no higher cost: customers in as few vehicles as may be, and the free room together in the last."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.fleet.crew import Crew
from loadplanner.planning.fleet.depot import Depot, Fleet, Pattern, cost_of

_ROUNDS = 6
_MOST_RECEIVERS = 12


def polished(crew: Crew, fleet: Fleet, budget: Budget) -> Fleet:
    """Divides the goods of two vehicles anew, pair after pair."""
    depot = crew.depot
    loads: list[Pattern | None] = list(fleet)
    idle = 0
    for turn in range(_ROUNDS * 3):
        pairs = list(_pairs(depot, loads, turn))
        idle += 1
        for row, (first, second) in enumerate(pairs):
            if budget.over:
                break
            one, two = loads[first], loads[second]
            if one and two and (new := _divided(crew, one, two, budget.part(0.5 / min(len(pairs) - row, 10)))):
                loads[first], loads[second], idle = new[0], new[1] if len(new) > 1 else None, 0
        if budget.over or idle > (_ROUNDS if depot.customer_of.any() else 0):
            break
    return [pattern for pattern in loads if pattern]


def _pairs(depot: Depot, loads: list[Pattern | None], turn: int) -> Iterator[tuple[int, int]]:
    """Vehicles that share a customer, then each roomy one with the emptiest."""
    fills = {row: depot.fill(pattern) for row, pattern in enumerate(loads) if pattern}
    rides = defaultdict(list)
    for row, pattern in enumerate(loads):
        customers = _customers(depot, pattern) if pattern else ()
        for customer in customers if len(customers) > 1 else ():
            rides[customer].append(row)
    shared = dict.fromkeys(pair for rows in rides.values() for pair in combinations(rows[:6], 2))
    yield from (pair[::-1] if turn % 2 else pair for pair in shared)
    emptiest, *others = sorted(fills, key=lambda row: fills[row])
    yield from ((row, emptiest) for row in others[:_MOST_RECEIVERS] if fills[row] < 0.999)


def _divided(crew: Crew, one: Pattern, two: Pattern, budget: Budget) -> Fleet | None:
    depot = crew.depot
    stock = depot.shipped([one, two])
    offer, values = _first_share(crew, one.vehicle, stock) if depot.customer_of.any() else (stock, depot.burden)
    first = crew.pack(one.vehicle, offer, values, budget.part(0.6), one if offer is stock else None)
    if first is None:
        return None
    stock[first.kinds] -= first.counts
    new = [first]
    if stock.any():
        second = depot.could_hold(two.vehicle, stock) and crew.pack(two.vehicle, stock, depot.burden, budget, two)
        if not second or second.counts.sum() < stock.sum():
            return None
        new.append(second)
    return new if _blemish(depot, new) < _blemish(depot, [one, two]) else None


def _first_share(crew: Crew, vehicle: int, stock: Array) -> tuple[Array, Array]:
    """Whole customers, picked at random while they fit, and at times a part of one more."""
    depot, rng = crew.depot, crew.rng
    volumes = np.bincount(depot.customer_of, stock * depot.volumes) / depot.room[vehicle]
    weights = np.bincount(depot.customer_of, stock * depot.weights) / depot.payload[vehicle]
    room, payload, favour = rng.uniform(0.75, 0.95), 1.0, np.zeros(len(volumes))
    order = [each for each in np.argsort(-volumes * rng.uniform(0.3, 1, len(volumes))) if volumes[each]]
    for customer in order:
        if volumes[customer] <= room and weights[customer] <= payload:
            room, payload, favour[customer] = room - volumes[customer], payload - weights[customer], 10.0
    waiting = [customer for customer in order if not favour[customer]]
    if waiting and (rng.random() < 0.4 or not favour.any()):
        favour[waiting[0]] = 1.0
    return stock * (favour[depot.customer_of] > 0), depot.burden * favour[depot.customer_of]


def _customers(depot: Depot, pattern: Pattern) -> list[int]:
    return np.unique(depot.customer_of[pattern.kinds]).tolist()


def _blemish(depot: Depot, pair: Fleet) -> tuple[object, ...]:
    rides = sum(len(_customers(depot, pattern)) for pattern in pair)
    return cost_of(pair), rides, round(min(map(depot.fill, pair)) if len(pair) > 1 else 0.0, 6)
