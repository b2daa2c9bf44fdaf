"""Finds the cartons whose goods are worth more than their price, on a grid of weights and volumes."""

from collections import Counter
from collections.abc import Iterator
from math import isqrt

import numpy as np

from loadplanner.packing.cartons import knapsack
from loadplanner.packing.cartons.knapsack import Floats, Ints
from loadplanner.packing.cartons.parcels import Box, Contents, Kind, Parcels, contents_of

# Cells times bundles, for all boxes together: the bytes and the steps that one pricing takes.
_MOST_WORK = 30_000_000
_MOST_CELLS = 250_000
_LEAST_CELLS = 400
_LONGEST_LIST = 20_000


class Pricer:
    """Prices are floats in the parcels' `price_scale`.

    Where the data are finer than the grid, pieces are rounded down and each cell has the lowest price that
    its goods could have. So every true carton is on the grid, at no more than its price, and bounds hold.
    To lose little by that, all goods then pay a flat rate by their true weight, which is `prepaid`.
    """

    def __init__(self, parcels: Parcels) -> None:
        bundles = sum(kind.count.bit_length() for kind in parcels.kinds)
        cells = min(_MOST_CELLS, _MOST_WORK // (bundles * len(parcels.boxes)))
        self.usable = cells >= _LEAST_CELLS and all(price >= 0 for box in parcels.boxes for _, price in box.corners)
        units = [_units(parcels, box, max(cells, _LEAST_CELLS)) for box in parcels.boxes]
        self.exact = all(each == (1, 1) for each in units)
        rate = _flat_rate(parcels) if any(weight > 1 for weight, _ in units) else 0.0
        self.prepaid = rate * parcels.measure(parcels.everything)[0] * parcels.price_scale
        self._grids = [_Grid(parcels, box, *each, rate) for box, each in enumerate(units)] if self.usable else []

    def price(self, contents: Contents) -> float:
        return min(grid.price(contents) for grid in self._grids)

    def offers(
        self, worths: Floats, demands: Ints, least: float, random: np.random.Generator
    ) -> tuple[float, list[Contents]]:
        """The exact most that any carton gains, and many cartons that gain more than `least` and overlap little."""
        gains, cartons = [], []
        for grid in self._grids:
            gain, best = grid.best(worths, demands)
            gains.append(gain)
            if gain > least:
                cartons += [best, *grid.others(worths, demands, least, random)]
        return max(gains), [contents for contents in cartons if contents]


class _Grid:
    def __init__(self, parcels: Parcels, number: int, weight_unit: int, volume_unit: int, rate: float) -> None:
        box = parcels.boxes[number]
        payload, room = _reach(parcels, box)
        self._shape = payload // weight_unit + 1, room // volume_unit + 1
        self._sizes = [
            (kind.weight // weight_unit, kind.volume // volume_unit if room else 0)
            if number in kind.boxes
            else self._shape
            for kind in parcels.kinds
        ]
        self._table = np.array(self._sizes, np.int64)
        self._most = np.array([_most_pieces(box, kind) if number in kind.boxes else 0 for kind in parcels.kinds])
        slack = (weight_unit - 1) * _most_pieces_of_any(parcels, box)
        self._prices = _cell_prices(box, self._shape[0], weight_unit, slack, rate) * parcels.price_scale
        self._gains = np.empty(self._shape)
        self._taken = np.empty((sum(int(most).bit_length() for most in self._most), *self._shape), np.uint8)

    def price(self, contents: Contents) -> float:
        weight = sum(self._sizes[row][0] * count for row, count in contents)
        volume = sum(self._sizes[row][1] * count for row, count in contents)
        return float(self._prices[weight]) if weight < self._shape[0] and volume < self._shape[1] else np.inf

    def best(self, worths: Floats, demands: Ints) -> tuple[float, Contents]:
        chosen = np.zeros(len(worths), np.int64)
        bundles = self._bundles(np.minimum(demands, self._most))
        gain = knapsack.best_carton(bundles, worths, self._prices, self._gains, self._taken, chosen)
        return gain, tuple((row, int(chosen[row])) for row in np.flatnonzero(chosen).tolist())

    def others(self, worths: Floats, demands: Ints, least: float, random: np.random.Generator) -> Iterator[Contents]:
        """Follows the table that `best` has just filled."""
        stock = np.minimum(demands, 2 * self._most)
        seeds = random.permutation(np.flatnonzero(stock))
        found = np.empty(_LONGEST_LIST, np.int64)
        length = knapsack.good_cartons(self._table, worths, stock, seeds, self._prices, self._gains, least, found)
        counts: Counter[int] = Counter()
        for row in found[:length].tolist():
            if row >= 0:
                counts[row] += 1
            else:
                yield contents_of(counts)
                counts = Counter()

    def _bundles(self, stock: Ints) -> Ints:
        """Bundles of 1, 2, 4 and so on, which add up to any count."""
        parts, size = [np.empty((0, 4), np.int64)], 1
        while len(rows := np.flatnonzero(stock)):
            counts = np.minimum(stock[rows], size)
            parts.append(np.column_stack([self._table[rows] * counts[:, None], rows, counts]))
            stock[rows] -= counts
            size *= 2
        return np.ascontiguousarray(np.concatenate(parts), np.int64)


def _most_pieces(box: Box, kind: Kind) -> int:
    return min(kind.count, box.volume // kind.volume, box.payload // kind.weight if kind.weight else kind.count)


def _most_pieces_of_any(parcels: Parcels, box: Box) -> int:
    pieces, room = 0, box.volume
    for kind in sorted(parcels.kinds, key=lambda kind: kind.volume):
        count = min(kind.count, room // kind.volume)
        pieces, room = pieces + count, room - count * kind.volume
    return pieces


def _reach(parcels: Parcels, box: Box) -> tuple[int, int]:
    """The weight that the goods can come to in this box, and its volume, or 0 if they can never fill that."""
    weight, volume = parcels.measure(parcels.everything)
    payload = min(box.payload, weight, max(kind.weight * box.volume // kind.volume for kind in parcels.kinds))
    dense = all(kind.volume * box.payload <= kind.weight * box.volume for kind in parcels.kinds if kind.weight)
    roomy = volume <= box.volume or (dense and all(kind.weight for kind in parcels.kinds))
    return payload, 0 if roomy else box.volume


def _units(parcels: Parcels, box: Box, cells: int) -> tuple[int, int]:
    """The weight and the volume of a cell. A measure with few values stays exact, and leaves cells to the other."""
    weights, volumes = (each + 1 for each in _reach(parcels, box))
    weight_cells = min(weights, max(isqrt(cells), cells // volumes))
    return -(-weights // weight_cells), -(-volumes // (cells // weight_cells))


def _flat_rate(parcels: Parcels) -> float:
    """The tariff's slope where goods travel cheapest, but no more than leaves every carton a price."""
    corners = ((price / at, at, number) for number, box in enumerate(parcels.boxes) for at, price in box.corners if at)
    rate, weight, number = min(corners)
    box = parcels.boxes[number]
    return max(0.0, min(rate, box.price(weight) - box.price(weight - 1)))


def _cell_prices(box: Box, cells: int, unit: int, slack: int, rate: float) -> Floats:
    """The lowest price, less the flat rate, of any weight from each cell's own up to `slack` more."""
    prices = np.full(cells, np.inf)
    lows = (0, *(limit + 1 for limit in box.limits))
    for low, high, base, slope in zip(lows, box.limits, box.bases, box.slopes, strict=False):
        first, last = max(0, -((slack - low) // unit)), min(cells - 1, high // unit)
        if first <= last:
            weights = np.arange(first, last + 1) * float(unit)
            ends = np.maximum(weights, float(low)) if slope >= rate else np.minimum(weights + float(slack), float(high))
            prices[first : last + 1] = np.minimum(prices[first : last + 1], float(base) + (slope - rate) * ends)
    return np.maximum(prices, 0.0)
