"""What it costs to hand one customer's goods to carriers: LTL, the courier, or some to each."""

import functools
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from loadplanner.model.cargo import Cargo
from loadplanner.model.consignments import ltl_price
from loadplanner.model.customers import Mode
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import carton_price
from loadplanner.model.quantities import ZERO
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.courier.quotes import piece_floors
from loadplanner.planning.modes.orders import Orders
from loadplanner.planning.modes.subplans import Subplan, by_vehicle, joined
from loadplanner.planning.vehicles.goods import aboard, without

_CARRIERS: tuple[Mode, ...] = ("ltl", "courier")
# Larger penalties would drown the prices in CBC.
_MOST_URGENCY = 1e5
_MOST_SPLIT = 60


class Handovers:
    """`earlier` passes on the cartons that it found for the same job."""

    def __init__(self, orders: Orders, earlier: "Handovers | None" = None) -> None:
        self.orders, self.job = orders, orders.job
        self._parcels: dict[frozenset[tuple[str, int]], tuple[Subplan, Fraction]] = earlier._parcels if earlier else {}
        self._splits = functools.cache(self._ways_to_split)
        self._urgency, below = dict[int, float](), 0.0
        units = sorted((unit for cargo in orders.cargo.values() for unit in cargo), key=lambda unit: unit.priority)
        for priority, tier in ((priority, list(tier)) for priority, tier in groupby(units, lambda unit: unit.priority)):
            # Its smallest piece outweighs all of lower priority.
            self._urgency[priority] = min(_MOST_URGENCY, 1 + below / min(unit.goods_volume for unit in tier))
            below += self._urgency[priority] * sum(unit.goods_volume * unit.quantity for unit in tier)
        self._room = max((vehicle.volume for vehicle in self.job.vehicles), default=0)
        prices = [vehicle.cost for vehicle in self.job.vehicles]
        prices += [price for customer in self.job.customers for price in customer.vehicle_costs.values()]
        self._fine = 0.0
        prices += [self._by_ltl(cargo).price for cargo in orders.cargo.values()]
        self._fine = 10 * float(max(prices, default=0)) + 1

    def best(self, cargo: Sequence[Cargo], beside_vehicle: bool = False) -> Subplan:
        """The cheapest known way. `beside_vehicle` says that other goods of the customer go by vehicle."""
        if not cargo:
            return Subplan()
        if beside_vehicle and self.job.rules.one_mode:
            return self._left(cargo)
        subplans = (
            joined([self._by_ltl(freight), self.by_courier(parcels)[0], self._left(rest)])
            for freight, parcels, rest in self._splits(tuple(cargo))
        )
        return min(subplans, key=lambda subplan: (subplan.penalty, subplan.price))

    def completed(self, loads: Iterable[Load], customers: Iterable[str | None]) -> Subplan:
        """The loads, with all else of these customers handed over."""
        sent = by_vehicle(self.orders.catalogue, loads)
        loaded, parts = aboard(sent.loads), [sent]
        for name in customers:
            rest = without(self.orders.cargo[name], loaded)
            parts.append(self.best(rest, rest != self.orders.cargo[name]))
        return joined(parts)

    def search(self, cargo: Sequence[Cargo], budget: Budget) -> None:
        """Spends time on the cartons that `best` may choose."""
        splits = [parcels for _, parcels, _ in self._splits(tuple(cargo)) if parcels]
        for row, parcels in enumerate(splits):
            if self.by_courier(parcels)[1] < self.best(cargo).cost:
                self.by_courier(parcels, budget.part(1 / (len(splits) - row)))

    def ltl_quote(self, cargo: Sequence[Cargo]) -> Fraction | None:
        subplan = self._by_ltl(cargo) if all("ltl" in self.orders.ways(unit) for unit in cargo) else None
        return subplan.price if subplan and not subplan.left else None

    def by_courier(self, cargo: Sequence[Cargo], budget: Budget | None = None) -> tuple[Subplan, Fraction]:
        """The best cartons known, and their bound. Without a budget, no search is made."""
        if not cargo:
            return Subplan(), ZERO
        key = frozenset(self.orders.boxes(cargo).items())
        known = self._parcels.get(key)
        if known is None or (budget and known[0].price > known[1]):
            *_, plan = plan_courier(replace(self.job, items=self._lines(cargo)), budget or Budget.of_steps(0))
            subplan, bound = self._cartons(plan), plan.bound or ZERO
            if known:
                subplan, bound = min(subplan, known[0], key=lambda each: each.price), max(bound, known[1])
            self._parcels[key] = subplan, bound
        return self._parcels[key]

    def _ways_to_split(self, cargo: Sequence[Cargo]) -> list[tuple[list[Cargo], list[Cargo], list[Cargo]]]:
        """Ways to divide the goods into LTL freight, parcels and what neither takes."""
        ways = self.orders.ways

        def split(choose: Callable[[Cargo], Mode | None]) -> tuple[list[Cargo], list[Cargo], list[Cargo]]:
            chosen = [(unit, way if (way := choose(unit)) in ways(unit) else None) for unit in cargo]
            freight, parcels, rest = ([unit for unit, way in chosen if way == each] for each in (*_CARRIERS, None))
            return freight, parcels, rest

        if self.job.rules.one_mode:
            return [split(lambda _: "ltl"), split(lambda _: "courier")]
        splits = [
            split(lambda unit: "ltl" if "ltl" in ways(unit) else "courier"),
            split(lambda unit: "courier" if "courier" in ways(unit) else "ltl"),
        ]
        if splits[0] != splits[1] and len(cargo) > 1:
            cheaper = self._cheaper_as_parcels(cargo)
            splits.append(split(lambda unit: "courier" if unit in cheaper or "ltl" not in ways(unit) else "ltl"))
        return [each for row, each in enumerate(splits) if each not in splits[:row]]

    def _cheaper_as_parcels(self, cargo: Sequence[Cargo]) -> list[Cargo]:
        parcels = [unit for unit in cargo if "courier" in self.orders.ways(unit)]
        floors, whole = piece_floors(self.job, self._lines(parcels)), self._by_ltl(cargo).price

        def saves(unit: Cargo) -> bool:
            least = sum(floors.get(line, ZERO) * count for line, count in self.orders.boxes([unit]).items())
            return least < whole - self._by_ltl([each for each in cargo if each is not unit]).price

        return [unit for unit in parcels if saves(unit)] if len(parcels) * len(cargo) < 10_000 else []

    def _lines(self, cargo: Sequence[Cargo]) -> tuple[Item, ...]:
        counts = self.orders.boxes(cargo).items()
        return tuple(replace(self.job.item_by_id[line], quantity=count, group=None) for line, count in counts)

    def _cartons(self, plan: Plan) -> Subplan:
        price = sum((carton_price(self.orders.catalogue, packed) for packed in plan.cartons), ZERO)
        return Subplan(price, cartons=plan.cartons, left=plan.left, penalty=self._fine * len(plan.left))

    def _by_ltl(self, cargo: Sequence[Cargo]) -> Subplan:
        """As one consignment if anyone takes that. Else each carrier in turn takes as much as its card allows."""
        waiting, parts, carriers = list(cargo), [], [None, *self.job.carrier_by_id]
        while waiting:
            name = waiting[0].customer
            options = ((self._taken(name, carrier, waiting), carrier) for carrier in carriers)
            (_, price, units), carrier = min(options, key=lambda option: option[0][:2], default=((0, ZERO, []), None))
            if not units:
                break
            parts.append(Subplan(price, ltl=tuple(replace(unit.lot(unit.quantity), carrier=carrier) for unit in units)))
            waiting = without(waiting, Counter({(unit.item, unit.pallet): unit.quantity for unit in units}))
            carriers.remove(carrier)
        return joined([*parts, self._left(waiting)])

    def _taken(
        self, name: str | None, carrier: str | None, cargo: Sequence[Cargo]
    ) -> tuple[int, Fraction, list[Cargo]]:
        """The pieces that a carrier leaves, its price, and what it takes."""

        def price(units: Sequence[Cargo]) -> Fraction | None:
            return ltl_price(self.job, name, carrier, [(unit, unit.quantity) for unit in units])

        def refuses(unit: Cargo, count: int) -> bool:
            return price([*taken, replace(unit, quantity=count)]) is None

        if (whole := price(cargo)) is not None:
            return 0, whole, list(cargo)
        taken: list[Cargo] = []
        for unit in cargo[:_MOST_SPLIT] if carrier else ():
            count = bisect_left(range(1, unit.quantity + 1), True, key=functools.partial(refuses, unit))
            taken += [replace(unit, quantity=count)] if count else []
        return sum(u.quantity for u in cargo) - sum(u.quantity for u in taken), price(taken) or ZERO, taken

    def _left(self, cargo: Sequence[Cargo]) -> Subplan:
        if not cargo:
            return Subplan()
        volume = sum(unit.goods_volume * unit.quantity * self._urgency.get(unit.priority, 1) for unit in cargo)
        lots = tuple(unit.lot(unit.quantity, self._why_left(unit)) for unit in cargo)
        return Subplan(left=lots, penalty=self._fine * (1 + 100 * volume / (self._room or volume)))

    def _why_left(self, unit: Cargo) -> str:
        if self.orders.ways(unit) == {"ltl"}:
            return tr("no carrier has a price for so much")
        if "vehicle" in self.orders.ways(unit):
            return tr("no available vehicle has room for it under the rules")
        return tr("it cannot go the same way as the rest of its customer's goods, as the rules ask")
