import random
from dataclasses import replace

import pytest

from loadplanner.model.errors import InputError
from loadplanner.model.prices import priced
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.planning.published.moura import METHODS
from loadplanner.planning.solve import solve
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.stack_fleets import StackFleets
from loadplanner.planning.vehicles.stack_proof import Refuter
from tests.builders import assert_valid, cargo_of, cm, customer, item, job, pallet, vehicle
from tests.planning.pallets.random_jobs import stacking_job

STOPS = [customer(str(stop), stop) for stop in (1, 2, 3)]


def truck(rows=2, id="T", **more):
    return vehicle(id, (80 * rows, 250, 230), places={"strips": 2, "per_strip": rows}, **more)


def pallets(height, quantity, stop=1, **more):
    return item(f"{height}/{stop}", (120, 80, height), quantity, customer=str(stop), **more)


def stacked(orders, steps=300):
    plans = [priced(orders, each) for each in load_vehicles(orders, cargo_of(orders), Budget.of_steps(steps))]
    for each in plans:
        assert_valid(orders, each)
    assert plans[-1].left or all(each.bound is None or each.bound <= plans[-1].cost for each in plans)
    return plans[-1]


def full_truck(rng, rows):
    """Pallets cut from the stacks of a truck that is full to the roof, in zones."""
    lines, stop = [], 3
    for _ in range(rows):
        stops = [stop, max(1, stop - (rng.random() < 2.5 / rows))]
        for _ in range(2):
            cuts = [0, rng.randint(40, 90), rng.randint(130, 190), 230]
            for level, who in enumerate(sorted(rng.choices(stops, k=3), reverse=True)):
                more = {"customer": str(who), "stackable": level < 2 or rng.random() < 0.6}
                lines.append(item(f"L{len(lines)}", (120, 80, cuts[level + 1] - cuts[level]), **more))
        stop = stops[1]
    return job(*STOPS, *lines, truck(rows), unloading="zones")


def test_a_truck_that_can_be_filled_to_the_roof_is_never_refuted():
    for seed in range(12):
        orders = full_truck(random.Random(seed), 4)
        problem = StackProblem(orders, cargo_of(orders))
        refuter, fleet = Refuter(problem), tuple(problem.bays)
        assert not refuter.at_a_glance(fleet)
        assert not refuter.by_patterns(fleet, Budget.of_steps(5000))


def test_a_truck_that_can_be_filled_to_the_roof_is():
    assert [len(stacked(full_truck(random.Random(seed), 3)).loads) for seed in range(5)] == [1] * 5


def test_patterns_prove_what_the_heights_added_up_cannot():
    result = stacked(job(*STOPS, pallets(80, 9), truck()))
    assert (len(result.loads), result.optimal) == (2, True)


def test_zones_are_proved_to_cost_a_truck():
    # Every stack would have to hold both stops, and only one row may.
    records = *STOPS, pallets(150, 4, 2), pallets(80, 4, 1), truck()
    results = [stacked(job(*records, unloading=rule)) for rule in ("free", "zones")]
    assert [(len(result.loads), result.optimal) for result in results] == [(1, True), (2, True)]


def test_the_highest_stack_is_as_low_as_it_can_be():
    result = stacked(job(*STOPS, pallets(100, 2), pallets(60, 2), pallets(40, 2), truck()))
    assert max(piece.end[2] for piece in result.loads[0].pieces) == cm(100)


@pytest.mark.parametrize("unloading", ["free", "reachable", "zones"])
def test_no_truck_calls_for_one_pallet_where_the_same_cost_avoids_it(unloading):
    lines = pallets(100, 7, 1), pallets(110, 7, 2), pallets(60, 9, 3)
    result = stacked(job(*STOPS, *lines, truck(), unloading=unloading))
    assert sorted(len({piece.item for piece in load.pieces}) for load in result.loads) == [1, 1, 1]


def test_no_stack_stands_behind_a_lower_one_of_its_stop():
    result = stacked(job(*STOPS, *(pallets(height, 3) for height in (60, 75, 90, 105, 120, 135)), truck(6)))
    tops = {piece.at[1::-1]: piece.end[2] for piece in sorted(result.loads[0].pieces, key=lambda piece: piece.at[2])}
    for lane in {y for y, _ in tops}:
        heights = [top for (y, _), top in sorted(tops.items()) if y == lane]
        assert heights == sorted(heights, reverse=True)


def test_a_part_load_stands_at_the_front_wall():
    result = stacked(job(*STOPS, pallets(100, 4), truck(10)))
    assert sorted(piece.at[0] for piece in result.loads[0].pieces) == [0, 0, cm(80), cm(80)]


