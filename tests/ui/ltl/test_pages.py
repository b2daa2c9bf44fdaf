from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QDropEvent

from loadplanner.ui.document import Document
from loadplanner.ui.ltl import PAGES
from tests.planning.modes.days import shared_day

COMPARE, LTL = PAGES


@pytest.fixture
def day(qapp):
    document = Document()
    document.reset(*shared_day())
    return document


def shown(page, document, qtbot):
    widget = page.widget(document)
    qtbot.addWidget(widget)
    widget.resize(760, 600)
    widget.show()
    return widget


def row(tree, *path):
    return next(each for each in tree.rows() if each.path == path)


def drag(source, path, target, onto=None):
    row(source, *path).setSelected(True)
    at = target.visualItemRect(row(target, onto)).center() if onto else target.rect().center()
    data = source.mimeData([])
    target.dropEvent(
        QDropEvent(
            QPointF(at), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        )
    )


def choose(menu, text):
    menu.aboutToShow.emit()
    next(action for action in menu.actions() if action.text() == text).trigger()


def test_the_tabs_show_only_where_there_is_a_choice(day):
    assert [page.title(day) for page in PAGES] == ["Compare", "LTL (1)"]
    day.reset(replace(day.job, customers=()), replace(day.plan, ltl=()))
    assert [page.title(day) for page in PAGES] == [None, None]


def test_the_table_gives_each_customers_way_price_and_alternatives(day, qtbot):
    page = shown(COMPARE, day, qtbot)
    last = page.table.topLevelItem(2)
    page.table.setCurrentItem(last)
    assert [last.text(column) for column in range(6)] == ["C", "LTL", "50.00", "–", "50.00", "400.00"]
    assert "the cheapest truck would be 400.00" in page.reason.text()


def test_a_customer_dragged_to_ltl_is_one_undo_step(day, qtbot):
    board = shown(LTL, day, qtbot)
    drag(board.trucks, ("T #1", "B"), board.ltl)
    assert (day.plan.cost, row(board.ltl, "B").text(2)) == (650, "200.00")
    day.undo_stack.undo()
    assert day.plan.cost == 450


@pytest.mark.parametrize(("onto", "cost"), [("T #1", 400), ("New T", 800)])
def test_a_customer_is_dragged_from_ltl_onto_a_truck(day, qtbot, onto, cost):
    board = shown(LTL, day, qtbot)
    drag(board.ltl, ("C",), board.trucks, onto)
    assert (day.plan.cost, day.violations) == (cost, [])


def test_one_of_several_equal_pieces_goes_by_the_button(day, qtbot):
    board = shown(LTL, day, qtbot)
    row(board.trucks, "T #1", "B", "B").setSelected(True)
    board.to_ltl.click()
    assert len(day.plan.loads[0].pieces) == 4


def test_selected_pieces_dropped_on_the_tab_go_by_ltl(day):
    day.select([3, 4])
    LTL.drop(day)
    assert LTL.title(day) == "LTL (2)"


def test_a_pin_shows_and_a_refusal_is_explained(day, qtbot):
    table, board = (shown(page, day, qtbot) for page in PAGES)
    choose(table.pin_menu, "Pin to LTL")
    assert (day.job.customer("A").mode, table.table.topLevelItem(0).text(6)) == ("ltl", "LTL")
    drag(board.ltl, ("A",), board.trucks, "T #1")
    assert "Remove the pin first" in board.notice.text()


def test_goods_from_the_dock_dropped_on_the_tab_go_by_ltl(day):
    sent = day.plan.ltl
    day.apply("Unload", replace(day.plan, ltl=(), left=sent))
    LTL.drop(day, sent)
    assert (day.plan.ltl, day.plan.left) == (sent, ())
