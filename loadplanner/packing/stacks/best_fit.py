"""Fills one truck after another, each pallet on the stack that it fills best. It needs no compiled code."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence

from loadplanner.packing.stacks.bays import Bay
from loadplanner.packing.stacks.problem import Stack, StackProblem, Truck

_MISSES_BEFORE_CLOSING = 100


def first_trucks(problem: StackProblem) -> list[Truck]:
    """When the trucks run out, higher priorities go first."""
    pallets = sorted(range(len(problem.pallets)), key=lambda pallet: -problem.pallets[pallet].priority)
    trucks = best_fit(problem, pallets)
    if not problem.left_by(trucks) or len({line.priority for line in problem.pallets}) == 1:
        return trucks

    def too_many(count: int) -> bool:
        return sum(len(truck.pallets) for truck in best_fit(problem, pallets[:count])) < count

    return best_fit(problem, pallets[: max(1, bisect_left(range(len(pallets) + 1), True, key=too_many) - 1)])


def best_fit(problem: StackProblem, pallets: Sequence[int]) -> list[Truck]:
    waiting, trucks = in_stacking_order(problem, pallets), list[Truck]()
    while waiting and (bays := problem.spare_bays([truck.bay for truck in trucks])):
        options = [truck for bay in bays if (truck := _filled(problem, bay, waiting))]
        if not options:
            waiting = waiting[1:]
            continue
        trucks.append(min(options, key=lambda truck: _price_by_volume(problem, truck)))
        taken = set(trucks[-1].pallets)
        waiting = [pallet for pallet in waiting if pallet not in taken]
    return trucks


def in_stacking_order(problem: StackProblem, pallets: Sequence[int]) -> list[int]:
    """The last stop first; of one customer the caps first, then the tallest."""

    def key(pallet: int) -> tuple[object, ...]:
        line = problem.pallets[pallet]
        together = repr(line.customer) if problem.constraints.max_customers else ""
        return -problem.rank[pallet], together, line.stackable and not line.floor_only, -problem.heights[pallet]

    return sorted(pallets, key=key)


def places_for(problem: StackProblem, bay: Bay, stacks: Sequence[Stack], pallet: int) -> Iterator[tuple[int, int]]:
    """The room left over, and the place, for each stack that the next pallet could join; a new stack is last."""
    room = bay.room - problem.size(bay, pallet)[2]
    if room < 0:
        return
    deeper = (place for place, stack in enumerate(stacks) if problem.rank[stack[0]] > problem.rank[pallet])
    for place in range(max(deeper, default=0) // bay.strips * bay.strips, len(stacks)):
        spare = room - problem.height(bay, stacks[place]) - bay.room + bay.room_at(place)
        if spare >= 0 and problem.stands(bay, sorted((*stacks[place], pallet))):
            yield spare, place
    if len(stacks) < bay.places:
        yield room, len(stacks)


def joined(stacks: Sequence[Stack], place: int, pallet: int) -> tuple[Stack, ...]:
    stack = stacks[place] if place < len(stacks) else ()
    return (*stacks[:place], tuple(sorted((*stack, pallet))), *stacks[place + 1 :])


def admits(problem: StackProblem, bay: Bay, aboard: Sequence[int], pallet: int) -> bool:
    """Whether the payload and the number of customers allow one more."""
    most = problem.constraints.max_customers
    if most is not None and len(problem.customers((*aboard, pallet))) > most:
        return False
    return bay.payload is None or sum(problem.pallets[each].weight for each in (*aboard, pallet)) <= bay.payload


def arranged(problem: StackProblem, bay: Bay, stacks: Sequence[Stack]) -> Truck | None:
    """The stacks as far forward as axles and balance allow, with the heavy ones on alternate sides if need be."""
    free_rows = (bay.places - len(stacks)) // bay.strips
    for order in (stacks, _evened(problem, bay, stacks)):
        for rows in range(free_rows + 1):
            truck = Truck.of(bay, [()] * (rows * bay.strips) + list(order))
            if problem.rides_well(truck) and problem.in_order(truck):
                return truck
    return None


def closed_up(problem: StackProblem, truck: Truck) -> Truck:
    """With no empty place between the stacks, or failing that no empty row, as far as the rules allow.

    Best of all, each stop's higher stacks stand ahead, where they cannot topple forwards over a lower one.
    """
    bay, stacks = truck
    rows = [stacks[start : start + bay.strips] for start in range(0, len(stacks), bay.strips)]

    def by_rank(some: Iterable[Stack]) -> list[Stack]:
        return sorted(filter(None, some), key=lambda stack: (-problem.rank[stack[0]], -problem.rank[stack[-1]]))

    highest_first = sorted(stacks, key=lambda stack: -problem.height(bay, stack))
    orders = by_rank(highest_first), by_rank(stacks), [stack for row in rows if any(row) for stack in row]
    return next(filter(None, (arranged(problem, bay, order) for order in orders)), truck)


def _evened(problem: StackProblem, bay: Bay, stacks: Sequence[Stack]) -> list[Stack]:
    evened: list[Stack] = []
    lean = 0.0
    for start in range(0, len(stacks), bay.strips):
        row = [*stacks[start : start + bay.strips], *[()] * bay.strips][: bay.strips]
        middle = (bay.strips - 1) / 2
        pull = sum((strip - middle) * problem.pallets[each].weight for strip, stack in enumerate(row) for each in stack)
        evened += row[::-1] if pull * lean > 0 else row
        lean += -pull if pull * lean > 0 else pull
    return evened


def _filled(problem: StackProblem, bay: Bay, waiting: Sequence[int]) -> Truck | None:
    stages: list[tuple[Stack, ...]] = [()]
    aboard: list[int] = []
    misses = 0
    for pallet in waiting:
        if problem.sizes[bay][pallet] is None:
            continue
        fit = admits(problem, bay, aboard, pallet) and min(places_for(problem, bay, stages[-1], pallet), default=None)
        if fit:
            stages.append(joined(stages[-1], fit[1], pallet))
            aboard.append(pallet)
        elif (misses := misses + 1) > _MISSES_BEFORE_CLOSING:
            break
    return next((truck for stacks in stages[:0:-1] if (truck := arranged(problem, bay, stacks))), None)


def _price_by_volume(problem: StackProblem, truck: Truck) -> tuple[float, int]:
    volume = sum(problem.pallets[pallet].volume for pallet in truck.pallets)
    return float(problem.cost(truck)) / volume, -volume