def test_a_heavy_load_moves_back_until_the_front_axle_bears_it():
    axles = {"front_x": 0, "rear_x": 700, "front_max": 1500, "rear_max": 5000}
    result = stacked(job(*STOPS, pallets(150, 4, weight=1000), truck(10, axles=axles)))
    assert (len(result.loads), result.left) == (1, ())


def test_the_strong_pallet_goes_under_the_weak_one():
    lines = pallets(110, 4, weight=300, max_load=50), pallets(100, 4, weight=100, max_load=300)
    result = stacked(job(*STOPS, *lines, truck()))
    assert [piece.item for piece in result.loads[0].pieces if piece.at[2] == 0] == ["100/1"] * 4


def test_the_cheapest_mix_of_trucks_is_found_and_proved():
    result = stacked(job(*STOPS, pallets(200, 13), truck(2, "S", cost=5), truck(5, "L", cost=9)))
    assert (sorted(load.vehicle for load in result.loads), result.optimal) == (["L", "S"], True)


def test_a_dear_lane_is_kept_to_one_truck():
    far = customer("2", 2, vehicle_costs={"T": 10})
    records = STOPS[0], far, STOPS[2], pallets(200, 2, 1), pallets(200, 4, 2), pallets(200, 2, 3), truck()
    assert stacked(job(*records)).cost == 11


def test_when_trucks_run_out_the_higher_priority_goes():
    result = stacked(job(*STOPS, pallets(200, 4, 2), pallets(190, 3, 1, priority=1), truck(available=1)))
    assert [(lot.item, lot.quantity) for lot in result.left] == [("200/2", 3)]


def test_what_fits_no_truck_is_left_with_the_reason():
    result = stacked(job(*STOPS, pallets(240, 1), pallets(100, 1), truck()))
    assert [(lot.item, bool(lot.reason)) for lot in result.left] == [("240/1", True)]


def test_small_boxes_and_free_floors_do_not_suit():
    for orders in (job(item(size=(30, 30, 30)), truck()), job(*STOPS, pallets(100, 1), vehicle())):
        assert not StackFleets.accepts(orders, cargo_of(orders))


def test_random_jobs_pass_the_rules_and_no_search_beats_anothers_bound():
    for seed in range(30):
        orders = stacking_job(random.Random(seed))
        quick, longer = stacked(orders, 0), stacked(orders, 30)
        assert longer.left or quick.bound is None or quick.bound <= longer.cost


@pytest.mark.parametrize("method", ["moura-tree", "moura-ilp"])
def test_the_papers_methods_improve_on_best_fit(method):
    # Best fit pairs the two tallest and needs five stacks; 115 + 69 + 46 and 92 + 69 + 69 fill four.
    orders = job(*STOPS, pallets(115, 2), pallets(92, 2), pallets(69, 6), pallets(46, 2), truck(), unloading="zones")
    first, *_, last = (priced(orders, each) for each in METHODS[method](orders, Budget.of_steps(20_000)))
    assert_valid(orders, last)
    assert (len(first.loads), len(last.loads), last.optimal) == (2, 1, True)


@pytest.mark.parametrize("method", ["moura-tree", "moura-ilp"])
def test_the_papers_methods_keep_stops_and_caps_in_order(method):
    orders = full_truck(random.Random(1), 2)
    *_, last = METHODS[method](orders, Budget.of_steps(5000))
    assert_valid(orders, last)
    assert not last.left
    with pytest.raises(InputError, match="fixed places"):
        list(METHODS[method](replace(orders, vehicles=(vehicle(),)), Budget.of_steps(10)))


def test_a_lone_pallet_moves_over_to_keep_the_balance():
    lorry = vehicle("T", (250, 250, 230), places={"strips": 2, "per_strip": 2})
    assert not stacked(job(pallets(100, 1, weight=500), *STOPS, lorry, balance={"width": 0.17})).left


def test_pallets_of_a_dear_lane_are_gathered_in_one_truck():
    lanes = [customer(str(stop), stop, vehicle_costs={"T": price}) for stop, price in ((1, 900), (2, 100), (3, 900))]
    lines = [pallets(200, count, stop) for stop, count in ((1, 1), (2, 6), (3, 1))]
    plan = stacked(job(*lines, *lanes, truck(cost=100)))
    assert plan.cost == 1000


def test_a_full_truck_of_built_pallets_meets_the_fill_bound():
    boxes = item("A", (120, 80, 43), 40, pallet="EUR")
    plan = solve(job(boxes, pallet(max_height=230), truck(available=1), goal="fill"), steps=500)
    assert plan.bound == plan.loaded_volume == 4 * cm(120) * cm(80) * cm(230)
