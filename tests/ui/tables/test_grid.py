"""The habits of a spreadsheet, with events that enter through the window."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from loadplanner.ui.document import Document
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.pane import TablesPane
from tests.builders import item, job, kg

KEY, LEFT = Qt.Key, Qt.MouseButton.LeftButton
ORDER = job(*(item(f"A{row}", name=f"Chair {row}", stackable=row > 0, priority=row) for row in range(40)))


class Orders:
    def __init__(self, qtbot):
        self.document = Document()
        self.document.reset(ORDER)
        self.pane = TablesPane(self.document, Settings())
        qtbot.addWidget(self.pane)
        self.pane.resize(380, 400)
        with qtbot.waitActive(self.pane):
            self.pane.show()
            self.pane.activateWindow()
        self.section = self.pane.sections["items"]
        self.table = self.section.table

    def cell(self, row, name):
        return self.section.model.index(row, [column.path for column in self.section.model.columns].index((name,)))

    def point(self, row, name):
        self.table.scrollTo(self.cell(row, name))
        return self.table.viewport().mapTo(
            self.pane, self.table.visualRect(self.cell(row, name)).topLeft() + QPoint(12, 10)
        )

    def click(self, row, name, keys=Qt.KeyboardModifier.NoModifier):
        QTest.mouseClick(self.pane.windowHandle(), LEFT, keys, self.point(row, name))

    def press(self, *keys):
        for key in keys:
            QTest.keyClick(self.pane.windowHandle(), key)
            QApplication.processEvents()

    def values(self, name):
        return [getattr(each, name) for each in self.document.job.items[:4]]


@pytest.fixture
def orders(qtbot):
    return Orders(qtbot)


def test_the_code_and_the_name_stay_in_sight_and_take_clicks_when_the_table_is_scrolled(orders):
    def picture():
        return orders.table.viewport().grab(orders.table.visualRect(orders.cell(1, "id"))).toImage()

    before, bar = picture(), orders.table.horizontalScrollBar()
    bar.setValue(bar.maximum())
    assert picture() == before
    orders.click(2, "name")
    orders.press("X", KEY.Key_Return)
    assert (orders.values("name")[2].upper(), bar.value()) == ("X", bar.maximum())


def test_what_is_typed_goes_into_all_selected_cells_as_one_step(orders):
    orders.click(0, "weight")
    orders.click(2, "weight", Qt.KeyboardModifier.ShiftModifier)
    orders.press("7", KEY.Key_Return)
    assert (orders.values("weight"), orders.document.undo_stack.count()) == ([kg(7)] * 3 + [0], 1)


def test_one_click_ticks_all_selected_boxes(orders):
    orders.click(1, "weight")
    orders.table.setCurrentIndex(orders.cell(1, "stackable"))
    at = orders.point(2, "stackable") + QPoint(40, 0)
    QTest.mouseClick(orders.pane.windowHandle(), LEFT, Qt.KeyboardModifier.ShiftModifier, at)
    orders.click(2, "stackable")
    assert orders.values("stackable") == [False, False, False, True]
    orders.press(KEY.Key_Space)
    assert orders.values("stackable") == [False, True, True, True]


def test_tab_stays_in_the_table_past_skipped_cells_tick_boxes_and_hidden_columns(orders):
    orders.click(0, "height")
    orders.press(
        KEY.Key_Tab, "5", KEY.Key_Tab, KEY.Key_Tab, "9", KEY.Key_Tab, KEY.Key_Tab, KEY.Key_Tab, "3", KEY.Key_Return
    )
    assert (orders.values("weight")[0], orders.values("priority")[0], orders.values("quantity")[1]) == (kg(5), 9, 3)
    orders.press(KEY.Key_Escape)
    assert not orders.table.hasFocus()


def test_a_new_job_starts_at_the_top_left_with_no_hint(orders):
    orders.click(35, "priority")
    assert orders.section.note.isVisible()
    orders.document.reset(ORDER)
    scrolled = orders.table.horizontalScrollBar().value(), orders.table.verticalScrollBar().value()
    assert (scrolled, orders.section.note.isVisible()) == ((0, 0), False)
