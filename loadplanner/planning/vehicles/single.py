"""As much as possible into one vehicle."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import repeat

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import METRE
from loadplanner.model.ranking import shortfall
from loadplanner.packing.bounds.fill import fill_bound
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.search import Search
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.kinds import Assortment
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.exact.volume import is_small, prove_fill
from loadplanner.packing.floor.packer import floor_loads
from loadplanner.packing.placement import Placement
from loadplanner.packing.worth import STRICT_PRIORITIES, piece_values

_SHOW_EVERY = 0.25
_MOST_ON_A_FLOOR = 200


def fill_one(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for a job with a single vehicle, which each of the goods fits."""
    filling = _Filling(job, cargo)
    yield from filling.search(budget.part(0))
    yield filling.plan()
    if not budget.over:
        filling.limit_volume(fill_bound([filling.vehicle], job.rules, filling.kinds))
        yield filling.plan()
    small = is_small(filling.constraints, filling.kinds)
    yield from filling.floors(budget.part(0.5 if filling.is_flat else 0.03))
    if len(filling.priorities) > STRICT_PRIORITIES:
        for share in (0.2, 0.3):
            yield from filling.search(budget.part(share))
            filling.focus()
    yield from filling.search(budget.part(0.1 if small else 1))
    if small:
        yield from filling.prove(budget)


class _Filling:
    def __init__(self, job: Job, cargo: Sequence[Cargo]) -> None:
        self.job, self.vehicle = job, job.vehicles[0]
        self.constraints = compiled(self.vehicle, job.rules)
        self.assortment = Assortment(cargo)
        self.kinds = self.assortment.kinds
        self.values = piece_values(self.kinds)
        self.hold = Hold(self.constraints, self.kinds)
        self.best = Placement(self.vehicle, np.zeros(0, np.int64), np.zeros((0, 6), np.int64))
        self.priorities = sorted({kind.priority for kind in self.kinds}, reverse=True)
        self.most_volume = sum(kind.volume * kind.quantity for kind in self.kinds)
        self._goods_volume = sum(kind.goods_volume * kind.quantity for kind in self.kinds)
        self.left = shortfall((kind, kind.quantity) for kind in self.kinds)

    @property
    def is_flat(self) -> bool:
        """Whether the goods stand one high, so that the floor decides."""
        lowest = min(pose[2] for kind in self.kinds for pose in kind.poses)
        return 2 * lowest > self.vehicle.height or all(kind.floor_only or not kind.stackable for kind in self.kinds)

    @property
    def is_done(self) -> bool:
        return not self.left or (len(self.priorities) == 1 and self._goods_volume - self.left[0][1] >= self.most_volume)

    def limit_volume(self, volume: int) -> None:
        self.most_volume = min(self.most_volume, volume)

    def focus(self) -> None:
        """Turns the search to the highest priority that is not all aboard."""
        self.values = piece_values(self.kinds, self.left[0][0] if self.left else None)

    def search(self, budget: Budget) -> Iterator[Plan]:
        if self.is_done:
            return
        search, shown = Search(self.hold, self.values), budget.clock()
        if len(self.priorities) == 1:
            search.enough = min(search.enough, self.most_volume / METRE**3 * (1 - 1e-13))
        for packing in search.packings(budget):
            if budget.clock() > shown + _SHOW_EVERY and self._take(packing.placement()):
                yield self.plan()
                shown = budget.clock()
        if search.best and self._take(search.best.placement()):
            yield self.plan()

    def floors(self, budget: Budget) -> Iterator[Plan]:
        if not self.is_done and not budget.over and (self.is_flat or len(self.best.kinds) <= _MOST_ON_A_FLOOR):
            for load in floor_loads(self.constraints, self.kinds, budget):
                if self._take(Placement.of(self.vehicle, load, self.assortment.rows)):
                    yield self.plan()
                if self.is_done:
                    return

    def prove(self, budget: Budget) -> Iterator[Plan]:
        if not self.is_done and not budget.over:
            start = self.best.load([repeat(kind) for kind in self.kinds])
            load, bound = prove_fill(self.constraints, self.kinds, start, budget)
            self._take(Placement.of(self.vehicle, load, self.assortment.rows))
            self.limit_volume(self.most_volume if bound is None else bound)
            yield self.plan()

    def plan(self) -> Plan:
        job, counts = self.job, np.bincount(self.best.kinds, minlength=len(self.kinds)).tolist()
        reason = tr("there is no room left for it")
        left = [
            lot
            for row, kind in enumerate(self.kinds)
            for lot in self.assortment.undealt(row, kind.quantity - counts[row], reason)
        ]
        loads = (self.best.load(self.assortment.dealers()),) if any(counts) else ()
        price = vehicle_price(job, self.vehicle, {kind.customer for kind in self.kinds})
        return Plan(loads=loads, left=tuple(left), bound=Fraction(self.most_volume) if job.goal == "fill" else price)

    def _take(self, placement: Placement) -> bool:
        counts = np.bincount(placement.kinds, minlength=len(self.kinds)).tolist()
        left = shortfall((kind, kind.quantity - count) for kind, count in zip(self.kinds, counts, strict=True))
        if better := left < self.left:
            self.best, self.left = placement, left
        return better
