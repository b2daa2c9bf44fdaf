"""How good a load is."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Row, Tables
from loadplanner.packing.kernel import lean

_ROUNDING = 1e-12
_NARROW = 1e-7


@lean
def imbalance(tables: Tables, tally: Row) -> float:
    """By what share of the vehicle the centre of gravity misses its window, however the load is slid."""
    if len(tables.limits) == 0 or tally.weight == 0:
        return 0.0
    hold, miss = tables.hold[0], 0.0
    for axis in range(2):
        size = hold.width if axis else hold.length
        centre = (tally.moment_y if axis else tally.moment_x) / tally.weight
        least = centre - (tally.back_y if axis else tally.back_x)
        most = centre + (tally.ahead_y if axis else tally.ahead_x)
        for limit in tables.limits:
            if limit.axis == axis and limit.gate * tally.weight >= limit.threshold:
                spare = limit.most / tally.weight - limit.per_weight
                if limit.per_moment > 0:
                    most = min(most, spare / limit.per_moment)
                elif limit.per_moment < 0:
                    least = max(least, spare / limit.per_moment)
                elif spare < 0:
                    miss += 1.0
        miss += max(0.0, (least - most) / size - _ROUNDING)
        # A window of one point helps only where a load can be put exactly there.
        halves = 2 * (least - centre)
        if most - least < _NARROW * size and abs(halves - np.floor(halves + 0.5)) > _ROUNDING * size:
            miss += _NARROW
    return miss


@lean
def untidiness(hold: Row, tally: Row) -> float:
    """From 0 to about 1: long, spread out, top-heavy, and broken into many blocks."""
    if tally.volume == 0:
        return 0.0
    high = tally.moment_z / tally.weight if tally.weight > 0 else 0.0
    spread = (tally.end_x + 2 * tally.volume_x / tally.volume + high) / (2 * hold.length + hold.height)
    return 0.8 * spread + 0.2 * tally.placed / (tally.placed + 100)
