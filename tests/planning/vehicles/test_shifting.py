"""The search over single pieces."""

import random
from dataclasses import replace

import numpy as np

from benchmarks.recipes import all_different
from loadplanner.model.cargo import Catalogue
from loadplanner.packing.budget import Budget
from loadplanner.planning.solve import solve
from loadplanner.planning.vehicles.box_fleets import BoxFleets
from loadplanner.planning.vehicles.plans import PlanBuilder
from loadplanner.planning.vehicles.problem import FleetProblem
from loadplanner.planning.vehicles.shifting import Shifting
from loadplanner.planning.vehicles.targets import Slot
from loadplanner.rules.picking import open_lines
from tests.box_jobs import random_practice_job
from tests.builders import assert_valid, item, job, vehicle


def problem_of(of_job):
    return FleetProblem(of_job, Catalogue(of_job).handling_units())


def shifted(problem, slots, steps):
    return Shifting(problem).fit(slots, Budget.of_steps(steps), np.random.default_rng(0))


def one_of_each(seed):
    """A random job under every rule that the search takes on, with one piece a line and one type of vehicle."""
    base, plain = random_practice_job(random.Random(seed)), {"shape": "box", "nesting_height": 0, "load_order": None}
    lines = [replace(line, **plain, set=None, group=None, filler=False, quantity=1) for line in base.items]
    copies = tuple(
        replace(line, id=f"{line.id}-{copy}", weight=line.weight + copy) for line in lines for copy in range(4)
    )
    truck = replace(base.vehicles[0], places=None, available=None)
    return replace(
        base, goal="cost", items=copies, vehicles=(truck,), rules=replace(base.rules, share_only_whole=False)
    )


def test_random_goods_are_shifted_into_valid_loads():
    filled = 0
    for of_job in map(one_of_each, range(60)):
        problem = problem_of(of_job)
        if problem.fits.all():
            vehicles = len(BoxFleets(problem, 0).first(Budget.of_steps(0)))
            if vehicles and (fleet := shifted(problem, [Slot(0, np.inf) for _ in range(vehicles)], 60)):
                assert_valid(of_job, PlanBuilder(problem).plan(fleet))
                filled += 1
    assert filled >= 25


def test_vehicles_with_special_goods_stay_as_they_are_while_the_others_take_the_rest():
    drums = item("D", (100, 100, 100), shape="cylinder")
    of_job = job(drums, item("A", (100, 100, 60)), item("B", (100, 100, 40)), vehicle(size=(100, 100, 100)))
    problem = problem_of(of_job)
    with_drum = next(each for each in BoxFleets(problem, 0).first(Budget.of_steps(0)) if len(each.kinds) == 1)
    fleet = shifted(problem, [Slot(0, np.inf, with_drum), Slot(0, np.inf)], 60)
    assert fleet[0] is with_drum
    assert not problem.left(fleet).any()
    assert shifted(problem, [Slot(0, np.inf), Slot(0, np.inf)], 60) is None


def test_shifted_loads_keep_few_lines_open():
    rng = random.Random(0)
    lines = [item(f"L{row}", [rng.randint(30, 60) for _ in range(3)], 2) for row in range(12)]
    of_job = job(*lines, vehicle(size=(200, 100, 100)), open_lines=2)
    problem = problem_of(of_job)
    plan = PlanBuilder(problem).plan(shifted(problem, [Slot(0, np.inf) for _ in range(4)], 900))
    assert not plan.left
    assert max(map(open_lines, plan.loads)) <= 2


def test_it_saves_bins_where_every_box_differs():
    problem = problem_of(all_different(100, 100, 1))
    greedy = sorted(BoxFleets(problem, 0).first(Budget.of_steps(0)), key=problem.fill)
    fleet = shifted(problem, [Slot(0, np.inf, pattern) for pattern in greedy[2:]], 900)
    assert not problem.left(fleet).any()


def test_a_search_with_a_gap_to_its_bound_uses_its_whole_time(monkeypatch):
    budgets, of_steps = [], Budget.of_steps
    monkeypatch.setattr(Budget, "of_steps", lambda *given: budgets.append(of_steps(*given)) or budgets[-1])
    rng = random.Random(1)
    boxes = [item(f"B{row}", [rng.randint(34, 66) for _ in range(3)], turn=False) for row in range(15)]
    plan = solve(job(*boxes, vehicle(size=(100, 100, 100))), steps=2500, threads=1)
    assert not plan.optimal
    assert max(budget.clock.steps for budget in budgets) > 2000


def test_threads_share_the_first_fleet_of_very_many_kinds(monkeypatch):
    monkeypatch.setattr("loadplanner.planning.vehicles.box_fleets._KINDS_WORTH_SHARING", 10)
    of_job = all_different(100, 100, 1)
    problem = problem_of(of_job)
    alone, shared = (BoxFleets(problem, 0).first(Budget.of_steps(0, threads)) for threads in (1, 2))
    plan = PlanBuilder(problem).plan(shared)
    assert_valid(of_job, plan)
    assert not plan.left
    assert [each.kinds.tolist() for each in shared] != [each.kinds.tolist() for each in alone]
