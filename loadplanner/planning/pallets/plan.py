"""Boxes onto pallets and pallets into vehicles, with the two stages informing each other."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice, product

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot, Plan
from loadplanner.model.prices import load_price
from loadplanner.model.quantities import ZERO
from loadplanner.packing.bounds.capacity import clear_room
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.planning.pallets.building import pallets_of
from loadplanner.planning.pallets.fleet_search import FleetSearch
from loadplanner.planning.pallets.free_floor import Pile, load_piles, piles_of
from loadplanner.planning.pallets.least_cost import least_cost, most_loaded
from loadplanner.planning.pallets.lines import (
    Line,
    built_pallets,
    headroom,
    plain_lines,
    with_best_designs,
    with_fullest_layers,
)
from loadplanner.planning.pallets.stacking import plan_of, suits
from loadplanner.planning.pallets.tiers import Shaft, Tiers
from loadplanner.planning.vehicles.loading import load_vehicles

_QUICK = (0.3, 1.0)
# Tries, and care for full pallets, in one round after another. Care gives way if it costs a truck.
_ROUNDS = ((25, 1.0), (25, 0.3), (40, 0.0), (100, 0.0), (300, 0.0))
_MOST_SHAFTS = 3


def plan_pallets(job: Job, budget: Budget) -> Iterator[Plan]:
    """A `Planner` for goods that go by vehicle, some of them on pallets."""
    return _Stages(job, talk=True).plans(budget)


def plan_stages_apart(job: Job, budget: Budget) -> Iterator[Plan]:
    """As `plan_pallets`, but the pallets are built once, with no thought of how they will stack."""
    return _Stages(job, talk=False).plans(budget)


class _Stages:
    """Tries one set of pallets after another. A loader's bound holds for its pallets only, so it is never passed on."""

    def __init__(self, job: Job, talk: bool) -> None:
        self.job, self.talk = job, talk
        self.lines, self.refused = plain_lines(job)
        self.bound: Fraction | None = None
        self.best, self._cost = Plan(), ZERO
        self._catalogue = Catalogue(job)
        self._catalogued: tuple[BuiltPallet, ...] = ()
        self._rank: tuple[object, ...] | None = None
        self._search: FleetSearch | None = None

    def plans(self, budget: Budget) -> Iterator[Plan]:
        job, spent = self.job, budget.part(0)
        yield from self._load(pallets_of(job, self.lines, spent), spent)
        if budget.over:
            return
        if job.goal == "cost" and not self.refused:
            self.bound = least_cost(job, budget.part(0.1))
        yield replace(self.best, bound=self.bound)
        lines = with_best_designs(self.lines, budget.part(0.6))
        lines = with_fullest_layers(lines, budget.part(0.8 if self._is_proven and len(lines) < 3 else 0.15))
        apart = pallets_of(job, lines, budget.part(0.4))
        yield from self._load(apart, budget.part(0.3 if self.talk else 0.8), wins_ties=True)
        if self.talk and lines:
            yield from self._talk(lines, apart, budget.part(0.8))
        if search := self._search:
            for _ in chain(() if self._is_proven else search.cheaper(budget.part(0.6)), search.lower(budget)):
                yield from self._offer(self.best.pallets, plan_of(search.problem, search.trucks), True, search)
        # With all aboard, a bound would only say that airier pallets could take up more room.
        if job.goal == "fill" and self.best.left:
            yield replace(self.best, bound=most_loaded(job))

    @property
    def _is_proven(self) -> bool:
        return self.bound is not None and not self.best.left and self._cost <= self.bound

    def _talk(self, lines: Sequence[Line], apart: tuple[BuiltPallet, ...], budget: Budget) -> Iterator[Plan]:
        job = self.job
        if not self._is_proven and not budget.over:
            fewest = pallets_of(job, lines, budget.part(0), fewest=True)
            if len(fewest) < len(apart):
                yield from self._load(fewest, budget.part(0.2))
        on_places, shafts = self._search is not None, self._shafts()
        all_tiers: dict[Shaft, Tiers] = {}
        least = dict.fromkeys(shafts, math.inf)
        for (tries, care), shaft in product(_ROUNDS, shafts):
            if self._is_proven or budget.over:
                return
            if shaft not in all_tiers:
                all_tiers[shaft] = Tiers(job, lines, shaft, on_places, budget.part(0.5))
            stacks = all_tiers[shaft].stacks(tries, care, budget.part(0.5))
            if len(stacks) < least[shaft] + on_places:
                least[shaft] = len(stacks)
                pallets = built_pallets(build for stack in stacks for build in stack)
                names = (pallet.id for pallet in pallets)
                proposed = [list(islice(names, len(stack))) for stack in stacks]
                yield from self._load(pallets, budget.part(0.5), proposed=proposed, room=shaft.room)

    def _shafts(self) -> list[Shaft]:
        """One for each height of vehicle, tallest first. The floor packer takes a whole stack through the door."""
        job, shafts = self.job, set()
        for vehicle in job.vehicles:
            if vehicle.available != 0 and (tallest := headroom(job, vehicle)) > 0:
                room = clear_room(vehicle, job.rules)[2] if self._search else tallest
                shafts.add(Shaft(room, tallest, job.rules.max_layers))
        return sorted(shafts, key=lambda shaft: (-shaft.room, -shaft.headroom))[:_MOST_SHAFTS]

    def _load(
        self,
        pallets: tuple[BuiltPallet, ...],
        budget: Budget,
        wins_ties: bool = False,
        proposed: Sequence[Sequence[str]] = (),
        room: int | None = None,
    ) -> Iterator[Plan]:
        job, refused = self.job, {lot.item for lot in self.refused}
        cargo = [line for line in self._catalogue_of(pallets).handling_units() if line.item not in refused]
        by_name = {line.pallet: line for line in cargo}
        piles = [tuple(by_name[name] for name in names) for names in proposed]
        if suits(job, cargo) and (problem := StackProblem(job, cargo)).pallets:
            search = FleetSearch(problem, budget.seed)
            if room is not None:
                search.start_from(piles, room, budget)
            for _ in chain([None], search.cheaper(budget, _QUICK, prove=False)):
                yield from self._offer(pallets, plan_of(problem, search.trucks), wins_ties, search)
        else:
            for plans in self._loaders(cargo, piles, room, budget):
                for plan in plans:
                    yield from self._offer(pallets, plan, wins_ties)
                    if self._is_proven and self.best.pallets is pallets:
                        return
                wins_ties = wins_ties and self.best.pallets is not pallets

    def _loaders(
        self, cargo: Sequence[Cargo], piles: Sequence[Pile], room: int | None, budget: Budget
    ) -> Iterator[Iterable[Plan]]:
        """Pallets stand one high where that costs no more; then they are piled; then the 3D packer has its say."""
        job = self.job
        pallets, loose = [line for line in cargo if line.pallet], [line for line in cargo if not line.pallet]
        if room is not None:
            yield load_piles(job, piles_of(job, pallets, room, piles), loose, budget)
            return
        if pallets and not loose:
            yield load_piles(job, [(pallet,) for pallet in pallets], (), budget.part(0.25))
        for shaft in self._shafts() if pallets else ():
            piled = piles_of(job, pallets, shaft.room)
            if len(piled) < len(pallets) and not (loose and budget.over):
                yield load_piles(job, piled, loose, budget.part(0.4))
        if self._rank is None or not budget.over:
            yield load_vehicles(job, cargo, budget)

    def _offer(
        self, pallets: tuple[BuiltPallet, ...], loaded: Plan, wins_ties: bool, search: FleetSearch | None = None
    ) -> Iterator[Plan]:
        plan = Plan(pallets, loaded.loads, left=(*loaded.left, *self.refused), bound=self.bound)
        cost = sum((load_price(self._catalogue_of(pallets), load) for load in plan.loads), ZERO)
        rank = _boxes_left(self.job, plan), cost, len(plan.loads)
        if self._rank is None or rank < self._rank or (wins_ties and rank == self._rank):
            self.best, self._cost, self._rank, self._search = plan, cost, rank, search
            yield plan

    def _catalogue_of(self, pallets: tuple[BuiltPallet, ...]) -> Catalogue:
        """Kept for the latest pallets, since measuring them means a look at every box."""
        if pallets is not self._catalogued:
            self._catalogue, self._catalogued = Catalogue(self.job, pallets), pallets
        return self._catalogue


def _boxes_left(job: Job, plan: Plan) -> list[tuple[int, int]]:
    """The volume left behind, by falling priority."""
    built, left = {pallet.id: pallet for pallet in plan.pallets}, Counter[int]()
    for lot in plan.left:
        for boxes in [Lot(piece.item) for piece in built[lot.pallet].pieces] if lot.pallet else [lot]:
            item = job.item_by_id[boxes.item or ""]
            left[item.priority] += (math.prod(item.size) if item.size else item.billed_volume) * boxes.quantity
    return sorted(left.items(), reverse=True)
