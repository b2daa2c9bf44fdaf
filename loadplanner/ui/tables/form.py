"""One row of a table turned on its side, so that every field shows in a narrow pane."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QFont, QGuiApplication, QPalette, QResizeEvent

from loadplanner.ui.tables.grid import Grid
from loadplanner.ui.tables.model import ROOT, Index, Role, TableModel
from loadplanner.ui.tables.topics import by_topic
from loadplanner.ui.theme import plain_tip, tone

_LABEL, _VALUE, _EXPLANATION = range(3)
_VALUE_WIDTH = 220


class FormModel(QAbstractTableModel):
    """A row for each field, with its label, its value and its explanation, and a row for each heading."""

    def __init__(self, table: TableModel) -> None:
        super().__init__(table)
        self._table, self._row = table, 0
        # A heading, or the place of a column in the table.
        self._lines: list[str | int] = []
        self._arrange()
        table.modelAboutToBeReset.connect(self.beginResetModel)
        table.modelReset.connect(self._arrange)
        table.modelReset.connect(self.endResetModel)
        table.refreshed.connect(self._redraw)

    def show_row(self, row: int) -> None:
        self._row = max(row, 0)
        self._redraw()

    def cell_of(self, place: int) -> QModelIndex:
        """The value of the table's column at that place."""
        return self.index(self._lines.index(place), _VALUE) if place in self._lines else ROOT

    def type_in(self, cells: Mapping[tuple[int, int], str], step: str) -> None:
        values = {
            (self._shown, line): text
            for (row, place), text in cells.items()
            if place == _VALUE and row < self.rowCount() and isinstance(line := self._lines[row], int)
        }
        self._table.type_in(values, step)

    @property
    def _shown(self) -> int:
        return min(self._row, self._table.rowCount() - 1)

    def _arrange(self) -> None:
        self._lines = []
        for title, places in by_topic(self._table.section, self._table.columns).items():
            self._lines += [title, *places] if title else places

    def _redraw(self) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, _EXPLANATION))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else 3

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_value = index.column() == _VALUE and isinstance(self._lines[index.row()], int)
        return self._table.flags(index) if is_value else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        line = self._lines[index.row()]
        if isinstance(line, str):
            return _heading(line if index.column() == _LABEL else "", role)
        column = self._table.columns[line]
        if role == Role.TextAlignmentRole:
            return None
        if index.column() == _VALUE:
            return self._table.data(self._table.index(self._shown, line), role)
        if role == Role.ToolTipRole:
            return plain_tip(column.explanation or column.title)
        if role == Role.ForegroundRole:
            return tone("muted")
        text = column.title if index.column() == _LABEL else column.explanation
        return text if role == Role.DisplayRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        line = self._lines[index.row()]
        return isinstance(line, int) and self._table.setData(self._table.index(self._shown, line), value, role)


def _heading(text: str, role: int) -> Any:
    if role == Role.FontRole:
        font = QFont()
        font.setWeight(QFont.Weight.DemiBold)
        return font
    if role == Role.BackgroundRole:
        return QGuiApplication.palette().window()
    if role == Role.ForegroundRole:
        return QGuiApplication.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
    return text if role == Role.DisplayRole else None


class Form(Grid):
    """The explanations show where there is room for them."""

    def __init__(self, model: FormModel) -> None:
        super().__init__(model)
        self.horizontalHeader().hide()
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        model.modelReset.connect(self._fit)
        model.modelReset.connect(self._span_headings)
        self._span_headings()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _span_headings(self) -> None:
        self.clearSpans()
        for row in range(self.model().rowCount()):
            if self.model().index(row, _VALUE).flags() == Qt.ItemFlag.NoItemFlags:
                self.setSpan(row, _LABEL, 1, self.model().columnCount())

    def _fit(self) -> None:
        model, width = self.model(), self.viewport().width()
        labels = (model.index(row, _LABEL).data() for row in range(model.rowCount()))
        self.setColumnWidth(_LABEL, min(width * 2 // 3, max(map(self.fontMetrics().horizontalAdvance, labels)) + 14))
        self.setColumnHidden(_EXPLANATION, width < 3 * _VALUE_WIDTH)
        self.setColumnWidth(_VALUE, min(_VALUE_WIDTH, width - self.columnWidth(_LABEL)))
