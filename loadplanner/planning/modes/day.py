"""One solve for a day: weighs every way for each customer, then sets that against plans that start elsewhere."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain

from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.modes.alone import best_loads
from loadplanner.planning.modes.bound import flow_bound
from loadplanner.planning.modes.carriage import plan_vehicles
from loadplanner.planning.modes.orders import Orders
from loadplanner.planning.modes.ways import ways_of
from loadplanner.planning.modes.weighing import Weighing
from loadplanner.planning.pallets.building import build_for_stacking, is_slow
from loadplanner.planning.vehicles.goods import cargo_in

_BOUND_SECONDS = 2.5
# A stage cannot be stopped while it sets up, and finds nothing unless it has time beyond that.
_SETUPS_NEEDED = 3


def plan_day(job: Job, budget: Budget) -> Iterator[Plan]:
    """A `Planner` for the goal cost that may leave part of a group behind."""
    before = budget.seconds_left
    day = Weighing(Orders(job, budget.part(0)), budget)
    slow = job.rules.mixed_pallets and is_slow(before, budget)
    yield day.plan()
    setup = before - budget.seconds_left
    if day.orders.pallets and not (slow or budget.over):
        day = Weighing(Orders(job, budget.part(0.25 if job.rules.mixed_pallets else 0.1)), budget)
        yield day.plan()
    if not budget.over:
        yield from _Contest(day, setup).plans(budget)


class _Contest:
    """`day` is the weighing with the best plan so far. `setup` is the seconds that it takes to begin another."""

    def __init__(self, day: Weighing, setup: float) -> None:
        self.job, self.day, self._setup = day.job, day, setup

    def plans(self, budget: Budget) -> Iterator[Plan]:
        first, riding = self.day, _riding_part(self.job)
        if not riding.items or first.lists_every_plan:
            yield from first.plans(first.search(budget))
            return
        if first.orders.pallets and self.job.rules.mixed_pallets:
            yield from self._with_mixed_pallets(riding, budget)
            return
        built, whole = bool(first.orders.pallets), shares_only_whole(riding)
        # With no carriers and sharing only whole, the first search is itself the plan by vehicle.
        rival = not whole or any(ways_of(self.job, item) != {"vehicle"} for item in riding.items)
        share = (0.25 if built else 0.35) if rival else (0.7 if built else 0.9)
        yield from first.plans(first.search(budget, share, bounding=False))
        if not (first.is_proven or budget.over):
            yield from first.plans(first.tighten(budget.part(0.25, _BOUND_SECONDS)))
        # The vehicle planner builds pallets for stacking itself, but knows nothing of sharing only whole.
        # With groups of any size, the search by vehicle needs the time more.
        early = whole and (not rival or self.job.rules.max_customers is not None)
        if early:
            yield from self._with_stacking_pallets(budget.part(0.45))
        if rival:
            yield from self._all_by_vehicle(riding, budget.part(0.8 if built and not whole else 1))
        if not early:
            yield from self._with_stacking_pallets(budget)
        if self._is_open(budget):
            yield from self.day.plans(self.day.search(budget))

    def _with_mixed_pallets(self, riding: Job, budget: Budget) -> Iterator[Plan]:
        """Mixed pallets are slow to build and seldom carry others, so they are built once."""
        day = self.day
        yield from day.plans(day.search(budget.part(0.8), bounding=False))
        if self._is_open(budget) and not shares_only_whole(riding):
            loads = best_loads(self.job, day.orders.riding(), budget.part(0.5)).loads
            day.best = min(day.best, day.handovers.completed(loads, day.orders.cargo), key=lambda each: each.cost)
        yield from day.plans(chain([None], day.tighten(budget.part(at_most=_BOUND_SECONDS))))

    def _is_open(self, budget: Budget) -> bool:
        return not self.day.is_proven and budget.seconds_left > _SETUPS_NEEDED * self._setup

    def _all_by_vehicle(self, riding: Job, budget: Budget) -> Iterator[Plan]:
        """Plans as if there were no carriers, unless a bound shows that to be dearer. They then take what pays."""
        if not self._is_open(budget) or (flow_bound(riding, budget.part(0.05)) or 0) >= self.day.best.cost:
            return
        planner, plan = plan_day if shares_only_whole(riding) else plan_vehicles, Plan()
        for plan in planner(riding, budget.part(0.9, budget.seconds_left - self._setup)):
            if plan.bound is not None and plan.bound >= self.day.best.cost:
                return
        unbuilt = {lot.item for lot in plan.left}
        if plan.loads and all(piece.item not in unbuilt for built in plan.pallets for piece in built.pieces):
            rival = Weighing(Orders(self.job, budget.part(0.2), plan.pallets), budget, self.day, plan.loads)
            yield from self._challenge(rival, rival.regroup(budget))

    def _with_stacking_pallets(self, budget: Budget) -> Iterator[Plan]:
        if self._is_open(budget) and (rebuilt := _stacking_pallets(self.day, budget.part(0.2))):
            rival = Weighing(Orders(self.job, budget.part(0.1), rebuilt), budget, self.day)
            yield from self._challenge(rival, rival.search(budget))

    def _challenge(self, rival: Weighing, steps: Iterable[None]) -> Iterator[Plan]:
        if rival.orders.unshipped() == self.day.orders.unshipped():
            for plan in rival.plans(steps):
                if rival is self.day or rival.best.cost < self.day.best.cost:
                    self.day = rival
                    yield plan


def shares_only_whole(job: Job) -> bool:
    customers = {item.customer for item in job.items if item.quantity}
    return job.rules.share_only_whole and job.rules.max_customers != 1 and len(customers) > 1


def _riding_part(job: Job) -> Job:
    """The job with no carriers, and with only the goods that may go by vehicle."""
    lines = [(item, ways_of(job, item)) for item in job.items if item.quantity]
    barred = {item.customer for item, ways in lines if ways and "vehicle" not in ways and job.rules.one_mode}
    items = (replace(item, group=None) for item, ways in lines if "vehicle" in ways and item.customer not in barred)
    customers = tuple(replace(customer, ltl=None) for customer in job.customers)
    return replace(job, items=tuple(items), customers=customers, cartons=(), carriers=())


def _stacking_pallets(day: Weighing, budget: Budget) -> tuple[BuiltPallet, ...]:
    """The pallets that now go by vehicle, built anew so that their stacks fill the kind that carries most of them."""
    job, loads = day.job, day.best.loads
    carrying = Counter(load.vehicle for load in loads for piece in load.pieces if piece.pallet)
    if not carrying:
        return ()
    riding = day.orders.boxes(unit for unit in cargo_in(day.orders.catalogue, loads) if unit.pallet)
    items = tuple(replace(item, group=None) for item in job.items if item.id in riding)
    return build_for_stacking(replace(job, items=items), job.vehicle_by_id[carrying.most_common(1)[0][0]], budget)
