"""The same goods again, packed as a crew would like them: against the front wall, low, and like with like."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.boxes.stowage import Stowage
from loadplanner.packing.budget import Budget

# A fuller load has too little room to be untidy in.
_FULL = 0.88


def is_part_load(stowage: Stowage) -> bool:
    sizes = (stowage.corners[:, 3:] - stowage.corners[:, :3]).astype(float)
    return bool(len(sizes)) and sizes.prod(axis=1).sum() < _FULL * stowage.vehicle.volume


def tidied(stowage: Stowage, rules: Rules, kinds: Sequence[Cargo], budget: Budget) -> Stowage:
    """`kinds` is what the stowage's numbers stand for."""
    if not is_part_load(stowage) or budget.over:
        return stowage
    aboard, counts = np.unique(stowage.kinds, return_counts=True)
    goods = [replace(kinds[kind], quantity=count) for kind, count in zip(aboard.tolist(), counts.tolist(), strict=True)]
    hold = Hold(stowage.vehicle, rules, goods, stowage.fixed)
    packing = Search(hold, hold.volumes[: hold.offered], tidy=True).result(budget)
    if packing is None or (packing.counts < counts).any():
        return stowage
    neat = packing.stowage(aboard.tolist())
    return neat if _sprawl(neat) <= 1.02 * _sprawl(stowage) else stowage


def _sprawl(stowage: Stowage) -> float:
    """The length taken up, and twice the mean distance of the goods from its start."""
    corners = stowage.corners.astype(float)
    start, volumes = corners[:, 0].min(), (corners[:, 3:] - corners[:, :3]).prod(axis=1)
    return float(corners[:, 3].max() + np.average(corners[:, 0] + corners[:, 3], weights=volumes) - 3 * start)
