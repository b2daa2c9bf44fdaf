"""Where the weight of a load lies, and what the axles carry."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import ZERO
from loadplanner.model.vehicles import Axles


@dataclass(frozen=True)
class Mass:
    """The cargo's weight and its centre of gravity, which is None when it weighs nothing."""

    weight: int
    centre: tuple[Fraction, Fraction, Fraction] | None


@dataclass(frozen=True)
class AxleLoad:
    """The weight on one support, vehicle included, between the least and the most that it may carry."""

    name: str
    weight: Fraction
    limit: int
    least: Fraction = ZERO


def mass_of(catalogue: Catalogue, pieces: Iterable[Piece]) -> Mass:
    total = x = y = z = 0
    for piece in pieces:
        weight, at, size = catalogue.of(piece).weight, piece.at, piece.size
        total += weight
        x += weight * (2 * at[0] + size[0])
        y += weight * (2 * at[1] + size[1])
        z += weight * (2 * at[2] + size[2])
    if not total:
        return Mass(0, None)
    return Mass(total, (Fraction(x, 2 * total), Fraction(y, 2 * total), Fraction(z, 2 * total)))


def axle_loads(axles: Axles, mass: Mass) -> tuple[AxleLoad, ...]:
    """Every support from front to rear, by the lever rule. The limits are less the safety margin."""
    axles = axles.less_margin
    centre = mass.centre[0] if mass.centre else ZERO
    on_rear = mass.weight * (centre - axles.front_x) / (axles.rear_x - axles.front_x)
    on_front = mass.weight - on_rear
    rear = AxleLoad("rear axle", axles.rear_empty + on_rear, axles.rear_max)
    tractor = axles.tractor
    if tractor is None:
        return AxleLoad("front axle", axles.front_empty + on_front, axles.front_max), rear
    lever = Fraction(axles.front_x - tractor.steer_x, tractor.drive_x - tractor.steer_x)
    least = tractor.min_drive_share * (tractor.steer_empty + tractor.drive_empty + axles.rear_empty + mass.weight)
    # A rig may fall short of the share when empty. Cargo too light to mend that even from the kingpin is excused.
    if tractor.drive_empty + lever * mass.weight < least:
        least = ZERO
    return (
        AxleLoad("steer axle", tractor.steer_empty + (1 - lever) * on_front, tractor.steer_max),
        AxleLoad("drive axle", tractor.drive_empty + lever * on_front, tractor.drive_max, least),
        AxleLoad("kingpin", axles.front_empty + on_front, axles.front_max),
        rear,
    )
