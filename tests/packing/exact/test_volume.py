import random

import pytest

from loadplanner.model.plan import Load
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.exact.volume import fit_all, is_small, prove_fill
from tests.builders import ANY_SIDE, assert_valid, cargo_of, customer, item, job, load, piece, vehicle
from tests.packing.tiny_jobs import best_volume, random_job


def proved(of_job, start=None, steps=20_000):
    carrier = of_job.vehicles[0]
    return prove_fill(
        compiled(carrier, of_job.rules), cargo_of(of_job), start or Load(carrier.id), Budget.of_steps(steps)
    )


def decided(of_job):
    return fit_all(compiled(of_job.vehicles[0], of_job.rules), cargo_of(of_job), Budget.of_steps(20_000))


def test_two_smaller_boxes_beat_the_largest_and_that_is_proven():
    large, small = item("L", (60, 50, 50)), item("S", (50, 50, 50), 2)
    made = job(large, small, vehicle(size=(100, 50, 50)))
    best, bound = proved(made, load("T", piece(large)))
    assert_valid(made, best)
    assert best.volume == bound == made.vehicles[0].volume


def test_boxes_of_odd_sizes_are_proven():
    sizes = (71.3, 93.1, 58.2), (64.9, 33.4, 41.7), (74.1, 86.3, 88.8), (59.6, 80.2, 51.9), (60.7, 115.5, 46.3)
    goods = (item(str(row), size, up=ANY_SIDE) for row, size in enumerate(sizes))
    made = job(*goods, vehicle(size=(130.5, 110.5, 120.5)), support=0)
    best, bound = proved(made)
    assert_valid(made, best)
    assert best.volume == bound
    assert len(best.pieces) < len(sizes)


def test_the_bound_stays_above_a_load_held_back_by_a_rule_outside_the_model():
    made = job(item(size=(100, 100, 50), quantity=2, stackable=False), vehicle(size=(100, 100, 100)), support=0.5)
    best, bound = proved(made)
    assert_valid(made, best)
    assert len(best.pieces) == 1
    assert bound >= best.volume


def test_more_volume_does_not_displace_a_higher_priority():
    urgent = item("U", (60, 50, 50), priority=1)
    made = job(urgent, item("S", (50, 50, 50), 2), vehicle(size=(100, 50, 50)))
    start = load("T", piece(urgent))
    assert proved(made, start) == (start, made.vehicles[0].volume)


def test_a_group_is_not_split_for_more_volume():
    made = job(item(size=(50, 50, 50), quantity=3, group="set"), vehicle(size=(100, 50, 50)))
    assert not proved(made)[0].pieces


def test_a_spent_budget_proves_nothing():
    assert proved(job(item(), vehicle()), steps=0) == (Load("T"), None)


def test_four_pallets_go_in_as_a_pinwheel():
    made = job(item(size=(120, 90, 200), quantity=4), vehicle(size=(210, 220, 230)))
    found, impossible = decided(made)
    assert_valid(made, found)
    assert (len(found.pieces), impossible) == (4, False)


def test_boxes_that_fit_by_volume_but_not_by_shape_are_ruled_out():
    goods = item("A", (100, 60, 10), turn=False), item("B", (60, 100, 10), turn=False)
    assert decided(job(*goods, vehicle(size=(130, 130, 10)))) == (None, True)


def test_a_load_of_everything_keeps_the_stops_and_the_clearance():
    goods = [item(name, (40, 90, 90), customer=name) for name in "ABC"]
    stops = [customer(name, stop) for name, stop in zip("ABC", (2, 1, 3), strict=True)]
    made = job(*goods, *stops, vehicle(size=(134, 100, 100)), clearance={"pieces": 2, "walls": 5})
    found, _ = decided(made)
    assert_valid(made, found)
    assert [each.item for each in found.pieces] == ["C", "A", "B"]


def test_only_the_pieces_that_could_go_in_count_towards_small():
    def small(size):
        made = job(item(size=size, quantity=500), vehicle(size=(100, 100, 100)))
        return is_small(compiled(made.vehicles[0], made.rules), cargo_of(made))

    assert small((60, 60, 60))
    assert not small((20, 20, 20))


@pytest.mark.parametrize("seed", range(30))
def test_the_best_load_lies_between_the_load_and_the_bound(seed):
    made = random_job(random.Random(seed), lines=2)
    best, bound = proved(made)
    assert_valid(made, best)
    assert best.volume <= best_volume(made, made.vehicles[0]) <= bound
