"""Where the weight of a load lies, and what the axles carry."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import INCH, METRE, ZERO
from loadplanner.model.vehicles import Axles, Vehicle

# A line load is averaged over this much floor.
LINE_STRETCH = 2 * METRE
# Bearers bend, so they count for no more than this beyond each end of the goods.
_BEARER_REACH = METRE
_USUAL_PITCH = 6 * INCH
_MOST_HOLES = 50


@dataclass(frozen=True)
class Mass:
    """The cargo's weight and its centre of gravity, which is None when it weighs nothing.

    `stops` has the weight for each stop, and twice its moment about the front wall.
    """

    weight: int
    centre: tuple[Fraction, Fraction, Fraction] | None
    stops: Mapping[int, tuple[int, int]] = field(default_factory=dict, compare=False)

    def later_legs(self) -> list[tuple[int, "Mass"]]:
        """What is still aboard on the way to each stop after the first. Only its centre along x is known."""
        legs, weight, moment = [], 0, 0
        for stop in sorted(self.stops, reverse=True)[:-1]:
            weight, moment = weight + self.stops[stop][0], moment + self.stops[stop][1]
            if weight:
                legs.append((stop, Mass(weight, (Fraction(moment, 2 * weight), ZERO, ZERO))))
        return legs[::-1]


@dataclass(frozen=True)
class AxleLoad:
    """The weight on one support, vehicle included, between the least and the most that it may carry.

    `stop` is set for a later leg of the trip: the one that ends there.
    """

    name: str
    weight: Fraction
    limit: int
    least: Fraction = ZERO
    stop: int | None = None


def mass_of(catalogue: Catalogue, pieces: Iterable[Piece]) -> Mass:
    return mass_of_lots(
        (catalogue.of(piece), 1, (2 * x + length, 2 * y + width, 2 * z + height))
        for piece in pieces
        for (x, y, z), (length, width, height) in [(piece.at, piece.size)]
    )


def mass_of_lots(lots: Iterable[tuple[Cargo, int, Sequence[int]]]) -> Mass:
    """From each cargo, its number of pieces, and twice the sum of their centres."""
    y = z = 0
    weights: dict[int, int] = defaultdict(int)
    moments: dict[int, int] = defaultdict(int)
    for cargo, count, (along, across, up) in lots:
        weight = cargo.weight
        weights[cargo.stop] += weight * count
        moments[cargo.stop] += weight * along
        y += weight * across
        z += weight * up
    if not (total := sum(weights.values())):
        return Mass(0, None)
    centre = Fraction(sum(moments.values()), 2 * total), Fraction(y, 2 * total), Fraction(z, 2 * total)
    return Mass(total, centre, {stop: (weight, moments[stop]) for stop, weight in weights.items()})


def worst_axle_loads(axles: Axles, mass: Mass) -> tuple[AxleLoad, ...]:
    """Every support on the leg where it carries most. Too little grip on setting out counts as worse still."""
    worst = list(axle_loads(axles, mass))
    for stop, aboard in mass.later_legs():
        for row, axle in enumerate(axle_loads(axles, aboard)):
            if axle.weight > worst[row].weight >= worst[row].least:
                worst[row] = replace(axle, least=ZERO, stop=stop)
    return tuple(worst)


def tandem_setting(axles: Axles, mass: Mass) -> int | None:
    """Where to pin sliding tandems so that the fullest axle, on its worst leg, has the most to spare."""
    slider = axles.slider
    if slider is None or mass.centre is None:
        return None
    holes = range(slider.first_x, slider.last_x + 1, slider.pitch or _USUAL_PITCH)

    def fullest(rear_x: int) -> tuple[Fraction, int]:
        loads = worst_axle_loads(replace(axles, rear_x=rear_x), mass)
        shares = [axle.weight / max(axle.limit, 1) for axle in loads]
        # The steer axle is near its limit even when empty, so it decides only when it is over.
        counted = (share for axle, share in zip(loads, shares, strict=True) if axle.name != "steer axle" or share > 1)
        return max(counted), abs(rear_x - axles.rear_x)

    return min([axles.rear_x, *holes[:: max(1, len(holes) // _MOST_HOLES)]], key=fullest)


def balance_limits(job: Job, vehicle: Vehicle, weight: int) -> tuple[Fraction | None, Fraction | None]:
    """How far goods of this weight may be off centre, as shares of the length and of the width."""
    windows = [window for window in job.rules.balance_windows(vehicle) if weight > window.above]
    along = min((window.length for window in windows if window.length is not None), default=None)
    return along, min((window.width for window in windows if window.width is not None), default=None)


def bearing_span(weight: int, start: int, end: int, vehicle: Vehicle) -> tuple[int, int]:
    """The floor that carries a piece: its own length, or that of its bearers if it alone would pass the line load."""
    limit = vehicle.line_load
    if limit is None or weight * METRE <= limit * max(end - start, LINE_STRETCH):
        return start, end
    first, last = min(start, max(0, start - _BEARER_REACH)), max(end, min(vehicle.length, end + _BEARER_REACH))
    length = min(-(-weight * METRE // limit), last - first)
    first = min(max(first, (start + end - length) // 2), last - length)
    return first, first + length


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
