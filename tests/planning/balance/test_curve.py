import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise, product

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.packing.budget import Budget
from loadplanner.planning.balance.curve import balance_curves
from loadplanner.planning.balance.point import point_of
from tests.builders import assert_valid, broken_rules, cm, customer, item, job, load, piece, plan, vehicle
from tests.packing.tiny_jobs import ordering, random_job, random_load

ROOM = 600, 200, 200


def walls(*goods):
    """A wall of four cubes for each item, from the front."""
    spots = product(enumerate(goods), (0, 100), (0, 100))
    return load("T", *(piece(each, (100 * row, y, z)) for (row, each), y, z in spots))


def curve(of_job, start, steps=100, **options):
    *_, last = balance_curves(Catalogue(of_job), start, Budget.of_steps(steps), **options)
    for point in last:
        assert_valid(of_job, point.load)
        assert Counter(each.item for each in point.load.pieces) == Counter(each.item for each in start.pieces)
    return last


def test_a_part_load_ends_up_flat_and_central():
    goods = [item(name, quantity=4, weight=50) for name in "ABC"]
    (best,) = curve(job(*goods, vehicle(size=ROOM)), walls(*goods), steps=400)
    assert (best.offset, best.height) == (0, cm(50))


def test_heavy_pieces_go_low_and_are_spread_in_a_full_load():
    goods = [item(name, quantity=4, weight=weight) for name, weight in zip("ABCDEF", [90] * 3 + [10] * 3, strict=True)]
    lowest = curve(job(*goods, vehicle(size=ROOM)), walls(*goods), steps=300)[-1]
    assert (lowest.offset, lowest.height) == (0, cm(60))


def test_the_curve_runs_from_the_most_central_to_the_lowest():
    heavy, light = item("H", (50, 50, 50), weight=90), item("L", (50, 50, 50), weight=10)
    made = job(heavy, light, vehicle(size=(100, 50, 100)))
    points = curve(made, load("T", piece(light), piece(heavy, (0, 0, 50))), steps=3000)
    assert (points[0].offset, points[0].height) == pytest.approx(cm(0, 30), abs=cm(0.5))
    assert (points[-1].offset, points[-1].height) == cm(20, 25)


def test_an_overloaded_axle_is_mended():
    goods = item(quantity=4, weight=500)
    axles = {"front_x": 0, "rear_x": 600, "front_max": 700, "rear_max": 1500}
    made = job(goods, vehicle(size=ROOM, axles=axles))
    assert broken_rules(made, plan(made, walls(goods))) == {"axle"}
    assert curve(made, walls(goods))[0].along == pytest.approx(cm(90), abs=cm(1))


def test_stops_keep_their_order():
    goods = [
        item(name, quantity=4, weight=weight, customer=name) for name, weight in zip("ABC", (90, 5, 5), strict=True)
    ]
    made = job(*goods, customer("A", 3), customer("B", 2), customer("C", 1), vehicle(size=(300, 200, 200)))
    assert curve(made, walls(*goods))[-1].height < cm(100)


def test_locked_pieces_stay_where_they_are():
    goods = [item(name, quantity=4, weight=50) for name in "ABC"]
    first, *rest = walls(*goods).pieces
    locked = replace(first, locked=True)
    points = curve(job(*goods, vehicle(size=ROOM)), load("T", locked, *rest))
    assert points[-1].height < cm(100)
    assert all(locked in point.load.pieces for point in points)


def test_without_sliding_the_load_stays_at_the_front_wall():
    goods = item(quantity=4, weight=50)
    points = curve(job(goods, vehicle(size=ROOM)), walls(goods), slide=False)
    assert points[-1].height == cm(50)
    assert {min(each.at[0] for each in point.load.pieces) for point in points} == {0}


def test_stacks_move_between_fixed_places():
    goods = item(size=(80, 90, 150), quantity=4, weight=50)
    made = job(goods, vehicle(size=ROOM, places={"strips": 2, "per_strip": 6}))
    start = load("T", *(piece(goods, (x, y, 0)) for x, y in product((0, 100), (0, 100))))
    assert curve(made, start)[0].offset < cm(30)


def test_a_load_without_weight_has_no_curve():
    goods = item(quantity=4)
    assert not list(balance_curves(Catalogue(job(goods, vehicle())), walls(goods), Budget.of_steps(100)))


@pytest.mark.parametrize("seed", range(12))
def test_every_point_of_any_load_is_valid_and_none_beats_another(seed):
    rng = random.Random(seed)
    while True:
        made = random_job(rng, longest=12, lines=5)
        start = random_load(rng, made, made.vehicles[0], tries=25)
        if point_of(Catalogue(made), start):
            break
    points = curve(ordering(made, [start]), start, steps=25)
    assert points
    assert all(one.offset < other.offset and one.height > other.height for one, other in pairwise(points))
