"""The pallets that wait to be stacked, and the trucks that could take them."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import Triple
from loadplanner.packing.constraints.sliding import slid
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import window
from loadplanner.packing.placement import corners_of
from loadplanner.packing.stacks.bays import Bay

# Pallets by their number in the problem, which rises from the floor up.
Stack = tuple[int, ...]


class Truck(NamedTuple):
    """A stack for each place of the bay, some of them empty."""

    bay: Bay
    stacks: tuple[Stack, ...]

    @classmethod
    def of(cls, bay: Bay, stacks: Iterable[Iterable[int]]) -> "Truck":
        filled = tuple(tuple(sorted(stack)) for stack in stacks)
        return cls(bay, filled + ((),) * (bay.places - len(filled)))

    @property
    def pallets(self) -> list[int]:
        return [pallet for stack in self.stacks for pallet in stack]


class StackProblem:
    """`pallets` has one entry for each piece, in the order in which any of them would best be stacked.

    A pallet of higher `rank` goes deeper and lower. What fits no truck is kept apart, in `unfit`.
    """

    def __init__(self, job: Job, cargo: Sequence[Cargo]) -> None:
        self.job = job
        self.bays = [Bay(compiled(vehicle, job.rules)) for vehicle in job.vehicles if vehicle.available != 0]
        # These are the same for every vehicle.
        self.constraints = self.bays[0].constraints
        poses = {line: [bay.pose(line) for bay in self.bays] for line in cargo if line.quantity}
        self.unfit = [line for line, options in poses.items() if not any(options)]
        lines = [line for line, options in poses.items() if any(options)]
        zones = {zone: rank for rank, zone in enumerate(sorted({self._zone(line) for line in lines}))}
        lines.sort(key=lambda line: (-zones[self._zone(line)], *_bottom_up(line)))
        self.pallets = [line for line in lines for _ in range(line.quantity)]
        self.sizes: dict[Bay, list[Triple | None]] = {
            bay: [poses[line][row] for line in self.pallets] for row, bay in enumerate(self.bays)
        }
        self.rank = [zones[self._zone(line)] for line in self.pallets]
        self.heights = [min(pose[2] for pose in poses[line] if pose) for line in self.pallets]
        self._lane_prices: dict[Bay, list[Fraction]] = {}

    def size(self, bay: Bay, pallet: int) -> Triple:
        """Taller than the bay, if the pallet does not go in."""
        return self.sizes[bay][pallet] or (1, 1, 2 * bay.room)

    def height(self, bay: Bay, stack: Iterable[int]) -> int:
        return sum(self.size(bay, pallet)[2] for pallet in stack)

    def highest(self, trucks: Iterable[Truck]) -> int:
        return max((self.height(bay, stack) for bay, stacks in trucks for stack in stacks), default=0)

    def most_layers(self, pallet: int) -> int:
        return min(self.constraints.resting.layers(self.pallets[pallet]), len(self.pallets))

    def stands(self, bay: Bay, stack: Sequence[int]) -> bool:
        """Whether these pallets, from the floor up, make a stack."""
        if self.height(bay, stack) > bay.room or not bay.constraints.resting.stands([self.pallets[n] for n in stack]):
            return False
        for lower, upper in pairwise(stack):
            (length, width, _), (base_length, base_width, _) = self.size(bay, upper), self.size(bay, lower)
            if min(length, base_length) * min(width, base_width) < self.constraints.support * length * width:
                return False
        return True

    def in_order(self, truck: Truck) -> bool:
        """Whether no pallet is nearer the door than one of lower rank: in its strip, or with zones in the truck."""
        lanes = 1 if self.constraints.unloading == "zones" else truck.bay.strips
        strips, lowest = truck.bay.strips, [len(self.rank)] * lanes
        for start in range(0, len(truck.stacks), strips):
            row = [(strip % lanes, stack) for strip, stack in enumerate(truck.stacks[start : start + strips]) if stack]
            if any(self.rank[stack[0]] > lowest[lane] for lane, stack in row):
                return False
            for lane, stack in row:
                lowest[lane] = min(lowest[lane], self.rank[stack[-1]])
        return True

    def rides_well(self, truck: Truck) -> bool:
        """Whether the weight limits hold, and a crew can get the pallets in."""
        goods, constraints = [self.pallets[pallet] for pallet in truck.pallets], truck.bay.constraints
        placed = constraints.limits or constraints.line_load or constraints.rules.reach or constraints.access.header
        corners = corners_of(self.load(truck).pieces if placed else ())
        return slid(constraints, corners, goods) is not None and (not placed or constraints.admits(corners, goods))

    def is_sound(self, truck: Truck) -> bool:
        most = self.constraints.max_customers
        return (
            (most is None or len(self.customers(truck.pallets)) <= most)
            and all(self.stands(truck.bay, stack) for stack in truck.stacks)
            and self.in_order(truck)
            and self.rides_well(truck)
        )

    def customers(self, pallets: Iterable[int]) -> set[str | None]:
        return {self.pallets[pallet].customer for pallet in pallets}

    def cost(self, truck: Truck) -> Fraction:
        return vehicle_price(self.job, truck.bay.vehicle, self.customers(truck.pallets))

    def lane_prices(self, bay: Bay) -> list[Fraction]:
        """For each pallet, what that truck costs at the least with it aboard."""
        if bay not in self._lane_prices:
            names = self.customers(range(len(self.pallets)))
            prices = {name: vehicle_price(self.job, bay.vehicle, [name]) for name in names}
            self._lane_prices[bay] = [prices[line.customer] for line in self.pallets]
        return self._lane_prices[bay]

    def left_by(self, trucks: Iterable[Truck]) -> list[int]:
        loaded = {pallet for truck in trucks for pallet in truck.pallets}
        return [pallet for pallet in range(len(self.pallets)) if pallet not in loaded]

    def spare_bays(self, fleet: Sequence[Bay]) -> list[Bay]:
        return [bay for bay in self.bays if fleet.count(bay) < (bay.vehicle.available or math.inf)]

    def plan(self, trucks: Sequence[Truck], reason: str) -> Plan:
        left = Counter(self.pallets[each] for each in self.left_by(trucks)) + Counter(
            {u: u.quantity for u in self.unfit}
        )
        return Plan(loads=tuple(map(self.load, trucks)), left=tuple(line.lot(n, reason) for line, n in left.items()))

    def load(self, truck: Truck) -> Load:
        pieces: list[Piece] = []
        for place, (stack, shift) in enumerate(zip(truck.stacks, self._shifts(truck), strict=True)):
            (x, middle), z = truck.bay.anchor(place), 0
            for pallet in stack:
                size = self.size(truck.bay, pallet)
                pieces.append(self.pallets[pallet].piece((x, middle + shift - size[1] // 2, z), size))
                z += size[2]
        return Load(truck.bay.vehicle.id, tuple(pieces))

    def _shifts(self, truck: Truck) -> list[int]:
        """Stacks stand in the middle of their places, but move over where the load would lean too far."""
        bay, stacks = truck
        if not bay.sways:
            return [0] * len(stacks)
        masses = [sum(self.pallets[each].weight for each in stack) for stack in stacks]
        lean = sum(mass * (bay.anchor(place)[1] - bay.vehicle.width // 2) for place, mass in enumerate(masses))
        if not lean or abs(lean) <= (window(bay.constraints.limits, 1, sum(masses))[1] - bay.vehicle.width // 2) * sum(
            masses
        ):
            return [0] * len(stacks)
        widths = [max((self.size(bay, each)[1] for each in stack), default=0) for stack in stacks]
        leeways = [bay.leeway(place, width) for place, width in enumerate(widths)]
        most = max(abs(lean), sum(mass * leeway for mass, leeway in zip(masses, leeways, strict=True)))
        return [int(Fraction(-lean * leeway, most)) for leeway in leeways]

    def _zone(self, line: Cargo) -> tuple[int, str]:
        unloading = self.constraints.unloading
        return (0 if unloading == "free" else line.stop), (repr(line.customer) if unloading == "zones" else "")


def _bottom_up(line: Cargo) -> tuple[float, ...]:
    base = max(pose[0] * pose[1] for pose in line.poses)
    strength = math.inf if line.max_load is None else line.max_load + line.weight
    layers = line.max_layers or math.inf
    return not line.floor_only, not line.stackable, -base, -strength, -layers, -line.weight, -line.volume
