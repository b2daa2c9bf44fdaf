"""Reads an order file off the window's thread."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, QThread, Signal

from loadplanner.files.equipment import read_equipment
from loadplanner.files.orders import layouts
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.importer import read_orders
from loadplanner.files.orders.master import load_master, with_own_pallets
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.book import Book, Progress
from loadplanner.files.tables.findings import Finding
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr

# Takes an encoding, a separator and a callback for its progress.
Opener = Callable[[str | None, str | None, Progress], Book]

_SHARE_OF_OPENING = 0.3


@dataclass(frozen=True)
class Request:
    """With no `corrections`, those that are remembered for the file's layout are used."""

    corrections: Corrections | None = None
    encoding: str | None = None
    separator: str | None = None


class _Overtaken(BaseException):
    """No `Exception`, so that no reader takes it for a damaged file."""


class OrderReader(QThread):
    """Answers only the latest request: a newer one cancels the one under way."""

    progressed = Signal(int)
    answered = Signal(object)
    failed = Signal(str)

    def __init__(self, opener: Opener, as_master: bool, parent: QObject) -> None:
        super().__init__(parent)
        self._opener, self._as_master = opener, as_master
        self._wanted: Request | None = None
        self._running: Request | None = None
        self._outcome: Reading | Exception | None = None
        self._opened: tuple[tuple[str | None, str | None], Book] | None = None
        self._master: Job | None = None
        self._notices: list[Finding] = []
        self.finished.connect(self._deliver)

    @property
    def busy(self) -> bool:
        return self._wanted is not None

    def ask(self, request: Request) -> None:
        self._wanted = replace(request)
        if self._running is None:
            self._begin()

    def cancel(self) -> None:
        self._wanted = None
        self.wait()

    def run(self) -> None:
        try:
            self._outcome = self._read(self._running or Request())
        except _Overtaken:
            self._outcome = None
        except Exception as error:
            self._outcome = error

    def _begin(self) -> None:
        self._running = self._wanted
        self.start(QThread.Priority.LowPriority)

    def _deliver(self) -> None:
        self.wait()
        done, self._running = self._running, None
        if self._wanted is not done:
            if self._wanted is not None:
                self._begin()
            return
        self._wanted = None
        if isinstance(self._outcome, Reading):
            self.answered.emit(self._outcome)
        elif isinstance(self._outcome, InputError):
            self.failed.emit(str(self._outcome))
        elif self._outcome is not None:
            self.failed.emit(tr("The file could not be read."))
            raise self._outcome

    def _read(self, request: Request) -> Reading:
        form = request.encoding, request.separator
        if self._opened is None or self._opened[0] != form:
            self._opened = form, self._opener(*form, lambda share: self._progress(share * _SHARE_OF_OPENING))
        book = self._opened[1]
        corrections = request.corrections or self._recalled(book)
        reading = read_orders(
            book,
            corrections,
            self._item_master(),
            lambda share: self._progress(_SHARE_OF_OPENING + share * (1 - _SHARE_OF_OPENING)),
            self._as_master,
        )
        reading.findings += self._notices
        return reading

    def _recalled(self, book: Book) -> Corrections | None:
        try:
            corrections = layouts.recall(book)
        except InputError as error:
            self._notices.append(Finding("warning", str(error)))
            return None
        if corrections:
            self._notices.append(Finding("note", tr("Your earlier corrections for this layout were filled in.")))
        return corrections

    def _item_master(self) -> Job:
        if self._master is None:
            try:
                self._master = Job() if self._as_master else load_master()
                self._master = with_own_pallets(self._master, read_equipment())
            except InputError as error:
                self._master = self._master or Job()
                self._notices.append(Finding("warning", str(error)))
        return self._master

    def _progress(self, share: float) -> None:
        if self._wanted is not self._running:
            raise _Overtaken
        self.progressed.emit(round(100 * share))
