"""One packed vehicle, as blocks until somebody asks for its pieces."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import MOST_PARTS, Array, Tables
from loadplanner.packing.constraints.sliding import slid
from loadplanner.packing.loading_order import loading_order
from loadplanner.packing.placement import Placement


@dataclass(frozen=True, eq=False)
class Packing:
    """`moves` follow those of the hold's fixed pieces. `complete` means that all on offer is aboard."""

    hold: Hold
    tables: Tables
    moves: Array
    value: float
    score: float
    complete: bool

    @cached_property
    def counts(self) -> Array:
        """The pieces of each kind on offer."""
        return self.counts_of(self.moves)

    @property
    def cut_short(self) -> bool:
        """Whether weight limits apply, and much of both the room and the payload is unused."""
        hold, blocks = self.hold.settings[0], self.tables.blocks[self.moves["block"]]
        used = max(
            blocks["volume"].sum() / np.prod(self.hold.room, dtype=float), blocks["weight"].sum() / hold["payload"]
        )
        return bool(len(self.tables.limits) and used < 0.6)

    def counts_of(self, moves: Array) -> Array:
        parts = self.tables.parts[moves["block"]]
        used = parts[np.arange(MOST_PARTS) < self.tables.blocks["parts"][moves["block"], None]]
        return np.bincount(used["kind"], used["count"], self.hold.offered).astype(np.int64)

    def placement(self, kinds: Sequence[int] | None = None) -> Placement:
        """The new pieces in loading order, slid as the load needs. `kinds` renumbers those on offer."""
        hold, grid, (whole, blocks) = self.hold, self.hold.grid, self._boxes()
        low = whole[:, :3] * grid.step + np.array([grid.margin, grid.margin, 0])
        high = low + whole[:, 3:6] * grid.step - np.array([grid.gap, grid.gap, 0])
        numbers = whole[:, 6] if kinds is None else np.asarray(kinds, dtype=np.int64)[whole[:, 6]]
        corners = np.hstack([low, high])
        order = np.arange(len(corners)) if hold.settings[0]["ordered"] else loading_order(corners, blocks)
        corners = corners[order]
        if hold.constraints.limits and not hold.fixed:
            moved = slid(hold.constraints, corners, [hold.kinds[kind] for kind in whole[order, 6].tolist()])
            corners = corners if moved is None else moved
        return Placement(hold.vehicle, numbers[order], corners)

    def _boxes(self) -> tuple[Array, Array]:
        """Rows of position, size and kind, and the block of each. A block goes slice by slice, from the bottom up."""
        hold, moves = self.hold, self.moves
        leaves = [(row, *leaf) for row, index in enumerate(moves["block"].tolist()) for leaf in self._leaves(index)]
        table = np.array(leaves, dtype=np.int64).reshape(-1, 5)
        blocks = self.tables.blocks[table[:, 1]]
        starts = np.cumsum(blocks["pieces"]) - blocks["pieces"]
        leaf = np.repeat(np.arange(len(blocks)), blocks["pieces"])
        kind, length, width, height, up, across = (
            blocks[name][leaf] for name in ("kind", "grip_length", "grip_width", "height", "up", "across")
        )
        sink = np.array([hold.sink_of(block) for block in blocks] if hold.poses["sink"].any() else [0] * len(blocks))[
            leaf
        ]
        slices, rest = np.divmod(np.arange(len(leaf)) - starts[leaf], np.maximum(1, up * across))
        (layer, row), rise = np.divmod(rest, np.maximum(1, across)), (height - sink) / np.maximum(1, up)
        upper, lowest = sink * (layer > 0), sink * (layer == 0)
        boxes = np.column_stack(
            [slices * length, row * width, layer * rise + upper, length, width, rise + lowest, kind]
        )
        for number in np.flatnonzero(blocks["bundle"] >= 0):
            corners = hold.bundles[blocks["bundle"][number]].corners / hold.grid.step
            boxes[leaf == number, :6] = np.hstack([corners[:, :3], corners[:, 3:] - corners[:, :3]])
        boxes[:, :3] += table[leaf, 2:]
        moves = moves[table[leaf, 0]]
        for axis, (side, start) in enumerate(zip(("length", "width", "height"), "xyz", strict=True)):
            mirrored = self.tables.blocks[side][moves["block"]] - boxes[:, axis] - boxes[:, axis + 3]
            boxes[:, axis] = moves[start] + np.where(moves["flips"] >> axis & 1, mirrored, boxes[:, axis])
        return boxes.astype(np.int64), leaf

    def _leaves(self, index: int, origin: tuple[int, ...] = (0, 0, 0)) -> Iterator[tuple[int, ...]]:
        """The blocks of one kind that make up a block, each with its place in it."""
        block = self.tables.blocks[index]
        if block["kind"] >= 0:
            yield index, *origin
            return
        first, axis = int(block["first"]), int(block["axis"])
        yield from self._leaves(first, origin)
        beside = (start + int(self.tables.blocks[first][axis]) * (each == axis) for each, start in enumerate(origin))
        yield from self._leaves(int(block["second"]), tuple(beside))
