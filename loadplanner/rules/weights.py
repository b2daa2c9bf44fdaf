"""Payload, axle loads and the balance window."""

from collections.abc import Iterator
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import Mass, axle_loads
from loadplanner.model.wording import length_text, weight_text
from loadplanner.rules.violation import Violation

_OVERLOADED = {
    "front axle": translatable("The front axle is {excess} over its {limit} limit."),
    "rear axle": translatable("The rear axle is {excess} over its {limit} limit."),
    "steer axle": translatable("The steer axle is {excess} over its {limit} limit."),
    "drive axle": translatable("The drive axle is {excess} over its {limit} limit."),
    "kingpin": translatable("The kingpin is {excess} over its {limit} limit."),
}
_OFF_CENTRE = (
    (
        translatable("The centre of gravity is {excess} too far towards the front wall."),
        translatable("The centre of gravity is {excess} too far towards the door."),
    ),
    (
        translatable("The centre of gravity is {excess} too far to the left."),
        translatable("The centre of gravity is {excess} too far to the right."),
    ),
)


def payload(weight: int, limit: int | None, units: Units) -> Iterator[Violation]:
    if limit is not None and weight > limit:
        amounts = {"excess": weight_text(weight - limit, units), "limit": weight_text(limit, units)}
        yield Violation("payload", tr("The goods weigh {excess} more than the {limit} payload.", **amounts))


def weights(job: Job, vehicle: Vehicle, mass: Mass) -> Iterator[Violation]:
    units = job.units
    yield from payload(mass.weight, vehicle.payload, units)
    if mass.centre is None:
        return
    for axle in axle_loads(vehicle.axles, mass) if vehicle.axles else ():
        if axle.weight > axle.limit:
            excess, limit = weight_text(axle.weight - axle.limit, units), weight_text(axle.limit, units)
            yield Violation("axle", tr(_OVERLOADED[axle.name], excess=excess, limit=limit))
        elif axle.least and axle.weight < axle.least:
            lack, least = weight_text(axle.least - axle.weight, units), weight_text(axle.least, units)
            message = tr(
                "The drive axle is {lack} short of the {least} that it needs for grip.", lack=lack, least=least
            )
            yield Violation("axle", message)
    if balance := job.rules.balance:
        for axis, share in enumerate((balance.length, balance.width)):
            offset = mass.centre[axis] - Fraction(vehicle.size[axis], 2)
            if share is not None and abs(offset) > share * vehicle.size[axis]:
                excess = length_text(abs(offset) - share * vehicle.size[axis], units)
                yield Violation("balance", tr(_OFF_CENTRE[axis][offset > 0], excess=excess))
