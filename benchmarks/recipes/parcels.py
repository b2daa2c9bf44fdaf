"""Soft goods for courier cartons, after Hu, Lim and Zhu (2015). Goods are pairs of pounds and litres."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from itertools import chain
from random import Random

from loadplanner.model.cartons import Band, Carton
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, PackedCarton, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import POUND, VOLUME_UNITS, Units

_LITRE = VOLUME_UNITS["l"]
_TARIFF = (
    Band(10 * POUND, Fraction(5)),
    Band(70 * POUND, Fraction(3), Fraction(1, 5 * POUND)),
    Band(150 * POUND, Fraction(-18), Fraction(1, 2 * POUND)),
)
_CARTON = Carton("box", 150 * _LITRE, _TARIFF)
# A pound is cheapest in a carton of this weight, so a plan of such cartons alone is optimal.
_BEST_POUNDS = 70


def known_parcels(cartons: int, seed: int) -> tuple[Job, Plan]:
    """Cartons of the best weight, each cut into two to six pieces, with the plan that puts them together again."""
    rng, cuts = Random(seed), []
    for _ in range(cartons):
        count = rng.randint(2, 6)
        cuts.append(list(zip(_cut(rng, _BEST_POUNDS, count), _cut(rng, rng.randint(70, 150), count), strict=True)))
    job = _job(chain.from_iterable(cuts))
    contents = (tuple(Lot(_name(*goods), count) for goods, count in Counter(cut).items()) for cut in cuts)
    plan = priced(job, Plan(cartons=tuple(PackedCarton(_CARTON.id, lots) for lots in contents)))
    return replace(job, extra={"reference": {"optimal_cost": int(plan.cost or 0)}}), plan


def random_parcels(seed: int) -> Job:
    """128, 256, 512 or 1,024 pieces. For even seeds each is drawn alone, and for odd ones four are alike."""
    rng, pieces, alike = Random(seed), 128 << seed // 2 % 4, 4 if seed % 2 else 1
    return _job([(rng.randint(1, 70), rng.randint(1, 100)) for _ in range(pieces // alike)] * alike)


def _cut(rng: Random, total: int, count: int) -> list[int]:
    """Positive parts with that sum, in proportion to uniform draws."""
    drawn = rng.choices(range(count), [1 - rng.random() for _ in range(count)], k=total - count)
    return [1 + drawn.count(part) for part in range(count)]


def _name(pounds: int, litres: int) -> str:
    return f"{pounds}lb-{litres}l"


def _job(goods: Iterable[tuple[int, int]]) -> Job:
    # Sorted, so that the order of the lines does not give a planted plan away.
    items = tuple(
        Item(_name(pounds, litres), weight=pounds * POUND, quantity=count, volume=litres * _LITRE, parcel=True)
        for (pounds, litres), count in sorted(Counter(goods).items())
    )
    return Job(units=Units("cm", "lb", "l"), items=items, cartons=(_CARTON,))
