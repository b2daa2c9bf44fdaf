import pytest

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.packing.budget import Budget
from loadplanner.planning.balance.point import point_of
from loadplanner.planning.published.ocloo import METHODS
from tests.builders import assert_valid, cm, item, job, pallet, vehicle

TRUCK = vehicle(size=(250, 100, 100), available=1)
JOB = job(item(quantity=3, weight=10), TRUCK, goal="fill")


def last_plan(name, of_job):
    plans = list(METHODS[name](of_job, Budget.of_steps(5000)))
    for plan in plans:
        assert_valid(of_job, plan)
    return plans[-1]


def test_the_volume_model_proves_its_load():
    plan = last_plan("ocloo", JOB)
    assert plan.loaded_volume == plan.bound == 2 * cm(100) ** 3


def test_the_balanced_method_centres_the_fullest_load():
    (load,) = last_plan("ocloo-balance", JOB).loads
    assert (len(load.pieces), point_of(Catalogue(JOB), load).offset) == (2, 0)


@pytest.mark.parametrize(
    ("refused", "words"),
    [
        (job(item(), TRUCK), "single vehicle"),
        (job(item(pallet="EUR"), pallet(), TRUCK, goal="fill"), "loose pieces"),
        (job(item(quantity=500), TRUCK, goal="fill"), "at most 60"),
    ],
)
def test_what_the_models_cannot_take_is_refused_by_name(refused, words):
    with pytest.raises(InputError, match=words):
        last_plan("ocloo", refused)
