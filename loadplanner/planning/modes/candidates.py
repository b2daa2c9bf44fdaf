"""Vehicles that customers might take, alone or together. Whether they fit is settled only when it matters."""

import random
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np

from loadplanner.model.job import Rules
from loadplanner.model.plan import Load
from loadplanner.model.quantities import ZERO
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.packing.floor.fitting import TOP_EFFORT, Fleet
from loadplanner.packing.floor.skyline import Floats
from loadplanner.planning.modes.fit_check import FitCheck, Share
from loadplanner.planning.modes.pricing import GroupSearch

_MOST_GROUPS = 60_000
_GUESSES = 12


@dataclass(eq=False)
class Candidate:
    """`fits` is None while open. With no fleet it stands for all that was not listed, at the `least` that can cost."""

    shares: tuple[Share, ...]
    fleet: Fleet
    cost: float
    least: Fraction = ZERO
    fits: bool | None = None
    effort: int = -1
    loads: list[Load] = field(default_factory=list)
    near_miss: Load | None = None

    @property
    def price(self) -> Fraction:
        hire = sum((_hire(self.shares, deck) for deck in self.fleet), self.least)
        return sum((share.rest.price for share in self.shares), hire)

    @property
    def likely(self) -> float:
        """How full the vehicle would probably be."""
        return sum(share.likely[self.fleet[0]] for share in self.shares) if len(self.fleet) == 1 else 1.0

    @property
    def given_up(self) -> bool:
        return self.fits is None and (self.effort >= TOP_EFFORT or not self.fleet)

    def settle(self, fit_check: FitCheck, effort: int, budget: Budget) -> bool | None:
        """Tries each level of effort not tried yet, up to this one."""
        while self.fits is None and self.fleet and self.effort < effort and not (self.effort >= 0 and budget.over):
            self.effort += 1
            if footings := fit_check.footings(self.shares, self.fleet):
                self.fits = fit_check.floors.decide(footings, self.fleet, self.effort, budget)
            elif len(self.fleet) == 1:
                load, whole = fit_check.packed(self.shares, self.fleet[0], self.effort, budget)
                self.fits, self.loads, self.near_miss = (True, [load], None) if whole else (None, [], load)
        return self.fits


def _hire(shares: Sequence[Share], deck: int) -> Fraction:
    return max(share.prices[deck] for share in shares) + shares[0].stop_costs[deck] * (len(shares) - 1)


def candidate(shares: Sequence[Share], fleet: Fleet) -> Candidate:
    hire = sum(float(_hire(shares, deck)) for deck in fleet)
    return Candidate(tuple(shares), fleet, hire + sum(share.rest.cost for share in shares))


