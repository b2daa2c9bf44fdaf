"""Fits left-over goods into a given fleet by shifting single pieces, where few are alike and blocks are no help."""

import copy
from collections.abc import Callable, Sequence
from functools import cache, cached_property

import numpy as np

from loadplanner.model.quantities import CM, METRE
from loadplanner.packing.budget import Budget
from loadplanner.packing.pieces.layout import Array
from loadplanner.packing.pieces.search import PIECE_FEATURES, PieceSearch
from loadplanner.packing.pieces.stock import Stock
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem
from loadplanner.planning.vehicles.targets import Mix, Slot, mix_of

_MOST_KINDS, _MOST_VEHICLES, _MOST_A_LOAD = 3000, 400, 600
# Pieces of a kind and of a load up to which the piece search has that share of the time. Measured on bin-packing sets.
_SHARES = ((2, 60, 0.9), (8, 60, 0.6), (4, _MOST_A_LOAD, 0.4))
# A start that has led nowhere in so many turns is dropped for the latest one.
_TURNS = 4
# Of the largest vehicle, counting some room above the piece: a sheet takes more than its volume.
_SMALL, _HEADROOM = 0.005, 30 * CM


class Shifting:
    """One for each thread. A search for a mix of vehicles goes on where it was left."""

    def __init__(self, problem: FleetProblem) -> None:
        self.problem = problem
        self._stock: Callable[[], Stock] = cache(lambda: Stock(problem.constraints, problem.kinds, problem.prices))
        self._suits: Callable[[], bool] = cache(
            lambda: all(each.features(problem.kinds) in PIECE_FEATURES for each in problem.constraints)
        )
        self._searches: dict[tuple[Mix, float], tuple[PieceSearch, int]] = {}

    def fork(self) -> "Shifting":
        twin = copy.copy(self)
        twin._searches = {}
        return twin

    def share(self, fleet: Fleet) -> float:
        """Of the time, for a search that stands at this fleet."""
        problem, pieces = self.problem, int(self.problem.demand.sum())
        if problem.job.goal != "cost" or len(problem.kinds) > _MOST_KINDS or not 0 < len(fleet) <= _MOST_VEHICLES:
            return 0.0
        alike, aboard = pieces / len(problem.kinds), pieces / max(1, len(fleet) - 1)
        share = next((share for most, held, share in _SHARES if alike <= most and aboard <= held), 0.0)
        return share if share and self._suits() else 0.0

    @cached_property
    def small(self) -> Array:
        """The kinds that can wait for the gaps: if they are many, and would else take the floor from large ones."""
        problem = self.problem
        sizes = np.array([min(x * y * (z + _HEADROOM) for x, y, z in kind.poses) for kind in problem.kinds], float)
        small = sizes / METRE**3 < _SMALL * problem.room.max()
        many = problem.demand[small].sum() > problem.demand.sum() / 4
        return small & (many and (problem.demand * problem.volumes)[small].sum() < problem.demand @ problem.volumes / 5)

    def with_the_rest(self, fleet: Fleet, budget: Budget, rng: np.random.Generator) -> Fleet:
        """The same vehicles, with as much more as was found to go in."""
        starts = [(pattern.vehicle, pattern.lane, pattern.placement) for pattern in fleet]
        search = PieceSearch(self._stock(), starts, int(rng.integers(2**31)))
        return [self.problem.pattern(*load) for load in search.run(budget) or search.loads()]

    def fit(self, slots: Sequence[Slot], budget: Budget, rng: np.random.Generator) -> Fleet | None:
        """A fleet that leaves nothing behind."""
        problem, key = self.problem, (mix_of(slots), sum(slot.price for slot in slots))
        if budget.over or problem.room[list(key[0])].sum() < problem.demand @ problem.volumes * (1 - 1e-9):
            return None
        search, turns = self._searches.pop(key, (None, 0))
        starts = [
            (slot.vehicle, min(slot.price, 1e300), slot.pattern.placement if slot.pattern else None) for slot in slots
        ]
        search = search or PieceSearch(self._stock(), starts, int(rng.integers(2**31)))
        if (loads := search.run(budget)) is not None:
            self._searches.clear()
            return [problem.pattern(*load) for load in loads]
        if turns < _TURNS:
            self._searches = dict([*self._searches.items(), (key, (search, turns + 1))][-4:])
        return None
