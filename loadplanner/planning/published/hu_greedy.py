"""Greedy on weight range (Hu, Lim and Zhu): first or best fit, under weight limits at which a unit travels cheaply."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Literal

import numpy as np

from loadplanner.packing.cartons.parcels import Packing, Parcels, contents_of

Fit = Literal["first", "best"]

# By Weight or Volume, Ascending or Descending, and then by the other.
# The four settings, and the number of limits, with which the paper reports its results.
SETTINGS: tuple[tuple[str, Fit], ...] = (("WDVD", "best"), ("VDWD", "best"), ("WDVD", "first"), ("VDWD", "first"))
LIMITS = 8
_WEIGHTS_LOOKED_AT = 300


def greedy_packings(parcels: Parcels, rule: str, fit: Fit, limits: int = LIMITS) -> Iterator[Packing]:
    """One packing for each weight limit. The parcels have one box."""
    sequence = sorted_pieces(parcels, rule)
    return (_fitted(parcels, sequence, fit, limit) for limit in cheap_weights(parcels)[:limits])


def sorted_pieces(parcels: Parcels, rule: str) -> list[int]:
    def key(row: int) -> list[int]:
        measures = {"W": parcels.kinds[row].weight, "V": parcels.kinds[row].volume}
        return [measures[name] * (1 if way == "A" else -1) for name, way in zip(rule[::2], rule[1::2], strict=True)]

    return [row for row in sorted(range(len(parcels.kinds)), key=key) for _ in range(parcels.kinds[row].count)]


def cheap_weights(parcels: Parcels) -> list[int]:
    """Weights of a carton, by rising price per unit."""
    (box,) = parcels.boxes
    weights = {*box.limits, *range(0, box.payload, 1 + box.payload // _WEIGHTS_LOOKED_AT)} - {0}
    return sorted(weights, key=lambda weight: (Fraction(box.price(weight), weight), -weight)) or [0]


def _fitted(parcels: Parcels, sequence: Sequence[int], fit: Fit, limit: int) -> Packing:
    (box,) = parcels.boxes
    exact = np.int64 if max(limit, box.volume) < 2**62 else object
    weights, volumes = np.full(len(sequence), limit, exact), np.full(len(sequence), box.volume, exact)
    cartons: list[Counter[int]] = []
    alone: Packing = Counter()
    for row in sequence:
        kind = parcels.kinds[row]
        if kind.weight > limit:
            alone[((row, 1),)] += 1
            continue
        roomy = np.flatnonzero((weights[: len(cartons)] >= kind.weight) & (volumes[: len(cartons)] >= kind.volume))
        if not len(roomy):
            chosen = len(cartons)
            cartons.append(Counter())
        elif fit == "first":
            chosen = roomy[0]
        else:
            chosen = roomy[np.minimum(weights[roomy] / max(limit, 1), volumes[roomy] / box.volume).argmin()]
        cartons[chosen][row] += 1
        weights[chosen] -= kind.weight
        volumes[chosen] -= kind.volume
    return alone + Counter(map(contents_of, cartons))
