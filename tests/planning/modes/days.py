"""Jobs with a choice of ways, for tests."""

from loadplanner.bundled import resource
from loadplanner.files.jobfile import read_job_file
from loadplanner.model.cartons import Carton
from loadplanner.model.plan import Lot
from loadplanner.model.prices import priced
from loadplanner.model.quotes import Quote
from loadplanner.packing.budget import Budget
from loadplanner.planning.shipping import plan_shipping
from tests.builders import assert_valid, customer, item, job, load, pallet, piece, plan, record, vehicle

PAPER_RULES = {"max_customers": 2, "share_only_whole": True, "one_mode": True, "unloading": "zones"}
CARTON = record(
    Carton, id="Box", volume=0.1, tariff=[{"up_to": 5, "base": 6}, {"up_to": 30, "base": 4, "per_weight": 0.5}]
)


def example(name):
    return read_job_file(resource("examples", f"{name}.loadplan"))[0]


def standing(id, size=(120, 80, 150), quantity=1, **more):
    """Goods that stand on the floor and carry nothing."""
    return item(id, size, quantity, stackable=False, floor_only=True, **more)


def planned(day, steps=600, planner=plan_shipping):
    """The best plan, with the best bound. Every plan on the way is checked, and against every bound."""
    plans = [priced(day, each) for each in planner(day, Budget.of_steps(steps))]
    for each in plans:
        assert_valid(day, each)
    if day.goal == "fill":
        return max(plans, key=lambda each: each.loaded_volume)
    best = min(reversed(plans), key=lambda each: (sum(lot.quantity for lot in each.left), each.cost))
    assert best.left or all(each.bound is None or each.bound <= best.cost for each in plans)
    return best


def shared_day():
    """A and B share a truck for 400 that has room for one more pallet; C goes by LTL for 50."""
    orders = (("A", 3, 3, 100), ("B", 1, 2, 100), ("C", 2, 1, 50))
    lines = [standing(name, (100, 100, 100), count, customer=name) for name, _, count, _ in orders]
    rates = [customer(name, stop, ltl={"per_volume": rate}) for name, stop, _, rate in orders]
    day = job(*lines, *rates, vehicle(size=(600, 100, 100), cost=400))
    pieces = [piece(line, (100 * row, 0, 0)) for row, line in enumerate([lines[0]] * 3 + [lines[1]] * 2)]
    quotes = [Quote(name, count, None, ("T",)) for name, _, count, _ in orders]
    return day, plan(day, load("T", *pieces), ltl=[Lot("C")], quotes=quotes)


def random_day(rng, customers=4, **settings):
    """Parcels, cartons, boxes for pallets and ready pallets, under rules drawn at random."""

    def sometimes(value, otherwise=None, chance=0.3):
        return value if rng.random() < chance else otherwise

    def line(id, owner):
        common = {"customer": owner, "mode": sometimes(rng.choice(["vehicle", "ltl", "courier"]), chance=0.03)}
        return rng.choice(
            [
                standing(id, rng.choice([(120, 80, 150), (120, 100, 90)]), rng.randint(1, 7), weight=200, **common),
                standing(id, (120, 80, 170), rng.randint(1, 4), weight=rng.randint(50, 600), **common),
                item(id, (80, 60, 50), rng.randint(1, 12), weight=15, **common),
                item(
                    id, (60, 40, 40), rng.randint(1, 24), weight=10, pallet="EUR", parcel=rng.random() < 0.3, **common
                ),
                item(id, (30, 20, 20), rng.randint(1, 5), weight=rng.randint(1, 6), parcel=True, **common),
                item(id, None, rng.randint(1, 4), volume=0.02, weight=2, parcel=True, **common),
            ]
        )

    names = [f"C{number}" for number in range(rng.randint(1, customers))]
    tariffs = [
        {"per_volume": 60, "minimum": 40},
        {"per_weight": 0.3, "per_loading_metre": 130},
        {"per_pallet_space": 70},
    ]
    records = [
        customer(
            name,
            rng.randint(1, 3),
            ltl=sometimes(rng.choice(tariffs), chance=0.75),
            vehicle_costs=sometimes({"Van": rng.randint(100, 300)}, {}),
        )
        for name in names
    ]
    records += [line(f"{name}-{row}", name) for name in names for row in range(rng.randint(1, 3))]
    records += [
        vehicle("Van", (330, 180, 190), cost=200, payload=sometimes(1200), available=sometimes(rng.randint(0, 2))),
        vehicle(
            "Truck",
            (610, 245, 230),
            cost=420,
            available=sometimes(1),
            places=sometimes({"strips": 2, "per_strip": 5}, chance=0.1),
        ),
        pallet(weight=20, max_height=160),
        *sometimes([CARTON], [], 0.8),
    ]
    rules = {
        "max_customers": rng.choice([None, 1, 2, 3]),
        "share_only_whole": rng.random() < 0.5,
        "one_mode": rng.random() < 0.4,
        "unloading": rng.choice(["free", "reachable", "zones"]),
        "balance": sometimes({"length": 0.2, "width": 0.2}, chance=0.15),
    }
    return job(*records, **(rules | settings))
