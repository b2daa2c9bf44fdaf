"""Divides rectangles and L-shapes into two L-shapes (Lins, Lins and Morabito, 2003), which finds the layers that
no five-block pattern reaches.

A shape (X, Y, x, y) is the union of the rectangles X by y and x by Y, in marks of one ruler. The search asks whether
a shape holds a given number, and remembers for each shape the most found and the least refuted.
"""

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.budget import Budget
from loadplanner.packing.kernel import inlined, kernel
from loadplanner.packing.layers.five_block import FiveBlocks
from loadplanner.packing.layers.plain import Layer
from loadplanner.packing.layers.ruler import Floats, Ints

Shape = tuple[int, int, int, int]
Notes = NDArray[np.int16]

MOST_SHAPES = 20_000_000
_WORK_PER_LOOK = 500_000
# The columns of a shape's notes. Its division is a kind and three marks; kind 0 is the five-block pattern.
_FOUND, _REFUTED, _DIVISION = range(3)
_L_KINDS, _KINDS = 7, 9


class LSearch:
    def __init__(self, blocks: FiveBlocks) -> None:
        self.blocks = blocks
        i, j = blocks.deck
        self._deck: Shape = (i, j, i, j)
        # Pages of zeros cost no memory until they are written to.
        self._notes: Notes = np.zeros((i + 1, j + 1, i + 1, j + 1, _DIVISION + 4), dtype=np.int16)

    def holds(self, count: int, budget: Budget) -> bool | None:
        """Whether some division puts that many on the deck; None if time ran out."""
        blocks = self.blocks
        path = np.zeros((4 * len(blocks.ruler) + 4, 9), dtype=np.int64)
        path[0] = (*self._deck, count, _L_KINDS + 1, 0, 0, 0)
        depth = 0
        while depth >= 0:
            if budget.over:
                return None
            depth = descend(path, depth, self._notes, blocks.count, blocks.most, blocks.scaled, blocks.ruler.less)
        return bool(self._notes[self._deck][_FOUND] >= count)

    def layer(self, shape: Shape | None = None) -> Layer:
        shape = shape or self._deck
        kind, u, v, w = self._notes[shape][_DIVISION:].tolist()
        if kind == 0:
            return self.blocks.layer(*shape[:2]) if shape[:2] == shape[2:] else self._two_rectangles(shape)
        marks = self.blocks.ruler.marks
        halves = _halves(self.blocks.ruler.less, shape, kind, u, v, w)
        return tuple(
            (
                marks[corner_x] + (-x - along if flip_x else x),
                marks[corner_y] + (-y - across if flip_y else y),
                along,
                across,
            )
            for half, (corner_x, corner_y, flip_x, flip_y) in zip(halves, _corners(shape, kind, u, v), strict=True)
            for x, y, along, across in self.layer(half)
        )

    def _two_rectangles(self, shape: Shape) -> Layer:
        long, wide, x, y = shape
        ruler, layer = self.blocks.ruler, self.blocks.layer
        above = tuple((a, b + ruler.marks[y], c, d) for a, b, c, d in layer(x, ruler.less[wide, y]))
        beside = tuple((a + ruler.marks[x], b, c, d) for a, b, c, d in layer(ruler.less[long, x], y))
        return max(layer(long, y) + above, layer(x, wide) + beside, key=len)


def _corners(shape: Shape, kind: int, u: int, v: int) -> tuple[tuple[int, int, bool, bool], ...]:
    """Where the outer corner of each half lies, and whether the half runs backwards from it along x and y."""
    long, wide, x, y = shape
    origin, far_y, far_x = (0, 0, False, False), (0, wide, False, True), (long, 0, True, False)
    return {
        2: ((x, wide, True, True), origin),
        3: (origin, (u, v, False, False)),
        4: (origin, (long, y, True, True)),
        6: (far_y, (u, 0, False, False)),
        7: ((0, v, False, False), far_x),
    }.get(kind, (far_y, far_x))


@inlined
def _tidy(long: int, wide: int, x: int, y: int) -> Shape:
    """An L with a missing arm or notch is a rectangle, written with both corners equal."""
    if x == 0:
        wide = y
    elif y == 0:
        long = x
    elif x < long and y < wide:
        return long, wide, x, y
    return long, wide, long, wide


