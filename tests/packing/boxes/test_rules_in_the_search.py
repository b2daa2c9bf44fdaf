"""The packer keeps each rule while it searches, and still fills the room that the rule leaves."""

import random

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.rules.loads import check_load
from tests.box_jobs import random_box_job
from tests.builders import ANY_SIDE, cargo_of, cm, customer, item, job, piece, vehicle

CUBE = (100, 100, 100)


def packed(of_job, fixed=(), steps=60):
    catalogue = Catalogue(of_job)
    aboard = [(each, catalogue.of(each)) for each in fixed]
    load = pack_boxes(compiled(of_job.vehicles[0], of_job.rules), cargo_of(of_job), Budget.of_steps(steps), aboard)
    assert [str(violation) for violation in check_load(catalogue, load)] == []
    return load.pieces


@pytest.mark.parametrize(
    ("goods", "carrier", "rules", "expected"),
    [
        pytest.param({}, {}, {}, 24, id="no rule"),
        pytest.param({"stackable": False}, {}, {}, 8, id="not stackable"),
        pytest.param({"stackable": False}, {}, {"support": 0}, 24 // 3, id="not stackable with no support rule"),
        pytest.param({"floor_only": True}, {}, {}, 8, id="floor only"),
        pytest.param({"weight": 10, "max_load": 10}, {}, {}, 16, id="crush limit met exactly"),
        pytest.param({"max_layers": 2}, {}, {}, 16, id="layers of a line"),
        pytest.param({}, {}, {"max_layers": 1}, 8, id="layers of the job"),
        pytest.param({"weight": 0.1}, {"payload": 0.7}, {}, 7, id="payload met exactly"),
        pytest.param({}, {"door": {"width": 99, "height": 300}}, {}, 0, id="door"),
        pytest.param({}, {"places": {"strips": 1, "per_strip": 3}}, {}, 9, id="places"),
        pytest.param({}, {}, {"clearance": {"pieces": 1}}, 9, id="clearance between pieces"),
        pytest.param({}, {}, {"clearance": {"walls": 50, "roof": 1}}, 6, id="clearance to the walls"),
        pytest.param({}, {"obstacles": [{"at": (0, 0, 250), "size": (150, 200, 50)}]}, {}, 20, id="obstacle"),
    ],
)
def test_cubes_fill_what_a_rule_leaves(goods, carrier, rules, expected):
    assert len(packed(job(item("A", CUBE, 30, **goods), vehicle("T", (400, 200, 300), **carrier), **rules))) == expected


def test_ten_decimal_lengths_fill_the_length_exactly():
    assert len(packed(job(item("A", (165, 240, 240), 11, turn=False), vehicle("T", (1650, 240, 240))))) == 10


def test_a_piece_is_tipped_only_onto_a_side_that_may_be_up():
    low = vehicle("T", (200, 100, 50))
    assert len(packed(job(item("A", (50, 100, 200), up=ANY_SIDE), low))) == 1
    assert len(packed(job(item("A", (50, 100, 200)), low))) == 0


def test_partial_support_takes_an_overhang_that_full_support_does_not():
    goods = item("base", (90, 100, 50), floor_only=True), item("lid", (100, 100, 50), stackable=False)
    assert len(packed(job(*goods, vehicle("T", CUBE), support=0.9))) == 2
    assert len(packed(job(*goods, vehicle("T", CUBE), support=0.91))) == 1


def test_a_wide_piece_stands_on_two_level_neighbours():
    goods = item("A", (60, 100, 50), floor_only=True), item("B", (40, 100, 50), floor_only=True)
    assert len(packed(job(*goods, item("lid", (100, 100, 50), stackable=False), vehicle("T", CUBE), support=1))) == 3


def test_a_crush_limit_counts_weight_and_not_pressure():
    goods = item("base", (100, 100, 50), max_load=50, floor_only=True), item("ingot", (10, 10, 10), 3, weight=25)
    assert len(packed(job(*goods, vehicle("T", CUBE)))) == 3


def test_an_obstacle_does_not_make_two_stacks_of_one_place():
    divided = vehicle(
        "T",
        (300, 100, 100),
        places={"strips": 1, "per_strip": 1},
        obstacles=[{"at": (140, 0, 0), "size": (20, 100, 20)}],
    )
    assert len(packed(job(item("A", CUBE, 2), divided))) == 1


@pytest.mark.parametrize("unloading", ["reachable", "zones"])
def test_the_last_stop_goes_deepest(unloading):
    customers = [customer(name, stop) for stop, name in enumerate("ABC", 1)]
    goods = [item(each.id, (100, 100 - row, 100), 2, customer=each.id) for row, each in enumerate(customers)]
    pieces = packed(job(*customers, *goods, vehicle("T", (600, 100, 100)), unloading=unloading))
    assert "".join(each.item for each in pieces) == "CCBBAA"


def test_a_higher_priority_goes_before_more_volume():
    goods = item("large", CUBE), item("urgent", (30, 30, 30), priority=1)
    assert [each.item for each in packed(job(*goods, vehicle("T", CUBE)))] == ["urgent"]


def test_urgent_goods_for_the_first_stop_leave_room_behind_them():
    stops = customer("near", 1), customer("far", 2)
    goods = item("A", CUBE, 2, customer="near", priority=1), item("B", CUBE, 9, customer="far")
    assert "".join(each.item for each in packed(job(*stops, *goods, vehicle("T", (600, 100, 100))))) == "BBBBAA"


def test_a_heavy_part_load_moves_back_only_as_far_as_the_front_axle_needs():
    axles = {"front_x": 0, "rear_x": 500, "front_max": 600, "rear_max": 5000}
    (only,) = packed(job(item("A", CUBE, weight=1000), vehicle("T", (600, 100, 100), axles=axles)))
    assert only.at[0] == cm(150)


def test_both_axles_at_their_limit_need_a_spot_that_can_be_written():
    axles = {"front_x": 0, "rear_x": 500, "front_max": 100, "rear_max": 200}
    assert len(packed(job(item("A", CUBE, 3, weight=100), vehicle("T", (900, 100, 100), axles=axles)))) == 2


def test_fixed_pieces_stay_and_carry_more():
    goods = item("A", CUBE, 3)
    aboard = piece(goods, (50, 0, 0))
    pieces = packed(job(goods, vehicle("T", (200, 100, 200))), [aboard])
    assert [each.at for each in pieces] == [cm(50, 0, 0), cm(50, 0, 100)]


@pytest.mark.parametrize("seed", range(60))
def test_any_mix_of_rules_gives_a_valid_load_of_no_more_than_was_ordered(seed):
    of_job = random_box_job(random.Random(seed))
    pieces = packed(of_job, steps=25)
    assert all(sum(each.item == line.id for each in pieces) <= line.quantity for line in of_job.items)
