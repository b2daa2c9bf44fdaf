"""Every test of the window gets user folders of its own, and must leave no thread, process or window behind."""

import gc
import multiprocessing
import threading

import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QAbstractButton, QApplication

from loadplanner.ui import tasks
from loadplanner.ui.settings import Settings
from loadplanner.ui.window import MainWindow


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


@pytest.fixture
def open_window(qtbot):
    """Opens a real main window. It is closed without the question about unsaved work."""

    def give_up_work(window):
        window.planner.search.stop()
        window.document.undo_stack.setClean()

    def opened():
        window = MainWindow(Settings())
        qtbot.addWidget(window, before_close_func=give_up_work)
        with qtbot.waitExposed(window):
            window.show()
        return window

    return opened


@pytest.fixture
def window(open_window):
    return open_window()


@pytest.fixture
def in_dialog(qtbot):
    """Queues what to do in each modal dialog to come: a function of the dialog, or the text of a button to click."""
    waiting, in_hand = [], []

    def serve():
        dialog = QApplication.activeModalWidget()
        if waiting and dialog and dialog not in in_hand and dialog.findChild(QAbstractButton):
            in_hand.append(dialog)
            step = waiting.pop(0)
            # From a timer of its own, since the step may open the next dialog and wait there.
            QTimer.singleShot(0, lambda: act(dialog, step))

    def act(dialog, step):
        try:
            if isinstance(step, str):
                (button,) = (
                    each for each in dialog.findChildren(QAbstractButton) if each.text().replace("&", "") == step
                )
                qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
            else:
                step(dialog)
        except BaseException:
            dialog.reject()
            raise
        finally:
            in_hand.remove(dialog)

    timer = QTimer(interval=20, timeout=serve)
    timer.start()
    yield lambda *steps: waiting.extend(steps)
    timer.stop()
    assert not waiting, "an expected dialog never opened"
