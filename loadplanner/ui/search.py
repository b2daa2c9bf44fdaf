"""One search for a plan: it shows each better plan as it comes, and all of it is one undo step."""

import math
import time
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal

from loadplanner.editing.edit import RefusedError
from loadplanner.editing.revising import Proposal
from loadplanner.model.plan import Plan
from loadplanner.model.ranking import Rank, rank_of
from loadplanner.planning.tasks import plan_job
from loadplanner.planning.worker import REPORT
from loadplanner.ui.changes.task import Revision, proposals
from loadplanner.ui.document import Document
from loadplanner.ui.tasks import Task

_TICK_MS = 100
# Showing a plan may take at most this share of the window's time.
_DRAWING_SHARE = 0.15
_LEAST_PAUSE = 0.3


class Search(QObject):
    """Any edit, undo or other job ends the search and leaves the plan that was on screen."""

    started = Signal()
    ticked = Signal()
    ended = Signal()
    failed = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.running, self.found, self.seconds = False, False, 0.0
        self._step, self._since, self._next_showing, self._showing = "", 0.0, 0.0, False
        self._waiting: Plan | None = None
        self._to_match: Rank | None = None
        self._adopt: Callable[[Plan], Plan] | None = None
        self._then: Callable[[Proposal | RefusedError], None] | None = None
        self._proposal: Proposal | RefusedError | None = None
        self._stopped = False
        self._task = Task(self, latest_only=True)
        self._task.result.connect(self._take)
        self._task.failed.connect(self._fail)
        self._task.finished.connect(self._finish)
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        document.about_to_change.connect(self._give_way)

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._since

    @property
    def is_outdone(self) -> bool:
        """Whether the plan from before the search still stands, because none that was found is as good."""
        return self._to_match is not None and not self.found

    @property
    def ran_its_course(self) -> bool:
        return not self._stopped

    def plan(
        self,
        step: str,
        seconds: float,
        keep: Plan | None = None,
        to_match: Plan | None = None,
        adopt: Callable[[Plan], Plan] | None = None,
    ) -> None:
        """No plan that is worse than `to_match` is shown. Each that is shown goes through `adopt` first."""
        self._begin(step, seconds)
        self._adopt = adopt
        self._to_match = None if to_match is None else rank_of(self._document.job, to_match)
        self._task.start(plan_job, self._document.job, seconds, keep, report=REPORT)

    def revise(self, seconds: float, revision: Revision, then: Callable[[Proposal | RefusedError], None]) -> None:
        """Shows nothing while it runs, and gives `then` the last proposal. A stop adds no vehicle and no carrier."""
        self._begin("", seconds)
        self._then = then
        self._task.start(proposals, revision, seconds)

    def stop(self) -> None:
        """Keeps the best plan so far."""
        self._next_showing, self._stopped = math.inf, True
        self._task.finish_early()

    def _begin(self, step: str, seconds: float) -> None:
        self.stop()
        self.running, self.found, self.seconds, self._to_match = True, False, seconds, None
        self._step, self._since, self._next_showing = step, time.monotonic(), 0.0
        self._adopt, self._proposal, self._stopped = None, None, False
        self._timer.start()
        self.started.emit()

    def _take(self, plan: Plan | Proposal | RefusedError) -> None:
        if not isinstance(plan, Plan):
            self._proposal = plan
        elif self._to_match is None or rank_of(self._document.job, plan) <= self._to_match:
            self._waiting = plan
        self._tick()

    def _tick(self) -> None:
        if time.monotonic() >= self._next_showing:
            self._show()
        self.ticked.emit()

    def _show(self) -> None:
        plan, self._waiting, began = self._waiting, None, time.monotonic()
        if plan is None:
            return
        plan = self._adopt(plan) if self._adopt else plan
        amending, self.found, self._showing = self.found, True, True
        try:
            if amending:
                self._document.amend(plan)
            else:
                self._document.apply(self._step, plan)
        finally:
            self._showing = False
        self._next_showing = time.monotonic() + max(_LEAST_PAUSE, (time.monotonic() - began) / _DRAWING_SHARE)

    def _give_way(self) -> None:
        if not self._showing:
            self._stopped |= self.running
            self._waiting = self._then = self._to_match = None
            self._task.stop()

    def _fail(self, message: str) -> None:
        self._stopped = True
        self._then = self._to_match = None
        self.failed.emit(message)

    def _finish(self) -> None:
        self._show()
        self._timer.stop()
        self.running = False
        then, proposal, self._then = self._then, self._proposal, None
        if self._stopped and isinstance(proposal, Proposal):
            proposal = Proposal(proposal.waiting or proposal.plan)
        if then and proposal:
            self.ticked.emit()
            then(proposal)
        self.ended.emit()
