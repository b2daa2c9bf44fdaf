"""The set cover with a loading factor (Che, Huang, Lim and Zhu).

CBC covers only a share of each kind, and the boxes left over are fitted into the vehicles that it chose.
A binary search finds the least share for which that works.
"""

from collections.abc import Iterator

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.covering import column_of, new_cover, patterns_of, without_surplus
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, cost_of
from loadplanner.planning.vehicles.squeeze import Squeeze

_HALVINGS = 6


def by_loading_factor(
    packer: VehiclePacker, patterns: Fleet, best: Fleet, least: float, budget: Budget, each: float
) -> Iterator[Fleet]:
    """Ever cheaper fleets than `best`, from factors between `least` and 1."""
    problem, low, high = packer.problem, least, 1.0
    failed: set[tuple[int, ...]] = set()
    for halving in range(_HALVINGS):
        factor, turn = (low + high) / 2 if halving else 1.0, budget.part(1 / min(3, _HALVINGS - halving))
        if budget.over:
            return
        cover = new_cover(problem, np.ceil(factor * problem.demand - 1e-9).astype(np.int64))
        for pattern in (*patterns, *best):
            cover.add(column_of(pattern))
        chosen = patterns_of(cover.choose(turn.part(0.5), below=float(cost_of(best)) * (1 - 1e-7))[0])
        if chosen is None:
            high = factor
            continue
        if (mix := tuple(problem.hired(chosen).tolist())) not in failed:
            *_, fleet = Squeeze(packer, without_surplus(packer, chosen, turn, each), problem.burden).run(turn, each)
            if not problem.left(fleet).any():
                best, high = fleet, factor
                yield fleet
                continue
        failed.add(mix)
        low = factor if halving else low
