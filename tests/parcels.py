"""Parcel goods and cartons for tests, in kg and litres, and the optimum of a tiny job by brute force."""

import functools
import itertools
import random
from fractions import Fraction

from loadplanner.model.cartons import Carton
from loadplanner.model.plan import Lot, PackedCarton
from loadplanner.model.prices import priced
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.parcels import parcels_of
from loadplanner.planning.courier.plan import plan_courier
from tests.builders import ANY_SIDE, assert_valid, customer, item, job, record

# Zone 3 in Hu, Lim and Zhu (2015): the weight up to which a band holds, its base price and its rate.
PAPER_TARIFF = ((10, 5, 0), (70, 3, 0.2), (150, -18, 0.5))


def soft(id, weight, litres, quantity=1, **more):
    return item(id, None, quantity, weight=weight, volume=Fraction(str(litres)) / 1000, parcel=True, **more)


def rigid(id, size, quantity=1, weight=1, **more):
    return item(id, size, quantity, weight=weight, parcel=True, **more)


def carton(id="box", litres=150, tariff=PAPER_TARIFF, size=None, **more):
    bands = [dict(zip(("up_to", "base", "per_weight"), band, strict=False)) for band in tariff]
    sides = dict(zip(ANY_SIDE, size or (), strict=False))
    return record(Carton, id=id, volume=Fraction(str(litres)) / 1000, tariff=bands, **sides, **more)


def packed(of_carton="box", pieces=(), **counts):
    return PackedCarton(of_carton, tuple(Lot(name, count) for name, count in counts.items()), tuple(pieces))


def parcels(of_job):
    return parcels_of(of_job, of_job.items)


def planned(of_job, steps=300, planner=plan_courier):
    """The last plan, once every plan on the way has passed the rules and kept to every bound."""
    plans = [priced(of_job, plan) for plan in planner(of_job, Budget.of_steps(steps))]
    for plan in plans:
        assert_valid(of_job, plan)
    assert max(plan.bound for plan in plans) <= min(plan.cost for plan in plans) == plans[-1].cost
    return plans[-1]


def perfect_job(cartons, seed):
    """Goods cut from cartons of exactly 70 kg, the paper's cheapest weight, so the optimum is 17 a carton."""
    chance = random.Random(seed)

    def cut(total, parts):
        marks = [0, *sorted(chance.sample(range(1, total), parts - 1)), total]
        return [high - low for low, high in itertools.pairwise(marks)]

    pieces = []
    for _ in range(cartons):
        parts = chance.randint(2, 6)
        pieces += zip(cut(70, parts), cut(chance.randint(70, 150), parts), strict=True)
    return job(*(soft(f"I{row}", *piece) for row, piece in enumerate(pieces)), carton())


def random_job(seed, lines, most=2, places=0, shapes=False, customers=1):
    """Tariffs step, bend and may even fall; weights and volumes have that many decimal places."""
    chance = random.Random(seed)

    def number(low, high):
        return round(chance.uniform(low, high), places)

    records = [customer(f"C{row}", zone=chance.choice("ab")) for row in range(customers)]
    for row in range(chance.randint(1, 3)):
        limits = sorted({number(2, 30) for _ in range(chance.randint(0, 3))} | {number(31, 45)})
        bands = [(limit, chance.randint(0, 9) + limit // 4, chance.choice((0, 0, 0.25, 0.4))) for limit in limits]
        size = tuple(chance.randint(25, 50) for _ in range(3)) if shapes and chance.random() < 0.8 else None
        extras = {"tare": chance.choice((0, 0.5)), "volumetric_divisor": chance.choice((None, 5000))}
        zone = chance.choice((None, "a")) if row else None
        records.append(carton(f"K{row}", number(40 if not row else 15, 90), bands, size, zone=zone, **extras))
    for row in range(lines):
        common = {"quantity": chance.randint(1, most), "customer": f"C{chance.randrange(customers)}"}
        if shapes and chance.random() < 0.7:
            limits = chance.choice(({}, {}, {"stackable": False}, {"max_load": 3}, {"max_layers": 2}, {"up": ANY_SIDE}))
            size = tuple(chance.randint(6, 30) for _ in range(3))
            records.append(rigid(f"I{row}", size, weight=number(0, 6), **common, **limits))
        else:
            records.append(soft(f"I{row}", number(0, 20), number(1, 39), **common))
    return job(*records)


def brute_force(of_job):
    """The least cost of one customer's soft goods, from the model's own prices."""
    pieces = [each for each in of_job.items for _ in range(each.quantity)]
    zone = of_job.customer(pieces[0].customer).zone

    def price(chosen):
        weight, volume = sum(pieces[n].weight for n in chosen), sum(pieces[n].billed_volume for n in chosen)
        prices = (each.price(weight) for each in of_job.cartons if each.serves(zone) and volume <= each.capacity)
        return min((each for each in prices if each is not None), default=float("inf"))

    @functools.cache
    def least(rest):
        if not rest:
            return 0
        mates = (each for size in range(len(rest)) for each in itertools.combinations(rest[1:], size))
        return min(price((rest[0], *each)) + least(tuple(n for n in rest[1:] if n not in each)) for each in mates)

    return least(tuple(range(len(pieces))))
