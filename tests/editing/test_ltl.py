from dataclasses import replace

import pytest

from loadplanner.editing.carriers import by_carrier
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.ltl import dock_to_ltl, loads_to_ltl, ltl_to_load, pieces_to_ltl, pin_customers, pin_lots
from loadplanner.editing.reconcile import reconciled
from loadplanner.model.carriers import Carrier
from loadplanner.model.plan import Load, Lot
from tests.builders import assert_valid, customer, item, job, record, vehicle
from tests.builders import plan as plan_of
from tests.planning.modes.days import shared_day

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


def carriers_day():
    cards = [("Small", [30, 80]), ("Large", [40, 60, 90])]
    carriers = [record(Carrier, id=name, rates=[{"pallets": prices}]) for name, prices in cards]
    return job(item("A", quantity=6, customer="C"), customer("C"), vehicle(), *carriers)


def test_goods_sent_by_hand_go_with_the_cheapest_carrier_for_the_whole_consignment():
    day = carriers_day()
    one = dock_to_ltl(day, plan_of(day), [Lot("A")])
    two = dock_to_ltl(day, one, [Lot("A")])
    assert (one.ltl, two.ltl) == ((Lot("A", carrier="Small"),), (Lot("A", 2, carrier="Large"),))
    assert ltl_to_load(day, replace(two, loads=(Load("T"),)), [Lot("A")], 0).plan.ltl == one.ltl
    assert by_carrier(day, two, ["C"], "Small").ltl == (Lot("A", 2, carrier="Small"),)


def test_a_second_carrier_takes_what_is_too_much_for_one_and_more_is_refused():
    day = carriers_day()
    four = dock_to_ltl(day, dock_to_ltl(day, plan_of(day), [Lot("A", 3)]), [Lot("A")])
    assert four.ltl == (Lot("A", 3, carrier="Large"), Lot("A", carrier="Small"))
    back = ltl_to_load(day, replace(four, loads=(Load("T"),)), [Lot("A", carrier="Small")], 0).plan
    assert back.ltl == (Lot("A", 3, carrier="Large"),)
    with pytest.raises(RefusedError, match="Large has no price for 6 pallets"):
        dock_to_ltl(day, four, [Lot("A", 2)])


def test_goods_follow_a_renamed_carrier_and_wait_on_the_dock_when_it_is_removed():
    day = carriers_day()
    sent = dock_to_ltl(day, plan_of(day), [Lot("A")])
    renamed = replace(day, carriers=(replace(day.carriers[0], id="Swift"), day.carriers[1]))
    assert reconciled(day, renamed, sent).ltl == (Lot("A", carrier="Swift"),)
    without = reconciled(day, replace(day, carriers=day.carriers[1:]), sent)
    assert (without.ltl, [(lot.quantity, lot.carrier) for lot in without.left]) == ((), [(6, None)])
