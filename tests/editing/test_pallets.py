from dataclasses import replace

import pytest

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.pallets import as_load, start_pallet, waiting_boxes, with_pallet
from tests.builders import assert_valid, built, cm, item, job, load, pallet, piece, plan, vehicle

A, B = (item(name, (120, 80, 30), 4, pallet="EUR") for name in "AB")
ORDERS = job(A, B, pallet(max_height=120), vehicle())
LOWER, UPPER = built("P1", "EUR", piece(A), piece(A, (0, 0, 30))), built("P2", "EUR", piece(A))
STACK = load("T", piece(LOWER, size=(120, 80, 75)), piece(UPPER, (0, 0, 75), (120, 80, 45)))
PLAN = plan(ORDERS, STACK, pallets=[LOWER, UPPER])


def test_a_pallet_is_a_small_vehicle_with_the_boxes_that_may_join_it():
    small, deck = as_load(ORDERS, PLAN, LOWER)
    assert_valid(small, deck)
    assert small.vehicles[0].size == cm(120, 80, 105)
    assert [lot.item for lot in deck.left] == ["A"]
    mixing = replace(ORDERS, rules=replace(ORDERS.rules, mixed_pallets=True))
    assert [lot.item for lot in as_load(mixing, PLAN, LOWER)[1].left] == ["A", "B"]


@pytest.mark.parametrize(("boxes", "level"), [(3, 105), (1, 45), (0, 0)])
def test_what_stands_on_a_pallet_follows_its_top(boxes, level):
    changed = with_pallet(ORDERS, PLAN, "P1", tuple(piece(A, (0, 0, 30 * row)) for row in range(boxes)))
    assert_valid(ORDERS, changed)
    assert changed.loads[0].pieces[-1].at[2] == cm(level)


def test_a_new_pallet_starts_on_the_dock_with_one_box():
    assert waiting_boxes(ORDERS, PLAN) == [A, B]
    changed = start_pallet(ORDERS, PLAN, B)
    assert_valid(ORDERS, changed)
    assert changed.pallets[-1] == built("P3", "EUR", piece(B))


def test_a_box_that_would_overhang_starts_no_pallet():
    with pytest.raises(RefusedError, match="overhang"):
        start_pallet(ORDERS, PLAN, replace(B, length=cm(130)))
