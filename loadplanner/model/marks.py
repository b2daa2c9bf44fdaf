"""The short mark by which sheets and labels know each order line that goes loose, the same in every vehicle."""

from dataclasses import replace
from itertools import count

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan

# No I and no O, which read as digits, and no S, which numbers the securing.
_LETTERS = "ABCDEFGHJKLMNPQRTUVWXYZ"


def line_marks(job: Job, plan: Plan) -> dict[str, str]:
    """Short ids are their own marks, unless one could be taken for a sequence number. The plan's marks come first."""
    lines, taken = [item.id for item in job.items if item.pallet is None], set(plan.marks.values())
    is_short = all(len(line) <= 3 and not line.isdigit() for line in lines)
    if is_short and taken.isdisjoint(set(lines) - set(plan.marks)):
        return {line: plan.marks.get(line, line) for line in lines}
    free = (mark for mark in map(_letters, count()) if mark not in taken)
    return {line: plan.marks.get(line) or next(free) for line in lines}


def with_marks_of(old_job: Job, job: Job, plan: Plan) -> Plan:
    """The plan, with the marks that it had for `old_job` written down if the change of lines would alter one."""
    if [(item.id, item.pallet) for item in old_job.items] == [(item.id, item.pallet) for item in job.items]:
        return plan
    old, new = line_marks(old_job, plan), line_marks(job, plan)
    # A cancelled line's mark is kept from the others, as its sheets may still be about.
    if all(new.get(line) == mark for line, mark in old.items()):
        return plan
    return replace(plan, marks={**plan.marks, **old})


def _letters(row: int) -> str:
    """A to Z, then AA."""
    before, last = divmod(row, len(_LETTERS))
    return (_letters(before - 1) if before else "") + _LETTERS[last]
