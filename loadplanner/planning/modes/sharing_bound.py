"""A bound for days on which a customer who shares a vehicle rides in no other.

Every plan then divides the customers into those on their own and groups with one vehicle each. The cheapest such
division, with each part priced at the least that it can cost, holds however the pallets are built.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from loadplanner.model.consignments import has_ltl
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.prices import vehicle_price
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.quotes import piece_floors
from loadplanner.planning.cover import Column, Cover
from loadplanner.planning.modes.bound import flow_bound
from loadplanner.planning.modes.measures import Measures, least_ltl
from loadplanner.planning.modes.ways import ways_of

_MOST_GROUPS = 30_000


def sharing_bound(job: Job, budget: Budget) -> float | None:
    """No plan that ships all that has a way open costs less. None where the groups are too many for the time."""
    lines: dict[str | None, list[Item]] = defaultdict(list)
    for item in job.items:
        if item.quantity and ways_of(job, item):
            lines[item.customer].append(item)
    most = min(job.rules.max_customers or len(lines), len(lines))
    if len(lines) < 2 or not (job.rules.share_only_whole or most == 1):
        return None
    if sum(math.comb(len(lines), size) for size in range(2, min(most, 9) + 1)) * len(job.vehicles) > _MOST_GROUPS:
        return None
    alone = []
    for items in lines.values():
        if budget.over or (least := flow_bound(replace(job, items=tuple(items)), budget.part(0.2))) is None:
            return None
        alone.append(least)
    limits = {vehicle.id: vehicle.available for vehicle in job.vehicles if vehicle.available}
    cover: Cover[None] = Cover([1] * len(alone), dict(limits.items()), exact=True)
    for row, cost in enumerate(alone):
        cover.add(Column(cost, {row: 1}, None))
    groups = _Groups(job, list(lines.values()))
    for count, members in enumerate(groups.of_up_to(most)):
        if count % 64 == 0 and budget.over:
            return None
        for vehicle, cost in groups.cheaper_than(members, sum(alone[row] for row in members)):
            cover.add(Column(cost, dict.fromkeys(members, 1), None, {vehicle: 1} if vehicle in limits else {}))
    relaxed = cover.relax(budget)
    return relaxed.cost if relaxed else None


class _Groups:
    def __init__(self, job: Job, orders: Sequence[Sequence[Item]]) -> None:
        riding: list[Item] = []
        self._rows: list[list[int]] = []
        # What carriers ask for each line that may ride, and for each customer's lines that may not.
        self._fares: list[float] = []
        self._rests: list[float] = []
        for items in orders:
            fares = list(zip(items, _least_fares(job, items), strict=True))
            if job.rules.one_mode:
                fares = [(item, math.inf) for item in items]
            aboard = [(item, fare) for item, fare in fares if "vehicle" in ways_of(job, item)]
            self._rests.append(sum(fare if (item, fare) not in aboard else min(0.0, fare) for item, fare in fares))
            self._rows.append(list(range(len(riding), len(riding) + len(aboard))))
            riding += [item for item, _ in aboard]
            self._fares += [max(0.0, fare) for _, fare in aboard]
        self._measures = Measures(job, riding) if riding else None
        self._prices = [
            [float(vehicle_price(job, vehicle, [items[0].customer])) for items in orders]
            for vehicle in (self._measures.vehicles if self._measures else ())
        ]

    def of_up_to(self, most: int) -> Iterator[tuple[int, ...]]:
        riders = [row for row, rows in enumerate(self._rows) if rows]
        return (members for size in range(2, most + 1) for members in combinations(riders, size))

    def cheaper_than(self, members: Sequence[int], apart: float) -> Iterator[tuple[str, float]]:
        """Each vehicle that might take the group for less, with the least that vehicle and carriers then cost."""
        rows = [row for member in members for row in self._rows[member]]
        fares, rest = [self._fares[row] for row in rows], sum(self._rests[member] for member in members)
        for deck, prices in enumerate(self._prices):
            if self._measures and (cost := rest + max(prices[member] for member in members)) < apart:
                cost += max(_overflow_fare(shares, fares) for shares in self._measures.shares(deck, rows))
                if cost < apart:
                    yield self._measures.vehicles[deck].id, cost


def _least_fares(job: Job, items: Sequence[Item]) -> list[float]:
    """For each of a customer's lines, a price that any part of it adds in proportion when a carrier takes it."""
    fares = [math.inf] * len(items)
    if has_ltl(job, items[0].customer):
        by_measure = max(least_ltl(job, items)[1], key=sum)
        fares = [
            fare if "ltl" in ways_of(job, item) else math.inf for item, fare in zip(items, by_measure, strict=True)
        ]
    parcels = [item for item in items if "courier" in ways_of(job, item)]
    floors = piece_floors(job, parcels) if parcels else {}
    return [
        min(fare, float(floors.get(item.id, math.inf)) * item.quantity) for item, fare in zip(items, fares, strict=True)
    ]


def _overflow_fare(shares: Sequence[float], fares: Sequence[float]) -> float:
    """The least that carriers ask for what has to stay out."""
    excess, total = sum(shares) - 1, 0.0
    if excess > 0:
        for rate, share in sorted((fare / share, share) for fare, share in zip(fares, shares, strict=True) if share):
            total += rate * min(share, excess)
            if (excess := excess - share) <= 0:
                break
    return total
