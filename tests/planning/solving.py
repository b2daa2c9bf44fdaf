"""A solve that lets nothing pass."""

from unittest.mock import patch

from loadplanner.planning import incumbent
from loadplanner.planning.solve import solve
from tests.builders import assert_valid


def solved(of_job, steps=300):
    """The plan. A planner that offered one which the rules had to drop fails the test."""
    with patch.object(incumbent.log, "error") as dropped:
        plan = solve(of_job, steps=steps, threads=1)
    assert not dropped.called, dropped.call_args
    assert_valid(of_job, plan)
    return plan
