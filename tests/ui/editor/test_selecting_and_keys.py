import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.builders import cm

Key = Qt.Key
CONTROL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


def test_clicks_select_and_control_adds_or_takes_away(either):
    seen = []
    for point, keys in [
        ((50, 50, 180), []),
        ((680, 40, 40), [CONTROL]),
        ((50, 50, 180), [CONTROL]),
        ((750, 200, 0), []),
    ]:
        either.click(either.at(*point), *keys)
        seen.append(either.document.selection)
    assert seen == [{0}, {0, 4}, {4}, set()]


def test_a_rubber_band_selects_in_the_floor_plan(bench):
    bench.drag(bench.at(350, 200, 0), bench.at(700, 50, 0))
    assert bench.document.selection == {2, 3, 4}


def test_a_rubber_band_with_control_selects_in_either_view(either):
    middle = either.at(250, 50, 90)
    either.drag(middle - QPoint(9, 9), middle + QPoint(9, 9), CONTROL)
    assert (either.document.selection, either.document.plan) == ({1}, either.start)


def test_a_double_click_selects_the_stack(either):
    either.double_click(either.at(450, 50, 200))
    assert either.document.selection == {2, 3}


@pytest.mark.parametrize(
    ("key", "selected"), [(Key.Key_S, {2, 3}), (Key.Key_O, {2, 3}), (Key.Key_C, {2, 3, 4}), (Key.Key_N, {4})]
)
def test_keys_change_the_selection(bench, key, selected):
    bench.click(bench.at(450, 50, 200))
    bench.key(key)
    assert bench.document.selection == selected


def test_r_turns_and_t_tips(either):
    either.click(either.at(680, 40, 40))
    either.key(Key.Key_R)
    assert either.pieces[4].size == cm(80, 160, 40)
    either.key(Key.Key_T)
    assert (either.pieces[4].size[2], either.document.undo_stack.count()) == (cm(80), 2)


def test_arrows_nudge_and_with_control_push(either):
    either.click(either.at(680, 40, 40))
    either.key(Key.Key_Right)
    either.key(Key.Key_Up, SHIFT)
    assert either.corners("PLANK") == [cm(601, 10, 0)]
    either.key(Key.Key_Left, CONTROL)
    assert either.corners("PLANK") == [cm(500, 10, 0)]


def test_everything_is_pushed_against_the_front_wall(bench):
    bench.click(bench.at(750, 200, 0))
    bench.key(Key.Key_A, CONTROL)
    bench.editor.edits.push.actions()[0].trigger()
    assert [each.at[0] for each in bench.pieces] == list(cm(0, 100, 200, 200, 300))


def test_delete_unloads(either):
    either.click(either.at(680, 40, 40))
    either.key(Key.Key_Delete)
    assert either.corners("PLANK") == []


def test_a_right_click_selects_and_offers_the_edits(either):
    either.click(either.at(680, 40, 40), button=Qt.MouseButton.RightButton)
    menu = either.editor.context_menu
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(either.editor.edits.turn).center())
    assert either.pieces[4].size == cm(80, 160, 40)


@pytest.mark.parametrize("typed", ["612.5", "612,5"])
def test_a_position_is_typed(bench, typed):
    bench.click(bench.at(680, 40, 40))
    bench.click(bench.middle(bench.panel.fields[0]))
    bench.key(Key.Key_A, CONTROL)
    QTest.keyClicks(bench.panel.fields[0], typed)
    bench.key(Key.Key_Return)
    assert (bench.corners("PLANK"), bench.document.undo_stack.count()) == ([cm(612.5, 0, 0)], 1)


def test_leaving_a_field_untouched_moves_nothing(bench):
    bench.document.select([4])
    bench.editor.commands.move_to((cm(600) + 1, 0, 0), True)
    bench.click(bench.middle(bench.panel.fields[0]))
    bench.key(Key.Key_Tab)
    assert bench.corners("PLANK") == [(cm(600) + 1, 0, 0)]


def test_vehicles_are_added_changed_locked_and_removed_one_step_each(bench):
    edits, document = bench.editor.edits, bench.document
    for menu, row in ((edits.add_vehicle, 0), (edits.change_vehicle, 1)):
        menu.popup(QPoint(50, 50))
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(menu.actions()[row]).center())
    assert (document.plan.load_names, document.shown) == (("T #1", "VAN #1", "VAN #2"), 2)
    edits.lock_vehicle.trigger()
    assert not edits.remove_vehicle.isEnabled()
    edits.lock_vehicle.trigger()
    edits.remove_vehicle.trigger()
    assert (document.plan.loads, document.undo_stack.count()) == (bench.start.loads, 5)
    document.undo_stack.setIndex(0)
    assert document.plan is bench.start


def test_a_job_is_loaded_by_hand_with_no_plan(bench):
    bench.document.reset(bench.document.job)
    assert bench.editor.no_load.isVisible()
    bench.editor.commands.add_vehicle("T")
    bench.editor.commands.load_all(bench.document.plan.left)
    assert (len(bench.pieces), bench.rules) == (8, set())
