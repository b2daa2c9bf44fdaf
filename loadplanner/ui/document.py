"""The open job and its plan. Widgets draw this, and change it only through `apply`."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.check import Checker
from loadplanner.rules.violation import Violation


class Document(QObject):
    """`plan` is None until the job is planned. `selection` indexes the pieces of the load that is shown."""

    changed = Signal()
    shown_changed = Signal()
    selection_changed = Signal()
    # The shown load as it would be if the pieces in the hand were dropped now, or None once the drag is over.
    previewed = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.job = Job()
        self.plan: Plan | None = None
        self.catalogue = Catalogue(self.job)
        self.violations: list[Violation] = []
        self.shown: int | None = None
        self.selection: frozenset[int] = frozenset()
        self._checker = Checker(self.job)

    @property
    def load(self) -> Load | None:
        return None if self.plan is None or self.shown is None else self.plan.loads[self.shown]

    def reset(self, job: Job, plan: Plan | None = None) -> None:
        """Starts on another job, with nothing to undo."""
        self.undo_stack.clear()
        self.shown, self.selection = None, frozenset()
        self.set_state(job, plan)

    def apply(self, text: str, plan: Plan | None, job: Job | None = None) -> None:
        """One undo step, called `text`. The plan is priced anew."""
        job = job or self.job
        self.undo_stack.push(_Swap(self, text, job, plan and priced(job, plan)))

    def show_load(self, index: int | None) -> None:
        if index != self.shown:
            self.shown, self.selection = index, frozenset()
            self.shown_changed.emit()
            self.selection_changed.emit()

    def select(self, pieces: Iterable[int]) -> None:
        chosen = frozenset(pieces)
        if chosen != self.selection:
            self.selection = chosen
            self.selection_changed.emit()

    def set_state(self, job: Job, plan: Plan | None) -> None:
        """Shows this state without an undo step."""
        if job is not self.job:
            self._checker = Checker(job)
        before = self.load
        self.job, self.plan = job, plan
        self.catalogue = Catalogue(job, plan.pallets if plan else ())
        self.violations = self._checker.check(plan) if plan else []
        self.shown = min(self.shown or 0, len(plan.loads) - 1) if plan and plan.loads else None
        if self.load is not before:
            self.selection = frozenset()
        self.changed.emit()
        self.selection_changed.emit()


class _Swap(QUndoCommand):
    def __init__(self, document: Document, text: str, job: Job, plan: Plan | None) -> None:
        super().__init__(text)
        self._document = document
        self._before, self._after = (document.job, document.plan), (job, plan)

    def redo(self) -> None:
        self._document.set_state(*self._after)

    def undo(self) -> None:
        self._document.set_state(*self._before)
