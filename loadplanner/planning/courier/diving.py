"""From the fractional cover to whole cartons."""

import random
from collections import Counter
from itertools import islice

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.parcels import Contents, Packing, contents_of
from loadplanner.planning.courier.generation import Master

_ROUNDS_PER_STEP = 6
_SHARE_PER_STEP = 0.12
_NEARLY = 1e-6


def dive(master: Master, chance: random.Random, budget: Budget) -> Packing:
    """Fixes the cartons that the cover most nearly takes, and prices the rest anew. The result needs mending."""
    packing: Packing = Counter()
    amounts: dict[Contents, float] = {}
    while master.demands.any():
        for _ in islice(master.settle(budget), _ROUNDS_PER_STEP):
            pass
        amounts = master.amounts or amounts
        hurried = budget.over
        steps = len(amounts) if hurried else max(1, int(_SHARE_PER_STEP * sum(amounts.values())))
        if not _fix(master, packing, amounts, steps, chance) or hurried:
            break
    master.restore()
    return packing


def _fix(master: Master, packing: Packing, amounts: dict[Contents, float], steps: int, chance: random.Random) -> bool:
    """Takes all whole cartons, and rounds up others until there are `steps` of them."""
    taken = 0
    for wanted in sorted(amounts, key=lambda each: -min(amounts[each], 1.0) * chance.uniform(0.85, 1)):
        whole = int(amounts[wanted] + _NEARLY)
        if not whole and taken >= steps:
            continue
        contents = contents_of({row: min(count, int(master.demands[row])) for row, count in wanted})
        if contents and (contents == wanted or whole or not taken):
            times = min(max(whole, 1), *(int(master.demands[row]) // count for row, count in contents))
            master.take(contents, times)
            packing[contents] += times
            taken += times
    return taken > 0
