"""The model of Zhou, Liu, Mandania, Li, Chen and Xu, run alone: one program for modes, trucks and coordinates.

Numbers in brackets are those of the paper's constraints. Its pairwise forms of (8), (10) and (11) are written
through one flag for each customer and truck, which says the same in far fewer rows.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import mip

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import ltl_charges, plan_cost, vehicle_price
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import SOLVED, optimise
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.coordinates import CoordinateModel
from loadplanner.packing.floor.fitting import Floors
from loadplanner.packing.floor.kinds import Footprint, Kind, Layout, Shape, Spot, Stock, sorted_into_kinds
from loadplanner.packing.floor.piles import singles, stand_one_high

# The paper solved up to this many pallets one by one, and more only in blocks of three by two.
_UNGROUPED_PALLETS = 34
_BLOCK = 3, 2
_MOST_ROWS = 120_000


def plan_by_paper_model(job: Job, budget: Budget) -> Iterator[Plan]:
    _require_the_papers_problem(job)
    catalogue = Catalogue(job)
    lots = [unit.lot(unit.quantity) for unit in catalogue.handling_units()]
    reason = tr("the model found no truck for it in time")
    rated = [lot for lot in lots if job.customer(catalogue.of(lot).customer).ltl]
    yield Plan(ltl=tuple(rated), left=tuple(replace(lot, reason=reason) for lot in lots if lot not in rated))
    if not lots:
        return
    grouped = _Program(job, catalogue, lots, grouping=True)
    few = sum(lot.quantity for lot in lots) <= _UNGROUPED_PALLETS
    programs = [grouped, _Program(job, catalogue, lots, grouping=False)] if few and grouped.blocks else [grouped]
    for program in programs:
        part = budget.part(1 if program is programs[-1] else 0.7)
        yield from filter(None, [program.solved_in_two_steps(part.part(0.5))])
        yield from filter(None, [program.solved(part)])


def _require_the_papers_problem(job: Job) -> None:
    rules, cargo = job.rules, Catalogue(job).handling_units()
    unsupported = {
        tr("the goal fill"): job.goal == "fill",
        tr("a job with no vehicles"): not any(vehicle.available != 0 for vehicle in job.vehicles),
        tr("goods that can be stacked"): not stand_one_high([compiled(each, rules) for each in job.vehicles], cargo),
        tr("carriers, routes and charges for stops"): bool(job.carriers or job.has_routes)
        or any(v.stop_cost for v in job.vehicles),
        tr("building pallets"): any(item.pallet for item in job.items),
        tr("courier cartons"): bool(job.cartons),
        tr("pins and groups"): any(each.mode or each.group for each in job.items)
        or any(each.mode for each in job.customers),
        tr("axles and balance"): bool(rules.balance) or any(vehicle.axles for vehicle in job.vehicles),
        tr("fixed places and obstacles"): any(vehicle.places or vehicle.obstacles for vehicle in job.vehicles),
        tr("a customer split between LTL and trucks"): not rules.one_mode and any(each.ltl for each in job.customers),
    }
    if used := [name for name, present in unsupported.items() if present]:
        raise InputError(tr("This method cannot plan {features}. Use the default.", features=", ".join(used)))


class _Program:
    def __init__(self, job: Job, catalogue: Catalogue, lots: Sequence[Lot], grouping: bool) -> None:
        self.job, self.lots, self.catalogue = job, lots, catalogue
        self.vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        self.constraints = [compiled(vehicle, job.rules) for vehicle in self.vehicles]
        self.decks = Floors(self.constraints, 0).decks
        self.stock = sorted_into_kinds(singles(catalogue.handling_units()), self.constraints, by_customer=True)
        self.names = {kind.customer: piles[0].layers[0].customer for kind, piles in self.stock.items()}
        self.charges = {name: price for name, price in ltl_charges(catalogue, lots).items() if job.customer(name).ltl}
        self.blocks: dict[Kind, Kind] = {}
        self.units = list(self._units(grouping))
        self.fleet = self._fleet()
        self.members: dict[int, list[int]] = defaultdict(list)
        for row, unit in enumerate(self.units):
            self.members[unit.customer].append(row)

    def solved_in_two_steps(self, budget: Budget) -> Plan | None:
        """First who rides in which truck, with no coordinates; then the coordinates for that choice alone."""
        if not self._is_within_reach(budget):
            return None
        choice = CoordinateModel(self.decks, self.fleet, self.units)
        self._price(choice, self.members)
        while not budget.over and optimise(choice.model, budget.part(0.4)) in SOLVED:
            aboard = [[round(flag.x) for flag in flags] for flags in choice.aboard]
            if plan := self.solved(budget.part(0.5), aboard):
                return plan
            taken = [flag for flags in choice.aboard for flag in flags if flag.x > 0.5]
            if not taken:
                break
            choice.model += mip.xsum(taken) <= len(taken) - 1
        return None

    def solved(self, budget: Budget, aboard: Sequence[Sequence[int]] = ()) -> Plan | None:
        """With `aboard`, each unit's truck is given."""
        if not self._is_within_reach(budget):
            return None
        floors, members = CoordinateModel(self.decks, self.fleet, self.units), self.members
        for flags, given in zip(floors.aboard, aboard, strict=False):
            for flag, value in zip(flags, given, strict=True):
                flag.lb = flag.ub = value
        for one, other in combinations(range(len(self.units)), 2):
            if not aboard or (aboard[one] == aboard[other] and any(aboard[one])):
                floors.keep_apart(one, other)
            if other == one + 1 and budget.over:
                return None
        self._keep_order(floors, members)
        self._price(floors, members)
        # Cuts do little for big-M rows, and slow down the branching that finds layouts.
        floors.model.cuts = 0
        status = optimise(floors.model, budget)
        layouts = floors.layouts() if status in SOLVED else None
        return (layouts and self._plan(layouts, status == mip.OptimizationStatus.OPTIMAL and not aboard)) or None

    def _is_within_reach(self, budget: Budget) -> bool:
        return bool(self.fleet) and len(self.units) ** 2 * (len(self.fleet) + 3) <= _MOST_ROWS and not budget.over

    def _units(self, grouping: bool) -> Iterator[Kind]:
        for kind, piles in self.stock.items():
            block = self._block_of(kind) if grouping else None
            count, rest = divmod(len(piles), math.prod(_BLOCK)) if block else (0, len(piles))
            if block and count:
                self.blocks[block] = kind
                yield from [block] * count
            yield from [kind] * rest

    def _block_of(self, kind: Kind) -> Kind | None:
        footprints = []
        for length, width, vehicles in kind.shape.footprints:
            sides = length * _BLOCK[0], width * _BLOCK[1]
            fitting = (bit for bit, deck in enumerate(self.decks) if sides[0] <= deck.length and sides[1] <= deck.width)
            if admitting := vehicles & sum(1 << bit for bit in fitting):
                footprints.append(Footprint(*sides, admitting))
        # Its worth marks it as a block, should a single pallet have the same sizes.
        shape = Shape(tuple(footprints), kind.shape.weight * math.prod(_BLOCK))
        return kind._replace(shape=shape, worth=1.0) if footprints else None

    def _fleet(self) -> list[int]:
        """Of each type as many as the area or the weight calls for, and one more unless LTL can take any rest."""
        area, weight = (
            sum(measure) for measure in zip(*((unit.shape.area, unit.shape.weight) for unit in self.units), strict=True)
        )
        fleet, spare = [], len(self.charges) < len(self.names)
        for bit, deck in enumerate(self.decks):
            count = spare + math.ceil(max(area / max(1, deck.area), weight / (deck.constraints.payload or math.inf)))
            fleet += [bit] * min(count, deck.constraints.vehicle.available or count)
        return fleet

    def _keep_order(self, floors: CoordinateModel, members: dict[int, list[int]]) -> None:
        """Later stops stand deeper. Of two customers at one stop, either may stand deeper."""
        unloading, rows = self.job.rules.unloading, [_BLOCK[0] if unit in self.blocks else 1 for unit in self.units]
        order = sorted(members, key=lambda customer: -self.job.customer(self.names[customer]).stop)
        for deep, near in combinations(order, 2):
            tied = self.job.customer(self.names[deep]).stop == self.job.customer(self.names[near]).stop
            if unloading == "zones" or (unloading == "reachable" and not tied):
                swapped = floors.flags(1)[0] if tied else 0
                for one in members[deep]:
                    for other in members[near]:
                        floors.keep_deeper(one, other, swapped, rows[one])
                        if tied:
                            floors.keep_deeper(other, one, 1 - swapped, rows[other])

    def _price(self, floors: CoordinateModel, members: dict[int, list[int]]) -> None:
        job, model, trucks = self.job, floors.model, range(len(self.fleet))
        rides = {customer: floors.flags(len(trucks)) for customer in members}
        costs = []
        for customer, rows in members.items():
            charge = self.charges.get(self.names[customer])
            by_ltl = 0 if charge is None else floors.flags(1)[0]
            costs.append(float(charge or 0) * by_ltl)
            for row in rows:
                model += mip.xsum(floors.aboard[row]) + by_ltl == 1  # (11)
                for truck in trucks:
                    model += floors.aboard[row][truck] <= rides[customer][truck]
        for truck, bit in enumerate(self.fleet):
            vehicle, hire, shared = self.vehicles[bit], model.add_var(), floors.flags(1)[0]
            riders = mip.xsum(flags[truck] for flags in rides.values())
            model += riders <= (job.rules.max_customers or len(members)) * floors.used[truck]  # (10)
            model += riders <= 1 + len(members) * shared
            prices = {customer: float(vehicle_price(job, vehicle, [name])) for customer, name in self.names.items()}
            model += hire >= min(prices.values()) * floors.used[truck]
            for customer, rows in members.items():
                model += hire >= prices[customer] * rides[customer][truck]
                for row in rows if job.rules.share_only_whole else ():
                    model += floors.aboard[row][truck] >= rides[customer][truck] + shared - 1  # (8)
            # Not in the paper. Without it CBC's relaxation sees no limit to a floor, and it finds no truck worth using.
            areas = zip(self.units, floors.aboard, strict=True)
            taken = mip.xsum(unit.shape.area / self.decks[bit].area * flags[truck] for unit, flags in areas)
            model += taken <= floors.used[truck]
            if vehicle.payload:
                weights = zip(self.units, floors.aboard, strict=True)
                model += mip.xsum(unit.shape.weight / vehicle.payload * flags[truck] for unit, flags in weights) <= 1
            costs.append(hire)
        model.objective = mip.xsum(costs)

    def _plan(self, layouts: Sequence[Layout], finished: bool) -> Plan | None:
        stock = Stock(self.stock)
        floors = [(self.constraints[bit], layout) for bit, layout in zip(self.fleet, layouts, strict=True) if layout]
        loads = [
            stock.load(vehicle, tuple(each for spot in layout for each in self._pallets(spot)))
            for vehicle, layout in floors
        ]
        if not all(loads):
            return None
        loaded = {piece.item for load in loads if load for piece in load.pieces}
        plan = Plan(loads=tuple(filter(None, loads)), ltl=tuple(lot for lot in self.lots if lot.item not in loaded))
        cost = plan_cost(self.job, plan)
        return replace(plan, bound=cost) if finished and self._holds_every_plan_below(float(cost)) else plan

    def _pallets(self, spot: Spot) -> list[Spot]:
        if spot.kind not in self.blocks:
            return [spot]
        length, width = spot.length // _BLOCK[0], spot.width // _BLOCK[1]
        corners = (
            (spot.x + row * length, spot.y + lane * width) for row in range(_BLOCK[0]) for lane in range(_BLOCK[1])
        )
        return [Spot(self.blocks[spot.kind], x, y, length, width) for x, y in corners]

    def _holds_every_plan_below(self, cost: float) -> bool:
        """Blocks, a short fleet, and zones where the rules ask for less, each hide plans from the model."""
        job, offered = self.job, Counter(self.fleet)
        stops = {job.customer(name).stop for name in self.names.values()}
        for bit, vehicle in enumerate(self.vehicles):
            least = min(vehicle_price(job, vehicle, [name]) for name in self.names.values())
            if (
                offered[bit] != vehicle.available
                and offered[bit] < len(self.units)
                and (offered[bit] + 1) * least < cost
            ):
                return False
        return not self.blocks and (job.rules.unloading != "reachable" or len(stops) == 1)
