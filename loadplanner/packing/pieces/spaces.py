"""The maximal empty spaces of one vehicle."""

from loadplanner.packing.kernel import lean
from loadplanner.packing.pieces.layout import GROUND, X0, X1, Y0, Y1, Z0, Z1, Array


@lean
def meet(one: Array, two: Array) -> bool:
    along = one[X0] < two[X1] and two[X0] < one[X1]
    return bool(along and one[Y0] < two[Y1] and two[Y0] < one[Y1] and one[Z0] < two[Z1] and two[Z0] < one[Z1])


@lean
def holds(outer: Array, inner: Array) -> bool:
    starts = outer[X0] <= inner[X0] and outer[Y0] <= inner[Y0] and outer[Z0] <= inner[Z0]
    return bool(starts and inner[X1] <= outer[X1] and inner[Y1] <= outer[Y1] and inner[Z1] <= outer[Z1])


@lean
def copy_row(source: Array, target: Array) -> None:
    for column in range(min(len(source), len(target))):
        target[column] = source[column]


@lean
def carve(spaces: Array, first: int, count: int, box: Array, within: Array, cut: Array) -> int:
    """Takes the box out of the spaces from `first` on, and keeps the new ones that meet `within`. The new count."""
    kept, parts = first, 0
    for row in range(first, count):
        if not meet(spaces[row], box):
            if kept < row:
                copy_row(spaces[row], spaces[kept])
            kept += 1
            continue
        for side in range(6):
            facing = (side + 3) % 6
            outside = box[facing] < spaces[row, facing] if side < 3 else box[facing] > spaces[row, facing]
            if outside and parts < len(cut):
                copy_row(spaces[row], cut[parts])
                cut[parts, side], cut[parts, GROUND] = box[facing], -1.0
                parts += meet(cut[parts], within)
    old = kept
    for part in range(parts):
        inside = kept == len(spaces)
        for other in range(parts):
            if other != part and holds(cut[other], cut[part]) and (other < part or not holds(cut[part], cut[other])):
                inside = True
                break
        for row in range(first, first if inside else old):
            if holds(spaces[row], cut[part]):
                inside = True
                break
        if not inside:
            copy_row(cut[part], spaces[kept])
            kept += 1
    return kept


@lean
def without_swallowed(spaces: Array, old: int, count: int) -> int:
    """Drops each of the `old` spaces that lies within a newer one. The new count."""
    kept = 0
    for row in range(count):
        inside = False
        for other in range(old, count if row < old else old):
            if holds(spaces[other], spaces[row]):
                inside = True
                break
        if not inside:
            copy_row(spaces[row], spaces[kept])
            spaces[kept, GROUND] = -1.0
            kept += 1
    return kept
