import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from loadplanner.model.steps import loading_steps
from tests.builders import cm, item, job, load, piece, plan, vehicle

CONTROL, LEFT = Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.LeftButton
WINE, EGGS = item("WINE", (120, 80, 150), 2), item("EGGS", (120, 80, 140))
LOW, FLAT = item("LOW", (120, 80, 50)), item("FLAT", (120, 80, 40))
CARTONS = [item(name, (50, 60, 60), 16) for name in "ABC"]
JOB = job(WINE, EGGS, LOW, FLAT, *CARTONS, vehicle("T", (800, 240, 240)))
PALLETS = (
    piece(WINE),
    piece(WINE, (0, 80, 0)),
    piece(EGGS, (120, 0, 0)),
    piece(LOW, (240, 0, 0)),
    piece(FLAT, (360, 0, 0)),
)
WALLS = [piece(goods, (50 * x, 60 * y, 60 * z)) for x, goods in enumerate(CARTONS) for z in range(4) for y in range(4)]


def start(bench, pieces):
    bench.document.reset(JOB, plan(JOB, load("T", *pieces)))
    QApplication.processEvents()


def pick(qtbot, *texts):
    for text in texts:
        qtbot.waitUntil(lambda text=text: any(a.text() == text for a in QApplication.activePopupWidget().actions()))
        menu = QApplication.activePopupWidget()
        at = menu.actionGeometry(next(each for each in menu.actions() if each.text() == text)).center()
        QTest.mouseClick(menu.windowHandle(), LEFT, pos=at)


def test_a_pallet_dropped_on_its_like_changes_places_with_it(either):
    start(either, PALLETS)
    target = either.at(60, 40, 140)
    either.carry(either.at(180, 40, 140), target)
    assert "Let go to swap with WINE" in either.editor.drag.bubble.text()
    either.let_go(target)
    assert (either.corners("EGGS"), either.corners("WINE")) == ([(0, 0, 0)], [cm(0, 80, 0), cm(120, 0, 0)])
    assert (either.rules, either.pieces[0].item, either.document.undo_stack.count()) == (set(), "EGGS", 1)


@pytest.mark.parametrize(("holds_ctrl", "low"), [(False, (240, 0, 0)), (True, (360, 0, 0))])
def test_a_pallet_that_can_stand_on_its_like_does_so_unless_ctrl_is_held(bench, holds_ctrl, low):
    start(bench, PALLETS)
    bench.carry(bench.at(420, 40, 0), bench.at(300, 40, 0))
    assert "Hold Ctrl to swap" in bench.editor.drag.bubble.text()
    bench.let_go(bench.at(300, 40, 0), CONTROL if holds_ctrl else Qt.KeyboardModifier.NoModifier)
    assert (bench.corners("LOW"), bench.corners("FLAT")) == ([cm(*low)], [cm(240, 0, 0 if holds_ctrl else 50)])


@pytest.mark.parametrize(
    ("command", "fronts"),
    [("The two pieces", 15), ("Their stacks", 12), ("Their walls", 0), ("Their order lines", 0)],
)
def test_two_clicked_pieces_are_swapped_from_the_menu(qtbot, bench, command, fronts):
    start(bench, WALLS)
    bench.click(bench.at(25, 30, 0))
    bench.click(bench.at(125, 30, 0), CONTROL)
    bench.click(bench.at(125, 30, 0), button=Qt.MouseButton.RightButton)
    pick(qtbot, "Swap", command)
    assert (sum(x == 0 for x, _, _ in bench.corners("A")), bench.rules) == (fronts, set())


def test_a_whole_wall_is_dragged_or_moved_past_the_next(qtbot, bench):
    start(bench, WALLS)
    bench.click(bench.at(25, 30, 0), button=Qt.MouseButton.RightButton)
    pick(qtbot, "Move the wall", "One wall towards the door")
    assert [each.item for each in bench.pieces[::16]] == ["B", "A", "C"]
    bench.click(bench.at(25, 30, 0), button=Qt.MouseButton.RightButton)
    pick(qtbot, "Select", "Whole wall")
    bench.drag(bench.at(25, 30, 0), bench.at(176, 30, 0))
    assert ({x for x, _, _ in bench.corners("B")}, bench.pieces[-1].item, bench.rules) == ({cm(150)}, "B", set())


def test_the_slider_counts_the_steps_of_the_sheets_and_one_click_locks_what_is_in(bench):
    start(bench, WALLS)
    steps = bench.editor.steps
    assert steps.slider.maximum() == len(loading_steps(WALLS)) == 3
    bench.click(bench.middle(steps.back))
    bench.click(bench.middle(steps.loaded))
    assert [each.locked and each.loaded for each in bench.pieces] == [True] * 32 + [False] * 16
    assert steps.slider.value() == 2
    bench.click(bench.middle(steps.back) + QPoint(1, 0))
    bench.click(bench.middle(steps.loaded))
    assert [each.locked for each in bench.pieces] == [True] * 16 + [False] * 32


def test_a_spot_behind_what_is_loaded_is_red(bench):
    start(bench, PALLETS[2:4])
    bench.editor.commands.mark_loaded(1)
    bench.carry(bench.at(300, 40, 0), bench.at(60, 40, 0))
    assert "behind goods that are loaded already" in bench.editor.drag.bubble.text()
    bench.key(Qt.Key.Key_Escape)
    bench.let_go(bench.at(60, 40, 0))


DRUM, ROLL = (
    item("DRUM", (60, 60, 90), 3, shape="cylinder"),
    item("ROLL", (60, 60, 150), 3, shape="cylinder", up=("length",)),
)
TUB = item("TUB", (80, 60, 50), 2, stack_code="tub", nesting_height=30)


@pytest.mark.parametrize(
    ("goods", "size", "others", "aim", "corner", "height"),
    [
        (DRUM, None, (0, 60), (57, 34), (52, 30, 0), 90),
        (ROLL, (150, 60, 60), (0, 60), (0, 41), (0, 30, 52), 60),
        (TUB, None, (0,), (15, 12), (0, 0, 50), 20),
    ],
)
def test_a_dragged_piece_snaps_into_a_staggered_place_a_groove_or_a_nest(
    bench, goods, size, others, aim, corner, height
):
    of_job = job(goods, vehicle("T", (800, 240, 240)))
    pieces = *(piece(goods, (0, y, 0), size) for y in others), piece(goods, (400, 0, 0), size)
    bench.document.reset(of_job, plan(of_job, load("T", *pieces)))
    QApplication.processEvents()
    bench.drag(bench.at(430, 30, 0), bench.at(aim[0] + 30, aim[1] + 30, 0))
    moved = bench.pieces[-1]
    assert ([round(side / cm(1)) for side in moved.at], moved.size[2], bench.rules) == (list(corner), cm(height), set())
