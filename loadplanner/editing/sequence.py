"""The order in which a crew can put the pieces of a load in, changed as little as it can be."""

import heapq
from collections.abc import Collection, Sequence

import numpy as np

from loadplanner.editing.space import FLOOR_AXES, Boxes, Flags
from loadplanner.editing.stacks import below
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load, Piece
from loadplanner.rules.reach import BODY_WIDTH, reach
from loadplanner.rules.stow import Stow


def loading_order(catalogue: Catalogue, load: Load, moved: Collection[int] = ()) -> list[int]:
    """The pieces' indices, each after what it rests on and after those that are loaded already.

    A moved piece goes in after those deeper in its lane and before those that would bar its way. Under the rule on
    reach, the order keeps to that rule if any order does.
    """
    stow, pieces = Stow(catalogue, load.pieces), load.pieces
    boxes, bearers = Boxes(stow.low, stow.high), below(stow)
    turns = _turns(boxes, sorted(moved))
    order: dict[int, None] = {}
    waiting = sorted(range(len(pieces)), key=lambda i: (not pieces[i].loaded, turns[i], i), reverse=True)
    while waiting:
        if first := [under for under in bearers[waiting[-1]] if under not in order]:
            waiting += sorted(first, reverse=True)
        else:
            order[waiting.pop()] = None
    rows, vehicle, most = list(order), catalogue.job.vehicle_by_id[load.vehicle], catalogue.job.rules.reach
    faults = () if most is None else reach(stow.only(np.array(rows, dtype=np.int64)), vehicle)
    if most is None or not (stuck := {fault.pieces[0] for fault in faults}):
        return rows
    turn_of = {row: turn for turn, row in enumerate(rows)}
    # The pieces after the last that is stuck keep their turns.
    end = max(turn_of[row] for row in stuck) + 1
    rests = [(turn_of[under], turn) for turn, over in enumerate(rows[:end]) for under in bearers[over]]
    crew = _Unloading([pieces[row] for row in rows[:end]], boxes.only(rows[:end]), rests, vehicle.width, most)
    return [*(rows[turn] for turn in crew.order({turn_of[row] for row in stuck})), *rows[end:]]


def _turns(boxes: Boxes, moved: list[int]) -> list[float]:
    turns = np.arange(len(boxes.low), dtype=float)
    staying = np.setdiff1d(np.arange(len(turns)), moved)
    mine, rest = boxes.only(moved), boxes.only(staying)
    earliest, latest = np.full(len(moved), -np.inf), np.full(len(moved), np.inf)
    for axis, across in ((0, (1, 2)), (2, FLOOR_AXES)):
        own, other = mine.pairs(rest, across)
        before = rest.low[other, axis] < mine.low[own, axis]
        np.maximum.at(earliest, own[before], staying[other[before]] + 0.5)
        np.minimum.at(latest, own[~before], staying[other[~before]] - 0.5)
    turns[moved] = np.maximum(np.minimum(turns[moved], latest), earliest)
    return turns.tolist()


class _Unloading:
    """Finds the order backwards: of the pieces that could be taken out, always the one that went in last.

    Taking a piece out never hinders another, so this finds an order if there is one, and keeps one that works.
    """

    def __init__(
        self, pieces: Sequence[Piece], boxes: Boxes, rests: list[tuple[int, int]], width: int, most: int
    ) -> None:
        self._pieces, self._boxes, self._width, self._reach = pieces, boxes, width, most
        self._inside: Flags = np.ones(len(pieces), dtype=bool)
        pairs = [np.array(rests, dtype=np.int64).reshape(-1, 2)]
        for axis, across in ((0, (1, 2)), (2, FLOOR_AXES)):
            first, later = boxes.pairs(boxes, across)
            pairs.append(np.column_stack([first, later])[boxes.low[later, axis] >= boxes.high[first, axis]])
        barred, barring = np.vstack(pairs).T
        self._bars = np.bincount(barred, minlength=len(pieces))
        by_barring = np.argsort(barring, kind="stable")
        self._barred, self._starts = barred[by_barring], np.searchsorted(barring[by_barring], range(len(pieces) + 1))

    def order(self, stuck: set[int]) -> list[int]:
        """`stuck` are the pieces that cannot get in as the order is. Once they are out, the rest stands."""
        loaded = [piece.loaded for piece in self._pieces]
        free = [-row for row in np.flatnonzero(self._bars == 0).tolist() if not loaded[row]]
        heapq.heapify(free)
        taken: list[int] = []
        while stuck:
            passed = []
            while free and not self._is_in_reach(-free[0], -free[0] in stuck):
                passed.append(heapq.heappop(free))
            # With no way on, the last one goes as it is, for the rules to flag. Nothing rests on that one.
            row = -heapq.heappop(free) if free else int(np.flatnonzero(self._inside)[-1])
            if loaded[row]:
                break
            taken.append(row)
            stuck.discard(row)
            self._inside[row] = False
            barred = self._barred[self._starts[row] : self._starts[row + 1]]
            np.subtract.at(self._bars, barred, 1)
            freed = {-other for other in barred[self._bars[barred] == 0].tolist() if not loaded[other]}
            for entry in (*passed, *freed):
                if self._inside[-entry]:
                    heapq.heappush(free, entry)
        return [*np.flatnonzero(self._inside).tolist(), *reversed(taken)]

    def _is_in_reach(self, row: int, was_stuck: bool) -> bool:
        low, high = self._boxes
        in_the_way = self._inside & (high[:, 0] > high[row, 0] + self._reach)
        # A piece that was in reach can only be kept out by one that used to come after it.
        if self._pieces[row].pallet is not None or not in_the_way[0 if was_stuck else row :].any():
            return True
        by_left = np.argsort(low[in_the_way, 1], kind="stable")
        starts = np.append(0, np.maximum.accumulate(high[in_the_way, 1][by_left]))
        ends = np.append(low[in_the_way, 1][by_left], self._width)
        wide = ends - starts >= min(BODY_WIDTH, self._width)
        return bool((wide & (ends > low[row, 1]) & (starts < high[row, 1])).any())
