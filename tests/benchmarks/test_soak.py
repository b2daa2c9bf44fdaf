import logging
import sys
from dataclasses import replace
from fractions import Fraction

import pytest

from benchmarks import soak
from benchmarks.random_jobs import KINDS, is_basic, kind_of, random_job
from benchmarks.variants import cliff, harmless_variants
from loadplanner.model.job import Rules
from loadplanner.model.record import fields_of
from tests.builders import item, job, load, piece, plan, vehicle
from tests.parcels import carton, packed, soft

COURIER = list(KINDS).index("courier")


def test_a_seed_always_gives_the_same_job():
    assert random_job(7) == random_job(7) != random_job(7 + len(KINDS))


def test_the_jobs_vary_every_rule():
    jobs = [random_job(seed) for seed in range(150)]
    assert all(len({getattr(each.rules, rule.name) for each in jobs}) > 1 for rule in fields_of(Rules))


@pytest.fixture
def faults(tmp_path, monkeypatch):
    """Runs one job with a planner whose last plan goes through `spoil`."""
    assert (kind_of(COURIER), is_basic(COURIER)) == ("courier", True)
    solve = soak.solve

    def run(spoil=lambda made: made, checker=None):
        monkeypatch.setattr(soak, "solve", lambda order, **settings: spoil(solve(order, steps=5, **settings)))
        monkeypatch.setattr(soak, "OVERRUN_SECONDS", float("inf"))
        return [fault.partition(":")[0] for fault in soak.faults_of(COURIER, soak.Trial(1, tmp_path, 1, checker))]

    return run


def test_a_sound_run_has_no_fault_and_keeps_no_file(faults, tmp_path):
    assert faults() == []
    assert not list(tmp_path.iterdir())


def test_a_plan_that_loses_goods_is_invalid_and_is_kept(faults, tmp_path):
    assert faults(lambda made: replace(made, cartons=made.cartons[1:])) == ["invalid"]
    assert (tmp_path / f"{COURIER}.loadplan").exists()


def test_an_error_is_a_crash(faults):
    assert faults(lambda made: 1 / 0) == ["crash"]


def test_a_logged_error_is_a_dropped_plan(faults):
    assert faults(lambda made: logging.getLogger("loadplanner.any").error("dropped") or made) == ["dropped"]


def test_the_external_checker_is_heard(faults):
    assert faults(checker=f'"{sys.executable}" -c "exit(1)"') == ["checker"]


def test_a_bound_that_a_valid_plan_beats_is_false():
    order = job(soft("A", 70, 70, 2), carton())
    together, apart = plan(order, cartons=[packed(A=2)]), plan(order, cartons=[packed(A=1)] * 2)
    assert soak.false_bound(order, [replace(together, bound=Fraction(35))], apart)
    assert not soak.false_bound(order, [replace(together, bound=Fraction(34))], apart)


def test_a_plan_that_is_much_dearer_or_ships_much_less_than_a_known_one_is_a_cliff():
    box = item(quantity=2)
    order = job(box, vehicle())
    together, apart = (load("T", piece(box), piece(box, (100, 0, 0))),), (load("T", piece(box)),) * 2
    assert "2.0 times" in cliff(order, plan(order, *together), plan(order, *apart))
    assert "50%" in cliff(order, plan(order, *together), plan(order, apart[0]))
    assert cliff(order, plan(order, *apart), plan(order, *together)) is None
    assert len(harmless_variants(order, plan(order, *together), 0)) == 3
