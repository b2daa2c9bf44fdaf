"""Tariffs as curves of price over billed weight, with a mark for each carton."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from html import escape

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent

from loadplanner.model.cartons import Band
from loadplanner.model.language import tr
from loadplanner.model.quantities import WEIGHT_UNITS, Units
from loadplanner.model.wording import money_text, number_text
from loadplanner.sheets.courier.slips import Slip, parcel_weight_text
from loadplanner.ui.theme import tone

Tariff = tuple[Band, ...]

_REACH = 12
_STROKES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine)


class _Axis(pg.AxisItem):
    def tickStrings(self, values: list[float], _scale: float, _spacing: float) -> list[str]:
        return [number_text(round(value, 6), 3) for value in values]


class TariffCurve(pg.PlotWidget):
    """`picked` gives the row of a carton whose mark was clicked. `marks` has the rows at each weight and price."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__(axisItems={side: _Axis(side) for side in ("left", "bottom")}, enableMenu=False)
        self.marks: dict[tuple[float, float], list[int]] = {}
        self._chosen: int | None = None
        self._legend = self.addLegend(offset=(8, 2), verSpacing=-6)
        self.setAntialiasing(True)
        self.setMouseEnabled(False, False)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAccessibleName(tr("Tariff curve"))
        self.setMinimumHeight(140)
        self.hideButtons()
        self.getPlotItem().setContentsMargins(4, 8, 12, 2)

    def show_tariffs(
        self, tariffs: Mapping[Tariff, str], units: Units, slips: Sequence[Slip] = (), chosen: Slip | None = None
    ) -> None:
        """`tariffs` gives the name of each."""
        self.clear()
        self._dress(units)
        unit = WEIGHT_UNITS[units.weight]
        heaviest = max((slip.billed_weight / unit for slip in slips), default=0.0)
        widest = max((tariff[-1].up_to / unit for tariff in tariffs), default=1.0)
        # A last band without a real limit would squeeze every carton into the corner.
        right = min(widest, 8 * heaviest or widest) or 1.0
        prices = [0.0]
        for number, (tariff, name) in enumerate(tariffs.items()):
            corners = _corners(tariff, unit, right)
            pen = pg.mkPen(tone("muted"), width=1.6, style=_STROKES[number % len(_STROKES)])
            self.plot(*zip(*corners, strict=True), pen=pen, name=escape(name) or None, antialias=True)
            prices += [price for _, price in corners]
        self._mark(slips, unit)
        self._chosen = chosen.number - 1 if chosen else None
        if chosen:
            self._point_out(chosen, units, right)
        self.setRange(xRange=(0, right * 1.02), yRange=(min(prices), max(prices) * 1.12 or 1.0), padding=0)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Clicks on a mark that stands for several cartons go through them in turn."""

        def distance(mark: tuple[float, float]) -> float:
            spot = self.mapFromScene(self.getViewBox().mapViewToScene(QPointF(*mark)))
            return (QPointF(spot) - event.position()).manhattanLength()

        if self.marks and distance(nearest := min(self.marks, key=distance)) <= _REACH:
            rows = self.marks[nearest]
            self.picked.emit(rows[(rows.index(self._chosen) + 1) % len(rows)] if self._chosen in rows else rows[0])

    def _dress(self, units: Units) -> None:
        self.setBackground(self.palette().base().color())
        self._legend.setLabelTextColor(tone("muted"))
        for side, title in {"bottom": tr("Billed weight ({unit})", unit=units.weight), "left": tr("Price")}.items():
            axis = self.getAxis(side)
            axis.setPen(tone("line"))
            axis.setTextPen(tone("muted"))
            axis.setStyle(maxTickLevel=1, tickLength=4)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title, color=tone("muted").name())

    def _mark(self, slips: Sequence[Slip], unit: int) -> None:
        """A mark grows with the number of cartons that it stands for."""
        self.marks = defaultdict(list)
        for slip in slips:
            self.marks[slip.billed_weight / unit, float(slip.price)].append(slip.number - 1)
        if self.marks:
            sizes = [min(7 + 2 * len(rows) ** 0.5, 16) for rows in self.marks.values()]
            rim = pg.mkPen(self.palette().base().color())
            self.addItem(pg.ScatterPlotItem(pos=list(self.marks), size=sizes, brush=tone("accent"), pen=rim))

    def _point_out(self, slip: Slip, units: Units, right: float) -> None:
        spot = slip.billed_weight / WEIGHT_UNITS[units.weight], float(slip.price)
        ink = self.palette().text().color()
        self.addItem(pg.ScatterPlotItem(pos=[spot], size=19, brush=None, pen=pg.mkPen(ink, width=1.6)))
        weight, price = parcel_weight_text(slip.billed_weight, units), money_text(slip.price)
        text = tr("Carton {number}: {weight} for {price}", number=slip.number, weight=weight, price=price)
        note = pg.TextItem(text, ink, anchor=(1.0, -0.7) if spot[0] > 0.7 * right else (-0.03, -0.15))
        note.setPos(*spot)
        self.addItem(note)


def _corners(tariff: Tariff, unit: int, right: float) -> list[tuple[float, float]]:
    corners, low = [], 0
    for band in tariff:
        high = min(band.up_to, round(right * unit))
        if low <= high:
            corners += [(weight / unit, float(band.price(weight))) for weight in (low, high)]
        low = band.up_to
    return corners
