"""The day's orders as handling units, customer by customer, with pallets built where the order says so."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count as counting

from loadplanner.model.cargo import Cargo, Catalogue, item_cargo
from loadplanner.model.consignments import cheapest_offer
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Lot, Plan
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.planning.modes.ways import Ways, goes_by_ltl, ways_of, why_not
from loadplanner.planning.pallets.building import build_pallets, within
from loadplanner.planning.vehicles.refusals import fits_a_vehicle
from loadplanner.rules.stock import stock_pallets


class Orders:
    """`cargo` lists each customer's units that have a way open; `left` is the rest, with the reasons.

    `ready` are pallets to use as they are. They hold whole order lines.
    """

    def __init__(self, job: Job, budget: Budget, ready: Sequence[BuiltPallet] = ()) -> None:
        self.job = job
        self.cargo: dict[str | None, list[Cargo]] = defaultdict(list)
        self.left: list[Lot] = []
        self.pallets: list[BuiltPallet] = []
        self._ways: dict[tuple[str | None, str | None], Ways] = {}
        to_build: dict[Ways, list[Item]] = defaultdict(list)
        held = [{piece.item or "" for piece in built.pieces} for built in ready]
        built_lines = set[str]().union(*held)
        line_ways = {item.id: ways_of(job, item) for item in job.items}
        for built, lines in zip(ready, held, strict=True):
            self._add_pallet(built, frozenset.intersection(*(line_ways[line] for line in lines)))
        self._names = (name for number in counting(1) if (None, name := f"P{number}") not in self._ways)
        for item in (item for item in job.items if item.id not in built_lines):
            ways = line_ways[item.id]
            if item.quantity and item.pallet and ways - {"courier"}:
                to_build[ways].append(item)
            elif item.quantity:
                self._add(item_cargo(job, item), ways, "" if ways else why_not(job, item))
        # Lines with different ways open never share a pallet.
        for row, (ways, items) in enumerate(to_build.items()):
            self._build(items, ways, budget.part(1 / (len(to_build) - row)))
        self.catalogue = Catalogue(job, self.pallets)

    def ways(self, cargo: Cargo) -> Ways:
        return self._ways[cargo.item, cargo.pallet]

    def riding(self) -> list[Cargo]:
        """The units that may go by vehicle."""
        return [unit for units in self.cargo.values() for unit in units if "vehicle" in self.ways(unit)]

    def boxes(self, cargo: Iterable[Cargo]) -> Counter[str]:
        """The pieces by order line, with pallets taken apart."""
        counts: Counter[str] = Counter()
        for unit in cargo:
            if unit.item is not None:
                counts[unit.item] += unit.quantity
            else:
                counts.update(piece.item or "" for piece in self.catalogue.built[unit.pallet or ""].pieces)
        return counts

    def unshipped(self) -> Counter[str]:
        """The pieces with no way open, by order line."""
        return self.boxes(replace(self.catalogue.of(lot), quantity=lot.quantity) for lot in self.left)

    def _add(self, cargo: Cargo, ways: Ways, reason: str) -> None:
        self._ways[cargo.item, cargo.pallet] = ways
        if ways:
            self.cargo[cargo.customer].append(cargo)
        else:
            self.left.append(cargo.lot(cargo.quantity, reason))

    def _add_pallet(self, built: BuiltPallet, ways: Ways) -> None:
        self.pallets.append(built)
        cargo = Catalogue(self.job, [built]).named(None, built.id)
        open_ways = ways if fits_a_vehicle(self.job, cargo) else ways - {"vehicle"}
        open_ways -= set() if goes_by_ltl(self.job, cargo) else {"ltl"}
        self._add(
            cargo,
            open_ways,
            tr("no carrier takes it, and no vehicle") if "ltl" in ways else tr("it fits no available vehicle"),
        )

    def _build(self, items: list[Item], ways: Ways, budget: Budget) -> None:
        job = self.job
        vehicles = tuple(vehicle for vehicle in job.vehicles if vehicle.available != 0 and "vehicle" in ways)
        pallets, left = build_pallets(replace(job, items=tuple(items), vehicles=vehicles), budget.part(0.8))
        if left and vehicles and "ltl" in ways:
            # What no vehicle has the height for may still go by LTL.
            rest = tuple(replace(job.item_by_id[lot.item or ""], quantity=lot.quantity) for lot in left)
            more, left = build_pallets(replace(job, items=rest, vehicles=()), budget)
            pallets = (*pallets, *more)
        if "ltl" in ways and job.carriers:
            pallets = self._within_carriers_limits(items, pallets, vehicles, budget)
        for built in pallets:
            self._add_pallet(replace(built, id=next(self._names)), ways)
        for lot in left:
            cargo = replace(item_cargo(job, job.item_by_id[lot.item or ""]), quantity=lot.quantity)
            self._add(cargo, ways & {"courier"}, lot.reason)

    def _within_carriers_limits(
        self, items: list[Item], pallets: Sequence[BuiltPallet], vehicles: tuple[Vehicle, ...], budget: Budget
    ) -> tuple[BuiltPallet, ...]:
        """A customer whose pallets no carrier takes has them built lower and lighter, if one takes those."""
        job, by_customer = self.job, defaultdict(list)
        for built in pallets:
            by_customer[job.item_by_id[built.pieces[0].item or ""].customer].append(built)

        def price(name: str | None, own: Sequence[BuiltPallet]) -> Fraction | float:
            offer = cheapest_offer(job, name, [(Catalogue(job, [built]).named(None, built.id), 1) for built in own])
            return offer.price if offer else math.inf

        refused = [name for name, own in by_customer.items() if price(name, own) == math.inf]
        for done, name in enumerate(refused):
            boxes = Counter(piece.item for built in by_customer[name] for piece in built.pieces)
            own = tuple(replace(item, quantity=boxes[item.id]) for item in items if boxes[item.id])
            for carrier in (each for each in job.carriers if each.serves(job.customer(name).postcode)):
                decks = tuple(within(deck, carrier.pallet_weight, carrier.pallet_height) for deck in job.pallets)
                limited = replace(job, items=own, vehicles=vehicles, pallets=decks)
                lower, left = build_pallets(limited, budget.part(0.5 / (len(refused) - done)))
                whole = not any(stock_pallets(Catalogue(job, lower), Plan(lower)))
                if not left and whole and price(name, lower) < price(name, by_customer[name]):
                    by_customer[name] = list(lower)
        return tuple(built for own in by_customer.values() for built in own)
