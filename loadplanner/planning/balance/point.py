"""One arrangement of a load, and the curve of those that no other beats on both offset and height."""

from collections.abc import Iterable
from dataclasses import dataclass

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load
from loadplanner.model.quantities import MM
from loadplanner.model.weights import mass_of

_MOST_POINTS = 8
# A smaller gain is not worth a point of its own.
_NOTICEABLE = 5 * MM


@dataclass(frozen=True)
class Point:
    """The centre of gravity, from the floor's centre: `along` towards the door, `across` to the right, and up."""

    load: Load
    along: float
    across: float
    height: float

    @property
    def offset(self) -> float:
        return abs(self.along) + abs(self.across)

    def score(self, theta: float) -> float:
        return theta * self.offset + (1 - theta) * self.height


def point_of(catalogue: Catalogue, load: Load) -> Point | None:
    """None for a load that weighs nothing."""
    centre, vehicle = mass_of(catalogue, load.pieces).centre, catalogue.job.vehicle_by_id[load.vehicle]
    if centre is None:
        return None
    return Point(load, float(centre[0]) - vehicle.length / 2, float(centre[1]) - vehicle.width / 2, float(centre[2]))


def front_gap(load: Load) -> int:
    return min(piece.at[0] for piece in load.pieces)


def curve_of(points: Iterable[Point]) -> tuple[Point, ...]:
    """A few well-spread points, from the most central to the lowest. Of equal ones the first given is kept."""
    curve: list[Point] = []
    for point in sorted(points, key=lambda point: (point.offset // _NOTICEABLE, point.height // _NOTICEABLE)):
        if not curve or point.height <= curve[-1].height - _NOTICEABLE:
            curve.append(point)
    while len(curve) > _MOST_POINTS:
        del curve[min(range(1, len(curve) - 1), key=lambda row: _bulge(*curve[row - 1 : row + 2]))]
    return tuple(curve)


def _bulge(central: Point, point: Point, low: Point) -> float:
    """The area that the point alone gains over its neighbours."""
    return (low.offset - point.offset) * (central.height - point.height)
