from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.cargo import pallet_cargo
from loadplanner.model.plan import Lot
from loadplanner.model.prices import priced
from loadplanner.model.vehicles import Axles
from loadplanner.model.weights import Mass, axle_loads
from tests.builders import ANY_SIDE, built, cm, customer, item, job, kg, load, pallet, piece, plan, record, vehicle


@pytest.mark.parametrize(
    ("settings", "poses"),
    [
        ({}, [(3, 2, 1), (2, 3, 1)]),
        ({"turn": False}, [(3, 2, 1)]),
        ({"up": ("length",), "turn": False}, [(2, 1, 3), (1, 2, 3)]),
        ({"up": ANY_SIDE}, [(3, 2, 1), (2, 3, 1), (3, 1, 2), (1, 3, 2), (2, 1, 3), (1, 2, 3)]),
    ],
)
def test_poses_follow_the_sides_that_may_stand(settings, poses):
    assert item(size=(3, 2, 1), **settings).poses == tuple(cm(*pose) for pose in poses)


@pytest.mark.parametrize(("length", "stackable"), [(84, True), (83, False)])
def test_a_built_pallet_includes_its_deck_and_carries_only_with_a_flat_top(length, stackable):
    box = item(size=(length, 80, 50), weight=100, pallet="EUR")
    cargo = pallet_cargo(job(box, pallet(weight=25)), built("P1", "EUR", piece(box)))
    assert (cargo.poses[0], cargo.weight, cargo.stackable) == (cm(120, 80, 65), kg(125), stackable)


def test_a_vehicle_costs_its_dearest_lane_and_an_empty_one_nothing():
    near, far = item("A", customer="near"), item("B", customer="far")
    made = job(near, far, vehicle(cost=100), customer("near"), customer("far", vehicle_costs={"T": 170}))
    assert plan(made, load("T", piece(near), piece(far, (100, 0, 0))), load("T")).cost == 170


@pytest.mark.parametrize(("weight", "minimum", "charge"), [(10, 0, 280), (400, 0, 400), (10, 500, 500)])
def test_ltl_costs_the_largest_of_its_measures(weight, minimum, charge):
    rates = {"per_volume": 140, "per_weight": 0.5, "minimum": minimum}
    made = job(item(quantity=2, weight=weight, customer="C"), customer(ltl=rates))
    assert plan(made, ltl=[Lot("A", 2)]).cost == charge


def test_a_plan_is_optimal_only_when_it_ships_all_and_meets_its_bound():
    made = job(item(), vehicle(cost=10))
    whole = plan(made, load("T", piece(item())))
    cases = (whole, 10), (whole, 9), (whole, None), (plan(made), 10)
    assert [priced(made, replace(each, bound=bound)).optimal for each, bound in cases] == [True, False, False, False]


def test_cargo_is_shared_between_the_axles_by_the_lever_rule():
    tractor = {"steer_x": -300, "drive_x": 100, "steer_max": 0, "drive_max": 0, "steer_empty": 5000}
    axles = record(Axles, front_x=0, rear_x=800, front_max=0, rear_max=0, rear_empty=4000, tractor=tractor)
    loads = axle_loads(axles, Mass(kg(8000), (Fraction(cm(200)), 0, 0)))
    expected = {"steer axle": 6500, "drive axle": 4500, "kingpin": 6000, "rear axle": 6000}
    assert {each.name: each.weight for each in loads} == {name: kg(weight) for name, weight in expected.items()}
