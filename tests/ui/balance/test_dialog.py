import pytest
from PySide6.QtCore import Qt

from loadplanner.ui.balance.dialog import BalanceDialog
from loadplanner.ui.document import Document
from tests.builders import cm, item, job, load, piece, plan, vehicle


@pytest.fixture
def opened(qtbot):
    def open_dialog(weight=50, top=100, **more):
        goods = item(quantity=2, weight=weight)
        made, document = job(goods, vehicle()), Document()
        document.reset(made, plan(made, load("T", piece(goods), piece(goods, (0, 0, top)), **more)))
        dialog = BalanceDialog(document, seconds=1)
        qtbot.addWidget(dialog)
        with qtbot.waitExposed(dialog):
            dialog.show()
        qtbot.waitUntil(lambda: not dialog.task.running, timeout=60_000)
        return document, dialog

    return open_dialog


def test_a_click_on_a_point_loads_it_and_all_picks_are_one_undo_step(qtbot, opened):
    document, dialog = opened()
    before, last = document.plan, len(dialog.points) - 1
    for row in (last, 0, last):
        qtbot.mouseClick(dialog.chart.viewport(), Qt.MouseButton.LeftButton, pos=dialog.chart.place_of(row))
        assert document.load == dialog.points[row].load
    assert dialog.points[last].height == cm(50)
    assert "Block or lash" in dialog.status.text()
    dialog.accept()
    assert (document.violations, document.undo_stack.count()) == ([], 1)
    document.undo_stack.undo()
    assert document.plan == before


def test_cancel_takes_back_a_pick_made_with_the_keyboard(qtbot, opened):
    document, dialog = opened()
    before = document.plan
    qtbot.keyClick(dialog.choices, Qt.Key.Key_Down)
    assert document.plan != before
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    assert document.plan == before


def test_the_load_can_be_kept_against_the_front_wall(qtbot, opened):
    _, dialog = opened()
    with qtbot.waitSignal(dialog.task.finished, timeout=60_000):
        dialog.at_front.click()
    assert {dialog.choices.item(row, 4).text() for row in range(len(dialog.points))} == {"0 cm"}
    assert len(dialog.points) > 1


@pytest.mark.parametrize(
    ("settings", "words"),
    [({"weight": 0}, "no weights"), ({"locked": True}, "locked"), ({"top": 120}, "rests on nothing")],
)
def test_a_load_that_cannot_be_balanced_says_why(opened, settings, words):
    assert words in opened(**settings)[1].status.text()
