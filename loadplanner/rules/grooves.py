"""A lying cylinder that is not on something flat lies in a groove: between two of its like, or one and a wall."""

import numpy as np

from loadplanner.model.quantities import Triple
from loadplanner.rules.contacts import GROOVE_PLAY, rim_gaps
from loadplanner.rules.geometry import Ints
from loadplanner.rules.stow import Stow


def cradled_lengths(stow: Stow, walls: Triple | None) -> Ints:
    """For each piece, how much of its length is held from both sides."""
    axes, low, high, (_, under, over, shared) = stow.axes, stow.low, stow.high, stow.contacts
    rows = np.flatnonzero((axes[under] == axes[over]) & np.isin(axes[over], (0, 1)))
    rows = rows[rim_gaps(low, high, axes, under[rows], over[rows]) <= GROOVE_PLAY]
    under, over = under[rows], over[rows]
    across, lengths = 1 - axes[over], shared[rows, axes[over]]
    side = np.sign(low[under, across] + high[under, across] - low[over, across] - high[over, across])
    walled = np.zeros((2, len(rows)), dtype=bool)
    if walls is not None:
        walled[0], walled[1] = (
            low[over, across] <= GROOVE_PLAY,
            np.take(walls, across) - high[over, across] <= GROOVE_PLAY,
        )
    held = np.zeros((3, len(axes)), dtype=np.int64)
    np.add.at(held[0], over, lengths * (side < 0))
    np.add.at(held[1], over, lengths * (side > 0))
    np.add.at(held[2], over, lengths * ((walled[0] & (side >= 0)) | (walled[1] & (side <= 0))))
    return np.maximum(held[:2].min(axis=0), held[2])
