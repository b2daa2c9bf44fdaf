"""Free room to the walls and the roof, and between pieces that stand side by side."""

from collections.abc import Iterator

import numpy as np

from loadplanner.model.language import tr, translatable
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import length_text
from loadplanner.rules.contacts import BOX, rim_gaps
from loadplanner.rules.geometry import crossing_batches
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

_TOO_CLOSE = {
    0: translatable("{piece} is {gap} from the front wall and needs {least}."),
    1: translatable("{piece} is {gap} from the left wall and needs {least}."),
    3: translatable("{piece} is {gap} from the door and needs {least}."),
    4: translatable("{piece} is {gap} from the right wall and needs {least}."),
    5: translatable("{piece} is {gap} from the roof and needs {least}."),
}
_MOST_PAIRS = 100_000


def to_the_walls(stow: Stow, vehicle: Vehicle) -> Iterator[Violation]:
    needed = stow.job.rules.clearance
    if not needed.walls and not needed.roof:
        return
    margins = np.array([needed.walls, needed.walls, 0, needed.walls, needed.walls, needed.roof])
    free = np.hstack([stow.low, vehicle.room - stow.high])
    for index, side in np.argwhere((free >= 0) & (free < margins)).tolist():
        gap, least = length_text(int(free[index, side]), stow.units), length_text(int(margins[side]), stow.units)
        yield stow.violation("clearance", tr(_TOO_CLOSE[side], piece=stow.name(index), gap=gap, least=least), [index])


def between_pieces(stow: Stow) -> Iterator[Violation]:
    needed, seen = stow.job.rules.clearance.pieces, 0
    if not needed:
        return
    for first, second in crossing_batches(stow.low, stow.high + np.array([needed, needed, 0]), (0, 1, 2)):
        gaps = np.maximum(stow.low[first] - stow.high[second], stow.low[second] - stow.high[first])[:, :2].max(axis=1)
        if stow.kinds.axes.max(initial=BOX) != BOX:
            axes = stow.axes
            standing = np.flatnonzero((axes[first] == 2) & (axes[second] == 2))
            gaps[standing] = np.ceil(rim_gaps(stow.low, stow.high, axes, first[standing], second[standing]))
        # A pair with less than no gap overlaps, and is reported as that.
        for row in np.flatnonzero((gaps >= 0) & (gaps < needed))[:_MOST_PAIRS]:
            other, index = sorted((int(first[row]), int(second[row])))
            message = tr(
                "{piece} is {gap} from {other} and needs {least}.",
                piece=stow.name(index),
                other=stow.name(other),
                gap=length_text(int(gaps[row]), stow.units),
                least=length_text(needed, stow.units),
            )
            yield stow.violation("clearance", message, [index, other])
        seen += len(gaps)
        if seen > _MOST_PAIRS:
            return
