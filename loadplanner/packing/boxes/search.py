"""The search for the best packing of one hold: styles race, the winner runs wide, and the result is reworked."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from loadplanner.packing.boxes.beam import BeamSearch
from loadplanner.packing.boxes.effort import Attempt
from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.boxes.recipes import styles_for
from loadplanner.packing.boxes.repack import Ruin
from loadplanner.packing.boxes.sets import with_whole_sets
from loadplanner.packing.budget import Budget
from loadplanner.packing.threads import in_threads

_RACE_SHARE = 0.2
_WIDE_SHARE = 0.65
_HOLE_SIZES = (6, 28)
_LONGEST_REPACK_SHARE = 0.01
_PATIENCE_PER_BLOCK = 25


class Search:
    """The most valuable packing of `counts`. With `tidy` it goes on, once all is aboard, for a neater load."""

    def __init__(
        self, hold: Hold, values: Array, counts: Array | None = None, tidy: bool = False, roof: float = 1.0
    ) -> None:
        self.hold, self.values, self.tidy, self.roof = hold, values, tidy, roof
        self.counts = hold.stock if counts is None else np.minimum(counts, hold.stock)
        self.enough = np.inf if tidy else float(self.counts @ values) * (1 - 1e-13)
        self.best: Packing | None = None
        self._sets = any(kind.set is not None for kind in hold.kinds[: hold.offered])
        self._variants: dict[tuple[Attempt, float | None], Attempt] = {}

    def packings(self, budget: Budget, start: Packing | None = None, hurried: bool = False) -> Iterator[Packing]:
        """Each is better than the last. The first comes at once, even on a spent budget.

        A `start` is cut down to the goods on offer and reworked. A `hurried` search picks one style and has no race.
        """
        if not self.enough > 0 or not (self.counts * self.values).any():
            return
        if self._sets:
            yield from self._better(with_whole_sets(self.hold, self.counts, self.values, self._as_loose, budget))
            return
        styles = styles_for(self.hold, self.counts, self.values, self.tidy)
        styles = [replace(style, roof=min(style.roof, self.roof)) for style in styles]
        search = BeamSearch(self.hold)
        if start is not None:
            rng = np.random.default_rng(budget.seed)
            style = replace(styles[rng.integers(len(styles))], solid=self.hold.solid_of(start.tables), quota=None)
            resumed = Attempt(search, style, self.counts, self.values)
            kept = Ruin(start).within(self.counts)
            yield from self._better(
                search.run(resumed.tables, resumed.ranking, 2, budget, self.counts, kept, self.enough)
            )
            if self.best:
                yield from self._rework([resumed], budget, rng)
                return
        for style in styles:
            greedy = Attempt(search, replace(style, solid=None), self.counts, self.values)
            yield from self._better(greedy.run(0, budget, np.inf))
            # A load that its limits cut short may come out whole in another style.
            if self.best and (self.best.complete or not self.best.cut_short):
                break
        if self._is_done(budget):
            return
        if hurried:
            styles = [styles[np.random.default_rng(budget.seed).integers(len(styles))]]

        def thread(number: int, own: Budget) -> Iterator[Packing]:
            search = BeamSearch(self.hold)
            mine = styles[number :: budget.threads] or [replace(styles[number % len(styles)], noise=0.2, seed=number)]
            if not self.hold.is_ready(mine[0].solid, own.seconds_left):
                mine = [replace(style, solid=None) for style in mine]
            attempts = [
                Attempt(search, replace(style, seed=style.seed + own.seed), self.counts, self.values) for style in mine
            ]
            yield from self._widen(attempts, own)
            yield from self._rework(attempts, own, np.random.default_rng([own.seed, number]))

        shown = self.best.score if self.best else -np.inf
        for packing in in_threads(thread, budget):
            if packing.score > shown:
                shown = packing.score
                yield packing

    def result(self, budget: Budget, start: Packing | None = None, hurried: bool = False) -> Packing | None:
        for _ in self.packings(budget, start, hurried):
            pass
        return self.best

    def _as_loose(self, counts: Array, values: Array, budget: Budget) -> Packing | None:
        search = Search(self.hold, values, counts, self.tidy, self.roof)
        search._sets = False
        return search.result(budget)

    def _is_done(self, budget: Budget) -> bool:
        return bool(self.best and self.best.value >= self.enough) or budget.over

    def _better(self, packings: Iterator[Packing]) -> Iterator[Packing]:
        for packing in packings:
            if self.best is None or packing.score > self.best.score:
                self.best = packing
                yield packing

    def _widen(self, attempts: list[Attempt], budget: Budget) -> Iterator[Packing]:
        """Sorts `attempts`, the best first."""
        race, racing, width = budget.part(_RACE_SHARE), attempts, 2
        for attempt in attempts if len(attempts) > 1 else ():
            if not self._is_done(budget):
                yield from self._better(attempt.run(0, budget, self.enough))
        attempts.sort(key=lambda attempt: -attempt.score)
        while not self._is_done(race) and not racing[0].exhausted:
            for attempt in racing:
                if not self._is_done(race):
                    yield from self._better(attempt.run(width, race, self.enough))
            attempts.sort(key=lambda attempt: -attempt.score)
            racing, width = attempts[: max(2, len(racing) - 1 if width < 8 else len(racing) // 2)], 2 * width
            if self._width_for(racing[0], race.seconds_left / len(racing)) < width:
                break
        leader, wide = attempts[0], budget.part(_WIDE_SHARE)
        if not self._is_done(wide) and not leader.exhausted:
            yield from self._better(
                leader.run(self._width_for(leader, wide.seconds_left), wide, self.enough, paced=True)
            )

    def _width_for(self, attempt: Attempt, seconds: float) -> int:
        sample = attempt.best or self.best
        return attempt.search.width_for(seconds, 2 + 1.1 * len(sample.moves) if sample else 20)

    def _rework(self, attempts: list[Attempt], budget: Budget, rng: np.random.Generator) -> Iterator[Packing]:
        """Repacks one hole after another. Blocks of one tables mean nothing in another, so the tables stays."""
        current: Ruin | None = None
        stalled, width, each = 0, 3.0, _LONGEST_REPACK_SHARE * budget.seconds_left
        while self.best and not self._is_done(budget):
            if current is None or self.best.score > current.packing.score + 1e-9 * abs(self.best.score):
                current, stalled = Ruin(self.best), 0
                variants = [self._on_blocks_of(self.best, attempt) for attempt in attempts]
            blocks = len(current.packing.moves)
            if stalled > _PATIENCE_PER_BLOCK * blocks * (1 if self.tidy or blocks < 6 else blocks // 3):
                return
            variant, started = variants[int(rng.integers(len(variants)))], budget.clock()
            kept = current.kept(int(rng.integers(min(_HOLE_SIZES[0], blocks // 2 + 1), _HOLE_SIZES[1])), rng)
            runs = variant.search.run(
                variant.tables, variant.ranking, round(width), budget, self.counts, kept, self.enough
            )
            found = list(runs)[-1:]
            width = min(12.0, max(1.0, width * (1.05 if budget.clock() - started < each else 0.9)))
            stalled += 1
            if (
                found
                and found[0].value >= current.packing.value
                and (not self.tidy or found[0].score >= current.packing.score)
            ):
                if found[0].score > self.best.score:
                    stalled, current = 0, Ruin(found[0])
                    yield from self._better(iter(found))
                elif math.isclose(found[0].value, current.packing.value):
                    current = Ruin(replace(found[0], score=current.packing.score))

    def _on_blocks_of(self, packing: Packing, attempt: Attempt) -> Attempt:
        solid = self.hold.solid_of(packing.tables)
        if attempt.style.solid == solid and attempt.style.quota is None:
            return attempt
        key = attempt, solid
        if key not in self._variants:
            style = replace(attempt.style, solid=solid, quota=None)
            self._variants[key] = Attempt(attempt.search, style, self.counts, self.values)
        return self._variants[key]
