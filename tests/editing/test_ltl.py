from dataclasses import replace

import pytest

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.ltl import loads_to_ltl, ltl_to_load, pieces_to_ltl, pin_customers, pin_lots
from loadplanner.model.plan import Lot
from tests.builders import assert_valid
from tests.planning.trucks.days import shared_day

DAY, PLAN = shared_day()


def aboard(plan):
    return "".join(piece.item for load in plan.loads for piece in sorted(load.pieces, key=lambda piece: piece.at))


def test_a_piece_goes_from_a_truck_to_ltl():
    plan = pieces_to_ltl(DAY, PLAN, 0, [4]).plan
    assert (aboard(plan), plan.ltl) == ("AAAB", (Lot("C"), Lot("B")))
    assert_valid(DAY, plan)


def test_a_truck_that_loses_all_its_goods_is_given_up():
    assert loads_to_ltl(DAY, PLAN, {0: [Lot("A", 3), Lot("B", 2)]}).loads == ()


def test_a_truck_is_loaded_anew_to_keep_the_order_of_stops():
    plan = ltl_to_load(DAY, PLAN, [Lot("C")], 0).plan
    assert (aboard(plan), plan.ltl) == ("AAACBB", ())
    assert_valid(DAY, plan)


def test_goods_with_no_room_stay_with_ltl():
    short = replace(DAY, vehicles=(replace(DAY.vehicles[0], length=DAY.vehicles[0].length - 1),))
    with pytest.raises(RefusedError, match="room for 0 of 1"):
        ltl_to_load(short, PLAN, [Lot("C")], 0)


def test_a_customer_with_no_rate_is_refused_by_name():
    unrated = replace(DAY, customers=tuple(replace(each, ltl=None) for each in DAY.customers))
    with pytest.raises(RefusedError, match="B has no LTL rate"):
        pieces_to_ltl(unrated, PLAN, 0, [4])


def test_a_pin_to_ltl_moves_the_goods_and_holds_them_there():
    day, plan = pin_customers(DAY, PLAN, ["B"], "ltl")
    assert (aboard(plan), day.customer("B").mode) == ("AAA", "ltl")
    assert_valid(day, plan)
    with pytest.raises(RefusedError, match="pinned"):
        ltl_to_load(day, plan, [Lot("B")], 0)


def test_a_line_pinned_to_a_truck_waits_for_the_next_planning():
    day, plan = pin_lots(DAY, PLAN, [Lot("C")], "vehicle")
    assert (plan.ltl, [lot.item for lot in plan.left]) == ((), ["C"])
    assert_valid(day, plan)


def test_a_bound_survives_a_new_pin_but_not_a_lifted_one():
    day, plan = pin_customers(DAY, replace(PLAN, bound=400), ["C"], "ltl")
    assert (plan.bound, pin_customers(day, plan, ["C"], None)[1].bound) == (400, None)
