"""Fleets from the stack packer, for pallets on fixed places. At equal cost drops are few, and then stacks low."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import Feature, compiled
from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.best_fit import closed_up, first_trucks
from loadplanner.packing.stacks.bounds import least_highest_stack
from loadplanner.packing.stacks.drops import riders_of, with_fewer_drops
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.packing.stacks.restacking import Restacker, Riders, in_trucks
from loadplanner.planning.vehicles.fleet_packer import FleetPacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, cost_of
from loadplanner.planning.vehicles.stack_proof import Refuter
from loadplanner.planning.vehicles.targets import Mix, Slot, slots_of

_FEATURES = Feature.FIXED_PLACES
_MOST_PALLETS = 20_000
# The annealer's effort in one round after another, tuned on the instances of Moura and Bortfeldt's recipe.
_EFFORTS = (0.3, 1, 1, 3, 3, 3, 3, 10, 3, 3, 10, 3, 3, 10, 30, 10, 10, 30, 100)
_SECONDS_FOR_DROPS = 2.0
_EFFORTS_FOR_HEIGHT = (0.5, 0.5, 1, 3)


class StackFleets(FleetPacker):
    breadth, patience = 4, len(_EFFORTS)

    def __init__(self, problem: FleetProblem, seed: int, thread: int = 0) -> None:
        super().__init__(problem, seed, thread)
        self.stacks = StackProblem(replace(problem.job, vehicles=tuple(problem.vehicles)), problem.kinds)
        self.restacker, self._all = Restacker(self.stacks, seed), range(len(self.stacks.pallets))
        self._refuter = Refuter(self.stacks)
        self._rows = [problem.assortment.rows[line.item, line.pallet] for line in self.stacks.pallets]

    @staticmethod
    def accepts(job: Job, cargo: Sequence[Cargo]) -> bool:
        """Most pieces must be large enough to take a place to themselves. Smaller ones each go on top of a stack."""
        bays, pieces = [Bay(compiled(each, job.rules)) for each in job.vehicles], sum(line.quantity for line in cargo)
        if pieces > _MOST_PALLETS or any(bay.constraints.features(cargo) not in _FEATURES for bay in bays):
            return False
        small = 0
        for line in cargo:
            poses = [(bay.pose(line), math.prod(bay.constraints.place)) for bay in bays if bay.constraints.poses(line)]
            if not poses or not all(pose for pose, _ in poses):
                return False
            small += line.quantity * any(pose and 3 * pose[0] * pose[1] < place for pose, place in poses)
        return 4 * small <= pieces

    def first(self, budget: Budget) -> Fleet:
        return self._fleet(first_trucks(self.stacks))

    def from_stacks(self, stacks: Sequence[Sequence[Cargo]], room: int, budget: Budget) -> Fleet | None:
        """Tries these stacks, the last stop first, in the trucks that offer a place of that height most cheaply."""
        fleet, numbers, rows = list[Bay](), self._numbers(), self.problem.assortment.rows
        while sum(bay.places for bay in fleet) < len(stacks) and (spare := self.stacks.spare_bays(fleet)):
            fleet.append(min(spare, key=lambda bay: (bay.room < room, min(self.stacks.lane_prices(bay)) / bay.places)))
        kinds = ([rows[key] for line in stack if (key := (line.item, line.pallet)) in rows] for stack in stacks)
        start = in_trucks(fleet, [[numbers[kind].pop() for kind in stack] for stack in kinds])
        return self._fleet(self.restacker.settle(start, self._all, budget) or [])

    def fit(self, slots: list[Slot], turn: int, budget: Budget) -> Iterator[Fleet]:
        restacker, effort, carried = self.restacker, _EFFORTS[min(turn, len(_EFFORTS) - 1)], self._trucks(slots)
        riders = [] if self.problem.flat_rates else [self._within_price(slot) for slot in slots]
        shuffled = restacker.random.sample([truck.bay for truck in carried], len(carried))
        starts = [(restacker.spread(shuffled, self._all), list[Riders]())] + [(carried, riders)] * (len(slots) > 1)
        for start, limits in starts[::-1] if riders else starts:
            if not budget.over and (trucks := restacker.settle(start, self._all, budget, effort, riders=limits)):
                yield self._fleet(trucks)
                return
        if slots[0].price == np.inf:
            yield from self._take_more(carried, effort, budget)

    def refutes(self, mix: Mix, budget: Budget | None = None) -> bool:
        fleet = tuple(self.stacks.bays[vehicle] for vehicle in mix)
        return self._refuter.at_a_glance(fleet) or (budget is not None and self._refuter.by_patterns(fleet, budget))

    def finished(self, fleet: Fleet, budget: Budget) -> Fleet:
        trucks = self._trucks(slots_of(fleet))
        together = with_fewer_drops(self.restacker, trucks, budget.part(0.7, _SECONDS_FOR_DROPS))
        return self._lowered(together, fleet if together is trucks else self._fleet(together), budget)

    def _lowered(self, trucks: list[Truck], fleet: Fleet, budget: Budget) -> Fleet:
        """Halves the gap to the least possible height quickly, then tries harder for each step that remains."""
        stacks = self.stacks
        bays, pallets = [truck.bay for truck in trucks], [pallet for truck in trucks for pallet in truck.pallets]
        if not pallets:
            return fleet
        step = math.gcd(*(size[2] for sizes in stacks.sizes.values() for size in sizes if size))
        floor = -(-least_highest_stack([stacks.heights[each] for each in pallets], sum(b.places for b in bays)) // step)
        riders = riders_of(stacks, trucks)
        restricted = len(set(riders)) > 1
        for attempt, effort in enumerate(_EFFORTS_FOR_HEIGHT):
            least = floor
            while least < (highest := stacks.highest(trucks) // step) and not budget.over:
                ceiling = (least + highest - 1) // 2 if attempt == 0 else highest - max(1, highest // 500)
                start = trucks if attempt % 2 or restricted else self.restacker.spread(bays, pallets)
                lower = self.restacker.settle(start, pallets, budget, effort, ceiling * step, riders)
                if lower and len(lower) == len(trucks) and cost_of(found := self._fleet(lower)) <= cost_of(fleet):
                    trucks, fleet = lower, found
                else:
                    least = ceiling + max(1, highest // 500)
        return fleet

    def _within_price(self, slot: Slot) -> Riders:
        lanes = zip(self.stacks.pallets, self.stacks.lane_prices(self.stacks.bays[slot.vehicle]), strict=True)
        return frozenset(line.customer for line, lane in lanes if float(lane) <= slot.price)

    def _take_more(self, trucks: list[Truck], effort: float, budget: Budget) -> Iterator[Fleet]:
        """Tries the smallest pallet left of each customer and priority, for as long as one goes in."""
        stacks, refused = self.stacks, set()
        for pallet in sorted(stacks.left_by(trucks), key=lambda p: (-stacks.pallets[p].priority, stacks.heights[p])):
            line = stacks.pallets[pallet]
            if (kind := (stacks.rank[pallet], line.priority, line.stackable)) not in refused and not budget.over:
                pallets = [pallet, *(each for truck in trucks for each in truck.pallets)]
                if found := self.restacker.settle(trucks, pallets, budget, effort):
                    yield self._fleet(trucks := found)
                else:
                    refused.add(kind)

    def _numbers(self) -> list[list[int]]:
        """The pallets of each kind."""
        numbers: list[list[int]] = [[] for _ in self.problem.kinds]
        for pallet, kind in enumerate(self._rows):
            numbers[kind].append(pallet)
        return numbers

    def _trucks(self, slots: Sequence[Slot]) -> list[Truck]:
        numbers, trucks = self._numbers(), []
        for slot in slots:
            bay, placement = self.stacks.bays[slot.vehicle], slot.pattern and slot.pattern.placement
            stacks: list[list[int]] = [[] for _ in range(bay.places)]
            for kind, box in zip(placement.kinds, placement.corners.tolist(), strict=True) if placement else ():
                stacks[bay.place_at(*box[:2])].append(numbers[kind].pop())
            trucks.append(Truck.of(bay, stacks))
        return trucks

    def _fleet(self, trucks: Sequence[Truck]) -> Fleet:
        return [self.problem.pattern_of(self.stacks.load(closed_up(self.stacks, truck))) for truck in trucks]
