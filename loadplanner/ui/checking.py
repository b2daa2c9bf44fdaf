"""Checks the document's plan: at once if it is of ordinary size, and on a thread if that would stall the window."""

import contextlib
import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, Signal, Slot

from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.rules.check import Checker
from loadplanner.rules.violation import Violation

MOST_PIECES_AT_ONCE = 4000


Judge = Callable[[Plan], list[Violation]]


class Inspector(QObject):
    """`judge_of` gives what judges the plans of one job."""

    judged = Signal(object)
    _finished = Signal(object)

    def __init__(self, parent: QObject, judge_of: Callable[[Job], Judge] = lambda job: Checker(job).check) -> None:
        super().__init__(parent)
        self._judge_of, self._job = judge_of, Job()
        self._judge = judge_of(self._job)
        self._wanted: tuple[Job, Plan] | None = None
        self._busy = False
        self._finished.connect(self._take)

    def check(self, job: Job, plan: Plan | None) -> list[Violation] | None:
        """The verdict, or None if `judged` will bring it."""
        self._wanted = None
        if plan is None:
            return []
        if sum(len(each.pieces) for each in plan.loads + plan.pallets) + len(plan.cartons) <= MOST_PIECES_AT_ONCE:
            return (self._judge_of(job) if self._busy else self._judge_for(job))(plan)
        self._wanted = job, plan
        self._start()
        return None

    def _judge_for(self, job: Job) -> Judge:
        if job is not self._job:
            self._job, self._judge = job, self._judge_of(job)
        return self._judge

    def _start(self) -> None:
        if self._wanted and not self._busy:
            self._busy = True
            arguments = self._judge_for(self._wanted[0]), self._wanted
            threading.Thread(target=self._work, args=arguments, name="plan check", daemon=True).start()

    def _work(self, judge: Judge, wanted: tuple[Job, Plan]) -> None:
        violations = None
        try:
            violations = judge(wanted[1])
        finally:
            # The document may have been closed in the meantime.
            with contextlib.suppress(RuntimeError):
                self._finished.emit((wanted, violations))

    @Slot(object)
    def _take(self, outcome: tuple[tuple[Job, Plan], list[Violation] | None]) -> None:
        self._busy = False
        if outcome[0] is not self._wanted:
            self._start()
        elif outcome[1] is not None:
            self._wanted = None
            self.judged.emit(outcome[1])
