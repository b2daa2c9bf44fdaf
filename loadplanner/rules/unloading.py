"""Each stop's goods come out without moving those of a later stop."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import Ints
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_ROWS_AT_ONCE = 256
_IN_THE_WAY = {
    2: translatable("{piece} for stop {later} lies above {other} for stop {earlier}."),
    0: translatable("{piece} for stop {later} blocks the way out for {other} for stop {earlier}."),
}


def reachable(stow: Stow) -> Iterator[Violation]:
    stops = np.array([cargo.stop for cargo in stow.cargo], dtype=np.int64)
    for stop in np.unique(stops)[1:].tolist():
        later, earlier = np.flatnonzero(stops == stop), np.flatnonzero(stops < stop)
        for axis, sentence in _IN_THE_WAY.items():
            for index, others in _beyond(stow, later, earlier, axis):
                names = {"piece": stow.name(index), "other": stow.name(others[0])}
                message = tr(sentence, later=stop, earlier=int(stops[others[0]]), **names)
                yield stow.violation("unloading", message, [index, *others])


def _beyond(stow: Stow, later: Ints, earlier: Ints, axis: int) -> Iterator[tuple[int, list[int]]]:
    """Each of `later` that lies in line with some of `earlier` and further along the axis, with those pieces."""
    low, high = stow.low, stow.high
    across = [other for other in range(3) if other != axis]
    for start in range(0, len(later), _ROWS_AT_ONCE):
        rows = later[start : start + _ROWS_AT_ONCE]
        near = earlier[high[earlier, axis] <= low[rows, axis].max()]
        for other in across:
            near = near[(low[near, other] < high[rows, other].max()) & (high[near, other] > low[rows, other].min())]
        blocks = low[rows, axis, None] >= high[near, axis]
        for other in across:
            blocks &= (low[rows, other, None] < high[near, other]) & (low[near, other] < high[rows, other, None])
        for row in np.flatnonzero(blocks.any(axis=1)):
            yield int(rows[row]), near[blocks[row]].tolist()


def zones(stow: Stow) -> Iterator[Violation]:
    """Of any two customers, all pieces of one start at or behind all pieces of the other, the later stop deeper."""
    members: dict[str | None, list[int]] = {}
    for index, cargo in enumerate(stow.cargo):
        members.setdefault(cargo.customer, []).append(index)
    starts = stow.low[:, 0]
    spans = sorted(
        (-stow.cargo[group[0]].stop, int(starts[group].min()), int(starts[group].max()), group)
        for group in members.values()
    )
    for (_, _, deep_last, deep), (_, near_first, _, near) in combinations(spans, 2):
        if deep_last > near_first:
            ahead = [index for index in near if starts[index] < deep_last]
            behind = [index for index in deep if starts[index] > near_first]
            first, second = (stow.cargo[group[0]].customer or tr("no customer") for group in (deep, near))
            message = tr(
                "The goods for {first} and {second} are out of their zones by {amount}.",
                first=first,
                second=second,
                amount=length_text(deep_last - near_first, stow.units),
            )
            yield stow.violation("zones", message, ahead + behind)
