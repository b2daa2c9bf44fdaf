from collections import Counter

from tests.builders import cm, item, job, vehicle
from tests.planning.solving import solved

CONTAINER = vehicle("20GP", (589, 235, 239))
ONE = vehicle("20GP", (589, 235, 239), available=1)


def aboard(plan):
    return [Counter(piece.item for piece in load.pieces) for load in plan.loads]


def test_staggered_drums_take_one_container_where_their_boxes_would_take_two():
    plan = solved(job(item("drum", (60, 60, 88), 70, shape="cylinder"), CONTAINER))
    assert aboard(plan) == [{"drum": 70}]


def test_no_bound_rests_on_the_box_around_a_drum():
    plan = solved(job(item("drum", (60, 60, 88), 72, shape="cylinder"), CONTAINER))
    assert plan.bound in (None, 1)


def test_pipes_lie_in_the_hollows_of_the_row_below():
    pipes = item("pipe", (40, 40, 580), 100, shape="cylinder", up=("length",))
    (load,) = solved(job(pipes, ONE, goal="fill")).loads
    assert len(load.pieces) > 5 * 5


def test_drums_and_boxes_share_a_vehicle():
    plan = solved(job(item("drum", (60, 60, 88), 30, shape="cylinder"), item("box", (80, 50, 60), 40), CONTAINER))
    assert aboard(plan) == [{"drum": 30, "box": 40}]


def test_chairs_nest():
    chairs = item("chair", (58, 58, 85), 400, stack_code="chair", nesting_height=70)
    assert aboard(solved(job(chairs, CONTAINER))) == [{"chair": 400}]


def test_piles_of_one_code_carry_nothing_else():
    racks = [item(code, (290, 230, 70), 2, stack_code=code) for code in "ABC"]
    assert len(solved(job(*racks, CONTAINER)).loads) == 2


def test_classes_that_are_kept_apart_take_a_vehicle_each():
    goods = [item(name, classes=(name,)) for name in ("6.1", "food", "8")]
    assert len(solved(job(*goods, CONTAINER)).loads) == 1
    assert len(solved(job(*goods, CONTAINER, apart=[("6.1", "food")])).loads) == 2


def test_each_vehicle_takes_whole_sets():
    table, chair = item("table", (160, 90, 20), 150, set="S"), item("chair", (50, 50, 45), 600, set="S", per_set=4)
    plan = solved(job(table, chair, CONTAINER))
    assert not plan.left
    assert {counts["chair"] / counts["table"] for counts in aboard(plan)} == {4}


def test_a_filler_takes_the_room_that_is_left_and_opens_no_vehicle():
    plan = solved(job(item("order", quantity=7), item("spare", quantity=50, filler=True), CONTAINER))
    assert aboard(plan) == [{"order": 7, "spare": 13}]
    assert [(lot.item, lot.quantity) for lot in plan.left] == [("spare", 37)]


def test_an_open_top_takes_what_is_higher_than_its_walls():
    machine = item("machine", (300, 200, 280))
    assert solved(job(machine, CONTAINER)).left
    (load,) = solved(job(machine, vehicle(size=(589, 235, 239), open_top={"height": 300}))).loads
    assert load.pieces[0].end[2] == cm(280)


def test_a_side_door_takes_what_the_rear_door_does_not():
    panel, narrow = item("panel", (400, 230, 100)), {"door": {"width": 200, "height": 200}}
    assert solved(job(panel, vehicle(**narrow))).left
    assert not solved(job(panel, vehicle(**narrow, side_door=True))).left


def test_a_filler_that_is_pinned_to_a_carrier_stays_off_the_truck():
    spare = item("spare", quantity=5, filler=True, mode="ltl")
    assert aboard(solved(job(item("order", quantity=7), spare, CONTAINER))) == [{"order": 7}]


def test_the_bound_on_fill_allows_for_plans_that_nest_less():
    tubs = item("tub", (100, 100, 100), 30, stack_code="tub", nesting_height=80)
    plan = solved(job(tubs, vehicle(available=2), goal="fill"))
    assert (plan.left, plan.bound) == ((), 30 * tubs.billed_volume)
