"""What may rest on what, and how much."""

import math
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
    code: Any
    weight: Any
    density: Any
    nested_density: Any
    may_give_way: Any


class Resting:
    def __init__(self, rules: Rules) -> None:
        self._max_layers = rules.max_layers or UNLIMITED
        self._no_heavy_on_light = rules.no_heavy_on_light
        self._codes: dict[str | None, int] = {}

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
        if not self._no_heavy_on_light and len({(kind.fragile, kind.stack_code) for kind in kinds}) == 1:
            return np.outer([not kind.floor_only for kind in kinds], [kind.stackable for kind in kinds])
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
        code, volume = self._codes.setdefault(kind.stack_code, len(self._codes)), kind.volume or 1
        densities = (
            kind.weight / volume,
            kind.weight / (math.prod(kind.nested_poses[0]) if kind.nested_poses else volume),
        )
        unrated = self._no_heavy_on_light and not kind.rated
        return _Traits(kind.stackable, not kind.floor_only, kind.fragile, code, kind.weight, *densities, unrated)

    def _allows(self, upper: _Traits, lower: _Traits) -> Any:
        suits = (upper.fragile >= lower.fragile) & (upper.code == lower.code)
        if self._no_heavy_on_light:
            # Much lighter is under a third of the weight and under half of the density. A tie counts against it.
            light = (3 * lower.weight < upper.weight) & (2 * lower.density < upper.nested_density * (1 + 1e-12))
            suits = suits & ((light & (lower.may_give_way > 0)) == 0)
        return (lower.carries > 0) & (upper.climbs > 0) & suits
