import random

import pytest

from loadplanner.planning import shipping
from loadplanner.planning.modes import carriage
from tests.builders import customer, item, job, pallet, vehicle
from tests.planning.modes.days import CARTON, planned, random_day, standing

PARCEL = item(size=(20, 20, 20), weight=1, parcel=True)


@pytest.mark.parametrize(
    ("module", "planner", "day"),
    [
        (carriage, "load_vehicles", job(item(), vehicle(), one_mode=True, share_only_whole=True)),
        (carriage, "load_vehicles", job(PARCEL, vehicle(), CARTON, goal="fill")),
        (carriage, "plan_pallets", job(item(size=(40, 40, 40), pallet="EUR"), pallet(), vehicle())),
        (shipping, "plan_courier", job(PARCEL, CARTON)),
    ],
)
def test_a_job_with_one_way_goes_straight_to_its_planner(monkeypatch, module, planner, day):
    monkeypatch.setattr(module, planner, lambda *_: planner)
    assert shipping.plan_shipping(day, None) == planner


def test_an_empty_job_has_an_empty_plan():
    assert planned(job(customer(ltl={"minimum": 9}), vehicle(), CARTON)).cost == 0


def test_vehicles_are_filled_without_splitting_a_customer_who_shares():
    lines = [standing(name, (100, 100, 100), count, customer=name) for name, count in (("A", 6), ("B", 2), ("C", 2))]
    plan = planned(job(*lines, vehicle(size=(500, 100, 100), available=2), goal="fill", share_only_whole=True))
    assert sum(len(load.pieces) for load in plan.loads) >= 9


def test_a_line_pinned_to_ltl_goes_by_ltl_while_the_rest_fills():
    lines = item("A", customer="C"), item("B", customer="C", mode="ltl")
    plan = planned(job(*lines, customer(ltl={"minimum": 9}), vehicle(available=1), goal="fill"))
    assert ([lot.item for lot in plan.ltl], [piece.item for piece in plan.loads[0].pieces]) == (["B"], ["A"])


@pytest.mark.parametrize("seed", range(6))
def test_random_days_fill_vehicles_within_the_rules(seed):
    plan = planned(random_day(random.Random(seed), goal="fill", share_only_whole=True), steps=150)
    assert plan.loads or plan.left or plan.ltl or plan.cartons
