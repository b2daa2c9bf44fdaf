"""A bound for any mix of ways: goods flow freely into whole vehicles, LTL and cartons, and only totals count.

It speaks of the boxes as ordered, so it holds however the pallets are built.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest

import mip

from loadplanner.model.cargo import item_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.prices import vehicle_price
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, new_model, optimise
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.planning.courier.quotes import courier_bound, piece_floors
from loadplanner.planning.modes.measures import Measures, least_ltl
from loadplanner.planning.modes.ways import ways_of

_MOST_LINES = 2000
_MOST_NODES = 500
_MOST_LANES = 4
_MOST_PARTS = 3000
_NO_BOUND = 1e30


def flow_bound(job: Job, budget: Budget) -> float | None:
    """No plan that ships all that has a way open costs less."""
    if len(job.items) > _MOST_LINES:
        return None
    model = _Flows(job).model
    if optimise(model, budget, relax=True) != mip.OptimizationStatus.OPTIMAL:
        return None
    relaxed = float(model.objective_value)
    status = None if budget.over else optimise(model, budget)
    if status == mip.OptimizationStatus.OPTIMAL:
        return float(model.objective_value)
    return max(relaxed, model.objective_bound) if status in SOLVED and model.objective_bound < _NO_BOUND else relaxed


class _Flows:
    def __init__(self, job: Job) -> None:
        self.job, self.model = job, new_model()
        self.model.max_nodes, self.model.preprocess = _MOST_NODES, 0
        self.riding: list[tuple[Item, mip.Var]] = []
        lines: dict[str | None, list[Item]] = defaultdict(list)
        for item in job.items:
            if item.quantity and ways_of(job, item):
                lines[item.customer].append(item)
        for items in lines.values():
            self._add_customer(items)
        if self.riding:
            self._add_vehicles()

    def _add_customer(self, items: Sequence[Item]) -> None:
        job, model = self.job, self.model
        used = {way: model.add_var(var_type=mip.BINARY) for way in ("vehicle", "ltl", "courier")}
        parts: dict[str, list[tuple[Item, mip.Var]]] = {way: [] for way in used}
        for item in items:
            shares = {way: used[way] if job.rules.one_mode else model.add_var() for way in sorted(ways_of(job, item))}
            model += mip.xsum(shares.values()) == 1
            for way, share in shares.items():
                parts[way].append((item, share))
                if share is not used[way]:
                    model += share <= used[way]
        if job.rules.one_mode:
            model += mip.xsum(used.values()) <= 1
        self.riding += parts["vehicle"]
        if parts["ltl"]:
            self._add_ltl(parts["ltl"], used["ltl"])
        if parts["courier"]:
            parcels = [item for item, _ in parts["courier"]]
            floors, price = piece_floors(job, parcels), model.add_var(obj=1, lb=-mip.INF)
            model += price >= mip.xsum(float(floors[item.id] * item.quantity) * part for item, part in parts["courier"])
            if min(floors.values()) >= 0:
                model += price >= float(courier_bound(job, parcels)) * (1 - used["vehicle"] - used["ltl"])

    def _add_ltl(self, parts: Sequence[tuple[Item, mip.Var]], used: mip.Var) -> None:
        model, charge = self.model, self.model.add_var(obj=1)
        minimum, measures = least_ltl(self.job, [item for item, _ in parts])
        model += charge >= minimum * used
        for charges in measures:
            model += charge >= mip.xsum(least * part for least, (_, part) in zip(charges, parts, strict=True))

    def _add_vehicles(self) -> None:
        model = self.model
        measures = Measures(self.job, [item for item, _ in self.riding])
        vehicles = measures.vehicles
        carried: list[list[mip.Var]] = [[] for _ in self.riding]
        for deck, vehicle in enumerate(vehicles):
            hired = []
            for price, rows in self._lanes(vehicle, len(vehicles)):
                hired.append(model.add_var(obj=float(price - vehicle.stop_cost), var_type=mip.INTEGER))
                parts = {row: model.add_var() for row in rows}
                for row, part in parts.items():
                    carried[row].append(part)
                for shares in measures.shares(deck, rows):
                    model += mip.xsum(share * parts[row] for share, row in zip(shares, rows, strict=True)) <= hired[-1]
                self._limit_customers(parts, hired[-1], float(vehicle.stop_cost))
            if vehicle.available is not None and hired:
                model += mip.xsum(hired) <= vehicle.available
        for (_, riding), split in zip(self.riding, carried, strict=True):
            model += mip.xsum(split) == riding

    def _lanes(self, vehicle: Vehicle, types: int) -> list[tuple[Fraction, list[int]]]:
        """The vehicle's lane prices, rounded down to a few, each with the lines of one route that may ride for it."""
        job = self.job
        prices = {
            row: vehicle_price(job, vehicle, [item.customer])
            for row, (item, _) in enumerate(self.riding)
            if item.pallet or compiled(vehicle, job.rules).poses(item_cargo(job, item))
        }
        distinct = sorted(set(prices.values()))
        most = max(1, min(_MOST_LANES, _MOST_PARTS // (len(self.riding) * types)))
        levels = distinct[:: math.ceil(len(distinct) / most) or 1]
        routes = defaultdict(list)
        for row in prices:
            customer = job.customer(self.riding[row][0].customer)
            routes[customer.route, job.has_routes and customer.route is None and customer.id].append(row)
        offers = (
            (level, [row for row in rows if above is None or prices[row] < above])
            for level, above in zip_longest(levels, levels[1:])
            for rows in routes.values()
        )
        return [(level, rows) for level, rows in offers if rows]

    def _limit_customers(self, parts: dict[int, mip.Var], hired: mip.Var, stop_cost: float) -> None:
        """Each customer aboard is charged a stop here, and the first one's is off the vehicle's price."""
        model, riders = self.model, dict[str | None, mip.Var]()
        for row, part in parts.items():
            name = self.riding[row][0].customer
            if name not in riders:
                riders[name] = model.add_var(obj=stop_cost)
                model += riders[name] <= hired
            model += part <= riders[name]
        if stop_cost:
            model += hired <= mip.xsum(riders.values())
        if most := self.job.rules.max_customers:
            model += mip.xsum(riders.values()) <= most * hired
