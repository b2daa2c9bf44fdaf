from dataclasses import replace

from loadplanner.model.comparison import all_ltl_cost, compare
from loadplanner.model.shipping_words import reason_text, saving_text
from tests.planning.modes.days import shared_day

DAY, PLAN = shared_day()


def test_the_customers_prices_add_up_to_the_plans():
    assert [(each.name, each.price) for each in compare(DAY, PLAN)] == [("A", 240), ("B", 160), ("C", 50)]
    assert PLAN.cost == 450


def test_the_reason_names_the_best_other_way():
    assert [reason_text(each) for each in compare(DAY, PLAN)] == [
        "Shared truck 240.00; LTL would be 300.00.",
        "Shared truck 160.00; LTL would be 200.00.",
        "LTL 50.00; the cheapest truck would be 400.00.",
    ]


def test_the_saving_is_against_all_by_ltl():
    assert saving_text(DAY, PLAN) == "All by LTL would cost 550.00. This plan saves 100.00, or 18.2%."


def test_there_is_no_saving_when_a_customer_has_no_rate():
    assert all_ltl_cost(replace(DAY, customers=(replace(DAY.customers[0], ltl=None), *DAY.customers[1:])), PLAN) is None


def test_a_quote_for_another_quantity_is_not_shown():
    stale = replace(PLAN, quotes=tuple(replace(quote, pieces=9) for quote in PLAN.quotes))
    assert {each.by_own_trucks for each in compare(DAY, stale)} == {None}
