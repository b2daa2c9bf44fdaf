"""One solve that weighs the courier, LTL, shared trucks and own trucks for every customer."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.quotes import Quote
from loadplanner.packing.budget import Budget
from loadplanner.planning.trucks.alone import best_loads
from loadplanner.planning.trucks.bound import flow_bound
from loadplanner.planning.trucks.carriage import plan_vehicles
from loadplanner.planning.trucks.choice import Chooser
from loadplanner.planning.trucks.deals import Deal, raised
from loadplanner.planning.trucks.handover import Handovers
from loadplanner.planning.trucks.market import Market, Offer
from loadplanner.planning.trucks.orders import Orders, aboard
from loadplanner.planning.trucks.regroup import Regrouper

_BOUND_SECONDS = 1.5


def plan_day(job: Job, budget: Budget) -> Iterator[Plan]:
    """A `Planner` for the goal cost that may leave part of a group behind."""
    day = _Day(job, budget.part(0))
    yield day.plan()
    if day.orders.pallets and not budget.over:
        day = _Day(job, budget.part(0.1))
        yield day.plan()
    last = None
    for _ in day.search(budget) if day.orders.cargo else ():
        day.meet_bound()
        if (state := (day.best, day.bound, day.quotes)) != last:
            last = state
            yield day.plan()
        if day.is_proven:
            return
    yield from day.all_by_vehicle(budget)


class _Day:
    def __init__(self, job: Job, building: Budget) -> None:
        self.job, self.orders = job, Orders(job, building)
        self.handovers = Handovers(self.orders)
        self.bound: Fraction | None = None
        self._least: float | None = None
        self.quotes: tuple[Quote, ...] = ()
        self.best = self._first_deal(building.part(0))

    @property
    def is_proven(self) -> bool:
        return self.bound is not None and self.bound >= self.best.price and not self.best.left

    def meet_bound(self) -> None:
        """The flow bound is a float, and proves a plan that comes to meet it later."""
        if self._least is not None:
            self.bound = raised(self.bound, self._least, self.best)

    def plan(self) -> Plan:
        deal, order = self.best, {vehicle.id: row for row, vehicle in enumerate(self.job.vehicles)}
        loads = tuple(sorted(deal.loads, key=lambda load: (order[load.vehicle], -load.volume)))
        left = (*self.orders.left, *deal.left)
        named = {lot.pallet for lot in (*deal.ltl, *left)} | {pallet for _, pallet in aboard(loads)}
        pallets = tuple(built for built in self.orders.pallets if built.id in named)
        bound = None if deal.left else self.bound
        rows = {name: row for row, name in enumerate(self.orders.cargo)}
        ltl = tuple(sorted(deal.ltl, key=lambda lot: rows[self.orders.catalogue.of(lot).customer]))
        cartons = sorted(deal.cartons, key=lambda each: rows[self.orders.catalogue.of(each.contents[0]).customer])
        return Plan(pallets, loads, tuple(cartons), ltl, left, bound=bound, quotes=self.quotes)

    def search(self, budget: Budget) -> Iterator[None]:
        """Pauses wherever the plan, its bound or the quotes may have improved."""
        if budget.over:
            return
        self._pack_parcels(budget.part(0.2))
        market = Market(self.handovers)
        market.offers.append(Offer(tuple(self.orders.cargo), self.best))
        opened = market.open(budget, budget.part(0.35))
        self.quotes = market.quotes()
        stand_ins = self._stand_ins() if opened else None
        floors_decide = stand_ins is not None and market.stowage.all_floors
        if not floors_decide:
            yield from self._bound_by_flow(budget.part(0.12, _BOUND_SECONDS))
        chooser, regrouped = Chooser(market, self.best, stand_ins), None
        # The second pass goes on from what the first one settled, with the time that it left.
        for share in (0.85 if floors_decide else 0.6, 0.7):
            chooser.best, chooser.bound = self.best, self.bound
            for _ in chooser.run(budget.part(share)) if not budget.over else ():
                self.best, self.bound, self.quotes = chooser.best, chooser.bound, market.quotes()
                yield
            if self.bound is None and floors_decide and regrouped is None:
                yield from self._bound_by_flow(budget.part(0.3, _BOUND_SECONDS))
            if self.best is not regrouped and not budget.over:
                regrouper = Regrouper(self.handovers, market.stowage, self.best)
                for _ in regrouper.run(budget.part(0.5)):
                    self.best = regrouped = regrouper.best
                    yield
        self._pack_parcels(budget.part(0.5))
        self.quotes = market.quotes()
        yield

    def all_by_vehicle(self, budget: Budget) -> Iterator[Plan]:
        """The vehicle planner's own plans, which may split customers and build pallets as suits the vehicles."""
        riding = all("vehicle" in self.orders.ways(unit) for cargo in self.orders.cargo.values() for unit in cargo)
        shares_freely = not self.job.rules.share_only_whole or len(self.orders.cargo) == 1
        if not riding or self.is_proven or self.orders.left or not shares_freely or budget.over:
            return
        for plan in plan_vehicles(self.job, budget):
            if self.best.left or (not plan.left and plan_cost(self.job, plan) < self.best.price):
                yield replace(plan, bound=None if plan.left else self.bound, quotes=self.quotes)
            if plan.bound is not None and plan.bound >= self.best.cost:
                return

    def _first_deal(self, budget: Budget) -> Deal:
        """Carriers take all that they can."""
        cargo = []
        for units in self.orders.cargo.values():
            if self.handovers.best(units).left:
                cargo += [unit for unit in units if "vehicle" in self.orders.ways(unit)]
        rules = self.job.rules
        apart = replace(rules, max_customers=1, share_only_whole=False) if rules.share_only_whole else rules
        loads = best_loads(replace(self.job, rules=apart), cargo, budget).loads if cargo else ()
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
                self.best, self.handovers.completed(self.best.loads, orders.cargo), key=lambda deal: deal.cost
            )

    def _stand_ins(self) -> list[Offer] | None:
        """The courier's bounds, as offers. None where the rules allow plans that the market does not list."""
        orders, rules = self.orders, self.job.rules
        ways = {name: [orders.ways(unit) for unit in cargo] for name, cargo in orders.cargo.items()}
        undivided = rules.one_mode or all(len(frozenset().union(*each)) == 1 for each in ways.values())
        riders = sum(any("vehicle" in open_ways for open_ways in each) for each in ways.values())
        if orders.pallets or not undivided or not (rules.share_only_whole or rules.max_customers == 1 or riders <= 1):
            return None
        parcels = [name for name, each in ways.items() if all("courier" in open_ways for open_ways in each)]
        quotes = {name: self.handovers.by_courier(orders.cargo[name]) for name in parcels}
        return [Offer((name,), Deal(bound)) for name, (deal, bound) in quotes.items() if bound < deal.price]

    def _bound_by_flow(self, budget: Budget) -> Iterator[None]:
        counts = self.orders.boxes(unit for cargo in self.orders.cargo.values() for unit in cargo)
        items = tuple(replace(item, quantity=counts[item.id]) for item in self.job.items)
        if not budget.over and (least := flow_bound(replace(self.job, items=items), budget)) is not None:
            self._least = least
            yield
