"""Which fleets have room for given goods, by measures that add up."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_

import numpy as np

from loadplanner.packing.floor.fitting import Fleet, Floors
from loadplanner.packing.floor.kinds import Shape
from loadplanner.packing.floor.scales import SHAVE
from loadplanner.packing.floor.skyline import Floats


@dataclass(frozen=True)
class Demand:
    """`shares[v, m]` is the part of the goods' measure m that one vehicle of type v holds at the most."""

    shares: Floats
    available: Sequence[int]

    def is_met_by(self, fleet: Fleet) -> bool:
        within = all(count <= self.available[deck] for deck, count in Counter(fleet).items())
        return within and bool(fleet) and bool((self.shares[list(fleet)].sum(axis=0) >= 1).all())


def floor_demand(floors: Floors, goods: Mapping[Shape, int]) -> Demand:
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
        vehicle, payload = deck.constraints.vehicle, deck.constraints.payload
        carried = 1.0 if payload is None or not weight else payload / weight
        covered = [(bits >> bit & 1) * deck.area / area / SHAVE for bits, area in confined.items()]
        shares.append([carried / SHAVE, *covered, *(deck.length / lengths[lengths > 0])])
        available.append(any(covered) * min(pieces, pieces if vehicle.available is None else vehicle.available))
    return Demand(np.array(shares), available)
