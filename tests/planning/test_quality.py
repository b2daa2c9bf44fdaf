"""Floors on the quality of plans, at fixed steps, on jobs made here. Each lies a little under what is reached."""

import random
from statistics import fmean

import pytest

from benchmarks.known_fleet import known_fleet
from loadplanner.planning.solve import solve
from tests.builders import ANY_SIDE, assert_valid, customer, item, job, vehicle

BOX_20 = (587, 233, 220)


def cartons(rng, kinds, volume, **more):
    sizes = [(rng.randint(30, 120), rng.randint(25, 100), rng.randint(20, 80)) for _ in range(kinds)]
    counts = [max(1, round(volume / kinds / (x * y * z))) for x, y, z in sizes]
    return [item(f"I{row}", size, count, **more) for row, (size, count) in enumerate(zip(sizes, counts, strict=True))]


def fill_of(plan, of_job):
    return plan.loaded_volume / of_job.vehicles[0].volume


@pytest.mark.parametrize(("support", "least"), [(0, 0.96), (1, 0.945)])
def test_one_container_is_filled_well(support, least):
    container = vehicle("C", BOX_20, available=1)
    goods = [cartons(random.Random(seed), 12, 30e6, up=ANY_SIDE) for seed in range(3)]
    jobs = [job(*lines, container, goal="fill", support=support) for lines in goods]
    reached = fmean(fill_of(solve(each, steps=600, threads=1), each) for each in jobs)
    assert reached >= least


def test_a_fleet_of_large_boxes_stays_small():
    jobs = [
        job(*cartons(random.Random(seed), 4, 40e6, up=ANY_SIDE), vehicle("C", (200, 150, 130))) for seed in range(4)
    ]
    reached = sum(len(solve(each, steps=1500, threads=1).loads) for each in jobs)
    assert reached <= 49


def test_floors_of_all_different_pieces_stay_few():
    def pieces(rng):
        return [item(f"I{row}", (rng.randint(10, 70), rng.randint(10, 70), 10)) for row in range(40)]

    plans = [
        solve(job(*pieces(random.Random(seed)), vehicle("F", (100, 100, 10))), steps=300, threads=1)
        for seed in range(4)
    ]
    assert sum(plan.cost for plan in plans) <= 30
    assert sum(plan.optimal for plan in plans) >= 3


def test_stacks_on_fixed_places_are_proven():
    def orders(rng):
        stops = [customer(str(stop), stop) for stop in range(1, 6)]
        heights = [(stop.id, rng.randint(50, 170)) for stop in stops for _ in range(12)]
        lines = [item(f"P{row}", (120, 80, tall), customer=name) for row, (name, tall) in enumerate(heights)]
        return job(*stops, *lines, vehicle("T", (800, 245, 240), places={"strips": 2, "per_strip": 10}))

    assert all(solve(orders(random.Random(seed)), steps=400, threads=1).optimal for seed in range(4))


@pytest.mark.parametrize("threads", [1, 2])
def test_a_planted_fleet_is_found_and_proven(threads):
    of_job, _ = known_fleet(3, 0, blocks=2)
    plan = solve(of_job, steps=20_000, threads=threads)
    assert_valid(of_job, plan)
    assert plan.optimal
