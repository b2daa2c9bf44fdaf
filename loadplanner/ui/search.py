"""One search for a plan: it shows each better plan as it comes, and all of it is one undo step."""

import math
import time
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal

from loadplanner.editing.replan import for_the_dock
from loadplanner.model.plan import Plan
from loadplanner.model.ranking import Rank, rank_of
from loadplanner.planning.tasks import plan_job
from loadplanner.planning.worker import REPORT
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
        self._then: Callable[[], bool] | None = None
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

    def plan(self, step: str, seconds: float, keep: Plan | None = None, to_match: Plan | None = None) -> None:
        """No plan that is worse than `to_match` is shown."""
        self._begin(step, seconds)
        self._to_match = None if to_match is None else rank_of(self._document.job, to_match)
        self._task.start(plan_job, self._document.job, seconds, keep, report=REPORT)

    def repair(self, step: str, seconds: float, whole_dock: bool = False) -> None:
        """Mends the plan. The dock is then planned if something had to come out, and always with `whole_dock`."""
        from loadplanner.editing.repair import repaired

        job, broken = self._document.job, self._document.plan

        def place_the_rest() -> bool:
            mended = self._document.plan
            if not (broken and mended and _pieces_left(mended) > (0 if whole_dock else _pieces_left(broken))):
                return False
            self._task.start(plan_job, job, seconds, for_the_dock(job, mended), report=REPORT)
            return True

        self._begin(step, seconds)
        self._then = place_the_rest
        self._task.start(repaired, job, broken)

    def stop(self) -> None:
        """Keeps the best plan so far."""
        self._then, self._next_showing = None, math.inf
        self._task.finish_early()

    def _begin(self, step: str, seconds: float) -> None:
        self.stop()
        self.running, self.found, self.seconds, self._to_match = True, False, seconds, None
        self._step, self._since, self._next_showing = step, time.monotonic(), 0.0
        self._timer.start()
        self.started.emit()

    def _take(self, plan: Plan) -> None:
        if self._to_match is None or rank_of(self._document.job, plan) <= self._to_match:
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
            self._waiting = self._then = self._to_match = None
            self._task.stop()

    def _fail(self, message: str) -> None:
        self._then = self._to_match = None
        self.failed.emit(message)

    def _finish(self) -> None:
        self._show()
        then, self._then = self._then, None
        if not (then and then()):
            self._timer.stop()
            self.running = False
            self.ended.emit()


def _pieces_left(plan: Plan) -> int:
    return sum(lot.quantity for lot in plan.left)
