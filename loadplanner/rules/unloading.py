"""Each stop's goods come out without moving those of a later stop."""

from collections.abc import Iterator
from itertools import combinations
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import MOST_PAIRS, grouped, hiding_batches, joined
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_STOP = attrgetter("stop")
_IN_THE_WAY = {
    2: translatable("{piece} for stop {later} lies above {other} for stop {earlier}."),
    0: translatable("{piece} for stop {later} blocks the way out for {other} for stop {earlier}."),
}


def reachable(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    stops = stow.trait(_STOP, np.int64)
    if stow.job.rules.unloading == "free" or not len(stops) or stops.min() == stops.max():
        return
    for axis, sentence in _IN_THE_WAY.items():
        hidden, hiding = joined(hiding_batches(stow.low, stow.high, -stops, axis, stow.focus), MOST_PAIRS)
        for index, others in grouped(hiding, hidden):
            figures = {"later": int(stops[index]), "earlier": int(stops[others[0]])}
            yield stow.violation("unloading", tr(sentence, **figures, **stow.names(index, others[0])), [index, *others])


def zones(stow: Stow) -> Iterator[Violation]:
    """Of any two customers, all pieces of one start at or behind all pieces of the other, the later stop deeper."""
    if stow.job.rules.unloading != "zones":
        return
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
            ahead = np.array(near)[starts[near] < deep_last].tolist()
            behind = np.array(deep)[starts[deep] > near_first].tolist()
            first, second = (stow.cargo[group[0]].customer or tr("no customer") for group in (deep, near))
            message = tr(
                "The goods for {first} and {second} are out of their zones by {amount}.",
                first=first,
                second=second,
                amount=length_text(deep_last - near_first, stow.units),
            )
            yield stow.violation("zones", message, ahead + behind)
