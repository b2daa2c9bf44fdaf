"""Runs a revision in the worker process, with the real planner."""

import math
from collections.abc import Callable, Iterator

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.reloading import Solver
from loadplanner.editing.revising import Proposal
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.planning.worker import expect_end_in

Revision = Callable[[Solver], Iterator[Proposal]]


def proposals(revision: Revision, seconds: float) -> Iterator[Proposal | RefusedError]:
    # Imported here, so that the window never loads numba or CBC.
    from loadplanner.planning.solve import solve

    def solver(job: Job, keep: Plan, share: float) -> Plan:
        plan = solve(job, seconds=seconds * share, keep=keep)
        # The edits between two searches are not on a search's clock.
        expect_end_in(math.inf)
        return plan

    try:
        yield from revision(solver)
    except RefusedError as refusal:
        yield refusal
