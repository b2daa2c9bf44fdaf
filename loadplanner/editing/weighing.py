"""How far a load is from satisfying its axles and its balance window, and the shift that would get it there."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import Mass, axle_loads, balance_limits


def combined(mass: Mass, other: Mass, sign: int = 1) -> Mass:
    """The two together; with `sign` -1, the first without the other."""
    total = mass.weight + sign * other.weight
    if not total:
        return Mass(0, None)
    parts = [(way * part.weight, part.centre) for way, part in ((1, mass), (sign, other)) if part.centre]
    x, y, z = (Fraction(sum(weight * centre[axis] for weight, centre in parts), total) for axis in range(3))
    stops = dict(mass.stops)
    for stop, (weight, moment) in other.stops.items():
        before = stops.get(stop, (0, 0))
        stops[stop] = before[0] + sign * weight, before[1] + sign * moment
    return Mass(total, (x, y, z), stops)


def strain(job: Job, vehicle: Vehicle, mass: Mass) -> Fraction:
    """0 when the axles and the balance are in order; otherwise the excess, as a weight."""
    return _strain(job, vehicle, mass, 0) + _strain(job, vehicle, mass, 1)


def relieving_shift(job: Job, vehicle: Vehicle, mass: Mass, axis: int, step: int) -> int:
    """The least move of the centre of gravity, in whole steps, that leaves the least strain along that axis."""
    if mass.centre is None:
        return 0
    centre = mass.centre

    def after(steps: int) -> Fraction:
        x, y, z = (place + steps * step * (side == axis) for side, place in enumerate(centre))
        along = 2 * steps * step * (axis == 0)
        stops = {stop: (weight, moment + weight * along) for stop, (weight, moment) in mass.stops.items()}
        return _strain(job, vehicle, Mass(mass.weight, (x, y, z), stops), axis)

    way = 1 if after(1) < after(0) else -1
    # The strain is convex in the shift, so the first step that does not help can be found by halving.
    low, high = 0, vehicle.size[axis] // step
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if after(way * (middle + 1)) < after(way * middle) else (low, middle)
    return way * low * step


def _strain(job: Job, vehicle: Vehicle, mass: Mass, axis: int) -> Fraction:
    return sum((excess for excess in _excesses(job, vehicle, mass, axis) if excess > 0), Fraction(0))


def _excesses(job: Job, vehicle: Vehicle, mass: Mass, axis: int) -> Iterator[Fraction]:
    if mass.centre is None:
        return
    for axle in axle_loads(vehicle.axles, mass) if vehicle.axles and axis == 0 else ():
        yield axle.weight - axle.limit
        if axle.least:
            yield axle.least - axle.weight
    if vehicle.axles and axis == 0 and job.rules.axles_each_stop:
        for _, aboard in mass.later_legs():
            yield from (axle.weight - axle.limit for axle in axle_loads(vehicle.axles, aboard))
    share = balance_limits(job, vehicle, mass.weight)[axis]
    if share is not None:
        yield (abs(mass.centre[axis] / vehicle.size[axis] - Fraction(1, 2)) - share) * mass.weight
