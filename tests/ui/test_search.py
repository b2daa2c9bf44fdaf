import multiprocessing

import pytest

from loadplanner.ui.document import Document
from loadplanner.ui.progress import Progress
from loadplanner.ui.search import Search
from tests.ui import scripted
from tests.ui.scripted import APART, ORDER, TOGETHER

PATIENCE = 60_000


@pytest.fixture
def document():
    document = Document()
    document.reset(ORDER)
    return document


def start(monkeypatch, document, planner):
    monkeypatch.setattr("loadplanner.ui.search.plan_job", planner)
    search = Search(document, document)
    search.plan("Plan", 600)
    return search


def test_stop_keeps_the_best_plan_and_the_search_is_one_undo_step(qtbot, monkeypatch, document):
    search = start(monkeypatch, document, scripted.improve_then_hang)
    qtbot.waitUntil(lambda: document.plan == TOGETHER, timeout=PATIENCE)
    search.stop()
    assert (search.running, document.plan, document.undo_stack.count()) == (False, TOGETHER, 1)
    qtbot.waitUntil(lambda: not multiprocessing.active_children())
    document.undo_stack.undo()
    assert document.plan is None
    document.undo_stack.redo()
    assert document.plan == TOGETHER


def test_an_edit_ends_the_search_and_is_not_overwritten(qtbot, monkeypatch, document):
    search = start(monkeypatch, document, scripted.improve_then_hang)
    qtbot.waitUntil(lambda: document.plan is not None, timeout=PATIENCE)
    document.apply("By hand", scripted.COLLIDING)
    qtbot.waitUntil(lambda: not multiprocessing.active_children())
    assert (search.running, document.plan) == (False, scripted.COLLIDING)


def test_a_dead_worker_is_reported_and_its_last_plan_is_kept(qtbot, monkeypatch, document):
    search = start(monkeypatch, document, scripted.find_one_then_die)
    with qtbot.waitSignal(search.failed, timeout=PATIENCE) as failure:
        pass
    assert "ended unexpectedly" in failure.args[0]
    assert (search.running, document.plan) == (False, APART)


def test_a_search_says_from_its_start_that_the_planner_is_being_tuned(qtbot, monkeypatch, document):
    progress = Progress(search := start(monkeypatch, document, scripted.improve_then_hang))
    qtbot.addWidget(progress)
    progress.set_compiling(True)
    assert ("first plan takes longer" in progress.text.text(), progress.bar.maximum()) == (True, 0)
    search.stop()
