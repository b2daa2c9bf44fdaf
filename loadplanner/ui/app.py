"""Starts the window."""

import signal
import sys
from pathlib import Path
from typing import cast

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from loadplanner.planning.tasks import compile_kernels
from loadplanner.sheets.language import for_worker, use_language
from loadplanner.ui import tasks
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.errors import ErrorGuard, logging_to_file
from loadplanner.ui.settings import Settings
from loadplanner.ui.theme import use_theme
from loadplanner.ui.window import MainWindow

# With its kernels in the cache the warm-up is over sooner than this, and goes unmentioned.
_QUIET_WARM_UP_MS = 6000


def run(path: str | None = None) -> int:
    """Opens the window, on this order or job file if one is given, and returns when it is closed."""
    # Qt's event loop never lets Python see Ctrl+C. The autosave has the work.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # The window takes the interpreter lock many times a frame, and must not wait long for a busy thread each time.
    sys.setswitchinterval(0.0001)
    prepare_opengl()
    app = cast(QApplication | None, QApplication.instance()) or QApplication(["loadplanner"])
    app.setApplicationName("LoadPlanner")
    app.setDesktopFileName("loadplanner")
    with logging_to_file():
        settings = Settings()
        use_language(settings.language)
        use_theme(app, settings.theme)
        window = MainWindow(settings)
        app.styleHints().colorSchemeChanged.connect(lambda: window.set_theme(settings.theme))
        window.show()
        QTimer.singleShot(0, window, lambda: _begin(window, path))
        try:
            with ErrorGuard(window, window.filing.autosave.save_now):
                return app.exec()
        finally:
            tasks.shut_down()


def _begin(window: MainWindow, path: str | None) -> None:
    tasks.keep_worker_ready(for_worker())
    window.filing.offer_recovery()
    warm_up = tasks.Task(window, own_process=True)
    warm_up.finished.connect(lambda: window.progress.set_compiling(False))
    warm_up.start(compile_kernels)
    QTimer.singleShot(_QUIET_WARM_UP_MS, window, lambda: window.progress.set_compiling(warm_up.running))
    if path:
        window.exchange.open(Path(path))
