"""Prices on pallets, which can prove that some places cannot take them all."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from loadplanner.packing.stacks.knapsack import best_stack, height_step

_STACKS_PER_ROUND = 4


class Kind(NamedTuple):
    """Pallets that a bound cannot tell apart."""

    stop: int
    height: int
    is_cap: bool


class Berth(NamedTuple):
    """A place for one stack, open to the stops from `first` to `last`."""

    room: int
    first: int
    last: int


class Patterns:
    """Any prices make a proof if the pallets are worth more than the best stack on every place together."""

    def __init__(self, pallets: Mapping[Kind, int], room: int) -> None:
        self.kinds, self.demands = list(pallets), list(pallets.values())
        self._step = height_step((kind.height for kind in self.kinds), room)

    def refute(
        self, prices: Sequence[float], berths: Mapping[Berth, int]
    ) -> tuple[bool, list[tuple[Berth, Counter[int]]]]:
        """Whether these prices prove the berths too few, and the best stacks at these prices."""
        stacks = [(berth, stack) for berth in berths for stack in self._best_stacks(prices, berth)]
        best = dict.fromkeys(berths, 0.0)
        for berth, stack in stacks:
            best[berth] = max(best[berth], sum(prices[row] * count for row, count in stack.items()))
        offered = sum(count * best[berth] for berth, count in berths.items())
        wanted = sum(price * demand for price, demand in zip(prices, self.demands, strict=True))
        return wanted > offered * (1 + 1e-9) + 1e-9, stacks

    def others(
        self, prices: Sequence[float], stacks: Sequence[tuple[Berth, Counter[int]]]
    ) -> list[tuple[Berth, Counter[int]]]:
        """Good stacks of other pallets than these, so that the linear program needs fewer rounds."""
        found = []
        for berth, stack in dict(stacks).items():
            rest = list(prices)
            for _ in range(_STACKS_PER_ROUND):
                for row in stack:
                    rest[row] = 0.0
                stack = max(self._best_stacks(rest, berth), key=lambda each: sum(rest[row] for row in each))
                found.append((berth, stack))
        return found

    def _best_stacks(self, prices: Sequence[float], berth: Berth) -> Iterator[Counter[int]]:
        """One for each stop that could be on top, since a cap goes with no pallet of an earlier stop."""
        room = berth.room // self._step
        for top in sorted({kind.stop for kind in self.kinds if berth.first <= kind.stop <= berth.last}):
            rows = [
                row
                for row, (stop, height, is_cap) in enumerate(self.kinds)
                if prices[row] > 0 and (stop == top if is_cap else top <= stop <= berth.last)
                for _ in range(1 if is_cap else min(self.demands[row], berth.room // height))
            ]
            heights = [self.kinds[row].height // self._step for row in rows]
            taken = best_stack(heights, [prices[row] for row in rows], [self.kinds[row].is_cap for row in rows], room)
            yield Counter(rows[each] for each in taken)
