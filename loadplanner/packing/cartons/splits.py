"""The dynamic program of `subsets` as a kernel, for orders of some dozens of pieces without shapes."""

from collections import Counter
from math import prod

import numpy as np

from loadplanner.packing.cartons.bounds import quick_bound
from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.parcels import Packing, Parcels, contents_of, whole_bound
from loadplanner.packing.cartons.swaps import BOXES, NO_FIT, VOLUME, WEIGHT, Floats, Ints, lowest_price
from loadplanner.packing.kernel import kernel


def compiled_split(parcels: Parcels) -> tuple[Packing, int]:
    """The cheapest packing, to be mended, and a bound that is its cost unless the data are absurdly fine."""
    flat, counts = FlatTables(parcels), [kind.count for kind in parcels.kinds]
    strides = [prod(count + 1 for count in counts[:row]) for row in range(len(counts) + 1)]
    firsts = np.zeros(strides[-1], np.int64)
    cost = _split(flat.kinds, np.array(counts, np.int64), np.array(strides, np.int64), *flat.tariffs, firsts)
    packing: Packing = Counter()
    rest = len(firsts) - 1
    while rest:
        first = int(firsts[rest])
        packing[contents_of({row: first // strides[row] % (count + 1) for row, count in enumerate(counts)})] += 1
        rest -= first
    size = parcels.pieces / parcels.price_scale
    return packing, whole_bound(cost / parcels.price_scale, size) if flat.exact else quick_bound(parcels)


@kernel
def _split(kinds: Ints, counts: Ints, strides: Ints, boxes: Ints, limits: Ints, rates: Floats, firsts: Ints) -> float:
    """Parts of the goods are numbered by their counts as digits. `firsts` gets the best first carton of each."""
    prices, costs = np.empty(len(firsts)), np.empty(len(firsts))
    digits, taken = np.empty(len(counts), np.int64), np.empty(len(counts), np.int64)
    costs[0] = 0.0
    for whole in range(1, len(firsts)):
        weight, volume, allowed, lead = 0, 0, -1, 0
        for row in range(len(counts)):
            digits[row], taken[row] = whole // strides[row] % (counts[row] + 1), 0
            if digits[row]:
                weight += digits[row] * kinds[row, WEIGHT]
                volume += digits[row] * kinds[row, VOLUME]
                allowed, lead = allowed & kinds[row, BOXES], row
        prices[whole], costs[whole] = lowest_price(weight, volume, allowed, boxes, limits, rates), np.inf
        carton, taken[lead], row = strides[lead], 1, lead
        while True:
            fits = prices[carton] < NO_FIT
            if fits and prices[carton] + costs[whole - carton] < costs[whole]:
                costs[whole], firsts[whole] = prices[carton] + costs[whole - carton], carton
            # Counts on like an odometer. After a carton that is too full, more of the kind just added is too.
            spent = -1 if fits else row
            row = 0
            while row <= lead and (row <= spent or taken[row] == digits[row]):
                carton -= taken[row] * strides[row]
                taken[row] = 0
                row += 1
            if row > lead:
                break
            taken[row] += 1
            carton += strides[row]
    return costs[-1]
