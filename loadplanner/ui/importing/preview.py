"""The table of the import preview."""

from bisect import bisect_left

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableView

from loadplanner.files.orders.reading import Reading
from loadplanner.ui.importing.column_header import ColumnHeader
from loadplanner.ui.importing.rows_model import RowsModel

_OUTCOME_WIDTH = 265
_WIDEST = 220
_MEASURED_ROWS = 30


class Preview(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.rows, self.header = RowsModel(), ColumnHeader(self)
        self.rows.setParent(self)
        self.setHorizontalHeader(self.header)
        self.setModel(self.rows)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setTextElideMode(Qt.TextElideMode.ElideRight)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def show_reading(self, reading: Reading | None, only_odd: bool) -> None:
        """The view stays where it was scrolled to."""
        scrolled = [(bar, bar.value()) for bar in (self.horizontalScrollBar(), self.verticalScrollBar())]
        self.rows.show(reading, only_odd)
        self.header.show_columns(reading.columns if reading else [])
        if reading:
            self._fit_columns(reading)
        self.updateGeometries()
        for bar, value in scrolled:
            bar.setValue(value)

    def reveal(self, row: int | None, column: int | None) -> None:
        """Goes to a cell of the sheet."""
        at = min(bisect_left(self.rows.rows, row or 0), len(self.rows.rows) - 1)
        index = self.rows.index(at, 0 if column is None else column + 1)
        self.setCurrentIndex(index)
        self.scrollTo(index, QTableView.ScrollHint.PositionAtCenter)

    def scrollContentsBy(self, across: int, down: int) -> None:
        super().scrollContentsBy(across, down)
        self.header.place()

    def _fit_columns(self, reading: Reading) -> None:
        metrics = self.fontMetrics()
        self.setColumnWidth(0, _OUTCOME_WIDTH)
        for column, controls in zip(reading.columns, self.header.controls, strict=False):
            texts = [str(cell)[:60] for cell in column.sample[:_MEASURED_ROWS]]
            texts += [f"{reading.sheet.cell(row, column.index)}  "[:24] for row in reading.header.rows]
            widest = min(max(map(metrics.horizontalAdvance, texts), default=0) + 20, _WIDEST)
            self.setColumnWidth(column.index + 1, max(widest, controls.wanted_width))
