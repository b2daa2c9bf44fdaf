"""One row of a table turned on its side, so that every field shows in a narrow pane."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from loadplanner.ui.tables.grid import Grid
from loadplanner.ui.tables.model import ROOT, Index, Role, TableModel
from loadplanner.ui.theme import plain_tip, tone

_WIDEST_LABEL = 215


class FormModel(QAbstractTableModel):
    """The first column holds the labels and the second the values."""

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
        values = {(self._shown, row): text for (row, place), text in cells.items() if place and row < self.rowCount()}
        self._table.type_in(values, step)

    @property
    def _shown(self) -> int:
        return min(self._row, self._table.rowCount() - 1)

    def _redraw(self) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return self._table.columnCount(parent)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else 2

    def flags(self, index: Index) -> Qt.ItemFlag:
        return self._table.flags(index) if index.column() else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column = self._table.columns[index.row()]
        if role == Role.TextAlignmentRole:
            return None
        if index.column():
            return self._table.data(self._table.index(self._shown, index.row()), role)
        if role == Role.ToolTipRole:
            return plain_tip(column.explanation or column.title)
        if role == Role.ForegroundRole:
            return tone("muted")
        return column.title if role == Role.DisplayRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return self._table.setData(self._table.index(self._shown, index.row()), value, role)


def form_view(model: FormModel) -> Grid:
    view = Grid(model)
    view.horizontalHeader().hide()
    view.verticalHeader().hide()
    view.horizontalHeader().setStretchLastSection(True)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def fit_labels() -> None:
        labels = (model.data(model.index(row, 0)) for row in range(model.rowCount()))
        view.setColumnWidth(0, min(_WIDEST_LABEL, max(map(view.fontMetrics().horizontalAdvance, labels)) + 14))

    fit_labels()
    model.modelReset.connect(fit_labels)
    return view
