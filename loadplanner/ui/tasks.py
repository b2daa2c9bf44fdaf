"""Work that would freeze the window runs in a worker process, which a QThread supervises."""

import atexit
import logging
import threading
import traceback
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QThread, Signal, Slot

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.planning.tasks import get_ready
from loadplanner.planning.worker import Call, Worker, WorkerDiedError

log = logging.getLogger(__name__)

# Only a worker that hangs in the middle of a message takes this long.
_PATIENCE_SECONDS = 2.0


class Task(QObject):
    """Runs one function at a time; see planning/worker.py for what it may be. It stops when its parent is deleted.

    `result` brings each value. `failed` brings a message for the user. `finished` ends every run, also after
    `failed` or `stop`. With `latest_only`, a value that a newer one has overtaken is skipped. With
    `own_process`, a side job leaves the ready worker free for the next plan.
    """

    result = Signal(object)
    failed = Signal(str)
    finished = Signal()

    def __init__(self, parent: QObject | None = None, latest_only: bool = False, own_process: bool = False) -> None:
        super().__init__(parent)
        self._latest_only, self._own_process = latest_only, own_process
        # A list, so that the clean-up below does not hold on to the task itself.
        current: list[_Supervisor] = []
        self._current = current
        self.destroyed.connect(lambda: current.pop().cancel() if current else None)

    @property
    def running(self) -> bool:
        return bool(self._current)

    def start(self, function: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> None:
        """Starts `function(*arguments, **keywords)`, in place of any run that is still going."""
        if self._current:
            self._current.pop().cancel()
        _supervisors.difference_update([each for each in _supervisors if each.wait(0)])
        supervisor = _Supervisor(Call(function, arguments, keywords), self._latest_only, self._own_process)
        supervisor.found.connect(self._found)
        supervisor.ended.connect(self._ended)
        self._current.append(supervisor)
        _supervisors.add(supervisor)
        supervisor.start()

    def stop(self) -> None:
        """Takes effect at once: no result comes after it."""
        if self._current:
            self._current.pop().cancel()
            self.finished.emit()

    def finish_early(self) -> None:
        """As `stop`, but the results that are on their way still come, before it returns."""
        if self._current:
            self._current[0].wind_up()
            QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)
            self.stop()

    @Slot(object)
    def _found(self, message: "tuple[_Supervisor, Any]") -> None:
        if message[0] in self._current:
            self.result.emit(message[1])

    @Slot(object)
    def _ended(self, message: "tuple[_Supervisor, str | None]") -> None:
        supervisor, failure = message
        if supervisor in self._current:
            self._current.clear()
            if failure is not None:
                self.failed.emit(failure)
            self.finished.emit()


class _Supervisor(QThread):
    found = Signal(object)
    ended = Signal(object)

    def __init__(self, call: Call, latest_only: bool, own_process: bool) -> None:
        super().__init__()
        self._call, self._latest_only, self._own_process = call, latest_only, own_process
        self._lock = threading.Lock()
        self._worker: Worker | None = None
        self._cancelled = False
        self._heard_out = threading.Event()

    def cancel(self) -> None:
        with self._lock:
            self._cancelled = True
            if self._worker:
                self._worker.kill()

    def wind_up(self) -> None:
        """Returns once all that the worker has sent is posted to the task."""
        with self._lock:
            worker = self._worker
            if worker is None or not worker.listening:
                return
            self._cancelled = True
            worker.wind_up()
        self._heard_out.wait(_PATIENCE_SECONDS)

    def run(self) -> None:
        failure = None
        try:
            self._supervise()
        except InputError as error:
            failure = str(error)
        except (WorkerDiedError, MemoryError):
            failure = tr("The background work ended unexpectedly. The computer may be short of memory.")
        except Exception:
            log.error("A background task failed.\n%s", traceback.format_exc())
            failure = tr("The background work met an error. The details are in the log, under Help.")
        self.ended.emit((self, failure))

    def _supervise(self) -> None:
        worker = Worker(_spare.prepare) if self._own_process else _spare.take()
        with self._lock:
            self._worker = None if self._cancelled else worker
        reusable = self._worker is None
        try:
            for value in worker.run(self._call, self._latest_only) if self._worker else ():
                self.found.emit((self, value))
            reusable = True
        except InputError:
            reusable = True
            raise
        finally:
            self._heard_out.set()
            with self._lock:
                killed, self._worker = self._cancelled and self._worker is not None, None
            _spare.give_back(worker, reusable and worker.alive and not killed and not self._own_process)


class _Spare:
    """One idle worker, since starting a process and loading the planners takes a second or more."""

    def __init__(self) -> None:
        self.wanted = False
        self.prepare: Callable[[], None] | None = None
        self._lock = threading.Lock()
        self._worker: Worker | None = None

    def take(self) -> Worker:
        with self._lock:
            worker, self._worker = self._worker, None
        if worker and not worker.alive:
            worker.close()
            worker = None
        return worker or Worker(self.prepare)

    def give_back(self, worker: Worker, reusable: bool) -> None:
        with self._lock:
            if reusable and self._worker is None:
                self._worker = worker
                return
        worker.close()
        self.refill()

    def refill(self) -> None:
        with self._lock:
            if self.wanted and self._worker is None:
                self._worker = Worker(self.prepare)
                self._worker.send(Call(get_ready))

    def close(self) -> None:
        with self._lock:
            if self._worker:
                self._worker.close()
            self._worker = None


_spare = _Spare()
_supervisors: set[_Supervisor] = set()


def prepare_workers(prepare: Callable[[], None] | None) -> None:
    """From now on every worker starts by calling `prepare`."""
    _spare.prepare = prepare


def keep_worker_ready() -> None:
    _spare.wanted = True
    _spare.refill()


@atexit.register
def shut_down() -> None:
    """Ends every task, thread and worker process."""
    _spare.wanted = False
    for supervisor in _supervisors:
        supervisor.cancel()
    for supervisor in _supervisors:
        supervisor.wait()
    _supervisors.clear()
    _spare.close()
