"""The one place for uncaught errors: a calm message, a local log, and the work kept."""

import sys
import threading
from collections.abc import Callable
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from loadplanner.files.log import log, log_path
from loadplanner.model.language import tr
from loadplanner.ui.messages import tell


class ErrorGuard(QObject):
    """A context in which errors of any thread are caught. One that repeats, as in drawing, opens one box."""

    _caught = Signal()

    def __init__(self, window: QWidget, keep_work: Callable[[], None]) -> None:
        super().__init__(window)
        self._window, self._keep_work, self._telling = window, keep_work, False
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def __enter__(self) -> None:
        self._hooks = sys.excepthook, threading.excepthook
        sys.excepthook = self._catch
        threading.excepthook = lambda error: self._catch(error.exc_type, error.exc_value, error.exc_traceback)

    def __exit__(self, *_: object) -> None:
        sys.excepthook, threading.excepthook = self._hooks

    def _catch(self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None) -> None:
        log.error("Uncaught error", exc_info=(kind, error or kind(), trace))
        self._caught.emit()

    def _tell(self) -> None:
        if self._telling:
            return
        self._telling = True
        self._keep_work()
        advice = tr("Your job is still open. Save it and carry on. The details are in {log}", log=log_path())
        box = tell(self._window, tr("Something went wrong, and the last step may not have been completed."), advice)
        box.finished.connect(lambda: setattr(self, "_telling", False))
