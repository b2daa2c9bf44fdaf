"""What one customer can do without the others: carriers, trucks of its own, or full trucks and a remainder."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Plan
from loadplanner.model.quantities import ZERO
from loadplanner.packing.budget import Budget
from loadplanner.packing.floor.proof import MOST_PIECES
from loadplanner.planning.modes.candidates import Candidate, candidate
from loadplanner.planning.modes.fit_check import FitCheck, Share
from loadplanner.planning.modes.handover import Handovers
from loadplanner.planning.modes.subplans import Subplan, by_vehicle, joined
from loadplanner.planning.vehicles.goods import aboard, without
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.targets import mixes_between

_FILL_SECONDS = 0.05
_TYPES_FILLED = 4
_HOPE = 1.3


@dataclass
class Options:
    """`shares` may ride with other customers. `subplans` are ready as they are."""

    shares: list[Share] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)
    subplans: list[Subplan] = field(default_factory=list)


def best_loads(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Plan:
    """Groups are no concern here, as what stays out goes another way."""
    *_, plan = load_vehicles(job, [replace(unit, group=None) if unit.group else unit for unit in cargo], budget)
    return plan


class Alone:
    def __init__(self, handovers: Handovers, fit_check: FitCheck) -> None:
        self.handovers, self.fit_check, self.orders = handovers, fit_check, handovers.orders
        self.job = self.orders.job
        self._scarce = {vehicle.id for vehicle in fit_check.vehicles if vehicle.available is not None}

    def shares(self, name: str | None) -> list[Share]:
        """All that can go by vehicle; and, where the rules allow it, that without the parcels."""
        cargo, ways = self.orders.cargo[name], self.orders.ways
        riding = [unit for unit in cargo if "vehicle" in ways(unit)]
        freight = [unit for unit in riding if "courier" not in ways(unit)]
        parts = [riding] if self.job.rules.one_mode or len(freight) == len(riding) else [riding, freight]
        return [self._share(part, [unit for unit in cargo if unit not in part]) for part in parts if part]

    def options(self, shares: Sequence[Share], carriers: float, budget: Budget) -> Options:
        """`carriers` is what the customer costs with no vehicle."""
        options = Options(list(shares))
        for row, share in enumerate(shares):
            part = budget.part(1 / (len(shares) - row))
            loads = self._own_trucks(share, carriers, options, part.part(0.7))
            if min(share.prices) < carriers and self._is_divisible(share) and not budget.over:
                self._remainders(share, loads, options, part)
        return options

    def is_sure(self, vehicles: Sequence[str]) -> bool:
        """Whether no other customer can take these vehicles away."""
        return self._scarce.isdisjoint(vehicles)

    def _share(self, cargo: Sequence[Cargo], others: Sequence[Cargo], loads: Sequence[Load] = ()) -> Share:
        rest = joined([by_vehicle(self.orders.catalogue, loads), self.handovers.best(others, beside_vehicle=True)])
        return self.fit_check.share(cargo, rest)

    def _own_trucks(self, share: Share, carriers: float, options: Options, budget: Budget) -> Sequence[Load]:
        """Lists every fleet that may matter, or a stand-in for them. Returns the loads, if it had to plan several."""
        singles = self._singles(share)
        options.candidates += singles
        price = self._first_sure(singles, budget)
        if price is not None and price <= 2 * min(share.prices):
            return ()
        small = sum(unit.quantity for unit in share.cargo) <= MOST_PIECES
        if small and share.footing and self.fit_check.footings([share], tuple(range(len(share.prices)))):
            plan = best_loads(self.job, share.cargo, budget.part(0)) if price is None else None
            price = self._keep(share, plan, options) if plan else price
            floors, shapes = self.fit_check.floors, share.footing.shapes
            available = [min(shapes.total(), each.available or shapes.total()) for each in self.fit_check.vehicles]
            fleets = mixes_between(share.prices, available, ZERO, Fraction(carriers) if price is None else price)
            if fleets is not None:
                several = [
                    candidate([share], fleet)
                    for _, fleet in fleets
                    if len(fleet) > 1 and floors.have_room(shapes, fleet)
                ]
                options.candidates += several
                self._first_sure(several, budget)
                return plan.loads if plan else ()
        worthwhile = 2 * min(share.prices) < carriers
        plan = best_loads(self.job, share.cargo, budget.part(1 if worthwhile else 0))
        if self._keep(share, plan, options) is None and len(self._scarce) < len(share.prices):
            plenty = tuple(vehicle for vehicle in self.fit_check.vehicles if vehicle.available is None)
            self._keep(share, best_loads(replace(self.job, vehicles=plenty), share.cargo, budget), options)
        least = max(2 * min(share.prices), ZERO if plan.left else plan.bound or ZERO)
        options.candidates.append(Candidate((share,), (), float(least) + share.rest.cost, least))
        return plan.loads

    def _singles(self, share: Share) -> list[Candidate]:
        roomy = [deck for deck, needs in enumerate(share.needs) if needs.max() <= 1]
        return sorted((candidate([share], (deck,)) for deck in roomy), key=lambda each: each.cost)

    def _first_sure(self, candidates: Sequence[Candidate], budget: Budget) -> Fraction | None:
        """Settles these, cheapest first, until one fits that needs no scarce vehicle. Its vehicles' price."""
        for each in candidates:
            sure = self.is_sure([self.fit_check.vehicles[deck].id for deck in each.fleet])
            if each.settle(self.fit_check, 1 if each.likely <= 1 else 0, budget) and sure:
                return each.price - each.shares[0].rest.price
        return None

    def _keep(self, share: Share, plan: Plan, options: Options) -> Fraction | None:
        """The vehicles' price, if they take all of the share and are not scarce."""
        options.subplans.append(self.handovers.completed(plan.loads, [share.customer]))
        sent = by_vehicle(self.orders.catalogue, plan.loads)
        return sent.price if not plan.left and self.is_sure(list(sent.fleet)) else None

    def _is_divisible(self, share: Share) -> bool:
        """Whether goods may stay off a full truck: to go in a shared one or by carrier, or for lack of vehicles."""
        rules = self.job.rules
        if not (rules.share_only_whole or rules.max_customers == 1 or len(self.orders.cargo) == 1):
            return True
        other_ways = any(len(self.orders.ways(unit)) > 1 for unit in share.cargo)
        return not rules.one_mode if other_ways else bool(self._scarce)

    def _remainders(self, share: Share, loads: Sequence[Load], options: Options, budget: Budget) -> None:
        """Keeps all but the two emptiest of the customer's own loads, and fills up to two trucks in their place."""
        full = sorted(loads, key=lambda load: -load.volume)
        starts = [full[:-1]] if len(full) > 1 else []
        starts += self._filled(share, full[:-2], 0, 2, budget)
        for start in starts:
            options.subplans.append(self.handovers.completed(start, [share.customer]))
            if rest := without(share.cargo, aboard(start)):
                others = [unit for unit in self.orders.cargo[share.customer] if unit not in share.cargo]
                remainder = self._share(rest, others, start)
                options.candidates += self._singles(remainder)
                options.shares += [] if self.job.rules.share_only_whole else [remainder]

    def _filled(self, share: Share, loads: list[Load], first: int, depth: int, budget: Budget) -> Iterator[list[Load]]:
        rest = without(share.cargo, aboard(loads))
        measured = self.fit_check.share(rest, Subplan()) if rest and loads else share
        vehicles, carriers = self.fit_check.vehicles, self.handovers.best(rest).cost
        by_rate = sorted(range(len(vehicles)), key=lambda deck: share.prices[deck] / vehicles[deck].volume)
        overfull = [deck for deck in by_rate[first:] if measured.likely[deck] > 1] if rest and depth else []
        # A truck is not worth filling if it costs well over what carriers ask for its part of the goods.
        overfull = [
            deck
            for deck in overfull
            if share.prices[deck] < _HOPE * carriers / measured.likely[deck] or math.isinf(measured.likely[deck])
        ]
        # Goods with no other way open go in first.
        cargo = [replace(unit, priority=int(self.orders.ways(unit) == {"vehicle"})) for unit in rest]
        for deck in overfull[:_TYPES_FILLED]:
            if budget.over:
                return
            load = self.fit_check.filled(deck, cargo, budget.part(0.3, _FILL_SECONDS))
            if load.pieces:
                yield [*loads, load]
                yield from self._filled(share, [*loads, load], by_rate.index(deck), depth - 1, budget)
