from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.errors import InputError
from loadplanner.model.prices import priced
from loadplanner.packing.budget import Budget
from loadplanner.planning.published.zhou import plan_by_paper_model
from loadplanner.planning.solve import solve
from loadplanner.rules.check import check
from tests.builders import customer, item, job, vehicle
from tests.planning.modes.days import PAPER_RULES, example, planned, standing


def by_model(day):
    return solve(day, method="zhou-model", seconds=60)


def small_day():
    orders = (("A", 2, 2, 140), ("B", 1, 2, 90), ("C", 1, 1, 90))
    lines = [standing(name, (120, 80, 200), count, customer=name) for name, _, count, _ in orders]
    rates = [customer(name, stop, ltl={"per_volume": rate}) for name, stop, _, rate in orders]
    return job(*lines, *rates, vehicle(size=(200, 200, 200), cost=500), **PAPER_RULES)


def test_the_model_proves_the_price_that_the_default_finds():
    plan = by_model(small_day())
    assert (plan.cost, plan.optimal) == (Fraction("672.8"), True)
    assert planned(small_day()).cost == plan.cost


def test_many_pallets_go_in_blocks_and_claim_no_bound():
    day = job(standing("A", (100, 100, 100), 36), vehicle(size=(1800, 200, 100)), **PAPER_RULES)
    plan = by_model(day)
    assert (len(plan.loads), plan.left, plan.bound) == (1, (), None)


def test_what_the_model_cannot_honour_is_refused_by_name():
    with pytest.raises(InputError, match="stacked"):
        by_model(replace(small_day(), items=(item(quantity=2, customer="A"),)))


def test_the_papers_example_reaches_the_papers_price():
    day = example("trucks-or-ltl")
    plans = (priced(day, each) for each in plan_by_paper_model(day, Budget.of_seconds(60)))
    assert any(each.cost == Fraction("7361.6") and not check(day, each) for each in plans)


def test_every_row_of_a_block_keeps_to_its_zone(caplog):
    lines = standing("A", (100, 100, 100), 6, customer="A"), standing("B", (300, 100, 100), 1, customer="B")
    day = job(*lines, customer("A", 2), customer("B", 1), vehicle(size=(300, 300, 100)), **PAPER_RULES)
    plan = by_model(day)
    assert "dropped" not in caplog.text
    assert (len(plan.loads), plan.left) == (1, ())


def test_the_later_stop_stands_deeper_in_whatever_order_the_lines_come():
    lines = [standing(name, (100, 100, 100), 1, customer=name) for name in "AB"]
    day = job(*lines, customer("A", 1), customer("B", 2), vehicle(size=(200, 100, 100)), **PAPER_RULES)
    (load,) = by_model(day).loads
    assert [piece.item for piece in load.pieces] == ["B", "A"]
