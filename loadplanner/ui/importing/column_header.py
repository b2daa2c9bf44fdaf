"""The preview's column headings, each with a list for its meaning and one for its unit."""

import functools

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QSizePolicy, QVBoxLayout, QWidget

from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.corrections import IGNORE
from loadplanner.files.orders.roles import ROLES, label, measure_of
from loadplanner.files.tables.book import column_letter
from loadplanner.model.language import tr
from loadplanner.model.wording import unit_symbol
from loadplanner.ui import theme
from loadplanner.ui.importing.choice import Choice


class ColumnControls(QWidget):
    def __init__(self, letter: str, parent: QWidget) -> None:
        super().__init__(parent)
        meanings = {IGNORE: tr("Keep as text")} | {role: label(role) for role in ROLES}
        self.meaning = Choice(tr("What column {column} holds", column=letter), meanings)
        self.unit = Choice(tr("The unit of column {column}", column=letter))
        self.unit.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.meaning.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        kept = self.unit.sizePolicy()
        kept.setRetainSizeWhenHidden(True)
        self.unit.setSizePolicy(kept)
        top = QHBoxLayout()
        top.addWidget(theme.label(letter, "muted"), 1)
        top.addWidget(self.unit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 3, 4, 4)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(self.meaning)

    def show_column(self, column: OrderColumn) -> None:
        self.meaning.show_value(column.role or IGNORE)
        measure = measure_of(column.role)
        units: dict[str | None, str] = {unit: unit_symbol(unit) for unit in UNIT_SIZES[measure]} if measure else {}
        self.unit.offer(units if column.unit else {None: "?"} | units)
        self.unit.show_value(column.unit)
        self.unit.setVisible(bool(measure))

    @property
    def wanted_width(self) -> int:
        return max(self.fontMetrics().horizontalAdvance(self.meaning.currentText()) + 44, 88)


class ColumnHeader(QHeaderView):
    """Section 0 is the outcome of each row, so a sheet's column n is section n + 1."""

    meaning_chosen = Signal(int, str)
    unit_chosen = Signal(int, object)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.controls: list[ColumnControls] = []
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self.sectionResized.connect(self.place)
        self.geometriesChanged.connect(self.place)

    def show_columns(self, columns: list[OrderColumn]) -> None:
        for index in range(len(self.controls), len(columns)):
            controls = ColumnControls(column_letter(index), self.viewport())
            controls.meaning.chosen.connect(functools.partial(self.meaning_chosen.emit, index))
            controls.unit.chosen.connect(functools.partial(self.unit_chosen.emit, index))
            self.controls.append(controls)
        for index, controls in enumerate(self.controls):
            controls.setVisible(index < len(columns))
            if index < len(columns):
                controls.show_column(columns[index])
        self.updateGeometry()
        self.geometriesChanged.emit()

    def sizeHint(self) -> QSize:
        hint = super().sizeHint()
        return QSize(hint.width(), self.controls[0].sizeHint().height()) if self.controls else hint

    def place(self) -> None:
        for section, controls in enumerate(self.controls, 1):
            controls.setGeometry(self.sectionViewportPosition(section), 0, self.sectionSize(section) - 2, self.height())
