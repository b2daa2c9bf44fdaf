"""Local search on a packing, by simulated annealing on the true weights, volumes and prices."""

import random
from collections import Counter, defaultdict

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons import swaps
from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.parcels import Contents, Packing, Parcels, contents_of

_MOST_PIECES = 4000
_MOVES_BETWEEN_LOOKS = 100_000
_LEAST_STAGES = 8
_NEAR_CELLS = 4096
_TOLL = 2.0


class Annealer:
    """Goods are taken as shapeless: mend what comes out."""

    def __init__(self, parcels: Parcels, seed: int) -> None:
        self.parcels = parcels = parcels.shapeless
        self.random = random.Random(seed)
        self._flat = FlatTables(parcels)
        self._fussy = any(not box.carton.admits(kind.items[0]) for box in parcels.boxes for kind in parcels.kinds)

    def cooled(self, packing: Packing, sweeps: int, heat: float, budget: Budget, fewer: int = 0) -> Packing:
        """The cheapest packing met while cooling from `heat`, a share of a carton's price, to a sixth of it.

        Each piece is tried about `sweeps` times. With `fewer`, that many light cartons are emptied if they can be.
        """
        chosen = self._sample(packing)
        if not chosen:
            return packing
        chosen.sort(key=lambda contents: self.parcels.measure(contents)[0] * self.random.uniform(1, 2))
        rows, pieces, cartons, prices = self._tables(chosen)
        weights = pieces[:, swaps.WEIGHT]
        near = np.searchsorted(weights, np.linspace(0, weights[-1] + 1, _NEAR_CELLS)).astype(np.int64)
        moves = sweeps * len(rows)
        stages = max(_LEAST_STAGES, moves // _MOVES_BETWEEN_LOOKS)
        spent = max(float(np.abs(prices).sum()), 1e-3)
        heat *= spent / len(chosen)
        tolls = _TOLL * spent / np.maximum(cartons[:, : swaps.COUNT].sum(axis=0, dtype=np.float64), 1)
        excess = 0.0
        for stage in range(stages):
            tables = pieces, cartons, prices, near, *self._flat.tariffs
            now, seed = heat / 6 ** (stage / stages), self.random.getrandbits(60)
            excess = swaps.anneal(*tables, self._fussy, fewer, tolls, moves // stages, now, excess, seed)
            if budget.over:
                break
        # Of equally cheap packings the last is taken, so that repeated runs wander.
        column = swaps.CARTON if excess <= swaps.SAME else swaps.BEST
        found: dict[int, Counter[int]] = defaultdict(Counter)
        for row, carton in zip(rows, pieces[:, column].tolist(), strict=True):
            found[carton][row] += 1
        return packing - Counter(chosen) + Counter(map(contents_of, found.values()))

    def _sample(self, packing: Packing) -> list[Contents]:
        """All the cartons, or of a very large packing some at random, the rare ones more likely."""
        cartons = [contents for contents, times in packing.items() for _ in range(min(times, _MOST_PIECES))]
        self.random.shuffle(cartons)
        chosen, room = [], _MOST_PIECES
        for contents in cartons:
            if (pieces := sum(count for _, count in contents)) <= room:
                chosen.append(contents)
                room -= pieces
        return chosen

    def _tables(self, chosen: list[Contents]) -> tuple[list[int], swaps.Ints, swaps.Ints, swaps.Floats]:
        kinds = self.parcels.kinds
        places = [(row, carton) for carton, held in enumerate(chosen) for row, count in held for _ in range(count)]
        places.sort(key=lambda place: kinds[place[0]].weight)
        rows = [row for row, _ in places]
        pieces = np.zeros((len(rows), swaps.BEST + 1), np.int64)
        pieces[:, : swaps.CARTON] = self._flat.kinds[rows]
        pieces[:, swaps.CARTON] = pieces[:, swaps.BEST] = [carton for _, carton in places]
        rings: list[list[int]] = [[] for _ in chosen]
        for piece, (_, carton) in enumerate(places):
            rings[carton].append(piece)
        for ring in rings:
            self.random.shuffle(ring)
        order = [piece for ring in rings for piece in ring]
        after = [piece for ring in rings for piece in (*ring[1:], ring[0])]
        pieces[order, swaps.NEXT], pieces[after, swaps.PREVIOUS] = after, order
        slots = len(chosen) + 2 + len(chosen) // 4
        cartons, prices = np.zeros((slots, swaps.COUNT + 1), np.int64), np.zeros(slots)
        np.add.at(cartons[:, : swaps.COUNT], pieces[:, swaps.CARTON], pieces[:, : swaps.COUNT])
        cartons[: len(chosen), swaps.COUNT] = [len(ring) for ring in rings]
        prices[: len(chosen)] = [self.parcels.price(contents) * self.parcels.price_scale for contents in chosen]
        return rows, pieces, cartons, prices
