import multiprocessing
import os
import time

from PySide6.QtCore import QObject
from shiboken6 import delete

from loadplanner.files.jobfile import parse_job
from loadplanner.planning.worker import REPORT
from loadplanner.ui.tasks import Task


def run(qtbot, function, *arguments):
    task, results, failures = Task(), [], []
    task.result.connect(results.append)
    task.failed.connect(failures.append)
    with qtbot.waitSignal(task.finished, timeout=60_000):
        task.start(function, *arguments)
    return results, failures


def test_an_iterator_is_streamed_and_a_plain_value_is_sent_once(qtbot):
    assert run(qtbot, iter, [1, (2, 3), None]) == ([1, (2, 3), None], [])
    assert run(qtbot, sorted, [2, 1]) == ([[1, 2]], [])


def test_one_other_process_serves_one_task_after_another(qtbot):
    first, second = run(qtbot, os.getpid)[0], run(qtbot, os.getpid)[0]
    assert first == second != [os.getpid()]


def test_bad_input_comes_back_in_its_own_words_and_a_fault_goes_to_the_log(qtbot, caplog):
    assert "order.loadplan" in run(qtbot, parse_job, "{", "order.loadplan")[1][0]
    assert "Traceback" not in run(qtbot, divmod, 1, 0)[1][0]
    assert "ZeroDivisionError" in caplog.text


def test_a_dead_worker_is_reported_and_replaced(qtbot):
    assert "ended unexpectedly" in run(qtbot, os._exit, 9)[1][0]
    assert run(qtbot, abs, -1) == ([1], [])


def test_stopping_ends_work_that_never_looks_up(qtbot):
    task = Task()
    with qtbot.waitSignal(task.result, timeout=60_000):
        task.start(map, time.sleep, [0, 600])
    with qtbot.assertNotEmitted(task.failed, wait=50), qtbot.waitSignal(task.finished, timeout=0):
        task.stop()
    assert not task.running
    qtbot.waitUntil(lambda: not multiprocessing.active_children())


def test_a_task_ends_with_the_widget_that_owns_it(qtbot):
    owner = QObject()
    task = Task(owner)
    with qtbot.waitSignal(task.result, timeout=60_000):
        task.start(map, time.sleep, [0, 600])
    delete(owner)
    qtbot.waitUntil(lambda: not multiprocessing.active_children())


def report_then_hang(note, report):
    report("first")
    report("best")
    note.touch()
    time.sleep(600)


def test_finishing_early_brings_what_the_window_had_not_yet_heard(qtbot, tmp_path):
    task, results = Task(latest_only=True), []
    task.result.connect(results.append)
    task.start(report_then_hang, tmp_path / "sent", report=REPORT)
    # No events are handled meanwhile, as in a window that is busy.
    give_up = time.monotonic() + 60
    while not (tmp_path / "sent").exists() and time.monotonic() < give_up:
        time.sleep(0.001)
    with qtbot.assertNotEmitted(task.failed), qtbot.waitSignal(task.finished, timeout=0):
        task.finish_early()
    assert (results[-1], task.running) == ("best", False)
    qtbot.waitUntil(lambda: not multiprocessing.active_children())
