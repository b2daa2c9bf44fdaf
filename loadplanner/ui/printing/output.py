"""Sends a book to a printer or a file, showing progress when that takes a while."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QMarginsF, Qt
from PySide6.QtPrintSupport import QPrintDialog, QPrinter, QPrinterInfo
from PySide6.QtWidgets import QProgressDialog, QWidget

from loadplanner.model.language import tr
from loadplanner.sheets.book import Book
from loadplanner.sheets.printing import Progress, paint_pages, save_pdf
from loadplanner.ui.file_dialogs import name_to_save
from loadplanner.ui.settings import Settings


def ask_for_path(parent: QWidget, reference: str) -> Path | None:
    name = reference or tr("Load sheets")
    return name_to_save(parent, tr("Save the load sheets"), Settings().folder, name, {".pdf": tr("PDF files")})


def has_printer() -> bool:
    """Without one, Windows closes its print dialog at once and says nothing."""
    return bool(QPrinterInfo.availablePrinterNames())


def ask_for_printer(parent: QWidget, book: Book, current: int) -> QPrinter | None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(book.reference or tr("Load sheets"))
    printer.setPageSize(book.options.page_size)
    printer.setColorMode(QPrinter.ColorMode.Color if book.options.colour else QPrinter.ColorMode.GrayScale)
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, len(book.pages))
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintCurrentPage)
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted and printer.printRange() == QPrinter.PrintRange.CurrentPage:
        printer.setFromTo(current + 1, current + 1)
    return printer if accepted else None


def send_to_printer(parent: QWidget, book: Book, printer: QPrinter) -> bool:
    """False if the user stopped it."""
    # The pages have margins of their own, and labels must fall where the paper has them.
    printer.setFullPage(True)
    printer.setPageMargins(QMarginsF())
    ranges = printer.pageRanges()
    pages = [page for number, page in enumerate(book.pages, 1) if ranges.isEmpty() or ranges.contains(number)]
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    if not printer.supportsMultipleCopies():
        pages *= printer.copyCount()
    with shown_progress(parent, tr("Printing…"), len(pages)) as progress:
        # Aborting while the painter is still open takes the pages already sent out of the queue.
        return paint_pages(printer, book, pages, lambda done: progress(done) or _abort(printer))


def send_to_file(parent: QWidget, book: Book, path: Path) -> bool:
    """False if the user stopped it."""
    with shown_progress(parent, tr("Saving the PDF…"), len(book.pages)) as progress:
        return save_pdf(path, book, progress)


def _abort(printer: QPrinter) -> bool:
    printer.abort()
    return False


@contextlib.contextmanager
def shown_progress(parent: QWidget, text: str, pages: int) -> Iterator[Progress]:
    """With no `pages`, it only shows that work is going on."""
    dialog = QProgressDialog(text, tr("Cancel"), 0, pages, parent, minimumDuration=400)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)

    def advance(done: int) -> bool:
        dialog.setValue(done)
        if not pages:
            QCoreApplication.processEvents()
        return not dialog.wasCanceled()

    try:
        yield advance
    finally:
        dialog.reset()
        dialog.deleteLater()
