"""Pallets are built and labelled by the time that the day changes."""

from dataclasses import replace

import pytest

from loadplanner.editing import fleet
from loadplanner.editing.account import Day, account_of
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.order_lines import added, difference, replaced
from loadplanner.editing.reconcile import reconciled
from loadplanner.editing.reprints import Reprints, reprints
from loadplanner.editing.revising import placing, repairing, sending
from loadplanner.editing.succession import with_pallet_numbers_of, with_vehicles_of
from loadplanner.editing.transfer import taken_apart
from loadplanner.files.jobfile import job_text, parse_job
from loadplanner.files.orders.importer import read_orders
from loadplanner.files.tables.loading import load_book
from loadplanner.model.marks import line_marks
from loadplanner.model.naming import following
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from tests.builders import assert_valid, built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.editing.days import WEEK, changed, last, pallets_by_customer, saved, solver, vehicles_of_pallets

YORK, LEEDS = "York Foodservice", "Leeds Builders Merchants"
CUBE, VAN = item("CUBE", quantity=3), vehicle("V", (300, 100, 100), cost=100)


def row_of(goods, *places):
    return [piece(goods, (x, 0, 0)) for x in places]


def test_the_pallets_of_a_removed_truck_stay_as_built_and_the_truck_stays_away():
    monday, before = saved("monday-with-urgent")
    proposal = last(placing(monday, priced(monday, fleet.remove_vehicle(before, 1).plan), solver))
    for after in filter(None, (proposal.plan, proposal.alternative, proposal.waiting)):
        assert_valid(monday, after)
        assert after.pallets == before.pallets
        assert set(after.load_names) <= {"OWN18A #1", "OWN26 #1"}
    assert len(proposal.plan.ltl) > len(before.ltl)
    assert proposal.waiting.ltl == before.ltl


def test_a_cancelled_order_takes_its_own_pallets_and_no_others():
    tuesday, before = saved("tuesday-planned")
    master = read_orders(load_book(WEEK / "item-master.xlsx"), as_master=True).accepted()
    imported = read_orders(load_book(WEEK / "tuesday-one-cancelled.csv"), master=master).accepted()
    later = replace(tuesday, items=replaced(tuesday.items, imported.items))
    lines, after = difference(tuesday, later), reconciled(tuesday, later, before, renames=False)
    assert ([line.split(" · ")[0] for line in lines.cancelled], lines.new) == ([YORK] * 6, ())
    others = {name: own for name, own in pallets_by_customer(tuesday, before).items() if name != YORK}
    assert pallets_by_customer(later, after) == others
    assert (vehicles_of_pallets(after).items() <= vehicles_of_pallets(before).items(), after.left) == (True, ())


def test_three_cases_fewer_leave_two_pallets_two():
    monday, before = saved("monday-planned")
    later = changed(monday, "items", "00101430", quantity=17)
    after = last(placing(later, reconciled(monday, later, before), solver)).plan
    assert_valid(later, after)
    assert (vehicles_of_pallets(after), after.ltl, after.left) == (vehicles_of_pallets(before), before.ltl, ())
    assert {each.id for each in set(after.pallets) - set(before.pallets)} <= {"P14", "P15"}


def test_a_new_stop_resequences_the_truck_and_changes_no_carrier():
    monday, before = saved("monday-planned")
    later = changed(monday, "customers", LEEDS, stop=8)
    proposal = last(repairing(later, reconciled(monday, later, before), solver))
    assert_valid(later, proposal.plan)
    assert (vehicles_of_pallets(proposal.plan), proposal.waiting) == (vehicles_of_pallets(before), None)
    due = reprints(Day(monday, before), Day(later, proposal.plan))
    assert (due.loads, due.ltl, "P13" in due.pallets) == (("OWN18B #1",), False, True)
    assert {vehicles_of_pallets(before)[name] for name in due.pallets} == {"OWN18B #1"}


def test_before_a_vehicle_is_added_for_one_piece_there_is_the_offer_to_do_without():
    order = job(CUBE, VAN)
    before = plan(order, load(VAN, *row_of(CUBE, 50, 150)))
    proposal = last(placing(order, before, solver))
    assert (len(proposal.plan.loads), len(proposal.alternative.loads), proposal.alternative.left) == (2, 1, ())
    assert proposal.waiting.loads == before.loads
    account = account_of(Day(order, before), Day(order, proposal.plan))
    assert account.sentences == ["V #2 is added, 33% full.", "1 × CUBE: from the dock to V #2."]
    assert account.cost_sentence == "It costs 100.00 more."


def test_the_alternative_moves_no_locked_piece():
    order = job(CUBE, VAN)
    before = plan(order, load(VAN, piece(CUBE, (50, 0, 0), locked=True), piece(CUBE, (150, 0, 0))))
    assert last(placing(order, before, solver)).alternative is None


def test_a_repair_places_only_what_it_took_out():
    order = job(replace(CUBE, quantity=6), VAN)
    before = plan(order, load(VAN, *row_of(CUBE, 0, 100, 150, 200)), load(VAN, *row_of(CUBE, 0)))
    after = last(repairing(order, before, solver)).plan
    assert ([len(each.pieces) for each in after.loads], after.left[0].quantity) == ([3, 2], 1)
    assert "1 × CUBE: from V #1 to V #2." in account_of(Day(order, before), Day(order, after)).sentences


