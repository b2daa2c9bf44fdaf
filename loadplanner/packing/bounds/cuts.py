"""The limits that every load of one vehicle keeps, as shares of the vehicle that add up to at most 1."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.packing.bounds.scales import Floats, scales
from loadplanner.packing.constraints.kinds import Assortment
from loadplanner.packing.constraints.resting import UNLIMITED
from loadplanner.packing.constraints.vehicle import Constraints

_BROKEN = 1e-6
_ROUNDING = 1e-9
_CANDIDATES = 12
_STEPS = np.arange(1, 13)


def are_plain_boxes(kinds: Iterable[Cargo]) -> bool:
    """Cylinders and nested pieces take less than the box around them, so only their totals bound anything."""
    return not any(kind.diameter or kind.nested_poses for kind in kinds)


def kinds_of(cargo: Iterable[Cargo], by_customer: bool = False) -> list[Cargo]:
    """Lines that a bound cannot tell apart, merged."""
    lines = (line for line in cargo if line.poses)
    plain = (
        line.but(stop=1, priority=0, group=None, customer=line.customer if by_customer else None) for line in lines
    )
    return Assortment(plain).kinds


class CapacityCuts:
    """A limit has one share for each of `columns`: a kind, by its index, in one pose."""

    def __init__(self, constraints: Constraints, kinds: Sequence[Cargo]) -> None:
        self.constraints, self.kinds = constraints, kinds
        self.columns = [(row, pose) for row, kind in enumerate(kinds) for pose in constraints.poses(kind)]
        self.limits: list[Floats] = []
        if self.columns:
            self._cargo = [kinds[row] for row, _ in self.columns]
            self._along, self._across = self._level_scales(0), self._level_scales(1)
            self._upward = self._upward_scales()
            self.limits = self._plain_limits()

    def broken_limits(self, amounts: Floats, vehicles: float = 1.0, most: int = 3) -> list[Floats]:
        """The limits that these amounts of the columns exceed most, when spread over so many vehicles."""
        used = np.flatnonzero(amounts > _ROUNDING)
        if not len(used):
            return []
        floors = self._along[:, None, used] * self._across[None, :, used]
        totals = floors.reshape(-1, len(used)) @ (self._upward[:, used] * amounts[used]).T
        fullest = np.argsort(-totals, axis=None, kind="stable")[:_CANDIDATES]
        x, y, z = np.unravel_index(fullest, (len(self._along), len(self._across), len(self._upward)))
        found = np.vstack([self._along[x] * self._across[y] * self._upward[z], *self.limits])
        found = np.vstack([found, *(_in_whole_pieces(limit, amounts) for limit in found)])
        loads = found @ amounts
        distinct = np.unique(-loads.round(9), return_index=True)[1][:most]
        return [found[row] for row in distinct if loads[row] > vehicles + _BROKEN * max(1.0, vehicles)]

    def _plain_limits(self) -> list[Floats]:
        room = max(1, self.constraints.free_volume)
        limits = [
            self._along[0] * self._across[0] * self._upward[0],
            np.array([kind.volume / room for kind in self._cargo]),
        ]
        weights = np.array([float(kind.weight) for kind in self._cargo])
        limits += [weights / limit for limit in (self.constraints.payload, self._crush_limit()) if limit]
        return limits

    def _scales(self, axis: int, room: int, gap: int = 0) -> Floats:
        counts: Counter[int] = Counter()
        for row, length in {(row, pose[axis] + gap) for row, pose in self.columns}:
            counts[length] += self.kinds[row].quantity
        places = np.searchsorted(sorted(counts), [pose[axis] + gap for _, pose in self.columns])
        return scales(dict(sorted(counts.items())), room + gap)[:, places]

    def _level_scales(self, axis: int) -> Floats:
        gap = self.constraints.gap
        found = self._scales(axis, self.constraints.room[axis], gap)
        if places := self.constraints.vehicle.places:
            cells = (places.per_strip, places.strips)[axis]
            return np.vstack([self._scales(axis, self.constraints.place[axis], gap) / cells, found[:1]])
        return found

    def _upward_scales(self) -> Floats:
        """Besides heights: a plumb line meets at most one piece on the floor, and a stack has one top."""
        support, height = self.constraints.support, self.constraints.room[2]
        pairs = list(zip(self._cargo, (pose[2] for _, pose in self.columns), strict=True))
        lowest = min((tall for kind, tall in pairs if self._carries(kind)), default=height) if support else 0
        grounded = np.array([kind.floor_only or lowest + tall > height for kind, tall in pairs])
        found = [self._scales(2, height), grounded]
        # With less than full support a piece may reach out over one that carries nothing.
        if support == 1:
            layers = [self.constraints.resting.layers(kind) for kind in self._cargo]
            found += [np.less_equal(layers, most) / most for most in sorted(set(layers) - {UNLIMITED})]
        return np.vstack(found)

    def _carries(self, kind: Cargo) -> bool:
        return self.constraints.resting.layers(kind) > 1

    def _crush_limit(self) -> float | None:
        """All weight ends on the pieces that stand on the floor, so their strength limits it."""
        bears = [kind.max_load if self._carries(kind) else 0 for kind in self._cargo]
        if not self.constraints.support or None in bears:
            return None
        pressing = np.array([float(kind.weight + (most or 0)) for kind, most in zip(self._cargo, bears, strict=True)])
        floors = self._along[:, None] * self._across[None]
        return float((pressing / np.maximum(floors, 1e-30)).max(axis=2).min()) * (1 + 1e-8)


def _in_whole_pieces(limit: Floats, amounts: Floats) -> Floats:
    """The limit rounded as suits these amounts best: of pieces that each take over 1/(k + 1), at most k go in."""
    chief = max(float(limit[np.argmax(limit * amounts)]), _BROKEN)
    steps = np.append(_STEPS, max(1, int((1 + _BROKEN) / chief)))[:, None]
    rounded = np.floor(limit * (steps + 1) * (1 - _ROUNDING)) / steps
    return rounded[np.argmax(rounded @ amounts)]
