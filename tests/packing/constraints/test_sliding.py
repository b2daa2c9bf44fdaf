import random

import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.model.weights import mass_of
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.placement import settled
from loadplanner.rules.weights import weights
from tests.builders import cargo_of, cm, item, job, piece, vehicle

RIG = {
    **{"front_x": 170, "rear_x": 940, "front_max": 12000, "rear_max": 24000, "rear_empty": 5200},
    "tractor": {
        **{"steer_x": -140, "drive_x": 220, "steer_max": 7500, "drive_max": 11500},
        **{"steer_empty": 5800, "drive_empty": 3600, "min_drive_share": 0.25},
    },
}


@pytest.mark.parametrize("seed", range(20))
def test_a_load_slides_to_the_first_centimetre_that_the_rules_accept(seed):
    rng = random.Random(seed)
    goods, truck = (
        item("A", (201, 100, 100), weight=rng.randint(1, 33) * 1000),
        vehicle("T", (1360, 245, 270), axles=RIG),
    )
    of_job = job(goods, truck, **rng.choice(({}, {"balance": {"length": 0.1}})))

    def is_sound(x):
        return not list(weights(of_job, truck, mass_of(Catalogue(of_job), [piece(goods, (x, 0, 0))])))

    first = next((x for x in range(1160) if is_sound(x)), None)
    slid = settled(compiled(truck, of_job.rules), [piece(goods)], cargo_of(of_job))
    assert (slid and slid.pieces[0].at[0]) == (first and cm(first))
