"""The same goods again, packed as a crew would like them: against the front wall, low, and like with like."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.placement import Placement

# A fuller load has too little room to be untidy in.
_FULL = 0.88
_ROOF_TRIALS = 5


def is_part_load(placement: Placement) -> bool:
    sizes = (placement.corners[:, 3:] - placement.corners[:, :3]).astype(float)
    return bool(len(sizes)) and sizes.prod(axis=1).sum() < _FULL * placement.vehicle.volume


def tidied(placement: Placement, rules: Rules, kinds: Sequence[Cargo], budget: Budget) -> Placement:
    """`kinds` is what the placement's numbers stand for.

    A load that its axles would push away from the front wall is spread out lower, until it reaches the wall again.
    """
    if not is_part_load(placement) or budget.over:
        return placement
    may_slide = bool(compiled(placement.vehicle, rules).limits)
    best, gap = placement, _front_gap(placement, rules)
    neat = _repacked(placement, rules, kinds, placement.vehicle.usable_height, budget.part(0.4 if may_slide else 1))
    if neat and _sprawl(neat) <= 1.02 * _sprawl(placement) and (gap or not _front_gap(neat, rules)):
        best, gap = neat, _front_gap(neat, rules)
    low, high = 0, int(best.corners[:, 5].max())
    for trial in range(_ROOF_TRIALS if gap else 0):
        if budget.over:
            break
        roof = (low + high) // 2
        lower = _repacked(placement, rules, kinds, roof + rules.clearance.roof, budget.part(1 / (_ROOF_TRIALS - trial)))
        lower_gap = _front_gap(lower, rules) if lower else 0
        if lower and lower_gap <= gap:
            best, gap = lower, lower_gap
        low, high = (low, roof) if lower_gap else (roof, high)
    return best


def _repacked(
    placement: Placement, rules: Rules, kinds: Sequence[Cargo], height: int, budget: Budget
) -> Placement | None:
    aboard, counts = np.unique(placement.kinds, return_counts=True)
    goods = [replace(kinds[kind], quantity=count) for kind, count in zip(aboard.tolist(), counts.tolist(), strict=True)]
    hold = Hold(compiled(replace(placement.vehicle, height=height, open_top=None), rules), goods)
    if (hold.stock < counts).any():
        return None
    packing = Search(hold, hold.volumes[: hold.offered], tidy=True).result(budget)
    if packing is None or (packing.counts < counts).any():
        return None
    return replace(packing.placement(aboard.tolist()), vehicle=placement.vehicle)


def _front_gap(placement: Placement, rules: Rules) -> int:
    return int(placement.corners[:, 0].min()) - rules.clearance.walls


def _sprawl(placement: Placement) -> float:
    """The length taken up, and twice the mean distance of the goods from its start."""
    corners = placement.corners.astype(float)
    start, volumes = corners[:, 0].min(), (corners[:, 3:] - corners[:, :3]).prod(axis=1)
    return float(corners[:, 3].max() + np.average(corners[:, 0] + corners[:, 3], weights=volumes) - 3 * start)
