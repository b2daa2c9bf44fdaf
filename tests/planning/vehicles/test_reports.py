"""Small cases that other packers got wrong, from their public trackers."""

from pathlib import Path

import pytest

from loadplanner.files.jobfile import read_job_file
from loadplanner.planning.solve import solve
from tests.builders import assert_valid

CASES = sorted((Path(__file__).parents[2] / "data" / "reports").glob("*.json"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_reported_case_comes_out_right(path):
    job, _ = read_job_file(path)
    plan, right = solve(job, steps=400, threads=1), job.extra["reference"]
    assert_valid(job, plan)
    if job.goal == "fill":
        assert sum(len(load.pieces) for load in plan.loads) >= right["pieces_at_least"]
    else:
        assert not plan.left
        assert plan.cost <= right["cost_at_most"]
