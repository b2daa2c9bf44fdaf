"""Chooses the heights of pallets so that their stacks fill a truck's height.

This is cutting stock: a linear program picks whole stacks, each priced by a knapsack over the designs. What its
whole stacks leave over is stacked greedily at the program's prices, and a few stacks at a time are then built anew.
"""

import math
import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from loadplanner.model.job import Job
from loadplanner.packing.budget import Budget
from loadplanner.packing.layers.designs import Design
from loadplanner.packing.stacks.knapsack import best_stack, height_step
from loadplanner.planning.cover import Column, Cover, Relaxation
from loadplanner.planning.pallets.dividing import divide, without_surplus
from loadplanner.planning.pallets.lines import Build, Line

# The pallets of one stack, from the floor up.
Tier = tuple[Build, ...]

_LINES_AT_ONCE = 8
_MOST_ROUNDS = 40
# The share of a stack's worth that one more pallet must earn.
_PALLET_COST = 0.002
# The most, in stacks, that a try pays to see the last of an order line.
_FINISHING_WORTH = 0.15


@dataclass(frozen=True)
class Shaft:
    """The room for one stack: its height, that of the tallest single pallet, and the most pallets."""

    room: int
    headroom: int
    most_pallets: int | None


class Tiers:
    """With `chained`, a customer's first pallets may stand on the last stack of the customer before."""

    def __init__(self, job: Job, lines: Sequence[Line], shaft: Shaft, chained: bool, budget: Budget) -> None:
        self.shaft, self.chained = shaft, chained
        self._random = random.Random(budget.seed)
        self._designs = {line: [] if line.stock else _designs_for(shaft, line) for line in lines}
        self._step = height_step((_height((line, each)) for line in lines for each in line.designs), shaft.room)
        self.groups = _groups(job, [line for line in lines if self._designs[line]])
        self._not_planned = [line for line in lines if not self._designs[line]]
        self._prices = {line: self._price_by_height(line) for group in self.groups for line in group}
        self._whole = [self._whole_stacks(group, budget) for group in self.groups]

    def stacks(self, tries: int, care: float, budget: Budget) -> list[Tier]:
        """All the pallets, the last stop first. `care` is the stacks that it is worth to avoid a pallet of air."""
        stacks: list[Tier] = []
        for done, (group, whole) in enumerate(zip(self.groups, self._whole, strict=True)):
            turn = budget.part(1 / (len(self.groups) - done))
            base = stacks.pop() if stacks and self._carries(stacks[-1], group[0]) else ()
            best = self._finished(group, base, [], whole, 0.0)
            for _ in range(tries):
                if turn.over:
                    break
                other = self._rebuilt(group, base, best)
                best = min(other, best, key=lambda option: self._room_taken(option) + care * _air(option))
            stacks += best
        stacks += [(build,) for line in self._not_planned for build in divide(line, line.item.quantity)]
        return _without_surplus(stacks)

    def _carries(self, stack: Tier, line: Line) -> bool:
        return self.chained and not stack[-1][1].is_cap and stack[-1][0].deck is line.deck

    def _room_taken(self, stacks: Sequence[Tier]) -> float:
        """In stacks. The last counts only in part, since the next customer may go on with it."""
        return len(stacks) - 0.9 * (1 - self._share_taken(stacks[-1]))

    def _share_taken(self, stack: Tier) -> float:
        """Above a cap the room is lost to the next customer, but may yet be used by stacking anew."""
        share = sum(map(_height, stack)) / self.shaft.room
        return 0.7 + 0.3 * share if stack[-1][1].is_cap else share

    def _price_by_height(self, line: Line) -> float:
        return min(_height((line, design)) / design.count for design in self._designs[line]) / self.shaft.room

    def _whole_stacks(self, group: Sequence[Line], budget: Budget) -> list[Tier]:
        ordered = {line: line.item.quantity for line in group}
        cover: Cover[Tier] = Cover(list(ordered.values()))

        def column(stack: Tier) -> Column[Tier]:
            boxes = _boxes([stack])
            return Column(
                1.0, {row: min(boxes[line], ordered[line]) for row, line in enumerate(group) if boxes[line]}, stack
            )

        for line in group:
            cover.add(column(self._best(self._prices, {line: ordered[line]}, ())))
        rounds = iter(range(_MOST_ROUNDS, 0, -1))

        def paying(relaxed: Relaxation[Tier]) -> list[Column[Tier]] | None:
            prices = dict(zip(group, relaxed.prices, strict=True))
            self._prices |= {line: max(price, self._price_by_height(line)) for line, price in prices.items()}
            best = column(self._best(prices, ordered, ()))
            return [best] if relaxed.reduced_cost(best) < -1e-4 and cover.is_new(best) and next(rounds, 0) else None

        amounts = relaxed.amounts if not budget.over and (relaxed := cover.generate(paying, budget)) else {}
        return [each.content for each, amount in amounts.items() for _ in range(int(amount + 1e-6))]

    def _rebuilt(self, group: Sequence[Line], base: Tier, stacks: Sequence[Tier]) -> list[Tier]:
        """With the last stack and a few others taken apart, the poorer ones more often, and stacked anew."""
        rng = self._random
        first = list(stacks[:1]) if base and len(stacks) > 1 and rng.random() < 0.6 else []
        others = sorted(stacks[bool(base) : -1], key=lambda stack: self._worth(stack) + rng.gauss(0, 0.1))
        return self._finished(group, base, first, others[rng.randint(0, 3) :], rng.choice((0.01, 0.03, 0.08)))

    def _worth(self, stack: Tier) -> float:
        return sum(self._prices[line] * design.count for line, design in stack)

    def _finished(
        self, group: Sequence[Line], base: Tier, first: list[Tier], kept: Sequence[Tier], noise: float
    ) -> list[Tier]:
        """The stack begun by `base`, unless `first` has it; then the kept stacks, and new ones for the rest."""
        wanted = Counter({line: line.item.quantity for line in group}) - _boxes([*first, *kept])
        prices = {line: self._prices[line] * self._random.gauss(1, noise) for line in group}
        if base and not first:
            first = [self._topped_up(prices, wanted, base, noise)]
        stacks = list(kept)
        while wanted:
            stacks.append(self._topped_up(prices, wanted, (), noise))
        return first + sorted(stacks, key=self._share_taken, reverse=True)

    def _topped_up(self, prices: dict[Line, float], wanted: Counter[Line], stack: Tier, noise: float) -> Tier:
        """Adds one pallet at a time, since each may be the last of its line. What it takes comes off `wanted`."""
        while not (stack and stack[-1][1].is_cap):
            more = self._best(prices, wanted, stack, self._random.uniform(0, _FINISHING_WORTH) if noise else 0.0)
            if not more:
                break
            line, design = self._random.choice([build for build in more if not build[1].is_cap] or more)
            stack = (*stack, (line, design))
            wanted[line] -= design.count
            if wanted[line] <= 0:
                del wanted[line]
        return stack

    def _best(self, prices: dict[Line, float], wanted: dict[Line, int], under: Tier, finishing: float = 0.0) -> Tier:
        """The most valuable pallets to put on `under`, a cap last. One that ends its line is worth `finishing` more."""
        room = self.shaft.room - sum(map(_height, under))
        builds: list[Build] = []
        for line, quantity in wanted.items():
            for design in self._designs[line]:
                height, cut = _height((line, design)), design.cut_to(quantity)
                builds += [(line, cut)] * min(room // height, 1 if cut.is_cap else quantity // cut.count)
                if design.count >= quantity and not cut.is_cap:
                    break
        most = self.shaft.most_pallets
        # A pallet is counted as no lower than its share of the room, so that no more than the most fit.
        least = 1 if most is None else room // self._step // (most - len(under) + 1) + 1
        heights = [max(least, -(-_height(build) // self._step)) for build in builds]
        worths = [prices[line] * each.count + finishing * (each.count == wanted[line]) for line, each in builds]
        costs = [_PALLET_COST * (1 + design.is_cap + design.height / self.shaft.room) for _, design in builds]
        values = [max(worth - cost, 1e-9) for worth, cost in zip(worths, costs, strict=True)]
        taken = best_stack(heights, values, [design.is_cap for _, design in builds], room // self._step)
        chosen = sorted((builds[row] for row in taken), key=lambda build: (build[1].is_cap, -build[1].height))
        # Heights are rounded up to steps, which may shut out a pallet that just fits.
        return tuple(chosen) or (() if under else tuple(builds[:1]))


def _designs_for(shaft: Shaft, line: Line) -> list[Design]:
    """Boxes that a full stack of their own kind would crush are planned for the top, like caps."""
    designs = [each for each in line.designs if _height((line, each)) <= shaft.headroom]
    layers = shaft.room // min(pose[2] for pose in line.brief.poses)
    if line.brief.most_layers > layers:
        return designs
    return [replace(design, least=design.count + 1) for design in designs]


def _groups(job: Job, lines: Sequence[Line]) -> list[list[Line]]:
    """The lines that may share stacks freely, the last stop first."""
    groups: dict[tuple[int, str, str], list[Line]] = defaultdict(list)
    for line in lines:
        customer = job.customer(line.item.customer)
        groups[-customer.stop, customer.id, line.deck.id].append(line)
    return [
        group[start : start + _LINES_AT_ONCE]
        for _, group in sorted(groups.items(), key=lambda entry: entry[0])
        for start in range(0, len(group), _LINES_AT_ONCE)
    ]


def _height(build: Build) -> int:
    return build[0].deck.height + build[1].height


def _air(stacks: Sequence[Tier]) -> float:
    """The empty shares of the pallets, added up."""
    return sum(
        1 - design.count * math.prod(line.brief.poses[0]) / (line.deck.length * line.deck.width * design.height)
        for stack in stacks
        for line, design in stack
    )


def _boxes(stacks: Sequence[Tier]) -> Counter[Line]:
    boxes: Counter[Line] = Counter()
    for line, design in (build for stack in stacks for build in stack):
        boxes[line] += design.count
    return boxes


def _without_surplus(stacks: Sequence[Tier]) -> list[Tier]:
    by_line: dict[Line, list[Design]] = defaultdict(list)
    for line, design in (build for stack in stacks for build in stack):
        by_line[line].append(design)
    exact = {line: iter(without_surplus(designs, line.item.quantity)) for line, designs in by_line.items()}
    cut = ([(line, next(exact[line])) for line, _ in stack] for stack in stacks)
    return [kept for stack in cut if (kept := tuple(build for build in stack if build[1].count))]
