"""The state of a floor search: a fleet, what lies on each floor, and the pool of what lies nowhere yet."""

import copy
import math
import random
from collections.abc import Mapping, Sequence

import numpy as np

from loadplanner.packing.floor.decks import Deck
from loadplanner.packing.floor.kinds import Kind, Layout, Spot
from loadplanner.packing.floor.repack import repack
from loadplanner.packing.floor.skyline import Floats, Ints, Tables

MOST_ON_A_FLOOR = 600
_BREADTH = 12
_GROWTH = 0.02
# Favours large piles a little: the small ones are easier to place later.
_SIZE_BIAS = 1.15


class FloorSearch:
    """`decks` are the vehicle types, and `fleet` indexes them. Kinds with no worth of their own count by area."""

    def __init__(self, decks: Sequence[Deck], goods: Mapping[Kind, int], max_customers: int | None, seed: int) -> None:
        self.kinds = list(goods)
        self.tables = _tables(decks, self.kinds, max_customers)
        self.areas = np.array([float(kind.shape.area) for kind in self.kinds])
        self.base_worth = np.array([kind.worth or kind.shape.area**_SIZE_BIAS for kind in self.kinds], dtype=float)
        self.worth = self.base_worth.copy()
        self.pool = np.array(list(goods.values()), dtype=np.int64)
        room = max(deck.area for deck in decks) // max(1, min(kind.shape.area for kind in self.kinds))
        self.fleet, self.counts = np.zeros(0, np.int64), np.zeros(0, np.int64)
        self.spots = np.zeros((0, max(1, min(sum(goods.values()), room, MOST_ON_A_FLOOR)), 3), np.int64)
        self._random = random.Random(seed)

    def fork(self) -> "FloorSearch":
        twin = copy.copy(self)
        twin.fleet, twin.counts, twin.spots = self.fleet.copy(), self.counts.copy(), self.spots.copy()
        twin.pool, twin.worth = self.pool.copy(), self.base_worth.copy()
        return twin

    def add(self, deck: int) -> None:
        self.fleet, self.counts = np.append(self.fleet, deck), np.append(self.counts, 0)
        self.spots = np.concatenate([self.spots, np.zeros((1, *self.spots.shape[1:]), np.int64)])

    def remove(self, floor: int) -> None:
        """Its piles go back to the pool."""
        np.add.at(self.pool, self.kinds_on(floor), 1)
        self.fleet, self.counts = np.delete(self.fleet, floor), np.delete(self.counts, floor)
        self.spots = np.delete(self.spots, floor, 0)

    def fill_last(self, steps: int) -> bool:
        """Makes the newest floor worth more, from all of the pool. Whether the pool is then empty."""
        return self._run(slice(-1, None), np.zeros(len(self.kinds)), 5 * _BREADTH, steps)

    def empty_pool(self, steps: int) -> bool:
        """Works on all the floors, and may make some of them worse on the way."""
        return self._run(slice(None), self.base_worth * (_GROWTH / len(self.fleet)), _BREADTH, steps)

    def kinds_on(self, floor: int) -> Ints:
        return self.tables.poses[self.spots[floor, : self.counts[floor], 0], 0]

    def kinds_admitted(self, deck: int) -> Ints:
        return self.tables.poses[self.tables.admitted[deck] > 0, 0]

    def worth_on(self, floor: int) -> float:
        return float(self.base_worth[self.kinds_on(floor)].sum())

    def layout(self, floor: int) -> Layout:
        spots = self.spots[floor, : self.counts[floor]]
        poses = self.tables.poses[spots[:, 0]].tolist()
        return tuple(
            Spot(self.kinds[kind], x, y, length, width)
            for (kind, length, width), (_, x, y) in zip(poses, spots.tolist(), strict=True)
        )

    def _run(self, floors: slice, growth: Floats, breadth: int, steps: int) -> bool:
        state = self.fleet[floors], self.counts[floors], self.spots[floors], self.pool, self.worth
        return repack(self.tables, *state, growth, breadth, steps, self._random.getrandbits(31))


def _tables(decks: Sequence[Deck], kinds: Sequence[Kind], max_customers: int | None) -> Tables:
    poses = [(row, footprint) for row, kind in enumerate(kinds) for footprint in kind.shape.footprints]
    unit = math.gcd(*(kind.shape.weight for kind in kinds)) or 1
    payloads = [math.inf if deck.vehicle.payload is None else deck.vehicle.payload // unit for deck in decks]
    blocked = np.zeros((len(decks), max(len(deck.blocked) for deck in decks), 4), np.int64)
    levers = np.zeros((len(decks), max(len(deck.levers) for deck in decks), 6))
    for row, deck in enumerate(decks):
        for slot, box in enumerate(sorted(deck.blocked)):
            blocked[row, slot] = box
        for slot, lever in enumerate(deck.levers):
            levers[row, slot] = lever
    levers[:, :, 3:5] /= float(unit)
    return Tables(
        first=np.cumsum([0, *(len(kind.shape.footprints) for kind in kinds)], dtype=np.int64),
        poses=np.array([(row, length, width) for row, (length, width, _) in poses], np.int64).reshape(-1, 3),
        zones=np.array([kind.zone for kind in kinds], np.int64),
        customers=np.array([kind.customer for kind in kinds], np.int64),
        weights=np.array([kind.shape.weight // unit for kind in kinds], float),
        admitted=np.array([[pose.vehicles >> bit & 1 for _, pose in poses] for bit in range(len(decks))], np.int64),
        decks=np.array([(deck.length, deck.width) for deck in decks], np.int64),
        payloads=np.array(payloads, float),
        blocked=blocked,
        levers=levers,
        max_customers=min(max_customers or len(kinds), len(kinds)),
    )
