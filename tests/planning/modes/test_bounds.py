import random

import pytest

from loadplanner.packing.budget import Budget
from loadplanner.planning.modes.bound import flow_bound
from loadplanner.planning.modes.sharing_bound import sharing_bound
from tests.builders import customer, item, job, pallet, vehicle
from tests.planning.modes.days import planned, random_day, standing

TRUCK = vehicle(size=(200, 100, 200), cost=100)


def test_the_room_above_bare_topped_goods_is_lost():
    day = job(standing("A", (100, 100, 100), 2), item("B", (100, 100, 100), 2), TRUCK, support=1)
    assert flow_bound(day, Budget.of_seconds(30)) == pytest.approx(200)


def test_goods_that_may_overhang_them_do_not_raise_the_bound():
    day = job(standing("A", (50, 100, 100)), item("B", (150, 100, 100)), item("C", (180, 100, 100)), TRUCK, support=0.8)
    assert flow_bound(day, Budget.of_seconds(30)) == pytest.approx(100)


def test_customers_who_cannot_share_whole_each_pay_for_a_truck():
    lines = [standing(name, (60, 100, 200), 2, customer=name) for name in "ABC"]
    day = job(*lines, *map(customer, "ABC"), TRUCK, share_only_whole=True)
    assert sharing_bound(day, Budget.of_seconds(30)) == pytest.approx(300)


@pytest.mark.parametrize("seed", range(8))
def test_no_plan_costs_less_than_the_sharing_bound(seed):
    day = random_day(random.Random(seed), share_only_whole=True)
    plan = planned(day, steps=300)
    assert plan.left or (sharing_bound(day, Budget.of_seconds(30)) or 0) <= plan.cost + 1e-3


def test_pallets_are_built_to_stack_where_that_saves_a_truck():
    lines = [item(name, (120, 80, 50), 4, pallet="EUR", customer=name) for name in "AB"]
    rates = [customer(name, ltl={"per_volume": 500}) for name in "AB"]
    day = job(*lines, *rates, pallet(max_height=170), vehicle(size=(160, 120, 235), cost=100), share_only_whole=True)
    assert planned(day, steps=2000).cost == 100
