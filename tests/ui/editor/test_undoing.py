from contextlib import suppress
from random import Random

import pytest

from loadplanner.editing.edit import RefusedError
from loadplanner.ui.document import Document
from tests.editing.trials import first_plan, random_edit, random_job


@pytest.mark.parametrize("seed", range(3))
def test_any_run_of_edits_is_undone_one_step_at_a_time(seed):
    random, document, states = Random(seed), Document(), []
    job = random_job(random)
    document.reset(job, first_plan(job))
    while len(states) < 10:
        with suppress(RefusedError):
            edit = random_edit(random, job, document.plan)
            states.append((document.plan, document.shown, document.selection, document.violations))
            document.apply("Edit", edit.plan, select=edit.pieces, show=edit.load)
    for state in reversed(states):
        document.undo_stack.undo()
        assert (document.plan, document.shown, document.selection, document.violations) == state
