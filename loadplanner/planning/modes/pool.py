"""Everything on offer for a day, as rows and columns of the cover.

Customers whose goods and prices no vehicle can tell apart share a row. That spares CBC the search through their
permutations, and the floor packer the repeats.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from loadplanner.model.quotes import Quote
from loadplanner.packing.budget import Budget
from loadplanner.planning.cover import Column
from loadplanner.planning.modes.alone import Alone
from loadplanner.planning.modes.candidates import Candidate, Groups
from loadplanner.planning.modes.fit_check import FitCheck, Share
from loadplanner.planning.modes.handover import Handovers
from loadplanner.planning.modes.subplans import Subplan, by_vehicle, joined


@dataclass(frozen=True, eq=False)
class Offer:
    """A subplan that ships all the goods of these customers."""

    customers: tuple[str | None, ...]
    subplan: Subplan


Choice = Mapping[Column[Offer | Candidate], int]


class ColumnPool:
    def __init__(self, handovers: Handovers) -> None:
        self.handovers, self.orders = handovers, handovers.orders
        self.fit_check = FitCheck(self.orders)
        self._alone = Alone(handovers, self.fit_check)
        self._shares = {name: self._alone.shares(name) for name in self.orders.cargo}
        rows: dict[Hashable, list[str | None]] = defaultdict(list)
        for name in self.orders.cargo:
            rows[self._likeness(name)].append(name)
        self.members = list(rows.values())
        self.demands = [len(names) for names in self.members]
        self.row_of = {name: row for row, names in enumerate(self.members) for name in names}
        self.limits: dict[Hashable, int] = {
            vehicle.id: vehicle.available for vehicle in self.fit_check.vehicles if vehicle.available is not None
        }
        self.limits |= {(name,): 1 for names in self.members if len(names) > 1 for name in names}
        self.offers = [Offer((name,), handovers.best(cargo)) for name, cargo in self.orders.cargo.items()]
        self._ltl = {name: handovers.ltl_quote(cargo) for name, cargo in self.orders.cargo.items()}
        self.candidates: list[Candidate] = []
        self.groups = Groups([], [], self.demands, self.orders.job.rules)

    def open(self, budget: Budget, searching: Budget) -> bool:
        """Lists the candidates. Each customer's own trucks are planned within `searching`. False if time ran out."""
        carriers = {offer.customers[0]: offer.subplan.cost for offer in self.offers if len(offer.customers) == 1}
        sizes = [sum(min(share.likely) for share in self._shares[names[0]]) for names in self.members]
        shares: list[Share] = []
        waiting = sum(size for size in sizes if math.isfinite(size))
        for row in sorted(range(len(sizes)), key=sizes.__getitem__):
            if budget.over:
                return False
            names = self.members[row]
            part = searching.part(min(1.0, sizes[row] / waiting) if waiting > 0 else 1.0)
            options = self._alone.options(self._shares[names[0]], max(carriers[name] for name in names), part)
            waiting -= sizes[row]
            shares += options.shares
            self.candidates += options.candidates
            self.offers += [Offer((names[0],), subplan) for subplan in options.subplans]
            self.candidates += self._for_the_whole_row(names, options.subplans)
        rows = [self.row_of[share.customer] for share in shares]
        self.groups = Groups(shares, rows, self.demands, self.orders.job.rules)
        self.candidates += self.groups.listed(len(self.fit_check.vehicles), self._alternatives(), budget)
        return True

    def column(self, content: Offer | Candidate) -> Column[Offer | Candidate]:
        uses: Counter[Hashable] = Counter()
        if isinstance(content, Offer):
            names, cost = content.customers, content.subplan.cost
            uses.update([*content.subplan.fleet.elements(), *((name,) for name in names)])
        else:
            names, cost = tuple(share.customer for share in content.shares), content.cost
            uses.update(self.vehicles_of(content))
        scarce = {name: count for name, count in uses.items() if name in self.limits}
        return Column(cost, Counter(self.row_of[name] for name in names), content, scarce)

    def with_remainder(self, each: Candidate) -> Offer | None:
        """What a try did get in, with the rest sent by carrier. It is offered once."""
        load, each.near_miss = each.near_miss, None
        if load is None or self.orders.job.rules.one_mode:
            return None
        names = tuple(share.customer for share in each.shares)
        subplan = self.handovers.completed([load, *(own for share in each.shares for own in share.rest.loads)], names)
        if subplan.left:
            return None
        self.offers.append(Offer(names, subplan))
        return self.offers[-1]

    def vehicles_of(self, each: Candidate) -> list[str]:
        hired = [self.fit_check.vehicles[deck].id for deck in each.fleet]
        return hired + [load.vehicle for share in each.shares for load in share.rest.loads]

    def subplan(self, choice: Choice) -> Subplan:
        """Each candidate takes the next customers of its rows that no offer has taken."""
        offers = [column.content for column in choice if isinstance(column.content, Offer)]
        served = {name for offer in offers for name in offer.customers}
        waiting = [[name for name in reversed(names) if name not in served] for names in self.members]
        parts = [offer.subplan for offer in offers]
        for column, times in choice.items():
            for each in [column.content] * times if isinstance(column.content, Candidate) else ():
                names = [waiting[self.row_of[share.customer]].pop() for share in each.shares]
                pairs = zip(each.shares, names, strict=True)
                shares = [share if name == share.customer else self._shares[name][0] for share, name in pairs]
                loads = each.loads or self.fit_check.floors.loads(
                    self.fit_check.footings(shares, each.fleet), each.fleet
                )
                parts += [by_vehicle(self.orders.catalogue, loads), *(share.rest for share in shares)]
        return joined(parts)

    def quotes(self) -> tuple[Quote, ...]:
        """Each customer's price by courier, and its cheapest vehicles, where all of its goods can go that way."""
        own: dict[int, list[tuple[float, list[str]]]] = defaultdict(list)
        for each in self.candidates:
            rest = each.shares[0].rest
            if each.fits and len(each.shares) == 1 and not (rest.ltl or rest.cartons or rest.left):
                own[self.row_of[each.shares[0].customer]].append((each.cost, self.vehicles_of(each)))
        for offer in self.offers:
            subplan = offer.subplan
            if len(offer.customers) == 1 and not (subplan.ltl or subplan.cartons or subplan.left):
                own[self.row_of[offer.customers[0]]].append((subplan.cost, list(subplan.fleet.elements())))
        quotes = []
        for name, cargo in self.orders.cargo.items():
            parcels = all("courier" in self.orders.ways(unit) for unit in cargo)
            courier = self.handovers.by_courier(cargo)[0].price if parcels else None
            vehicles = min(own[self.row_of[name]], default=(0.0, []))[1]
            quotes.append(
                Quote(name, self.orders.boxes(cargo).total(), courier, tuple(sorted(vehicles)), self._ltl[name])
            )
        return tuple(quotes)

    def _likeness(self, name: str | None) -> Hashable:
        shares, rules = self._shares[name], self.orders.job.rules
        whole = len(shares) == 1 and shares[0].rest == Subplan() and rules.share_only_whole and rules.one_mode
        if not (whole and self.fit_check.all_floors and (footing := shares[0].footing)) or footing.shapes.total() > 40:
            return (name,)
        return footing.stop, shares[0].prices, shares[0].company, frozenset(footing.shapes.items())

    def _for_the_whole_row(self, names: list[str | None], subplans: Iterable[Subplan]) -> list[Candidate]:
        """The fleets of one member's subplans, as candidates for the others."""
        if len(names) == 1:
            return []
        decks = {vehicle.id: deck for deck, vehicle in enumerate(self.fit_check.vehicles)}
        whole = [
            subplan for subplan in subplans if subplan.loads and not (subplan.ltl or subplan.cartons or subplan.left)
        ]
        fleets = [(tuple(sorted(decks[load.vehicle] for load in subplan.loads)), subplan.cost) for subplan in whole]
        candidates = [Candidate((self._shares[names[0]][0],), fleet, cost) for fleet, cost in fleets]
        for each in candidates:
            each.settle(self.fit_check, 2, Budget.of_steps(100))
        return candidates

    def _alternatives(self) -> np.ndarray:
        """For each row, the most that one of its customers pays with no sharing and no scarce vehicle."""
        costs = dict.fromkeys(self.orders.cargo, math.inf)
        for offer in self.offers:
            if len(offer.customers) == 1 and self._alone.is_sure(list(offer.subplan.fleet)):
                costs[offer.customers[0]] = min(costs[offer.customers[0]], offer.subplan.cost)
        alternatives = np.array([max(costs[name] for name in names) for names in self.members])
        for each in self.candidates:
            if each.fits and self._alone.is_sure(self.vehicles_of(each)):
                row = self.row_of[each.shares[0].customer]
                alternatives[row] = min(alternatives[row], each.cost)
        return alternatives
