import pytest

from loadplanner.model.errors import InputError
from loadplanner.planning.published.hu import METHODS
from loadplanner.planning.solve import solve
from tests.builders import job, vehicle
from tests.parcels import brute_force, carton, perfect_job, planned, rigid, soft


@pytest.mark.parametrize("method", METHODS)
def test_each_method_keeps_two_heavy_pieces_apart(method):
    assert solve(job(soft("A", 70, 70, 2), carton()), method=method, steps=2000).cost == 34


def test_local_search_improves_on_its_greedy_start():
    order = perfect_job(12, seed=2)
    assert planned(order, 2000, METHODS["hu-ils"]).cost < planned(order, 2000, METHODS["hu-greedy"]).cost


def test_the_model_proves_an_optimum_above_the_quick_bound():
    order = job(soft("A", 50, 60, 3), soft("B", 33, 90, 2), soft("C", 0, 45), carton())
    plan = planned(order, 20_000, METHODS["hu-model"])
    assert not planned(order, 2000, METHODS["hu-ils"]).optimal
    assert (plan.cost, plan.optimal) == (brute_force(order), True)


@pytest.mark.parametrize(
    ("records", "named"),
    [
        ((soft("A", 1, 1), carton("S"), carton("L")), "one carton type"),
        ((rigid("A", (9, 9, 9)), carton(size=(50, 50, 60))), "sizes"),
        ((soft("A", 1, 1), carton(), vehicle()), "vehicles"),
        ((soft("A", 1, 1, mode="ltl"), carton()), "pinned"),
    ],
)
def test_what_the_paper_does_not_cover_is_refused_by_name(records, named):
    with pytest.raises(InputError, match=named):
        solve(job(*records), method="hu-ils", steps=10)
