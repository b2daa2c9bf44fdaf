"""The editor among the window's tabs, gauges and tables."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from loadplanner.ui.settings import Settings
from loadplanner.ui.window import MainWindow
from tests.builders import cm, item, job, load, piece, plan, vehicle

CRATE = item("CRATE", (120, 80, 100), 2, weight=100)
JOB = job(CRATE, vehicle("T", cost=300))


@pytest.fixture
def window(qtbot):
    made = MainWindow(Settings())
    qtbot.addWidget(made, before_close_func=lambda closing: closing.document.undo_stack.setClean())
    made.filing.begin(JOB, plan(JOB, load("T", piece(CRATE)), load("T", piece(CRATE))))
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    return made


def on_the_crate(window):
    view = window.tabs.editor.floor_plan
    return view.mapTo(window, view.frame.point(*cm(60, 40)).toPoint())


def test_a_piece_dropped_on_a_tab_joins_that_load_and_the_cost_follows(window):
    bar, handle, start = window.tabs.bar, window.windowHandle(), on_the_crate(window)
    tab = bar.mapTo(window, bar.tabRect(1).center())
    QTest.mousePress(handle, Qt.MouseButton.LeftButton, pos=start)
    for point in (start + QPoint(0, -30), tab):
        QTest.mouseMove(handle, point)
    QTest.mouseRelease(handle, Qt.MouseButton.LeftButton, pos=tab)
    document = window.document
    assert ([len(each.pieces) for each in document.plan.loads], document.plan.cost) == ([0, 2], 300)
    assert (document.shown, document.violations) == (1, [])


def test_the_editor_takes_its_keys_only_while_it_has_the_focus(window):
    handle = window.windowHandle()
    QTest.mouseClick(handle, Qt.MouseButton.LeftButton, pos=on_the_crate(window))
    QTest.keyClick(handle, Qt.Key.Key_R)
    search = next(field for field in window.findChildren(QLineEdit) if field.isVisible() and field.placeholderText())
    search.setFocus()
    QTest.keyClick(handle, Qt.Key.Key_R)
    assert (window.document.load.pieces[0].size, search.text()) == (cm(80, 120, 100), "r")
