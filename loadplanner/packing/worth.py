"""What a piece is worth to a search that cannot take everything."""

from collections.abc import Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import METRE
from loadplanner.packing.boxes.kernels.layout import Array

# Floats keep about sixteen digits, and the lowest priority needs a few of its own.
_RANGE = 1e11
_STEEPEST = 1e5
STRICT_PRIORITIES = 3


def piece_values(kinds: Sequence[Cargo], contested: int | None = None) -> Array:
    """Cubic metres, many times over for each higher priority.

    Floats keep only STRICT_PRIORITIES far apart. A `contested` one is set well apart from those above and below.
    """
    priorities = sorted({kind.priority for kind in kinds})
    factor = min(_STEEPEST, _RANGE ** (1 / max(len(priorities) - 1, 1)))
    weights = {priority: factor**rank for rank, priority in enumerate(priorities)}
    if contested is not None:
        middle = priorities.index(contested)
        below = {priority: 100 ** ((rank + 1) / middle) for rank, priority in enumerate(priorities[:middle])}
        weights = {priority: below.get(priority, 1e6 if priority == contested else _RANGE) for priority in priorities}
    return np.array([kind.goods_volume / METRE**3 * weights[kind.priority] for kind in kinds], dtype=float)
