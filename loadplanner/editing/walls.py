"""Two walls change places along the vehicle."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadplanner.editing.mending import without
from loadplanner.editing.space import Boxes, room_of, shifted
from loadplanner.editing.stowing import put_back
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load, Piece
from loadplanner.model.steps import walls_of
from loadplanner.rules.geometry import Ints
from loadplanner.rules.loads import check_load
from loadplanner.rules.stow import Stow

# The window waits for this.
_MOST_PUT_BACK = 40
_OF_FOOTING = ("support", "header")


def exchanged(catalogue: Catalogue, load: Load, first: set[int], second: set[int]) -> list[Piece] | None:
    """What lies between the two shifts by the difference in their depth. None if pieces would cut into each other."""
    boxes = Boxes.of(load.pieces)
    front, back = sorted((first, second), key=lambda group: boxes.low[list(group), 0].min())
    (start, middle_start), (middle_end, end) = (
        (int(boxes.low[list(group), 0].min()), int(boxes.high[list(group), 0].max())) for group in (front, back)
    )
    arranged: list[Piece] = []
    for index, piece in enumerate(load.pieces):
        between = middle_start <= piece.at[0] + piece.size[0] // 2 < middle_end
        step = (end - middle_end) - (middle_start - start) if between else 0
        step = end - middle_start if index in front else start - middle_end if index in back else step
        arranged += shifted([piece], (step, 0, 0))
    before, after = (len(Stow(catalogue, each).contacts.clashes[0]) for each in (load.pieces, arranged))
    return arranged if after <= before else None


def refitted(catalogue: Catalogue, load: Load, first: set[int], second: set[int]) -> tuple[Sequence[Piece], set[Piece]]:
    """For walls that reach into their neighbours: in their new order, each is pushed up against those before it.

    That takes more length, so pieces may be left out: those beyond the door, and those that stood on two walls and
    find no other spot. Gives the pieces, and those among them that came from `first`.
    """
    stow, job = Stow(catalogue, load.pieces), catalogue.job
    boxes, turns = Boxes(stow.low.copy(), stow.high.copy()), _turns(stow, first, second)
    begin, gap = min(min(first), min(second)), job.rules.clearance.pieces
    done = turns < begin
    start = int(boxes.low[~done, 0].min(initial=boxes.high[:, 0].max()))
    for turn in np.unique(turns[~done]).tolist():
        wall, others = boxes.only(turns == turn), boxes.only(done)
        mine, theirs = wall.grown([0, gap, 0]).pairs(others, (1, 2))
        # The walls beyond the two only give way.
        least = start - int(wall.low[:, 0].min()) if turn <= max(min(first), min(second)) else 0
        step = int((others.high[theirs, 0] + gap - wall.low[mine, 0]).max(initial=least))
        boxes.low[turns == turn, 0] += step
        boxes.high[turns == turn, 0] += step
        done |= turns == turn
    order = np.argsort(turns, kind="stable").tolist()
    moved = {row: shifted([load.pieces[row]], boxes.low[row] - stow.low[row])[0] for row in order}
    standing, door = (
        replace(load, pieces=tuple(moved.values())),
        room_of(job.vehicle_by_id[load.vehicle], job.rules.clearance),
    )
    lost = {turn for turn, piece in enumerate(standing.pieces) if piece.end[0] > door.high[0, 0]}
    while lost := lost | {fault.pieces[0] for fault in check_load(catalogue, standing) if fault.rule in _OF_FOOTING}:
        standing, lost = without(catalogue, standing, lost), set()
    stays = set(standing.pieces)
    homeless = [piece for piece in moved.values() if piece not in stays and piece.end[0] <= door.high[0, 0]]
    return put_back(catalogue, standing, homeless[:_MOST_PUT_BACK])[0].pieces, {moved[row] for row in first}


def _turns(stow: Stow, first: set[int], second: set[int]) -> Ints:
    """For each piece, when its wall goes in. A raised piece goes with the wall that carries most of it."""
    turns = np.zeros(len(stow.pieces), dtype=np.int64)
    for step in walls_of(stow.pieces):
        turns[step.start : step.end] = step.start
    turns[np.isin(turns, (min(first), min(second)))] += 1
    turns[list(first)], turns[list(second)] = min(second), min(first)
    for index in reversed(stow.top_down):
        if bearers := stow.bearers[index]:
            turns[index] = turns[max(bearers, key=lambda bearer: bearer[1])[0]]
    return turns
