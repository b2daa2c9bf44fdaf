"""Edits under the rules of good practice, and of cylinders and nested pieces."""

import math
from dataclasses import replace
from itertools import permutations
from random import Random

import pytest

from loadplanner.editing import moves, transfer
from loadplanner.editing.access import out_of_reach, reach_faults
from loadplanner.editing.hand import in_order
from loadplanner.editing.repair import repaired
from loadplanner.editing.revising import placing
from loadplanner.model.cargo import Catalogue
from loadplanner.model.quantities import CM
from loadplanner.rules.loads import check_load
from tests.builders import ANY_SIDE, assert_valid, built, cm, customer, item, job, load, pallet, piece, plan, vehicle
from tests.editing.days import last, solver

TRUCK = vehicle("T", (600, 200, 240))
DRUM = item("DRUM", (60, 60, 90), 9, shape="cylinder")
ROLL = item("ROLL", (60, 60, 150), 6, shape="cylinder", up=("length",))
TUB = item("TUB", (80, 60, 50), 12, stack_code="tub", nesting_height=30)
ROUND = job(DRUM, ROLL, TUB, TRUCK)
LYING = (150, 60, 60)


def dragged(of_job, pieces, chosen, shift, **how):
    start = plan(of_job, load(TRUCK, *pieces))
    hand = moves.lift(of_job, start, 0, [chosen], **how)
    edit = moves.drop(start, 0, hand, hand.aimed(cm(*shift), cm(5)))
    assert_valid(of_job, edit.plan)
    return edit.plan.loads[0].pieces, edit.plan.loads[0].pieces[min(edit.pieces)]


@pytest.mark.parametrize("seed", range(40))
def test_an_order_within_reach_is_found_if_there_is_one_and_kept_if_it_works(seed):
    random, narrow = Random(seed), vehicle("T", (400, 100, 200))
    lines = [item(f"I{row}", (random.choice((40, 80, 200)), random.choice((50, 100)), 50)) for row in range(5)]
    of_job = job(*lines, narrow, reach=50, support=0.1)
    start = plan(of_job, load(narrow))
    for lot in start.left:
        hand = transfer.pick_from_dock(of_job, start, 0, lot)
        start = transfer.drop_from_dock(
            start, 0, hand, hand.aimed(cm(random.randrange(0, 300, 40), random.choice((0, 50)), 150))
        )
        start = start.plan
    catalogue, pieces = Catalogue(of_job), list(start.loads[0].pieces)

    def works(order):
        return not any(each.rule in ("reach", "order") for each in check_load(catalogue, load(narrow, *order)))

    random.shuffle(pieces)
    found = in_order(catalogue, load(narrow, *pieces))[0].pieces
    assert works(found) or not any(map(works, permutations(pieces)))
    assert not works(found) or in_order(catalogue, load(narrow, *found))[0].pieces == found


