import random
from dataclasses import replace

import pytest

from loadplanner.bundled import resource
from loadplanner.files.jobfile import read_job_file
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.floor.packer import floor_loads
from tests.builders import assert_valid, cargo_of, customer, item, job, vehicle
from tests.packing.tiny_jobs import random_job
from tests.planning.modes.days import standing

PRESETS = read_job_file(resource("presets.json"))[0].vehicle_by_id


def fullest(day):
    loads = list(floor_loads(compiled(day.vehicles[0], day.rules), cargo_of(day), Budget.of_steps(60)))
    for load in loads:
        assert_valid(day, load)
    return loads[-1].pieces if loads else ()


def test_four_pallets_fit_as_a_pinwheel():
    assert len(fullest(job(item(size=(120, 80, 140), quantity=4), vehicle(size=(210, 220, 230))))) == 4


@pytest.mark.parametrize(
    ("preset", "size", "count"),
    [("20GP", 80, 11), ("40GP", 80, 25), ("curtainsider", 80, 34), ("curtainsider", 100, 26)],
)
def test_the_trades_pallet_counts_are_reached(preset, size, count):
    assert len(fullest(job(standing("P", (120, size, 150), 40, weight=300), PRESETS[preset]))) == count


def test_clearance_costs_a_curtainsider_its_thirty_fourth_pallet():
    assert len(fullest(job(standing("P", quantity=40), PRESETS["curtainsider"], clearance={"pieces": 1}))) == 33


def test_stackable_pallets_stand_in_columns_no_heavier_than_they_bear():
    def count(max_load):
        return len(fullest(job(item(size=(120, 80, 70), quantity=50, weight=100, max_load=max_load), PRESETS["20GP"])))

    assert (count(200), count(199), count(0)) == (33, 22, 11)


def test_lines_with_one_footprint_share_a_column_with_the_unstackable_on_top():
    lines = item("Top", (100, 100, 90), stackable=False), item("Base", (100, 100, 100))
    assert [piece.item for piece in fullest(job(*lines, vehicle(size=(100, 100, 200))))] == ["Base", "Top"]


def test_pallets_pass_between_wheel_arches():
    arches = [{"at": (150, y, 0), "size": (90, 25, 30)} for y in (0, 155)]
    assert len(fullest(job(standing("P", quantity=9), vehicle(size=(400, 180, 190), obstacles=arches)))) == 6


def test_a_full_floor_is_arranged_so_that_it_balances():
    lines = standing("Heavy", quantity=4, weight=1000), standing("Light", quantity=10, weight=50)
    assert len(fullest(job(*lines, vehicle(size=(560, 240, 200)), balance={"length": 0.02, "width": 0.02}))) == 14


def test_heavy_pallets_are_placed_within_a_semi_trailers_axle_limits():
    lines = standing("Heavy", quantity=14, weight=1400), standing("Light", quantity=20, weight=150)
    assert len(fullest(job(*lines, PRESETS["curtainsider"]))) == 34


def test_a_higher_priority_goes_before_a_larger_volume():
    lines = standing("Big", (200, 100, 100)), standing("Urgent", (50, 50, 50), priority=1)
    assert [piece.item for piece in fullest(job(*lines, vehicle(size=(200, 100, 100))))] == ["Urgent"]


def test_fixed_places_do_not_suit():
    assert not fullest(job(standing("P"), vehicle(places={"strips": 2, "per_strip": 5})))


@pytest.mark.parametrize("unloading", ["reachable", "zones"])
def test_random_floors_keep_to_every_rule(unloading):
    rng, loaded = random.Random(unloading), 0
    for _ in range(60):
        day = random_job(
            rng, longest=9, lines=5, most=6, unloading=unloading, balance=rng.choice([None, {"length": 0.1}])
        )
        truck, stops = replace(day.vehicles[0], available=None), (customer("X", 2), customer("Y"))
        loaded += len(fullest(replace(day, vehicles=(truck,), customers=stops)))
    assert loaded > 100
