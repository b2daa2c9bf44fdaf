"""Starts the window."""

import gc
import os
import signal
import sys
from pathlib import Path
from typing import cast

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from loadplanner.files.log import logging_to_file
from loadplanner.model.collector import collect_seldom
from loadplanner.planning.tasks import compile_kernels
from loadplanner.sheets.language import for_worker, use_language
from loadplanner.ui import tasks
from loadplanner.ui.editor.opengl import prepare_opengl
from loadplanner.ui.errors import ErrorGuard
from loadplanner.ui.settings import Settings
from loadplanner.ui.theme import use_theme
from loadplanner.ui.window import MainWindow

# Time for the window to be drawn, before the workers compete with it for the processor.
_FIRST_DRAWING_MS = 500


def run(path: str | None = None) -> int:
    """Opens the window, on this order or job file if one is given, and returns when it is closed."""
    # Qt's event loop never lets Python see Ctrl+C. The autosave has the work.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    tune_interpreter()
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
        # All that exists now lasts as long as the window, and need not be searched for cycles again.
        gc.freeze()
        QTimer.singleShot(0, window, lambda: _begin(window, path))
        try:
            with ErrorGuard(window, window.filing.autosave.save_now):
                return app.exec()
        finally:
            tasks.shut_down()


def tune_interpreter() -> None:
    # The window takes the interpreter lock many times a frame, and must not wait long for a busy thread each time.
    sys.setswitchinterval(0.0001)
    collect_seldom()
    # PyOpenGL loads and draws faster when it does not wrap each call in checks.
    os.environ.setdefault("PYOPENGL_ERROR_CHECKING", "0")


def _begin(window: MainWindow, path: str | None) -> None:
    tasks.prepare_workers(for_worker())
    window.filing.offer_recovery()
    window.site.offer_guide()
    # Set before the file opens, since an order file keeps its dialog open for as long as the user likes.
    QTimer.singleShot(_FIRST_DRAWING_MS, window, lambda: _start_workers(window))
    if path:
        window.exchange.open(Path(path))


def _start_workers(window: MainWindow) -> None:
    tasks.keep_worker_ready()
    warm_up = tasks.Task(window, own_process=True)
    warm_up.result.connect(lambda _: window.progress.set_compiling(True))
    warm_up.finished.connect(lambda: window.progress.set_compiling(False))
    warm_up.start(compile_kernels)