class Groups:
    """Shares that may ride together. `rows` gives each one's row of the cover, and `demands` each row's customers."""

    def __init__(self, shares: Sequence[Share], rows: Sequence[int], demands: Sequence[int], rules: Rules) -> None:
        self.shares, self.rows, self.demands = shares, np.array(rows, np.int64), demands
        self.most = rules.max_customers or sum(demands)
        self.allowed = Sharing(rules).table([share.company for share in shares])
        self.complete = False
        self._rests = np.array([share.rest.cost for share in shares])
        self._measured: dict[int, tuple[Floats, Floats, Floats]] = {}
        self._known: set[tuple[int, tuple[int, ...]]] = set()

    def listed(self, decks: int, alternatives: Floats, budget: Budget) -> list[Candidate]:
        """Every group that no measure rules out and that undercuts its members' `alternatives`, while they are few."""
        found, self.complete = [], True
        for deck in range(decks if self.shares else 0):
            needs, prices, rests = self._measures(deck)
            gains = alternatives[self.rows] - rests
            level: list[tuple[int, ...]] = [(row,) for row in np.flatnonzero((needs <= 1).all(axis=1)).tolist()]
            for _ in range(1, self.most):
                grown: list[tuple[int, ...]] = []
                for group in level:
                    members = list(group)
                    others = self._joiners(members, needs)
                    grown += [(*group, other) for other in others.tolist()]
                    if len(grown) > _MOST_GROUPS / decks / len(group) ** 2 or (len(grown) % 64 == 1 and budget.over):
                        self.complete, grown = False, grown if len(group) == 1 else []
                        break
                if not grown:
                    break
                level, table = grown, np.array(grown)
                paying = np.flatnonzero(prices[table].max(axis=1) < gains[table].sum(axis=1))
                costs = prices[table].max(axis=1) + rests[table].sum(axis=1)
                found += [self._made(deck, grown[row], float(costs[row])) for row in paying.tolist()]
        return found

    def guessed(self, worth: Floats, limit_duals: Mapping[int, float], rng: random.Random) -> Iterator[Candidate]:
        """New groups that pay at the given worth of each row, from filling each vehicle greedily."""
        for deck, limit_dual in limit_duals.items() if self.shares else ():
            needs, prices, rests = self._measures(deck)
            gains = worth[self.rows] - rests
            sizes = np.array([share.likely[deck] for share in self.shares])
            for guess in range(_GUESSES):
                noise = np.array([1 + guess / _GUESSES * rng.random() for _ in self.shares])
                order = np.argsort(-gains * noise / (sizes + rng.random() / self.most))
                dearest, room = rng.choice([prices.max(), rng.choice(prices.tolist())]), rng.uniform(0.85, 1.0)
                group: list[int] = []
                for row in order[(gains[order] > 0) & (prices[order] <= dearest)].tolist():
                    free = (self.rows[group] == self.rows[row]).sum() < self.demands[self.rows[row]]
                    if (
                        free
                        and self.allowed[row, group].all()
                        and len(group) < self.most
                        and sizes[[*group, row]].sum() <= room
                    ):
                        group.append(row)
                new = len(group) > 1 and (deck, tuple(sorted(group))) not in self._known
                if (
                    new
                    and prices[group].max() + limit_dual < gains[group].sum()
                    and (needs[group].sum(axis=0) <= 1).all()
                ):
                    yield self._made(deck, tuple(sorted(group)), float(prices[group].max() + rests[group].sum()))

    def searched(
        self, worth: Floats, limit_duals: Mapping[int, float], slack: float, most: int
    ) -> tuple[list[Candidate], bool]:
        """New groups with a reduced cost below `slack`, up to `most` a vehicle, and whether there are no more."""
        found, complete = list[Candidate](), True
        for deck, limit_dual in limit_duals.items() if self.shares else ():
            needs, prices, rests = self._measures(deck)
            gains = worth[self.rows] - rests
            enough = len(found) + most

            def keep(group: tuple[int, ...], deck: int = deck, enough: int = enough) -> bool:
                (_, prices, rests), members = self._measures(deck), list(group)
                hire, gain = prices[members].max(), (worth[self.rows[members]] - rests[members]).sum()
                if (deck, group) not in self._known and hire + limit_duals[deck] - gain < slack:
                    found.append(self._made(deck, group, float(hire + rests[members].sum())))
                return len(found) < enough

            search = GroupSearch(gains, needs, self.rows.tolist(), self.demands, self.most, self.allowed)
            complete &= search.run(prices.min() + limit_dual - slack, keep)
        return found, complete

    def _measures(self, deck: int) -> tuple[Floats, Floats, Floats]:
        """A group costs its highest price and all its rests. Every stop's charge counts among the rests, so the price
        is without the first."""
        if deck not in self._measured:
            stop, prices = (
                float(self.shares[0].stop_costs[deck]),
                np.array([float(s.prices[deck]) for s in self.shares]),
            )
            self._measured[deck] = np.array([s.needs[deck] for s in self.shares]), prices - stop, self._rests + stop
        return self._measured[deck]

    def _joiners(self, members: list[int], needs: Floats) -> np.ndarray:
        last = members[-1]
        room = (needs[last:] <= 1 - needs[members].sum(axis=0)).all(axis=1) & self.allowed[members, last:].all(axis=0)
        for row, count in Counter(self.rows[members].tolist()).items():
            if count >= self.demands[row]:
                room &= self.rows[last:] != row
        return np.flatnonzero(room) + last

    def _made(self, deck: int, group: tuple[int, ...], cost: float) -> Candidate:
        self._known.add((deck, group))
        return Candidate(tuple(self.shares[row] for row in group), (deck,), cost)
