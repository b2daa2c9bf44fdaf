"""A vehicle as the floor packer sees it.

Clearance is folded in: every footprint and the deck grow by the gap between pieces, and the deck loses the margin
to the walls. Footprints may then touch.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from loadplanner.model.job import Rules
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Axles, Vehicle
from loadplanner.model.weights import Mass, axle_loads


class Lever(NamedTuple):
    """For a load of weight w centred at c on `axis`: arm × w × c + lift × w ≤ limit, while base + growth × w ≥ 0."""

    axis: int
    arm: Fraction
    lift: Fraction
    limit: Fraction
    base: Fraction = ZERO
    growth: Fraction = ZERO


@dataclass(frozen=True, eq=False)
class Deck:
    """`blocked` holds the obstacles' footprints as (x0, y0, x1, y1)."""

    vehicle: Vehicle
    length: int
    width: int
    blocked: tuple[tuple[int, int, int, int], ...]
    levers: tuple[Lever, ...]

    @property
    def area(self) -> int:
        return self.length * self.width


def deck_of(vehicle: Vehicle, rules: Rules, tallest: int) -> Deck:
    """Obstacles above the `tallest` pile are no concern."""
    gap, walls = rules.clearance.pieces, rules.clearance.walls
    blocked = tuple(
        (x - walls, y - walls, x + length + gap - walls, y + width + gap - walls)
        for (x, y, z), (length, width, _) in ((obstacle.at, obstacle.size) for obstacle in vehicle.obstacles)
        if z < tallest
    )
    shift = walls - Fraction(gap, 2)
    levers = tuple(lever._replace(lift=lever.lift + lever.arm * shift) for lever in _levers(vehicle, rules))
    length, width = (max(0, side + gap - 2 * walls) for side in (vehicle.length, vehicle.width))
    return Deck(vehicle, length, width, blocked, levers)


def _levers(vehicle: Vehicle, rules: Rules) -> Iterator[Lever]:
    if vehicle.axles:
        yield from _axle_levers(vehicle.axles)
    for axis, share in enumerate((rules.balance.length, rules.balance.width) if rules.balance else ()):
        if share is not None:
            for sign in (1, -1):
                yield Lever(axis, Fraction(sign), -(Fraction(sign, 2) + share) * vehicle.size[axis], ZERO)


def _axle_levers(axles: Axles) -> Iterator[Lever]:
    """Axle loads are linear in weight and moment, so three trial loads give their coefficients."""
    trials = (Mass(0, None), Mass(1, (ZERO, ZERO, ZERO)), Mass(1, (Fraction(1), ZERO, ZERO)))
    for row, (empty, at_wall, moved) in enumerate(zip(*(axle_loads(axles, mass) for mass in trials), strict=True)):
        arm, lift = moved.weight - at_wall.weight, at_wall.weight - empty.weight
        yield Lever(0, arm, lift, empty.limit - empty.weight)
        if (tractor := axles.tractor) and tractor.min_drive_share and row == 1:
            share = tractor.min_drive_share
            spare = empty.weight - share * (tractor.steer_empty + tractor.drive_empty + axles.rear_empty)
            yield Lever(0, -arm, share - lift, spare, spare, lift + arm * axles.front_x - share)
