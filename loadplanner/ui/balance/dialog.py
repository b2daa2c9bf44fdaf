"""Balance: shows the trade-off for the shown load, and loads the arrangement that the user picks."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from loadplanner.model.wording import length_text
from loadplanner.planning.balance.point import Point, front_gap, point_of
from loadplanner.planning.tasks import find_curves
from loadplanner.sheets.camera import View
from loadplanner.ui.balance.chart import Chart
from loadplanner.ui.balance.choices import Choices
from loadplanner.ui.balance.sketch import Sketch
from loadplanner.ui.document import Document
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import label, resize_within_screen, set_role

# The search can mend these. Any other broken rule would spoil every arrangement.
_MENDABLE = ("axle", "balance")


class BalanceDialog(QDialog):
    """All picks together are one undo step, which Cancel takes back. `points[0]` is the load as it was."""

    def __init__(self, document: Document, parent: QWidget | None = None, seconds: float = 8.0) -> None:
        super().__init__(parent)
        self._document, self._seconds = document, seconds
        self._plan, self._row = document.plan or Plan(), document.shown or 0
        self._applied = self._failed = False
        start = document.load and point_of(document.catalogue, document.load)
        self.points: list[Point] = [start] if start else []
        self.chosen = 0
        self.task = Task(self, latest_only=True)
        self.status = label(wrap=True)
        self.setWindowTitle(tr("Balance {load}", load=self._plan.load_names[self._row]) if start else tr("Balance"))
        if reason := self._obstacle():
            self._explain(reason)
        else:
            self._build()
            self._search()

    def choose(self, row: int) -> None:
        if row in (self.chosen, -1):
            return
        self.chosen, loads = row, list(self._plan.loads)
        loads[self._row] = self.points[row].load
        plan = replace(self._plan, loads=tuple(loads))
        if self._applied:
            self._document.amend(priced(self._document.job, plan))
        else:
            self._document.apply(self.windowTitle(), plan)
        self._applied = True
        self._document.revised.emit(self._document.job, self._plan)
        self._show()

    def done(self, result: int) -> None:
        self.task.stop()
        if self._applied and not (result and self.chosen):
            self._document.undo_stack.undo()
        self._applied = False
        super().done(result)

    def _obstacle(self) -> str | None:
        document, load = self._document, self._document.load
        if load is None or not load.pieces:
            return tr("There is nothing to balance. Show a loaded vehicle first.")
        if not self.points:
            return tr("These goods have no weights. Enter them in the orders to balance the load.")
        if load.locked:
            return tr("This vehicle is locked. Unlock it to balance it.")
        if broken := [each for each in document.violations if each.load == self._row and each.rule not in _MENDABLE]:
            return tr("Mend this problem before balancing: {problem}", problem=broken[0].message)
        return None

    def _explain(self, reason: str) -> None:
        self.status.setText(reason)
        self.setMinimumWidth(380)
        layout = QVBoxLayout(self)
        layout.addWidget(self.status)
        layout.addWidget(self._buttons({tr("Close"): QDialogButtonBox.ButtonRole.RejectRole}))

    def _build(self) -> None:
        job = self._document.job
        self.chart, self.choices = Chart(job.units), Choices(job.units)
        self._sketches = [Sketch(job, view, self.points[0]) for view in (View.SIDE, View.TOP)]
        self.at_front = QCheckBox(tr("Keep the load against the &front wall"))
        foot = QHBoxLayout()
        foot.addWidget(self.at_front)
        roles = QDialogButtonBox.ButtonRole
        foot.addWidget(self._buttons({tr("Keep"): roles.AcceptRole, tr("Cancel"): roles.RejectRole}))
        advice = tr(
            "Each point is the centre of gravity of another way to load the same goods, within all the rules. "
            "Further left is more central, and further down is lower. Click a point to load it."
        )
        grid = QGridLayout(self)
        grid.setSpacing(10)
        grid.addWidget(label(advice, wrap=True), 0, 0, 1, 2)
        grid.addWidget(self.chart, 1, 0, 2, 1)
        for row, sketch in enumerate(self._sketches, 1):
            grid.addWidget(sketch, row, 1)
            grid.setRowStretch(row, 1)
        grid.addWidget(self.choices, 3, 0, 1, 2)
        grid.addWidget(self.status, 4, 0, 1, 2)
        grid.addLayout(foot, 5, 0, 1, 2)
        grid.setColumnStretch(0, 4)
        grid.setColumnStretch(1, 5)
        self.choices.setFixedHeight(8 * self.choices.verticalHeader().defaultSectionSize())
        resize_within_screen(self, 940, 620)
        self.chart.picked.connect(self.choose)
        self.choices.currentCellChanged.connect(self.choose)
        self.at_front.toggled.connect(self._search)
        self.task.result.connect(self._found)
        self.task.failed.connect(self._fail)
        self.task.finished.connect(self._report)

    def _buttons(self, roles: dict[str, QDialogButtonBox.ButtonRole]) -> QDialogButtonBox:
        buttons = QDialogButtonBox()
        for text, role in roles.items():
            buttons.addButton(text, role)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        return buttons

    def _search(self) -> None:
        self.choose(0)
        self._failed, slide = False, not self.at_front.isChecked()
        self.task.start(find_curves, self._document.job, self._plan.pallets, self.points[0].load, slide, self._seconds)
        self._found(())

    def _found(self, curve: tuple[Point, ...]) -> None:
        """The user's pick stays on show even when the search has overtaken it."""
        start, picked = self.points[0], self.points[self.chosen]
        places = {(point.along, point.across, point.height): point for point in (*curve, picked, start)}
        others = sorted((point for point in places.values() if point is not start), key=lambda point: point.offset)
        self.points = [start, *others]
        self.chosen = next(row for row, point in enumerate(self.points) if point is picked)
        self._show()

    def _show(self) -> None:
        self.chart.show_points(self.points, self.chosen)
        self.choices.show_points(self.points, self.chosen)
        for sketch in self._sketches:
            sketch.show_point(self.points[self.chosen])
        self._report()

    def _report(self) -> None:
        if self._failed:
            return
        job, role = self._document.job, "muted"
        before, after = (front_gap(self.points[row].load) for row in (0, self.chosen))
        if after > before:
            gap, role = length_text(after, job.units), "warning"
            text = tr(
                "This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.", gap=gap
            )
        elif self.task.running:
            text = tr("Looking for better arrangements…")
        elif len(self.points) == 1:
            text = tr("No better arrangement within the rules was found.")
        else:
            text = tr("The search has finished. Pick an arrangement, then press Keep.")
        self.status.setText(text)
        set_role(self.status, role)

    def _fail(self, message: str) -> None:
        self._failed = True
        self.status.setText(message)
        set_role(self.status, "bad")
