from collections import Counter

import pytest

from loadplanner.planning.modes.choice import Chooser
from tests.builders import customer, item, job, vehicle
from tests.planning.modes.days import planned

SMALL, LARGE = (400, 200, 200), (800, 200, 200)
STEPS = 5000


def crowd(count, *vehicles, lanes=None, **rules):
    """Customers with 1 to 3 cubes of 1 m³ each, at 100 a cube by LTL. No two have the same rates."""
    records = []
    for row in range(count):
        name = f"C{row}"
        rates = {"per_volume": 100, "minimum": row + 1}
        records.append(customer(name, ltl=rates, vehicle_costs=(lanes or {}).get(name, {})))
        records.append(item(name, (100, 100, 100), 1 + row % 3, customer=name))
    return job(*records, *vehicles, share_only_whole=True, one_mode=True, **rules)


@pytest.fixture(autouse=True)
def _without_the_cover(monkeypatch):
    """On days this small the cover would make up for what consolidation missed."""
    monkeypatch.setattr(Chooser, "run", lambda self, budget: iter(()))


def test_many_small_customers_fill_few_trucks():
    plan = planned(crowd(24, vehicle(size=SMALL, cost=400)), STEPS)
    assert ([len(load.pieces) for load in plan.loads], plan.ltl) == ([16, 16, 16], ())


def test_the_cheapest_mix_of_trucks_is_hired():
    plan = planned(crowd(24, vehicle("S", SMALL, cost=400), vehicle("L", LARGE, cost=700)), STEPS)
    assert Counter(load.vehicle for load in plan.loads) == {"S": 1, "L": 1}


def test_what_scarce_trucks_cannot_take_goes_by_ltl():
    plan = planned(crowd(24, vehicle(size=SMALL, cost=400, available=2)), STEPS)
    assert (len(plan.loads), plan.cost) == (2, 2 * 400 + 16 * 100)


def test_a_customer_on_a_dear_lane_stays_out_of_shared_trucks():
    plan = planned(crowd(24, vehicle(size=SMALL, cost=400), lanes={"C0": {"T": 900}}), STEPS)
    assert ([lot.item for lot in plan.ltl], plan.cost) == (["C0"], 3 * 400 + 100)


def test_a_truck_is_not_hired_for_customers_who_pay_less_by_ltl():
    plan = planned(crowd(60, vehicle(size=SMALL, cost=850), max_customers=3), STEPS)
    assert (len(plan.loads), plan.cost) == (6, 6 * 850 + 66 * 100)
