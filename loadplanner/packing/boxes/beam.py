"""Runs one beam search, a few milliseconds at a time."""

from collections.abc import Iterator

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels import beam, layout
from loadplanner.packing.boxes.kernels.layout import Array, Bay, Beam, Scratch, Shelf, State
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.budget import Budget

_MOST_BLOCKS = 3000
_MOST_SPACES = 400
_MOST_OPTIONS = 4096
_WORK_AT_A_TIME = 2000.0


class BeamSearch:
    """The working memory of one thread for one hold. `work` counts the blocks that it has placed."""

    def __init__(self, hold: Hold) -> None:
        self.hold, self.work = hold, 0.0
        self._width = 0

    def run(
        self,
        bay: Bay,
        shelf: Shelf,
        width: int,
        budget: Budget,
        counts: Array | None = None,
        kept: Array | None = None,
        enough: float = np.inf,
    ) -> Iterator[Packing]:
        """Better and better packings of up to `counts`, around the `kept` moves. A width of 0 packs greedily."""
        hold, memory = self.hold, self._memory(max(width, 1), shelf)
        progress = memory.progress[0]
        progress["width"], progress["branches"], progress["work"] = max(width, 1), _branches(width), 0
        stock = hold.kind_table["quantity"].copy()
        if counts is not None:
            stock[: hold.offered] = np.minimum(counts, hold.stock)
        given = hold.given if kept is None else np.concatenate([hold.given, kept]).astype(layout.MOVE)
        beam.start(bay, shelf, memory, stock, hold.floors, hold.solids, given)
        best, first = -np.inf, len(hold.solids) + len(hold.given)
        while True:
            before = progress["work"]
            beam.advance(bay, shelf, memory, _WORK_AT_A_TIME if width else 1.5, enough)
            self.work += progress["work"] - before
            if progress["best_score"] > best and progress["best_placed"] > first:
                best, moves = progress["best_score"], memory.best[first : progress["best_placed"]].copy()
                yield Packing(hold, bay, moves, float(progress["best_value"]), float(best), bool(progress["complete"]))
            if not width or progress["done"] or progress["best_value"] >= enough or budget.over:
                return

    def _memory(self, width: int, shelf: Shelf) -> Beam:
        if width > self._width:
            self._width = max(8, width + width // 2)
            self._beam = _new_beam(self.hold, self._width)
        alive = np.empty((beam.FIRST_NODE + 2 * width, shelf.in_phase.shape[1]), dtype=np.uint64)
        return self._beam._replace(states=self._beam.states._replace(alive=alive))


def _branches(width: int) -> int:
    return max(width, 1)


def _new_beam(hold: Hold, width: int) -> Beam:
    slots, pieces = beam.FIRST_NODE + 2 * width, int(hold.kind_table["quantity"].sum())
    boxes = len(hold.solids) + len(hold.fixed) + min(pieces, _MOST_BLOCKS) + 1
    spaces = _MOST_SPACES + len(hold.floors) + len(hold.fixed)
    columns = pieces if hold.settings[0]["careful"] else 0
    states = State(
        tally=np.zeros(slots, dtype=layout.TALLY),
        spaces=np.empty((slots, spaces, layout.DISTANCE + 1)),
        boxes=np.empty((slots, boxes, 6)),
        moves=np.empty((slots, boxes), dtype=layout.MOVE),
        left=np.empty((slots, len(hold.kinds)), dtype=np.int32),
        alive=np.empty((slots, 0), dtype=np.uint64),
        columns=np.empty((slots, columns)),
        spans=np.empty((slots, len(hold.customers), 3)),
    )
    scratch = Scratch(
        faces=np.empty((6, 64, 5)),
        face_counts=np.zeros(6, dtype=np.int64),
        frame=np.zeros((7, 3)),
        fresh=np.empty((_MOST_SPACES, 6)),
        cut=np.empty((spaces, 6)),
        beside=np.empty((spaces, 6)),
        added=np.zeros((columns, 2)),
        touched=np.zeros(boxes, dtype=np.bool_),
        bearers=np.empty(boxes, dtype=np.int64),
        pick=np.empty(1, dtype=layout.MOVE),
    )
    return Beam(
        progress=np.zeros(1, dtype=layout.PROGRESS),
        states=states,
        scratch=scratch,
        options=np.empty(min(width * width, _MOST_OPTIONS), dtype=layout.MOVE),
        children=np.empty(width, dtype=layout.CHILD),
        inherited=np.empty(slots, dtype=layout.CHILD),
        best=np.empty(boxes, dtype=layout.MOVE),
    )
