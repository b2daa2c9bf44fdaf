"""A bound for any mix of ways: goods flow freely into whole vehicles, LTL and cartons, and only totals count.

It speaks of the boxes as ordered, so it holds however the pallets are built.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import zip_longest

import mip

from loadplanner.model.cargo import item_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.ltl import LOADING_METRE, Freight, LtlTariff
from loadplanner.model.prices import vehicle_price
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.capacity import fitting_poses, free_volume, weight_limit
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, new_model, optimise
from loadplanner.packing.floor.columns import stand_one_high
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.floor.gauges import SHAVE
from loadplanner.planning.courier.quotes import courier_bound, piece_floors
from loadplanner.planning.trucks.ways import ways_of

_MOST_LINES = 2000
_MOST_NODES = 500
_MOST_LANES = 4
_MOST_PARTS = 3000
_NO_BOUND = 1e30

# What each line needs, and what each vehicle holds.
Measure = tuple[list[float], Sequence[int | None]]


@dataclass(frozen=True)
class _Bulk:
    """The least that a whole order line takes, its share of pallets included."""

    room: float
    billed: float
    weight: float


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
        for name, items in lines.items():
            self._add_customer(items, job.customer(name).ltl)
        if self.riding:
            self._add_vehicles()

    def _add_customer(self, items: Sequence[Item], tariff: LtlTariff | None) -> None:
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
        if tariff and parts["ltl"]:
            self._add_ltl(tariff, parts["ltl"], used["ltl"])
        if parts["courier"]:
            parcels = [item for item, _ in parts["courier"]]
            floors, price = piece_floors(job, parcels), model.add_var(obj=1, lb=-mip.INF)
            model += price >= mip.xsum(float(floors[item.id] * item.quantity) * part for item, part in parts["courier"])
            if min(floors.values()) >= 0:
                model += price >= float(courier_bound(job, parcels)) * (1 - used["vehicle"] - used["ltl"])

    def _add_ltl(self, tariff: LtlTariff, parts: Sequence[tuple[Item, mip.Var]], used: mip.Var) -> None:
        model, charge = self.model, self.model.add_var(obj=1)
        by_weight = min(rate for _, rate in tariff.weight_rates)
        space = tariff.space_length * tariff.space_width
        by_floor = max(tariff.per_loading_metre / LOADING_METRE, tariff.per_pallet_space / space)
        model += charge >= float(tariff.charge([])) * used
        model += charge >= mip.xsum(float(tariff.per_volume) * self._bulk(item).billed * part for item, part in parts)
        model += charge >= mip.xsum(float(by_weight) * self._bulk(item).weight * part for item, part in parts)
        model += charge >= mip.xsum(float(by_floor * self._floor_billed(tariff, item)) * part for item, part in parts)

    def _floor_billed(self, tariff: LtlTariff, item: Item) -> Fraction:
        if item.pallet is None:
            return tariff.floor_taken(
                Freight(item.quantity, 0, 0, item.poses[0] if item.poses else None, item.stackable)
            )
        limit = self.job.pallet_by_id[item.pallet].height_limit(self.job.customer(item.customer))
        return Fraction(self._bulk(item).room / max(limit, tariff.stack_height or 0) if limit else 0)

    def _bulk(self, item: Item) -> _Bulk:
        room = float(math.prod(item.size or (0,)) * item.quantity)
        weight = float(item.weight * item.quantity)
        if item.pallet is None:
            return _Bulk(room, float(item.billed_volume * item.quantity), weight)
        deck = self.job.pallet_by_id[item.pallet]
        limit = deck.height_limit(self.job.customer(item.customer))
        pallets = room / (deck.length * deck.width * (limit - deck.height)) if limit and limit > deck.height else 0.0
        room += pallets * deck.length * deck.width * deck.height
        return _Bulk(room, room, weight + pallets * deck.weight)

    def _add_vehicles(self) -> None:
        job, model = self.job, self.model
        vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        bulks = [self._bulk(item) for item, _ in self.riding]
        measures: list[Measure] = [
            ([bulk.room for bulk in bulks], [free_volume(vehicle, job.rules) for vehicle in vehicles]),
            ([bulk.weight for bulk in bulks], [weight_limit(vehicle) for vehicle in vehicles]),
            *self._floor_measures(vehicles),
        ]
        carried: list[list[mip.Var]] = [[] for _ in self.riding]
        for deck, vehicle in enumerate(vehicles):
            hired = []
            for price, rows in self._lanes(vehicle, len(vehicles)):
                hired.append(model.add_var(obj=float(price), var_type=mip.INTEGER))
                parts = {row: model.add_var() for row in rows}
                for row, part in parts.items():
                    carried[row].append(part)
                for needs, limits in measures:
                    if (limit := limits[deck]) is not None:
                        model += mip.xsum(needs[row] * SHAVE / max(1, limit) * parts[row] for row in rows) <= hired[-1]
                self._limit_customers(parts, hired[-1])
            if vehicle.available is not None and hired:
                model += mip.xsum(hired) <= vehicle.available
        for (_, riding), shares in zip(self.riding, carried, strict=True):
            model += mip.xsum(shares) == riding

    def _lanes(self, vehicle: Vehicle, types: int) -> list[tuple[Fraction, list[int]]]:
        """The vehicle's lane prices, rounded down to a few, each with the lines that may ride for it."""
        job = self.job
        prices = {
            row: vehicle_price(job, vehicle, [item.customer])
            for row, (item, _) in enumerate(self.riding)
            if item.pallet or fitting_poses(vehicle, job.rules, item_cargo(job, item))
        }
        distinct = sorted(set(prices.values()))
        most = max(1, min(_MOST_LANES, _MOST_PARTS // (len(self.riding) * types)))
        levels = distinct[:: math.ceil(len(distinct) / most) or 1]
        return [
            (level, [row for row, price in prices.items() if above is None or price < above])
            for level, above in zip_longest(levels, levels[1:])
        ]

    def _limit_customers(self, parts: dict[int, mip.Var], hired: mip.Var) -> None:
        model, riders = self.model, dict[str | None, mip.Var]()
        for row, part in parts.items():
            name = self.riding[row][0].customer
            if name not in riders:
                riders[name] = model.add_var()
                model += riders[name] <= hired
            model += part <= riders[name]
        if most := self.job.rules.max_customers:
            model += mip.xsum(riders.values()) <= most * hired

    def _floor_measures(self, vehicles: Sequence[Vehicle]) -> list[Measure]:
        """The area and the length that the lines need which can stand nowhere but on the floor."""
        job, cargo = self.job, [item_cargo(self.job, item) for item, _ in self.riding]
        loose = [item.pallet is None for item, _ in self.riding]
        one_high = all(loose) and stand_one_high(job.rules, vehicles, cargo)
        floors = Floors(vehicles, job.rules, 0)
        shapes = [
            floors.footing([unit] if is_loose and (one_high or unit.floor_only) else []).shapes
            for unit, is_loose in zip(cargo, loose, strict=True)
        ]
        gauges = floors.gauges(range(len(vehicles)))
        gauges.study(sum(shapes, Counter()))
        areas = [float(sum(shape.area * count for shape, count in each.items())) for each in shapes]
        return [
            (areas, [deck.area for deck in floors.decks]),
            ([float(gauges.total(each, -1)[-1]) for each in shapes], [deck.length for deck in floors.decks]),
        ]
