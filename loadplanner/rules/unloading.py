"""Each stop's goods come out without moving those of a later stop."""

from collections.abc import Iterator
from itertools import chain, combinations
from operator import attrgetter

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import MOST_PAIRS, Ints, Pairs, grouped, hiding_batches, joined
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
        if axis == 0 and vehicle.side_door:
            yield from _shut_in(stow, stops)
            continue
        batches = hiding_batches(stow.low, stow.high, -stops, axis, stow.focus)
        hidden, hiding = joined(chain(batches, [_in_grooves(stow, stops)] if axis == 2 else []), MOST_PAIRS)
        for index, others in grouped(hiding, hidden):
            figures = {"later": int(stops[index]), "earlier": int(stops[others[0]])}
            yield stow.violation("unloading", tr(sentence, **figures, **stow.names(index, others[0])), [index, *others])


def _in_grooves(stow: Stow, stops: Ints) -> Pairs:
    """A cylinder in a groove lies on those below, though it is not wholly above them."""
    under, over = stow.contacts.under, stow.contacts.over
    wrong = (stops[over] > stops[under]) & (stow.low[over, 2] < stow.high[under, 2])
    return under[wrong], over[wrong]


def _shut_in(stow: Stow, stops: Ints) -> Iterator[Violation]:
    """With side doors a piece comes out by the rear or by either side, so it is stuck only if all three are barred."""
    low, high = stow.low, stow.high
    stuck, barring = np.ones(len(stops), dtype=bool), []
    if stow.focus is not None:
        meets = (low < high[stow.focus].max(axis=0)) & (high > low[stow.focus].min(axis=0))
        stuck = meets[:, 2] & meets[:, :2].any(axis=1)
    # The rear comes first, as it is clear for most pieces.
    for start, end, axis in ((low, high, 0), (low, high, 1), (-high, -low, 1)):
        bar = np.full(len(stops), -1)
        for hidden, hiding in hiding_batches(start, end, -stops, axis, np.flatnonzero(stuck), both_ways=False):
            np.maximum.at(bar, hidden, hiding)
        stuck &= bar >= 0
        barring.append(bar)
        if not stuck.any():
            return
    for index in np.flatnonzero(stuck).tolist():
        message = tr(
            "{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.",
            piece=stow.name(index),
            stop=int(stops[index]),
        )
        yield stow.violation("unloading", message, [index, *(int(bar[index]) for bar in barring)])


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
