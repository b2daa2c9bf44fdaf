"""The least that it costs to ship some cargo by vehicle."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

import mip
import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.prices import vehicle_price
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.cuts import CapacityCuts, are_plain_boxes, kinds_of
from loadplanner.packing.bounds.program import Program
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit

_MOST_COLUMNS = 4000
_FEW_COLUMNS = 400
_MOST_PRICES = 4
_WHOLE_ROUNDS = 6
# The dearest vehicle's price in the program, far above CBC's absolute tolerances.
_SCALE = 10**5
_MARGIN = 1 - Fraction(1, 10**6)


@dataclass(frozen=True, eq=False)
class _Offer:
    """A vehicle at one of its lane prices, with the kinds that may ride in it for that."""

    vehicle: Vehicle
    price: Fraction
    admits: frozenset[int]


def fleet_bound(job: Job, cargo: Sequence[Cargo], budget: Budget) -> Fraction:
    """No valid loads that ship all this cargo cost less. A spent budget gives a weaker bound, from totals alone.

    Goods that fit no vehicle are left out. If the vehicles available are too few, more are assumed.
    """
    vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
    by_customer = (
        bool(job.rules.max_customers) or job.has_routes or any(customer.vehicle_costs for customer in job.customers)
    )
    kinds = [
        kind for kind in kinds_of(cargo, by_customer) if any(compiled(each, job.rules).poses(kind) for each in vehicles)
    ]
    offers = [offer for vehicle in vehicles for offer in _offers(job, vehicle, kinds)]
    if not any(offer.price for offer in offers):
        return ZERO
    bound = _Fleet(job, kinds, offers, limited=True).bound(budget)
    if bound is None:
        bound = _Fleet(job, kinds, offers, limited=False).bound(budget) or ZERO
    return max(bound, _apart(job, kinds, budget))


def _apart(job: Job, kinds: Sequence[Cargo], budget: Budget) -> Fraction:
    """Customers and routes that may not share a vehicle each need their own."""
    parts: dict[object, list[Cargo]] = defaultdict(list)
    for kind in kinds:
        parts[(kind.customer,) if job.rules.max_customers == 1 or kind.alone else kind.route].append(kind)
    if len(parts) < 2:
        return ZERO
    return sum((fleet_bound(job, goods, budget) for goods in parts.values() if not budget.over), ZERO)


def _offers(job: Job, vehicle: Vehicle, kinds: Sequence[Cargo]) -> list[_Offer]:
    """Many lane prices are rounded down to a few."""
    fitting = [row for row, kind in enumerate(kinds) if compiled(vehicle, job.rules).poses(kind)]
    prices = {row: vehicle_price(job, vehicle, [kinds[row].customer]) for row in fitting}
    distinct = sorted(set(prices.values()))
    levels = distinct[:: max(1, math.ceil(len(distinct) / _MOST_PRICES))]
    return [
        _Offer(vehicle, level, frozenset(row for row in fitting if prices[row] < above))
        for level, above in zip(levels, [*levels[1:], max(distinct, default=ZERO) + 1], strict=False)
    ]


class _Fleet:
    def __init__(self, job: Job, kinds: Sequence[Cargo], offers: Sequence[_Offer], limited: bool) -> None:
        self.rules, self.kinds = job.rules, kinds
        self.program = Program(mip.MINIMIZE)
        self.unit = max(offer.price for offer in offers) / _SCALE
        model = self.program.model
        self.hired = {
            offer: model.add_var(obj=float(offer.price / self.unit), var_type=mip.INTEGER) for offer in offers
        }
        for vehicle in job.vehicles:
            of_type = [count for offer, count in self.hired.items() if offer.vehicle is vehicle]
            if limited and of_type and vehicle.available is not None:
                model.add_constr(mip.xsum(of_type) <= vehicle.available)
        self._cover_totals()

    def bound(self, budget: Budget) -> Fraction | None:
        """None when the vehicles cannot take it all."""
        columns = sum(len(self.kinds[row].poses) for offer in self.hired for row in offer.admits)
        few = columns <= _FEW_COLUMNS
        bound = self._in_whole_vehicles(1, budget)
        if bound is None or columns > _MOST_COLUMNS or budget.over or not are_plain_boxes(self.kinds):
            return bound
        self._share_out()
        relaxed = self.program.relaxed_bound(30 if few else 2, budget)
        if relaxed is None:
            return bound
        whole = self._in_whole_vehicles(_WHOLE_ROUNDS, budget) if few else None
        return max(bound, whole or ZERO, self._at_least(relaxed))

    def _cover_totals(self) -> None:
        rules = self.rules
        self._cover(lambda kind: kind.least_volume, lambda vehicle: compiled(vehicle, rules).free_volume)
        self._cover(lambda kind: kind.weight, weight_limit)
        self._cover(
            lambda kind: kind.floor_only * (not kind.diameter) * min(pose[0] * pose[1] for pose in kind.poses),
            lambda vehicle: math.prod(compiled(vehicle, rules).room[:2]),
        )
        customers = len({kind.customer for kind in self.kinds})
        least = math.ceil(customers / (rules.max_customers or customers))
        self.program.model.add_constr(mip.xsum(self.hired.values()) >= least)
        # However small a kind is, a vehicle that admits it must go.
        choices = (tuple(offer for offer in self.hired if row in offer.admits) for row in range(len(self.kinds)))
        for admitting in dict.fromkeys(choices):
            self.program.model.add_constr(mip.xsum(self.hired[offer] for offer in admitting) >= 1)

    def _cover(self, need: Callable[[Cargo], int], capacity: Callable[[Vehicle], int | None]) -> None:
        """The vehicles offer in all what the goods need in all."""
        needs = [need(kind) * kind.quantity for kind in self.kinds]
        offered = []
        for offer in self.hired:
            admitted, most = sum(needs[row] for row in offer.admits), capacity(offer.vehicle)
            offered.append(admitted if most is None else min(most, admitted))
        if largest := max(offered):
            terms = (each / largest * count for each, count in zip(offered, self.hired.values(), strict=True))
            self.program.model.add_constr(mip.xsum(terms) >= sum(needs) / largest)

    def _share_out(self) -> None:
        program, kinds = self.program, self.kinds
        holds = {
            vehicle: CapacityCuts(compiled(vehicle, self.rules), kinds)
            for vehicle in {offer.vehicle for offer in self.hired}
        }
        ordered: Counter[str | None] = Counter()
        for kind in kinds:
            ordered[kind.customer] += kind.quantity
        for offer, count in self.hired.items():
            hold = holds[offer.vehicle]
            columns = (column for column, (row, _) in enumerate(hold.columns) if row in offer.admits)
            share = program.share(hold, count, columns)
            if most := self.rules.max_customers:
                program.keep(share, [np.array([1 / (most * ordered[kinds[row].customer]) for row, _ in hold.columns])])
        for row, amounts in program.by_kind.items():
            program.model.add_constr(mip.xsum(amounts) >= kinds[row].quantity)

    def _in_whole_vehicles(self, rounds: int, budget: Budget) -> Fraction | None:
        bound = None
        for _ in range(rounds):
            found, solved = self.program.solve(relax=False)
            if not solved:
                return bound if found is None else max(bound or ZERO, Fraction(found) * self.unit * _MARGIN)
            bound = sum((offer.price * round(count.x) for offer, count in self.hired.items()), ZERO)
            if budget.over or not self.program.tighten():
                break
        return bound

    def _at_least(self, relaxed: float) -> Fraction:
        """The cheapest whole vehicles that cost as much as the fractions do."""
        program = Program(mip.MINIMIZE)
        prices = sorted({offer.price for offer in self.hired if offer.price})
        counts = [program.model.add_var(obj=float(price / self.unit), var_type=mip.INTEGER) for price in prices]
        program.model.add_constr(program.model.objective >= relaxed * float(_MARGIN))
        if not program.solve(relax=False)[1]:
            return Fraction(relaxed) * self.unit * _MARGIN
        return sum((price * round(count.x) for price, count in zip(prices, counts, strict=True)), ZERO)
