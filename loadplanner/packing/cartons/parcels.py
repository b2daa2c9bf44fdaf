"""One customer's parcel goods and cartons, in the smallest whole numbers that keep them exact."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import ceil, gcd, lcm

from loadplanner.model.cartons import Carton
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, PackedCarton
from loadplanner.packing.cartons.stowing import Rigid, Stower

# What one carton holds, as sorted pairs of kind and count; and how many cartons hold each.
Contents = tuple[tuple[int, int], ...]
Packing = Counter[Contents]

_FLOAT_ERROR = 1e-11


@dataclass(frozen=True)
class Kind:
    """The order lines whose pieces are alike to a carton. `boxes` are those that take one of them."""

    weight: int
    volume: int
    count: int
    boxes: frozenset[int]
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Box:
    """A carton type. Goods of a weight up to `limits[n]` cost `bases[n]` plus `slopes[n]` for each unit."""

    carton: Carton
    volume: int
    limits: tuple[int, ...]
    bases: tuple[int, ...]
    slopes: tuple[int, ...]

    @property
    def payload(self) -> int:
        return self.limits[-1]

    def price(self, weight: int) -> int:
        band = bisect_left(self.limits, weight)
        return self.bases[band] + self.slopes[band] * weight

    @cached_property
    def corners(self) -> list[tuple[int, int]]:
        """The weight and the price at both ends of every band."""
        ends = {0, *self.limits, *(limit + 1 for limit in self.limits[:-1])}
        return [(weight, self.price(weight)) for weight in sorted(ends)]


@dataclass(frozen=True)
class Parcels:
    """Prices count in `step`s of money. Without a `stower`, goods are counted by weight and volume alone."""

    kinds: tuple[Kind, ...]
    boxes: tuple[Box, ...]
    step: Fraction
    stower: Stower | None = None

    @property
    def pieces(self) -> int:
        return sum(kind.count for kind in self.kinds)

    @property
    def everything(self) -> Contents:
        return tuple((row, kind.count) for row, kind in enumerate(self.kinds))

    @property
    def shapeless(self) -> "Parcels":
        """The easier problem that bounds are proven on: a failure to stow goods is no proof that they do not fit."""
        return replace(self, stower=None)

    @cached_property
    def price_scale(self) -> float:
        """Turns prices into floats of a size that solvers like."""
        weight = self.measure(self.everything)[0]
        prices = (box.price(min(at, weight)) for box in self.boxes for at, _ in box.corners)
        return 100 / max(1, *map(abs, prices))

    def measure(self, contents: Contents) -> tuple[int, int]:
        """The weight and the volume."""
        weight = volume = 0
        for row, count in contents:
            weight += self.kinds[row].weight * count
            volume += self.kinds[row].volume * count
        return weight, volume

    def offers(self, contents: Contents) -> list[tuple[int, int, int]]:
        """The price, volume and number of each box that takes this by weight and volume, in rising order."""
        weight, volume = self.measure(contents)
        return sorted(
            (box.price(weight), box.volume, number)
            for number, box in enumerate(self.boxes)
            if weight <= box.payload
            and volume <= box.volume
            and all(number in self.kinds[r].boxes for r, _ in contents)
        )

    def cheapest(self, contents: Contents) -> tuple[int, int] | None:
        """The price and the number of the cheapest box that is known to hold this."""
        return next(((price, box) for price, _, box in self.offers(contents) if self._stows(box, contents)), None)

    def price(self, contents: Contents) -> int:
        offer = self.cheapest(contents)
        if offer is None:
            raise ValueError("no carton holds these goods")
        return offer[0]

    def cost(self, packing: Packing) -> int:
        return sum(self.price(contents) * times for contents, times in packing.items())

    def rigid(self, contents: Contents) -> Rigid:
        lines = ((self.kinds[row].items[0], count) for row, count in contents)
        return tuple((item.id, count) for item, count in lines if item.size)

    def packed(self, packing: Packing) -> tuple[PackedCarton, ...]:
        """The cartons of a plan, heaviest first, with each kind shared out among its order lines."""
        stock = [[(item.id, item.quantity) for item in reversed(kind.items)] for kind in self.kinds]
        cartons = []
        for contents in sorted(packing, key=self.measure, reverse=True):
            carton = self.boxes[(self.cheapest(contents) or (0, 0))[1]].carton
            pieces = self.stower.stow(carton, self.rigid(contents)) if self.stower and carton.size else ()
            rest = packing[contents]
            while rest:
                alike = max(1, min(rest, *(stock[row][-1][1] // count for row, count in contents)))
                lots = tuple(lot for row, count in contents for lot in _draw(stock[row], count, alike))
                cartons += [PackedCarton(carton.id, lots, pieces)] * alike
                rest -= alike
        return tuple(cartons)

    def _stows(self, box: int, contents: Contents) -> bool:
        return self.stower is None or self.stower.holds(self.boxes[box].carton, self.rigid(contents))


def holds_one(carton: Carton, item: Item) -> bool:
    return item.billed_volume <= carton.capacity and carton.price(item.weight) is not None and carton.admits(item)


def parcels_of(job: Job, items: Sequence[Item]) -> Parcels:
    """`items` belong to one customer, and each fits some carton of that customer's zone."""
    zone = job.customer(items[0].customer).zone
    cartons = [each for each in job.cartons if each.serves(zone) and any(holds_one(each, item) for item in items)]
    shaped = any(carton.size for carton in cartons) and any(item.size for item in items)
    alike: dict[tuple[int, int, str], list[Item]] = {}
    for item in items:
        alike.setdefault((item.weight, item.billed_volume, item.id if shaped and item.size else ""), []).append(item)
    weight_unit = gcd(*(item.weight for item in items)) or max(carton.payload for carton in cartons) + 1
    volume_unit = gcd(*(item.billed_volume for item in items))
    kinds = tuple(
        Kind(
            weight // weight_unit,
            volume // volume_unit,
            sum(item.quantity for item in lines),
            frozenset(number for number, carton in enumerate(cartons) if holds_one(carton, lines[0])),
            tuple(lines),
        )
        for (weight, volume, _), lines in alike.items()
    )
    bands = [band for carton in cartons for band in carton.goods_tariff]
    step = _common_step([*(band.base for band in bands), *(band.per_weight * weight_unit for band in bands)])
    boxes = tuple(_box(carton, weight_unit, volume_unit, step) for carton in cartons)
    return Parcels(kinds, boxes, step, Stower(job) if shaped else None)


