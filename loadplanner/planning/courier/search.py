"""The default search for one customer's cartons: annealing, column generation and diving, in turns."""

import random
from collections import Counter
from collections.abc import Iterator

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.annealing import Annealer
from loadplanner.packing.cartons.bounds import piece_floors
from loadplanner.packing.cartons.greedy import mended
from loadplanner.packing.cartons.parcels import Contents, Packing
from loadplanner.packing.cartons.pricing import Pricer
from loadplanner.packing.cartons.splits import compiled_split
from loadplanner.packing.cartons.subsets import best_split, part_count, split_count
from loadplanner.planning.courier.consignment import Consignment
from loadplanner.planning.courier.diving import dive
from loadplanner.planning.courier.generation import Master
from loadplanner.planning.courier.rigid import search_rigid

# What plain Python does in a few milliseconds, and what the kernel does in a few tenths of a second.
_FEW_SPLITS = 2500
_MOST_SPLITS = 100_000_000
_MOST_PARTS = 300_000
_SECONDS_PER_SPLIT = 2e-9
_MOST_KINDS = 3000
_MOST_SEEN = 3
_SWEEPS = (1000, 2000, 4000, 12_000)
_HEATS = (0.002, 0.004, 0.007, 0.012, 0.025)
_FEW_CARTONS = (15, 25, 40, 60)
_SQUEEZED_SHARE = (0.1, 0.2)
_FIRST_ROUNDS = 12
_ROUNDS_PER_DIVE = 8
_COUNTS_TRIED = 6


def search(consignment: Consignment, budget: Budget) -> Iterator[None]:
    """Goods with shapes are first planned without them, which gives the bound and cartons worth trying."""
    parcels = consignment.parcels
    if parcels.stower is None:
        yield from _search_shapeless(consignment, budget)
        return
    loose = Consignment(parcels.shapeless, consignment.packing)
    for _ in _search_shapeless(loose, budget.part(0.3)):
        consignment.prove(loose.bound)
        yield
    if not consignment.proven:
        yield from search_rigid(consignment, loose.packing, budget)


def _search_shapeless(consignment: Consignment, budget: Budget) -> Iterator[None]:
    parcels = consignment.parcels
    if split_count(parcels) <= _FEW_SPLITS:
        consignment.offer(best_split(parcels))
        consignment.prove(consignment.cost)
        yield
        return
    small = split_count(parcels) <= _MOST_SPLITS and part_count(parcels) <= _MOST_PARTS
    if small and budget.seconds_left >= _SECONDS_PER_SPLIT * split_count(parcels):
        packing, bound = compiled_split(parcels)
        consignment.offer(mended(parcels, packing))
        consignment.prove(bound)
        yield
        return
    for _ in _Search(consignment, budget).run():
        yield
        if consignment.proven or budget.over:
            return


