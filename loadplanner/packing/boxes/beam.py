"""Runs one beam search, a few milliseconds at a time."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels import beam, layout
from loadplanner.packing.boxes.kernels.layout import Array, Beam, Ranking, Scratch, State, Tables
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.budget import Budget

WIDEST = 500
_WIDENING = 6
_PACE = 2.8
_FIRST_GUESS = 3e-6
_MOST_BLOCKS = 3000
_MOST_SPACES = 400
_MOST_OPTIONS = 4096
_WORK_AT_A_TIME = 2000.0


class BeamSearch:
    """The working memory of one thread for one hold. `work` counts the blocks that it has placed."""

    def __init__(self, hold: Hold) -> None:
        self.hold, self.work = hold, 0.0
        self._width = 0
        self._seconds_per_block = _FIRST_GUESS

    def width_for(self, seconds: float, blocks: float) -> int:
        """The width at which that many more levels take about that long. A level makes width² trials."""
        return int(max(1, min(WIDEST, math.sqrt(_PACE * seconds / self._seconds_per_block) / max(blocks, 1))))

    def run(
        self,
        tables: Tables,
        ranking: Ranking,
        width: int,
        budget: Budget,
        counts: Array | None = None,
        kept: Array | None = None,
        enough: float = np.inf,
        paced: bool = False,
    ) -> Iterator[Packing]:
        """Better and better packings of up to `counts`, around the `kept` moves. A width of 0 packs greedily.

        A `paced` run changes its width as it goes, so as to end with its budget.
        """
        hold, widest = self.hold, min(WIDEST, _WIDENING * width) if paced else max(width, 1)
        memory = self.begin(tables, ranking, widest, counts, kept)
        progress = memory.progress[0]
        progress["width"] = progress["branches"] = max(width, 1)
        best, first = -np.inf, len(hold.solids) + len(hold.given)
        while True:
            progress["work"], started = 0, budget.clock()
            beam.advance(tables, ranking, memory, _WORK_AT_A_TIME if width else 1.5, enough)
            self._count(progress["work"], budget.clock() - started)
            if progress["best_score"] > best and progress["best_placed"] > first:
                best, moves = progress["best_score"], memory.best[first : progress["best_placed"]].copy()
                yield Packing(
                    hold, tables, moves, float(progress["best_value"]), float(best), bool(progress["complete"])
                )
            seconds = budget.seconds_left if width else 0
            if progress["done"] or progress["best_value"] >= enough or not seconds:
                return
            if paced:
                blocks = progress["best_placed"] - first
                to_go = max(blocks - progress["depth"], 0) + 2 + blocks / 10
                progress["width"] = progress["branches"] = min(widest, self.width_for(seconds, to_go))

    def begin(
        self, tables: Tables, ranking: Ranking, width: int, counts: Array | None = None, kept: Array | None = None
    ) -> Beam:
        hold, memory = self.hold, self._memory(width, ranking)
        stock = hold.kind_table["quantity"].copy()
        if counts is not None:
            stock[: hold.offered] = np.minimum(counts, hold.stock)
        given = hold.given if kept is None else np.concatenate([hold.given, kept]).astype(layout.MOVE)
        beam.start(tables, ranking, memory, stock, hold.floors, hold.solids, given)
        return memory

    def _count(self, work: float, seconds: float) -> None:
        self.work += work
        if work >= _WORK_AT_A_TIME:
            self._seconds_per_block += 0.2 * (max(seconds, 1e-4) / work - self._seconds_per_block)

    def _memory(self, width: int, ranking: Ranking) -> Beam:
        if width > self._width:
            self._width = max(8, width)
            self._beam = _new_beam(self.hold, self._width)
        alive = np.empty((beam.FIRST_NODE + 2 * width, ranking.in_phase.shape[1]), dtype=np.uint64)
        return self._beam._replace(states=self._beam.states._replace(alive=alive))


def compile_advance(hold: Hold) -> None:
    """With stand-ins for the tables, so that another process can compile the kernels that fill them meanwhile."""

    def empty(kind: Any = float, dimensions: int = 1) -> Array:
        return np.zeros((1,) * dimensions, dtype=kind)

    goods = hold.settings, hold.kind_table, hold.rests, hold.shares
    tables = Tables(*goods, empty(layout.LIMIT), empty(layout.BLOCK), empty(layout.PART, 2), empty(float, 2))
    ranking = Ranking(
        style=empty(layout.STYLE),
        piece_values=empty(),
        values=empty(),
        ranked=empty(layout.RANKED),
        fit_scale=empty(),
        fitting=empty(np.uint64, 3),
        stock_rows=empty(np.int64),
        short_of=empty(np.uint64, 2),
        in_phase=empty(np.uint64, 2),
    )
    memory = _new_beam(hold, 1)
    memory.progress["done"] = 1
    beam.advance(tables, ranking, memory, 0.0, 0.0)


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
        legs=np.empty((slots, len(hold.stops) * hold.settings[0]["legs"], 2)),
        open=np.empty((slots, min(hold.constraints.access.open_lines or 0, len(hold.kinds))), dtype=np.int32),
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
        stretches=np.empty((boxes, 3)),
        due=np.zeros(len(hold.kinds), dtype=np.int32),
        taken=np.empty((1, 6)),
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
