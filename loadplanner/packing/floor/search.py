"""The state of a floor search: a fleet, what lies on each floor, and the pool of what lies nowhere yet."""

import copy
import math
import random
from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.constraints.weight_limits import Limit, limit_rows
from loadplanner.packing.floor.decks import Deck
from loadplanner.packing.floor.kinds import Kind, Layout, Spot
from loadplanner.packing.floor.repack import repack
from loadplanner.packing.floor.skyline import KIND, Floats, Ints, Tables

MOST_ON_A_FLOOR = 600
_BREADTH = 12
_GROWTH = 0.02
# Favours large piles a little: the small ones are easier to place later.
_SIZE_BIAS = 1.15


class FloorSearch:
    """`decks` are the vehicle types, and `fleet` indexes them. Kinds with no worth of their own count by area.

    With `hires`, which index the decks, `fleet` indexes those instead. Each takes only the kinds `paid` for.
    """

    def __init__(
        self,
        decks: Sequence[Deck],
        goods: Mapping[Kind, int],
        seed: int,
        shares: NDArray[np.bool_] | None = None,
        hires: Sequence[int] = (),
        paid: NDArray[np.bool_] | None = None,
    ) -> None:
        self.kinds = list(goods)
        self.tables = _tables(decks, self.kinds, hires or range(len(decks)))
        if shares is not None:
            self.tables = self.tables._replace(shares=shares)
        if paid is not None:
            self.tables.admitted[:] &= paid[:, self.tables.poses[:, KIND]]
        self._poses = {
            (self.kinds[kind], *sides): pose for pose, (kind, *sides) in enumerate(self.tables.poses.tolist())
        }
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

    def add(self, deck: int, spots: Sequence[Spot] = ()) -> None:
        self.fleet, self.counts = np.append(self.fleet, deck), np.append(self.counts, len(spots))
        self.spots = np.concatenate([self.spots, np.zeros((1, *self.spots.shape[1:]), np.int64)])
        rows = [(self._poses[spot.kind, spot.length, spot.width], spot.x, spot.y) for spot in spots]
        self.spots[-1, : len(rows)] = np.reshape(sorted(rows, key=lambda row: row[1:]), (-1, 3))
        np.subtract.at(self.pool, self.kinds_on(-1), 1)

    def fill(self, floor: int, steps: int) -> bool:
        """Makes one floor worth more, from all of the pool. Whether the pool is then empty."""
        return self._run(slice(floor, floor + 1 or None), np.zeros(len(self.kinds)), 5 * _BREADTH, steps)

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


def _tables(decks: Sequence[Deck], kinds: Sequence[Kind], hires: Sequence[int]) -> Tables:
    decks = [decks[each] for each in hires]
    poses = [(row, footprint) for row, kind in enumerate(kinds) for footprint in kind.shape.footprints]
    unit = math.gcd(*(kind.shape.weight for kind in kinds)) or 1
    customers = max(kind.customer for kind in kinds) + 1
    rules = [deck.constraints for deck in decks]
    blocked = np.zeros((len(decks), max(len(deck.blocked) for deck in decks), 4), np.int64)
    limits = np.zeros((len(decks), max(len(each.limits) for each in rules), len(Limit._fields)))
    for row, (deck, own) in enumerate(zip(decks, rules, strict=True)):
        blocked[row, : len(deck.blocked)] = np.reshape(sorted(deck.blocked), (-1, 4))
        limits[row, : len(own.limits)] = np.reshape(
            limit_rows(own.limits, own.margin - Fraction(own.gap, 2), 1, unit), (-1, len(Limit._fields))
        )
    return Tables(
        first=np.cumsum([0, *(len(kind.shape.footprints) for kind in kinds)], dtype=np.int64),
        poses=np.array([(row, length, width) for row, (length, width, _) in poses], np.int64).reshape(-1, 3),
        zones=np.array([kind.zone for kind in kinds], np.int64),
        customers=np.array([kind.customer for kind in kinds], np.int64),
        weights=np.array([kind.shape.weight // unit for kind in kinds], float),
        admitted=np.array([[pose.vehicles >> bit & 1 for _, pose in poses] for bit in hires], np.int64),
        decks=np.array([(deck.length, deck.width) for deck in decks], np.int64),
        payloads=np.array([math.inf if each.payload is None else each.payload // unit for each in rules], float),
        blocked=blocked,
        limits=limits,
        stops=np.array([kind.stop for kind in kinds], np.int64),
        lasting=np.array([kind.shape.lasting for kind in kinds], np.int64),
        lifted=np.array([[kind.shape.lifted >> bit & 1 for kind in kinds] for bit in hires], np.int64),
        shares=np.ones((customers, customers), dtype=bool),
        step=rules[0].placing_step([(length, width, 0) for _, (length, width, _) in poses]),
        single_rows=True,
        slides=not rules[0].at_front,
        open_lines=rules[0].access.open_lines or len(kinds) + 1,
        max_customers=min(rules[0].max_customers or len(kinds), len(kinds)),
    )
