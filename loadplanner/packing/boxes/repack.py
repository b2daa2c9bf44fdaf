"""Which blocks to take out of a packing, so that the search can fill the hole better."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing


class Ruin:
    def __init__(self, packing: Packing) -> None:
        self.packing, moves = packing, packing.moves
        blocks = packing.tables.blocks[moves["block"]]
        self.low = np.column_stack([moves["x"], moves["y"], moves["z"]])
        self.high = self.low + np.column_stack([blocks["length"], blocks["width"], blocks["height"]])
        self.room = np.array(packing.hold.room, dtype=float)
        self.rests_on: Array = None
        if packing.hold.settings[0]["grounded"]:
            across = (self.low[:, None, :2] < self.high[None, :, :2]) & (self.low[None, :, :2] < self.high[:, None, :2])
            drop = self.low[:, None, 2] - self.high[None, :, 2]
            self.rests_on = across.all(axis=2) & (drop >= 0) & (drop <= packing.hold.settings[0]["level"])

    def kept(self, count: int, rng: np.random.Generator) -> Array:
        """The moves without some `count` blocks around a random spot, and without all that rests on those."""
        if self.packing.hold.settings[0]["ordered"]:
            # Nothing can be put in behind the kept blocks, so the hole is at the door.
            return self.packing.moves[: -int(count * (1 + 2 * rng.random() ** 2))]
        spot = rng.random(3) * self.room
        # Stretching the distance gives holes of every shape: walls, layers and corners.
        stretch = rng.random(3) ** 2
        farthest = np.maximum(np.abs(self.low - spot), np.abs(self.high - spot))
        order = np.argsort((farthest * stretch).max(axis=1))
        out = np.zeros(len(order), dtype=bool)
        if self.rests_on is None:
            out[order[:count]] = True
        for block in order.tolist():
            if np.count_nonzero(out) >= count:
                break
            self._take_out(block, out)
        return self.packing.moves[~out]

    def within(self, counts: Array) -> Array:
        """The moves without enough of the last blocks to leave no more of any kind than `counts`."""
        packing, out = self.packing, np.zeros(len(self.low), dtype=bool)
        surplus = packing.counts - counts
        for block in reversed(range(len(out))):
            if not (surplus > 0).any():
                break
            if not out[block] and (surplus[packing.counts_of(packing.moves[block : block + 1]) > 0] > 0).any():
                self._take_out(block, out)
                surplus = packing.counts_of(packing.moves[~out]) - counts
        return packing.moves[~out]

    def _take_out(self, block: int, out: Array) -> None:
        falling = np.arange(len(out)) == block
        out |= falling
        while self.rests_on is not None and falling.any():
            falling = self.rests_on[:, falling].any(axis=1) & ~out
            out |= falling
