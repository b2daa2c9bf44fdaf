"""Pallets on which one kind of box lies in several poses, all fully supported.

A space is cut into two side by side, or takes one solid layer whose top is the floor of the next space. The whole
deck may also be a pinwheel of five spaces. One table answers for every height at once.
"""

import math
from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from loadplanner.model.quantities import Triple
from loadplanner.packing.kernel import kernel
from loadplanner.packing.layers.cuts import WHOLE, cut_in_five, cut_in_two, parts
from loadplanner.packing.layers.designs import Box, Brief, Design, least_to_carry
from loadplanner.packing.layers.ruler import Floats, Ints, Ruler, multiples, sums

_MOST_WORK = 12_000_000
_MOST_MARKS = 400
# What a box's face at the very top is worth, in boxes. The second table trades boxes for a top that can carry.
_TOP_WORTHS = (0.0, 0.9)
_GAIN = 0.01

# A table, and the marks of a height, a length and a width.
_Space = tuple[int, int, int, int]
# A solid layer: the pose of its boxes, and their number along x and y.
_Slab = tuple[Triple, int, int]
# The layer on the floor of a space, if any, and the spaces within it with their offsets.
_Contents = tuple[_Slab | None, list[tuple[Triple, _Space]]]
# The boxes in a space, their height, and at that height their area and their largest face.
_Outline = tuple[int, int, int, int]


