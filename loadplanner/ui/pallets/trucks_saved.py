"""The trucks that the plan saves against pallets built with no thought of how they will stack."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from loadplanner.model.consignments import offers_ltl
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import label

SECONDS = 5.0
_SETTLE_MS = 600


class TrucksSaved(QWidget):
    """Plans the stages apart once for each job, while it is seen. It is silent where the two plans do not compare."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._job: Job | None = None
        self._apart: Plan | None = None
        self.line = label(role="muted", wrap=True)
        self.task = Task(self, own_process=True)
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 0, 12, 0)
        layout.addWidget(self.line)
        self._timer.timeout.connect(self._ask)
        self.task.result.connect(self._take)
        document.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()
        if self.task.running:
            self._forget()

    def _forget(self) -> None:
        self.task.stop()
        self._job = self._apart = None

    def _refresh(self) -> None:
        document, plan = self._document, self._document.plan
        if document.job is not self._job:
            self._forget()
            if self.isVisible():
                self._timer.start()
        self.line.setText(saved_text(plan, self._apart) if plan and self._apart and not document.violations else "")
        self.line.setVisible(bool(self.line.text()))

    def _ask(self) -> None:
        job = self._job = self._document.job
        by_truck_only = not (job.cartons or job.rules.share_only_whole or offers_ltl(job))
        if by_truck_only and any(item.pallet for item in job.items):
            self.task.start(stages_apart, job, SECONDS)

    def _take(self, apart: Plan) -> None:
        self._apart = apart
        self._refresh()


def stages_apart(job: Job, seconds: float) -> Plan:
    """Runs in a worker. The planner is imported here, so that the window never loads it."""
    from loadplanner.planning.solve import solve

    return solve(job, seconds=seconds, method="stages-apart")


def saved_text(plan: Plan, apart: Plan) -> str:
    if plan.left or apart.left:
        return ""
    here, there = (sum(bool(load.pieces) for load in each.loads) for each in (plan, apart))
    if here >= there:
        return tr("Building the pallets to suit the trucks saves no truck here.")
    return tr(
        "Trucks saved by building the pallets to suit them: {saved}. "
        "With the pallets built first, a short search took {apart}.",
        saved=count_text(there - here),
        apart=count_text(there),
    )
