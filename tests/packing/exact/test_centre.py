import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.model.weights import mass_of
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.exact.centre import centred_load
from tests.builders import assert_valid, cargo_of, cm, item, job, vehicle


def centre(of_job, theta):
    found = centred_load(compiled(of_job.vehicles[0], of_job.rules), cargo_of(of_job), theta, Budget.of_steps(20_000))
    assert_valid(of_job, found)
    return mass_of(Catalogue(of_job), found.pieces).centre


@pytest.mark.parametrize(("theta", "offset", "height"), [(0.1, 20, 25), (0.9, 0, 30)])
def test_theta_trades_a_low_centre_against_a_central_one(theta, offset, height):
    made = job(item("H", (50, 50, 50), weight=90), item("L", (50, 50, 50), weight=10), vehicle(size=(100, 50, 100)))
    x, y, z = centre(made, theta)
    assert (abs(x - cm(50)), y, z) == pytest.approx(cm(offset, 25, height), abs=cm(0.1))


def test_a_box_that_carries_nothing_stays_on_top_though_it_is_the_heavier():
    goods = item("H", (50, 50, 50), weight=90, stackable=False), item("L", (50, 50, 50), weight=10)
    assert centre(job(*goods, vehicle(size=(50, 50, 100))), 0.5)[2] == cm(70)


def test_goods_that_do_not_all_fit_give_no_load():
    made = job(item(quantity=2, weight=1), vehicle(size=(150, 150, 150)))
    assert centred_load(compiled(made.vehicles[0], made.rules), cargo_of(made), 0.5, Budget.of_steps(1000)) is None
