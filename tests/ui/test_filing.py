import errno
import os
import time
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFileDialog, QMessageBox, QPushButton, QWidget

from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.ui.autosave import abandoned_copies
from loadplanner.ui.document import Document
from loadplanner.ui.filing import Filing
from loadplanner.ui.messages import wait_for
from loadplanner.ui.notices import Notices
from loadplanner.ui.settings import Settings
from tests.ui.scripted import APART, COLLIDING, ORDER, TOGETHER


class Desk(QWidget):
    """The filing of a window, without the rest of it."""

    def __init__(self):
        super().__init__()
        self.document, self.notices = Document(self), Notices()
        self.notices.setParent(self)
        self.filing = Filing(self, self.document, Settings(), self.notices)

    def closeEvent(self, event):
        self.filing.autosave.close()


@pytest.fixture
def path(tmp_path):
    save_job_file(tmp_path / "day.loadplan", ORDER, APART)
    return tmp_path / "day.loadplan"


@pytest.fixture
def desk(qtbot, path):
    desk = Desk()
    qtbot.addWidget(desk)
    desk.filing.load(path)
    desk.document.apply("Move", TOGETHER)
    return desk


def test_unsaved_work_is_dropped_only_when_the_user_says_so(desk, path, in_dialog):
    in_dialog("Cancel", "Don't save", "Save")
    assert not desk.filing.may_drop_work()
    assert desk.filing.may_drop_work()
    assert read_job_file(path)[1] == APART
    assert desk.filing.may_drop_work()
    assert read_job_file(path)[1] == TOGETHER
    assert Settings().recent_files == [str(path)]


def test_a_change_by_someone_else_is_noticed_and_not_overwritten_unasked(qtbot, desk, path, in_dialog):
    save_job_file(path, ORDER, COLLIDING)
    qtbot.waitUntil(lambda: "disk" in desk.notices.shown)
    in_dialog("Cancel", "Overwrite their changes")
    assert not desk.filing.save()
    assert read_job_file(path)[1] == COLLIDING
    assert desk.filing.save()
    qtbot.wait(50)
    assert (read_job_file(path)[1], desk.notices.shown) == (TOGETHER, {})


@pytest.mark.parametrize(("where", "number"), [((os, "fsync"), errno.ENOSPC), ((Path, "replace"), errno.EACCES)])
def test_a_full_disk_or_a_locked_file_is_reported_and_loses_nothing(desk, path, monkeypatch, where, number):
    def refuse(*_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(*where, refuse)
    assert not desk.filing.save()
    box = desk.findChild(QMessageBox)
    assert os.strerror(number) in box.text()
    box.accept()
    assert (read_job_file(path)[1], desk.document.undo_stack.isClean()) == (APART, False)


def test_a_file_that_cannot_be_read_leaves_the_open_job_alone(desk, path):
    path.write_text(path.read_text()[:80])
    desk.filing.load(path)
    box = desk.findChild(QMessageBox)
    assert "cut off" in box.text()
    box.accept()
    assert desk.document.plan == TOGETHER


def test_adding_the_suffix_does_not_overwrite_another_job_unasked(desk, path, monkeypatch, in_dialog):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path.with_suffix("")), ""))
    in_dialog("Cancel")
    assert not desk.filing.save_as()
    assert read_job_file(path)[1] == APART


def test_the_autosave_of_a_running_window_is_not_offered_and_goes_with_a_save(qtbot, desk):
    desk.filing.autosave.save_now()
    qtbot.waitUntil(desk.filing.autosave.copy.path.exists)
    assert not list(abandoned_copies())
    desk.filing.save()
    qtbot.waitUntil(lambda: not desk.filing.autosave.copy.path.exists())


def test_an_autosave_of_version_1_is_recovered(qtbot, desk, in_dialog):
    folder = desk.filing.autosave.copy.path.parent
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "old.loadplan").write_bytes((Path(__file__).parent / "autosave-1.loadplan").read_bytes())
    desk.filing.offer_recovery()
    in_dialog("Don't save")
    desk.notices.findChild(QPushButton).click()
    assert (desk.document.plan, desk.filing.path.name, desk.document.job.extra) == (COLLIDING, "monday.loadplan", None)
    qtbot.waitUntil(lambda: list(folder.glob("*.loadplan")) == [desk.filing.autosave.copy.path])


def test_the_window_goes_on_drawing_during_slow_work(qtbot, desk):
    ticks = []
    QTimer.singleShot(0, lambda: ticks.append(True))

    def work():
        deadline = time.monotonic() + 20
        while not ticks and time.monotonic() < deadline:
            time.sleep(0.01)
        return len(ticks)

    assert wait_for(desk, "Saving…", work) == 1
