import random
from collections import Counter
from dataclasses import replace

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.planning.solve import solve
from loadplanner.planning.tasks import compare_fleets
from tests.box_jobs import random_box_job
from tests.builders import ANY_SIDE, assert_valid, customer, item, job, vehicle

BOX = (100, 100, 50)
SMALL, LARGE = vehicle("S", (300, 100, 100), cost=100), vehicle("L", (700, 100, 100), cost=180)


def planned(of_job, steps=400, **options):
    return solve(of_job, steps=steps, threads=1, **options)


def fleet(plan):
    return "".join(sorted(load.vehicle for load in plan.loads))


@pytest.mark.parametrize(("boxes", "expected"), [(6, "S"), (7, "L"), (20, "LS"), (21, "LL"), (34, "LLS")])
def test_the_cheapest_mix_is_found_and_proven(boxes, expected):
    plan = planned(job(item("A", BOX, boxes), SMALL, LARGE))
    assert (fleet(plan), plan.optimal) == (expected, True)


def test_a_scarce_vehicle_is_kept_for_the_goods_that_need_it():
    plan = planned(job(item("A", BOX, 20), item("long", (700, 100, 90)), SMALL, replace(LARGE, available=1)))
    assert (fleet(plan), plan.left) == ("LSSSS", ())


def test_customers_on_a_dear_lane_share_a_vehicle():
    customers = [customer(name, vehicle_costs={"S": 300 if name in "AC" else 100}) for name in "ABCD"]
    assert planned(job(*customers, *(item(name, BOX, 3, customer=name) for name in "ABCD"), SMALL)).cost == 400


def test_no_customer_is_split_where_the_cost_allows():
    sizes = {"A": 4, "B": 3, "C": 3, "D": 2, "E": 5, "F": 1}
    of_job = job(
        *map(customer, sizes), *(item(name, BOX, count, customer=name) for name, count in sizes.items()), SMALL
    )
    plan, catalogue = planned(of_job, 3000), Catalogue(of_job)
    rides = Counter(name for load in plan.loads for name in {catalogue.of(piece).customer for piece in load.pieces})
    assert (fleet(plan), set(rides.values())) == ("SSS", {1})


def test_the_free_room_is_all_in_the_last_vehicle():
    singles = [item(f"{size}{row}", size) for size in (BOX, (50, 100, 50)) for row in range(9)]
    plan = planned(job(*singles, SMALL))
    assert [load.volume == SMALL.volume for load in plan.loads] == [True, True, False]


def test_what_cannot_go_has_its_reason_and_the_rest_is_planned():
    truck = vehicle("T", (300, 100, 100), payload=500, available=1, door={"width": 100, "height": 80})
    goods = item("long", (301, 50, 50)), item("tall", (50, 50, 90)), item("heavy", BOX, weight=501), item("A", BOX, 7)
    plan = planned(job(*goods, truck, vehicle("U", (100, 100, 50), payload=1, available=1)))
    assert {lot.item: lot.reason for lot in plan.left} == {
        "long": "too large for every vehicle",
        "tall": "too large for every door",
        "heavy": "too heavy for every vehicle",
    }
    assert planned(job(item("A", BOX, 13), replace(SMALL, available=2))).left[0].reason == "no vehicle is left for it"


def test_the_order_of_the_rows_does_not_matter():
    goods = [item(f"I{row}", (35 + 9 * row, 60 - 4 * row, 30 + 3 * row), 9, up=ANY_SIDE) for row in range(6)]
    assert planned(job(*goods, SMALL, LARGE)) == planned(job(*goods[::-1], LARGE, SMALL))


def test_many_kinds_are_offered_a_few_at_a_time_and_all_go():
    rng = random.Random(0)
    of_job = job(*(item(f"I{row}", [rng.randint(20, 60) for _ in range(3)], 3) for row in range(150)), LARGE)
    plan = planned(of_job, 100)
    assert not plan.left
    assert plan.loaded_volume > 0.7 * len(plan.loads) * LARGE.volume


def test_the_loading_factor_method_alone_beats_the_greedy_fleet():
    of_job = job(item("A", BOX, 18), SMALL, vehicle("L", (700, 100, 100), cost=220))
    plans = []
    assert planned(of_job, method="che", on_plan=plans.append).cost == 300 < plans[0].cost


def test_each_type_alone_is_priced_for_comparison():
    fleets = compare_fleets(job(item("A", BOX, 20), SMALL, LARGE), 20)
    assert {name: plan.cost for name, plan in fleets} == {"S": 400, "L": 360}


@pytest.mark.parametrize("seed", range(40))
def test_any_job_gives_a_valid_plan_that_accounts_for_all_and_keeps_to_its_bound(seed):
    of_job = random_box_job(random.Random(seed))
    assert_valid(of_job, planned(of_job, 60))


def test_stackable_pallets_stand_in_pinwheels_in_every_vehicle():
    assert fleet(planned(job(item("A", (120, 80, 110), 24), vehicle("V", (210, 220, 230))))) == "VVV"
