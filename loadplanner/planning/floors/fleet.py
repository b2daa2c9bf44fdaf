"""The cheapest fleet for goods that stand one high.

A greedy fleet comes first. Then cheaper fleets, take turns at holding all the goods.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations_with_replacement

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import ZERO
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from loadplanner.packing.floor.fitting import Fleet
from loadplanner.packing.floor.piles import stand_one_high
from loadplanner.packing.floor.search import MOST_ON_A_FLOOR, FloorSearch
from loadplanner.planning.floors.fleets import floor_demand
from loadplanner.planning.floors.problem import StackProblem

_MOST_PIECES = 20_000
_MOST_LINES = 3000
_GREEDY_STEPS = 6
_STEPS = 400
_RIVALS = 6
_PROOF_NODES = 200_000
_MOST_PROOFS = 12
_IDLE_ROUNDS_PER_KIND = 40
_FEW_TYPES = 5


def suits(job: Job, cargo: Sequence[Cargo]) -> bool:
    """Whether floor plans are the only plans, and the least cost all that is asked."""
    vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
    lines = [line for line in cargo if line.quantity and line.poses]
    if job.goal != "cost" or not vehicles or not lines or any(vehicle.places for vehicle in vehicles):
        return False
    pieces = sum(line.quantity for line in lines)
    area = sum(line.poses[0][0] * line.poses[0][1] * line.quantity for line in lines)
    crowd = min(pieces, pieces * max(vehicle.length * vehicle.width for vehicle in vehicles) // area)
    scarce = any(vehicle.available for vehicle in vehicles) and len({line.priority for line in lines}) > 1
    return (
        pieces <= _MOST_PIECES
        and len(lines) <= _MOST_LINES
        and crowd <= MOST_ON_A_FLOOR
        and not scarce
        and not any(line.group for line in cargo)
        and stand_one_high(job.rules, vehicles, lines)
    )


def load_floors(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Iterator[Plan]:
    """A `Loader` for the jobs that `suits` accepts."""
    problem = StackProblem(job, cargo)
    if not problem.goods:
        yield problem.plan(None)
        return
    best = _greedy(problem, budget)
    plan = problem.plan(best)
    yield plan
    least = ZERO if budget.over else fleet_bound(job, cargo, budget.part(0.1))
    while not budget.over:
        fleets = [tuple(sorted(best.fleet.tolist()))]
        if not best.pool.any():
            fleets, proven = _cheaper_fleets(problem, best, budget)
            least = max(least, proven)
            yield (plan := replace(plan, bound=least))
            if least >= problem.cost(best):
                return
        for better in _improvements(problem, best, fleets, budget):
            if _pieces_left(found := problem.plan(better)) <= _pieces_left(plan) or best.pool.any():
                best, plan = better, replace(found, bound=plan.bound)
                yield plan
                break
        else:
            return


def _pieces_left(plan: Plan) -> int:
    return sum(lot.quantity for lot in plan.left)


def _greedy(problem: StackProblem, budget: Budget) -> FloorSearch:
    """Adds the vehicle that takes the most for its price, until all is loaded or none takes any more."""
    search = FloorSearch(problem.floors.decks, problem.goods, problem.job.rules.max_customers, budget.seed)
    while search.pool.any():
        trials, waiting = [], search.pool > 0
        for deck in range(len(problem.vehicles)):
            if problem.has([*search.fleet, deck]) and waiting[search.kinds_admitted(deck)].any():
                trial = search.fork()
                trial.add(deck)
                trial.fill_last(1 if budget.over else _GREEDY_STEPS)
                if not trial.counts[-1]:
                    trial.fill_last(_STEPS)
                trials += [trial] if trial.counts[-1] else []
        if not trials:
            break
        search = min(trials, key=lambda trial: (problem.price(trial, -1) / trial.worth_on(-1), -trial.worth_on(-1)))
    return search


def _cheaper_fleets(problem: StackProblem, best: FloorSearch, budget: Budget) -> tuple[list[Fleet], Fraction]:
    """Those worth a try, nearest in price first, and a bound."""
    problem.floors.scales(range(len(problem.vehicles))).study(problem.shapes)
    demand, cost = floor_demand(problem.floors, problem.shapes, problem.prices), problem.cost(best)
    listed = demand.fleets(cost)
    if listed is None:
        fleets = [each for each in _neighbours(best, len(problem.prices)) if demand.price(each) < cost]
        fleets, bound = list(filter(demand.is_met_by, fleets)), min(cost, demand.least_price())
    else:
        tested = listed[:_MOST_PROOFS] + listed[_MOST_PROOFS:][-_MOST_PROOFS:]
        refuted = {
            each for each in tested if not budget.over and problem.floors.refutes(problem.shapes, each, _PROOF_NODES)
        }
        fleets = [each for each in listed if each not in refuted]
        bound = demand.price(fleets[0]) if fleets else cost
    nearest = sorted(filter(problem.has, fleets), key=lambda fleet: (-demand.price(fleet), fleet))
    # Lane prices were rounded up to a few.
    return nearest[: 4 * _RIVALS], ZERO if problem.lanes else bound


def _neighbours(best: FloorSearch, types: int) -> set[Fleet]:
    now = Counter(best.fleet[best.counts > 0].tolist())
    sizes = range(4 if types <= _FEW_TYPES else 3)
    changes = [Counter(each) for size in sizes for each in combinations_with_replacement(range(types), size)]
    return {tuple(sorted((now - out + new).elements())) for out in changes if out <= now for new in changes}


def _improvements(
    problem: StackProblem, best: FloorSearch, fleets: list[Fleet], budget: Budget
) -> Iterator[FloorSearch]:
    """States that load more than `best`, or all for less."""
    waiting = best.pool @ best.areas
    rivals = [_refitted(best, fleet) for fleet in fleets if fleet]
    for turn in range(_IDLE_ROUNDS_PER_KIND * len(best.kinds) if rivals else 0):
        # The fleets nearest in price are the likeliest, and get most of the turns.
        for row, rival in enumerate(rivals if turn % _RIVALS == 0 else rivals[: _RIVALS // 2]):
            if rival.empty_pool(_STEPS) or rival.pool @ rival.areas < waiting:
                yield rival
                rivals[row] = _refitted(best, fleets[row])
            if budget.over:
                return


def _refitted(best: FloorSearch, fleet: Fleet) -> FloorSearch:
    """`best` with another fleet: its emptiest surplus floors go back to the pool."""
    search, wanted = best.fork(), Counter(fleet)
    surplus = []
    for floor in sorted(range(len(best.fleet)), key=best.worth_on, reverse=True):
        deck = int(best.fleet[floor])
        wanted[deck] -= 1
        surplus += [floor] if wanted[deck] < 0 else []
    for floor in sorted(surplus, reverse=True):
        search.remove(floor)
    for deck in wanted.elements():
        search.add(deck)
        search.fill_last(_GREEDY_STEPS)
    return search