def contents_of(counts: Mapping[int, int]) -> Contents:
    return tuple(sorted((row, count) for row, count in counts.items() if count > 0))


def shipped(packing: Packing) -> Counter[int]:
    """The number of pieces of each kind."""
    counts: Counter[int] = Counter()
    for contents, times in packing.items():
        for row, count in contents:
            counts[row] += count * times
    return counts


def whole_bound(bound: float, size: float = 0.0) -> int:
    """A bound from sums of floats up to `size`, raised to the next price that a plan can have."""
    return ceil(bound - _FLOAT_ERROR * max(abs(bound), size) - 1e-6)


def _box(carton: Carton, weight_unit: int, volume_unit: int, step: Fraction) -> Box:
    # Of bands that end within the same unit of weight, goods can fall only in the first.
    bands = sorted({band.up_to // weight_unit: band for band in reversed(carton.goods_tariff)}.items())
    return Box(
        carton,
        carton.capacity // volume_unit,
        tuple(limit for limit, _ in bands),
        tuple(int(band.base / step) for _, band in bands),
        tuple(int(band.per_weight * weight_unit / step) for _, band in bands),
    )


def _common_step(amounts: Iterable[Fraction]) -> Fraction:
    numerators, denominators = zip(*(amount.as_integer_ratio() for amount in amounts), strict=True)
    return Fraction(gcd(*numerators) or 1, lcm(*denominators))


def _draw(stock: list[tuple[str, int]], count: int, cartons: int) -> Iterator[Lot]:
    """The lots of one carton. Several `cartons` draw alike, so the next order line must last for them all."""
    while count:
        name, rest = stock.pop()
        taken = min(rest, count)
        count -= taken
        if taken * cartons < rest:
            stock.append((name, rest - taken * cartons))
        yield Lot(name, taken)
