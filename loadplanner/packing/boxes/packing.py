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

    def counts_of(self, moves: Array) -> Array:
        parts = self.tables.parts[moves["block"]]
        used = parts[np.arange(MOST_PARTS) < self.tables.blocks["parts"][moves["block"], None]]
        return np.bincount(used["kind"], used["count"], self.hold.offered).astype(np.int64)

    def placement(self, kinds: Sequence[int] | None = None) -> Placement:
        """The new pieces in loading order, slid as the load needs. `kinds` renumbers those on offer."""
        grid, rows = self.hold.grid, [np.zeros((0, 7))]
        for move in self.moves:
            block = self.tables.blocks[move["block"]]
            boxes = np.vstack(list(self._boxes(move["block"], np.zeros(3))))
            for axis, (side, start) in enumerate(zip(("length", "width", "height"), "xyz", strict=True)):
                if move["flips"] >> axis & 1:
                    boxes[:, axis] = block[side] - boxes[:, axis] - boxes[:, axis + 3]
                boxes[:, axis] += move[start]
            rows.append(boxes)
        whole = np.vstack(rows).astype(np.int64)
        low = whole[:, :3] * grid.step + np.array([grid.margin, grid.margin, 0])
        high = low + whole[:, 3:6] * grid.step - np.array([grid.gap, grid.gap, 0])
        numbers = whole[:, 6] if kinds is None else np.asarray(kinds, dtype=np.int64)[whole[:, 6]]
        order = loading_order(corners := np.hstack([low, high]))
        hold, corners = self.hold, corners[order]
        if hold.constraints.limits and not hold.fixed:
            moved = slid(hold.constraints, corners, [hold.kinds[kind] for kind in whole[order, 6].tolist()])
            corners = corners if moved is None else moved
        return Placement(hold.vehicle, numbers[order], corners)

    def _boxes(self, index: int, origin: Array) -> Iterator[Array]:
        """Rows of position, size and kind."""
        block = self.tables.blocks[index]
        if block["kind"] < 0:
            yield from self._boxes(block["first"], origin)
            beside = origin.copy()
            beside[block["axis"]] += self.tables.blocks[block["first"]][int(block["axis"])]
            yield from self._boxes(block["second"], beside)
            return
        shape = block["along"], block["across"], block["up"]
        size = np.array([block["length"], block["width"], block["height"]]) / shape
        boxes = np.empty((block["pieces"], 7))
        boxes[:, :3], boxes[:, 3:6], boxes[:, 6] = (
            origin + np.indices(shape).reshape(3, -1).T * size,
            size,
            block["kind"],
        )
        yield boxes
