"""Boxes too small to carry a mark each are drawn as blocks, with their number on them."""

from collections.abc import Iterable

from loadplanner.model.blocks import blocks_of
from loadplanner.sheets.boxes import Box


def is_tiny(box: Box, smallest: float) -> bool:
    return sorted(box.size)[1] < smallest


def joined(boxes: Iterable[Box], smallest: float) -> list[Box]:
    """Joins equal neighbours that are tiny. A block's note is deep × wide × high."""
    kept: list[Box] = []
    small: list[Box] = []
    for box in boxes:
        (small if is_tiny(box, smallest) else kept).append(box)
    for at, size, members in blocks_of((box.at, box.size, (box.label, box.faint)) for box in small):
        one = small[members[0]]
        if len(members) == 1:
            kept.append(one._replace(note=""))
        else:
            note = "×".join(str(whole // side) for whole, side in zip(size, one.size, strict=True))
            kept.append(one._replace(at=at, size=size, note=note, axis=None))
    return kept
