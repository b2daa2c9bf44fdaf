"""Lets CBC choose among offers and candidates, settling only the candidates that could lower the cost.

Plans come from the firm cover, which holds only what is known to fit. Bounds come from the hopeful cover, which
holds all that is not proven not to fit.
"""

import random
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.floor.fitting import TOP_EFFORT
from loadplanner.packing.floor.skyline import Floats
from loadplanner.planning.cover import Column, Cover, Relaxation
from loadplanner.planning.modes.candidates import Candidate
from loadplanner.planning.modes.consolidation import Consolidator
from loadplanner.planning.modes.pool import Choice, ColumnPool, Offer
from loadplanner.planning.modes.subplans import NOISE, Subplan, raised

Content = Offer | Candidate

_PER_ROW = 3
_MOST_COLUMNS = 4000
_FIRST_COLUMNS = 600
_MOST_TRIED = 400
# For each level of effort, how full a vehicle may seem for the box packer to be asked.
_WORTH_TRYING = (1.0, 1.1, 1.1, 1.2)
_MOST_ROUNDS_WITHOUT_PROOF = 8


class Chooser:
    """`bound` is proven only if the pool lists every plan that the rules allow; `stand_ins` help it to."""

    def __init__(self, pool: ColumnPool, best: Subplan, stand_ins: list[Offer] | None) -> None:
        self.pool, self.best = pool, best
        self.bound: Fraction | None = None
        self._stand_ins = stand_ins
        self._firm = self._cover(pool.offers)
        self._columns: dict[Candidate, Column[Content]] = {}
        self._table: tuple[Floats, np.ndarray, Floats] | None = None
        self._scarce = [vehicle.id for vehicle in pool.fit_check.vehicles if vehicle.id in pool.limits]
        for each in pool.candidates:
            if each.fits:
                self._firm.add(self._column(each))

    def run(self, budget: Budget) -> Iterator[None]:
        """Pauses wherever `best` or `bound` may have improved."""
        relaxed = None
        for effort in (1, 2) if self.pool.fit_check.all_floors else (0, 1, 2):
            part, thorough = budget.part(0.35 if effort else 0.15), effort > 1 and self.pool.fit_check.all_floors
            relaxed = self._priced_out(self._firm, self._settler(effort, part), thorough, part)[0] or relaxed
            if relaxed is None:
                return
            self._choose_firmly(relaxed, _FIRST_COLUMNS, budget.part(0.2))
            yield
        hopeful = None
        if self._stand_ins is not None:
            hopeful = self._hopeful_relaxation(budget.part(0.3))
            yield
        if self._is_proven() or relaxed is None:
            return
        proving = hopeful is not None
        if hopeful and not self.pool.groups.complete:
            proving = self._search_groups(hopeful, self.best.cost - hopeful.cost, _MOST_COLUMNS)
        part = budget.part(0.3)
        settle = self._settler(1, part)
        for each in self._promising(relaxed, _MOST_TRIED)[0]:
            if not part.over and settle(each):
                self._firm.add(self._column(each))
        self._choose_firmly(relaxed, _MOST_COLUMNS, budget.part(0.3))
        yield
        yield from self._close_the_gap(hopeful or relaxed, proving, budget)

    def consolidate(self, budget: Budget) -> Iterator[None]:
        """Seeks plans without the cover, which then has their groups to choose from."""
        pool = self.pool
        if pool.groups.most < 2 or len(pool.groups.shares) < 2 or max(pool.demands) > 1:
            return
        consolidator = Consolidator(pool, self._firm.columns, budget.seed)
        for choice in consolidator.choices(budget):
            self._adopt(choice)
            yield
        for each in consolidator.fitting:
            if self._firm.add(self._column(each)):
                pool.candidates.append(each)

    def _cover(self, offers: list[Offer]) -> Cover[Content]:
        cover: Cover[Content] = Cover(self.pool.demands, self.pool.limits, exact=True)
        for offer in offers:
            cover.add(self.pool.column(offer))
        return cover

    def _column(self, each: Candidate) -> Column[Content]:
        if each not in self._columns:
            self._columns[each] = self.pool.column(each)
        return self._columns[each]

    def _is_proven(self) -> bool:
        return self.bound is not None and self.bound >= self.best.price and not self.best.left

    def _is_worth_trying(self, each: Candidate, effort: int) -> bool:
        return bool(each.fits) or (each.fits is None and bool(each.fleet) and each.likely <= _WORTH_TRYING[effort])

    def _settler(self, effort: int, budget: Budget) -> Callable[[Candidate], bool | None]:
        def settle(each: Candidate) -> bool | None:
            fits = self._is_worth_trying(each, effort) and each.settle(self.pool.fit_check, effort, budget)
            if offer := self.pool.with_remainder(each):
                self._firm.add(self.pool.column(offer))
            return fits

        return settle

    def _reduced_costs(self, relaxed: Relaxation[Content]) -> Floats:
        pool = self.pool
        if self._table is None or len(self._table[0]) != len(pool.candidates):
            rows = np.full((len(pool.candidates), max((len(each.shares) for each in pool.candidates), default=0)), -1)
            uses = np.zeros((len(rows), len(self._scarce)))
            for number, each in enumerate(pool.candidates):
                rows[number, : len(each.shares)] = [pool.row_of[share.customer] for share in each.shares]
                uses[number] = [pool.vehicles_of(each).count(name) for name in self._scarce]
            self._table = np.array([each.cost for each in pool.candidates]), rows, uses
        costs, rows, uses = self._table
        limit_duals = np.array([relaxed.limit_duals[name] for name in self._scarce])
        return costs + uses @ limit_duals - np.array([*relaxed.prices, 0.0])[rows].sum(axis=1)

    def _priced_out(
        self, cover: Cover[Content], admits: Callable[[Candidate], bool | None], thorough: bool, budget: Budget
    ) -> tuple[Relaxation[Content] | None, bool]:
        """Adds admitted candidates while they lower the relaxation. The last relaxation, and whether none does."""
        pool, last, rng = self.pool, None, random.Random(budget.seed)
        while (last is None or not budget.over) and (relaxed := cover.relax(budget)):
            last, touched = relaxed, Counter[int]()
            complete = pool.groups.complete
            if not complete:
                pool.candidates += pool.groups.guessed(np.array(relaxed.prices), self._limit_duals(relaxed), rng)
            if not complete and thorough:
                complete = self._search_groups(relaxed, -NOISE / len(pool.row_of), len(pool.demands))
            reduced = self._reduced_costs(relaxed)
            paying = np.flatnonzero(reduced < -NOISE / len(pool.row_of))
            for number in paying[np.argsort(reduced[paying], kind="stable")].tolist():
                each = pool.candidates[number]
                rows = [pool.row_of[share.customer] for share in each.shares]
                if each.fits is False or any(touched[row] >= _PER_ROW for row in rows):
                    continue
                if each.fits is None and cover is self._firm and budget.over:
                    continue
                if admits(each) and cover.add(self._column(each)):
                    touched.update(rows)
            if not touched:
                return last, complete
        return last, False

    def _limit_duals(self, relaxed: Relaxation[Content]) -> dict[int, float]:
        return {deck: relaxed.limit_duals.get(each.id, 0.0) for deck, each in enumerate(self.pool.fit_check.vehicles)}

    def _search_groups(self, relaxed: Relaxation[Content], slack: float, most: int) -> bool:
        """Whether the pool now lists every group with a reduced cost below `slack`."""
        found, complete = self.pool.groups.searched(np.array(relaxed.prices), self._limit_duals(relaxed), slack, most)
        self.pool.candidates += found
        return complete

    def _hopeful_relaxation(self, budget: Budget) -> Relaxation[Content] | None:
        cover = self._cover(self._stand_ins or [])
        for column in self._firm.columns:
            cover.add(column)
        relaxed, finished = self._priced_out(cover, lambda _: True, True, budget)
        if relaxed is None or not finished:
            return None
        self._raise_bound(relaxed.cost)
        return relaxed

    def _raise_bound(self, least: float) -> None:
        self.bound = raised(self.bound, least, self.best)

    def _promising(self, relaxed: Relaxation[Content], most: int) -> tuple[list[Candidate], float]:
        """The candidates that a cheaper plan could hold, best first; and the least cost of a plan with any other."""
        reduced, candidates = self._reduced_costs(relaxed), self.pool.candidates
        within = np.flatnonzero(reduced < self.best.cost - relaxed.cost)
        order = [row for row in within[np.argsort(reduced[within], kind="stable")] if candidates[row].fits is not False]
        beyond = relaxed.cost + reduced[order[most]] if len(order) > most else self.best.cost
        return [candidates[row] for row in order[:most]], float(beyond)

    def _choose_firmly(self, relaxed: Relaxation[Content], most: int, budget: Budget) -> None:
        columns = sorted(self._firm.columns, key=relaxed.reduced_cost)
        useful = [each for each in columns if relaxed.reduced_cost(each) < self.best.cost - relaxed.cost]
        among = useful[:most] + [each for each in useful[most:] if len(each.ships) == 1]
        if among:
            self._adopt(self._firm.choose(budget, among, self.best.cost - NOISE)[0])

    def _adopt(self, choice: Choice | None) -> None:
        if choice and (subplan := self.pool.subplan(choice)).cost < self.best.cost:
            self.best = subplan

    def _close_the_gap(self, relaxed: Relaxation[Content], proving: bool, budget: Budget) -> Iterator[None]:
        """Chooses as if every open candidate fitted, then settles those chosen, until a choice holds up."""
        offers, rounds = [self.pool.column(offer) for offer in self.pool.offers], 0
        stand_ins = [self.pool.column(offer) for offer in self._stand_ins or ()]
        while not budget.over and not self._is_proven() and rounds < _MOST_ROUNDS_WITHOUT_PROOF:
            promising, beyond = self._promising(relaxed, _MOST_COLUMNS)
            if not proving:
                promising = [each for each in promising if self._is_worth_trying(each, -1) and not each.given_up]
            among = [*offers, *(stand_ins if proving else ()), *map(self._column, promising)]
            choice, finished = self._firm.choose(budget.part(0.6), among, self.best.cost - NOISE)
            if proving and finished:
                cost = sum(column.cost * times for column, times in choice.items()) if choice else self.best.cost
                least = min(cost, beyond)
            if choice is not None:
                chosen = [column.content for column in choice if isinstance(column.content, Candidate)]
                verdicts = [each.settle(self.pool.fit_check, TOP_EFFORT, budget) for each in chosen]
                real = choice.keys().isdisjoint(stand_ins)
                self._adopt(choice if all(verdicts) and real else None)
            if proving and finished:
                self._raise_bound(least)
            yield
            if choice is None or (all(verdicts) and real and finished):
                return
            proving = proving and real and (False in verdicts or None not in verdicts)
            rounds += not proving
