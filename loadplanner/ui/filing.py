"""Which file the document belongs to: opening, saving, and never overwriting or dropping work unasked."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QLocale, QObject, Signal
from PySide6.QtWidgets import QWidget

from loadplanner.files.jobfile import SUFFIX, read_job_file, save_job_file
from loadplanner.files.site import is_site
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.ui.autosave import Autosave, Copy, Origin, abandoned_copies
from loadplanner.ui.document import Document
from loadplanner.ui.file_dialogs import name_to_save
from loadplanner.ui.messages import ask, tell, wait_for
from loadplanner.ui.notices import Notices
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.references import with_named_customers


class Filing(QObject):
    """`changed` comes when another job is opened or this one is saved."""

    changed = Signal()
    # The file that was to be opened holds a site, and no job.
    site_opened = Signal(object)

    def __init__(self, window: QWidget, document: Document, settings: Settings, notices: Notices) -> None:
        super().__init__(window)
        self._window, self._document, self._settings, self._notices = window, document, settings, notices
        self.path: Path | None = None
        self.started = False
        self._stamp, self._stem = "", ""
        self._watcher = QFileSystemWatcher(self)
        self._watcher.fileChanged.connect(self.look_at_disk)
        self.autosave = Autosave(document, self._origin, self)
        self.autosave.failed.connect(self._autosave_failed)

    @property
    def title(self) -> str:
        return self.path.stem if self.path else self._document.job.name or self._stem or tr("New job")

    def begin(self, job: Job, plan: Plan | None = None, stem: str = "", unsaved: bool = False) -> None:
        """Starts on a job that has no file of its own."""
        self.started, self._stem = True, stem
        self._document.reset(with_named_customers(job), plan)
        if unsaved:
            self._document.undo_stack.resetClean()
        self._belong_to(None, "")

    def load(self, path: Path) -> None:
        stamp = _stamp(path)
        try:
            job, plan = wait_for(self._window, tr("Opening {name}…", name=path.name), lambda: read_job_file(path))
        except InputError as error:
            tell(self._window, tr("This file could not be opened."), str(error))
            return
        if is_site(job):
            self.site_opened.emit(path)
            return
        self.begin(job, plan)
        self._belong_to(path, stamp)

    def save(self) -> bool:
        if self.path is None:
            return self.save_as()
        if self._changed_on_disk():
            question = tr("{name} was changed by someone else since you opened it.", name=self.path.name)
            answer = ask(self._window, question, [tr("Save under another name…"), tr("Overwrite their changes")])
            if answer != 1:
                return answer == 0 and self.save_as()
        return self._write(self.path)

    def save_as(self) -> bool:
        folder = self.path.parent if self.path else self._settings.folder
        path = name_to_save(self._window, tr("Save the job"), folder, self.title, {SUFFIX: tr("LoadPlanner jobs")})
        return path is not None and self._write(path)

    def may_drop_work(self) -> bool:
        """Asks about unsaved work, and returns whether the document may now be closed."""
        if self._document.undo_stack.isClean():
            return True
        answer = ask(self._window, tr("Save the changes to “{name}”?", name=self.title), [tr("Save"), tr("Don't save")])
        return self.save() if answer == 0 else answer == 1

    def look_at_disk(self) -> None:
        if (path := self.path) and self._changed_on_disk():
            text = tr("{name} was changed by someone else. You are looking at the earlier version.", name=path.name)
            self._notices.post(
                "disk", text, {tr("Open their version"): lambda: self.load(path) if self.may_drop_work() else None}
            )

    def offer_recovery(self) -> None:
        for copy in abandoned_copies():
            self._offer(copy)

    def _offer(self, copy: Copy) -> None:
        time = QLocale().toString(copy.time, QLocale.FormatType.ShortFormat)
        text = tr("LoadPlanner did not close properly. Your unsaved work of {time} is still there.", time=time)
        answers: dict[str, Callable[[], None]] = {
            tr("Recover"): partial(self._recover, copy),
            tr("Discard"): copy.remove,
        }
        self._notices.post(copy.path.name, text, answers)

    def _recover(self, copy: Copy) -> None:
        if not self.may_drop_work():
            self._offer(copy)
            return
        try:
            job, plan, (path, stamp) = wait_for(self._window, tr("Recovering your work…"), copy.read)
        except InputError as error:
            tell(self._window, tr("This work could not be recovered."), str(error))
            return
        self.begin(job, plan, unsaved=True)
        self._belong_to(Path(path) if path else None, stamp)
        self.autosave.take_over(copy)

    def _write(self, path: Path) -> bool:
        document = self._document
        if document.drafts:
            question = tr("Some cells in the tables are marked as wrong or incomplete. They will not be saved.")
            if ask(self._window, question, [tr("Save without them")]) is None:
                return False
        job, plan = document.job, document.plan
        self._watch(None)
        try:
            wait_for(self._window, tr("Saving {name}…", name=path.name), lambda: save_job_file(path, job, plan))
        except InputError as error:
            self._watch(self.path)
            tell(self._window, tr("The job was not saved. It is still open here."), str(error))
            return False
        # A running search may have found a better plan in the meantime.
        if document.plan is plan:
            document.undo_stack.setClean()
        self._belong_to(path, _stamp(path))
        return True

    def _belong_to(self, path: Path | None, stamp: str) -> None:
        self.path, self._stamp = path, stamp
        self._notices.withdraw("disk")
        self._watch(path)
        if path:
            self._settings.remember_file(path)
        self.changed.emit()

    def _watch(self, path: Path | None) -> None:
        if self._watcher.files():
            self._watcher.removePaths(self._watcher.files())
        if path and path.exists():
            self._watcher.addPath(str(path))

    def _changed_on_disk(self) -> bool:
        return self.path is not None and _stamp(self.path) not in ("", self._stamp)

    def _origin(self) -> Origin:
        return str(self.path or ""), self._stamp

    def _autosave_failed(self, why: str) -> None:
        self._notices.post("autosave", tr("The automatic copy could not be written, so save often. {why}", why=why))


def _stamp(path: Path) -> str:
    """Empty for a file that is gone, since saving then overwrites nothing."""
    try:
        status = path.stat()
    except OSError:
        return ""
    return f"{status.st_mtime_ns}:{status.st_size}"
