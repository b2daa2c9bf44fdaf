"""Payload, axles and balance as straight lines in a load's weight and moments."""

from fractions import Fraction

from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Axles
from loadplanner.model.weights import Mass, axle_loads
from loadplanner.packing.stacks.bays import Bay

# (a, b, c, d) reads a·weight + b·(moment about the front wall) + c·(moment about the left wall) ≤ d.
Limit = tuple[float, float, float, float]


def weight_limits(bay: Bay) -> list[Limit]:
    """Each is scaled so that its excess is a weight."""
    vehicle, balance = bay.vehicle, bay.rules.balance
    limits: list[Limit] = [] if vehicle.payload is None else [(1, 0, 0, vehicle.payload)]
    if vehicle.axles:
        limits += _axle_limits(vehicle.axles, vehicle.length)
    for sign in (1, -1):
        if balance and balance.length is not None:
            limits.append((-sign / 2 - float(balance.length), sign / vehicle.length, 0, 0))
        if balance and balance.width is not None:
            limits.append((-sign / 2 - float(balance.width), 0, sign / vehicle.width, 0))
    return limits


def _axle_limits(axles: Axles, length: int) -> list[Limit]:
    """Reads each line off three loads: none, and a unit weight at either end of the floor."""
    probes = Mass(0, None), Mass(1, (ZERO, ZERO, ZERO)), Mass(1, (Fraction(length), ZERO, ZERO))
    limits: list[Limit] = [
        (
            float(front.weight - empty.weight),
            float((rear.weight - front.weight) / length),
            0,
            float(empty.limit - empty.weight),
        )
        for empty, front, rear in zip(*(axle_loads(axles, mass) for mass in probes), strict=True)
    ]
    if (tractor := axles.tractor) and tractor.min_drive_share:
        share = tractor.min_drive_share
        spare = tractor.drive_empty - share * (tractor.steer_empty + tractor.drive_empty + axles.rear_empty)
        per_weight, per_moment = limits[1][:2]
        limits.append((float(share) - per_weight, -per_moment, 0, float(spare)))
    return limits