def test_vehicles_keep_their_names_when_another_goes_or_changes_its_type_and_in_the_file():
    order = job(CUBE, VAN, vehicle("T"))
    before = plan(order, *(load(VAN, piece(CUBE)) for _ in range(3)))
    fewer = priced(order, fleet.remove_vehicle(before, 0).plan)
    assert parse_job(job_text(order, fewer), "")[1].load_names == ("V #2", "V #3")
    assert fleet.change_vehicle(before, 1, "T").plan.load_names == ("V #1", "T #1", "V #3")


def test_a_plan_made_anew_puts_each_load_into_the_vehicle_that_held_its_goods():
    other = item("OTHER")
    order = job(CUBE, other, VAN)
    before = plan(order, load(VAN, piece(other), seal="77"), load(VAN, *row_of(CUBE, 0, 100, 200)))
    anew = with_vehicles_of(before, plan(order, before.loads[1], load(VAN, piece(other, (100, 0, 0)))))
    assert [(each.pieces[0].item, each.seal) for each in anew.loads] == [("OTHER", "77"), ("CUBE", "")]


def test_a_pallet_number_is_never_given_out_twice():
    box, deck, truck = item("BOX", (120, 80, 40), 3, pallet="EUR"), pallet(max_height=180), vehicle("T")
    order, one, two = (
        job(box, deck, truck),
        built("P1", deck, piece(box)),
        built("P2", deck, piece(box), piece(box, (0, 0, 40))),
    )
    pieces = piece(one, size=(120, 80, 55)), piece(two, (200, 0, 0), (120, 80, 95))
    before = plan(order, load(truck, *pieces), pallets=[one, two])
    _, apart = parse_job(job_text(order, priced(order, taken_apart(order, before, 0, [1]).plan)), "")
    assert [each.id for each in last(placing(order, apart, solver)).plan.pallets] == ["P1", "P3"]
    afresh = plan(order, pallets=[replace(two, id="P1")])
    assert [each.id for each in with_pallet_numbers_of(before, afresh).pallets] == ["P2"]
    assert [each.id for each in with_pallet_numbers_of(apart, afresh).pallets] == ["P3"]


def test_a_customer_goes_to_another_truck_which_is_resequenced_for_the_stop():
    early, late = item("EARLY", quantity=2, customer="E"), item("LATE", customer="L")
    order = job(early, late, customer("E", 1), customer("L", 2), VAN)
    before = plan(order, load(VAN, piece(late)), load(VAN, *row_of(early, 0, 100)))
    after = last(sending(order, before, {"L"}, 1, solver)).plan
    assert_valid(order, after)
    assert (after.load_names, [each.item for each in after.loads[0].pieces]) == (("V #2",), ["LATE", "EARLY", "EARLY"])
    locked = plan(order, before.loads[0], load(VAN, piece(early, locked=True), piece(early, (100, 0, 0))))
    with pytest.raises(RefusedError, match="No way was found"):
        last(sending(order, locked, {"L"}, 1, solver))


def test_a_lock_outdates_no_paper_and_a_new_weight_does():
    order = job(CUBE, VAN)
    before = plan(order, load(VAN, piece(CUBE)))
    assert reprints(Day(order, before), Day(order, plan(order, load(VAN, piece(CUBE, locked=True))))) == Reprints()
    numbered = changed(order, "items", "CUBE", order="1")
    assert not reprints(Day(order, before), Day(numbered, before))
    assert reprints(Day(numbered, before), Day(changed(order, "items", "CUBE", order="2"), before))
    assert reprints(Day(order, before), Day(changed(order, "items", "CUBE", weight=5), before)).loads == ("V #1",)


def lines(*rows):
    return added(
        (), [item(article, quantity=count, customer=name, order=order) for order, name, article, count in rows]
    )


def test_lines_are_matched_by_order_customer_and_article_and_a_new_one_takes_no_old_id():
    old = lines(("1", "X", "A", 5), ("2", "X", "A", 6), ("3", "Y", "A", 7))
    new = lines(("4", "Z", "A", 5), ("3", "Y", "A", 8), ("2", "X", "A", 5))
    found = [(each.id, each.article, each.order, each.quantity) for each in replaced(old, new)]
    assert found == [("A (2)", "A", "2", 5), ("A (3)", "A", "3", 8), ("A (4)", "A", "4", 5)]


def test_lines_that_are_only_numbered_are_matched_by_their_goods():
    old = item("1", name="Glass"), item("2", name="Bricks")
    assert [(each.id, each.name) for each in replaced(old, [item("1", name="Bricks")])] == [("2", "Bricks")]


def test_goods_keep_their_mark_when_an_earlier_line_is_cancelled_and_no_new_line_gets_that_one():
    first, second = item("FIRST"), item("SECOND")
    order, later = job(first, second, VAN), job(second, item("THIRD"), VAN)
    before = plan(order, load(VAN, piece(first)), load(VAN, piece(second)))
    _, after = parse_job(job_text(later, reconciled(order, later, before, renames=False)), "")
    assert line_marks(later, after) == {"SECOND": "B", "THIRD": "C"}
    assert reprints(Day(order, before), Day(later, after)) == Reprints(void=("V #1",))


def test_a_pallet_that_a_planner_numbered_like_one_that_is_gone_gets_another_number():
    old, new = built("P1", "EUR"), built("P2", "EUR")
    assert [each.id for each in following(Plan((old,), last_pallet=2), Plan((old, new))).pallets] == ["P1", "P3"]
