import random
from dataclasses import replace

import pytest

from loadplanner.model.prices import priced
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.plan import plan_pallets, plan_stages_apart
from loadplanner.planning.pallets.postponing import postponement
from loadplanner.planning.pallets.topping_up import top_up
from tests.builders import assert_valid, customer, item, job, pallet, vehicle
from tests.planning.pallets.random_jobs import two_stage_job


def orders_of(quantity, places=True, limit=175, *more):
    """Layers of 12 boxes, 20 cm high, for four places that hold 11 layers on two decks."""
    grid = {"places": {"strips": 2, "per_strip": 2}} if places else {}
    cartons = item("A", (40, 20, 20), quantity, pallet="EUR", customer="C", weight=1)
    return job(cartons, customer(max_pallet_height=limit), pallet(), vehicle("T", (160, 245, 250), **grid), *more)


def planned(orders, planner=plan_pallets, steps=600):
    plans = [priced(orders, each) for each in planner(orders, Budget.of_steps(steps))]
    for each in plans:
        assert_valid(orders, each)
    return plans[-1]


@pytest.mark.parametrize("places", [True, False])
def test_choosing_heights_for_the_stacks_saves_a_truck(places):
    orders = orders_of(4 * 11 * 12, places)
    together, apart = planned(orders), planned(orders, plan_stages_apart)
    assert (len(together.loads), together.optimal, len(apart.loads)) == (1, True, 2)


def test_the_bound_of_the_pallets_as_built_is_not_claimed_for_the_job():
    apart = planned(orders_of(4 * 11 * 12), plan_stages_apart)
    assert (apart.bound, apart.optimal) == (1, False)


def test_pallets_stand_one_high_where_the_floor_has_room():
    result = planned(orders_of(4 * 24, False, 55))
    assert [piece.at[2] for piece in result.loads[0].pieces] == [0] * 4


@pytest.mark.parametrize("places", [True, False])
def test_loose_goods_share_the_vehicle_with_pallets(places):
    result = planned(orders_of(96, places, 175, item("CRATE", (100, 70, 60), 2)))
    assert sorted(piece.item or piece.pallet for piece in result.loads[0].pieces) == ["CRATE", "CRATE", "P1"]


def test_a_spent_budget_gives_a_whole_plan():
    assert not planned(orders_of(1000), steps=0).left


@pytest.mark.parametrize(("places", "jobs"), [(True, 14), (False, 6)])
def test_random_jobs_pass_the_rules_and_never_beat_their_bound(places, jobs):
    bounded = 0
    for seed in range(jobs):
        orders = two_stage_job(random.Random(seed), places)
        result = planned(orders, steps=120)
        if result.bound is not None and not result.left:
            bounded += 1
            assert result.bound <= result.cost
    assert bounded > jobs / 2


@pytest.mark.parametrize("places", [True, False])
def test_postponing_one_pallet_saves_a_truck(places):
    orders = orders_of(9 * 60, places, 115)
    before = planned(orders, plan_stages_apart)
    what_if = postponement(orders, before, Budget.of_steps(300))
    assert_valid(orders, what_if.plan)
    assert (len(before.loads), len(what_if.plan.loads), len(what_if.goods)) == (2, 1, 1)
    assert what_if.plan.left == what_if.goods


def test_the_lowest_priority_is_postponed_and_a_locked_load_stays():
    orders = orders_of(60, True, 115, item("RUSH", (120, 80, 120), 8, priority=1))
    before = planned(orders, plan_stages_apart)
    assert [lot.pallet for lot in postponement(orders, before, Budget.of_steps(300)).goods] == ["P1"]
    locked = replace(before.loads[0], locked=True)
    assert postponement(orders, replace(before, loads=(locked, before.loads[1])), Budget.of_steps(300)).plan.loads == (
        locked,
    )


def test_a_single_truck_cannot_be_saved():
    orders = orders_of(60)
    assert postponement(orders, planned(orders), Budget.of_steps(100)) is None


@pytest.mark.parametrize("places", [True, False])
def test_topping_up_orders_what_fills_the_truck(places):
    orders = orders_of(5 * 60, places, 115)
    what_if = top_up(orders, planned(orders), Budget.of_steps(300))
    assert_valid(what_if.job, what_if.plan)
    assert [(lot.item, lot.quantity) for lot in what_if.goods] == [("A", 3 * 60)]
    assert (what_if.job.items[0].quantity, len(what_if.plan.loads)) == (8 * 60, 1)
    assert top_up(what_if.job, what_if.plan, Budget.of_steps(100)) is None
