"""Weighs the courier, LTL, shared trucks and own trucks for every customer, with the pallets built one way."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Plan
from loadplanner.model.quotes import Quote
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.piles import stand_one_high
from loadplanner.planning.modes.alone import best_loads
from loadplanner.planning.modes.bound import flow_bound
from loadplanner.planning.modes.choice import Chooser
from loadplanner.planning.modes.fit_check import FitCheck
from loadplanner.planning.modes.handover import Handovers
from loadplanner.planning.modes.orders import Orders
from loadplanner.planning.modes.pool import ColumnPool, Offer
from loadplanner.planning.modes.regroup import Regrouper
from loadplanner.planning.modes.seating import seated_in_order
from loadplanner.planning.modes.sharing_bound import sharing_bound
from loadplanner.planning.modes.subplans import Subplan, raised
from loadplanner.planning.vehicles.goods import aboard

_BOUND_SECONDS = 1.5
# With so few groups, the cover makes better use of the time than consolidation does.
_FEW_GROUPS = 1000


class Weighing:
    """`earlier` is one for the same job with other pallets. Its bounds, quotes and cartons carry over."""

    def __init__(
        self, orders: Orders, budget: Budget, earlier: "Weighing | None" = None, loads: Sequence[Load] = ()
    ) -> None:
        self.job, self.orders = orders.job, orders
        self.handovers: Handovers = Handovers(orders, earlier.handovers if earlier else None)
        self.bound: Fraction | None = earlier.bound if earlier else None
        self._least: float | None = earlier._least if earlier else None
        self.quotes: tuple[Quote, ...] = earlier.quotes if earlier else ()
        self.best = self.handovers.completed(loads, orders.cargo) if loads else self._first_subplan(budget.part(0))

    @property
    def lists_every_plan(self) -> bool:
        """Whether the search itself weighs every plan that the rules allow."""
        cargo = self.orders.riding()
        return self._goes_whole() and stand_one_high([compiled(v, self.job.rules) for v in self.job.vehicles], cargo)

    @property
    def is_proven(self) -> bool:
        return self.bound is not None and self.bound >= self.best.price and not self.best.left

    def plans(self, steps: Iterable[None]) -> Iterator[Plan]:
        """A plan for each step of `search` or `regroup` that changes anything, until one is proven."""
        last = None
        for _ in steps:
            if self._least is not None:
                # That bound is a float, and proves a plan that comes to meet it later.
                self.bound = raised(self.bound, self._least, self.best)
            if (state := (self.best, self.bound, self.quotes)) != last:
                last = state
                yield self.plan()
            if self.is_proven:
                return

    def plan(self) -> Plan:
        subplan, order = self.best, {vehicle.id: row for row, vehicle in enumerate(self.job.vehicles)}
        loads = tuple(sorted(subplan.loads, key=lambda load: (order[load.vehicle], -load.volume)))
        left = (*self.orders.left, *subplan.left)
        named = {lot.pallet for lot in (*subplan.ltl, *left)} | {pallet for _, pallet in aboard(loads)}
        pallets = tuple(built for built in self.orders.pallets if built.id in named)
        bound = None if subplan.left else self.bound
        rows = {name: row for row, name in enumerate(self.orders.cargo)}
        ltl = tuple(sorted(subplan.ltl, key=lambda lot: rows[self.orders.catalogue.of(lot).customer]))
        cartons = sorted(subplan.cartons, key=lambda each: rows[self.orders.catalogue.of(each.contents[0]).customer])
        return Plan(pallets, loads, tuple(cartons), ltl, left, bound=bound, quotes=self.quotes)

    def search(self, budget: Budget, share: float = 1.0, bounding: bool = True) -> Iterator[None]:
        """Pauses wherever the plan, its bound or the quotes may have improved.

        It keeps to that `share` of the time, but for listing the candidates, without which it finds nothing.
        With no `bounding`, the caller will `tighten` later, and the search does not begin with a bound.
        """
        if budget.over or not self.orders.cargo:
            return
        self._pack_parcels(budget.part(0.2 * share))
        pool = ColumnPool(self.handovers)
        pool.offers.append(Offer(tuple(self.orders.cargo), self.best))
        opened = pool.open(budget, budget.part(0.35 * share))
        budget = budget.part(share)
        self.quotes = pool.quotes()
        stand_ins = self._stand_ins() if opened else None
        floors_decide = stand_ins is not None and pool.fit_check.all_floors
        if not floors_decide and self._least is None and bounding:
            yield from self._bound_by(flow_bound, budget.part(0.12, _BOUND_SECONDS))
        chooser, regrouped = Chooser(pool, self.best, stand_ins), None
        few = pool.groups.complete and len(pool.candidates) <= _FEW_GROUPS
        if not (floors_decide or few or budget.over):
            for _ in chooser.consolidate(budget.part(0.5)):
                self.best = chooser.best
                yield
        # The second pass goes on from what the first one settled, with the time that it left.
        for turn in (0.85 if floors_decide else 0.6, 0.7):
            chooser.best, chooser.bound = self.best, self.bound
            for _ in chooser.run(budget.part(turn)) if not budget.over else ():
                self.best, self.bound, self.quotes = chooser.best, chooser.bound, pool.quotes()
                yield
            if self.bound is None and floors_decide and regrouped is None:
                yield from self._bound_by(flow_bound, budget.part(0.3, _BOUND_SECONDS))
            if self.best is not regrouped and not budget.over:
                regrouper = Regrouper(self.handovers, pool.fit_check, self.best)
                for _ in regrouper.run(budget.part(0.5)):
                    self.best = regrouped = regrouper.best
                    yield
        self._pack_parcels(budget.part(0.5))
        self.quotes = pool.quotes()
        yield

    def regroup(self, budget: Budget) -> Iterator[None]:
        yield
        if not budget.over:
            regrouper = Regrouper(self.handovers, FitCheck(self.orders), self.best)
            for _ in regrouper.run(budget):
                self.best = regrouper.best
                yield

    def tighten(self, budget: Budget) -> Iterator[None]:
        """Works on the bound alone."""
        if self._least is None:
            yield from self._bound_by(flow_bound, budget.part(0.6))
        yield from self._bound_by(sharing_bound, budget)

    def _first_subplan(self, budget: Budget) -> Subplan:
        """Carriers take all that they can."""
        stuck = (units for units in self.orders.cargo.values() if self.handovers.best(units).left)
        orders = [riding for units in stuck if (riding := [u for u in units if "vehicle" in self.orders.ways(u)])]
        if self.job.rules.share_only_whole:
            loads = seated_in_order(self.job, orders, budget)
        else:
            loads = list(best_loads(self.job, [unit for units in orders for unit in units], budget).loads)
        return self.handovers.completed(loads, self.orders.cargo)

    def _pack_parcels(self, budget: Budget) -> None:
        orders = self.orders
        waiting = [cargo for cargo in orders.cargo.values() if any("courier" in orders.ways(unit) for unit in cargo)]
        waiting.sort(key=lambda cargo: orders.boxes(cargo).total())
        for row, cargo in enumerate(waiting):
            if not budget.over:
                self.handovers.search(cargo, budget.part(1 / (len(waiting) - row)))
        if waiting:
            self.best = min(
                self.best, self.handovers.completed(self.best.loads, orders.cargo), key=lambda subplan: subplan.cost
            )

    def _goes_whole(self) -> bool:
        orders, rules = self.orders, self.job.rules
        ways = [frozenset().union(*map(orders.ways, cargo)) for cargo in orders.cargo.values()]
        undivided = rules.one_mode or all(len(each) == 1 for each in ways)
        riders = sum("vehicle" in each for each in ways)
        return not orders.pallets and undivided and (rules.share_only_whole or rules.max_customers == 1 or riders <= 1)

    def _stand_ins(self) -> list[Offer] | None:
        """The courier's bounds, as offers. None where the rules allow plans that the pool does not list."""
        orders = self.orders
        if not self._goes_whole():
            return None
        parcels = [
            name for name, cargo in orders.cargo.items() if all("courier" in orders.ways(unit) for unit in cargo)
        ]
        quotes = {name: self.handovers.by_courier(orders.cargo[name]) for name in parcels}
        return [Offer((name,), Subplan(bound)) for name, (subplan, bound) in quotes.items() if bound < subplan.price]

    def _bound_by(self, bound: Callable[[Job, Budget], float | None], budget: Budget) -> Iterator[None]:
        counts = self.orders.boxes(unit for cargo in self.orders.cargo.values() for unit in cargo)
        items = tuple(replace(item, quantity=counts[item.id]) for item in self.job.items)
        if not budget.over and (least := bound(replace(self.job, items=items), budget)) is not None:
            self._least = least if self._least is None else max(least, self._least)
            yield
