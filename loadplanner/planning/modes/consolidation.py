"""Consolidates customers into vehicles directly, by emptying a few vehicles and seating their customers anew.

The cover alone needs very many groups before some of them add up to a whole day, and each group of stackable goods
costs a run of the box packer. Here a group is packed only once it is part of a plan that looks better.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.planning.cover import Column
from loadplanner.planning.modes.candidates import Candidate, candidate
from loadplanner.planning.modes.pool import Choice, ColumnPool, Offer

Solo = Column[Offer | Candidate]

# How full a vehicle may seem, for a first plan and for a try at a better one.
_SAFE_FILL = 1.0
_TRIED_FILL = (0.85, 1.15)
_MOST_EMPTIED = 3
_MOST_INVITED = 6
_IDLE_TRIES_A_CUSTOMER = 25


class Ride(NamedTuple):
    """One vehicle, with the numbers of the shares in it in rising order."""

    deck: int
    shares: tuple[int, ...]


# The ride that a customer joins, or None for a new one; and that ride with the customer in it.
Seat = tuple[Ride | None, Ride]


@dataclass
class Seating:
    """`solos` holds, by row of the cover, what each customer in no ride does on its own."""

    rides: list[Ride] = field(default_factory=list)
    solos: dict[int, Solo] = field(default_factory=dict)


class Consolidator:
    """For a pool with one customer to a row. `known` are the columns that are sure to fit."""

    def __init__(self, pool: ColumnPool, known: Iterable[Solo], seed: int) -> None:
        self._market, self._rng = pool, random.Random(seed)
        self._shares, self._most = pool.groups.shares, pool.groups.most
        self._decks = range(len(pool.fit_check.vehicles))
        self._prices = [[float(price) for price in share.prices] for share in self._shares]
        self._allowed: list[list[bool]] = pool.groups.allowed.tolist()
        self._stop_costs = [float(vehicle.stop_cost) for vehicle in pool.fit_check.vehicles]
        self._rests = [share.rest.cost for share in self._shares]
        self._rows: list[int] = pool.groups.rows.tolist()
        self._shares_of: dict[int, list[int]] = defaultdict(list)
        for number, row in enumerate(self._rows):
            self._shares_of[row].append(number)
        self._solos: dict[int, list[Solo]] = defaultdict(list)
        for column in sorted(known, key=lambda column: column.cost):
            if len(column.ships) == 1:
                self._solos[next(iter(column.ships))].append(column)
        self._tried: dict[Ride, Candidate] = {}

    @property
    def fitting(self) -> list[Candidate]:
        """Every group that was found to fit."""
        return [each for each in self._tried.values() if each.fits]

    def choices(self, budget: Budget) -> Iterator[Choice]:
        """Ever cheaper plans, until the budget ends or many tries bring no gain."""
        now = self._seated(Seating(), list(self._solos), _SAFE_FILL, budget)
        if not self._holds(now, budget):
            return
        yield self._choice(now)
        rank, idle = self._rank(now), 0
        while idle < _IDLE_TRIES_A_CUSTOMER * len(self._solos) and not budget.over:
            idle += 1
            trial = self._seated(*self._emptied(now), self._rng.uniform(*_TRIED_FILL))
            if (found := self._rank(trial)) < rank and self._holds(trial, budget):
                if found[0] < rank[0]:
                    idle = 0
                    yield self._choice(trial)
                now, rank = trial, found

    def _rank(self, seating: Seating) -> tuple[float, float]:
        """At equal cost, uneven loads come first, as they are nearer to saving a vehicle."""
        cost = sum(map(self._cost, seating.rides)) + sum(solo.cost for solo in seating.solos.values())
        return round(cost, 4), round(-sum(self._fill(ride) ** 2 for ride in seating.rides), 6)

    def _emptied(self, seating: Seating) -> tuple[Seating, list[int]]:
        """What is kept, and the rows to seat anew."""
        rng = self._rng
        rides = sorted(seating.rides, key=lambda ride: self._fill(ride) * rng.random())
        count = rng.randint(1, _MOST_EMPTIED)
        invited = rng.sample(list(seating.solos), min(len(seating.solos), rng.randint(0, _MOST_INVITED)))
        kept = Seating(rides[count:], {row: solo for row, solo in seating.solos.items() if row not in invited})
        return kept, [*invited, *(self._rows[share] for ride in rides[:count] for share in ride.shares)]

    def _seated(self, seating: Seating, rows: list[int], fill: float, packing: Budget | None = None) -> Seating:
        """Seats the rows, the largest first. With `packing`, the packer has a say in each seat."""
        before, rng = set(seating.rides), self._rng
        spread = 0.0 if packing else rng.random()
        liking = [1 + spread * rng.random() for _ in self._decks]
        for row in sorted(rows, key=lambda row: -self._size(row) * (1 + spread * rng.random())):
            free = self._free(seating)
            solo = self._solo(row, free)
            seats = [*self._joins(seating, row, solo.cost, fill), *self._openings(row, solo.cost, free, liking)]
            if seat := next((each for each in seats if self._admits(each[1], fill, packing)), None):
                seating.rides = [*(ride for ride in seating.rides if ride is not seat[0]), seat[1]]
            else:
                seating.solos[row] = solo
        for ride in [ride for ride in seating.rides if ride not in before]:
            self._economise(seating, ride, fill, packing)
        return seating

    def _joins(self, seating: Seating, row: int, alone: float, fill: float) -> list[Seat]:
        """The cheapest and then the fullest first."""
        joins = []
        for ride in seating.rides:
            for share in self._shares_of[row] if len(ride.shares) < self._most else ():
                if not all(map(self._allowed[share].__getitem__, ride.shares)):
                    continue
                joined = Ride(ride.deck, tuple(sorted((*ride.shares, share))))
                if (full := self._fill(joined)) <= fill and (extra := self._cost(joined) - self._cost(ride)) < alone:
                    joins.append((round(extra, 4), -full, ride, joined))
        return [(ride, joined) for _, _, ride, joined in sorted(joins)]

    def _openings(self, row: int, alone: float, free: Counter[Hashable], liking: list[float]) -> list[Seat]:
        """New vehicles that would pay if others came to share them."""
        openings = []
        for share in self._shares_of[row]:
            for deck in self._decks:
                ride = Ride(deck, (share,))
                hire = self._prices[share][deck] * min(1.0, max(self._fill(ride), 1 / self._most))
                if hire + self._rests[share] < alone and self._uses(ride) <= free:
                    openings.append((hire * liking[deck] + self._rests[share], ride))
        return [(None, ride) for _, ride in sorted(openings)]

    def _economise(self, seating: Seating, ride: Ride, fill: float, packing: Budget | None) -> None:
        """Gives the ride its cheapest vehicle, or breaks it up if its customers pay less on their own."""
        seating.rides.remove(ride)
        free, cost = self._free(seating), self._cost(ride)
        cheaper = (other for deck in self._decks if self._cost(other := Ride(deck, ride.shares)) < cost)
        open_ones = (other for other in sorted(cheaper, key=self._cost) if self._uses(other) <= free)
        ride = next((other for other in open_ones if self._admits(other, fill, packing)), ride)
        solos = {}
        for share in ride.shares:
            solos[self._rows[share]] = solo = self._solo(self._rows[share], free)
            free.subtract(solo.uses)
        if sum(solo.cost for solo in solos.values()) < self._cost(ride):
            seating.solos |= solos
        else:
            seating.rides.append(ride)

    def _admits(self, ride: Ride, fill: float, packing: Budget | None) -> bool:
        if ride in self._tried:
            return bool(self._tried[ride].fits)
        needs = [self._shares[share].needs[ride.deck] for share in ride.shares]
        if self._fill(ride) > fill or np.sum(needs, axis=0).max() > 1:
            return False
        return packing is None or self._packs(ride, packing)

    def _holds(self, seating: Seating, budget: Budget) -> bool:
        enough = min(self._free(seating).values(), default=0) >= 0
        return enough and all(self._packs(ride, budget) for ride in sorted(seating.rides, key=self._fill, reverse=True))

    def _packs(self, ride: Ride, budget: Budget) -> bool:
        if ride not in self._tried:
            if budget.over:
                return False
            self._tried[ride] = each = candidate([self._shares[share] for share in ride.shares], (ride.deck,))
            each.settle(self._market.fit_check, 0, budget)
        return bool(self._tried[ride].fits)

    def _choice(self, seating: Seating) -> Choice:
        rides = (self._market.column(self._tried[ride]) for ride in seating.rides)
        return dict.fromkeys([*rides, *seating.solos.values()], 1)

    def _solo(self, row: int, free: Counter[Hashable]) -> Solo:
        """Handing all over, or leaving it, needs no vehicle, so there always is one."""
        return next(solo for solo in self._solos[row] if all(free[name] >= n for name, n in solo.uses.items()))

    def _free(self, seating: Seating) -> Counter[Hashable]:
        free = Counter(self._market.limits)
        for uses in [*map(self._uses, seating.rides), *(solo.uses for solo in seating.solos.values())] if free else ():
            free.subtract(uses)
        return free

    def _uses(self, ride: Ride) -> Counter[Hashable]:
        """The scarce vehicles that it takes, with the full trucks that go before a remainder."""
        names = [load.vehicle for share in ride.shares for load in self._shares[share].rest.loads]
        names.append(self._market.fit_check.vehicles[ride.deck].id)
        return Counter(name for name in names if name in self._market.limits)

    def _cost(self, ride: Ride) -> float:
        hire = max(self._prices[share][ride.deck] for share in ride.shares)
        return (
            hire
            + self._stop_costs[ride.deck] * (len(ride.shares) - 1)
            + sum(self._rests[share] for share in ride.shares)
        )

    def _fill(self, ride: Ride) -> float:
        return sum(self._shares[share].likely[ride.deck] for share in ride.shares)

    def _size(self, row: int) -> float:
        """A customer that can share nothing goes first, to have the pick of scarce vehicles."""
        return min((min(self._shares[share].likely) for share in self._shares_of[row]), default=float("inf"))
