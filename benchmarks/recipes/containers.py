"""Loose boxes for one vehicle or for a fleet."""

import random
from dataclasses import replace
from fractions import Fraction

from benchmarks.known_fleet import VEHICLES
from benchmarks.recipes.measures import cm, cubic_metres, drawn_size, kg
from loadplanner.files.practice import with_practice
from loadplanner.files.presets import presets
from loadplanner.model.customers import Customer
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Balance, Job, Rules
from loadplanner.model.quantities import CM, KG, METRE
from loadplanner.model.vehicles import Axles, Door, Vehicle

Range = tuple[float, float]

# Small cartons, large cartons, flat packs and bulky goods: how common, sides in cm, and kg a cubic metre.
_HOUSEHOLD: tuple[tuple[int, tuple[Range, Range, Range], Range], ...] = (
    (4, ((28, 60), (20, 42), (16, 40)), (100, 520)),
    (4, ((50, 95), (38, 65), (30, 70)), (55, 240)),
    (2, ((100, 200), (40, 82), (9, 23)), (220, 470)),
    (1, ((70, 185), (60, 90), (60, 175)), (40, 145)),
)


def household(seed: int) -> Job:
    """One 40 ft high cube under good practice, and a twentieth more goods than it holds, in 8 to 40 lines."""
    rng, container = random.Random(seed), replace(presets().vehicle_by_id["40HC"], available=1)
    shares = [rng.lognormvariate(0, 1) for _ in range((8, 15, 25, 40)[seed % 4])]
    items = []
    for row, share in enumerate(shares):
        ((often, ranges, density),) = rng.choices(_HOUSEHOLD, [kind[0] for kind in _HOUSEHOLD])
        length, width, height = (round(2 * rng.uniform(*side)) * CM // 2 for side in ranges)
        volume = length * width * height
        weight = kg(volume / METRE**3 * rng.uniform(*density))
        count = max(1, round(1.05 * container.volume * share / sum(shares) / volume))
        up = SIDES if often > 1 and rng.random() < 0.5 else SIDES[2:]
        items.append(Item(f"L{row + 1}", length, width, height, weight, count, up=up))
    return with_practice(Job(goal="fill", items=tuple(items), vehicles=(container,)))


def every_rule(lines: int, seed: int) -> Job:
    """A truckful of boxes of Bischoff and Ratcliff's sizes, with three stops, crush limits, door, axles and balance."""
    rng = random.Random(seed)
    axles = Axles(-90 * CM, 400 * CM, 4600 * KG, 7400 * KG, 3300 * KG, 2400 * KG)
    truck = Vehicle("12t", *cm(587, 233, 220), 6000 * KG, available=1, door=Door(228 * CM, 210 * CM), axles=axles)
    customers = tuple(Customer(f"C{stop}", stop) for stop in (1, 2, 3))
    items = []
    for row in range(lines):
        length, width, height = sorted(drawn_size(rng, (30, 120), (25, 100), (20, 80)), reverse=True)
        size = length, width, height
        weight = cubic_metres(size) * rng.uniform(60, 320)
        up = tuple(side for side, extent in zip(SIDES, size, strict=True) if extent < 2 * height)
        box = Item(f"L{row + 1}", *size, kg(weight), customer=customers[row % 3].id, up=up)
        items.append(replace(box, max_load=round(weight * rng.uniform(3, 12)) * KG, stackable=rng.random() > 0.08))
    room = truck.volume - sum(item.billed_volume for item in items)
    while (room := room - items[row := rng.randrange(lines)].billed_volume) >= 0:
        items[row] = replace(items[row], quantity=items[row].quantity + 1)
    rules = Rules(balance=Balance(width=Fraction(1, 20)))
    return Job(goal="fill", customers=customers, items=tuple(items), vehicles=(truck,), rules=rules)


def all_different(side: int, longest: int, seed: int, boxes: int = 100) -> Job:
    """Classes 7 and 8 of Martello, Pisinger and Vigo (2000): boxes that keep their pose, in cubic bins."""
    rng, span = random.Random(seed), (1, longest)
    items = tuple(Item(f"B{row + 1}", *drawn_size(rng, span, span, span), turn=False) for row in range(boxes))
    return Job(items=items, vehicles=(Vehicle("bin", *cm(side, side, side)),), rules=Rules(support=Fraction(0)))


def scale(cartons: int, seed: int) -> Job:
    """200 equally long lines of upright cartons, for the cheapest mix of three containers."""
    rng, lines = random.Random(seed), 200
    items = tuple(
        Item(f"L{row + 1}", *drawn_size(rng, (30, 70), (25, 50), (15, 45)), rng.randint(3, 18) * KG, cartons // lines)
        for row in range(lines)
    )
    fleet = *VEHICLES, Vehicle("40GP", *cm(1203, 235, 239), cost=Fraction(2500))
    return Job(items=items, vehicles=tuple(replace(each, payload=26_000 * KG) for each in fleet))