def test_a_top_piece_goes_in_before_the_wall_that_would_put_it_out_of_reach():
    box = item("BOX", (60, 200, 50), 5)
    of_job = job(box, TRUCK, reach=100)
    pieces, moved = dragged(of_job, [piece(box, (60 * x, 0, 0)) for x in range(5)], 4, (-240, 0, 0))
    assert (moved.at, [each.at[0] // CM for each in pieces]) == (cm(0, 0, 50), [0, 60, 0, 120, 180])


def test_no_spot_is_chosen_or_shown_as_sound_that_no_order_reaches():
    long, small = item("LONG", (500, 200, 50)), item("SMALL", (50, 50, 50))
    of_job = job(long, small, TRUCK, reach=100)
    start = plan(of_job, load(TRUCK, piece(long)))
    hand = transfer.pick_from_dock(of_job, start, 0, start.left[0])
    assert [bool(out_of_reach(hand, hand.aimed(cm(x, 0, 0)))) for x in (0, 400)] == [True, False]
    assert_valid(of_job, transfer.from_dock(of_job, start, 0, start.left).plan)
    broken = plan(of_job, load(TRUCK, piece(long), piece(small, (0, 0, 50))))
    assert reach_faults(Catalogue(of_job), broken.loads[0])
    assert_valid(of_job, after := repaired(of_job, broken))
    assert after.left == ()


def test_a_drum_snaps_into_the_staggered_place_between_two():
    _, moved = dragged(ROUND, [piece(DRUM), piece(DRUM, (0, 60, 0)), piece(DRUM, (300, 0, 0))], 2, (-245, 33, 0))
    assert (moved.at[0] / CM, *moved.at[1:]) == (pytest.approx(30 * math.sqrt(3), abs=0.01), cm(30), 0)


def test_a_roll_drops_into_the_groove():
    pieces = [piece(ROLL, (0, y, 0), LYING) for y in (0, 60)] + [piece(ROLL, (300, 0, 0), LYING)]
    _, moved = dragged(ROUND, pieces, 2, (-298, 42, 0))
    assert (*moved.at[:2], moved.at[2] / CM) == (0, cm(30), pytest.approx(30 * math.sqrt(3), abs=0.01))


TUBS = piece(TUB), piece(TUB, (0, 0, 50), (80, 60, 20)), piece(TUB, (0, 0, 70), (80, 60, 20)), piece(TUB, (200, 0, 0))


def test_a_piece_sinks_into_its_like_and_has_its_full_height_again_elsewhere():
    assert dragged(ROUND, TUBS, 3, (-185, 12, 0))[1] == piece(TUB, (0, 0, 90), (80, 60, 20))
    pieces, _ = dragged(ROUND, TUBS, 1, (400, 0, 0))
    assert {piece(TUB, (400, 0, 0)), piece(TUB, (400, 0, 50), (80, 60, 20))} <= set(pieces)


def test_the_piece_above_one_that_is_pulled_out_of_a_nest_gets_its_full_height_on_the_floor():
    pieces, _ = dragged(ROUND, TUBS, 0, (400, 0, 0), settle=True)
    assert set(TUBS[:2]) <= set(pieces)


@pytest.mark.parametrize(
    ("goods", "room", "count"), [(DRUM, (112, 150, 90), 4), (ROLL, (150, 120, 112), 3), (TUB, (80, 60, 110), 4)]
)
def test_loading_from_the_dock_finds_staggered_places_grooves_and_nests(goods, room, count):
    small = vehicle("S", room)
    of_job = job(goods, small)
    start = plan(of_job, load(small))
    for _ in range(count):
        start = transfer.from_dock(of_job, start, 0, [replace(start.left[0], quantity=1)]).plan
    assert_valid(of_job, start)


def test_repair_parts_routes_classes_and_incomplete_sets():
    food, poison = (
        item("FOOD", quantity=2, classes=["food"], customer="N"),
        item("POISON", classes=["6.1"], customer="N"),
    )
    top, legs = item("TOP", set="S", customer="N"), item("LEGS", quantity=2, set="S", customer="N")
    stray = item("STRAY", customer="W", up=ANY_SIDE)
    of_job = job(
        food,
        poison,
        top,
        legs,
        stray,
        customer("N", route="north"),
        customer("W", route="west"),
        TRUCK,
        apart=[("food", "6.1")],
    )
    goods = food, food, poison, top, legs, legs, stray
    after = repaired(
        of_job,
        plan(
            of_job,
            load(TRUCK, *(piece(each, (100 * (row // 2), 100 * (row % 2), 0)) for row, each in enumerate(goods))),
        ),
    )
    assert_valid(of_job, after)
    assert {lot.item: lot.quantity for lot in after.left} == {"POISON": 1, "LEGS": 1, "STRAY": 1}


def test_late_cases_that_make_up_a_stock_pallet_are_shipped():
    case, deck = item("CASE", (120, 80, 40), 3, pallet="EUR", per_layer=1, layers=3), pallet(max_height=180)
    of_job, part = job(case, deck, TRUCK), built("P1", deck, piece(case))
    after = last(
        placing(of_job, plan(of_job, load(TRUCK, piece(part, size=(120, 80, 55))), pallets=[part]), solver)
    ).plan
    assert_valid(of_job, after)
    assert ([len(each.pieces) for each in after.pallets], after.left) == ([3], ())
