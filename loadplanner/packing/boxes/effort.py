"""Beam searches in one style."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from loadplanner.packing.boxes.beam import WIDEST, BeamSearch
from loadplanner.packing.boxes.kernels.layout import Array, Ranking, Tables
from loadplanner.packing.boxes.packing import Packing
from loadplanner.packing.boxes.style import Style, ranked_blocks
from loadplanner.packing.budget import Budget


class Attempt:
    """One style on one offer of goods. `best` is its best packing so far, and `width` that of its last full run."""

    def __init__(self, search: BeamSearch, style: Style, counts: Array, values: Array) -> None:
        self.search, self.style, self.counts, self.values = search, style, counts, values
        self.best: Packing | None = None
        self.width = 0
        self.exhausted = False
        self._work = 0.0

    @cached_property
    def tables(self) -> Tables:
        return self.search.hold.tables(self.style.solid)

    @cached_property
    def ranking(self) -> Ranking:
        return ranked_blocks(self.search.hold, self.tables, self.style, self.values * (self.counts > 0))

    @property
    def score(self) -> float:
        return self.best.score if self.best else -np.inf

    def run(self, width: int, budget: Budget, enough: float, paced: bool = False) -> Iterator[Packing]:
        search, tables, ranking = self.search, self.tables, self.ranking
        work = search.work
        for packing in search.run(tables, ranking, width, budget, self._offer(), None, enough, paced):
            if packing.score > self.score:
                self.best = packing
                yield packing
        work = search.work - work
        self.exhausted = width >= WIDEST or (width > self.width > 1 and work <= self._work)
        self.width, self._work = width, work

    def _offer(self) -> Array:
        if self.style.quota is None:
            return self.counts
        hold = self.search.hold
        volumes = np.maximum(hold.volumes[: hold.offered], 1)
        room, offer = self.style.quota * np.prod(hold.room, dtype=float), np.zeros_like(self.counts)
        for row, kind in enumerate(np.argsort(-self.values / volumes, kind="stable")):
            offer[kind] = min(self.counts[kind], max(row == 0, room // volumes[kind]))
            room -= offer[kind] * volumes[kind]
        return offer
