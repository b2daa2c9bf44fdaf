from dataclasses import replace

import pytest

from loadplanner.editing import fleet, transfer
from loadplanner.editing.edit import RefusedError
from loadplanner.editing.live import plan_faults
from loadplanner.model.plan import Lot
from loadplanner.model.prices import priced
from tests.builders import assert_valid, broken_rules, cm, customer, item, job, load, piece, plan, vehicle

CUBE = item("CUBE", (100, 100, 100), 6, weight=100)
BIG, SMALL = vehicle("BIG", (600, 200, 200), cost=500), vehicle("SMALL", (200, 100, 100), cost=200)
JOB = job(CUBE, BIG, SMALL)
START = plan(JOB, load(BIG, piece(CUBE), piece(CUBE, (0, 0, 100))), load(SMALL, piece(CUBE)))


def on_dock(of_plan):
    return sum(lot.quantity for lot in of_plan.left)


def test_a_stack_goes_to_the_dock_as_one_entry():
    edit = transfer.to_dock(JOB, START, 0, [0])
    assert [(lot.item, lot.quantity) for lot in edit.plan.left] == [("CUBE", 5)]
    assert_valid(JOB, edit.plan)


def test_a_piece_sent_to_another_vehicle_finds_a_sound_spot_and_the_cost_follows():
    edit = transfer.to_load(JOB, START, 1, [0], 0)
    assert (edit.load, len(edit.pieces), priced(JOB, edit.plan).cost) == (0, 1, 500)
    assert_valid(JOB, edit.plan)


def test_a_piece_sent_to_a_full_vehicle_is_kept_there_and_flagged():
    edit = transfer.to_load(JOB, START, 0, [0], 1)
    assert len(edit.plan.loads[1].pieces) == 3
    assert broken_rules(JOB, priced(JOB, edit.plan)) == {"overlap"}


def test_the_dock_gives_only_as_many_as_fit():
    edit = transfer.from_dock(JOB, START, 1, START.left)
    assert (on_dock(edit.plan), edit.plan.loads[1].pieces[1].at) == (2, cm(100, 0, 0))
    with pytest.raises(RefusedError, match="No spot"):
        transfer.from_dock(JOB, edit.plan, 1, edit.plan.left)


def test_loading_from_the_dock_stops_at_the_payload():
    light = job(CUBE, vehicle("T", payload=250))
    assert on_dock(transfer.from_dock(light, plan(light, load("T")), 0, [Lot("CUBE", 6)]).plan) == 4


def test_a_piece_from_the_dock_is_flagged_when_its_customer_may_not_share():
    a, b = item("A", quantity=2, customer="X"), item("B", customer="Y")
    whole = job(a, b, customer("X"), customer("Y"), BIG, share_only_whole=True)
    start = plan(whole, load(BIG, piece(a)), load(BIG, piece(b)))
    hand = transfer.pick_from_dock(whole, start, 1, Lot("A"))
    assert [fault.rule for fault in plan_faults(hand, start, 1)] == ["sharing"]


def test_a_plan_is_no_longer_optimal_once_another_vehicle_is_used():
    few = job(replace(CUBE, quantity=2), BIG, SMALL)
    best = plan(few, load(SMALL, piece(CUBE), piece(CUBE, (100, 0, 0))), bound=200)
    edit = transfer.to_load(few, fleet.add_vehicle(best, "SMALL").plan, 0, [1], 1)
    assert best.optimal
    assert not priced(few, edit.plan).optimal


def test_a_removed_vehicle_leaves_its_pieces_on_the_dock():
    edit = fleet.remove_vehicle(START, 0)
    assert (on_dock(edit.plan), edit.plan.load_names) == (5, ("SMALL #1",))


def test_a_smaller_vehicle_type_flags_what_no_longer_fits():
    assert broken_rules(JOB, priced(JOB, fleet.change_vehicle(START, 0, "SMALL").plan)) == {"outside"}


def test_a_locked_vehicle_gives_and_takes_nothing():
    locked = fleet.lock_vehicle(START, 0, True).plan
    for edit in (
        lambda: transfer.to_dock(JOB, locked, 0, [1]),
        lambda: transfer.to_load(JOB, locked, 1, [0], 0),
        lambda: transfer.from_dock(JOB, locked, 0, locked.left),
        lambda: fleet.remove_vehicle(locked, 0),
    ):
        with pytest.raises(RefusedError, match="vehicle is locked"):
            edit()


def test_a_stack_sent_to_another_vehicle_arrives_as_it_stood():
    edit = transfer.to_load(JOB, fleet.add_vehicle(START, "BIG").plan, 0, [0], 2)
    assert edit.plan.loads[2].pieces == START.loads[0].pieces


def test_of_many_pieces_those_that_find_no_room_go_to_the_dock():
    many = job(item("BOX", (50, 50, 50), 300), BIG, SMALL)
    empty = plan(many, load(BIG), load(SMALL))
    full = transfer.from_dock(many, empty, 0, empty.left).plan
    edit = transfer.to_load(many, full, 0, range(192), 1)
    assert [len(each.pieces) for each in (full.loads[0], *edit.plan.loads)] == [192, 0, 16]
    assert_valid(many, edit.plan)


def test_a_piece_from_the_dock_keeps_the_load_in_balance_where_it_can():
    level = job(CUBE, vehicle("T", (500, 100, 200)), balance={"length": 0.05})
    start = plan(level, load("T", piece(CUBE, (200, 0, 0))))
    assert_valid(level, transfer.from_dock(level, start, 0, [Lot("CUBE")]).plan)
