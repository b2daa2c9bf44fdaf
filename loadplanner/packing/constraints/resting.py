"""What may rest on what, and how much."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Rules

UNLIMITED = 2**30


class _Traits(NamedTuple):
    """Numbers for one kind, or arrays of them for many."""

    carries: Any
    climbs: Any
    fragile: Any


class Resting:
    def __init__(self, rules: Rules) -> None:
        self._max_layers = rules.max_layers or UNLIMITED

    def layers(self, kind: Cargo) -> int:
        """The most pieces in a pile that stands on this one, itself included."""
        return min(kind.max_layers or UNLIMITED, self._max_layers) if kind.stackable else 1

    def own_layers(self, kind: Cargo) -> int:
        """The most pieces in a pile of this kind alone."""
        bearable = UNLIMITED if kind.max_load is None or not kind.weight else 1 + kind.max_load // kind.weight
        return min(self.layers(kind), bearable) if self.allows(kind, kind) else 1

    def allows(self, upper: Cargo, lower: Cargo) -> bool:
        return bool(self._allows(self._traits(upper), self._traits(lower)))

    def table(self, kinds: Sequence[Cargo]) -> NDArray[np.bool_]:
        """By upper and by lower kind."""
        traits = np.array([self._traits(kind) for kind in kinds], dtype=float).reshape(-1, len(_Traits._fields)).T
        return self._allows(_Traits(*traits[:, :, None]), _Traits(*traits[:, None, :]))

    def stands(self, pile: Sequence[Cargo]) -> bool:
        """Whether these pieces, from the floor up, may each rest on the one before."""
        borne = 0
        for row in range(len(pile) - 1, 0, -1):
            upper, lower = pile[row], pile[row - 1]
            borne += upper.weight
            crushed = lower.max_load is not None and borne > lower.max_load
            if crushed or len(pile) - row >= self.layers(lower) or not self.allows(upper, lower):
                return False
        return True

    def _traits(self, kind: Cargo) -> _Traits:
        return _Traits(kind.stackable, not kind.floor_only, kind.fragile)

    def _allows(self, upper: _Traits, lower: _Traits) -> Any:
        return (lower.carries > 0) & (upper.climbs > 0) & (upper.fragile >= lower.fragile)
