"""Boxes too small to carry a mark each are drawn as blocks, with their number on them."""

from collections.abc import Iterable

from loadplanner.model.quantities import Triple
from loadplanner.sheets.boxes import Box


def is_tiny(box: Box, smallest: float) -> bool:
    return sorted(box.size)[1] < smallest


def joined(boxes: Iterable[Box], smallest: float) -> list[Box]:
    """Joins equal neighbours that are tiny. A block's note is deep × wide × high."""
    kept: list[Box] = []
    small: list[tuple[Box, Triple]] = []
    for box in boxes:
        if is_tiny(box, smallest):
            small.append((box._replace(note=""), box.size))
        else:
            kept.append(box)
    for axis in (1, 2, 0):
        small = _joined_along(small, axis)
    for block, unit in small:
        counts = [str(whole // one) for whole, one in zip(block.size, unit, strict=True)]
        kept.append(block._replace(note="" if block.size == unit else "×".join(counts)))
    return kept


def _joined_along(blocks: list[tuple[Box, Triple]], axis: int) -> list[tuple[Box, Triple]]:
    open_ends: dict[object, tuple[Box, Triple]] = {}
    for box, unit in sorted(blocks, key=lambda block: block[0].at[axis]):
        kind = box.label, box.faint, unit, _with(box.size, axis, 0)
        end = _with(box.at, axis, box.at[axis] + box.size[axis])
        if before := open_ends.pop((kind, box.at), None):
            box = before[0]._replace(size=_with(box.size, axis, before[0].size[axis] + box.size[axis]))
        open_ends[kind, end] = box, unit
    return list(open_ends.values())


def _with(triple: Triple, axis: int, value: int) -> Triple:
    x, y, z = triple
    return (value, y, z) if axis == 0 else (x, value, z) if axis == 1 else (x, y, value)
