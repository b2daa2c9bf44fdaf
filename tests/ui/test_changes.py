"""A morning's changes in the main window, with events that enter through the window as the system's do."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton

from loadplanner.sheets.options import Selection
from tests.builders import assert_valid, built, cm, customer, item, job, load, pallet, piece, plan, vehicle
from tests.editing.days import solver

LEFT, RIGHT, NO_KEY = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.KeyboardModifier.NoModifier
WINE, BRICKS = item("WINE", quantity=2, customer="York"), item("BRICKS", customer="Leeds")
VAN = vehicle("V", (300, 100, 100), cost=100, available=3)
ORDER = job(WINE, BRICKS, customer("York", 1), customer("Leeds", 2), VAN)
PLAN = plan(ORDER, load(VAN, piece(BRICKS)), load(VAN, piece(WINE), piece(WINE, (100, 0, 0))))


@pytest.fixture
def window(window, qtbot, monkeypatch):
    """Revisions run in this process and by a count of work. test_plan_commands.py has them in the worker."""
    task = window.planner.search._task

    def at_once(_, revision, seconds):
        for proposal in revision(solver):
            task.result.emit(proposal)
        task.finished.emit()

    monkeypatch.setattr(task, "start", at_once)
    window.filing.begin(ORDER, PLAN)
    with qtbot.waitActive(window):
        window.activateWindow()
    return window


def click(widget, at=None, button=LEFT):
    QApplication.processEvents()
    top = widget.window()
    QTest.mouseClick(top.windowHandle(), button, NO_KEY, widget.mapTo(top, at or widget.rect().center()))


def pick(qtbot, *texts):
    """Clicks through the open menu and its submenus."""
    for text in texts:
        qtbot.waitUntil(lambda text=text: any(a.text() == text for a in QApplication.activePopupWidget().actions()))
        menu = QApplication.activePopupWidget()
        click(menu, menu.actionGeometry(next(each for each in menu.actions() if each.text() == text)).center())


def notice(window):
    return window.notices.shown["order"].findChild(QLabel).text()


def answer(window, text):
    click(next(each for each in window.notices.shown["order"].findChildren(QPushButton) if each.text() == text))


def test_a_customer_is_sent_to_another_truck_and_only_that_sheet_is_printed_again(qtbot, window, monkeypatch):
    view, printed = window.tabs.editor.floor_plan, []
    monkeypatch.setattr("loadplanner.ui.printing.dialog.show_print_preview", lambda *given: printed.append(given[2]))
    click(view, view.frame.point(*cm(50, 50)).toPoint(), RIGHT)
    pick(qtbot, "Send the whole customer to", "V #2")
    assert_valid(ORDER, window.document.plan)
    assert [each.item for each in window.document.load.pieces] == ["BRICKS", "WINE", "WINE"]
    for words in ("V #1 no longer goes", "Leeds (1 × BRICKS): from V #1 to V #2", "100.00 less", "the sheets of V #2"):
        assert words in notice(window)
    answer(window, "Print these…")
    assert printed == [Selection(frozenset([0]))]
    window.document.printed.emit(printed[0])
    assert not window.planner.report.outdated


@pytest.mark.parametrize(
    ("choice", "counts", "left"),
    [("Re-plan the unlocked goods", [3], 0), ("Add the vehicle", [2, 1], 0), ("Leave them on the dock", [2], 1)],
)
def test_with_a_truck_out_today_no_other_is_added_unasked(qtbot, window, in_dialog, choice, counts, left):
    def choose(dialog):
        assert "Re-planning the unlocked goods fits all in one vehicle." in dialog.findChild(QLabel).text()
        assert window.document.plan == PLAN
        click(next(each for each in dialog.findChildren(QPushButton) if each.text() == choice))

    in_dialog(choose)
    bar = window.menuBar()
    click(bar, bar.actionGeometry(next(each for each in bar.actions() if each.text() == "Ve&hicle")).center())
    pick(qtbot, "This vehicle is out today")
    document = window.document
    assert ([len(each.pieces) for each in document.plan.loads], len(document.plan.left)) == (counts, left)
    assert (document.plan.load_names[0], document.job.vehicles[0].available) == ("V #2", 2)
    assert "V #1" not in document.plan.load_names
    document.undo_stack.undo()
    assert (document.job, document.plan, window.notices.shown) == (ORDER, PLAN, {})


def test_the_papers_to_print_again_add_up_over_changes(window):
    model = window.tables.sections["items"].model
    model.type_in({(0, 2): "1"}, "Type")
    model.type_in({(1, 2): "2"}, "Type")
    assert "Leeds (1 × BRICKS): new, to the dock." in notice(window)
    assert "Leeds" in window.panel.left.list.item(0).text()
    assert "Leeds" in window.tabs.editor.dock.model().index(0).data()
    answer(window, "Place the difference")
    assert "Print again: the sheets of V #1, V #2." in notice(window)


@pytest.mark.parametrize(("choice", "lines"), [("Replace", ["WINE"]), ("Cancel", ["WINE", "BRICKS"])])
def test_replacing_the_order_shows_the_difference_first(window, in_dialog, monkeypatch, choice, lines):
    def read(dialog):
        text = dialog.text.toPlainText()
        assert ("Leeds · BRICKS: 1" in text, "V #1 no longer goes." in text, window.document.job) == (True, True, ORDER)
        click(next(each for each in dialog.findChildren(QPushButton) if each.text() == choice))

    monkeypatch.setattr(
        "loadplanner.ui.importing.dialog.import_clipboard", lambda *_, **__: replace(ORDER, items=(WINE,))
    )
    in_dialog("Replace them", read)
    window.exchange.import_clipboard()
    assert [each.id for each in window.document.job.items] == lines


def test_an_undone_pallet_does_not_give_its_number_to_the_next(window):
    box, deck, truck = item("BOX", (120, 80, 40), 2, pallet="EUR"), pallet(), vehicle("T")
    order, first = job(box, deck, truck), built("P1", deck, piece(box))
    window.filing.begin(order, plan(order, load(truck, piece(first, size=(120, 80, 55))), pallets=[first]))
    window.planner.place_the_difference()
    window.document.undo_stack.undo()
    window.planner.place_the_difference()
    assert [each.id for each in window.document.plan.pallets] == ["P1", "P3"]


@pytest.mark.parametrize(
    ("choice", "rules"), [("Without the routes and stock pallets", []), ("All that the file says", ["route"])]
)
def test_a_late_order_with_a_route_does_not_upset_a_plan_without_routes_unasked(
    window, in_dialog, monkeypatch, choice, rules
):
    window.filing.begin(ORDER, plan(ORDER, load(VAN, piece(BRICKS), piece(WINE, (100, 0, 0)))))
    late = job(item("LATE", customer="Goole"), customer("Goole", route="north"))
    monkeypatch.setattr("loadplanner.ui.importing.dialog.import_clipboard", lambda *_, **__: late)
    in_dialog("Add to them", choice)
    window.exchange.import_clipboard()
    assert ("LATE" in window.document.job.item_by_id, [each.rule for each in window.document.violations]) == (
        True,
        rules,
    )
