from dataclasses import replace

from loadplanner.editing.reconcile import reconciled
from loadplanner.editing.replan import for_the_dock, for_the_rest
from loadplanner.model.quantities import IMPERIAL
from tests.builders import assert_valid, built, cm, item, job, load, pallet, piece, plan, vehicle

A, B = item("A", quantity=3), item("B", (100, 100, 50))
BOX, DECK, TRUCK = item("BOX", (120, 80, 40), 2, pallet="EUR"), pallet(), vehicle("T")
JOB = job(A, B, BOX, DECK, TRUCK)
BUILT = built("P1", DECK, piece(BOX), piece(BOX, (0, 0, 40)))
PIECES = piece(A), piece(A, (0, 0, 100)), piece(A, (100, 0, 0)), piece(B, (100, 0, 100))
PLAN = plan(JOB, load(TRUCK, *PIECES, piece(BUILT, (300, 0, 0), (120, 80, 95))), pallets=[BUILT], bound=1)


def dock(of_plan):
    return {lot.item or lot.pallet: lot.quantity for lot in of_plan.left}


def after(**changes):
    changed = replace(JOB, **changes)
    result = reconciled(JOB, changed, PLAN)
    assert_valid(changed, result)
    return result


def test_a_late_line_waits_on_the_dock_and_nothing_moves():
    result = after(items=(A, B, BOX, item("LATE", quantity=2)))
    assert (result.loads, dock(result), result.bound, result.optimal) == (PLAN.loads, {"LATE": 2}, None, False)


def test_a_new_description_keeps_the_bound_and_every_load():
    result = after(items=(replace(A, name="Apples"), B, BOX))
    assert result.bound == PLAN.bound
    assert result.loads[0] is PLAN.loads[0]


def test_a_smaller_quantity_comes_off_the_top():
    result = after(items=(replace(A, quantity=2), B, BOX))
    assert (result.loads[0].pieces[:3], dock(result)) == ((PIECES[0], *PIECES[2:]), {})


def test_what_stood_on_a_cancelled_line_comes_down_in_its_place():
    result = after(items=(B, BOX))
    assert (dock(result), result.loads[0].pieces[0]) == ({}, piece(B, (100, 0, 0)))


def test_a_resized_line_goes_to_the_dock():
    assert dock(after(items=(A, replace(B, height=cm(60)), BOX))) == {"B": 1}


def test_a_pallet_with_fewer_boxes_gets_lower_where_it_stands():
    assert after(items=(A, B, replace(BOX, quantity=1))).loads[0].pieces[-1].size == cm(120, 80, 55)


def test_a_pallet_with_no_boxes_left_is_gone():
    result = after(items=(A, B))
    assert (result.pallets, result.loads[0].pieces) == ((), PIECES)


def test_renaming_a_line_or_a_vehicle_keeps_the_plan():
    result = after(items=(replace(A, id="Z"), B, BOX), vehicles=(replace(TRUCK, id="U"),))
    assert (result.loads[0].vehicle, result.loads[0].pieces[0].item, dock(result)) == ("U", "Z", {})


def test_the_goods_of_a_deleted_vehicle_go_to_the_dock():
    assert dock(after(vehicles=())) == {"A": 3, "B": 1, "P1": 1}


def test_other_units_keep_the_proof():
    assert after(units=IMPERIAL).optimal


def test_planning_the_rest_keeps_locked_pieces_with_what_they_stand_on():
    pieces = (*PIECES[:3], replace(PIECES[3], locked=True), PLAN.loads[0].pieces[4])
    keep = for_the_rest(JOB, replace(PLAN, loads=(load(TRUCK, *pieces),)))
    assert (keep.loads[0].pieces, dock(keep), keep.pallets) == (pieces[2:4], {"A": 2, "P1": 1}, (BUILT,))
    assert_valid(JOB, keep)


def test_planning_the_rest_keeps_a_locked_vehicle_whole():
    locked = replace(PLAN, loads=(replace(PLAN.loads[0], locked=True),))
    assert for_the_rest(JOB, locked) == locked


def test_planning_the_dock_keeps_every_load_but_the_empty_ones():
    keep = for_the_dock(JOB, replace(PLAN, loads=(load(TRUCK), *PLAN.loads)))
    assert ([each.pieces for each in keep.loads], keep.load_names) == ([PLAN.loads[0].pieces], ("T #2",))
