"""The whole job with the mouse: open, plan, drag a box into another, see the problem, undo, print."""

import math
from itertools import permutations
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QLineEdit

from loadplanner.ui.toolbar import Toolbar
from tests.builders import assert_valid
from tests.ui.scripted import APART, ORDER

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
PATIENCE = 120_000


def click(widget, at=None):
    """Through the window, as the system's clicks come, so that a hidden or covered widget gets nothing."""
    window = widget.window()
    QTest.mouseClick(window.windowHandle(), LEFT, NO_KEY, widget.mapTo(window, at or widget.rect().center()))


def press(window, command):
    click(window.findChild(Toolbar).widgetForAction(window.menus.actions[command]))


def drag(window, start, end):
    QTest.mousePress(window.windowHandle(), LEFT, NO_KEY, start)
    for point in (start + QPoint(12, 0), (start + end) / 2, end):
        QTest.mouseMove(window.windowHandle(), point)
    QTest.mouseRelease(window.windowHandle(), LEFT, NO_KEY, end)


def top_of(window, view, piece):
    middle = (piece.at[0] + piece.size[0] // 2, piece.at[1] + piece.size[1] // 2, piece.end[2])
    if view is window.tabs.editor.floor_plan:
        return view.mapTo(window, view.frame.point(*middle[:2]).toPoint())
    return view.mapTo(window, QPointF(*view.on_screen(np.array([middle], float))[0]).toPoint())


def box_and_a_place_too_high_for_it(window, view):
    """The plan depends on when Stop came, so clicks find out which of the highest boxes are in sight."""
    document, in_sight = window.document, []
    pieces = document.load.pieces
    for index in sorted(range(len(pieces)), key=lambda index: -pieces[index].end[2])[:12]:
        QTest.mouseClick(window.windowHandle(), LEFT, NO_KEY, top_of(window, view, pieces[index]))
        if document.selection == {index}:
            in_sight.append(pieces[index])
        document.select(())
    roof = next(each.height for each in document.job.vehicles if each.id == document.load.vehicle)
    pairs = [(box, place) for box, place in permutations(in_sight, 2) if place.end[2] + box.size[2] > roof]
    return max(pairs, key=lambda pair: math.dist(pair[0].at, pair[1].at))


def name_file(path):
    def typed(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        box = dialog.findChild(QDialogButtonBox)
        click(next(each for each in box.buttons() if box.buttonRole(each) == box.ButtonRole.AcceptRole))

    return typed


def test_from_a_workbook_to_printed_sheets(qtbot, window, in_dialog, tmp_path):
    document, editor = window.document, window.tabs.editor

    def once_enabled(name):
        def clicked(dialog):
            qtbot.waitUntil(getattr(dialog, name).isEnabled, timeout=PATIENCE)
            click(getattr(dialog, name))

        return clicked

    def tick_containers(dialog):
        for code in ("20GP", "40HC"):
            (row,) = dialog.list.findItems(code, Qt.MatchFlag.MatchExactly)
            click(dialog.list.viewport(), dialog.list.visualItemRect(row).center())
        click(dialog.confirm)

    def save_and_close(dialog):
        once_enabled("save_button")(dialog)
        dialog.reject()

    in_dialog(name_file(Path(__file__).parent / "plain.xlsx"), once_enabled("import_button"))
    click(window.welcome.open)
    assert sum(item.quantity for item in document.job.items) == 666

    in_dialog(tick_containers)
    press(window, "plan")
    qtbot.waitUntil(lambda: document.plan is not None and len(document.plan.loads) == 1, timeout=PATIENCE)
    press(window, "stop")
    planned = document.plan
    assert_valid(document.job, planned)
    assert (window.planner.search.running, planned.left) == (False, ())

    for view in (editor.floor_plan, editor.solid_view):
        qtbot.wait(50)
        drag(window, *(top_of(window, view, piece) for piece in box_and_a_place_too_high_for_it(window, view)))
        assert "overlap" in {violation.rule for violation in document.violations}
        assert window.panel.problems.list.isVisible()
        assert window.panel.problems.list.findItems("overlaps", Qt.MatchFlag.MatchContains)
        press(window, "undo")
        assert (document.plan, document.violations) == (planned, [])

    in_dialog(save_and_close, name_file(tmp_path / "sheets.pdf"))
    press(window, "print")
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")


def test_a_piece_dragged_onto_a_tab_changes_vehicle_and_the_cost_follows(qtbot, window):
    window.filing.begin(ORDER, APART)
    qtbot.wait(50)
    bar, start = window.tabs.bar, top_of(window, window.tabs.editor.floor_plan, APART.loads[0].pieces[0])
    drag(window, start, bar.mapTo(window, bar.tabRect(1).center()))
    assert [len(load.pieces) for load in window.document.plan.loads] == [0, 2]
    assert window.panel.summary.figure.text() == "100.00"
