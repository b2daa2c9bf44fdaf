"""What a piece is worth to a search that cannot take everything."""

from collections.abc import Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import METRE
from loadplanner.packing.boxes.kernels.layout import Array

# Floats keep about sixteen digits, and the lowest priority needs a few of its own.
_RANGE = 1e11
_STEEPEST = 1e5


def piece_values(kinds: Sequence[Cargo]) -> Array:
    """Cubic metres, many times over for each higher priority."""
    priorities = sorted({kind.priority for kind in kinds})
    factor = min(_STEEPEST, _RANGE ** (1 / max(len(priorities) - 1, 1)))
    ranks = {priority: rank for rank, priority in enumerate(priorities)}
    return np.array([kind.volume / METRE**3 * factor ** ranks[kind.priority] for kind in kinds], dtype=float)
