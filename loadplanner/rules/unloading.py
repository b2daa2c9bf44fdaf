"""Each stop's goods come out without moving those of a later stop."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import Ints
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_ROWS_AT_ONCE = 256


def reachable(stow: Stow) -> Iterator[Violation]:
    stops = np.array([cargo.stop for cargo in stow.cargo], dtype=np.int64)
    if len(np.unique(stops)) < 2:
        return
    lower, upper = stow.columns
    wrong = (stops[upper] > stops[lower]) & (stow.high[lower, 2] <= stow.low[upper, 2])
    buried: dict[int, list[int]] = {}
    for under, over in zip(lower[wrong].tolist(), upper[wrong].tolist(), strict=True):
        buried.setdefault(over, []).append(under)
    for relation, found in (("lies above", sorted(buried.items())), ("blocks the way out for", _blocked(stow, stops))):
        for index, others in found:
            first = min(others)
            message = (
                f"{stow.name(index)} for stop {stops[index]} {relation} {stow.name(first)} for stop {stops[first]}"
            )
            yield stow.violation("unloading", message, [index, *sorted(others)])


def _blocked(stow: Stow, stops: Ints) -> Iterator[tuple[int, list[int]]]:
    low, high = stow.low, stow.high
    for stop in np.unique(stops)[1:]:
        later, earlier = np.flatnonzero(stops == stop), np.flatnonzero(stops < stop)
        earlier = earlier[high[earlier, 0] <= low[later, 0].max()]
        if not len(earlier):
            continue
        later = later[low[later, 0] >= high[earlier, 0].min()]
        for start in range(0, len(later), _ROWS_AT_ONCE):
            rows = later[start : start + _ROWS_AT_ONCE, None]
            blocks = low[rows, 0] >= high[earlier, 0]
            for axis in (1, 2):
                blocks &= (low[rows, axis] < high[earlier, axis]) & (low[earlier, axis] < high[rows, axis])
            for row in np.flatnonzero(blocks.any(axis=1)):
                yield int(rows[row, 0]), earlier[blocks[row]].tolist()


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
            names = " and ".join(stow.cargo[group[0]].customer or "no customer" for group in (deep, near))
            amount = length_text(deep_last - near_first, stow.units)
            yield stow.violation("zones", f"the goods for {names} are out of their zones by {amount}", ahead + behind)
