"""Parcels as the arrays that kernels take."""

from itertools import accumulate

import numpy as np

from loadplanner.packing.cartons import swaps
from loadplanner.packing.cartons.parcels import Parcels

# Low enough that the sums over some thousands of pieces stay within 64 bits.
_LARGEST = 2**48


class FlatTables:
    """`kinds` and `tariffs` as `swaps` describes them. Absurdly fine measures are rounded down."""

    def __init__(self, parcels: Parcels) -> None:
        boxes, scale = parcels.boxes, parcels.price_scale
        weight_unit = 1 + max(box.payload for box in boxes) // _LARGEST
        volume_unit = 1 + max(box.volume for box in boxes) // _LARGEST
        self.exact = weight_unit == volume_unit == 1
        ends = accumulate(len(box.limits) for box in boxes)
        bounds = np.array(
            [
                (box.payload // weight_unit, box.volume // volume_unit, end - len(box.limits), end - 1)
                for box, end in zip(boxes, ends, strict=True)
            ],
            np.int64,
        )
        limits = np.array([limit // weight_unit for box in boxes for limit in box.limits], np.int64)
        rates = (rate for box in boxes for rate in zip(box.bases, box.slopes, strict=True))
        prices = np.array([(base * scale, slope * weight_unit * scale) for base, slope in rates])
        self.tariffs = bounds, limits, prices
        self.kinds = np.array(
            [
                (
                    kind.weight // weight_unit,
                    kind.volume // volume_unit,
                    sum({1 << box % swaps.BOX_BITS for box in kind.boxes}),
                )
                for kind in parcels.kinds
            ],
            np.int64,
        )
