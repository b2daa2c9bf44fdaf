"""The maximum-volume model (Ocloo, chapter 3)."""

import math
from collections import Counter
from collections.abc import Sequence

import mip
import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.model.ranking import shortfall
from loadplanner.packing.bounds.cuts import CapacityCuts
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import IMPOSSIBLE, SOLVED, optimise
from loadplanner.packing.constraints.vehicle import Constraints, Feature
from loadplanner.packing.exact.arrangement import Arrangement
from loadplanner.packing.exact.solution import valid_load
from loadplanner.packing.exact.stacking import restrict

_SMALL = 10
_CUT_ROUNDS = 15
_STACKING_SECONDS = 3.0
# The objective of a full vehicle, far above CBC's absolute tolerances.
_SCALE = 10**6
_MARGIN = 1 + 1e-7


def is_small(constraints: Constraints, cargo: Sequence[Cargo]) -> bool:
    """Whether the model has a fair chance of a proof within ten seconds or so."""
    known = not constraints.features(cargo) & (Feature.CYLINDERS | Feature.NESTING | Feature.SETS | Feature.LOAD_ORDER)
    return known and sum(kind.quantity for kind in candidates(constraints, cargo)) <= _SMALL


def candidates(constraints: Constraints, cargo: Sequence[Cargo]) -> list[Cargo]:
    """The goods that can go in, largest first, and no more of each than there is volume for."""
    fitting = [kind for kind in cargo if kind.quantity and constraints.poses(kind)]
    fitting.sort(key=lambda kind: (-kind.volume, kind.label))
    return [kind.but(quantity=min(kind.quantity, constraints.free_volume // kind.volume)) for kind in fitting]


def prove_fill(
    constraints: Constraints, cargo: Sequence[Cargo], start: Load, budget: Budget
) -> tuple[Load, int | None]:
    """The valid load `start` or a better one, and a volume that no valid load exceeds, if one was proven.

    The bound comes from a model with fewer rules, so it may stay above the best valid load however long this runs.
    """
    kinds = candidates(constraints, cargo)
    total = sum(kind.volume * kind.quantity for kind in kinds)
    if start.volume >= total:
        return start, total
    if budget.over:
        return start, None
    arrangement = _fullest(constraints, kinds, all_loaded=False)
    arrangement.start_from(start.pieces)
    status = optimise(arrangement.model, budget)
    if status not in SOLVED:
        return start, None
    best = _better(cargo, start, valid_load(arrangement, compact=True))
    if status != mip.OptimizationStatus.OPTIMAL:
        return best, _open_bound(arrangement, kinds, best)
    bound = max(best.volume, sum(box.kind.volume for box in arrangement.boxes if box.loaded.x > 0.5))
    if best.volume < bound:
        best = _better(cargo, best, _stacked(constraints, kinds, False, budget))
    return best, bound


def fit_all(constraints: Constraints, cargo: Sequence[Cargo], budget: Budget) -> tuple[Load | None, bool]:
    """A valid load of all the cargo, if one was found, and whether it is proven that there is none."""
    kinds = candidates(constraints, cargo)
    if sum(kind.quantity for kind in kinds) < sum(kind.quantity for kind in cargo):
        return None, True
    if not kinds:
        return Load(constraints.vehicle.id), False
    arrangement = _fullest(constraints, kinds, all_loaded=True)
    status = optimise(arrangement.model, budget)
    if status not in SOLVED:
        return None, status in IMPOSSIBLE
    return valid_load(arrangement, compact=True) or _stacked(constraints, kinds, True, budget), False


def _fullest(constraints: Constraints, kinds: Sequence[Cargo], all_loaded: bool) -> Arrangement:
    arrangement = Arrangement(constraints, [kind for kind in kinds for _ in range(kind.quantity)], all_loaded)
    worth = (box.kind.volume * _SCALE / constraints.free_volume * box.loaded for box in arrangement.boxes)
    arrangement.model.objective = mip.minimize(-mip.xsum(worth))
    _add_limits(arrangement, CapacityCuts(constraints, kinds))
    return arrangement


def _add_limits(arrangement: Arrangement, hold: CapacityCuts) -> None:
    """The thesis's relaxation sees nothing but single boxes. The limits of the bounds cut it down."""
    model = arrangement.model
    counts = [
        mip.xsum(box.poses[pose] for box in arrangement.boxes if box.kind is hold.kinds[row])
        for row, pose in hold.columns
    ]
    limits = hold.limits
    for _ in range(_CUT_ROUNDS):
        for limit in limits:
            model += mip.xsum(float(share) * count for share, count in zip(limit, counts, strict=True)) <= _MARGIN
        if optimise(model, Budget.of_seconds(1), relax=True) != mip.OptimizationStatus.OPTIMAL:
            return
        if not (limits := hold.broken_limits(np.array([count.x for count in counts]))):
            return


def _stacked(constraints: Constraints, kinds: Sequence[Cargo], all_loaded: bool, budget: Budget) -> Load | None:
    if budget.over:
        return None
    arrangement = _fullest(constraints, kinds, all_loaded)
    restrict(arrangement)
    status = optimise(arrangement.model, budget.part(at_most=_STACKING_SECONDS))
    return valid_load(arrangement, compact=True) if status in SOLVED else None


def _open_bound(arrangement: Arrangement, kinds: Sequence[Cargo], best: Load) -> int | None:
    """What an unfinished search has shown. CBC reports nonsense when it stops before its first node."""
    share = -float(arrangement.model.objective_bound) * _MARGIN / _SCALE
    bound = int(min(max(share, 0), 1) * arrangement.constraints.free_volume)
    if share >= 1 or bound <= best.volume * _MARGIN**2:
        return None
    return bound - bound % math.gcd(*(kind.volume for kind in kinds))


def _better(cargo: Sequence[Cargo], known: Load, found: Load | None) -> Load:
    """More volume counts only with whole groups, and not at the cost of goods with a higher priority."""
    if found is None:
        return known
    aboard = [Counter((piece.item, piece.pallet) for piece in load.pieces) for load in (known, found)]
    before, after = ([(kind, kind.quantity - counts[kind.item, kind.pallet]) for kind in cargo] for counts in aboard)
    broken = {kind.group for kind, left in after if left} & {kind.group for kind, left in after if left < kind.quantity}
    return found if shortfall(after) < shortfall(before) and not broken - {None} else known
