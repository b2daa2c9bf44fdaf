"""The centre-of-gravity model (Ocloo, chapter 4): all boxes go in, as centred and as low as they can be."""

from collections.abc import Sequence

import mip

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, optimise
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.exact.arrangement import AXES, Arrangement
from loadplanner.packing.exact.solution import valid_load
from loadplanner.packing.exact.stacking import restrict
from loadplanner.packing.exact.volume import candidates

# The objective's unit is this share of the vehicle's height.
_UNIT = 1e-3


def centred_load(
    constraints: Constraints, cargo: Sequence[Cargo], theta: float, budget: Budget, start: Load | None = None
) -> Load | None:
    """A valid load of all the cargo with the least θ × offset + (1 − θ) × height that CBC finds in time.

    The offset is the centre of gravity's distance from the floor's centre along the length plus that across the
    width. The height is that of the centre of gravity.
    """
    pieces = [kind for kind in candidates(constraints, cargo) for _ in range(kind.quantity)]
    weight = sum(kind.weight for kind in pieces)
    if not weight or len(pieces) < sum(kind.quantity for kind in cargo):
        return None
    arrangement = Arrangement(constraints, pieces, all_loaded=True)
    restrict(arrangement)
    model, boxes = arrangement.model, arrangement.boxes
    centre = [mip.xsum(box.kind.weight / weight * (box.at[k] + box.size[k] / 2) for box in boxes) for k in AXES]
    length = [side / (constraints.vehicle.height * _UNIT) for side in arrangement.room]
    offsets = [model.add_var() for _ in (0, 1)]
    for axis, offset in enumerate(offsets):
        model += offset >= length[axis] * (centre[axis] - 0.5)
        model += offset >= length[axis] * (0.5 - centre[axis])
    model.objective = mip.minimize(theta * mip.xsum(offsets) + (1 - theta) * length[2] * centre[2])
    if start is not None:
        arrangement.start_from(start.pieces)
    return valid_load(arrangement, compact=False) if optimise(model, budget) in SOLVED else None
