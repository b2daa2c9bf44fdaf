"""Boxes onto pallets and pallets into vehicles, with the two stages informing each other."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice, product

from loadplanner.model.built import pallet_fill
from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Plan
from loadplanner.model.prices import load_price
from loadplanner.model.quantities import ZERO
from loadplanner.model.ranking import rank_of
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.planning.pallets.building import centred, is_slow, pallets_of, suited_to_vehicles
from loadplanner.planning.pallets.free_floor import Pile, load_piles, piles_of
from loadplanner.planning.pallets.least_cost import least_cost, most_loaded
from loadplanner.planning.pallets.lines import Line, built_pallets, plain_lines, with_best_designs, with_fullest_layers
from loadplanner.planning.pallets.tiers import Shaft, Tiers
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.search import Hints
from loadplanner.planning.vehicles.stack_fleets import StackFleets

# Tries, and care for full pallets, in one round after another. Care gives way if it costs a truck.
_ROUNDS = ((25, 1.0), (25, 0.3), (40, 0.0), (100, 0.0), (300, 0.0))
_MOST_SHAFTS = 3
# With so few pallets for each line, pallets of one line each cannot do better.
_MOSTLY_MIXED = 0.7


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
        self._on_places = False

    def plans(self, budget: Budget) -> Iterator[Plan]:
        job, spent, before = self.job, budget.part(0), budget.seconds_left
        first = pallets_of(job, self.lines, spent)
        slow = job.rules.mixed_pallets and is_slow(before, budget)
        yield from self._load(first, budget.part(0.9) if slow else spent)
        if budget.over:
            return
        if job.goal == "cost" and not self.refused:
            self.bound = least_cost(job, budget.part(0.1))
        yield replace(self.best, bound=self.bound)
        if slow:
            return
        mixing = job.rules.mixed_pallets
        lines = with_best_designs(job, self.lines, budget.part(0.1 if mixing else 0.6))
        lines = with_fullest_layers(
            lines, budget.part(0.8 if self._is_proven and len(lines) < 3 else 0.05 if mixing else 0.15)
        )
        apart = pallets_of(job, lines, budget.part(0.95 if self._is_proven else 0.4))
        yield from self._load(apart, budget.part(0.3 if self.talk else 0.8), wins_ties=True)
        if self.talk and lines:
            yield from self._talk(lines, apart, budget.part(0.8))
        if self._on_places:
            pallets, hints = self.best.pallets, Hints(self.best.loads)
            for plan in load_vehicles(job, self._cargo(pallets), budget, hints):
                yield from self._offer(pallets, plan, wins_ties=True)
        # With all aboard, a bound would only say that airier pallets could take up more room.
        if job.goal == "fill" and self.best.left and (room := most_loaded(job)) is not None:
            # Pallets may fill the room and still not hold the most goods.
            airless = all(pallet_fill(job, built) == 1 for built in self.best.pallets)
            yield replace(self.best, bound=room if airless or self.best.loaded_volume < room else None)

    @property
    def _is_proven(self) -> bool:
        return self.bound is not None and not self.best.left and self._cost <= self.bound

    def _talk(self, lines: Sequence[Line], apart: tuple[BuiltPallet, ...], budget: Budget) -> Iterator[Plan]:
        job = self.job
        if not (self._is_proven or budget.over or job.rules.mixed_pallets):
            fewest = pallets_of(job, lines, budget.part(0), fewest=True)
            if len(fewest) < len(apart):
                yield from self._load(fewest, budget.part(0.2))
        built = [line for line in self._cargo(apart) if line.pallet]
        others = list(suited_to_vehicles(job, built)) if built else []
        for row, other in enumerate(others):
            if not self._is_proven and not budget.over:
                share, (lighter, refused) = budget.part(0.7 / (len(others) - row)), plain_lines(other)
                if len(refused) == len(self.refused):
                    yield from self._load(
                        pallets_of(job, with_best_designs(other, lighter, share.part(0.2)), share.part(0.3), True),
                        share,
                    )
        if len(apart) < _MOSTLY_MIXED * len(lines):
            return
        on_places, shafts = self._on_places, self._shafts()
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
                pallets = centred(job, lines, built_pallets(build for stack in stacks for build in stack))
                names = (pallet.id for pallet in pallets)
                proposed = [list(islice(names, len(stack))) for stack in stacks]
                yield from self._load(pallets, budget.part(0.5), proposed=proposed, room=shaft.room)

    def _shafts(self) -> list[Shaft]:
        """One for each height of vehicle, tallest first. The floor packer takes a whole stack through the door."""
        job, shafts = self.job, set()
        for vehicle in job.vehicles:
            if vehicle.available != 0 and (tallest := compiled(vehicle, job.rules).headroom) > 0:
                room = compiled(vehicle, job.rules).room[2] if self._on_places else tallest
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
        cargo = self._cargo(pallets)
        by_name = {line.pallet: line for line in cargo}
        piles = [tuple(by_name[name] for name in names) for names in proposed]
        for plans in self._loaders(cargo, piles, room, budget):
            for plan in plans:
                yield from self._offer(pallets, plan, wins_ties)
                if self._is_proven and self.best.pallets is pallets:
                    return
            wins_ties = wins_ties and self.best.pallets is not pallets

    def _cargo(self, pallets: tuple[BuiltPallet, ...]) -> list[Cargo]:
        refused = {lot.item for lot in self.refused}
        return [line for line in self._catalogue_of(pallets).handling_units() if line.item not in refused]

    def _loaders(
        self, cargo: Sequence[Cargo], piles: Sequence[Pile], room: int | None, budget: Budget
    ) -> Iterator[Iterable[Plan]]:
        """Pallets stand one high where that costs no more; then they are piled; then the 3D packer has its say."""
        job = self.job
        pallets, loose = [line for line in cargo if line.pallet], [line for line in cargo if not line.pallet]
        self._on_places = job.goal == "cost" and bool(job.vehicles) and StackFleets.accepts(job, pallets)
        if self._on_places:
            yield load_vehicles(job, cargo, budget, Hints(stacks=piles, room=room or 0, quick=True))
            return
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

    def _offer(self, pallets: tuple[BuiltPallet, ...], loaded: Plan, wins_ties: bool) -> Iterator[Plan]:
        plan = Plan(pallets, loaded.loads, left=(*loaded.left, *self.refused), bound=self.bound)
        cost = sum((load_price(self._catalogue_of(pallets), load) for load in plan.loads), ZERO)
        rank = rank_of(self.job, replace(plan, cost=cost))[:2], len(plan.loads)
        if self._rank is None or rank < self._rank or (wins_ties and rank == self._rank):
            self.best, self._cost, self._rank = plan, cost, rank
            yield plan

    def _catalogue_of(self, pallets: tuple[BuiltPallet, ...]) -> Catalogue:
        """Kept for the latest pallets, since measuring them means a look at every box."""
        if pallets is not self._catalogued:
            self._catalogue, self._catalogued = Catalogue(self.job, pallets), pallets
        return self._catalogue
