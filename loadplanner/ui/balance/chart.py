"""The trade-off curve, with a point to click for each arrangement."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from loadplanner.model.language import tr
from loadplanner.model.quantities import CM, LENGTH_UNITS, Units
from loadplanner.model.wording import number_text
from loadplanner.planning.balance.point import Point
from loadplanner.ui.theme import tone

_REACH = 16
_LEAST_SPAN = 4 * CM


class _Axis(pg.AxisItem):
    def tickStrings(self, values: list[float], _scale: float, _spacing: float) -> list[str]:
        return [number_text(round(value, 6), 3) for value in values]


class Chart(pg.PlotWidget):
    """The first point is the load as it was, drawn as a square. The others are numbered from 1."""

    picked = Signal(int)

    def __init__(self, units: Units) -> None:
        super().__init__(axisItems={side: _Axis(side) for side in ("left", "bottom")}, enableMenu=False)
        self._unit = LENGTH_UNITS[units.length]
        self._places: list[tuple[float, float]] = []
        self.setBackground(self.palette().base().color())
        self.setAntialiasing(True)
        self.setMouseEnabled(False, False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName(tr("Trade-off curve"))
        self.hideButtons()
        self.getPlotItem().setContentsMargins(4, 10, 12, 4)
        titles = {
            "bottom": tr("Off centre ({unit})", unit=units.length),
            "left": tr("Height ({unit})", unit=units.length),
        }
        for side, title in titles.items():
            axis = self.getAxis(side)
            axis.setPen(tone("line"))
            axis.setTextPen(tone("muted"))
            axis.setStyle(maxTickLevel=0, tickLength=4)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title)

    def show_points(self, points: Sequence[Point], chosen: int) -> None:
        self._places = [(point.offset / self._unit, point.height / self._unit) for point in points]
        self.clear()
        offsets, heights = zip(*self._places, strict=True)
        self.plot(offsets[1:], heights[1:], pen=pg.mkPen(tone("accent"), width=1.5), antialias=True)
        for row in sorted(range(len(points)), key=lambda row: row == chosen):
            self._mark(row, row == chosen)
        middle, span = (max(heights) + min(heights)) / 2, max(max(heights) - min(heights), _LEAST_SPAN / self._unit)
        self.setYRange(middle - span / 2, middle + span / 2, padding=0.12)
        self.setXRange(0, max(*offsets, _LEAST_SPAN / self._unit), padding=0.07)

    def place_of(self, row: int) -> QPoint:
        return self.mapFromScene(self.getViewBox().mapViewToScene(QPointF(*self._places[row])))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (row := self._row_at(event)) is not None:
            self.picked.emit(row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        over = self._row_at(event) is not None
        self.setCursor(Qt.CursorShape.PointingHandCursor if over else Qt.CursorShape.ArrowCursor)

    def _row_at(self, event: QMouseEvent) -> int | None:
        click = event.position().toPoint()
        distances = [(self.place_of(row) - click).manhattanLength() for row in range(len(self._places))]
        return distances.index(min(distances)) if distances and min(distances) <= _REACH else None

    def _mark(self, row: int, chosen: bool) -> None:
        ink, paper = tone("accent" if row else "muted"), self.palette().base().color()
        x, y = self._places[row]
        style: dict[str, Any] = {"pen": pg.mkPen(ink, width=1.5), "brush": ink if chosen else paper}
        self.addItem(pg.ScatterPlotItem([x], [y], symbol="o" if row else "s", size=20 if row else 14, **style))
        if row:
            number = pg.TextItem(str(row), paper if chosen else ink, anchor=(0.5, 0.5))
            number.setPos(x, y)
            self.addItem(number)
