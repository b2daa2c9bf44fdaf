"""Equal neighbours joined into blocks, for loads too large to take piece by piece."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from loadplanner.model.quantities import Triple


class Block(NamedTuple):
    """A solid block of boxes of one size. `members` index the boxes that it was made from."""

    at: Triple
    size: Triple
    members: list[int]


def blocks_of(boxes: Iterable[tuple[Triple, Triple, Hashable]]) -> list[Block]:
    """Each box is its corner, its size and its kind. Only boxes of one size and kind are joined."""
    blocks: list[tuple[Block, Hashable]] = [
        (Block(at, size, [index]), (size, kind)) for index, (at, size, kind) in enumerate(boxes)
    ]
    for axis in (1, 2, 0):
        blocks = _joined_along(blocks, axis)
    return [block for block, _ in blocks]


def _joined_along(blocks: list[tuple[Block, Hashable]], axis: int) -> list[tuple[Block, Hashable]]:
    open_ends: dict[Hashable, tuple[Block, Hashable]] = {}
    finished = []
    for block, kind in sorted(blocks, key=lambda entry: entry[0].at[axis]):
        section = kind, _with(block.size, axis, 0)
        end = _with(block.at, axis, block.at[axis] + block.size[axis])
        if before := open_ends.pop((section, block.at), None):
            at, size, members = before[0]
            members += block.members
            block = Block(at, _with(size, axis, size[axis] + block.size[axis]), members)
        # Boxes that overlap, in a plan that breaks the rules, can end at the same place.
        if (section, end) in open_ends:
            finished.append(open_ends[section, end])
        open_ends[section, end] = block, kind
    return [*finished, *open_ends.values()]


def _with(triple: Triple, axis: int, value: int) -> Triple:
    x, y, z = triple
    return (value, y, z) if axis == 0 else (x, value, z) if axis == 1 else (x, y, value)
