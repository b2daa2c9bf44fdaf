"""An editor in a real window, and a mouse whose events enter through that window as the system's do."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

from loadplanner.ui.document import Document
from loadplanner.ui.editor.load_editor import LoadEditor
from loadplanner.ui.editor.position_panel import PositionPanel
from tests.builders import ANY_SIDE, cm, customer, item, job, load, piece, plan, vehicle

CUBE = item("CUBE", (100, 100, 100), 5, weight=100, customer="X")
TALL = item("TALL", (100, 100, 180), 2, weight=300, customer="Y")
PLANK = item("PLANK", (160, 80, 40), weight=20, customer="X", up=ANY_SIDE)
JOB = job(
    CUBE, TALL, PLANK, customer("X"), customer("Y"), vehicle("T", (800, 240, 240)), vehicle("VAN", (300, 200, 200))
)
PIECES = (
    piece(TALL),
    piece(TALL, (200, 0, 0)),
    piece(CUBE, (400, 0, 0)),
    piece(CUBE, (400, 0, 100)),
    piece(PLANK, (600, 0, 0)),
)
NO_KEY, LEFT = Qt.KeyboardModifier.NoModifier, Qt.MouseButton.LeftButton


class Bench(QWidget):
    """Points in the vehicle are given in cm."""

    def __init__(self):
        super().__init__()
        self.document = Document(self)
        self.editor, self.panel = LoadEditor(self.document), PositionPanel(self.document)
        self.panel.setFixedWidth(240)
        row = QHBoxLayout(self)
        row.addWidget(self.editor)
        row.addWidget(self.panel)
        self.resize(1020, 640)
        self.view = self.editor.floor_plan
        self.start = plan(JOB, load("T", *PIECES), load("VAN"))
        self.document.reset(JOB, self.start)

    @property
    def pieces(self):
        return self.document.load.pieces

    @property
    def rules(self):
        return {violation.rule for violation in self.document.violations}

    def corners(self, name):
        return sorted(each.at for each in self.pieces if each.item == name)

    def at(self, *point):
        point = cm(*point)
        if self.view is self.editor.floor_plan:
            pixel = self.view.frame.point(point[0], point[self.view.upward])
        else:
            pixel = QPointF(*self.view.on_screen(np.array([point], float))[0])
        return self.view.mapTo(self, pixel.toPoint())

    def middle(self, widget):
        return widget.mapTo(self, widget.rect().center())

    def carry(self, start, end, keys=NO_KEY, button=LEFT):
        QTest.mousePress(self.windowHandle(), button, keys, start)
        for point in ((start + end) / 2, end):
            QTest.mouseEvent(QTest.MouseAction.MouseMove, self.windowHandle(), Qt.MouseButton.NoButton, keys, point)

    def let_go(self, point, keys=NO_KEY, button=LEFT):
        QTest.mouseRelease(self.windowHandle(), button, keys, point)

    def drag(self, start, end, keys=NO_KEY, button=LEFT):
        self.carry(start, end, keys, button)
        self.let_go(end, keys, button)

    def click(self, point, keys=NO_KEY, button=LEFT):
        QTest.mouseClick(self.windowHandle(), button, keys, point)

    def double_click(self, point):
        QTest.mouseDClick(self.windowHandle(), LEFT, NO_KEY, point)

    def key(self, key, keys=NO_KEY):
        QTest.keyClick(self.windowHandle(), key, keys)

    def wheel(self, point, notches):
        QTest.wheelEvent(self.windowHandle(), QPointF(point), QPoint(0, 120 * notches))

    def colour(self, point):
        QApplication.processEvents()
        return self.grab().toImage().pixelColor(point)


@pytest.fixture
def open_bench(qtbot):
    def opened():
        bench = Bench()
        qtbot.addWidget(bench)
        with qtbot.waitActive(bench):
            bench.show()
            bench.activateWindow()
        return bench

    return opened


@pytest.fixture
def bench(open_bench):
    return open_bench()


@pytest.fixture(params=["floor_plan", "solid_view"])
def either(bench, request):
    """The bench, once for each view."""
    bench.view = getattr(bench.editor, request.param)
    return bench
