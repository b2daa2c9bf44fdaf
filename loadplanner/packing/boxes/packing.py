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
        hold, grid, rows = self.hold, self.hold.grid, [np.zeros((0, 7))]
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
        corners = np.hstack([low, high])
        order = np.arange(len(corners)) if hold.settings[0]["ordered"] else loading_order(corners)
        corners = corners[order]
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
        if block["bundle"] >= 0:
            corners = self.hold.bundles[block["bundle"]].corners / self.hold.grid.step
            yield np.column_stack(
                [corners[:, :3], corners[:, 3:] - corners[:, :3], np.full(len(corners), block["kind"])]
            )
            return
        # Slice by slice towards the door, and each slice from the bottom up.
        along, up, across = np.indices((block["along"], block["up"], block["across"])).reshape(3, -1)
        poses = self.hold.poses[self.hold.poses["kind"] == block["kind"]]
        heights = block["up"] * (poses["height"] - poses["sink"]) + poses["sink"]
        pose = poses[
            (poses["length"] == block["grip_length"])
            & (poses["width"] == block["grip_width"])
            & (heights == block["height"])
        ][0]
        rise, boxes = pose["height"] - pose["sink"], np.empty((block["pieces"], 7))
        boxes[:, :3] = origin + np.column_stack([along * pose["length"], across * pose["width"], up * rise])
        boxes[:, 3:] = pose["length"], pose["width"], pose["height"], block["kind"]
        boxes[up > 0, 2] += pose["sink"]
        boxes[up > 0, 5] = rise
        yield boxes
