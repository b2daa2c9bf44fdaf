"""Payload, axle loads and the balance window."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.quantities import Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import Mass, axle_loads
from loadplanner.model.wording import length_text, weight_text
from loadplanner.rules.violation import Violation


def payload(weight: int, limit: int | None, units: Units) -> Iterator[Violation]:
    if limit is not None and weight > limit:
        excess = weight_text(weight - limit, units)
        yield Violation("payload", f"The goods weigh {excess} more than the {weight_text(limit, units)} payload.")


def weights(job: Job, vehicle: Vehicle, mass: Mass) -> Iterator[Violation]:
    units = job.units
    yield from payload(mass.weight, vehicle.payload, units)
    if mass.centre is None:
        return
    for axle in axle_loads(vehicle.axles, mass) if vehicle.axles else ():
        if axle.weight > axle.limit:
            excess, limit = weight_text(axle.weight - axle.limit, units), weight_text(axle.limit, units)
            yield Violation("axle", f"The {axle.name} is {excess} over its {limit} limit.")
        elif axle.least and axle.weight < axle.least:
            lack, least = weight_text(axle.least - axle.weight, units), weight_text(axle.least, units)
            yield Violation("axle", f"The {axle.name} is {lack} short of the {least} that it needs for grip.")
    if balance := job.rules.balance:
        ways = (("front wall", "door"), ("left", "right"))
        for axis, share in enumerate((balance.length, balance.width)):
            offset = mass.centre[axis] - Fraction(vehicle.size[axis], 2)
            if share is not None and abs(offset) > share * vehicle.size[axis]:
                excess = length_text(abs(offset) - share * vehicle.size[axis], units)
                way = ways[axis][offset > 0]
                yield Violation("balance", f"The centre of gravity is {excess} too far towards the {way}.")
