"""The print preview: options on the left, pages on the right, and Print and Save PDF."""

import contextlib
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.rules.check import check
from loadplanner.sheets.book import Book, missing_font_notice
from loadplanner.sheets.contents import composing
from loadplanner.sheets.options import Selection
from loadplanner.ui.document import Document
from loadplanner.ui.messages import ask
from loadplanner.ui.printing import output
from loadplanner.ui.printing.form import OptionsForm
from loadplanner.ui.printing.load_details import edit_load_details
from loadplanner.ui.printing.preview import Preview
from loadplanner.ui.printing.remembered import recall, remember
from loadplanner.ui.theme import label, resize_within_screen, set_role
from loadplanner.ui.workspace import Workspace

_TYPING_PAUSE_MS = 200
_SLICE_SECONDS = 0.05


def show_print_preview(parent: QWidget, document: Document, only: Selection | None = None) -> None:
    dialog = PrintDialog(document, parent, only)
    dialog.exec()
    dialog.deleteLater()


def export_pdf(parent: QWidget, document: Document) -> None:
    """Asks for a file name at once, and saves with the options last used. The preview stays if there is a notice."""
    if path := output.ask_for_path(parent, with_reference(parent, document.job).name):
        dialog = PrintDialog(document, parent)
        dialog.show()
        if not dialog.save_pdf(path) or (dialog.book and dialog.book.unprintable):
            dialog.hide()
            dialog.exec()
        dialog.close()
        dialog.deleteLater()


def with_reference(widget: QWidget | None, job: Job) -> Job:
    """A job with no reference of its own goes by the name of its file."""
    window = widget.window() if widget else None
    if job.name or not isinstance(window, Workspace) or window.filing.title == tr("New job"):
        return job
    return replace(job, name=window.filing.title)


