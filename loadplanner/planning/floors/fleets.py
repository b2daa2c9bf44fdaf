"""Which fleets have room for given goods, by measures that add up."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import islice
from operator import or_

import numpy as np

from loadplanner.model.quantities import ZERO
from loadplanner.packing.floor.fitting import Fleet, Floors
from loadplanner.packing.floor.kinds import Shape
from loadplanner.packing.floor.scales import SHAVE
from loadplanner.packing.floor.skyline import Floats

_MOST_TRIED = 4000


@dataclass(frozen=True)
class Demand:
    """`shares[v, m]` is the part of the goods' measure m that one vehicle of type v holds at the most."""

    shares: Floats
    prices: Sequence[Fraction]
    available: Sequence[int]

    def price(self, fleet: Fleet) -> Fraction:
        return sum((self.prices[deck] for deck in fleet), ZERO)

    def is_met_by(self, fleet: Fleet) -> bool:
        within = all(count <= self.available[deck] for deck, count in Counter(fleet).items())
        return within and bool(fleet) and bool((self.shares[list(fleet)].sum(axis=0) >= 1).all())

    def fleets(self, below: Fraction | None) -> list[Fleet] | None:
        """Every fleet with room that costs less than `below`, cheapest first. None when there are too many to list."""
        tried = list(islice(self._grown((), 0, ZERO, below), _MOST_TRIED))
        return sorted(filter(self.is_met_by, tried), key=self.price) if len(tried) < _MOST_TRIED else None

    def least_price(self) -> Fraction:
        """What the scarcest measure costs at the best rate for it."""
        with np.errstate(divide="ignore", invalid="ignore"):
            rates = np.where(self.shares > 0, np.array(self.prices, float)[:, None] / self.shares, np.inf)
        least = float(rates.min(axis=0).max(initial=0.0))
        return Fraction(least * SHAVE) if np.isfinite(least) else ZERO

    def _grown(self, fleet: Fleet, deck: int, price: Fraction, below: Fraction | None) -> Iterator[Fleet]:
        if deck == len(self.prices):
            yield fleet
            return
        for count in range(self.available[deck] + 1):
            if below is not None and price + count * self.prices[deck] >= below:
                return
            yield from self._grown(fleet + (deck,) * count, deck + 1, price + count * self.prices[deck], below)


def floor_demand(floors: Floors, goods: Mapping[Shape, int], prices: Sequence[Fraction]) -> Demand:
    """By weight, by each scale, and by the area of the goods that only certain vehicles admit."""
    decks, pieces = floors.decks, sum(goods.values())
    weight = sum(shape.weight * count for shape, count in goods.items())
    areas: Counter[int] = Counter()
    for shape, count in goods.items():
        areas[reduce(or_, (pose.vehicles for pose in shape.footprints))] += shape.area * count
    confined = {
        bits: sum(area for own, area in areas.items() if own | bits == bits) for bits in (*areas, reduce(or_, areas))
    }
    lengths = floors.scales(range(len(decks))).total(goods, -1)
    shares, available = [], []
    for bit, deck in enumerate(decks):
        vehicle = deck.vehicle
        carried = 1.0 if vehicle.payload is None or not weight else vehicle.payload / weight
        covered = [(bits >> bit & 1) * deck.area / area / SHAVE for bits, area in confined.items()]
        shares.append([carried / SHAVE, *covered, *(deck.length / lengths[lengths > 0])])
        available.append(any(covered) * min(pieces, pieces if vehicle.available is None else vehicle.available))
    return Demand(np.array(shares), prices, available)
