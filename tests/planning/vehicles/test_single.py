from loadplanner.model.cargo import Catalogue
from loadplanner.model.weights import mass_of
from loadplanner.planning.solve import solve
from tests.builders import ANY_SIDE, cm, item, job, vehicle

CUBE = (100, 100, 100)
CONTAINER = vehicle("20GP", (589, 235, 239), available=1)


def filled(*records, steps=300, **settings):
    of_job = job(*records, goal="fill", **settings)
    return of_job, solve(of_job, steps=steps, threads=1)


def test_one_seed_and_one_count_of_steps_give_one_plan():
    goods = [item(f"I{row}", (31 + 7 * row, 58 - 3 * row, 25 + 5 * row), 40, up=ANY_SIDE) for row in range(8)]
    assert filled(*goods, CONTAINER)[1] == filled(*goods, CONTAINER)[1]


def test_a_part_load_stands_low_against_the_front_wall():
    _, plan = filled(item("A", (58, 39, 40), 60), item("B", (39, 29, 59), 30), CONTAINER)
    (load,) = plan.loads
    assert (plan.left, load.front_gap) == ((), 0)
    assert max(piece.end[2] for piece in load.pieces) < CONTAINER.height / 2


def test_of_equal_boxes_the_heavy_ones_go_low():
    of_job, plan = filled(
        item("A", CUBE, 2, weight=5), item("B", CUBE, 2, weight=90), vehicle("T", (900, 200, 200), available=1)
    )
    assert mass_of(Catalogue(of_job), plan.loads[0].pieces).centre[2] < cm(60)


def test_a_bound_below_the_vehicles_volume_proves_a_plan():
    _, plan = filled(item("A", (60, 60, 60), 99), vehicle("T", (200, 130, 130), available=1))
    assert (len(plan.loads[0].pieces), plan.optimal) == (12, True)


def test_a_group_that_does_not_fit_whole_gives_way_to_one_that_does():
    goods = item("A", CUBE, 3, group="large"), item("B", CUBE, 2, group="large"), item("C", CUBE, 3, group="small")
    _, plan = filled(*goods, item("D", CUBE), vehicle("T", (400, 100, 100), available=1))
    assert sorted(piece.item for piece in plan.loads[0].pieces) == list("CCCD")
    assert all("group" in lot.reason for lot in plan.left)


def test_several_vehicles_take_the_urgent_goods_first():
    _, plan = filled(
        item("A", CUBE, 9), item("B", (60, 100, 100), 3, priority=1), vehicle("T", (200, 100, 100), available=2)
    )
    assert [(lot.item, lot.quantity) for lot in plan.left] == [("A", 7)]


def test_a_small_urgent_piece_beats_a_large_one_among_many_priorities():
    others = [item(f"I{level}", (20, 100, 100), priority=level) for level in (*range(5), *range(7, 12))]
    rivals = item("large", CUBE, priority=5), item("urgent", (5, 5, 5), priority=6)
    _, plan = filled(*others, *rivals, vehicle("T", (200, 100, 100), available=1))
    assert "urgent" in {piece.item for piece in plan.loads[0].pieces}


def test_a_heavy_load_is_spread_low_from_the_front_wall_and_not_piled_up_in_the_middle():
    axles = {"front_x": 0, "rear_x": 800, "front_max": 2100, "rear_max": 5000}
    _, plan = filled(item("A", CUBE, 8, weight=500), vehicle("T", (900, 100, 200), available=1, axles=axles))
    assert [piece.at for piece in plan.loads[0].pieces] == [cm(100 * row, 0, 0) for row in range(8)]
