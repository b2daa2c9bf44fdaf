"""Improves a whole plan in ways that whole customers in whole vehicles do not reach."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.planning.modes.alone import best_loads
from loadplanner.planning.modes.fit_check import FitCheck
from loadplanner.planning.modes.handover import Handovers
from loadplanner.planning.modes.subplans import Subplan
from loadplanner.planning.vehicles.goods import aboard, cargo_in, spare_vehicles, without

_TOP_UP_SECONDS = 0.1
_GUESTS_TRIED = 3


class Regrouper:
    def __init__(self, handovers: Handovers, fit_check: FitCheck, best: Subplan) -> None:
        self.handovers, self.fit_check, self.best = handovers, fit_check, best
        self.orders, self.job = handovers.orders, handovers.job

    def run(self, budget: Budget) -> Iterator[None]:
        """Pauses wherever `best` may have improved."""
        self._drop_emptiest([], self.best.loads)
        self._top_up(self.best.loads, budget.part(0.25))
        yield
        pools = self._pools()
        for row, pool in enumerate(pools):
            if budget.over:
                return
            part = budget.part(1 / (len(pools) - row))
            kept = [load for load in self.best.loads if self._riders([load]).isdisjoint(pool)]
            cargo = self._riding(pool)
            loads = best_loads(spare_vehicles(self.job, kept), cargo, part.part(0.6)).loads if cargo else ()
            self._offer([*kept, *loads])
            self._drop_emptiest(kept, loads)
            yield
        self._top_up(self.best.loads, budget)
        yield

    def _drop_emptiest(self, kept: Sequence[Load], loads: Sequence[Load]) -> None:
        """The emptiest trucks may cost more than the carriers ask for their goods."""
        by_volume = sorted(loads, key=lambda load: -load.volume)
        for count in range(max(1, len(loads) - 2), len(loads)):
            self._offer([*kept, *by_volume[:count]])

    def _riders(self, loads: Sequence[Load]) -> set[str | None]:
        return {unit.customer for unit in cargo_in(self.orders.catalogue, loads)}

    def _pools(self) -> list[set[str | None]]:
        """Sets of customers whose vehicles are planned anew together."""
        rides = Counter(name for load in self.best.loads for name in self._riders([load]))
        left_behind = {self.orders.catalogue.of(lot).customer for lot in self.best.left}
        if self.job.rules.share_only_whole:
            return [
                {name} for name in self.orders.cargo if rides[name] > 1 or (name in left_behind and not rides[name])
            ]
        return [set(rides) | left_behind] if len(self.best.loads) > 1 or left_behind else []

    def _riding(self, pool: set[str | None]) -> list[Cargo]:
        """What these customers send by vehicle now, or leave behind."""
        wanted = aboard(self.best.loads)
        wanted.update({(lot.item, lot.pallet): lot.quantity for lot in self.best.left})
        units = (unit for name, cargo in self.orders.cargo.items() if name in pool for unit in cargo)
        counted = ((unit, wanted[unit.item, unit.pallet]) for unit in units if "vehicle" in self.orders.ways(unit))
        return [replace(unit, quantity=count) for unit, count in counted if count]

    def _offer(self, loads: Sequence[Load]) -> bool:
        subplan = self.handovers.completed(loads, self.orders.cargo)
        better = subplan.cost < self.best.cost and self._shares_rightly(loads)
        self.best = subplan if better else self.best
        return better

    def _shares_rightly(self, loads: Sequence[Load]) -> bool:
        if not self.job.rules.share_only_whole:
            return True
        company = [self._riders([load]) for load in loads]
        rides = Counter(name for riders in company for name in riders)
        return all(rides[name] == 1 for riders in company if len(riders) > 1 for name in riders)

    def _top_up(self, loads: Sequence[Load], budget: Budget) -> None:
        """Fills spare room with goods that carriers charge much for, the emptiest vehicles first."""
        decks = {vehicle.id: deck for deck, vehicle in enumerate(self.fit_check.vehicles)}
        for load in sorted(loads, key=lambda load: load.volume / self.job.vehicle_by_id[load.vehicle].volume):
            deck = decks[load.vehicle]
            for guest in self._guests(load, deck) if not budget.over else ():
                cargo = self._with_guest(load, guest)
                fuller = self.fit_check.filled(deck, cargo, budget.part(at_most=_TOP_UP_SECONDS))
                if fuller.volume > load.volume and self._offer(
                    [fuller if each is load else each for each in self.best.loads]
                ):
                    load = fuller
                if budget.over:
                    return

    def _guests(self, load: Load, deck: int) -> list[list[Cargo]]:
        riders, loaded, rules = self._riders([load]), aboard(self.best.loads), self.job.rules
        hosts, sharing = cargo_in(self.orders.catalogue, [load]), Sharing(rules)
        room, guests = 1 - self.fit_check.likely(deck, hosts), []
        for name, cargo in self.orders.cargo.items():
            rest = [unit for unit in without(cargo, loaded) if "vehicle" in self.orders.ways(unit)]
            seats = rules.max_customers or len(riders) + 1
            if rest and len(riders | {name}) <= seats and sharing.allows(*map(sharing.company, (hosts[0], rest[0]))):
                size = self.fit_check.likely(deck, rest)
                least = (
                    size
                    if rules.one_mode
                    else min(self.fit_check.likely(deck, [replace(unit, quantity=1)]) for unit in rest)
                )
                if least <= room * 1.05:
                    guests.append((self.handovers.best(rest).cost * min(1.0, room / size), rest))
        return [rest for _, rest in sorted(guests, key=lambda guest: -guest[0])[:_GUESTS_TRIED]]

    def _with_guest(self, load: Load, guest: Sequence[Cargo]) -> list[Cargo]:
        """What is aboard keeps its place by priority. A line that is partly aboard stays one line."""
        more = {(unit.item, unit.pallet): unit for unit in guest}
        cargo = []
        for unit in cargo_in(self.orders.catalogue, [load]):
            extra = more.pop((unit.item, unit.pallet), None)
            cargo.append(
                replace(unit, quantity=unit.quantity + (extra.quantity if extra else 0), priority=1 if extra else 2)
            )
        return cargo + [replace(unit, priority=0) for unit in more.values()]
