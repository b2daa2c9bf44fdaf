"""Looks for stacks in ever cheaper fleets, and proves that the cheapest of them cannot do."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain, islice

from loadplanner.model.cargo import Cargo
from loadplanner.model.quantities import ZERO
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.best_fit import closed_up, first_trucks, trucks_by_lane
from loadplanner.packing.stacks.bounds import least_highest_stack
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.packing.stacks.restacking import Restacker, in_trucks
from loadplanner.planning.pallets.proof import Fleet, Refuter, fleets_by_price, least_prices

_MOST_FLEETS_SEEN = 5000
_MOST_FLEETS_TRIED = 8
# The efforts of one round after another. After the last, more search is unlikely to help.
_EFFORTS = (0.3, 1, 1, 3, 3, 3, 3, 10, 3, 3, 10, 3, 3, 10, 30, 10, 10, 30, 100)
_EFFORTS_FOR_HEIGHT = (0.5, 0.5, 1, 3)


class FleetSearch:
    """`trucks` is the best found. No fleet that takes all the pallets costs less than `bound`.

    The searches yield whenever either has improved.
    """

    def __init__(self, problem: StackProblem, seed: int) -> None:
        self.problem, self.trucks = problem, first_trucks(problem)
        self.restacker, self.refuter = Restacker(problem, seed), Refuter(problem)
        self._prices = least_prices(problem)
        lanes = {bay: sorted(set(problem.lane_prices(bay))) for bay in problem.bays}
        self._lanes = lanes if any(len(prices) > 1 for prices in lanes.values()) else {}
        self._standing = self._cost_if_whole()
        self._all = range(len(problem.pallets))
        self._hopeful: list[tuple[Fraction, Fleet]] = []
        self._unseen: Fraction | None = None
        for seen, (price, fleet) in enumerate(fleets_by_price(problem)):
            if seen == _MOST_FLEETS_SEEN or not self._would_gain(price, fleet):
                self._unseen = price
                break
            if not self.refuter.at_a_glance(fleet):
                self._hopeful.append((price, fleet))

    @property
    def bound(self) -> Fraction | None:
        return self._hopeful[0][0] if self._hopeful else self._unseen

    def rank(self, trucks: Sequence[Truck]) -> tuple[object, ...]:
        """Lower is better: the volume left behind from the highest priority down, the cost, the trucks, the height."""
        problem, left = self.problem, Counter[int]()
        for pallet in problem.left_by(trucks):
            left[problem.pallets[pallet].priority] += problem.pallets[pallet].volume
        return sorted(left.items(), reverse=True), problem.cost(trucks), len(trucks), problem.highest(trucks)

    def offer(self, trucks: Sequence[Truck] | None) -> bool:
        if trucks is None or self.rank(trucks) >= self.rank(self.trucks):
            return False
        self.trucks = [closed_up(self.problem, truck) for truck in trucks]
        self._standing = self._cost_if_whole()
        return True

    def start_from(self, stacks: Sequence[Sequence[Cargo]], room: int, budget: Budget) -> None:
        """Tries these stacks, the last stop first, in the trucks that offer a place of that height most cheaply."""
        problem, fleet = self.problem, list[Bay]()
        numbers = {line: pallet for pallet, line in enumerate(problem.pallets)}
        while sum(bay.places for bay in fleet) < len(stacks) and (spare := problem.spare_bays(fleet)):
            fleet.append(min(spare, key=lambda bay: (bay.room < room, self._prices[bay] / bay.places)))
        start = in_trucks(fleet, [[numbers[line] for line in stack if line in numbers] for stack in stacks])
        self.offer(self.restacker.settle(start, self._all, budget))

    def cheaper(self, budget: Budget, efforts: Sequence[float] = _EFFORTS, prove: bool = True) -> Iterator[None]:
        if self._lanes and not budget.over and self.offer(trucks_by_lane(self.problem)):
            yield
        for effort in efforts:
            while not budget.over and any(self._try(fleet, budget, effort) for fleet in self._fleets_to_try()):
                yield
            yield from self._cheaper_lanes(budget, effort)
            if self.problem.left_by(self.trucks):
                yield from self._take_more(budget, effort)
            elif not self._fleets_to_try():
                return
            while prove and self._hopeful and self._would_gain(*self._hopeful[0]):
                if not self.refuter.by_patterns(self._hopeful[0][1], budget.part(0.6)):
                    break
                self._hopeful.pop(0)
                yield
            if budget.over:
                return

    def lower(self, budget: Budget) -> Iterator[None]:
        """Halves the gap to the least possible height quickly, then tries harder for each step that remains."""
        problem, fleet = self.problem, [truck.bay for truck in self.trucks]
        pallets = [pallet for truck in self.trucks for pallet in truck.pallets]
        if not pallets:
            return
        step = math.gcd(*(size[2] for sizes in problem.sizes.values() for size in sizes if size))
        floor = -(
            -least_highest_stack([problem.heights[each] for each in pallets], sum(bay.places for bay in fleet)) // step
        )
        for attempt, effort in enumerate(_EFFORTS_FOR_HEIGHT):
            least, improved = floor, False
            while least < (highest := problem.highest(self.trucks) // step) and not budget.over:
                ceiling = (least + highest - 1) // 2 if attempt == 0 else highest - max(1, highest // 500)
                prices = self._prices_of(self.trucks)
                start = self.trucks if attempt % 2 or prices else self.restacker.spread(fleet, pallets)
                if self.offer(self.restacker.settle(start, pallets, budget, effort, ceiling * step, prices=prices)):
                    improved = True
                else:
                    least = ceiling + max(1, highest // 500)
            if improved:
                yield

    def _cost_if_whole(self) -> tuple[Fraction, int] | None:
        return None if self.problem.left_by(self.trucks) else (self.problem.cost(self.trucks), len(self.trucks))

    def _would_gain(self, price: Fraction, fleet: Fleet) -> bool:
        return self._standing is None or (price, len(fleet)) < self._standing

    def _fleets_to_try(self) -> list[Fleet]:
        """The cheapest that may do, and those that differ from the best by one truck."""
        problem, now = self.problem, tuple(truck.bay for truck in self.trucks)
        fewer = [now[:row] + now[row + 1 :] for row in {bay: row for row, bay in enumerate(now)}.values()]
        near = [*fewer, *((*fleet, bay) for fleet in (*fewer, now) for bay in problem.spare_bays(fleet))]
        priced = [
            (sum((self._prices[bay] for bay in fleet), ZERO), fleet)
            for fleet in near
            if fleet and not self.refuter.rules_out(fleet)
        ]
        options = chain(islice(self._hopeful, _MOST_FLEETS_TRIED), sorted(priced, key=lambda option: option[0]))
        gaining = (
            tuple(sorted(fleet, key=problem.bays.index)) for price, fleet in options if self._would_gain(price, fleet)
        )
        return list(dict.fromkeys(gaining))

    def _try(self, fleet: Fleet, budget: Budget, effort: float) -> bool:
        restacker = self.restacker
        if budget.over:
            return False
        starts: list[tuple[list[Truck], list[Fraction]]] = []
        starts.append((restacker.spread(restacker.random.sample(fleet, len(fleet)), self._all), []))
        if len(fleet) > 1:
            carried = _carried_over(self.trucks, fleet)
            starts.append((carried, self._prices_of(carried)))
            starts += [(carried, [])] if self._lanes else []
        found = (restacker.settle(start, self._all, budget, effort, prices=prices) for start, prices in starts)
        return any(
            trucks and self.rank(trucks)[:3] < self.rank(self.trucks)[:3] and self.offer(trucks) for trucks in found
        )

    def _prices_of(self, trucks: Sequence[Truck]) -> list[Fraction]:
        """What each costs now, an empty one at its dearest. Nothing, if all lanes cost the same."""
        if not self._lanes:
            return []
        return [self.problem.cost([truck]) if truck.pallets else self._lanes[truck.bay][-1] for truck in trucks]

    def _cheaper_lanes(self, budget: Budget, effort: float) -> Iterator[None]:
        """Clears one truck at a time of its dearest lane, while no other gets dearer."""
        refused: set[tuple[Bay, Fraction]] = set()
        while self._lanes and not budget.over:
            prices = self._prices_of(self.trucks)
            hires = [(truck.bay, price) for truck, price in zip(self.trucks, prices, strict=True)]
            rows = [row for row, hire in enumerate(hires) if hire not in refused and hire[1] > self._lanes[hire[0]][0]]
            if not rows:
                return
            row = self.restacker.random.choice(rows)
            prices[row] = max(price for price in self._lanes[hires[row][0]] if price < prices[row])
            pallets = [pallet for truck in self.trucks for pallet in truck.pallets]
            if self.offer(self.restacker.settle(self.trucks, pallets, budget, effort, prices=prices)):
                yield
            else:
                refused.add(hires[row])

    def _take_more(self, budget: Budget, effort: float) -> Iterator[None]:
        """Tries the smallest pallet left of each customer and priority, for as long as one goes in."""
        problem, refused = self.problem, set()
        for pallet in sorted(
            problem.left_by(self.trucks), key=lambda p: (-problem.pallets[p].priority, problem.heights[p])
        ):
            line = problem.pallets[pallet]
            if (kind := (problem.rank[pallet], line.priority, line.stackable)) in refused or budget.over:
                continue
            pallets = [pallet, *(each for truck in self.trucks for each in truck.pallets)]
            if self.offer(self.restacker.settle(self.trucks, pallets, budget, effort)):
                yield
            else:
                refused.add(kind)


def _carried_over(trucks: Sequence[Truck], fleet: Fleet) -> list[Truck]:
    """The fleet with the fullest of the present loads in it; its other trucks are empty."""
    wanted, kept = Counter(fleet), []
    for truck in sorted(trucks, key=lambda truck: -len(truck.pallets)):
        if wanted[truck.bay]:
            wanted[truck.bay] -= 1
            kept.append(truck)
    return [*kept, *(Truck.of(bay, ()) for bay in wanted.elements())]
