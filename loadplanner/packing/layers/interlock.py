"""Pairs of layers that bind each other like bricks."""

from collections import defaultdict
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, islice

import numpy as np

from loadplanner.packing.layers.plain import Layer, two_grid_layers

_MOST_PATTERNS = 12


@lru_cache(maxsize=256)
def alternating(
    layer: Layer, length: int, width: int, turn: bool, support: Fraction = Fraction(1)
) -> tuple[Layer, Layer]:
    """Two layers as full as this one, centred on the deck, with the fewest boxes in line that the support allows.

    Each stands fully on the other only if both cover the very same ground. Where no two bind, both are `layer`.
    """
    others = two_grid_layers(length, width, *layer[0][2:]) if turn else ()
    by_ground: dict[frozenset[tuple[int, int]], dict[Layer, None]] = defaultdict(dict)
    for pattern in (layer, *islice(others, _MOST_PATTERNS)):
        if len(pattern) == len(layer):
            for image in _mirror_images(_centred(pattern, length, width)):
                by_ground[_outline(image)][image] = None
    in_columns = _centred(layer, length, width)
    pairs = [(in_columns, in_columns), *(pair for same in by_ground.values() for pair in combinations(same, 2))]
    if support < 1:
        images = (image for same in by_ground.values() for image in same)
        pairs += [
            (in_columns, each)
            for each in images
            if bears(in_columns, each, support) and bears(each, in_columns, support)
        ]
    return min(pairs, key=lambda pair: len(set(pair[0]) & set(pair[1])))


def bears(lower: Layer, upper: Layer, support: Fraction) -> bool:
    """Whether each box of `upper` has that share of its base on `lower`."""
    under, over = np.array(lower, dtype=float), np.array(upper, dtype=float)[:, None]
    shared = np.minimum(under[:, :2] + under[:, 2:], over[..., :2] + over[..., 2:]) - np.maximum(
        under[:, :2], over[..., :2]
    )
    rests = shared.clip(min=0).prod(axis=2).sum(axis=1) / over[:, 0, 2:].prod(axis=1)
    return bool(rests.min() >= (1 - 1e-12 if support == 1 else support + 1e-12))


def _centred(layer: Layer, length: int, width: int) -> Layer:
    left = (length - max(x + along for x, _, along, _ in layer) - min(spot[0] for spot in layer)) // 2
    near = (width - max(y + across for _, y, _, across in layer) - min(spot[1] for spot in layer)) // 2
    return tuple(sorted((x + left, y + near, along, across) for x, y, along, across in layer))


def _mirror_images(layer: Layer) -> list[Layer]:
    ends_x = min(spot[0] for spot in layer) + max(spot[0] + spot[2] for spot in layer)
    ends_y = min(spot[1] for spot in layer) + max(spot[1] + spot[3] for spot in layer)
    return [
        tuple(sorted((ends_x - x - a if flip_x else x, ends_y - y - b if flip_y else y, a, b) for x, y, a, b in layer))
        for flip_x in (False, True)
        for flip_y in (False, True)
    ]


def _outline(layer: Layer) -> frozenset[tuple[int, int]]:
    """The points that are a corner of an odd number of boxes. They fix the ground that the layer covers."""
    corners: set[tuple[int, int]] = set()
    for x, y, along, across in layer:
        corners ^= {(x, y), (x + along, y), (x, y + across), (x + along, y + across)}
    return frozenset(corners)