class PrintDialog(QDialog):
    """Shows the plan as it is when the dialog opens. `book` is None while the pages are being laid out."""

    def __init__(self, document: Document, parent: QWidget | None = None, only: Selection | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Print load sheets"))
        self._document = document
        self._take_plan()
        self.book: Book | None = None
        self._work: Iterator[Book] | None = None
        self._growing: Book | None = None
        self._timer = QTimer(self, singleShot=True)
        options = replace(recall(), only=only)
        if only and only.pallets and options.labels == "none":
            options = replace(options, labels="pallets")
        self.form, self.preview, self.sections = OptionsForm(self._plan, options), Preview(), QComboBox()
        self.notice, self.position = label(wrap=True), label(role="muted")
        self.print_button = self._button(tr("Print…"), self._ask_and_print)
        self.save_button = self._button(tr("Save PDF…"), self._ask_and_save)
        self.details_button = self._button(tr("Numbers and seals…"), self._edit_details)
        self._lay_out()
        self._timer.timeout.connect(self._compose_a_while)
        self.form.changed.connect(self._start_again)
        self.form.failed.connect(self._tell)
        self.preview.moved.connect(self._show_position)
        self.sections.activated.connect(self._go_to_section)
        self._start_again(0)

    def save_pdf(self, path: str | Path) -> bool:
        return self._send(lambda book: output.send_to_file(self, book, Path(path)), tr("Saved as {path}.", path=path))

    def print_on(self, printer: QPrinter) -> bool:
        return self._send(lambda book: output.send_to_printer(self, book, printer), tr("Sent to the printer."))

    def done(self, result: int) -> None:
        self._timer.stop()
        # Options that cannot be kept are no reason to hold the window open.
        with contextlib.suppress(InputError, OSError):
            remember(self.form.options())
        super().done(result)

    def _take_plan(self) -> None:
        document = self._document
        self._job, self._plan = with_reference(self.parentWidget(), document.job), document.plan or Plan()
        self._violations = check(self._job, self._plan) if document.checking else document.violations

    def _edit_details(self) -> None:
        if edit_load_details(self, self._document):
            self._take_plan()
            self._start_again(0)

    def _button(self, text: str, action: Callable[[], object]) -> QPushButton:
        button = QPushButton(text, autoDefault=False)
        button.clicked.connect(action)
        return button

    def _lay_out(self) -> None:
        side, bar, pages, whole = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        self.print_button.setProperty("role", "primary")
        self.form.setFixedWidth(290)
        self.notice.setFixedWidth(290)
        side.addWidget(self.form)
        side.addStretch()
        for widget in (self.notice, self.print_button, self.save_button, self._button(tr("Close"), self.reject)):
            side.addWidget(widget)
        self.sections.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.sections.setMinimumContentsLength(20)
        self.sections.setAccessibleName(tr("Go to"))
        bar.addWidget(self.sections)
        bar.addWidget(self.position, 1)
        bar.addWidget(self.details_button)
        self.details_button.setVisible(bool(self._plan.loads))
        bar.addWidget(self._button(tr("Zoom out"), self._zoom_out))
        bar.addWidget(self._button(tr("Zoom in"), self._zoom_in))
        pages.addLayout(bar)
        pages.addWidget(self.preview)
        whole.setSpacing(10)
        whole.addLayout(side)
        whole.addLayout(pages, 1)
        resize_within_screen(self, 1060, 900)
        self.preview.setFocus()

    def _start_again(self, pause: int = _TYPING_PAUSE_MS) -> None:
        self.book, self._work = None, composing(self._job, self._plan, self.form.options(), self._violations)
        self._offer_output(False)
        self.position.setText(tr("Laying out the pages…"))
        self._timer.start(pause)

    def _compose_a_while(self) -> None:
        deadline = time.monotonic() + _SLICE_SECONDS
        try:
            for book in self._work or ():
                self._growing = book
                if time.monotonic() > deadline:
                    self._timer.start(0)
                    return
        except InputError as error:
            self._growing = None
            self._tell(str(error))
        self._timer.stop()
        self._work = None
        if self._growing:
            self._show(self._growing)

    def _show(self, book: Book) -> None:
        self.book = book
        self.sections.clear()
        for index, page in enumerate(book.pages):
            if index == 0 or page.title != book.pages[index - 1].title:
                self.sections.addItem(page.title, index)
        self.preview.show_book(book)
        self._offer_output(bool(book.pages))
        notices = [
            tr("These options leave nothing to print.") if not book.pages else "",
            tr("The plan breaks a rule. The pages concerned carry a warning.") if book.violations else "",
            tr("Good practice objects to this plan. The pages concerned say why.") if book.cautions else "",
            missing_font_notice() if book.unprintable else "",
        ]
        self._tell("\n\n".join(filter(None, notices)))

    def _offer_output(self, ready: bool) -> None:
        self.print_button.setEnabled(ready)
        self.save_button.setEnabled(ready)

    def _show_position(self) -> None:
        if book := self.book:
            page = min(self.preview.page, len(book.pages) - 1)
            self.position.setText(tr("Page {page} of {pages}", page=page + 1, pages=len(book.pages)))
            starts = (self.sections.itemData(row) for row in range(self.sections.count()))
            self.sections.setCurrentIndex(sum(start <= page for start in starts) - 1)

    def _go_to_section(self, row: int) -> None:
        self.preview.go_to(self.sections.itemData(row))

    def _zoom_in(self) -> None:
        self.preview.zoom(1)

    def _zoom_out(self) -> None:
        self.preview.zoom(-1)

    def _ask_and_save(self) -> None:
        if path := output.ask_for_path(self, self._job.name):
            self.save_pdf(path)

    def _ask_and_print(self) -> None:
        if not output.has_printer():
            if ask(self, tr("No printer is installed on this computer."), [tr("Save PDF…")]) == 0:
                self._ask_and_save()
        elif self.book and (printer := output.ask_for_printer(self, self.book, self.preview.page)):
            self.print_on(printer)

    def _send(self, send: Callable[[Book], bool], success: str) -> bool:
        if self._work:
            with output.shown_progress(self, tr("Laying out the pages…"), 0) as progress:
                while self._work and progress(0):
                    self._compose_a_while()
        if not (self.book and self.book.pages):
            return False
        try:
            sent = send(self.book)
        except InputError as error:
            self._tell(str(error))
            return False
        # The office's pages put nobody to work, so they leave the sheets that are due as they are.
        if sent and self.book.options.reader != "office":
            self._document.printed.emit(self.book.options.only)
        if sent and self.book.unprintable:
            self._tell(f"{success}\n\n{missing_font_notice()}")
        else:
            self._tell(success if sent else tr("Stopped."), "good" if sent else "muted")
        return sent

    def _tell(self, text: str, role: str = "bad") -> None:
        self.notice.setText(text)
        set_role(self.notice, role)
