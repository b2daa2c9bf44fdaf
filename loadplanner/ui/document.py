"""The open job and its plan. Widgets draw this, and change it only through `apply`."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.naming import following, remembering
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.violation import Violation
from loadplanner.ui.checking import Inspector
from loadplanner.ui.drafts import Draft

UNDO_STEPS = 300


class _State(NamedTuple):
    job: Job
    plan: Plan | None
    drafts: tuple[Draft, ...]
    shown: int | None
    selection: frozenset[int] | None


class Document(QObject):
    """`plan` is None until the job is planned. `selection` indexes the pieces of the load that is shown.

    The job is always one that can be saved: what was typed into a table and could not be taken is in `drafts`.
    A very large plan is checked in the background. Until then `checking` is true, and `changed` comes once more if
    there is something to report.
    """

    changed = Signal()
    checked = Signal()
    # Another job is about to take this one's place.
    leaving = Signal()
    about_to_change = Signal()
    shown_changed = Signal()
    selection_changed = Signal()
    # The shown load as it would be if the pieces in the hand were dropped now, or None once the drag is over.
    previewed = Signal(object)
    # The program has moved goods, and owes an account of it. It brings the job and the plan from before.
    revised = Signal(object, object)
    # Papers were printed or saved: those of a `Selection`, or with None all of them.
    printed = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self, undoLimit=UNDO_STEPS)
        self.job = Job()
        self.plan: Plan | None = None
        self.drafts: tuple[Draft, ...] = ()
        self.catalogue = Catalogue(self.job)
        self.violations: list[Violation] = []
        self.checking = False
        self.shown: int | None = None
        self.selection: frozenset[int] = frozenset()
        self._last_step: _Swap | None = None
        self._inspector = Inspector(self)
        self._inspector.judged.connect(self._judged)

    @property
    def load(self) -> Load | None:
        return None if self.plan is None or self.shown is None else self.plan.loads[self.shown]

    def reset(self, job: Job, plan: Plan | None = None) -> None:
        """Starts on another job, with nothing to undo."""
        self.about_to_change.emit()
        self.leaving.emit()
        self.undo_stack.clear()
        self.restore(_State(job, plan, (), 0, frozenset()))

    def apply(
        self,
        text: str,
        plan: Plan | None,
        job: Job | None = None,
        *,
        select: Iterable[int] | None = None,
        show: int | None = None,
        drafts: tuple[Draft, ...] | None = None,
    ) -> None:
        """One undo step, called `text`. The plan is priced anew."""
        self.about_to_change.emit()
        job = job or self.job
        if plan and self.plan and plan.pallets is not self.plan.pallets:
            plan = following(self.plan, plan)
        before = _State(self.job, self.plan, self.drafts, self.shown, self.selection)
        after = _State(
            job,
            plan and priced(job, plan),
            self.drafts if drafts is None else drafts,
            self.shown if show is None else show,
            None if select is None else frozenset(select),
        )
        self._last_step = _Swap(self, text, before, after)
        self.undo_stack.push(self._last_step)

    def revise(
        self, text: str, plan: Plan | None, job: Job | None = None, drafts: tuple[Draft, ...] | None = None
    ) -> None:
        """`apply`, for a change that the user did not make piece by piece."""
        before = self.job, self.plan
        self.apply(text, plan, job, drafts=drafts)
        self.revised.emit(*before)

    def amend(self, plan: Plan) -> None:
        """Makes a priced plan the outcome of the step just applied, so that a whole search is one undo step."""
        if step := self._last_step:
            step.after = step.after._replace(plan=plan, shown=self.shown)
            if self.undo_stack.isClean():
                self.undo_stack.resetClean()
            step.redo()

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
        self.restore(_State(job, plan, self.drafts, self.shown, None))

    def restore(self, state: _State) -> None:
        job, plan, before, was_shown = state.job, state.plan, self.load, self.shown
        self.job, self.plan, self.drafts = job, plan, state.drafts
        self.catalogue = Catalogue(job, plan.pallets if plan else ())
        verdict = self._inspector.check(job, plan)
        self.violations, self.checking = verdict or [], verdict is None
        self.shown = min(state.shown or 0, len(plan.loads) - 1) if plan and plan.loads else None
        if state.selection is not None and self.load:
            self.selection = state.selection
        elif self.load is not before:
            self.selection = frozenset()
        self.changed.emit()
        if self.shown != was_shown:
            self.shown_changed.emit()
        self.selection_changed.emit()

    def _judged(self, violations: list[Violation]) -> None:
        self.violations, self.checking = violations, False
        if violations:
            self.changed.emit()
        self.checked.emit()


class _Swap(QUndoCommand):
    def __init__(self, document: Document, text: str, before: _State, after: _State) -> None:
        super().__init__(text)
        self._document = document
        self.before, self.after = before, after

    def redo(self) -> None:
        self._document.restore(self.after)

    def undo(self) -> None:
        self._document.about_to_change.emit()
        before, after = self.before.plan, self.after.plan
        # The labels of the pallets that are undone may be printed already.
        self._document.restore(
            self.before._replace(plan=remembering(after, before)) if before and after else self.before
        )
