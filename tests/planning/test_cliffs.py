"""Small changes to a job that must not wreck its plan. Each file's reference comes from a valid plan."""

import random
from dataclasses import replace
from pathlib import Path

import pytest

from loadplanner.files.jobfile import read_job_file
from loadplanner.planning.solve import solve
from tests.builders import assert_valid, customer, item, job, pallet, vehicle

CLIFFS = Path(__file__).parents[1] / "data" / "cliffs"


def planned(of_job, steps=400):
    plan = solve(of_job, steps=steps, threads=1)
    assert_valid(of_job, plan)
    return plan


def left_behind(plan):
    built = {each.id: each.pieces[0].item for each in plan.pallets}
    return [lot.item or built[lot.pallet] for lot in plan.left for _ in range(lot.quantity)]


@pytest.mark.parametrize(
    "path", sorted(set(CLIFFS.glob("*.json")) - {CLIFFS / "wrong-reason.json"}), ids=lambda p: p.stem
)
def test_the_reference_is_met(path):
    of_job, _ = read_job_file(path)
    plan, reference = planned(of_job), of_job.extra["reference"]
    assert len(left_behind(plan)) <= reference["left_at_most"]
    assert reference.get("never_left") not in left_behind(plan)
    assert plan.cost <= reference.get("cost_at_most", plan.cost)


def test_pallets_that_fill_the_room_with_air_are_not_called_optimal():
    of_job, _ = read_job_file(CLIFFS / "fill-counts-air.json")
    airy = of_job.items[0]
    assert not planned(replace(of_job, items=(replace(airy, quantity=7),))).optimal


def test_a_pallet_that_the_clearance_shuts_out_of_its_place_is_told_so():
    of_job, _ = read_job_file(CLIFFS / "wrong-reason.json")
    assert {lot.reason for lot in planned(of_job).left} == {"too large for a pallet place"}


@pytest.mark.parametrize("cartons", [1, 40])
def test_loose_cartons_among_pallets_on_fixed_places_cost_no_truck(cartons):
    rng, stops = random.Random(1), [customer(str(stop), stop) for stop in range(1, 5)]
    heights = [(stop.id, rng.randint(50, 170)) for stop in stops for _ in range(18)]
    lines = [item(f"P{row}", (120, 80, tall), customer=name) for row, (name, tall) in enumerate(heights)]
    records = *stops, *lines, vehicle("T", (800, 245, 240), places={"strips": 2, "per_strip": 10})
    loose = item("carton", (20, 20, 10), cartons, customer="1")
    assert planned(job(*records, loose)).cost == planned(job(*records)).cost


def test_whole_customers_share_vehicles_from_the_first_plan_on():
    stops = [customer(f"C{stop}", stop) for stop in range(1, 41)]
    lines = [item(stop.id, (60, 40, 40), 30, customer=stop.id) for stop in stops]
    assert planned(job(*stops, *lines, vehicle(), share_only_whole=True), steps=0).cost <= 5


def test_lines_are_mixed_on_pallets_however_little_time_there_is():
    lines = [item(f"I{row}", (40, 30, 20 + row), 2, pallet="EUR") for row in range(12)]
    assert len(planned(job(*lines, pallet(max_height=180), vehicle(), mixed_pallets=True), steps=0).pallets) <= 2


def test_a_group_stays_behind_whole_when_its_part_in_the_vehicle_does_not_fit():
    of_job, _ = read_job_file(CLIFFS / "fill-pin-group.json")
    plan = planned(replace(of_job, items=(replace(of_job.items[0], quantity=99), of_job.items[1])))
    assert (plan.loads, plan.cartons) == ((), ())
