"""Iterated local search over sequences of pieces, each cut into cartons by a shortest path (Hu, Lim and Zhu)."""

from collections import Counter
from itertools import groupby

import numpy as np

from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.parcels import Packing, contents_of
from loadplanner.packing.cartons.swaps import BOXES, NO_FIT, SAME, VOLUME, WEIGHT, Floats, Ints, lowest_price
from loadplanner.packing.kernel import kernel

# Whether an operator shuffles the cartons, and whether it shakes the pieces within each.
OPERATORS = {"bin-shuffle": (True, False), "bin-shake": (False, True), "shuffle-shake": (True, True)}


@kernel
def cut(rows: Ints, kinds: Ints, boxes: Ints, limits: Ints, rates: Floats, cartons: Ints) -> float:
    """The least price of cutting the sequence into cartons. `cartons` gets the place where each piece's one starts."""
    costs, starts = np.empty(len(rows) + 1), np.empty(len(rows) + 1, np.int64)
    costs[0] = 0.0
    for end in range(1, len(rows) + 1):
        costs[end], starts[end] = np.inf, end - 1
        weight, volume, allowed = 0, 0, -1
        for start in range(end - 1, -1, -1):
            weight += kinds[rows[start], WEIGHT]
            volume += kinds[rows[start], VOLUME]
            allowed &= kinds[rows[start], BOXES]
            price = lowest_price(weight, volume, allowed, boxes, limits, rates)
            if price == NO_FIT:
                break
            if costs[start] + price < costs[end]:
                costs[end], starts[end] = costs[start] + price, start
    end = len(rows)
    while end:
        for place in range(starts[end], end):
            cartons[place] = starts[end]
        end = starts[end]
    return costs[len(rows)]


class Sequence:
    """The kinds of all pieces in a row, with the cheapest cartons that keep that order."""

    def __init__(self, flat: FlatTables, rows: Ints) -> None:
        self._flat, self._rows = flat, rows
        self._cartons = np.empty_like(rows)
        self.cost = cut(rows, flat.kinds, *flat.tariffs, self._cartons)

    @classmethod
    def of(cls, flat: FlatTables, packing: Packing) -> "Sequence":
        rows = [row for contents in packing.elements() for row, count in contents for _ in range(count)]
        return cls(flat, np.array(rows, np.int64))

    @property
    def packing(self) -> Packing:
        cartons = groupby(zip(self._cartons.tolist(), self._rows.tolist(), strict=True), lambda piece: piece[0])
        return Counter(contents_of(Counter(row for _, row in pieces)) for _, pieces in cartons)

    def neighbour(self, operator: str, random: np.random.Generator) -> "Sequence":
        """It costs no more, since the old cartons are still one way to cut it."""
        shuffle, shake = OPERATORS[operator]
        count = len(self._rows)
        cartons = random.permutation(count)[self._cartons] if shuffle else self._cartons
        within = random.permutation(count) if shake else np.arange(count)
        return Sequence(self._flat, self._rows[np.argsort(cartons * count + within)])

    def improved(self, random: np.random.Generator) -> "Sequence":
        """A neighbour by a random operator if that is cheaper, or else this sequence."""
        other = self.neighbour(list(OPERATORS)[random.integers(len(OPERATORS))], random)
        return other if other.cost < self.cost - SAME else self
