"""The editor for the classes of goods that are kept apart."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.segregation import NOTE, PRESETS, Pair, Preset, with_segregation
from loadplanner.ui.document import Document
from loadplanner.ui.tables.cells import read_words
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.theme import label, plain_tip, resize_within_screen

_TICKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked
_MOST_NAMED = 8


def edit_segregation(document: Document, parent: QWidget) -> None:
    dialog = SegregationDialog(document.job, parent)
    if dialog.exec():
        change_job(document, tr("Change what is kept apart"), dialog.job)
    dialog.deleteLater()


class SegregationDialog(QDialog):
    """A square of the job's classes, with a tick where two never travel together."""

    def __init__(self, job: Job, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Kept apart"))
        self.job = job
        self.classes = sorted(
            {name for names in (*(item.classes for item in job.items), *job.rules.apart) for name in names}
        )
        self.square = QTableWidget()
        self.square.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.square.setTabKeyNavigation(False)
        self.square.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.new_class = QLineEdit(placeholderText=tr("Another class"))
        self.add = QPushButton(tr("Add"), autoDefault=False)
        self.presets = {preset: QPushButton(tr(preset.name), autoDefault=False) for preset in PRESETS}
        self.clear = QPushButton(tr("Untick all"), autoDefault=False)
        self._advice = label(wrap=True)
        self._lay_out()
        self.square.itemChanged.connect(self._tick)
        self.add.clicked.connect(self._add_class)
        self.clear.clicked.connect(lambda: self._keep_apart(()))
        for preset, button in self.presets.items():
            button.clicked.connect(lambda _=False, preset=preset: self._apply(preset))
        self._fill()

    def accept(self) -> None:
        """Enter in the line for another class adds it, and leaves the dialog open."""
        if self.new_class.hasFocus() and self.new_class.text().strip():
            self._add_class()
        else:
            super().accept()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        presets, adding = QHBoxLayout(), QHBoxLayout()
        for widget in (label(tr("Tick as in:"), "muted"), *self.presets.values(), self.clear):
            presets.addWidget(widget)
        presets.insertStretch(presets.count() - 1)
        for widget in (self.new_class, self.add):
            adding.addWidget(widget)
        adding.addStretch(1)
        layout = QVBoxLayout(self)
        layout.addWidget(self._advice)
        layout.addLayout(presets)
        layout.addWidget(self.square, 1)
        layout.addLayout(adding)
        layout.addWidget(label(tr(NOTE), "warning", wrap=True))
        layout.addWidget(buttons)
        resize_within_screen(self, 640, 260 + 30 * max(4, len(self.classes)))

    def _fill(self) -> None:
        square, classes = self.square, self.classes
        self._advice.setText(
            tr("Two classes with a tick between them never share a vehicle, a pallet or a carton.")
            if classes
            else tr("No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.")
        )
        square.setRowCount(len(classes))
        square.setColumnCount(len(classes))
        square.setHorizontalHeaderLabels(classes)
        square.setVerticalHeaderLabels(classes)
        square.blockSignals(True)
        for row, one in enumerate(classes):
            lines = [item.id for item in self.job.items if one in item.classes]
            if heading := square.verticalHeaderItem(row):
                heading.setToolTip(plain_tip(", ".join(lines[:_MOST_NAMED]) + "…" * (len(lines) > _MOST_NAMED)))
            for column in range(len(classes)):
                cell = QTableWidgetItem()
                tickable = Qt.ItemFlag.ItemIsUserCheckable | Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
                cell.setFlags(tickable)
                cell.setToolTip(plain_tip(pairs_text([(one, classes[column])])))
                square.setItem(row, column, cell)
        square.blockSignals(False)
        self._keep_apart(self.job.rules.apart)

    def _keep_apart(self, pairs: Iterable[Pair]) -> None:
        self.job = replace(self.job, rules=replace(self.job.rules, apart=tuple(pairs)))
        apart = set(map(frozenset, self.job.rules.apart))
        self.square.blockSignals(True)
        for row, one in enumerate(self.classes):
            for column, other in enumerate(self.classes):
                ticked = frozenset((one, other)) in apart
                # A class is kept apart from itself only if a file says so.
                if (cell := self.square.item(row, column)) and (ticked or one != other):
                    cell.setCheckState(_TICKED if ticked else _CLEAR)
                elif cell:
                    cell.setData(Qt.ItemDataRole.CheckStateRole, None)
        self.square.blockSignals(False)

    def _tick(self, cell: QTableWidgetItem) -> None:
        pair = self.classes[min(cell.row(), cell.column())], self.classes[max(cell.row(), cell.column())]
        others = [each for each in self.job.rules.apart if set(each) != set(pair)]
        self._keep_apart([*others, pair] if cell.checkState() == _TICKED else others)

    def _apply(self, preset: Preset) -> None:
        carried = {name for item in self.job.items for name in item.classes}
        # A class that no line has yet gets its ticks too.
        samples = tuple(Item(name, classes=(name,)) for name in self.classes if name not in carried)
        self._keep_apart(with_segregation(replace(self.job, items=self.job.items + samples), [preset]).rules.apart)

    def _add_class(self) -> None:
        self.classes = sorted({*self.classes, *read_words(self.new_class.text())})
        self.new_class.clear()
        self._fill()


def pairs_text(pairs: Iterable[Pair]) -> str:
    return "\n".join(tr("“{one}” and “{other}”", one=one, other=other) for one, other in pairs)


def pairs_in_force(job: Job) -> list[Pair]:
    """Those of the rule that the job's goods have."""
    carried = {name for item in job.items for name in item.classes}
    return [pair for pair in job.rules.apart if carried.issuperset(pair)]
