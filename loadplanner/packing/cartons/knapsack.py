"""The kernels that price cartons: dynamic programming over weight and volume."""

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.kernel import kernel

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

# Columns of a bundle, which is COUNT pieces of one KIND; its weight and volume are in cells.
WEIGHT, VOLUME, KIND, COUNT = range(4)
_TOLERANCE = 1e-12


@kernel
def best_carton(
    bundles: Ints, worths: Floats, prices: Floats, gains: Floats, taken: NDArray[np.uint8], chosen: Ints
) -> float:
    """The most by which the worth of a carton's goods can pass its price. `chosen` counts those goods by kind.

    `gains[w, v]` becomes that figure for what is yet to be added to a carton that holds weight w and volume v.
    """
    weights, volumes = gains.shape
    for weight in range(weights):
        for volume in range(volumes):
            gains[weight, volume] = -prices[weight]
    for number in range(len(bundles)):
        heavy, bulky = bundles[number, WEIGHT], bundles[number, VOLUME]
        worth = worths[bundles[number, KIND]] * bundles[number, COUNT]
        for weight in range(weights - heavy):
            without, after, marks = gains[weight], gains[weight + heavy, bulky:], taken[number, weight]
            for volume in range(len(after)):
                gain = after[volume] + worth
                marks[volume] = gain > without[volume]
                without[volume] = max(without[volume], gain)
    weight = volume = 0
    for number in range(len(bundles) - 1, -1, -1):
        heavy, bulky = bundles[number, WEIGHT], bundles[number, VOLUME]
        if weight + heavy < weights and volume + bulky < volumes and taken[number, weight, volume]:
            chosen[bundles[number, KIND]] += bundles[number, COUNT]
            weight, volume = weight + heavy, volume + bulky
    return gains[0, 0]


@kernel
def good_cartons(
    sizes: Ints, worths: Floats, stock: Ints, seeds: Ints, prices: Floats, gains: Floats, least: float, found: Ints
) -> int:
    """Builds a carton around each seed, always adding the piece that `gains` rates best.

    Those that gain more than `least` use up `stock`, and are listed in `found` as kinds, each carton ended
    by -1. Gives the length of that list.
    """
    weights, volumes = gains.shape
    length = 0
    for kind in seeds:
        start = end = kept = length
        weight = volume = 0
        worth, best = 0.0, least
        while kind >= 0 and stock[kind] > 0 and end + 1 < len(found):
            weight, volume, worth = weight + sizes[kind, WEIGHT], volume + sizes[kind, VOLUME], worth + worths[kind]
            if weight >= weights or volume >= volumes or worth + gains[weight, volume] <= best:
                break
            found[end] = kind
            stock[kind] -= 1
            end += 1
            if worth - prices[weight] > best:
                best, kept = worth - prices[weight], end
            kind, promise = -1, best - worth
            for other in seeds:
                heavy, bulky = weight + sizes[other, WEIGHT], volume + sizes[other, VOLUME]
                if heavy < weights and bulky < volumes and stock[other] > 0:
                    gain = worths[other] + gains[heavy, bulky]
                    if gain > promise + _TOLERANCE:
                        kind, promise = other, gain
        for place in range(kept, end):
            stock[found[place]] += 1
        if kept > start:
            found[kept] = -1
            length = kept + 1
    return length
