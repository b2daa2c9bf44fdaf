"""Goods that stand one high, the vehicles that might take them, and what a floor search is worth."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.floor.kinds import Kind, Stock, counted, sorted_into_kinds
from loadplanner.packing.floor.piles import Pile, singles
from loadplanner.packing.floor.proof import shapes_of
from loadplanner.packing.floor.search import FloorSearch

_MOST_LANE_PRICES = 3


class StackProblem:
    """With lane prices, a vehicle is listed at a few of them, and at each admits the customers who pay no more."""

    def __init__(self, job: Job, cargo: Sequence[Cargo]) -> None:
        self.job = job
        customers = list(dict.fromkeys(line.customer for line in cargo))
        real = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        self.vehicles = [offer for vehicle in real for offer in _at_lane_prices(job, vehicle, customers)]
        self.prices = [vehicle.cost for vehicle in self.vehicles]
        self.lanes = len(self.vehicles) > len(real)
        self.stock: dict[Kind, list[Pile]] = defaultdict(list)
        for kind, piles in sorted_into_kinds(singles(cargo), self.vehicles, job.rules, self.lanes).items():
            self.stock[self._on_its_lane(kind, piles[0].layers[0].customer)] += piles
        self.goods = {kind: count for kind, count in counted(self.stock).items() if kind.shape.footprints}
        self.shapes = shapes_of(self.goods)
        tallest = max((pose[2] for line in cargo for pose in line.poses), default=0)
        self.floors = Floors(self.vehicles, job.rules, tallest)

    def has(self, fleet: Sequence[int]) -> bool:
        """Whether so many vehicles are available."""
        used = Counter(self.vehicles[deck].id for deck in fleet)
        return all(each.available is None or used[each.id] <= each.available for each in self.vehicles)

    def price(self, search: FloorSearch, floor: int) -> Fraction:
        deck = search.fleet[floor]
        if not self.lanes:
            return self.prices[deck]
        aboard = {self.stock[search.kinds[kind]][0].layers[0].customer for kind in set(search.kinds_on(floor))}
        return vehicle_price(self.job, self.job.vehicle_by_id[self.vehicles[deck].id], aboard)

    def cost(self, search: FloorSearch) -> Fraction:
        return sum((self.price(search, floor) for floor, count in enumerate(search.counts) if count), ZERO)

    def plan(self, search: FloorSearch | None) -> Plan:
        stock = Stock(self.stock, self.job.rules)
        floors = [(self.vehicles[deck], search.layout(row)) for row, deck in enumerate(search.fleet)] if search else []
        loads = [stock.load(vehicle, layout) for vehicle, layout in floors if layout]
        left = []
        for kind, piles in stock.left.items():
            reason = tr("no available vehicle can take it") if kind.shape.footprints else tr("it fits no vehicle")
            left += [line.lot(count, reason) for line, count in Counter(each.layers[0] for each in piles).items()]
        return Plan(loads=tuple(sorted(filter(None, loads), key=lambda load: -load.volume)), left=tuple(left))

    def _on_its_lane(self, kind: Kind, customer: str | None) -> Kind:
        if not self.lanes:
            return kind
        lanes = (vehicle_price(self.job, self.job.vehicle_by_id[each.id], [customer]) for each in self.vehicles)
        paid = sum(1 << bit for bit, lane in enumerate(lanes) if lane <= self.prices[bit])
        footprints = tuple(pose._replace(vehicles=pose.vehicles & paid) for pose in kind.shape.footprints)
        return kind._replace(shape=kind.shape._replace(footprints=footprints))


def _at_lane_prices(job: Job, vehicle: Vehicle, customers: Sequence[str | None]) -> list[Vehicle]:
    prices = sorted({vehicle_price(job, vehicle, [name]) for name in customers}, reverse=True)
    return [replace(vehicle, cost=price) for price in prices[:: math.ceil(len(prices) / _MOST_LANE_PRICES) or 1]]
