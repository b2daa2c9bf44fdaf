"""The arrangements as a table, for reading off figures and for the keyboard."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import MM, Units
from loadplanner.model.wording import length_text
from loadplanner.planning.balance.point import Point, front_gap

_CENTRED = 3 * MM
_ALONG = translatable("{distance} towards the front"), translatable("{distance} towards the door")
_ACROSS = translatable("{distance} to the left"), translatable("{distance} to the right")


class Choices(QTableWidget):
    def __init__(self, units: Units) -> None:
        super().__init__(0, 5)
        self._units = units
        self.setHorizontalHeaderLabels(
            [tr("Arrangement"), tr("Lengthwise"), tr("Sideways"), tr("Height"), tr("Free at the front wall")]
        )
        self.setAccessibleName(tr("Arrangements"))
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)

    def show_points(self, points: Sequence[Point], chosen: int) -> None:
        with QSignalBlocker(self):
            self.setRowCount(len(points))
            for row, point in enumerate(points):
                for column, text in enumerate(self._cells(row, point)):
                    cell = QTableWidgetItem(text)
                    cell.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                    self.setItem(row, column, cell)
            self.setCurrentCell(chosen, 0)

    def _cells(self, row: int, point: Point) -> list[str]:
        return [
            str(row) if row else tr("■ As it was"),
            self._offset(point.along, _ALONG),
            self._offset(point.across, _ACROSS),
            length_text(point.height, self._units),
            length_text(front_gap(point.load), self._units),
        ]

    def _offset(self, offset: float, ways: tuple[str, str]) -> str:
        if abs(offset) <= _CENTRED:
            return tr("centred")
        return tr(ways[offset > 0], distance=length_text(abs(offset), self._units))
