"""How good a load is."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import MOMENT, WEIGHT, Row, State, Tables
from loadplanner.packing.kernel import lean

_ROUNDING = 1e-12
_NARROW = 1e-7
# Where open lines are limited, so are the changes of line: a picker comes back to each about this often.
_RUNS_A_LINE, _FEW_RUNS, _RUN_PENALTY = 4, 24, 0.001


@lean
def shortcoming(tables: Tables, state: State) -> float:
    """0 for a sound load. Else about the share of the vehicle by which it misses its limits, however it is slid."""
    hold, tally = tables.hold[0], state.tally[0]
    miss = _RUN_PENALTY * max(0, tally.runs - max(_RUNS_A_LINE * tally.lines, _FEW_RUNS))
    for axis in range(2 if len(tables.limits) and tally.weight > 0 else 0):
        size = hold.width if axis else hold.length
        least, most = (-tally.back_y, tally.ahead_y) if axis else (-tally.back_x, tally.ahead_x)
        weight, moment = tally.weight, tally.moment_y if axis else tally.moment_x
        for leg in range(len(state.legs) if hold.legs and axis == 0 else 1):
            if leg > 0:
                weight, moment = weight - state.legs[leg - 1, WEIGHT], moment - state.legs[leg - 1, MOMENT]
                if state.legs[leg - 1, WEIGHT] == 0:
                    continue
            for limit in tables.limits:
                due = limit.axis == axis and (leg == 0 or limit.each_leg > 0)
                if due and weight > 0 and limit.gate * weight >= limit.threshold:
                    spare = (limit.most - limit.per_moment * moment) / weight - limit.per_weight
                    if limit.per_moment > 0:
                        most = min(most, spare / limit.per_moment)
                    elif limit.per_moment < 0:
                        least = max(least, spare / limit.per_moment)
                    elif spare < 0:
                        miss += 1.0
        miss += max(0.0, (least - most) / size - _ROUNDING)
        # A window of one point helps only where a load can be put exactly there.
        if most - least < _NARROW * size and abs(2 * least - np.floor(2 * least + 0.5)) > _ROUNDING * size:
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
