"""What every test can count on: a real screen, private user folders, repeatable examples, and no dropped plan."""

import functools
import logging
import os
import shutil
import subprocess
import sys

import hypothesis
import platformdirs
import pytest
from pytestqt.qtbot import QtBot

pytest.register_assert_rewrite("tests.builders")

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
hypothesis.settings.register_profile("thorough", deadline=None, database=None, max_examples=2000)
hypothesis.settings.load_profile("seeded")

# pytest-qt gives up after 5 s, which a busy machine can take. A wait that succeeds is no longer for this.
for wait in ("waitUntil", "waitSignal", "waitExposed", "waitActive"):
    setattr(QtBot, wait, functools.partialmethod(getattr(QtBot, wait), timeout=60_000))

# Named before the user folders are moved, so that kernels are compiled once and not for every test.
os.environ.setdefault("LOADPLANNER_CACHE", str(platformdirs.user_cache_path("LoadPlanner", appauthor=False)))


@pytest.fixture(autouse=True)
def user_folders(tmp_path_factory, monkeypatch):
    """Settings, saved equipment, logs and autosaves go to an empty folder, for child processes too."""
    home = tmp_path_factory.mktemp("user")
    for kind in ("CONFIG", "DATA", "STATE"):
        monkeypatch.setenv(f"XDG_{kind}_HOME", str(home / kind.lower()))
    for kind in ("APPDATA", "LOCAL_APPDATA"):
        monkeypatch.setenv(f"WIN_PD_OVERRIDE_{kind}", str(home / kind.lower()))
    if qt := sys.modules.get("PySide6.QtCore"):
        settings = qt.QSettings
        settings.setDefaultFormat(settings.Format.IniFormat)
        for file_format in (settings.Format.IniFormat, settings.Format.NativeFormat):
            settings.setPath(file_format, settings.Scope.UserScope, str(home / "config"))
    return home


@pytest.fixture(autouse=True)
def dropped_plans():
    """`solve` hides an invalid plan from the user, but not from the tests. A test that expects one clears this list."""
    messages = []
    handler = logging.Handler(logging.ERROR)
    handler.emit = lambda record: messages.append(record.getMessage())
    logger = logging.getLogger("loadplanner.planning.solve")
    logger.addHandler(handler)
    yield messages
    logger.removeHandler(handler)
    assert not messages


@pytest.fixture(scope="session")
def screen():
    """A private X server on Linux, since OpenGL draws nothing on Qt's offscreen platform."""
    if sys.platform != "linux" or not shutil.which("Xvfb"):
        if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            pytest.fail("The window's tests need Xvfb. Run: python3 installer/bootstrap.py test")
        yield
        return
    # -terminate ends the server when Qt lets go of it, which is later than any fixture ends.
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-terminate"]
    server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    with server.stdout:
        number = server.stdout.readline().strip()
    assert number, "Xvfb did not start"
    os.environ.update(DISPLAY=f":{number}", QT_QPA_PLATFORM="xcb")
    yield
    application = sys.modules["PySide6.QtGui"].QGuiApplication
    if application.platformName() != "xcb" or not application.instance():
        server.terminate()


@pytest.fixture(scope="session")
def qapp_args(screen):
    """pytest-qt asks for these just before it makes the application."""
    from PySide6.QtCore import QCoreApplication, Qt

    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_ShareOpenGLContexts)
    # No test can type into the system's own file dialog.
    QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    return ["loadplanner"]