class _Search:
    def __init__(self, consignment: Consignment, budget: Budget) -> None:
        self.best, self.parcels, self.budget = consignment, consignment.parcels, budget
        self.chance = random.Random(budget.seed)
        self.annealer = Annealer(self.parcels, budget.seed)
        self.current, self.cost = consignment.packing, consignment.cost
        self.master: Master | None = None
        self._floors = [float(floor) for floor in piece_floors(self.parcels)]
        self._seen: dict[Contents, None] = dict.fromkeys(self.current)

    def run(self) -> Iterator[None]:
        """Ends when many rounds in a row, the more the larger the order, have found nothing cheaper."""
        early = self.budget.part(0.3)
        for turn in range(1, _FIRST_ROUNDS + 1):
            if turn % 4:
                self._anneal(_SWEEPS[1], _HEATS[3], 1 + self.current.total() // 300, early)
            else:
                self._squeeze(early)
            yield
            if early.over:
                break
        yield from self._polish(self.budget.part(0.12))
        yield from self._bound(self.budget.part(0.6))
        idle = 0
        while idle < 2 + self.parcels.pieces // 12:
            before = self.best.cost
            if self.master:
                self._dive(self.master, self.budget.part(0.3))
                yield
            self._squeeze(self.budget)
            yield
            for _ in range(_ROUNDS_PER_DIVE):
                self._anneal(self.chance.choice(_SWEEPS), self.chance.choice(_HEATS), self._surplus(), self.budget)
                yield
            yield from self._polish(self.budget.part(0.2))
            idle = 0 if self.best.cost < before else idle + 1

    def _polish(self, budget: Budget) -> Iterator[None]:
        """Anneals the most wasteful cartons with a few others, which soon finds what a pass over all would miss."""
        idle = 0
        while idle < self.current.total() // 5 and self.current.total() > _FEW_CARTONS[0] and not budget.over:
            before, part = self.cost, self._wasteful(self.chance.choice(_FEW_CARTONS))
            found = self.annealer.cooled(part, _SWEEPS[2], self.chance.choice(_HEATS), budget, self._surplus())
            self._consider(self.current - part + found)
            idle = 0 if self.cost < before else idle + 1
            yield

    def _wasteful(self, count: int) -> Packing:
        def waste(contents: Contents) -> float:
            worth = sum(self._floors[row] * pieces for row, pieces in contents)
            return (self.parcels.price(contents) - worth) * self.chance.random() ** 3

        cartons = [contents for contents, times in self.current.items() for _ in range(min(times, count))]
        cartons.sort(key=waste, reverse=True)
        worst, others = cartons[: count // 3], cartons[count // 3 :]
        return Counter(worst + self.chance.sample(others, min(len(others), count - len(worst))))

    def _surplus(self) -> int:
        """The number of cartons that the next round tries to do without."""
        too_many = self.master is not None and self.current.total() > self.master.likeliest_count
        return int(self.chance.random() < (0.5 if too_many else 0.15))

    def _anneal(self, sweeps: int, heat: float, fewer: int, budget: Budget) -> None:
        found = self.annealer.cooled(self.current, sweeps, heat, budget, min(fewer, self.current.total() - 1))
        self._consider(found)

    def _squeeze(self, budget: Budget) -> None:
        """Forces the goods into far too few cartons and lets them spread again, which pairs bulky with dense."""
        fewer = int(self.current.total() * self.chance.uniform(*_SQUEEZED_SHARE))
        tight = self.annealer.cooled(self.current, _SWEEPS[1], _HEATS[4], budget, fewer)
        self._consider(self.annealer.cooled(tight, _SWEEPS[2], _HEATS[3], budget))

    def _consider(self, found: Packing) -> None:
        packing = mended(self.parcels, found)
        self._seen.update(dict.fromkeys(packing) if len(self._seen) < _MOST_SEEN * len(self._floors) else {})
        if (cost := self.parcels.cost(packing)) <= self.cost:
            self.current, self.cost = packing, cost
            self.best.offer(packing)

    def _bound(self, budget: Budget) -> Iterator[None]:
        """Solves the cover, and again for each number of cartons that its prices do not yet rule out."""
        if len(self.parcels.kinds) > _MOST_KINDS or not (pricer := Pricer(self.parcels)).usable:
            return
        self.master = master = Master(self.parcels, pricer, budget.seed)
        master.add([*self._seen, *self.current])
        tried: set[int] = set()
        while len(tried) <= _COUNTS_TRIED and not budget.over:
            for _ in master.settle(budget):
                self.best.prove(master.bound)
                yield
            self.best.prove(master.bound)
            yield
            if (count := master.likeliest_count) in tried:
                return
            tried.add(count)
            master.keep_count(count, count)

    def _dive(self, master: Master, budget: Budget) -> None:
        master.add(self.current)
        # The master's number of cartons is a wild guess for as long as its prices are.
        count = min(master.likeliest_count, self.current.total() + 2) + self.chance.choice((0, 0, 0, 1, -1))
        master.keep_count(count, count)
        packing = mended(self.parcels, dive(master, self.chance, budget))
        self._consider(packing)
        self._consider(self.annealer.cooled(packing, _SWEEPS[2], self.chance.choice(_HEATS[:3]), self.budget))
