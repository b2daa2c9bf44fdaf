"""The what-ifs above the strip chart of every truck with fixed places."""

from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.sheets.area import Area, Page
from loadplanner.sheets.lettering import HEADING
from loadplanner.sheets.pallets.strip_chart import chart_height, charted_loads, draw_chart
from loadplanner.ui.document import Document
from loadplanner.ui.pallets.trucks_saved import TrucksSaved
from loadplanner.ui.pallets.what_if_panel import WhatIfPanel

# In points, as on paper.
_MARGIN = 8.0
_TITLE = 18.0
_STRIP = 104.0
_PIXELS_PER_POINT = 1.4


class StripCharts(QWidget):
    """The printed chart, drawn on white like its sheet. Only the trucks in view are drawn."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.setAccessibleName(tr("Stacks by place"))
        # For each chart: the row of its load, its top and its height.
        self.charts: list[tuple[int, float, float]] = []
        document.changed.connect(self._changed)

    def showEvent(self, event: QShowEvent) -> None:
        self._changed()
        super().showEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        document, width = self.document, self.width() / _PIXELS_PER_POINT
        if document.plan is None:
            return
        page = Page()
        first, last = (edge / _PIXELS_PER_POINT for edge in (event.rect().top(), event.rect().bottom()))
        for row, top, height in self.charts:
            if top <= last and top + height >= first:
                sheet = Area(page, _MARGIN / 2, top, width - _MARGIN, height)
                sheet.frame(0, "#FFFFFF")
                area = sheet.inset(_MARGIN, _MARGIN, _MARGIN)
                area.part(0, 0, area.width, _TITLE - 3).fitted_text(document.plan.load_names[row], HEADING)
                draw_chart(area.inset(top=_TITLE), document.catalogue, document.plan.loads[row], _STRIP)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(_PIXELS_PER_POINT, _PIXELS_PER_POINT)
            page.paint(painter)

    def _changed(self) -> None:
        if not self.isVisible():
            return
        document, plan, top = self.document, self.document.plan or Plan(), 0.0
        self.charts = []
        for row in charted_loads(document.job, plan):
            height = chart_height(document.catalogue, plan.loads[row], _STRIP) + _TITLE + _MARGIN
            self.charts.append((row, top, height))
            top += height + _MARGIN
        self.setMinimumHeight(round(top * _PIXELS_PER_POINT))
        self.update()


class StacksPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.what_ifs, self.saved, self.charts = WhatIfPanel(document), TrucksSaved(document), StripCharts(document)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.charts)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.what_ifs)
        column.addWidget(self.saved)
        column.addWidget(scroll, 1)
