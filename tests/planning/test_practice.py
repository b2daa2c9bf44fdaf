"""Good practice is met inside the search. `solved` fails on any plan that the rules had to drop."""

import random
from collections import Counter
from itertools import groupby

import pytest

from loadplanner.bundled import resource
from loadplanner.files.jobfile import read_job_file
from loadplanner.files.practice import with_practice
from loadplanner.model.cargo import Catalogue
from tests.box_jobs import PRACTICE, random_pallet_job, random_practice_job
from tests.builders import broken_rules, cm, customer, item, job, vehicle
from tests.planning.solving import solved

CONTAINER = vehicle("20GP", (589, 235, 239), payload=28000, door={"width": 234, "height": 228})
RIGID = {"front_x": -70, "rear_x": 520, "front_max": 7100, "rear_max": 11500, "front_empty": 4600, "rear_empty": 4100}


def household(lines=10, pieces=45):
    rng = random.Random(lines)
    sizes = [(rng.randint(35, 90), rng.randint(30, 60), rng.randint(20, 55)) for _ in range(lines)]
    return [item(f"L{row}", size, pieces, weight=rng.randint(4, 25)) for row, size in enumerate(sizes)]


def runs(load):
    return [name for name, _ in groupby(piece.item for piece in load.pieces)]


@pytest.mark.parametrize("seed", range(25))
def test_random_jobs_under_good_practice_give_only_valid_plans(seed):
    solved(random_practice_job(random.Random(seed)), 40)


@pytest.mark.parametrize("seed", range(12))
def test_random_pallet_jobs_under_good_practice_give_only_valid_plans(seed):
    solved(random_pallet_job(random.Random(seed)), 40)


def test_a_search_that_the_line_load_holds_up_comes_to_an_end():
    assert solved(random_practice_job(random.Random(220)), 0).loads


def test_a_full_container_is_built_in_walls_of_few_lines():
    (load,) = solved(job(*household(), vehicle(size=(589, 235, 239), available=1), goal="fill", **PRACTICE)).loads
    assert load.volume > 0.85 * CONTAINER.volume
    assert len(runs(load)) <= 4 * len(set(runs(load)))


def test_the_densest_plan_of_those_goods_is_one_that_good_practice_forbids():
    goods = (*household(), vehicle(size=(589, 235, 239), available=1))
    assert broken_rules(job(*goods, goal="fill", **PRACTICE), solved(job(*goods, goal="fill")))


def test_lines_marked_first_and_last_begin_and_end_the_loading():
    first, last = item("F", (50, 40, 30), 20, load_order="first"), item("Z", (70, 60, 50), 20, load_order="last")
    (load,) = solved(job(last, *household(3, 20), first, CONTAINER, **PRACTICE)).loads
    assert (runs(load)[0], runs(load)[-1], runs(load).count("F"), runs(load).count("Z")) == ("F", "Z", 1, 1)


def test_coils_do_not_stand_on_cartons():
    coils, cartons = item("coil", (110, 110, 100), 4, weight=2000), item("carton", (110, 110, 100), 14, weight=20)
    (load,) = solved(job(coils, cartons, CONTAINER, **PRACTICE)).loads
    assert len(load.pieces) == 18
    assert {piece.at[2] for piece in load.pieces if piece.item == "coil"} == {0}


def test_heavy_goods_are_spread_along_the_floor():
    ingots = item("ingot", (100, 50, 25), 24, weight=1000)
    (load,) = solved(job(ingots, vehicle(size=(589, 235, 239), payload=28000, line_load=4500), **PRACTICE)).loads
    assert len(load.pieces) == 24
    assert max(piece.end[0] for piece in load.pieces) - load.front_gap > cm(450)


def test_the_axles_hold_after_the_first_stop_too():
    stops = [customer("near", 1), customer("far", 2)]
    goods = [item(name, (120, 80, 150), 6, weight=kg, customer=name) for name, kg in (("near", 500), ("far", 900))]
    truck = vehicle(size=(820, 248, 240), payload=9300, axles=RIGID)
    whole_trip = job(*stops, *goods, truck, axles_each_stop=True)
    assert [len(load.pieces) for load in solved(whole_trip, 400).loads] == [12]


def test_single_rows_meet_the_axles_with_the_load_at_the_front_wall():
    pallets = item("P", (120, 80, 150), 10, weight=750, stackable=False)
    (load,) = solved(job(pallets, vehicle(size=(820, 248, 240), payload=9300, axles=RIGID), **PRACTICE), 1500).loads
    assert (len(load.pieces), load.front_gap) == (10, 0)


def test_a_few_cartons_in_an_empty_container_form_no_tower():
    (load,) = solved(job(item("A", (60, 40, 40), 12, weight=10), CONTAINER, **PRACTICE)).loads
    assert max(piece.end[2] for piece in load.pieces) <= cm(80)


def test_no_line_is_split_where_whole_lines_fill_the_vehicles():
    lines = [item(f"L{row}", (100, 100, 100), count) for row, count in enumerate((7, 5, 4, 8, 9, 3))]
    of_job = job(*lines, vehicle(size=(300, 200, 200)), **PRACTICE)
    plan, catalogue = solved(of_job, 3000), Catalogue(of_job)
    rides = Counter(name for load in plan.loads for name in {catalogue.of(piece).item for piece in load.pieces})
    assert (len(plan.loads), set(rides.values())) == (3, {1})


def test_a_roomy_order_is_dealt_to_its_containers_in_whole_lines():
    plan = solved(job(*household(18, 27), CONTAINER, **PRACTICE), 2000)
    assert len(plan.loads) > 1
    assert sum(len(set(runs(load))) for load in plan.loads) == 18


@pytest.mark.parametrize("path", sorted(resource("examples").glob("*.loadplan")), ids=lambda path: path.stem)
def test_each_example_follows_good_practice_and_ships_everything(path):
    example = read_job_file(path)[0]
    assert with_practice(example) == example
    assert example.goal == "fill" or not solved(example, 100).left
