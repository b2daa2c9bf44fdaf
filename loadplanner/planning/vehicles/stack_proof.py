"""Proves that a fleet cannot take the pallets, however they are stacked."""

import math
from collections import Counter
from collections.abc import Mapping
from itertools import islice

from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.bounds import kinds_in, least_stacks, zonings
from loadplanner.packing.stacks.patterns import Berth, Kind, Patterns
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.planning.cover import Column, Cover, Relaxation

Fleet = tuple[Bay, ...]

_MOST_ZONES = 8
_MOST_ZONINGS = 1000
_MOST_KINDS = 400


class Refuter:
    def __init__(self, problem: StackProblem) -> None:
        self.problem, self.kinds = problem, kinds_in(problem)
        constraints, pallets = problem.constraints, problem.pallets
        self._weight = sum(line.weight for line in pallets)
        self._volume = sum(line.volume for line in pallets)
        self._height = sum(kind.height * count for kind, count in (self.kinds or {}).items())
        self._least_trucks = math.ceil(
            len({line.customer for line in pallets}) / (constraints.max_customers or math.inf)
        )
        self._choices = {
            frozenset(bay for bay in problem.bays if problem.sizes[bay][each]) for each in range(len(pallets))
        }
        self._least_stacks = {bay.room: self._stacks_needed(bay.room) for bay in problem.bays}
        # Prices that have proved one case often prove the next.
        self._proofs: list[list[float]] = []
        self._open: dict[Fleet, list[Counter[Berth]]] = {}
        self._possible: set[Fleet] = set()

    def at_a_glance(self, fleet: Fleet) -> bool:
        return (
            len(fleet) < self._least_trucks
            or sum(math.inf if bay.payload is None else bay.payload for bay in fleet) < self._weight
            or sum(bay.constraints.free_volume for bay in fleet) < self._volume
            or sum(bay.places * bay.room for bay in fleet) < self._height
            or sum(bay.places for bay in fleet) < self._least_stacks[max(bay.room for bay in fleet)]
            or any(bays.isdisjoint(fleet) for bays in self._choices)
        )

    def by_patterns(self, fleet: Fleet, budget: Budget) -> bool:
        """The linear program over stacks; for a single truck with zones, once for each way to zone it.

        What is proved within the budget is remembered for the next call.
        """
        if self.kinds is None or len(self.kinds) > _MOST_KINDS or fleet in self._possible:
            return False
        if fleet not in self._open:
            self._open[fleet] = self._cases(fleet, self.kinds)
        cases, patterns = self._open[fleet], Patterns(self.kinds, max(bay.room for bay in fleet))
        while cases and not budget.over:
            if not any(patterns.refute(prices, cases[-1])[0] for prices in reversed(self._proofs)):
                prices = _refuting_prices(patterns, cases[-1], budget)
                if prices is None:
                    if not budget.over:
                        self._possible.add(fleet)
                    return False
                self._proofs.append(prices)
            cases.pop()
        return not cases

    def _stacks_needed(self, room: int) -> int:
        pallets, constraints = self.problem.pallets, self.problem.constraints
        on_floor = sum(line.floor_only for line in pallets)
        if self.kinds is None:
            return on_floor
        tall = sum(count for kind, count in self.kinds.items() if 2 * kind.height > room)
        layers = (
            max(self.problem.most_layers(each) for each in range(len(pallets))) if constraints.support else len(pallets)
        )
        return max(on_floor, tall, math.ceil(len(pallets) / layers), least_stacks(self.kinds, room))

    def _cases(self, fleet: Fleet, kinds: Mapping[Kind, int]) -> list[Counter[Berth]]:
        stops, bay = sorted({kind.stop for kind in kinds}), fleet[0]
        zoned = len(fleet) == 1 and self.problem.constraints.unloading == "zones"
        cases = list(islice(zonings(bay, kinds), _MOST_ZONINGS + 1)) if zoned and len(stops) <= _MOST_ZONES else None
        if cases is not None and len(cases) <= _MOST_ZONINGS:
            spans = [(first, last) for first in stops for last in stops if first <= last]
            needs = {
                (first, last): least_stacks({k: n for k, n in kinds.items() if first <= k.stop <= last}, bay.room)
                for first, last in spans
            }
            return [case for case in cases if all(_open_to(case, *span) >= needs[span] for span in spans)]
        return [Counter(Berth(bay.room, stops[0], stops[-1]) for bay in fleet for _ in range(bay.places))]


def _open_to(berths: Mapping[Berth, int], first: int, last: int) -> int:
    return sum(count for berth, count in berths.items() if berth.first <= last and first <= berth.last)


def _refuting_prices(patterns: Patterns, berths: Mapping[Berth, int], budget: Budget) -> list[float] | None:
    """Column generation for the least height left on the dock. None if that is nought, or time ran out."""
    cover: Cover[None] = Cover(patterns.demands, dict(berths.items()))
    tallest = max(kind.height for kind in patterns.kinds)
    for row, kind in enumerate(patterns.kinds):
        cover.add(Column(kind.height / tallest, {row: 1}, None))
    proofs: list[list[float]] = []

    def paying(relaxed: Relaxation[None]) -> list[Column[None]] | None:
        prices = [max(0.0, price) for price in relaxed.prices]
        proved, stacks = patterns.refute(prices, berths)
        proofs.extend([prices] * proved)
        if proved or relaxed.cost < 1e-7:
            return None
        found = (Column(0.0, stack, None, {berth: 1}) for berth, stack in stacks + patterns.others(prices, stacks))
        return [column for column in found if column.ships and cover.is_new(column)] or None

    cover.generate(paying, budget)
    return next(iter(proofs), None)
