"""Free room to the walls and the roof, and between pieces that stand side by side."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.job import Clearance
from loadplanner.model.quantities import Triple
from loadplanner.model.wording import length_text
from loadplanner.rules.geometry import crossing_pairs
from loadplanner.rules.room import VEHICLE_LIMITS
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def clearance(stow: Stow, room: Triple, needed: Clearance) -> Iterator[Violation]:
    def too_close(pieces: list[int], gap: int, other: str, least: int) -> Violation:
        amounts = f"{length_text(gap, stow.units)} from {other} and needs {length_text(least, stow.units)}"
        return stow.violation("clearance", f"{stow.name(pieces[0])} is {amounts}", pieces)

    if needed.walls or needed.roof:
        margins = np.array([needed.walls, needed.walls, 0, needed.walls, needed.walls, needed.roof])
        free = np.hstack([stow.low, room - stow.high])
        for index, side in np.argwhere((free >= 0) & (free < margins)).tolist():
            yield too_close([index], int(free[index, side]), VEHICLE_LIMITS[side], int(margins[side]))
    if needed.pieces:
        first, second = crossing_pairs(stow.low, stow.high + np.array([needed.pieces, needed.pieces, 0]), (0, 1, 2))
        gaps = np.maximum(stow.low[first] - stow.high[second], stow.low[second] - stow.high[first])[:, :2].max(axis=1)
        for one, other, gap in zip(first.tolist(), second.tolist(), gaps.tolist(), strict=True):
            if gap >= 0:
                yield too_close([max(one, other), min(one, other)], gap, stow.name(min(one, other)), needed.pieces)
