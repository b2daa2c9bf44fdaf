"""One row of a table turned on its side, so that every field shows in a narrow pane."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QResizeEvent

from loadplanner.ui.tables.grid import Grid
from loadplanner.ui.tables.model import ROOT, Index, Role, TableModel
from loadplanner.ui.theme import plain_tip, tone

_LABEL, _VALUE, _EXPLANATION = range(3)
_VALUE_WIDTH = 220


class FormModel(QAbstractTableModel):
    """A row for each field: its label, its value and its explanation."""

    def __init__(self, table: TableModel) -> None:
        super().__init__(table)
        self._table, self._row = table, 0
        table.modelAboutToBeReset.connect(self.beginResetModel)
        table.modelReset.connect(self.endResetModel)
        table.refreshed.connect(self._redraw)

    def show_row(self, row: int) -> None:
        self._row = max(row, 0)
        self._redraw()

    def type_in(self, cells: Mapping[tuple[int, int], str], step: str) -> None:
        values = {
            (self._shown, row): text
            for (row, place), text in cells.items()
            if place == _VALUE and row < self.rowCount()
        }
        self._table.type_in(values, step)

    @property
    def _shown(self) -> int:
        return min(self._row, self._table.rowCount() - 1)

    def _redraw(self) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, _EXPLANATION))

    def rowCount(self, parent: Index = ROOT) -> int:
        return self._table.columnCount(parent)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else 3

    def flags(self, index: Index) -> Qt.ItemFlag:
        return self._table.flags(index) if index.column() == _VALUE else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column = self._table.columns[index.row()]
        if role == Role.TextAlignmentRole:
            return None
        if index.column() == _VALUE:
            return self._table.data(self._table.index(self._shown, index.row()), role)
        if role == Role.ToolTipRole:
            return plain_tip(column.explanation or column.title)
        if role == Role.ForegroundRole:
            return tone("muted")
        text = column.title if index.column() == _LABEL else column.explanation
        return text if role == Role.DisplayRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return self._table.setData(self._table.index(self._shown, index.row()), value, role)


class Form(Grid):
    """The explanations show where there is room for them."""

    def __init__(self, model: FormModel) -> None:
        super().__init__(model)
        self.horizontalHeader().hide()
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        model.modelReset.connect(self._fit)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        model, width = self.model(), self.viewport().width()
        labels = (model.index(row, _LABEL).data() for row in range(model.rowCount()))
        self.setColumnWidth(_LABEL, min(width * 2 // 3, max(map(self.fontMetrics().horizontalAdvance, labels)) + 14))
        self.setColumnHidden(_EXPLANATION, width < 3 * _VALUE_WIDTH)
        self.setColumnWidth(_VALUE, min(_VALUE_WIDTH, width - self.columnWidth(_LABEL)))
