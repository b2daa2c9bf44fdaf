"""Payload, axle loads and the balance window."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import AxleLoad, Mass, axle_loads, balance_limits, worst_axle_loads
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


def weights(job: Job, vehicle: Vehicle, mass: Mass, dunnage: int = 0) -> Iterator[Violation]:
    units, gross = job.units, mass.weight + dunnage
    if vehicle.road_limit is not None and vehicle.payload != vehicle.weight_limit and gross > vehicle.road_limit:
        amounts = {
            "excess": weight_text(gross - vehicle.road_limit, units),
            "limit": weight_text(vehicle.road_limit, units),
        }
        yield Violation("payload", tr("The goods weigh {excess} more than the {limit} road limit.", **amounts))
    else:
        yield from payload(gross, vehicle.payload, units)
    if mass.centre is None:
        return
    if vehicle.axles:
        yield from _axles((worst_axle_loads if job.rules.axles_each_stop else axle_loads)(vehicle.axles, mass), units)
    for axis, share in enumerate(balance_limits(job, vehicle, mass.weight)):
        offset = mass.centre[axis] - Fraction(vehicle.size[axis], 2)
        if share is not None and abs(offset) > share * vehicle.size[axis]:
            excess = length_text(abs(offset) - share * vehicle.size[axis], units)
            yield Violation("balance", tr(_OFF_CENTRE[axis][offset > 0], excess=excess))


def _axles(loads: Iterable[AxleLoad], units: Units) -> Iterator[Violation]:
    for axle in loads:
        if axle.weight > axle.limit:
            excess, limit = weight_text(axle.weight - axle.limit, units), weight_text(axle.limit, units)
            message = tr(_OVERLOADED[axle.name], excess=excess, limit=limit)
            if axle.stop is not None:
                message += " " + tr(
                    "That is on the way to stop {stop}, with the earlier stops' goods gone.", stop=axle.stop
                )
            yield Violation("axle", message)
        elif axle.least and axle.weight < axle.least:
            lack, least = weight_text(axle.least - axle.weight, units), weight_text(axle.least, units)
            message = tr(
                "The drive axle is {lack} short of the {least} that it needs for grip.", lack=lack, least=least
            )
            yield Violation("axle", message)
