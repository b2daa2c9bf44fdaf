"""A grocery depot's day: mixed pallets, for its own trucks, hired ones and two carriers."""

from dataclasses import replace
from fractions import Fraction
from random import Random

from benchmarks.recipes.measures import cm, kg
from loadplanner.files.practice import with_practice
from loadplanner.model.carriers import Carrier, Rate, WeightBand
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Axles, Vehicle, VehicleBalance

_DECK = Pallet("EUR", *cm(120, 80, 14.4), 25 * KG, 200 * CM, 1200 * KG)
# A case's size in cm, its weight and what it bears in kg, and the layers of its stock pallet.
_CASES = {
    "cereal": ((59, 39, 30), 7, 35, 5),
    "cola": ((40, 26.5, 12), 8.6, 120, 11),
    "crisps": ((59, 39, 26), 2.1, 12, 6),
    "eggs": ((60, 30, 20), 11.5, 60, 6),
    "flour": ((39, 19.5, 15), 10.2, 120, 7),
    "juice": ((38, 20, 21), 13, 70, 5),
    "lager": ((40, 30, 29), 18.5, 300, 5),
    "pasta": ((39, 29, 20), 10.4, 80, 7),
    "tins": ((30, 22.5, 11), 5.6, 150, 12),
    "towels": ((60, 40, 45), 4.4, 15, 4),
    "water": ((27, 18, 33), 9.3, 45, 4),
    "wine": ((24, 16, 31), 7.6, 60, 4),
}
# The route, its postcode areas, and the pallet network's prices for 1 to 8 pallets. No route goes to the last.
_REGIONS = (
    ("north", ("LS", "BD", "YO", "HU"), (42, 81, 116, 148, 176, 202, 223, 242)),
    ("west", ("M", "L", "WA", "PR"), (47, 90, 130, 165, 197, 226, 250, 271)),
    ("midlands", ("B", "LE", "CV", "DE"), (51, 98, 141, 180, 214, 245, 271, 294)),
    (None, ("G", "AB", "PL"), (80, 154, 221, 282, 336, 384, 426, 461)),
)
_PRICE_BY_KG = {100: 34, 250: 47, 500: 66, 1000: 105, 2000: 180}


def day(customers: int, seed: int) -> Job:
    """Under good practice. A quarter of the customers is on each of three routes, and a quarter on none."""
    rng, shops, items = Random(seed), list[Customer](), list[Item]()
    for row in range(customers):
        stop, region = divmod(row, len(_REGIONS))
        route, areas, _ = _REGIONS[region]
        name, postcode = f"C{row + 1:03}", f"{rng.choice(areas)}{rng.randint(1, 25)} 1AA"
        shops.append(Customer(name, stop + 1 if route else 1, route=route, postcode=postcode))
        items += [_line(rng, name, article) for article in rng.sample(list(_CASES), rng.choice((2, 5, 6, 8)))]
    job = Job(customers=tuple(shops), items=tuple(items), pallets=(_DECK,), rules=Rules(mixed_pallets=True))
    return with_practice(replace(job, vehicles=_fleet(), carriers=_carriers()))


def _line(rng: Random, customer: str, article: str) -> Item:
    """Loose cases, one or two whole layers, or now and then a stock pallet."""
    size, weight, bears, layers = _CASES[article]
    case = Item(f"{customer}-{article}", *cm(*size), kg(weight), customer=customer, max_load=kg(bears), pallet=_DECK.id)
    # A plain grid, which surely fits the deck.
    per_layer = max((_DECK.length // along) * (_DECK.width // across) for along, across, _ in case.poses)
    (count,) = rng.choices((rng.randint(2, 20), per_layer, 2 * per_layer, layers * per_layer), (47, 25, 25, 3))
    return replace(case, quantity=count, per_layer=per_layer, layers=layers)


def _fleet() -> tuple[Vehicle, ...]:
    two_axles = Axles(-70 * CM, 520 * CM, 7100 * KG, 11_500 * KG, 4600 * KG, 4100 * KG)
    three_axles = Axles(-70 * CM, 570 * CM, 8000 * KG, 19_000 * KG, 5200 * KG, 6000 * KG)
    return tuple(
        Vehicle(
            name,
            *cm(*size),
            payload * KG,
            Fraction(cost),
            available,
            axles=axles,
            stop_cost=Fraction(drop),
            balance=VehicleBalance(width=Fraction(1, 20), above=payload * KG // 5),
        )
        for name, size, payload, cost, drop, available, axles in (
            ("own18", (820, 248, 240), 9300, 320, 18, 2, two_axles),
            ("own26", (910, 248, 250), 14_800, 390, 18, 1, three_axles),
            ("hired18", (820, 245, 250), 9300, 520, 30, None, two_axles),
        )
    )


def _carriers() -> tuple[Carrier, ...]:
    zones = tuple(Rate(areas, tuple(map(Fraction, prices))) for _, areas, prices in _REGIONS)
    bands = tuple(WeightBand(most * KG, Fraction(price)) for most, price in _PRICE_BY_KG.items())
    return (
        Carrier("network", zones, surcharge=Fraction("0.095"), pallet_weight=1200 * KG, pallet_height=220 * CM),
        Carrier("by weight", (Rate(weights=bands),), fee=Fraction(6)),
    )