@inlined
def _halves(less: Ints, shape: Shape, kind: int, u: int, v: int, w: int) -> tuple[Shape, Shape]:
    """The two shapes on either side of a cut that bends at (u, v). In a rectangle it bends again at w."""
    long, wide, x, y = shape
    if kind == 8:
        x, kind = w, 5
    elif kind == 9:
        y, kind = w, 1
    if kind == 1:
        one, other = (x, less[wide, v], u, less[wide, y]), (long, y, less[long, u], v)
    elif kind == 2:
        one, other = (x, less[wide, y], less[x, u], less[wide, v]), (long, v, u, y)
    elif kind == 3:
        one, other = (long, wide, u, v), (less[long, u], less[wide, v], less[x, u], less[y, v])
    elif kind == 4:
        one, other = (u, wide, x, v), (less[long, x], y, less[long, u], less[y, v])
    elif kind == 5:
        one, other = (x, wide, u, less[wide, v]), (less[long, u], y, less[long, x], v)
    elif kind == 6:
        one, other = (x, wide, u, less[wide, v]), (less[long, u], v, less[x, u], y)
    else:
        one, other = (u, less[wide, v], x, less[y, v]), (long, y, less[long, u], v)
    return _tidy(one[0], one[1], one[2], one[3]), _tidy(other[0], other[1], other[2], other[3])


@inlined
def _next_division(shape: Shape, kind: int, u: int, v: int, w: int) -> tuple[int, int, int, int]:
    """Counts through the divisions of a shape. Kind 0 follows the last."""
    long, wide, x, y = shape
    if kind > _L_KINDS and w < (long if kind == 8 else wide):
        return kind, u, v, w + 1
    if v < (wide if kind == 2 or kind == 6 else y):
        v += 1
    else:
        if u < (long if kind == 4 or kind == 7 else x):
            u += 1
        else:
            kind = 0 if kind in (_L_KINDS, _KINDS) else kind + 1
            u = x if kind == 4 or kind == 7 else 0
        v = y if kind == 2 or kind == 6 else 0
    return kind, u, v, (u if kind == 8 else v)


@inlined
def _by_area(scaled: Floats, shape: Shape) -> int:
    long, wide, x, y = shape
    return int(scaled[long] * scaled[y] + scaled[x] * (scaled[wide] - scaled[y]) + 1e-9)


@inlined
def _known(notes: Notes, count: Floats, most: Floats, less: Ints, shape: Shape, by_area: int) -> tuple[int, int]:
    """The number that the shape is known to hold, and the most that it still might."""
    long, wide, x, y = shape
    found = max(count[long, y] + count[x, less[wide, y]], count[x, wide] + count[less[long, x], y])
    refuted = notes[long, wide, x, y, _REFUTED]
    limit = refuted - 1 if refuted else min(by_area, int(most[long, wide]))
    return max(int(found), notes[long, wide, x, y, _FOUND]), limit


@kernel
def descend(path: Ints, depth: int, notes: Notes, count: Floats, most: Floats, scaled: Floats, less: Ints) -> int:
    """Works on for a while and returns the depth reached. A row of `path` is a shape, a number and a division."""
    work = 0
    while depth >= 0 and work < _WORK_PER_LOOK:
        row = path[depth]
        shape, need = (row[0], row[1], row[2], row[3]), row[4]
        kind, u, v, w = row[5], row[6], row[7], row[8]
        while kind:
            work += 1
            one, other = _halves(less, shape, kind, u, v, w)
            area_one, area_other = _by_area(scaled, one), _by_area(scaled, other)
            if area_one + area_other >= need and area_one and area_other:
                if area_one > area_other:
                    one, other, area_one, area_other = other, one, area_other, area_one
                has_one, may_one = _known(notes, count, most, less, one, area_one)
                has_other, may_other = _known(notes, count, most, less, other, area_other)
                if has_one + has_other >= need:
                    note = notes[shape[0], shape[1], shape[2], shape[3]]
                    note[_FOUND] = has_one + has_other
                    note[_DIVISION], note[_DIVISION + 1], note[_DIVISION + 2], note[_DIVISION + 3] = kind, u, v, w
                    depth -= 1
                    break
                if may_one + may_other >= need:
                    # The smaller half is asked first, since it is refuted sooner.
                    asked, wanted = (one, has_one + 1) if has_one < may_one else (other, need - has_one)
                    row[5], row[6], row[7], row[8] = kind, u, v, w
                    depth += 1
                    _ask(path[depth], asked, wanted)
                    break
            kind, u, v, w = _next_division(shape, kind, u, v, w)
        if kind == 0:
            notes[shape[0], shape[1], shape[2], shape[3], _REFUTED] = need
            depth -= 1
    return depth


@inlined
def _ask(row: Ints, shape: Shape, need: int) -> None:
    row[0], row[1], row[2], row[3] = shape
    row[4], row[5] = need, (_L_KINDS + 1 if shape[0] == shape[2] else 1)
    row[6] = row[7] = row[8] = 0
