"""At no higher cost: customers and lines in as few vehicles as may be, and the free room together in the last."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.packing.threads import in_threads
from loadplanner.planning.vehicles.dealing import Dealing
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern, cost_of
from loadplanner.planning.vehicles.regroup import owners_in, regrouped

# A load of more pieces takes seconds to build and to check again, which looks alone are not worth.
MOST_TIDIED = 50_000
_SECONDS = 1.0
_PATIENCE = 40
_ROOMY = 0.93
_MOST_REGROUPED = 8
_MOST_RECEIVERS = 12
_TRIES_IN_THE_TIME = 12


def polished(packer: VehiclePacker, fleet: Fleet, budget: Budget) -> Fleet:
    problem, seconds = packer.problem, _SECONDS * (1 + len(fleet) / 4)
    if len(fleet) > 1 and all(pattern.counts.sum() <= MOST_TIDIED for pattern in fleet):
        for owners, share in ((problem.customer_of, 0.6), (problem.line_of, 0.85)):
            turn = budget.part(share, 4 * seconds)
            fleet = dealt_whole(packer, fleet, owners, turn.part(0.8))
            fleet = kept_together(packer, fleet, owners, replace(turn.part(at_most=2 * seconds), threads=1))
        fleet = with_room_in_the_last(packer, fleet, replace(budget.part(at_most=seconds / 2), threads=1))
    return fleet


def dealt_whole(packer: VehiclePacker, fleet: Fleet, owners: Array, budget: Budget) -> Fleet:
    """For a fleet that has room to spare, and many owners split. Each thread deals in its own way."""
    problem = packer.problem
    tight = sum(map(problem.fill, fleet)) > _ROOMY * len(fleet)
    if tight or len(fleet) > _MOST_REGROUPED or len(_splits(owners, fleet)) < len(fleet) or budget.over:
        return fleet

    def deal(thread: int, own: Budget) -> Iterator[Fleet]:
        dealer = VehiclePacker(problem, (own.seed, thread), packer.holds, [])
        yield Dealing(dealer, fleet, owners).dealt(own) or fleet

    return min(fleet, *in_threads(deal, budget), key=lambda each: _scatter(problem, each))


def kept_together(packer: VehiclePacker, fleet: Fleet, owners: Array, budget: Budget) -> Fleet:
    """Deals out anew the goods of the vehicles that share an owner, a customer or a line, at times with some others."""
    problem, rng, loads = packer.problem, packer.rng, list(fleet)
    idle, each = 0, budget.seconds_left / _TRIES_IN_THE_TIME / min(len(fleet), 4)
    while idle < _PATIENCE and not budget.over and (splits := _splits(owners, loads)):
        rows = list(splits[rng.integers(len(splits))])
        more = rng.choice((0, 1, 2, _MOST_REGROUPED)) if idle or len(loads) > _MOST_REGROUPED else _MOST_REGROUPED
        rows = list(dict.fromkeys([*rows, *rng.permutation(len(loads))[:more].tolist()]))[:_MOST_REGROUPED]
        old = [loads[row] for row in rng.permutation(rows)]
        new = regrouped(packer, old, owners, budget.part(at_most=each * len(old)))
        idle += 1
        # An equal division may open the way for a better one.
        if new and _scatter(problem, new) <= _scatter(problem, old):
            idle *= _scatter(problem, new) == _scatter(problem, old)
            loads = [pattern for row, pattern in enumerate(loads) if row not in rows] + list(new)
    return loads


def with_room_in_the_last(packer: VehiclePacker, fleet: Fleet, budget: Budget) -> Fleet:
    """The roomier vehicles each take what they can from the emptiest."""
    problem = packer.problem
    last, *others = sorted(fleet, key=problem.fill)
    emptiest: list[Pattern] = [last]
    for row, pattern in enumerate(others[:_MOST_RECEIVERS]):
        if emptiest and problem.fill(pattern) < 0.999 and not budget.over:
            share = budget.part(1 / (min(len(others), _MOST_RECEIVERS) - row))
            for new in _divisions(packer, pattern, emptiest[0], share):
                if _blemish(problem, new) < _blemish(problem, [pattern, *emptiest]):
                    others[row], *emptiest = new
    return others + emptiest


def _splits(owners: Array, loads: Fleet) -> list[list[int]]:
    """For each owner who is split and shares, its vehicles, the shared ones first."""
    aboard = defaultdict(list)
    for row, pattern in enumerate(loads):
        present = owners_in(owners, pattern)
        for owner in present:
            aboard[owner].append((len(present) == 1, row))
    return [[row for _, row in sorted(rows)[:4]] for rows in aboard.values() if len(rows) > 1 and not min(rows)[0]]


def _divisions(packer: VehiclePacker, one: Pattern, two: Pattern, budget: Budget) -> Iterator[list[Pattern]]:
    problem, stock = packer.problem, packer.problem.shipped([one, two])
    if first := packer.pack(one.vehicle, stock, problem.burden, budget.part(0.6), one):
        stock[first.kinds] -= first.counts
        second = packer.pack(two.vehicle, stock, problem.burden, budget, two)
        if (second.counts.sum() if second else 0) == stock.sum():
            yield [first, second] if second else [first]


def _scatter(problem: FleetProblem, fleet: Fleet) -> tuple[Fraction, int, int]:
    """Lower is better: the cost, then how many vehicles the customers ride in, and then the lines."""
    customers, lines = (sum(len(owners_in(each, p)) for p in fleet) for each in (problem.customer_of, problem.line_of))
    return cost_of(fleet), customers, lines


def _blemish(problem: FleetProblem, pair: Fleet) -> tuple[object, ...]:
    return *_scatter(problem, pair), round(min(map(problem.fill, pair)) if len(pair) > 1 else 0.0, 6)
