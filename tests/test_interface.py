import pytest

import loadplanner
from tests.files.order_files import SAMPLES


def test_the_names_are_few_and_documented():
    assert loadplanner.__all__ == ["InputError", "Job", "Plan", "Violation", "check", "read", "save", "solve"]
    assert all(getattr(loadplanner, name).__doc__ for name in loadplanner.__all__)
    assert not hasattr(loadplanner, "pack_boxes")


def test_read_solve_check_and_save(tmp_path):
    job, _ = loadplanner.read(SAMPLES / "inches.xlsx", vehicles=["53ft"])
    plan = loadplanner.solve(job, steps=10, threads=1)
    assert (len(plan.loads), plan.left, loadplanner.check(job, plan)) == (1, (), [])
    loadplanner.save(tmp_path / "p.loadplan", job, plan)
    assert loadplanner.read(tmp_path / "p.loadplan")[1].loads == plan.loads


def test_bad_input_raises_the_one_error(tmp_path):
    with pytest.raises(loadplanner.InputError, match="cannot be opened"):
        loadplanner.read(tmp_path / "missing.xlsx")
