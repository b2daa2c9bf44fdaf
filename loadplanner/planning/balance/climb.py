"""Hill climbing on θ × offset + (1 − θ) × height, in which the rules judge every step."""

import random
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.quantities import MM
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import window
from loadplanner.planning.balance.moves import Floats, Moves
from loadplanner.planning.balance.point import front_gap
from loadplanner.rules.geometry import Ints, corners
from loadplanner.rules.loads import placement
from loadplanner.rules.stow import Stow

# Lying outside what axles and balance allow weighs more than any gain.
_PENALTY = 100
_LEAST_GAIN = MM / 10
# Nobody stows to better than this, so it is not worth another move.
_CENTRAL = 2 * MM
# Taking the best of several moves favours whole walls over single boxes, which keeps like goods together.
_MOVES_AT_ONCE = 16
_PATIENCE = 20


class Climber:
    """Keeps the pieces in the order of `load`. With `slide`, the load as a whole may leave the front wall."""

    def __init__(self, catalogue: Catalogue, load: Load, slide: bool, seed: int) -> None:
        rules, vehicle = catalogue.job.rules, catalogue.job.vehicle_by_id[load.vehicle]
        self._catalogue, self._vehicle, self._load = catalogue, vehicle, load
        self._rng = random.Random(seed)
        cargo = [catalogue.of(piece) for piece in load.pieces]
        self._moves = Moves(vehicle, rules, load.pieces, cargo, self._rng)
        self._shares = self._moves.weights / self._moves.weights.sum()
        self._locked = np.array([piece.locked for piece in load.pieces])
        self._step = compiled(vehicle, rules).placing_step([piece.size for piece in load.pieces])
        self._middle = np.array(vehicle.size[:2]) / 2
        self._window = self._allowed_centre(sum(kind.weight for kind in cargo))
        self._slides = slide and not (self._locked.any() or vehicle.places)
        self._front = None if slide else front_gap(load)

    def climb(self, start: Load, theta: float, budget: Budget) -> Iterator[Load]:
        """Ever better arrangements that break no rule of placement. `start` is `load` or an earlier outcome."""
        low, current = corners(start.pieces)[0], start
        score, idle = self._score(low, theta), 0
        proposals = [low]
        while idle < _PATIENCE and not budget.over:
            idle += 1
            scored = [(self._score(moved, theta), moved) for each in proposals for moved in self._variants(each)]
            for better, moved in sorted(scored, key=lambda pair: pair[0]):
                if better < score - _LEAST_GAIN and self._may_move(low, moved) and not budget.over:
                    placed = self._placed(current, low, moved)
                    if self._stands(placed, moved):
                        low, current, score, idle = moved, placed, better, 0
                        yield current
                        break
            tried = (self._moves.propose(self._aside(low), self._pull(low, theta)) for _ in range(_MOVES_AT_ONCE))
            proposals = [each for each in tried if each is not None]

    def best_of(self, loads: Iterable[Load], theta: float) -> Load:
        return min(loads, key=lambda load: self._score(corners(load.pieces)[0], theta))

    def _allowed_centre(self, weight: int) -> Floats:
        """The least and the greatest x and y of the centre of gravity, a step inside what axles and balance allow."""
        limits, floor = compiled(self._vehicle, self._catalogue.job.rules).limits, self._vehicle.size[:2]
        edges = np.array([window(limits, axis, weight) for axis in (0, 1)], dtype=float).T
        return np.clip(edges + np.array([[self._step], [-self._step]]), 0, floor)

    def _centre(self, low: Ints) -> Floats:
        return self._shares @ (low + self._moves.size / 2)

    def _score(self, low: Ints, theta: float) -> float:
        centre = self._centre(low)
        outside = np.abs(centre[:2] - np.clip(centre[:2], *self._window)).sum()
        offset = np.maximum(np.abs(centre[:2] - self._middle), _CENTRAL).sum()
        return float(theta * offset + (1 - theta) * centre[2] + _PENALTY * outside)

    def _pull(self, low: Ints, theta: float) -> Floats:
        away = np.sign(self._centre(low)[:2] - np.clip(self._middle, *self._window))
        return np.append(theta * away * [self._rng.random(), self._rng.random()], 1 - theta)

    def _play(self, low: Ints) -> tuple[Ints, Ints]:
        """How far the whole load may slide along x and y, each way."""
        margin = self._catalogue.job.rules.clearance.walls
        most = np.array(self._vehicle.size[:2]) - margin - (low + self._moves.size)[:, :2].max(axis=0)
        return (margin - low[:, :2].min(axis=0)) * self._slides, most * self._slides

    def _aside(self, low: Ints) -> Ints:
        """A centred load splits the free floor in two. Pushed into a corner, it leaves room for a block."""
        if self._vehicle.obstacles:
            return low
        return low + np.array([*map(self._rng.choice, zip(*self._play(low), strict=True)), 0])

    def _variants(self, low: Ints) -> Iterator[Ints]:
        """The arrangement slid as near to the middle as the walls allow; among obstacles, also as it is."""
        wanted = np.clip(self._middle, *self._window) - self._centre(low)[:2]
        shift = np.clip(np.round(wanted / self._step).astype(np.int64) * self._step, *self._play(low))
        yield low + np.append(shift, 0)
        if self._vehicle.obstacles and shift.any():
            yield low

    def _may_move(self, low: Ints, moved: Ints) -> bool:
        at_front = self._front is None or moved[:, 0].min() <= self._front
        return bool(at_front and (low[self._locked] == moved[self._locked]).all())

    def _placed(self, current: Load, low: Ints, moved: Ints) -> Load:
        pieces = list(current.pieces)
        for index in np.flatnonzero((low != moved).any(axis=1)).tolist():
            pieces[index] = replace(pieces[index], at=tuple(moved[index].tolist()))
        return replace(current, pieces=tuple(pieces))

    def _stands(self, load: Load, low: Ints) -> bool:
        upwards = [load.pieces[index] for index in np.argsort(low[:, 2], kind="stable").tolist()]
        return next(placement(Stow(self._catalogue, upwards), self._vehicle), None) is None
