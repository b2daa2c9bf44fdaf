"""The tree search LPIT of Moura and Bortfeldt (2017, section 5), for one type of truck."""

from collections.abc import Iterator, Sequence

from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.best_fit import admits, arranged, in_stacking_order, joined, places_for
from loadplanner.packing.stacks.bounds import kinds_in, least_highest_stack, least_stacks
from loadplanner.packing.stacks.problem import Stack, StackProblem, Truck

# The paper's maxSucc.
_MOST_VARIANTS = 5

# The stacks of each truck so far.
_Partial = tuple[tuple[Stack, ...], ...]


def tree_search(problem: StackProblem, first: list[Truck], budget: Budget) -> Iterator[tuple[list[Truck], int]]:
    """Depth first, one pallet a level. Yields ever better trucks, with the static bound on their number."""
    bay, kinds = problem.bays[0], kinds_in(problem)
    least = -(-least_stacks(kinds, bay.room) // bay.places) if kinds else 1
    order = in_stacking_order(problem, range(len(problem.pallets)))
    best = len(first), problem.highest(first)
    yield first, least
    path: list[Iterator[_Partial]] = [iter([()])]
    while path and best > (least, least_highest_stack(problem.heights, least * bay.places)) and not budget.over:
        partial, free = next(path[-1], None), order[len(path) - 1 :]
        if partial is None:
            path.pop()
        elif _dynamic_bounds(problem, partial, free) >= best:
            continue
        elif free:
            path.append(_variants(problem, partial, free[0]))
        elif len(trucks := [truck for stacks in partial if (truck := arranged(problem, bay, stacks))]) == len(partial):
            best = len(trucks), problem.highest(trucks)
            yield trucks, least


def _variants(problem: StackProblem, partial: _Partial, pallet: int) -> Iterator[_Partial]:
    """Onto the stacks that it fills best, or on a new place."""
    bay = problem.bays[0]
    options = [
        (spare, truck, place)
        for truck, stacks in enumerate(partial)
        if admits(problem, bay, [each for stack in stacks for each in stack], pallet)
        for spare, place in places_for(problem, bay, stacks, pallet)
    ]
    opens_a_stack = any(place == len(partial[truck]) for _, truck, place in options)
    if not opens_a_stack and problem.spare_bays([bay] * len(partial)):
        options.append((bay.room, len(partial), 0))
    for _, truck, place in sorted(options)[:_MOST_VARIANTS]:
        stacks = partial[truck] if truck < len(partial) else ()
        yield (*partial[:truck], joined(stacks, place, pallet), *partial[truck + 1 :])


def _dynamic_bounds(problem: StackProblem, partial: _Partial, free: Sequence[int]) -> tuple[int, int]:
    """Propositions 3 and 4: the least trucks, and with that many the least highest stack, of any completion."""
    bay = problem.bays[0]
    heights = [problem.height(bay, stack) for stacks in partial for stack in stacks]
    to_come = [problem.heights[pallet] for pallet in free]
    lowest = min(to_come, default=bay.room)
    excess = max(0, sum(to_come) - sum(bay.room - height for height in heights if height + lowest <= bay.room))
    trucks = max(len(partial), -(-(len(heights) - (-excess // bay.room)) // bay.places))
    new_places = trucks * bay.places - len(heights)
    return trucks, max(*heights, *to_come, -(-excess // new_places) if new_places else 0, 0)
