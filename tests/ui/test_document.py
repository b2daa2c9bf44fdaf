from loadplanner.ui.document import Document
from tests.ui.scripted import APART, COLLIDING, ORDER, TOGETHER


def test_undo_and_redo_bring_back_the_shown_load_and_its_selection():
    document = Document()
    document.reset(ORDER, APART)
    document.show_load(1)
    document.select([0])
    document.apply("Move", TOGETHER, show=0, select=[1])
    document.undo_stack.undo()
    assert (document.plan, document.shown, document.selection) == (APART, 1, {0})
    document.undo_stack.redo()
    assert (document.plan, document.shown, document.selection) == (TOGETHER, 0, {1})


def test_a_large_plan_is_checked_in_the_background_and_only_its_own_verdict_counts(qtbot, monkeypatch):
    monkeypatch.setattr("loadplanner.ui.checking.MOST_PIECES_AT_ONCE", 1)
    document = Document()
    with qtbot.waitSignal(document.checked):
        document.reset(ORDER, APART)
        document.apply("Move", COLLIDING)
        assert document.checking
    assert [violation.load for violation in document.violations] == [1]
    assert not document.checking