def mixed_designs(brief: Brief) -> Iterator[Design]:
    length, width, room = brief.room
    poses = [pose for pose in brief.poses if pose[0] <= length and pose[1] <= width and pose[2] <= room]
    if len({pose[2] for pose in poses}) < 2:
        return
    # No column is then more boxes deep than the lowest pose would make it, so crush limits hold.
    room = min(room, brief.most_layers * min(pose[2] for pose in poses))
    room = min(room, 2 * brief.most_boxes * math.prod(poses[0]) // (length * width) + max(pose[2] for pose in poses))
    if rulers := _rulers(poses, (length, width, room)):
        tables = _Tables(poses, *rulers)
        for level, table in product(range(1, len(rulers[2])), range(len(_TOP_WORTHS))):
            space = table, level, len(rulers[0]) - 1, len(rulers[1]) - 1
            count, height, top_area, largest = tables.outline(space)
            least = least_to_carry(brief, count, top_area, largest)
            yield Design(count, height, least, partial(_boxes, brief, tables.contents, space))


def _rulers(poses: list[Triple], room: Triple) -> tuple[Ruler, Ruler, Ruler] | None:
    """The finest marks that can be afforded; None for boxes so small that plain layers waste little."""
    sides = [{pose[axis] for pose in poses} for axis in range(3)]
    if any(room[axis] // min(sides[axis]) > _MOST_MARKS for axis in range(3)):
        return None
    coarse = [multiples(sides[axis], room[axis]) for axis in range(3)]
    fine = [sums(sides[axis], room[axis], _MOST_MARKS) or coarse[axis] for axis in range(3)]
    for axis in (0, 1):
        # A cut may as well leave beyond it exactly what some row of boxes needs (Scheithauer and Terno, 1996).
        ruler = Ruler(fine[axis])
        fine[axis] = coarse[axis] | set(ruler.array[ruler.within(room[axis] - ruler.array)].tolist())
    for xs, ys, zs in (fine, (*coarse[:2], fine[2]), coarse):
        if len(xs) * len(ys) * len(zs) * (len(xs) + len(ys)) <= _MOST_WORK:
            return Ruler(xs), Ruler(ys), Ruler(zs)
    return None


class _Tables:
    def __init__(self, poses: list[Triple], xs: Ruler, ys: Ruler, zs: Ruler) -> None:
        self.poses, self.xs, self.ys, self.zs = poses, xs, ys, zs
        self.contents: dict[_Space, _Contents] = {}
        self._outlines: dict[_Space, _Outline] = {}
        along, across, up = (np.array([[pose[axis]] for pose in poses]) for axis in range(3))
        # For each pose and mark: the boxes in a row and the mark that they reach; the level above and whether exactly.
        self.rows_x = np.stack([xs.array // along, xs.within(xs.array // along * along)], axis=2)
        self.rows_y = np.stack([ys.array // across, ys.within(ys.array // across * across)], axis=2)
        above = zs.within(zs.array - up)
        self.above = np.stack([above, zs.array[above] == zs.array - up], axis=2)
        faces = np.array([float(pose[0] * pose[1]) for pose in poses])
        shape = len(_TOP_WORTHS), len(zs), len(xs), len(ys)
        score, self.how = np.zeros(shape), np.zeros((*shape, 5), dtype=np.int64)
        x, y, volume = xs.array.astype(np.float64), ys.array.astype(np.float64), float(math.prod(poses[0]))
        for (table, worth), level in product(enumerate(_TOP_WORTHS), range(1, len(zs))):
            how, bonus = self.how[table, level], worth * faces / faces.mean()
            fill_level(score, table, level, self.rows_x, self.rows_y, self.above, bonus, xs.less, ys.less, how)
            scaled = y * (zs.marks[level] / volume + worth / faces.mean())
            deck = len(xs) - 1, len(ys) - 1
            cut_in_five(score[table, level], x, scaled, xs.less, ys.less, *deck, _GAIN, how[deck])

    def outline(self, space: _Space) -> _Outline:
        if space not in self._outlines:
            own, inner = self.contents[space] = self._contents(space)
            outlines = [self.outline(part) for _, part in inner]
            count = sum(outline[0] for outline in outlines)
            height = max((outline[1] for outline in outlines), default=0)
            top = [outline[2:] for outline in outlines if outline[1] == height > 0]
            if own:
                (along, across, up), boxes = own[0], own[1] * own[2]
                count, height, top = count + boxes, height + up, top or [(boxes * along * across, along * across)]
            self._outlines[space] = count, height, sum(area for area, _ in top), max((f for _, f in top), default=1)
        return self._outlines[space]

    def _contents(self, space: _Space) -> _Contents:
        table, level, i, j = space
        how = self.how[space].tolist()
        if how[0] != WHOLE:
            return None, [((x, y, 0), (table, level, a, b)) for x, y, a, b in parts(self.xs, self.ys, i, j, how)]
        if not how[1]:
            return None, []
        row = how[1] - 1
        (columns, i), (rows, j) = self.rows_x[row, i].tolist(), self.rows_y[row, j].tolist()
        level, exact = self.above[row, level].tolist()
        return (self.poses[row], columns, rows), [((0, 0, self.poses[row][2]), (table if exact else 0, level, i, j))]


@kernel
def fill_level(
    score: Floats,
    table: int,
    level: int,
    rows_x: Ints,
    rows_y: Ints,
    above: Ints,
    bonus: Floats,
    less_x: Ints,
    less_y: Ints,
    how: Ints,
) -> None:
    """Scores every space of one height. A column that misses the top earns no bonus, so it goes on in table 0."""
    for i in range(1, score.shape[2]):
        for j in range(1, score.shape[3]):
            for pose in range(len(bonus)):
                boxes = rows_x[pose, i, 0] * rows_y[pose, j, 0]
                rest, exact = above[pose, level, 0], above[pose, level, 1]
                if boxes == 0 or rest < 0:
                    continue
                worth = boxes + score[table if exact else 0, rest, rows_x[pose, i, 1], rows_y[pose, j, 1]]
                if rest == 0 and exact:
                    worth += boxes * bonus[pose]
                if worth >= score[table, level, i, j] + _GAIN:
                    score[table, level, i, j], how[i, j, 1] = worth, pose + 1
            cut_in_two(score[table, level], less_x, less_y, i, j, _GAIN, how[i, j])


def _slabs(contents: dict[_Space, _Contents], space: _Space, at: Triple) -> Iterator[tuple[Triple, Triple, int, int]]:
    own, inner = contents[space]
    if own:
        yield at, *own
    for (x, y, z), part in inner:
        yield from _slabs(contents, part, (at[0] + x, at[1] + y, at[2] + z))


def _boxes(brief: Brief, contents: dict[_Space, _Contents], space: _Space) -> list[Box]:
    slabs = list(_slabs(contents, space, (0, 0, 0)))
    left = (brief.room[0] - max(at[0] + pose[0] * columns for at, pose, columns, _ in slabs)) // 2
    near = (brief.room[1] - max(at[1] + pose[1] * rows for at, pose, _, rows in slabs)) // 2
    return [
        ((left + x + column * pose[0], near + y + row * pose[1], z), pose)
        for (x, y, z), pose, columns, rows in slabs
        for column in range(columns)
        for row in range(rows)
    ]
