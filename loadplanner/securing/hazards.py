"""Which pieces can tip over or fall, as long as the room before them is open."""

import numpy as np

from loadplanner.model.quantities import CM
from loadplanner.securing.forces import Transport, accelerations, tips
from loadplanner.securing.gaps import Bodies, Direction, Gaps

# A top this little below a piece's base still carries it.
_LEVEL = CM


def falling(bodies: Bodies, direction: Direction, gaps: Gaps) -> list[int]:
    """Those off the floor that can slide until their middle is over nothing."""
    axis, across = direction.axis, 1 - direction.axis
    low, high = bodies.low, bodies.high
    near, far = (low[:, axis], high[:, axis]) if direction.sign > 0 else (-high[:, axis], -low[:, axis])
    found = []
    for body in np.flatnonzero(gaps.free & (low[:, 2] > 0)).tolist():
        drop = low[body, 2] - high[:, 2]
        below = (drop >= 0) & (drop <= _LEVEL) & (low[:, across] < high[body, across])
        below &= high[:, across] > low[body, across]
        middle = edge = (near[body] + far[body]) // 2
        # It slides across a crack that is under half its own length.
        for start, end in sorted(zip(near[below].tolist(), far[below].tolist(), strict=True)):
            if start <= edge + bodies.size[body, axis] // 2:
                edge = max(edge, end)
        if middle + gaps.gap[body] > edge:
            found.append(body)
    return found


def tipping(bodies: Bodies, direction: Direction, gaps: Gaps, transport: Transport) -> list[int]:
    """Those that tip, each taken together with the free pieces that stand on it."""
    free = np.flatnonzero(gaps.free)
    free = free[np.argsort(-bodies.low[free, 2], kind="stable")]
    low, high = bodies.low[free], bodies.high[free]
    middle, top = (low + high)[:, :2] // 2, high[:, 2].copy()
    forces, found = accelerations(transport, direction.way, tipping=True), []
    for row, body in enumerate(free.tolist()):
        on_it = (np.abs(low[:row, 2] - high[row, 2]) <= _LEVEL) & (
            (low[row, :2] < middle[:row]) & (middle[:row] < high[row, :2])
        ).all(axis=1)
        top[row] = top[:row][on_it].max(initial=top[row])
        if any(tips(bodies.size[body, direction.axis], top[row] - low[row, 2], force) for force in forces):
            found.append(body)
    return found
