"""Payload, axles and balance, as linear limits on a load's weight and moments."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from loadplanner.model.job import Rules
from loadplanner.model.quantities import METRE, ZERO
from loadplanner.model.vehicles import Axles, Vehicle
from loadplanner.model.weights import LINE_STRETCH, bearing_span


class Limit(NamedTuple):
    """per_weight × weight + per_moment × moment ≤ most, along `axis`. It holds once gate × weight ≥ threshold.

    With `each_leg` it also holds after every stop.
    """

    axis: int
    per_weight: Fraction
    per_moment: Fraction
    most: Fraction
    gate: Fraction = ZERO
    threshold: Fraction = ZERO
    each_leg: bool = False


def weight_limit(vehicle: Vehicle) -> int | None:
    """The payload, or what the axles can carry together if that is less."""
    limits = [] if vehicle.weight_limit is None else [vehicle.weight_limit]
    if axles := vehicle.limiting_axles:
        rear = axles.rear_max - axles.rear_empty
        limits.append(axles.front_max - axles.front_empty + rear)
        if tractor := axles.tractor:
            limits.append(tractor.steer_max - tractor.steer_empty + tractor.drive_max - tractor.drive_empty + rear)
    return max(0, min(limits)) if limits else None


def centre_limits(vehicle: Vehicle, rules: Rules) -> tuple[Limit, ...]:
    limits = _axle_limits(axles) if (axles := vehicle.limiting_axles) else []
    limits = [each._replace(each_leg=rules.axles_each_stop and not each.gate and not each.threshold) for each in limits]
    for window in rules.balance_windows(vehicle):
        for axis, share in enumerate((window.length, window.width)):
            for sign in (1, -1) if share is not None else ():
                edge = (Fraction(sign, 2) + (share or 0)) * vehicle.size[axis]
                limits.append(Limit(axis, -edge, Fraction(sign), ZERO, Fraction(1), Fraction(window.above + 1)))
    return tuple(limits)


def window(limits: tuple[Limit, ...], axis: int, weight: int) -> tuple[Fraction | float, Fraction | float]:
    """The least and the greatest position of the centre of gravity that the limits allow at this weight."""
    least: Fraction | float = -float("inf")
    most: Fraction | float = float("inf")
    for limit in limits:
        if limit.axis == axis and limit.gate * weight >= limit.threshold:
            spare = limit.most / weight - limit.per_weight
            if limit.per_moment > 0:
                most = min(most, spare / limit.per_moment)
            elif limit.per_moment < 0:
                least = max(least, spare / limit.per_moment)
            elif spare < 0:
                most = -float("inf")
    return least, most


def limit_rows(limits: tuple[Limit, ...], offset: Fraction | int, step: int, gram: int) -> list[tuple[float, ...]]:
    """For kernels, whose lengths count `step`s from `offset` and whose weights count `gram`s."""
    scaled = (
        each._replace(
            per_weight=each.per_weight + each.per_moment * offset,
            per_moment=each.per_moment * step,
            most=each.most / gram,
            threshold=Fraction(-(-each.threshold // gram)) if each.gate == 1 else each.threshold / gram,
        )
        for each in limits
    )
    return [tuple(float(term) for term in each) for each in scaled]


def peak_line_load(vehicle: Vehicle, starts: Sequence[int], ends: Sequence[int], weights: Sequence[int]) -> float:
    """The most weight a metre on any stretch of floor."""
    first, last = np.array([bearing_span(*each, vehicle) for each in zip(weights, starts, ends, strict=True)], float).T
    edges = np.unique([first, last - LINE_STRETCH])[:, None]
    shared = (np.minimum(last, edges + LINE_STRETCH) - np.maximum(first, edges)).clip(min=0)
    return float((shared @ (np.array(weights, float) / (last - first))).max()) * METRE / LINE_STRETCH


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
            # Cargo too light to give the drive axle its share, even from the kingpin, is excused.
            lack = share * (tractor.steer_empty + tractor.drive_empty + axles.rear_empty) - tractor.drive_empty
            grip = on_front(-lever, -lack)
            limits.append(grip._replace(per_weight=grip.per_weight + share, gate=lever - share, threshold=lack))
    return limits
