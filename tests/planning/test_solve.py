import random

import pytest

from loadplanner.model.errors import InputError
from loadplanner.packing.boxes.kernels import beam
from loadplanner.planning import solve as solving
from loadplanner.planning.incumbent import Incumbent
from loadplanner.planning.plain.plan import plain_plan
from loadplanner.planning.solve import solve
from tests.box_jobs import random_box_job
from tests.builders import assert_valid, item, job, load, piece, plan, vehicle

CUBES = item("A", (100, 100, 100), 2)
SMALL = job(CUBES, vehicle("T", (200, 100, 100)))


def test_an_invalid_plan_never_becomes_the_best(dropped_plans):
    best = Incumbent(SMALL, plan(SMALL))
    assert not best.offer(plan(SMALL, load("T", piece(CUBES), piece(CUBES))))
    assert (best.plan.loads, len(dropped_plans)) == ((), 1)
    dropped_plans.clear()


def test_stopping_keeps_the_plan_that_was_shown():
    shown = []
    result = solve(SMALL, seconds=600, on_plan=shown.append, stop=lambda: bool(shown))
    assert shown == [result]
    assert not result.left


def test_a_plan_is_shown_before_the_kernels_compile(monkeypatch):
    events = []
    monkeypatch.setattr(solving, "is_compiled", lambda _: False)
    monkeypatch.setattr(solving, "warm_up", lambda _, first_only=False: events.append("some" if first_only else "all"))
    solve(SMALL, steps=10, on_plan=lambda each: events.append(len(each.loads[0].pieces)))
    assert events[:2] == [2, "some"]
    assert "all" in events


def test_the_box_search_needs_no_other_kernels_than_were_compiled_for_it():
    solve(SMALL, steps=10)
    assert (len(beam.start.signatures), len(beam.advance.signatures)) == (1, 1)


def test_an_unknown_method_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match=r'"magic".*che'):
        solve(SMALL, method="magic")


@pytest.mark.parametrize("seed", range(30))
def test_the_plain_plan_is_valid_under_any_rules(seed):
    of_job = random_box_job(random.Random(seed))
    assert_valid(of_job, plain_plan(of_job))
