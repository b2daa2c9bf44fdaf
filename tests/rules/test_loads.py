"""Each rule of a vehicle, at its limit and just past it. The usual piece is a metre cube."""

from dataclasses import replace

import pytest

from loadplanner.rules.check import check
from tests.builders import ANY_SIDE, customer, item, job, load, pallet, piece, plan, vehicle

A, B = item("A", weight=100), item("B", weight=100)
EARLY, LATE = item("E", customer="first"), item("L", customer="second")
STOPS = customer("first", 1), customer("second", 2)
ON_TOP = 0, 0, 100


def problems(*placed, records=(), carrier=None, **rules):
    """Each of `placed` is an item and where it stands, and perhaps its size as placed."""
    lines = [entry[0] for entry in placed]
    goods = [replace(line, quantity=lines.count(line)) for line in dict.fromkeys(lines)]
    made = job(*goods, *records, vehicle(**carrier or {}), **rules)
    found = check(made, plan(made, load("T", *(piece(*entry) for entry in placed))))
    assert all((each.load, each.where) == (0, "T #1") for each in found)
    return [(each.message, *each.pieces) for each in found]


def test_pieces_may_touch_but_not_overlap():
    assert problems((A, (0, 0, 0)), (B, (100, 0, 0))) == []
    assert problems((A, (0, 0, 0)), (B, (88, 0, 0))) == [("Piece 2 (B) overlaps piece 1 (A) by 12 cm.", 1, 0)]


def test_a_heap_gives_one_problem_for_each_piece():
    assert [len(found) - 1 for found in problems(*[(A, (0, 0, 0))] * 4)] == [2, 3, 4]


@pytest.mark.parametrize(
    ("at", "message"),
    [
        ((-1, 0, 0), "sticks out 1 cm past the front wall"),
        ((500.1, 0, 0), "sticks out 0.1 cm past the door"),
        ((0, -2, 0), "sticks out 2 cm past the left wall"),
        ((0, 143, 0), "sticks out 3 cm past the right wall"),
        ((0, 0, 144), "sticks out 4 cm past the roof"),
        ((0, 0, -5), "sinks 5 cm into the floor"),
    ],
)
def test_a_piece_stays_inside(at, message):
    assert problems((A, (500, 140, 140)), support=0) == []
    assert problems((A, at), support=0) == [(f"Piece 1 (A) {message}.", 0)]


def test_a_piece_keeps_out_of_obstacles_and_gets_no_support_from_them():
    arch = {"obstacles": [{"at": (100, 0, 0), "size": (100, 100, 30), "name": "the wheel arch"}]}
    assert problems((A, (0, 0, 0)), carrier=arch) == []
    assert problems((A, (7, 0, 0)), carrier=arch) == [("Piece 1 (A) runs 7 cm into the wheel arch.", 0)]
    assert problems((A, (100, 0, 30)), carrier=arch) == [("Piece 1 (A) rests on nothing.", 0)]


@pytest.mark.parametrize(
    ("settings", "size", "message"),
    [
        ({}, (20, 30, 10), None),
        ({"up": ANY_SIDE}, (10, 20, 30), None),
        ({}, (10, 20, 30), "stands on a side that it may not stand on"),
        ({"turn": False}, (20, 30, 10), "is turned, but must keep its length along the vehicle"),
        ({}, (30, 20, 11), "is placed as 30 × 20 × 11 cm but is 30 × 20 × 10 cm"),
    ],
)
def test_a_piece_takes_only_its_allowed_poses(settings, size, message):
    found = problems((item(size=(30, 20, 10), **settings), (0, 0, 0), size))
    assert found == ([(f"Piece 1 (A) {message}.", 0)] if message else [])


def test_support_is_a_share_of_the_base_from_tops_at_exactly_its_level():
    assert problems((A, (0, 0, 0)), (B, (20, 0, 100))) == []
    assert problems((A, (0, 0, 0)), (A, (100, 0, 0)), (B, (50, 0, 100)), support=1) == []
    assert problems((A, (0, 0, 0)), (B, (20.01, 0, 100))) == [
        ("Piece 2 (B) rests on 79.9% of its base and needs 80%.", 1)
    ]
    assert problems((A, (0, 0, 0)), (B, (0, 0, 100.001))) == [("Piece 2 (B) rests on nothing.", 1)]


