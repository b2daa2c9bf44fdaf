import random
from dataclasses import replace

import pytest

from loadplanner.packing.bounds.fleet import fleet_bound
from loadplanner.packing.budget import Budget
from tests.builders import ANY_SIDE, cargo_of, customer, item, job, plan, vehicle
from tests.packing.tiny_jobs import least_cost, ordering, random_job, random_load

SMALL, LARGE = vehicle("S", (100, 100, 100), cost=10), vehicle("L", (300, 100, 100), cost=21)


def bound_of(of_job, steps=1000):
    return fleet_bound(of_job, cargo_of(of_job), Budget.of_steps(steps))


def test_vehicles_are_counted_whole():
    assert [bound_of(job(item(quantity=count), SMALL, LARGE)) for count in range(6)] == [0, 10, 20, 21, 31, 41]


def test_pieces_that_cannot_share_each_need_a_vehicle():
    assert bound_of(job(item(size=(51, 52, 53), quantity=7, up=ANY_SIDE), SMALL)) == 70


def test_heavy_pieces_are_not_split_to_meet_the_payload():
    assert bound_of(job(item(size=(9, 9, 9), quantity=9, weight=34), vehicle(payload=100))) == 5


def test_floor_only_goods_need_floor():
    assert bound_of(job(item(size=(50, 50, 5), quantity=9, floor_only=True), SMALL)) == 30


def test_a_long_piece_needs_the_long_vehicle():
    assert bound_of(job(item(size=(200, 1, 1)), SMALL, LARGE)) == 21


def test_a_cheap_vehicle_counts_only_as_often_as_it_is_available():
    assert bound_of(job(item(quantity=6), SMALL, replace(LARGE, available=1))) == 51


def test_more_vehicles_are_assumed_when_those_available_are_too_few():
    assert bound_of(job(item(quantity=6), replace(SMALL, available=1))) == 60


def test_goods_that_fit_nowhere_are_left_out():
    assert bound_of(job(item(), item("B", (500, 500, 500)), SMALL)) == 10


def test_a_vehicle_costs_its_dearest_lane():
    goods = item("A", customer="near", quantity=5), item("B", customer="far")
    assert bound_of(job(*goods, LARGE, customer("near"), customer("far", vehicle_costs={"L": 50}))) == 71


def test_customers_who_may_not_share_each_need_their_own_vehicles():
    goods = [item(name, customer=name, quantity=4) for name in "ABC"]
    assert bound_of(job(*goods, LARGE, max_customers=1)) == 6 * 21


def test_a_spent_budget_still_counts_volume():
    assert bound_of(job(item(quantity=4), SMALL, LARGE), steps=0) == 31


@pytest.mark.parametrize("seed", range(10, 40))
def test_the_bound_is_never_above_the_cheapest_plan(seed):
    rng = random.Random(seed)
    while (cheapest := least_cost(made := random_job(rng, lines=2))) is None:
        pass
    assert 0 < bound_of(made) <= cheapest


@pytest.mark.parametrize("seed", range(15))
def test_the_bound_is_never_above_a_valid_plan(seed):
    rng = random.Random(seed)
    made = random_job(rng, longest=8, lines=5)
    loads = [random_load(rng, made, carrier, tries=20) for carrier in made.vehicles]
    made = ordering(made, loads)
    assert bound_of(made) <= plan(made, *loads).cost
