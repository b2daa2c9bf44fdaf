"""A copy of unsaved work, written soon after each change, that the next start offers back after a crash."""

import contextlib
import secrets
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QDateTime, QFileInfo, QLockFile, QObject, QTimer, Signal

from loadplanner.files.jobfile import SUFFIX, read_job_file, save_job_file
from loadplanner.files.user_files import state_folder
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.ui.document import Document

DELAY_MS = 2000
_ORIGIN_KEY = "autosave_of"

# The job's own file and its stamp, both empty for a job that was never saved.
Origin = tuple[str, str]


class Copy:
    """An autosave file. Its lock tells a running window's copy from one that a crash left behind."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lock = QLockFile(str(path.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)

    @property
    def time(self) -> QDateTime:
        return QFileInfo(str(self.path)).lastModified()

    def read(self) -> tuple[Job, Plan | None, Origin]:
        job, plan = read_job_file(self.path)
        extra = dict(job.extra or {})
        path, stamp = extra.pop(_ORIGIN_KEY, ("", ""))
        return replace(job, extra=extra or None), plan, (path, stamp)

    def write(self, job: Job, plan: Plan | None, origin: Origin) -> None:
        save_job_file(self.path, replace(job, extra={**(job.extra or {}), _ORIGIN_KEY: list(origin)}), plan)

    def remove(self) -> None:
        with contextlib.suppress(OSError):
            self.path.unlink()


def abandoned_copies() -> Iterator[Copy]:
    """The newest first. Each comes locked, so that only one window offers it."""
    copies = [Copy(path) for path in (state_folder() / "autosave").glob(f"[!.]*{SUFFIX}")]
    yield from sorted((copy for copy in copies if copy.lock.tryLock(0)), key=lambda copy: copy.time, reverse=True)


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document, origin: Callable[[], Origin], parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._origin = document, origin
        self.copy = Copy(state_folder() / "autosave" / f"{secrets.token_hex(8)}{SUFFIX}")
        # One thread, so that writes and removals happen in the order in which they were asked for.
        self._writer: ThreadPoolExecutor | None = ThreadPoolExecutor(1, "autosave")
        self._writing: Future[None] | None = None
        self._replaced: list[Copy] = []
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._save_when_free)
        document.changed.connect(self._schedule)
        document.undo_stack.cleanChanged.connect(self._clean_changed)

    def take_over(self, recovered: Copy) -> None:
        """The recovered copy goes only once this window's own is on disk."""
        self._replaced.append(recovered)
        self.save_now()

    def save_now(self) -> None:
        document = self._document
        if self._writer and not document.undo_stack.isClean():
            with contextlib.suppress(OSError):
                self.copy.path.parent.mkdir(parents=True, exist_ok=True)
            if not self.copy.lock.isLocked():
                self.copy.lock.tryLock(0)
            self._writing = self._writer.submit(self._write, document.job, document.plan, self._origin())

    def close(self) -> None:
        """For an orderly end, when the user has saved the work or given it up."""
        self._timer.stop()
        if self._writer:
            self._writer.shutdown(cancel_futures=True)
            self._writer = None
            self.copy.remove()
            self.copy.lock.unlock()

    def _save_when_free(self) -> None:
        """A very large plan takes longer to write than the delay, and its copies must not queue up."""
        if self._writing and not self._writing.done():
            self._timer.start()
        else:
            self.save_now()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _clean_changed(self, clean: bool) -> None:
        if clean and self._writer:
            self._writer.submit(self.copy.remove)

    def _write(self, job: Job, plan: Plan | None, origin: Origin) -> None:
        try:
            self.copy.write(job, plan, origin)
        except InputError as error:
            self.failed.emit(str(error))
            return
        while self._replaced:
            self._replaced.pop().remove()