def test_what_a_piece_rests_on_is_loaded_first_unless_support_is_off():
    placed = (B, ON_TOP), (A, (0, 0, 0))
    assert problems(*placed) == [("Piece 1 (B) is loaded before piece 2 (A), which it rests on.", 0, 1)]
    assert problems(*placed, support=0) == []


def test_nothing_rests_on_a_piece_that_is_not_stackable():
    found = problems((item(stackable=False), (0, 0, 0)), (B, ON_TOP))
    assert found == [("Piece 2 (B) rests on piece 1 (A), which is not stackable.", 1, 0)]


def test_floor_only_goods_stand_on_the_floor():
    found = problems((B, (0, 0, 0)), (item(floor_only=True), ON_TOP))
    assert found == [("Piece 2 (A) must stand on the floor, not 100 cm up.", 1)]


@pytest.mark.parametrize(
    ("bears", "found"), [(150, []), (140, [("Piece 1 (W) carries 10 kg more than its 140 kg limit.", 0)])]
)
def test_weight_passes_down_in_proportion_to_contact(bears, found):
    placed = (item("W", max_load=bears), (0, 0, 0)), (A, (100, 0, 0)), (B, (25, 0, 100)), (B, (25, 0, 200))
    assert problems(*placed, carrier={"size": (600, 240, 300)}) == found


def test_a_stack_has_at_most_so_many_layers():
    stack, tall = [(A, (0, 0, level)) for level in (0, 100, 200)], {"size": (600, 240, 300)}
    too_high = [("The stack from piece 1 (A) up is 3 layers high, and the limit is 2.", 0)]
    assert problems(*stack, carrier=tall, max_layers=3) == []
    assert problems(*stack, carrier=tall, max_layers=2) == too_high
    assert problems((item(max_layers=2), (0, 0, 0)), (B, ON_TOP), (B, (0, 0, 200)), carrier=tall) == too_high


def test_clearance_holds_sideways_and_to_the_walls_but_not_in_a_stack():
    gaps = {"pieces": 2, "walls": 5, "roof": 40}
    assert problems((A, (5, 5, 0)), (A, (107, 5, 0)), (B, (5, 5, 100)), clearance=gaps) == []
    assert problems((A, (5, 4, 0)), (B, (106, 5, 0)), clearance=gaps) == [
        ("Piece 1 (A) is 4 cm from the left wall and needs 5 cm.", 0),
        ("Piece 2 (B) is 1 cm from piece 1 (A) and needs 2 cm.", 1, 0),
    ]


@pytest.mark.parametrize(
    ("width", "height", "fault"), [(80, 100, None), (77, 100, "3 cm too wide"), (80, 95, "5 cm too tall")]
)
def test_a_piece_passes_the_door_turned_either_way(width, height, fault):
    found = problems((item(size=(80, 200, 100)), (0, 0, 0)), carrier={"door": {"width": width, "height": height}})
    assert found == ([(f"Piece 1 (A) is {fault} for the door.", 0)] if fault else [])


def test_a_place_holds_one_stack_and_a_piece_keeps_within_it():
    places, small = {"places": {"strips": 2, "per_strip": 5}}, item("S", (20, 20, 20))
    assert problems((A, (20, 20, 0)), (B, (20, 20, 100)), (A, (120, 120, 0)), carrier=places) == []
    assert problems((A, (23, 0, 0)), carrier=places) == [("Piece 1 (A) reaches 3 cm out of its place.", 0)]
    found = problems((A, (0, 0, 0)), (small, (100, 0, 0)), carrier=places)
    assert found == [("Piece 2 (S) shares a place with piece 1 (A).", 1, 0)]


