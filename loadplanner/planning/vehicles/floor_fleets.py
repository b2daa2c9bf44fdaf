"""Fleets from the floor packer, for goods that stand one high."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.floor.kinds import Spot, Stock, company_table, counted, sorted_into_kinds
from loadplanner.packing.floor.packer import FLOOR_FEATURES
from loadplanner.packing.floor.piles import singles, stand_one_high
from loadplanner.packing.floor.proof import shapes_of
from loadplanner.packing.floor.search import MOST_ON_A_FLOOR, FloorSearch
from loadplanner.planning.vehicles.fleet_packer import FleetPacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern
from loadplanner.planning.vehicles.targets import Mix, Slot

_MOST_PIECES, _MOST_LINES = 20_000, 3000
# Steps of the kernel: for a first floor, and between two looks at the clock.
_GREEDY_STEPS, _STEPS = 6, 400
_MOST_RUNS = 16
_PROOF_NODES = 200_000


class FloorFleets(FleetPacker):
    breadth = 3

    def __init__(self, problem: FleetProblem, seed: int, thread: int = 0) -> None:
        super().__init__(problem, seed, thread)
        self.stock = sorted_into_kinds(singles(problem.kinds), problem.constraints, not problem.flat_rates)
        self.goods, rows = counted(self.stock), problem.assortment.rows
        self.floors = Floors(problem.constraints, max(pose[2] for kind in problem.kinds for pose in kind.poses))
        self._kinds = {
            rows[p.layers[0].item, p.layers[0].pallet]: kind for kind, own in self.stock.items() for p in own
        }
        sample = {kind: row for row, kind in self._kinds.items()}
        self._lanes = problem.prices[:, [sample[kind] for kind in self.goods]]
        self._shares = company_table(problem.constraints[0], self.stock)
        self._rivals: dict[tuple[object, ...], FloorSearch] = {}
        self.patience, self._shapes = 4 + 3 * len(self.goods), shapes_of(self.goods)

    @staticmethod
    def accepts(job: Job, cargo: Sequence[Cargo]) -> bool:
        """Floor plans must be the only plans there are."""
        vehicles, pieces = [compiled(each, job.rules) for each in job.vehicles], sum(line.quantity for line in cargo)
        area = sum(line.poses[0][0] * line.poses[0][1] * line.quantity for line in cargo)
        crowd = min(pieces, pieces * max(each.room[0] * each.room[1] for each in vehicles) // area)
        few = pieces <= _MOST_PIECES and len(cargo) <= _MOST_LINES and crowd <= MOST_ON_A_FLOOR
        return (
            few and all(each.features(cargo) in FLOOR_FEATURES for each in vehicles) and stand_one_high(vehicles, cargo)
        )

    def first(self, budget: Budget) -> Fleet:
        """Adds the vehicle that takes the most for its price, until all is loaded or none takes any more."""
        search = FloorSearch(self.floors.decks, self.goods, self.seed, self._shares)

        def rate(trial: FloorSearch) -> tuple[float, float]:
            return self._lanes[trial.fleet[-1], trial.kinds_on(-1)].max() / trial.worth_on(-1), -trial.worth_on(-1)

        while search.pool.any():
            trials, spare = [], self.problem.available - np.bincount(search.fleet, minlength=len(self._lanes))
            for deck in np.flatnonzero(spare > 0).tolist():
                if search.pool[search.kinds_admitted(deck)].any():
                    trial = search.fork()
                    trial.add(deck)
                    trial.fill(-1, 1 if budget.over else _GREEDY_STEPS)
                    if not trial.counts[-1]:
                        trial.fill(-1, _STEPS)
                    trials += [trial] if trial.counts[-1] else []
            if not trials:
                break
            search = min(trials, key=rate)
        return self._fleet(search, search.fleet.tolist())

    def fit(self, slots: list[Slot], turn: int, budget: Budget) -> Iterator[Fleet]:
        """A target that is tried again goes on from where it stopped."""
        key = tuple((slot.vehicle, slot.price, slot.pattern) for slot in slots)
        rival = self._rivals[key] = self._rivals.get(key) or self._rival(slots)
        least = rival.pool @ rival.areas if slots[0].price == np.inf else 0
        for _ in range(min(2**turn, _MOST_RUNS)):
            if budget.over:
                return
            if rival.empty_pool(_STEPS) or rival.pool @ rival.areas < least:
                self._rivals = {}
                yield self._fleet(rival, [slot.vehicle for slot in slots])
                return

    def refutes(self, mix: Mix, budget: Budget | None = None) -> bool:
        if budget is None or budget.over:
            return not self.floors.have_room(self._shapes, mix)
        self.floors.scales(mix).study(self._shapes)
        return self.floors.refutes(self._shapes, mix, _PROOF_NODES)

    def _rival(self, slots: list[Slot]) -> FloorSearch:
        hires = list(Counter((slot.vehicle, slot.price) for slot in slots))
        paid = np.array([self._lanes[vehicle] <= price for vehicle, price in hires])
        search = FloorSearch(
            self.floors.decks, self.goods, self.seed, self._shares, [vehicle for vehicle, _ in hires], paid
        )
        for slot in slots:
            search.add(hires.index((slot.vehicle, slot.price)), self._spots(slot.pattern) if slot.pattern else ())
        for floor in np.flatnonzero(search.counts == 0).tolist():
            search.fill(floor, _GREEDY_STEPS)
        return search

    def _spots(self, pattern: Pattern) -> list[Spot]:
        own, placement = self.problem.constraints[pattern.vehicle], pattern.placement
        return [
            Spot(self._kinds[kind], x - own.margin, y - own.margin, end_x - x + own.gap, end_y - y + own.gap)
            for kind, (x, y, _, end_x, end_y, _) in zip(
                placement.kinds.tolist(), placement.corners.tolist(), strict=True
            )
        ]

    def _fleet(self, search: FloorSearch, vehicles: Sequence[int]) -> Fleet:
        stock, floors = Stock(self.stock), zip(vehicles, map(search.layout, range(len(vehicles))), strict=True)
        loads = [stock.load(self.problem.constraints[vehicle], layout) for vehicle, layout in floors if layout]
        return [self.problem.pattern_of(load) for load in loads if load]
