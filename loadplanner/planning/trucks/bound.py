"""A bound for any mix of ways: goods flow freely into whole vehicles, LTL and cartons, and only totals count.

It speaks of the boxes as ordered, so it holds however the pallets are built.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import mip

from loadplanner.model.cargo import item_cargo
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.ltl import LOADING_METRE, Freight, LtlTariff
from loadplanner.model.prices import vehicle_price
from loadplanner.packing.bounds.capacity import clear_room, free_volume, weight_limit
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, new_model, optimise
from loadplanner.packing.floor.columns import stand_one_high
from loadplanner.packing.floor.gauges import SHAVE
from loadplanner.planning.courier.quotes import courier_bound, piece_floors
from loadplanner.planning.trucks.ways import ways_of

_MOST_LINES = 5000
_MOST_NODES = 500
_NO_BOUND = 1e30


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
    flows = _Flows(job)
    status = optimise(flows.model, budget)
    if status == mip.OptimizationStatus.OPTIMAL:
        return float(flows.model.objective_value)
    bound = flows.model.objective_bound if status in SOLVED else None
    return float(bound) if bound is not None and abs(bound) < _NO_BOUND else None


class _Flows:
    def __init__(self, job: Job) -> None:
        self.job, self.model = job, new_model()
        self.model.max_nodes, self.model.preprocess = _MOST_NODES, 0
        self.riding: list[tuple[Item, mip.Var]] = []
        self.riders: list[mip.Var] = []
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
        self.riders.append(used["vehicle"])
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
        job, model, rules = self.job, self.model, self.job.rules
        vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        names = list(dict.fromkeys(item.customer for item, _ in self.riding))
        prices = {name: [float(vehicle_price(job, vehicle, [name])) for vehicle in vehicles] for name in names}
        hired = [model.add_var(var_type=mip.INTEGER, ub=vehicle.available or mip.INF) for vehicle in vehicles]
        hire = model.add_var(obj=1)
        model += hire >= mip.xsum(min(prices[name][row] for name in names) * count for row, count in enumerate(hired))
        model += mip.xsum(self.riders) <= (rules.max_customers or len(self.riders)) * mip.xsum(hired)
        bulks = [self._bulk(item) for item, _ in self.riding]
        measures = [
            ([bulk.room for bulk in bulks], [free_volume(vehicle, rules) for vehicle in vehicles]),
            ([bulk.weight for bulk in bulks], [weight_limit(vehicle) for vehicle in vehicles]),
            (self._footprints(), [math.prod(clear_room(vehicle, rules)[:2]) for vehicle in vehicles]),
        ]
        for needs, limits in measures:
            total = sum(needs)
            holds = [total if limit is None else min(total, max(1, limit)) for limit in limits]
            if total:
                taken = [
                    (item, need * SHAVE / max(holds) * part)
                    for need, (item, part) in zip(needs, self.riding, strict=True)
                ]
                offered = (hold / max(holds) * count for hold, count in zip(holds, hired, strict=True))
                model += mip.xsum(need for _, need in taken) <= mip.xsum(offered)
                # A vehicle costs at least the lane price of each customer aboard.
                rates = {
                    name: min(price * max(holds) / hold for price, hold in zip(prices[name], holds, strict=True))
                    for name in names
                }
                model += hire >= mip.xsum(rates[item.customer] * need for item, need in taken)

    def _footprints(self) -> list[float]:
        """The floor under the lines that can stand nowhere else."""
        job, items = self.job, [item for item, _ in self.riding]
        loose = not any(item.pallet for item in items)
        one_high = loose and stand_one_high(job.rules, job.vehicles, [item_cargo(job, item) for item in items])
        return [
            float(min(pose[0] * pose[1] for pose in item.poses) * item.quantity)
            if one_high or (item.floor_only and not item.pallet)
            else 0.0
            for item in items
        ]