@pytest.mark.parametrize(
    ("at", "fault"), [((300, 50, 0), "blocks the way out for"), (ON_TOP, "lies above"), ((300, 100, 0), None)]
)
def test_a_later_stop_is_not_in_the_way_of_an_earlier_one(at, fault):
    found = problems((EARLY, (0, 0, 0)), (LATE, at), records=STOPS)
    assert found == ([(f"Piece 2 (L) for stop 2 {fault} piece 1 (E) for stop 1.", 1, 0)] if fault else [])
    assert problems((EARLY, (0, 0, 0)), (LATE, at), records=STOPS, unloading="free") == []


def test_zones_put_the_later_stop_deeper_even_in_another_strip():
    assert problems((EARLY, (0, 0, 0)), (LATE, (0, 100, 0)), records=STOPS, unloading="zones") == []
    found = problems((EARLY, (0, 0, 0)), (LATE, (30, 100, 0)), records=STOPS, unloading="zones")
    assert found == [("The goods for second and first are out of their zones by 30 cm.", 0, 1)]


def test_customers_at_one_stop_take_their_zones_in_either_order_but_do_not_mix():
    one_stop = {"records": (customer("first"), customer("second")), "unloading": "zones"}
    assert problems((EARLY, (0, 0, 0)), (LATE, (100, 0, 0)), **one_stop) == []
    assert problems((LATE, (0, 0, 0)), (EARLY, (100, 0, 0)), **one_stop) == []
    assert len(problems((LATE, (0, 0, 0)), (EARLY, (100, 0, 0)), (LATE, (200, 0, 0)), **one_stop)) == 1


def test_a_vehicle_takes_at_most_so_many_customers():
    found = problems((LATE, (0, 0, 0)), (EARLY, (100, 0, 0)), records=STOPS, max_customers=1)
    assert found == [("It carries goods for 2 customers, and the limit is 1.",)]


def test_goods_for_a_pallet_do_not_go_loose():
    found = problems((item(pallet="EUR"), (0, 0, 0)), records=[pallet()])
    assert found == [("Piece 1 (A) is loose but belongs on a EUR pallet.", 0)]


def test_the_payload_may_be_met_exactly():
    assert problems((A, (0, 0, 0)), carrier={"payload": 100}) == []
    assert problems((A, (0, 0, 0)), carrier={"payload": 99.5}) == [
        ("The goods weigh 0.5 kg more than the 99.5 kg payload.",)
    ]


@pytest.mark.parametrize(("x", "fault"), [(200, None), (217, "rear axle is 340 kg"), (190, "front axle is 200 kg")])
def test_an_axle_carries_at_most_its_limit(x, fault):
    axles = {
        "front_x": 0,
        "rear_x": 500,
        "front_max": 11_500,
        "rear_max": 11_500,
        "front_empty": 6500,
        "rear_empty": 6500,
    }
    found = problems((item(weight=10_000), (x, 0, 0)), carrier={"axles": axles})
    assert found == ([(f"The {fault} over its 11,500 kg limit.",)] if fault else [])


def test_the_drive_axle_keeps_its_share_unless_the_cargo_is_too_light_to_give_it():
    limits = {"steer_max": 9000, "drive_max": 9000, "steer_empty": 5000, "drive_empty": 1000, "min_drive_share": 0.25}
    tractor = {"steer_x": -300, "drive_x": 50, **limits}
    rig = {"axles": {"front_x": 50, "rear_x": 550, "front_max": 9000, "rear_max": 9000, "tractor": tractor}}
    assert problems((item(weight=2000), (250, 0, 0)), carrier=rig) == []
    assert problems((item(weight=100), (500, 0, 0)), carrier=rig) == []
    found = problems((item(weight=2000), (300, 0, 0)), carrier=rig)
    assert found == [("The drive axle is 200 kg short of the 2,000 kg that it needs for grip.",)]


@pytest.mark.parametrize(
    ("at", "fault"),
    [
        ((220, 82, 0), None),
        ((215, 70, 0), "5 cm too far towards the front wall"),
        ((250, 85, 0), "3 cm too far to the right"),
    ],
)
def test_the_centre_of_gravity_lies_in_the_window(at, fault):
    found = problems((A, at), balance={"length": 0.05, "width": 0.05})
    assert found == ([(f"The centre of gravity is {fault}.",)] if fault else [])
