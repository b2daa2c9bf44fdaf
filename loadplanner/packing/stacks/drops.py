"""Fewer drops: each customer's pallets in as few of the same trucks as may be."""

from collections import Counter
from collections.abc import Iterator, Sequence

from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.problem import StackProblem, Truck
from loadplanner.packing.stacks.restacking import Restacker, Riders

_EFFORTS = (0.5, 2, 6)


def with_fewer_drops(restacker: Restacker, trucks: list[Truck], budget: Budget) -> list[Truck]:
    """At no higher cost."""
    problem, pallets = restacker.problem, [pallet for truck in trucks for pallet in truck.pallets]
    for effort in _EFFORTS:
        attempts = _attempts(restacker, trucks)
        while not budget.over and (attempt := next(attempts, None)):
            found = restacker.settle(attempt[0], pallets, budget, effort, riders=attempt[1])
            if found and _rank(problem, found) < _rank(problem, trucks):
                trucks, attempts = found, _attempts(restacker, found)
    return trucks


def riders_of(problem: StackProblem, trucks: Sequence[Truck]) -> list[Riders]:
    return [frozenset(problem.customers(truck.pallets)) for truck in trucks]


def _rank(problem: StackProblem, trucks: Sequence[Truck]) -> tuple[object, ...]:
    """The cost, the drops, and then those of a single pallet."""
    drops = _drops(problem, trucks)
    return sum(map(problem.cost, trucks)), len(drops), sum(count == 1 for count in drops.values())


def _drops(problem: StackProblem, trucks: Sequence[Truck]) -> Counter[tuple[int, str | None]]:
    return Counter((row, problem.pallets[each].customer) for row, truck in enumerate(trucks) for each in truck.pallets)


def _attempts(restacker: Restacker, trucks: list[Truck]) -> Iterator[tuple[list[Truck], list[Riders]]]:
    """Starts, and who may ride where: all dealt anew in the order of the stops, or one small drop struck out."""
    problem, drops = restacker.problem, _drops(restacker.problem, trucks)
    visits, riders = Counter(customer for _, customer in drops), riders_of(problem, trucks)
    shared = [(row, name) for row, name in drops if visits[name] > 1 and len(riders[row]) > 1]
    if not shared:
        return
    bays = restacker.random.sample([truck.bay for truck in trucks], len(trucks))
    fresh = restacker.spread(bays, [pallet for truck in trucks for pallet in truck.pallets])
    if len(_drops(problem, fresh)) < len(drops):
        yield fresh, riders_of(problem, fresh)
    for row, name in sorted(shared, key=drops.__getitem__):
        bay, stacks = trucks[row]
        without = Truck.of(bay, ([n for n in stack if problem.pallets[n].customer != name] for stack in stacks))
        start = [*trucks[:row], without, *trucks[row + 1 :]]
        yield start, riders_of(problem, start)
        # Room for those pallets may need another customer's to come the other way.
        guests = frozenset().union(*(each for each in riders if name in each)) - {name}
        if guests - riders[row]:
            yield start, [*riders[:row], riders[row] - {name} | guests, *riders[row + 1 :]]
