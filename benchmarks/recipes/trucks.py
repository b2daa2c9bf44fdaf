"""Ready-built pallets for trucks."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from random import Random

from benchmarks.recipes.measures import Span, cm
from loadplanner.model.customers import Customer
from loadplanner.model.items import Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.ltl import LtlTariff
from loadplanner.model.quantities import METRE
from loadplanner.model.vehicles import Places, Vehicle

FOOTPRINTS = (191, 111), (165, 115), (165, 40), (141, 115)
_PALLETS_AN_ORDER = 1, 1, 2, 2, 3, 4, 4, 5, 6, 7, 8, 10, 12, 18, 29
_LTL_RATE_BY_STOP = {1: 90, 2: 140}
_TRUCKS = (
    Vehicle("10T", *cm(960, 240, 260), cost=Fraction(2600)),
    Vehicle("18T", *cm(1350, 250, 260), cost=Fraction(4100)),
    Vehicle("20T", *cm(1650, 250, 260), cost=Fraction(4300)),
)
STACK_RULES = Rules(support=Fraction(1), unloading="zones")


def trucks_or_ltl(footprints: Sequence[Span], customers: int, seed: int) -> Job:
    """The rules of Zhou et al.: an order goes wholly by LTL or by truck, and at most two whole orders share one."""
    rng, shops, items = Random(seed), list[Customer](), list[Item]()
    # The first footprint is twice as common as each other one.
    common = [footprints[0], *footprints]
    for row in range(customers):
        name, stop = f"C{row + 1}", rng.choice((1, 1, 2))
        shops.append(Customer(name, stop, ltl=LtlTariff(per_volume=Fraction(_LTL_RATE_BY_STOP[stop], METRE**3))))
        for number in range(rng.choice(_PALLETS_AN_ORDER)):
            size = cm(*rng.choice(common), rng.choice((132, 215, 250, 250)))
            items.append(Item(f"{name}-{number + 1}", *size, customer=name, stackable=False, floor_only=True))
    rules = Rules(unloading="zones", max_customers=2, share_only_whole=True, one_mode=True)
    return Job(customers=tuple(shops), items=tuple(items), vehicles=_TRUCKS, rules=rules)


def truck_with_places(height: int) -> Vehicle:
    return Vehicle("truck", *cm(800, 250, height), places=Places(2, 10))


def stacks(seed: int) -> Job:
    """Moura and Bortfeldt's set 3, and for every sixth seed their set 4, which has more and taller pallets."""
    rng = Random(seed)
    count, heights = (180, (76, 115)) if seed % 6 == 5 else (rng.randint(51, 105), (37, 76))
    customers = tuple(Customer(f"C{stop + 1}", stop + 1) for stop in range(rng.randint(1, 3)))
    items = [
        Item(f"P{row + 1}", *cm(120, 80, rng.randint(*heights)), customer=rng.choice(customers).id)
        for row in range(count)
    ]
    for row in rng.sample(range(count), round(count * rng.uniform(0.09, 0.19))):
        items[row] = replace(items[row], stackable=False)
    return Job(customers=customers, items=tuple(items), vehicles=(truck_with_places(230),), rules=STACK_RULES)
