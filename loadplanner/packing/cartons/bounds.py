"""A proven price that no packing undercuts, from the goods' total weight and volume."""

from bisect import bisect_left
from collections.abc import Iterable
from fractions import Fraction

from loadplanner.packing.cartons.parcels import Parcels, whole_bound

_VOLUME_SHARES = (0.0, 0.5, 1.0)


def quick_bound(parcels: Parcels) -> int:
    """Cartons cost at least as much as if all weighed the same under the tariffs' convex floor.

    With several boxes, a part of each price is counted as room_price for its volume, which the goods must pay.
    """
    weight, volume = parcels.measure(parcels.everything)
    least, most = fewest_cartons(parcels), parcels.pieces
    cheapest_room = max(0.0, min(min(price for _, price in box.corners) / box.volume for box in parcels.boxes))
    size = most / parcels.price_scale
    bounds = []
    for share in _VOLUME_SHARES if len(parcels.boxes) > 1 else (0.0,):
        room_price = share * cheapest_room
        floor = _convex_floor(
            (at, price - room_price * box.volume) for box in parcels.boxes for at, price in box.corners
        )
        # The total is convex in the number of cartons, and bends only where their mean weight passes a corner.
        bends = {weight // at + more for at, _ in floor if at for more in (0, 1)}
        counts = {least, most, *(count for count in bends if least < count < most)}
        bounds.append(room_price * volume + min(count * _height(floor, weight / count) for count in counts))
    return whole_bound(max(bounds), size)


def piece_floors(parcels: Parcels) -> list[Fraction]:
    """A price for one piece of each kind, such that no carton costs less than the sum over its pieces."""
    corners = [(at, box.volume, price) for box in parcels.boxes for at, price in box.corners]
    if (lowest := min(price for _, _, price in corners)) <= 0:
        return [Fraction(lowest)] * len(parcels.kinds)
    weight, volume = parcels.measure(parcels.everything)
    cheapest_room = min(Fraction(price, room) for _, room, price in corners)
    rates = []
    for room_price in (Fraction(share) * cheapest_room for share in _VOLUME_SHARES):
        rates.append(
            (
                min(((price - room_price * room) / at for at, room, price in corners if at), default=Fraction()),
                room_price,
            )
        )
    per_weight, room_price = max(rates, key=lambda rate: rate[0] * weight + rate[1] * volume)
    return [per_weight * kind.weight + room_price * kind.volume for kind in parcels.kinds]


def fewest_cartons(parcels: Parcels) -> int:
    weight, volume = parcels.measure(parcels.everything)
    payload, room = max(box.payload for box in parcels.boxes), max(box.volume for box in parcels.boxes)
    heavy = sum(kind.count for kind in parcels.kinds if 2 * kind.weight > payload)
    bulky = sum(kind.count for kind in parcels.kinds if 2 * kind.volume > room)
    return max(-(-weight // max(payload, 1)), -(-volume // room), heavy, bulky)


def _convex_floor(points: Iterable[tuple[int, float]]) -> list[tuple[int, float]]:
    hull: list[tuple[int, float]] = []
    for x, y in sorted(points):
        if hull and hull[-1][0] == x:
            continue
        while len(hull) > 1 and _slope(hull[-2], hull[-1]) >= _slope(hull[-1], (x, y)):
            hull.pop()
        hull.append((x, y))
    return hull


def _slope(left: tuple[int, float], right: tuple[int, float]) -> float:
    return (right[1] - left[1]) / (right[0] - left[0])


def _height(hull: list[tuple[int, float]], x: float) -> float:
    right = min(bisect_left(hull, x, key=lambda point: point[0]), len(hull) - 1)
    if right == 0:
        return hull[0][1]
    return hull[right - 1][1] + _slope(hull[right - 1], hull[right]) * (x - hull[right - 1][0])
