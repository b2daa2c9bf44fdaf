"""Fits left-over goods into a given fleet by shifting single pieces, where few are alike and blocks are no help."""

import copy
from collections.abc import Callable, Sequence
from functools import cache, cached_property

import numpy as np

from loadplanner.model.quantities import CM, METRE
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import Feature
from loadplanner.packing.pieces.layout import Array
from loadplanner.packing.pieces.search import PieceSearch
from loadplanner.packing.pieces.stock import Stock
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern
from loadplanner.planning.vehicles.targets import Mix, Slot, mix_of, slots_of

# Goods that need any other feature stay where they are. Fixed places are looked at vehicle by vehicle.
_PLAIN = Feature.FREE_PLACING | Feature.FIXED_PLACES | Feature.OBSTACLES
_PLAIN |= Feature.KEEPING_APART | Feature.LINE_LOAD | Feature.OPEN_LINES
_MOST_KINDS, _MOST_VEHICLES, _MOST_A_LOAD = 3000, 400, 600
# Pieces of a kind and of a load up to which the piece search has that share of the time. Measured on bin-packing sets.
_SHARES = ((2, 60, 0.9), (8, 60, 0.6), (4, _MOST_A_LOAD, 0.4))
_SHARE_AFTER_BLOCKS, _FEW_PIECES = 0.25, 60
# A start that has led nowhere in so many turns is dropped for the latest one.
_TURNS = 4
# Of the largest vehicle, counting some room above the piece: a sheet takes more than its volume.
_SMALL, _HEADROOM = 0.005, 30 * CM

# A search, unless it can do nothing, and the loads that stay out of it.
_Begun = tuple[PieceSearch | None, Fleet]


class Shifting:
    """One for each thread. A search for a mix of vehicles goes on where it was left."""

    def __init__(self, problem: FleetProblem) -> None:
        self.problem = problem
        self._stock: Callable[[], Stock] = cache(lambda: Stock(problem.constraints, problem.kinds, problem.prices))
        self._searches: dict[tuple[Mix, float], tuple[_Begun, int]] = {}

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
        if not share or all(map(self._is_frozen, fleet)):
            return 0.0
        return min(share, _SHARE_AFTER_BLOCKS) if self.follows_blocks else share

    @cached_property
    def follows_blocks(self) -> bool:
        """Pieces that need support stack better in blocks. Shifting then only finishes what those have begun."""
        return bool(self.problem.job.rules.support) and self.problem.demand.sum() > _FEW_PIECES

    @cached_property
    def _special(self) -> Array:
        """The kinds that are more than a box."""
        features = self.problem.constraints[0].features
        return np.array([features([kind]) not in _PLAIN for kind in self.problem.kinds])

    def _is_frozen(self, load: Pattern | Slot) -> bool:
        """Fixed places and special goods are left to the other packers, with the whole vehicle that holds them."""
        pattern = load.pattern if isinstance(load, Slot) else load
        return bool(self.problem.vehicles[load.vehicle].places or (pattern and self._special[pattern.kinds].any()))

    @cached_property
    def small(self) -> Array:
        """The kinds that can wait for the gaps: if they are many, and would else take the floor from large ones."""
        problem = self.problem
        # Scattered over the gaps, their lines would all be open at once.
        if Feature.OPEN_LINES in problem.constraints[0].features(problem.kinds):
            return np.zeros(len(problem.kinds), bool)
        sizes = np.array([min(x * y * (z + _HEADROOM) for x, y, z in kind.poses) for kind in problem.kinds], float)
        small = (sizes / METRE**3 < _SMALL * problem.room.max()) & ~self._special
        many = problem.demand[small].sum() > problem.demand.sum() / 4
        return small & (many and (problem.demand * problem.volumes)[small].sum() < problem.demand @ problem.volumes / 5)

    def with_the_rest(self, fleet: Fleet, budget: Budget, rng: np.random.Generator) -> Fleet:
        """The same vehicles, with as much more as was found to go in."""
        search, frozen = self._begun(slots_of(fleet), rng)
        if search is None:
            return fleet
        return [*frozen, *(self.problem.pattern(*load) for load in search.run(budget) or search.loads())]

    def fit(self, slots: Sequence[Slot], budget: Budget, rng: np.random.Generator) -> Fleet | None:
        """A fleet that leaves nothing behind."""
        problem, key = self.problem, (mix_of(slots), sum(slot.price for slot in slots))
        if budget.over or problem.room[list(key[0])].sum() < problem.demand @ problem.volumes * (1 - 1e-9):
            return None
        (search, frozen), turns = self._searches.pop(key, None) or (self._begun(slots, rng), 0)
        if search is None:
            return None
        if (loads := search.run(budget)) is not None:
            self._searches.clear()
            return [*frozen, *(problem.pattern(*load) for load in loads)]
        if turns < _TURNS and not self.follows_blocks:
            self._searches = dict([*self._searches.items(), (key, ((search, frozen), turns + 1))][-4:])
        return None

    def _begun(self, slots: Sequence[Slot], rng: np.random.Generator) -> _Begun:
        frozen = [slot.pattern for slot in slots if slot.pattern and self._is_frozen(slot)]
        demand, free = self.problem.left(frozen), [slot for slot in slots if not self._is_frozen(slot)]
        if not free or demand[self._special].any():
            return None, frozen
        starts = [(s.vehicle, min(s.price, 1e300), s.pattern.placement if s.pattern else None) for s in free]
        return PieceSearch(self._stock(), demand, starts, int(rng.integers(2**31))), frozen
