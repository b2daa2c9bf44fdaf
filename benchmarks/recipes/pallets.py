"""Boxes that are first built onto pallets."""

from fractions import Fraction
from random import Random

from benchmarks.recipes.measures import cm, cubic_metres, drawn_size, kg
from benchmarks.recipes.trucks import STACK_RULES, truck_with_places
from loadplanner.model.customers import Customer
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job, Rules
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import CM, KG
from loadplanner.model.vehicles import Vehicle

# Hard instances of the manufacturer's pallet loading problem: the deck, the box, and the best known count.
LAYERS = (
    ((22, 16), (5, 3), 23),
    ((57, 44), (12, 5), 41),
    ((86, 82), (15, 11), 42),
    ((42, 39), (9, 4), 45),
    ((43, 26), (7, 3), 53),
    ((49, 28), (8, 3), 57),
    ((87, 47), (7, 6), 97),
    ((300, 200), (21, 19), 149),
)


def pallet_layer(number: int) -> Job:
    """The best known count of boxes, on a deck that takes one layer. A worse layer needs a second pallet."""
    deck, box, count = LAYERS[number % len(LAYERS)]
    return Job(
        name="{} x {} on {} x {}".format(*box, *deck),
        items=(Item("box", *cm(*box, 10), quantity=count, pallet="deck"),),
        vehicles=(Vehicle("truck", *cm(1360, 245, 270)),),
        pallets=(Pallet("deck", *cm(*deck, 5), max_height=15 * CM),),
        extra={"reference": {"pallets": 1}},
    )


def two_stage(customers: int, seed: int) -> Job:
    """Moura and Bortfeldt's whole problem: long lines of small boxes, onto pallets that are stacked in trucks."""
    rng = Random(seed)
    shops = tuple(
        Customer(f"C{stop + 1}", stop + 1, max_pallet_height=rng.choice((85, 130, 170)) * CM)
        for stop in range(customers)
    )
    lines = [
        (shop.id, drawn_size(rng, (18, 45), (14, 32), (8, 26))) for shop in shops for _ in range(rng.randint(1, 4))
    ]
    items = tuple(
        Item(f"L{row}", *size, kg(1.5), rng.randint(200, 900), customer=shop, up=SIDES, pallet="EUR")
        for row, (shop, size) in enumerate(lines, 1)
    )
    deck = Pallet("EUR", *cm(120, 80, 15), 25 * KG, 260 * CM)
    return Job(customers=shops, items=items, vehicles=(truck_with_places(260),), pallets=(deck,), rules=STACK_RULES)


def short_lines(lines: int, seed: int) -> Job:
    """Ten customers whose lines have five cartons on average, so that nearly every pallet is mixed."""
    rng, shops, items = Random(seed), tuple(Customer(f"C{row + 1}") for row in range(10)), []
    for row in range(lines):
        size = drawn_size(rng, (30, 70), (25, 50), (20, 50))
        weight = max(1, round(cubic_metres(size) * rng.uniform(60, 180))) * KG
        count = max(1, round(rng.gammavariate(2, 2.5)))
        items.append(Item(f"L{row + 1}", *size, weight, count, customer=shops[row % 10].id, pallet="EUR"))
    return Job(
        customers=shops,
        items=tuple(items),
        vehicles=(Vehicle("semi", *cm(1360, 245, 270), 24_500 * KG, Fraction(1200)),),
        pallets=(Pallet("EUR", *cm(120, 80, 14), 25 * KG, 180 * CM, 1000 * KG),),
        rules=Rules(mixed_pallets=True),
    )
