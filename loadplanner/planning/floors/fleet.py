"""The cheapest fleet for goods that stand one high.

A greedy fleet comes first. Then cheaper fleets, one or two vehicles different, take turns at holding all the goods.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations_with_replacement

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import ZERO
from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from loadplanner.packing.floor.columns import singles, stand_one_high
from loadplanner.packing.floor.fitting import Fleet, Floors
from loadplanner.packing.floor.kinds import Stock, counted, sorted_into_kinds
from loadplanner.packing.floor.proof import shapes_of
from loadplanner.packing.floor.search import MOST_ON_A_FLOOR, FloorSearch
from loadplanner.planning.floors.fleets import floor_demand

_MOST_PIECES = 20_000
_MOST_LINES = 3000
_GREEDY_STEPS = 6
_STEPS = 400
_RIVALS = 6
_PROOF_NODES = 200_000
_MOST_PROOFS = 12
_MOST_IDLE_ROUNDS = 3000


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
    fleets = _Fleets(job, cargo)
    if not fleets.goods:
        yield fleets.plan(None)
        return
    best = fleets.greedy(budget)
    plan = fleets.plan(best)
    yield plan
    least = ZERO if budget.over else fleet_bound(job, cargo, budget.part(0.1))
    while not budget.over:
        bound = None if best.pool.any() else max(least, fleets.bound(fleets.cost(best), budget))
        yield (plan := replace(plan, bound=bound))
        if bound is not None and bound >= fleets.cost(best):
            return
        for better in fleets.improvements(best, budget):
            if _pieces_left(found := fleets.plan(better)) <= _pieces_left(plan) or best.pool.any():
                best, plan = better, replace(found, bound=bound)
                yield plan
                break
        else:
            return


def _pieces_left(plan: Plan) -> int:
    return sum(lot.quantity for lot in plan.left)


class _Fleets:
    def __init__(self, job: Job, cargo: Sequence[Cargo]) -> None:
        self.job = job
        self.vehicles = vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        self.customers = list(dict.fromkeys(line.customer for line in cargo))
        self.lanes = any(job.customer(name).vehicle_costs for name in self.customers)
        kinds = sorted_into_kinds(singles(cargo), vehicles, job.rules, self.lanes)
        self.stock = kinds
        self.goods = {kind: count for kind, count in counted(kinds).items() if kind.shape.footprints}
        self.floors = Floors(vehicles, job.rules, max((pose[2] for line in cargo for pose in line.poses), default=0))
        self.prices = [min(vehicle_price(job, each, [name]) for name in self.customers) for each in vehicles]
        self.shapes = shapes_of(self.goods)
        self._refuted: dict[Fleet, bool] = {}

    def greedy(self, budget: Budget) -> FloorSearch:
        """Adds the vehicle that takes the most for its price, until all is loaded or none takes any more."""
        search = FloorSearch(self.floors.decks, self.goods, self.job.rules.max_customers, budget.seed)
        while search.pool.any():
            trials = []
            for deck, vehicle in enumerate(self.vehicles):
                if vehicle.available is None or (search.fleet == deck).sum() < vehicle.available:
                    trial = search.fork()
                    trial.add(deck)
                    trial.fill_last(1 if budget.over else _GREEDY_STEPS)
                    if not trial.counts[-1]:
                        trial.fill_last(_STEPS)
                    trials += [trial] if trial.counts[-1] else []
            if not trials:
                break
            search = min(trials, key=lambda trial: (self._price(trial, -1) / trial.worth_on(-1), -trial.worth_on(-1)))
        return search

    def improvements(self, best: FloorSearch, budget: Budget) -> Iterator[FloorSearch]:
        """States that load more than `best`, or as much for less."""
        cost, waiting = self.cost(best), best.pool @ best.areas
        fleets = [tuple(sorted(best.fleet.tolist()))] if waiting else self._cheaper_fleets(best, cost)
        rivals = [_refitted(best, fleet) for fleet in fleets if fleet]
        for turn in range(_MOST_IDLE_ROUNDS if rivals else 0):
            # The fleets nearest in price are the likeliest, and get most of the turns.
            for row in range(len(rivals) if turn % _RIVALS == 0 else min(len(rivals), _RIVALS // 2)):
                rival = rivals[row]
                rival.empty_pool(_STEPS)
                if (rival.pool @ rival.areas, self.cost(rival) if not rival.pool.any() else cost) < (waiting, cost):
                    yield rival.fork()
                if budget.over:
                    return
                if not rival.pool.any():
                    rivals[row] = _refitted(best, fleets[row])

    def bound(self, cost: Fraction, budget: Budget) -> Fraction:
        self.floors.gauges(range(len(self.vehicles))).study(self.shapes)
        demand = floor_demand(self.floors, self.shapes, self.prices)
        fleets = demand.fleets(cost)
        if fleets is None:
            return min(cost, demand.least_price())
        for row, fleet in enumerate(fleets):
            if fleet not in self._refuted and row < _MOST_PROOFS and not budget.over:
                self._refuted[fleet] = self.floors.refutes(self.shapes, fleet, _PROOF_NODES)
            if not self._refuted.get(fleet):
                return demand.price(fleet)
        return cost

    def cost(self, search: FloorSearch) -> Fraction:
        return sum((self._price(search, floor) for floor, count in enumerate(search.counts) if count), ZERO)

    def plan(self, search: FloorSearch | None) -> Plan:
        stock = Stock(self.stock, self.job.rules)
        floors = [(self.vehicles[deck], search.layout(row)) for row, deck in enumerate(search.fleet)] if search else []
        loads = [stock.load(vehicle, layout) for vehicle, layout in floors if layout]
        left = []
        for kind, columns in stock.left.items():
            reason = tr("no available vehicle can take it") if kind.shape.footprints else tr("it fits no vehicle")
            left += [line.lot(count, reason) for line, count in Counter(each.layers[0] for each in columns).items()]
        return Plan(loads=tuple(sorted(filter(None, loads), key=lambda load: -load.volume)), left=tuple(left))

    def _price(self, search: FloorSearch, floor: int) -> Fraction:
        deck = search.fleet[floor]
        if not self.lanes:
            return self.prices[deck]
        aboard = {self.stock[search.kinds[kind]][0].layers[0].customer for kind in set(search.kinds_on(floor))}
        return vehicle_price(self.job, self.vehicles[deck], aboard)

    def _cheaper_fleets(self, best: FloorSearch, cost: Fraction) -> list[Fleet]:
        demand = floor_demand(self.floors, self.shapes, self.prices)
        now = Counter(best.fleet[best.counts > 0].tolist())
        changes = [
            Counter(pair) for size in range(3) for pair in combinations_with_replacement(range(len(self.prices)), size)
        ]
        fleets = {tuple(sorted((now - out + new).elements())) for out in changes if out <= now for new in changes}
        possible = (fleet for fleet in fleets if demand.price(fleet) < cost and not self._refuted.get(fleet))
        return sorted(filter(demand.is_met_by, possible), key=lambda fleet: (-demand.price(fleet), fleet))[
            : 4 * _RIVALS
        ]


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
