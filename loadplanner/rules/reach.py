"""When its turn comes, a loader can get each piece to its place."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import CM
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import MOST_PAIRS, Flags, Ints, grouped, hiding_batches, joined
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

# The floor that a loader needs to stand on.
BODY_WIDTH = 60 * CM
_CELLS_AT_ONCE = 100_000
_BARRED = {
    0: translatable("{piece} cannot get to its place, as {other} is loaded before it and stands in the way."),
    2: translatable("{piece} cannot get to its place, as {other} is loaded before it and lies above."),
}


def reach(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    most = stow.job.rules.reach
    if most is None or not vehicle.rear_loaded:
        return
    turns, barred = np.arange(len(stow.pieces)), np.zeros(len(stow.pieces), dtype=bool)
    for axis, sentence in _BARRED.items():
        for index, others in grouped(*joined(hiding_batches(stow.low, stow.high, turns, axis), MOST_PAIRS)):
            if not barred[index]:
                barred[index] = True
                yield stow.violation("reach", tr(sentence, **stow.names(index, others[0])), [index, *others])
    by_hand = stow.trait(_is_loose) & ~barred
    for index in out_of_reach(stow.low, stow.high, by_hand, vehicle.width, most).tolist():
        message = tr(
            "{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.",
            piece=stow.name(index),
            reach=length_text(most, stow.units),
        )
        yield stow.violation("reach", message, [index])


def out_of_reach(low: Ints, high: Ints, judged: Flags, width: int, most: int) -> Ints:
    """The judged pieces that have no free strip of floor in line with them when their turn comes.

    The width is cut into lanes at the pieces' edges, and each lane keeps how far towards the door it is covered.
    """
    ends = high[:, 0]
    doubtful = judged & (np.maximum.accumulate(ends) > ends + most)
    if not doubtful.any():
        return np.zeros(0, dtype=np.int64)
    left, right = low[:, 1].clip(0, width), high[:, 1].clip(0, width)
    edges = np.unique(np.concatenate([left, right, [0, width]]))
    covered, found = np.full(len(edges) - 1, ends.min()), []
    step = max(1, _CELLS_AT_ONCE // len(edges))
    for start in range(0, int(np.flatnonzero(doubtful)[-1]) + 1, step):
        rows = slice(start, start + step)
        lanes = np.where((left[rows, None] < edges[1:]) & (edges[:-1] < right[rows, None]), ends[rows, None], covered)
        asked = np.flatnonzero(doubtful[rows])
        if len(asked):
            # A piece is never in its own way, so it may count among those before it.
            pieces = asked + start
            taken = np.maximum(np.maximum.accumulate(lanes, axis=0)[asked], covered) > ends[pieces, None] + most
            free_from = np.maximum.accumulate(np.where(taken, edges[1:], 0), axis=1)
            wide = edges[1:] - free_from >= min(BODY_WIDTH, width)
            in_line = (edges[1:] > left[pieces, None]) & (free_from < right[pieces, None])
            found.append(pieces[~(wide & in_line).any(axis=1)])
        covered = np.maximum(covered, lanes.max(axis=0))
    return np.concatenate(found)


def header(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    """A piece that ends higher than the door comes in low, and is lifted inside."""
    if not stow.job.rules.header or vehicle.limiting_door is None:
        return
    lack = 2 * stow.high[:, 0] - stow.low[:, 0] - vehicle.length
    for index in np.flatnonzero((stow.high[:, 2] > vehicle.limiting_door.height) & (lack > 0)).tolist():
        message = tr(
            "{piece} ends higher than the door, and is {amount} too near it to be lifted into place.",
            piece=stow.name(index),
            amount=length_text(int(lack[index]), stow.units),
        )
        yield stow.violation("header", message, [index])


def _is_loose(cargo: Cargo) -> bool:
    return cargo.item is not None
