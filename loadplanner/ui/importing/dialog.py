"""The import preview: how a file was read, and the means to correct it."""

import functools
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from loadplanner.files.orders import layouts
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.findings import Finding
from loadplanner.files.tables.loading import load_book
from loadplanner.files.tables.text import text_book
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.importing.options import OptionsBar, corrected
from loadplanner.ui.importing.preview import Preview
from loadplanner.ui.importing.reader import Opener, OrderReader, Request
from loadplanner.ui.importing.verdict import FindingList, TotalsPanel
from loadplanner.ui.messages import tell
from loadplanner.ui.theme import label, resize_within_screen, set_role


def import_orders(parent: QWidget | None, path: str | Path, as_master: bool = False) -> Job | None:
    """The job in an order file, once the user has seen how it was read. None if they cancel."""
    return _run(ImportDialog(parent, Path(path).name, functools.partial(load_book, path), as_master))


def import_clipboard(parent: QWidget | None) -> Job | None:
    text, name = QGuiApplication.clipboard().text(), tr("Clipboard")
    if not text.strip():
        tell(parent, tr("There is no text on the clipboard. Copy the order lines with their header, and try again."))
        return None
    return _run(ImportDialog(parent, name, lambda _, separator, __: text_book(text, name, separator), is_file=False))


def _run(dialog: "ImportDialog") -> Job | None:
    job = dialog.reading.job if dialog.exec() and dialog.reading else None
    dialog.deleteLater()
    return job


class ImportDialog(QDialog):
    def __init__(
        self, parent: QWidget | None, name: str, opener: Opener, as_master: bool = False, is_file: bool = True
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=name))
        self.reading: Reading | None = None
        self._request = Request()
        self.reader = OrderReader(opener, as_master, self)
        self.options, self.preview = OptionsBar(is_file), Preview()
        self.findings, self.totals = FindingList(), TotalsPanel()
        self.status, self.progress = label(role="heading"), QProgressBar(textVisible=False)
        self.only_odd = QCheckBox(tr("Show only skipped and doubtful rows"))
        self.remember = QCheckBox(tr("Remember my corrections for files with this layout"))
        self.remember.setChecked(True)
        self.reset_button, self.cancel_button = QPushButton(tr("Undo all corrections")), QPushButton(tr("Cancel"))
        self.import_button = QPushButton(tr("Import"), default=True)
        self._lay_out()
        self._connect()
        self._ask(Request())

    def accept(self) -> None:
        if self.reading is None or self.reader.busy or self.reading.at_level("problem"):
            return
        if self.remember.isChecked():
            try:
                layouts.remember(self.reading)
            except InputError as error:
                tell(self.parentWidget(), tr("Your corrections could not be remembered."), str(error))
        super().accept()

    def done(self, result: int) -> None:
        self.reader.cancel()
        super().done(result)

    def _lay_out(self) -> None:
        self.import_button.setProperty("role", "primary")
        for button in (self.reset_button, self.cancel_button):
            button.setAutoDefault(False)
        self.progress.setMaximumWidth(160)
        self.findings.setFixedHeight(8 * self.fontMetrics().height())
        rows: list[list[QWidget | None]] = [
            [self.status, self.progress, None, self.only_odd],
            [self.findings, self.totals],
            [self.remember, self.reset_button, None, self.cancel_button, self.import_button],
        ]
        layout = QVBoxLayout(self)
        layout.addWidget(self.options)
        layout.addWidget(self.preview, 1)
        for widgets in rows:
            line = QHBoxLayout()
            for widget in widgets:
                line.addWidget(widget, widget is self.findings) if widget else line.addStretch(1)
            layout.addLayout(line)
        resize_within_screen(self, 1280, 760)

    def _connect(self) -> None:
        self.reader.progressed.connect(self.progress.setValue)
        self.reader.answered.connect(self._show)
        self.reader.failed.connect(self._show_failure)
        self.options.changed.connect(lambda name, value: self._ask(corrected(self._request, name, value, self.reading)))
        self.preview.header.meaning_chosen.connect(lambda *said: self._correct(self._corrections.with_role(*said)))
        self.preview.header.unit_chosen.connect(lambda *said: self._correct(self._corrections.with_unit(*said)))
        self.preview.rows.toggled.connect(lambda row: self._correct(self._corrections.with_row_toggled(row)))
        self.findings.answered.connect(self._answer)
        self.findings.picked.connect(self.preview.reveal)
        self.only_odd.toggled.connect(lambda only_odd: self.preview.show_reading(self.reading, only_odd))
        self.reset_button.clicked.connect(lambda: self._ask(Request(Corrections())))
        self.cancel_button.clicked.connect(self.reject)
        self.import_button.clicked.connect(self.accept)

    @property
    def _corrections(self) -> Corrections:
        return self._request.corrections or Corrections()

    def _correct(self, corrections: Corrections) -> None:
        self._ask(replace(self._request, corrections=corrections))

    def _answer(self, question: Finding, answer: str) -> None:
        if self.reading:
            # A second click may come while the first is still being read.
            self._correct(replace(self.reading, corrections=self._corrections).answered(question, answer))

    def _ask(self, request: Request) -> None:
        self._request = request
        self.import_button.setEnabled(False)
        self.progress.setValue(0)
        self._say(tr("Reading…"), "heading", busy=True)
        self.reader.ask(request)

    def _show(self, reading: Reading) -> None:
        self.reading, self._request = reading, replace(self._request, corrections=reading.corrections)
        self.options.show_reading(reading, self._request)
        self.preview.show_reading(reading, self.only_odd.isChecked())
        self.findings.show_findings(reading.findings, reading.sheet.name)
        self._fit_findings()
        self.totals.show_reading(reading)
        problems, warnings = (len(reading.at_level(level)) for level in ("problem", "warning"))
        if problems:
            text = tr("To settle before importing: {count}", count=count_text(problems))
        elif warnings:
            text = tr("Ready to import. Worth a look: {count}", count=count_text(warnings))
        else:
            text = tr("Ready to import")
        self._say(text, "bad" if problems else "heading" if warnings else "good")
        self.import_button.setEnabled(not problems)
        if not problems and self.focusWidget() is None:
            self.import_button.setFocus()

    def _fit_findings(self) -> None:
        """The list grows for its questions, and does not shrink under the mouse as they are answered."""
        wanted = min(self.findings.wanted_height, 2 * self.height() // 5)
        self.findings.setFixedHeight(max(wanted, self.findings.height()))

    def _show_failure(self, message: str) -> None:
        self.reading = None
        self.options.show_failure()
        self.preview.show_reading(None, False)
        self.findings.show_findings([Finding("problem", line) for line in message.splitlines()], "")
        self._say(tr("This cannot be read"), "bad")

    def _say(self, text: str, role: str, busy: bool = False) -> None:
        self.status.setText(text)
        set_role(self.status, role)
        self.progress.setVisible(busy)
        self.totals.setVisible(self.reading is not None)
        for widget in (self.reset_button, self.remember):
            widget.setVisible(self._request not in (Request(), Request(Corrections())))
