"""The cheapest packing of a few pieces, by trying every way to split them."""

from collections import Counter
from itertools import product
from math import prod

from loadplanner.packing.cartons.parcels import Contents, Packing, Parcels


def split_count(parcels: Parcels) -> int:
    """The work of `best_split`: the pairs of a part of the goods and a part of that part."""
    return prod((kind.count + 1) * (kind.count + 2) // 2 for kind in parcels.kinds[:64])


def part_count(parcels: Parcels) -> int:
    return prod(kind.count + 1 for kind in parcels.kinds[:64])


def best_split(parcels: Parcels) -> Packing:
    """Proven cheapest for goods without shapes, under any tariff."""
    # A part is numbered by its counts as digits, so that taking goods away subtracts their number.
    digits = list(product(*(range(kind.count + 1) for kind in parcels.kinds)))
    strides = [prod(kind.count + 1 for kind in parcels.kinds[row + 1 :]) for row in range(len(parcels.kinds))]
    parts: list[Contents] = [tuple((row, count) for row, count in enumerate(each) if count) for each in digits]
    prices = [offer[0] if (offer := parcels.cheapest(part)) else None for part in parts]
    costs, firsts = [0], [0]
    for whole, part in enumerate(parts[1:], 1):
        (lead, most), *others = part
        # Some carton holds the first kind, and it may as well be the first carton.
        cartons = [strides[lead] * count for count in range(1, most + 1)]
        for row, most in others:
            cartons = [number + strides[row] * count for count in range(most + 1) for number in cartons]
        cost, first = min(
            (price + costs[whole - each], -each) for each in cartons if (price := prices[each]) is not None
        )
        costs.append(cost)
        firsts.append(-first)
    packing: Packing = Counter()
    rest = len(parts) - 1
    while rest:
        packing[parts[firsts[rest]]] += 1
        rest -= firsts[rest]
    return packing
