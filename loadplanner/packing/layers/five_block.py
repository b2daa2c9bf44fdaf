"""The recursive five-block pattern of equal rectangles, for a deck and every smaller rectangle."""

import math

import numpy as np

from loadplanner.packing.kernel import kernel
from loadplanner.packing.layers.cuts import WHOLE, cut_in_five, cut_in_two, parts
from loadplanner.packing.layers.plain import Layer, grid
from loadplanner.packing.layers.ruler import Floats, Ints, Ruler


class FiveBlocks:
    """`count[i, j]` rectangles are known to fit between those marks, and no more than `most[i, j]` can."""

    def __init__(self, ruler: Ruler, length: int, width: int, one: int, other: int, effort: int) -> None:
        self.ruler, self.sides = ruler, (one, other)
        xs, ys = ruler.array[ruler.array <= length, None], ruler.array[ruler.array <= width]
        self.deck = len(xs) - 1, len(ys) - 1
        self.scaled: Floats = ruler.array / math.sqrt(one * other)
        grids = np.maximum((xs // one) * (ys // other), (xs // other) * (ys // one))
        self.count: Floats = grids.astype(np.float64)
        self.most: Floats = np.where(grids > 0, _barnes_bound(xs, ys, one, other), 0.0)
        self._how = np.zeros((*grids.shape, 5), dtype=np.int64)
        divide_all(self.count, self.most, self.scaled, ruler.less, self._how, effort)

    def layer(self, i: int, j: int) -> Layer:
        how = self._how[i, j].tolist()
        if how[0] == WHOLE:
            room = self.ruler.marks[i], self.ruler.marks[j]
            return max(grid(0, 0, *room, *self.sides), grid(0, 0, *room, *self.sides[::-1]), key=len)
        return tuple(
            (left + x, near + y, along, across)
            for left, near, part_i, part_j in parts(self.ruler, self.ruler, i, j, how)
            for x, y, along, across in self.layer(part_i, part_j)
        )


def _barnes_bound(xs: Ints, ys: Ints, one: int, other: int) -> Floats:
    """A layer is also a packing of thin bars of either side's length, whose least waste is known (Barnes, 1979)."""
    wastes = []
    for side in (one, other):
        over_x, over_y = (xs % side).astype(np.float64), (ys % side).astype(np.float64)
        wastes.append(np.minimum(over_x * over_y, (side - over_x) * (side - over_y)))
    return np.floor((xs.astype(np.float64) * ys - np.maximum(*wastes)) / float(one * other) + 1e-9)


@kernel
def divide_all(count: Floats, most: Floats, scaled: Floats, less: Ints, how: Ints, effort: int) -> None:
    """Once `effort` is spent, only the deck itself may still be a pinwheel."""
    last_i, last_j = count.shape[0] - 1, count.shape[1] - 1
    for i in range(last_i + 1):
        for j in range(last_j + 1):
            if count[i, j] < most[i, j]:
                cut_in_two(count, less, less, i, j, 1.0, how[i, j])
            if count[i, j] < most[i, j] and (effort > 0 or (i == last_i and j == last_j)):
                effort -= cut_in_five(count, scaled, scaled, less, less, i, j, 1.0, how[i, j])
