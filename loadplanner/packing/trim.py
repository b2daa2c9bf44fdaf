"""Where a load's centre of gravity may lie, and sliding the load there."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from loadplanner.model.job import Rules
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import CM, ZERO
from loadplanner.model.vehicles import Axles, Vehicle


@dataclass(frozen=True)
class Limit:
    """weight × (per_weight + per_moment × centre) ≤ most, along `axis`. It holds once gate × weight ≥ threshold."""

    axis: int
    per_weight: Fraction
    per_moment: Fraction
    most: Fraction
    gate: Fraction = ZERO
    threshold: Fraction = ZERO


def centre_limits(vehicle: Vehicle, rules: Rules) -> list[Limit]:
    limits = _axle_limits(vehicle.axles) if vehicle.axles else []
    for axis, share in enumerate((rules.balance.length, rules.balance.width) if rules.balance else ()):
        if share is not None:
            middle, leeway = Fraction(vehicle.size[axis], 2), share * vehicle.size[axis]
            limits += [
                Limit(axis, -middle - leeway, Fraction(1), ZERO),
                Limit(axis, middle - leeway, Fraction(-1), ZERO),
            ]
    return limits


def trimmed(
    vehicle: Vehicle, rules: Rules, pieces: Sequence[Piece], weights: Sequence[int]
) -> tuple[Piece, ...] | None:
    """The load slid as a whole, as little as axles and balance need; None where that is not enough.

    Among obstacles or fixed places a load is only judged, not moved.
    """
    limits, weight = centre_limits(vehicle, rules), sum(weights)
    if not limits or not weight:
        return tuple(pieces)
    shifts = []
    for axis in (0, 1):
        moment = sum(
            each * (2 * piece.at[axis] + piece.size[axis]) for piece, each in zip(pieces, weights, strict=True)
        )
        least, most = _play(vehicle, rules, pieces, axis)
        for limit in limits:
            if limit.axis == axis and limit.gate * weight >= limit.threshold:
                spare = limit.most / weight - limit.per_weight - limit.per_moment * Fraction(moment, 2 * weight)
                if limit.per_moment > 0:
                    most = min(most, spare / limit.per_moment)
                elif limit.per_moment < 0:
                    least = max(least, spare / limit.per_moment)
                elif spare < 0:
                    return None
        shift = _round_shift(least, most, math.gcd(*vehicle.size, *{side for piece in pieces for side in piece.size}))
        if shift is None:
            return None
        shifts.append(shift)
    along, across = shifts
    if not along and not across:
        return tuple(pieces)
    return tuple(replace(piece, at=(piece.at[0] + along, piece.at[1] + across, piece.at[2])) for piece in pieces)


def _play(vehicle: Vehicle, rules: Rules, pieces: Sequence[Piece], axis: int) -> tuple[Fraction, Fraction]:
    if vehicle.obstacles or vehicle.places:
        return ZERO, ZERO
    margin = rules.clearance.walls
    start, end = min(piece.at[axis] for piece in pieces), max(piece.at[axis] + piece.size[axis] for piece in pieces)
    return Fraction(margin - start), Fraction(vehicle.size[axis] - margin - end)


def _round_shift(least: Fraction, most: Fraction, step: int) -> int | None:
    """The shift nearest to none, in decimal parts of the job's own lengths so that its units can write it."""
    for _ in range(10):
        shift = math.ceil(least / step) * step if least > 0 else min(0, math.floor(most / step) * step)
        if step <= CM and least <= shift <= most:
            return shift
        if step % 10:
            return shift if least <= shift <= most else None
        step //= 10
    return None


def _axle_limits(axles: Axles) -> list[Limit]:
    span = axles.rear_x - axles.front_x

    def on_front(share: Fraction, most: Fraction | int) -> Limit:
        return Limit(0, share * Fraction(axles.rear_x, span), -share / span, Fraction(most))

    rear = Limit(0, Fraction(-axles.front_x, span), Fraction(1, span), Fraction(axles.rear_max - axles.rear_empty))
    limits = [rear, on_front(Fraction(1), axles.front_max - axles.front_empty)]
    if tractor := axles.tractor:
        lever = Fraction(axles.front_x - tractor.steer_x, tractor.drive_x - tractor.steer_x)
        limits.append(on_front(1 - lever, tractor.steer_max - tractor.steer_empty))
        limits.append(on_front(lever, tractor.drive_max - tractor.drive_empty))
        if share := tractor.min_drive_share:
            lack = share * (tractor.steer_empty + tractor.drive_empty + axles.rear_empty) - tractor.drive_empty
            grip = on_front(-lever, -lack)
            limits.append(replace(grip, per_weight=grip.per_weight + share, gate=lever - share, threshold=lack))
    return limits
