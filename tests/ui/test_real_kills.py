"""The app in a process of its own, ended the hard way."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from PySide6.QtWidgets import QPushButton

from loadplanner.files.jobfile import read_job_file, save_job_file
from tests.ui.scripted import APART, ORDER, TOGETHER

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc to find what is left")


@pytest.fixture
def saved(tmp_path):
    save_job_file(tmp_path / "day.loadplan", ORDER, APART)
    return tmp_path / "day.loadplan"


@pytest.fixture
def launch(saved):
    """Runs tests/ui/doomed.py until it says that the moment has come."""
    started = []

    def launched(fate):
        command = [sys.executable, "-m", "tests.ui.doomed", fate, str(saved)]
        # With no OpenGL it starts sooner, and shows that the window works without it.
        environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
        root = Path(__file__).parents[2]
        app = subprocess.Popen(command, cwd=root, env=environment, stdout=subprocess.PIPE, start_new_session=True)
        started.append(app)
        assert app.stdout.readline() == b"now\n"
        return app

    yield launched
    for app in started:
        for pid in processes_of(app):
            os.kill(pid, signal.SIGKILL)
        app.communicate()


def processes_of(app):
    found = []
    for status in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, _, session = status.read_text().rpartition(")")[2].split()[:4]
        except OSError:
            continue
        if int(session) == app.pid and state != "Z":
            found.append(int(status.parent.name))
    return found


def assert_all_gone(app):
    deadline = time.monotonic() + 30
    while processes_of(app) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert processes_of(app) == []


def test_a_crash_during_a_search_leaves_no_process_and_the_next_start_recovers_the_plan(launch, open_window, saved):
    app = launch("search")
    assert len(processes_of(app)) > 1
    app.kill()
    app.wait()
    assert_all_gone(app)
    window = open_window()
    window.filing.offer_recovery()
    window.notices.findChild(QPushButton).click()
    assert (window.document.plan, window.filing.path, window.isWindowModified()) == (TOGETHER, saved, True)


def test_closing_during_a_search_leaves_no_process_and_no_autosave(launch, user_folders):
    app = launch("close")
    assert app.wait(60) == 0
    assert_all_gone(app)
    assert not list(user_folders.rglob("autosave/*"))


def test_a_save_that_is_killed_midway_leaves_the_old_file_whole(launch, saved):
    app = launch("save")
    app.kill()
    app.wait()
    assert read_job_file(saved) == (ORDER, APART)
