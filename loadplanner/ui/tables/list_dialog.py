"""A small table for a cell that holds a list, such as a vehicle's obstacles or a tariff's weight breaks."""

from collections.abc import Mapping

from PySide6.QtGui import QBrush, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QVBoxLayout, QWidget

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.ui.tables.cells import entry_columns, list_rows, list_text, parse
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.tables.grid import Grid
from loadplanner.ui.theme import label, set_role, tone


class _Entries(QStandardItemModel):
    def type_in(self, cells: Mapping[tuple[int, int], str], step: str = "") -> None:
        for (row, place), text in cells.items():
            self.setItem(row, place, QStandardItem(text))

    def texts(self) -> list[list[str]]:
        places = range(self.columnCount())
        return [[self.index(row, place).data() or "" for place in places] for row in range(self.rowCount())]


class ListDialog(QDialog):
    def __init__(self, column: FieldColumn, text: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(column.label)
        self._column, self._parts = column, entry_columns(column)
        self.entries = _Entries(1, len(self._parts), self)
        self.entries.setHorizontalHeaderLabels([part.title for part in self._parts])
        self.grid = Grid(self.entries)
        self.grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._status = label(wrap=True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.grid, self._status, self.buttons):
            layout.addWidget(widget)
        self.resize(max(460, 120 * len(self._parts)), 340)
        try:
            rows = list_rows(text)
        except InputError:
            rows = []
        width = len(self._parts)
        self.entries.type_in(
            {(row, at): cell for row, cells in enumerate(rows) for at, cell in enumerate(cells[:width])}
        )
        self.entries.itemChanged.connect(self._mark)
        self._judge()

    def text(self) -> str:
        return list_text([row for row in self.entries.texts() if any(row)])

    def _mark(self, item: QStandardItem) -> None:
        try:
            parse(self._parts[item.column()], item.text())
            item.setBackground(QBrush())
        except InputError:
            item.setBackground(tone("bad_wash"))
        self._judge()

    def _judge(self) -> None:
        if any(self.entries.texts()[-1]):
            self.entries.insertRow(self.entries.rowCount())
        try:
            parse(self._column, self.text())
            fault = ""
        except InputError as error:
            fault = str(error)
        self._status.setText(fault or tr("Type or paste one entry to a row. Empty a row to remove it."))
        set_role(self._status, "bad" if fault else "muted")
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not fault)
