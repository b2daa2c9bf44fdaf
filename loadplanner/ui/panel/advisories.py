"""What there is to say about the plan besides its broken rules."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from loadplanner.files.practice import with_practice
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.rules.cautions import Cautions
from loadplanner.rules.remarks import remarks
from loadplanner.rules.violation import Violation
from loadplanner.ui.checking import Inspector
from loadplanner.ui.document import Document


class Advisories(QObject):
    """`cautions` are what good practice would object to, and are None while a large plan is still being judged.

    `practised` is the job with good practice on. Widgets that are made after this see it current at each change.
    """

    judged = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._job = document, document.job
        self.practised = with_practice(document.job)
        self.cautions: list[Violation] | None = []
        self.remarks: list[Violation] = []
        self._inspector = Inspector(self, _judge)
        self._inspector.judged.connect(self._take)
        document.changed.connect(self._follow)

    def _follow(self) -> None:
        job, plan = self._document.job, self._document.plan
        if job is not self._job:
            self._job, self.practised = job, with_practice(job)
        self.cautions = self._inspector.check(job, None if self.practised == job else plan)
        self.remarks = remarks(job, plan) if plan else []

    def _take(self, cautions: list[Violation]) -> None:
        self.cautions = cautions
        self.judged.emit()


def _judge(job: Job) -> Callable[[Plan], list[Violation]]:
    return Cautions(job, with_practice(job)).of
