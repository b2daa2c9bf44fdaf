import random

import pytest

from loadplanner.packing.bounds.fill import fill_bound
from tests.builders import ANY_SIDE, cargo_of, item, job, vehicle
from tests.packing.tiny_jobs import best_volume, ordering, random_job, random_load

CUBE = vehicle(size=(100, 100, 100))
SLAB = (100, 100, 10)
AXLES = {"front_x": 0, "rear_x": 100, "front_max": 30, "rear_max": 30, "front_empty": 15, "rear_empty": 10}


def bound_of(of_job, vehicles=None):
    return fill_bound(vehicles or of_job.vehicles, of_job.rules, cargo_of(of_job))


@pytest.mark.parametrize(
    ("goods", "carrier", "rules", "pieces"),
    [
        pytest.param({"size": (30, 30, 30)}, {}, {}, 27, id="lengths that do not reach the wall"),
        pytest.param({"size": (51, 52, 53), "up": ANY_SIDE}, {}, {}, 1, id="pieces that cannot share"),
        pytest.param({"size": SLAB, "weight": 30}, {"payload": 100}, {}, 3, id="payload"),
        pytest.param({"size": SLAB, "weight": 10}, {"axles": AXLES}, {}, 3, id="axles"),
        pytest.param({"size": SLAB, "weight": 10, "max_load": 35}, {}, {}, 4, id="crush limit"),
        pytest.param({"size": SLAB, "floor_only": True}, {}, {"support": 0}, 1, id="floor only"),
        pytest.param({"size": SLAB, "stackable": False}, {}, {}, 1, id="not stackable"),
        pytest.param({"size": SLAB}, {}, {"max_layers": 6, "support": 1}, 6, id="layers"),
        pytest.param({"size": SLAB}, {"door": {"width": 99, "height": 99}}, {}, 0, id="door"),
        pytest.param({"size": (30, 30, 100)}, {"places": {"strips": 2, "per_strip": 2}}, {}, 4, id="places"),
        pytest.param({"size": (25, 25, 100)}, {}, {"clearance": {"pieces": 1}}, 9, id="clearance"),
        pytest.param({"size": SLAB}, {"obstacles": [{"at": (0, 0, 80), "size": (100, 100, 50)}]}, {}, 8, id="obstacle"),
    ],
)
def test_the_bound_knows_what_limits_the_load(goods, carrier, rules, pieces):
    made = job(item(quantity=99, **goods), vehicle(size=(100, 100, 100), **carrier), **rules)
    assert bound_of(made) == pieces * cargo_of(made)[0].volume


def test_each_vehicle_adds_its_share_until_the_goods_run_out():
    made = job(item(size=(60, 60, 60), quantity=3), CUBE)
    each = cargo_of(made)[0].volume
    assert [bound_of(made, [CUBE] * count) for count in (1, 2, 5)] == [each, 2 * each, 3 * each]


def test_no_goods_and_no_vehicles_hold_nothing():
    assert bound_of(job(CUBE)) == bound_of(job(item())) == 0


@pytest.mark.parametrize("seed", range(40))
def test_the_bound_is_never_below_the_best_load(seed):
    made = random_job(random.Random(seed), lines=2)
    assert bound_of(made, made.vehicles[:1]) >= best_volume(made, made.vehicles[0])


@pytest.mark.parametrize("seed", range(25))
def test_all_of_a_valid_load_is_allowed_for(seed):
    rng = random.Random(seed)
    made = random_job(rng, longest=8, lines=5)
    loads = [random_load(rng, made, carrier, tries=25) for carrier in made.vehicles[: 1 + seed % 2]]
    assert bound_of(ordering(made, loads), made.vehicles[: len(loads)]) == sum(load.volume for load in loads)
