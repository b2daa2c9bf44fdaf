"""Every test of the window gets user folders of its own, and must leave no thread, process or window behind."""

import gc
import multiprocessing
import threading

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from loadplanner.ui import tasks


@pytest.fixture(autouse=True)
def nothing_leaks(qapp):
    threads = set(threading.enumerate())
    yield
    tasks.shut_down()
    assert not multiprocessing.active_children(), "a process was left running"
    for thread in set(threading.enumerate()) - threads:
        # Python lists each QThread that it has seen as a dummy, for ever; shut_down has waited for those.
        if not isinstance(thread, threading._DummyThread):
            thread.join(5)
            assert not thread.is_alive(), f"the thread {thread.name} was left running"
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if _open_windows():
        gc.collect()
    leaked = _open_windows()
    for widget in leaked:
        widget.hide()
    assert not leaked, "a window was left open; give it to qtbot.addWidget"


def _open_windows():
    return [
        widget for widget in QApplication.topLevelWidgets() if widget.isVisible() and not widget.inherits("QTipLabel")
    ]
