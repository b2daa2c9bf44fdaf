"""The integer model of Moura and Bortfeldt (2017, section 5.3), for one type of truck.

The paper writes the order of unloading for each pair of pallets. Here a stack has a highest and a lowest rank, which
says the same in far fewer rows. The model knows heights, caps, order and payload; an answer that breaks any other
rule is dropped.
"""

from collections.abc import Iterator
from itertools import pairwise, product

import mip

from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, new_model, optimise
from loadplanner.packing.stacks.bounds import kinds_in, least_stacks
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.packing.stacks.restacking import in_trucks

_MOST_CHOICES = 40_000


def solve_model(problem: StackProblem, first: list[Truck], budget: Budget) -> Iterator[tuple[list[Truck], int]]:
    """The fewest stacks, in no more trucks than `first` has. Yields trucks with the static bound on their number."""
    bay, kinds = problem.bays[0], kinds_in(problem)
    least = -(-least_stacks(kinds, bay.room) // bay.places) if kinds else 1
    yield first, least
    places = len(first) * bay.places
    if budget.over or places * len(problem.pallets) > _MOST_CHOICES:
        return
    model, on = _model(problem, places)
    if optimise(model, budget) in SOLVED:
        stacks = [[pallet for pallet, chosen in enumerate(place) if chosen.x > 0.5] for place in on]
        trucks = [truck for truck in in_trucks([bay] * len(first), stacks) if truck.pallets]
        if not problem.left_by(trucks) and all(map(problem.is_sound, trucks)):
            yield trucks, least


def _model(problem: StackProblem, places: int) -> tuple[mip.Model, list[list[mip.Var]]]:
    model, bay, pallets, top = new_model(), problem.bays[0], range(len(problem.pallets)), max(problem.rank)
    caps = [pallet for pallet in pallets if not problem.pallets[pallet].stackable]
    on = [[model.add_var(var_type=mip.BINARY) for _ in pallets] for _ in range(places)]
    used = [model.add_var(obj=1, var_type=mip.BINARY) for _ in range(places)]
    highest, lowest = ([model.add_var(ub=top) for _ in range(places)] for _ in range(2))
    for pallet in pallets:
        model += mip.xsum(place[pallet] for place in on) == 1  # (2)
    for earlier, later in pairwise(used):
        model += earlier >= later  # (3) and (4)
    for place, holds in enumerate(on):
        model += mip.xsum(problem.heights[each] / bay.room * holds[each] for each in pallets) <= used[place]  # (5)
        if caps:
            model += mip.xsum(holds[cap] for cap in caps) <= used[place]  # (6)
            model += mip.xsum(problem.rank[cap] * holds[cap] for cap in caps) <= lowest[place]  # (7)
        for pallet in pallets if top else ():
            model += highest[place] >= problem.rank[pallet] * holds[pallet]
            model += lowest[place] <= top - (top - problem.rank[pallet]) * holds[pallet]
    for first in range(0, places, bay.places):
        rows = [range(start, start + bay.strips) for start in range(first, first + bay.places, bay.strips)]
        for deep, near in (pair for one, other in pairwise(rows) for pair in product(one, other)):
            model += lowest[deep] >= highest[near]  # (8)
        if bay.payload:
            aboard = product(on[first : first + bay.places], pallets)
            model += mip.xsum(problem.pallets[each].weight / bay.payload * holds[each] for holds, each in aboard) <= 1
    return model, on
