"""The weight on any two metres of floor."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from loadplanner.model.language import tr
from loadplanner.model.quantities import METRE
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import LINE_STRETCH, bearing_span
from loadplanner.model.wording import length_text, line_load_text
from loadplanner.rules.crush import ROUNDING, WEIGHT
from loadplanner.rules.geometry import Ints
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


class Peak(NamedTuple):
    """The heaviest stretch: its weight a metre, where it starts, and the pieces on it with the heaviest first."""

    load: float
    start: int
    pieces: Ints


def line_load(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    limit = vehicle.line_load
    if limit is None or stow.trait(WEIGHT, float).sum() * METRE <= limit * LINE_STRETCH:
        return
    peak = peak_line_load(stow, vehicle)
    if peak.load > limit * ROUNDING:
        message = tr(
            "The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.",
            load=line_load_text(peak.load, stow.units),
            start=length_text(peak.start, stow.units),
            end=length_text(peak.start + LINE_STRETCH, stow.units),
            limit=line_load_text(limit, stow.units),
        )
        yield stow.violation("line load", message, peak.pieces.tolist())


def peak_line_load(stow: Stow, vehicle: Vehicle) -> Peak:
    if not stow.pieces:
        return Peak(0.0, 0, stow.kind)
    weights, starts, ends = stow.trait(WEIGHT, float), stow.low[:, 0].copy(), stow.high[:, 0].copy()
    for index in np.flatnonzero(weights * METRE * ROUNDING > (vehicle.line_load or np.inf) * LINE_STRETCH).tolist():
        weight = stow.kinds.cargo[stow.kind[index]].weight
        starts[index], ends[index] = bearing_span(weight, int(starts[index]), int(ends[index]), vehicle)
    edges, densities = np.unique([starts, ends]), weights / (ends - starts)
    steps = np.bincount(np.searchsorted(edges, np.concatenate([starts, ends])), np.concatenate([densities, -densities]))
    ahead = np.append(0, np.cumsum(np.cumsum(steps)[:-1] * np.diff(edges)))
    # The heaviest stretch starts or ends where a piece does.
    tried = np.concatenate([edges, edges - LINE_STRETCH]).clip(0, max(0, vehicle.length - LINE_STRETCH))
    within = np.interp(tried + LINE_STRETCH, edges, ahead) - np.interp(tried, edges, ahead)
    start = int(tried[within.argmax()])
    on_it = np.flatnonzero((starts < start + LINE_STRETCH) & (ends > start) & (weights > 0))
    return Peak(float(within.max()) * METRE / LINE_STRETCH, start, on_it[np.argsort(-weights[on_it], kind="stable")])
