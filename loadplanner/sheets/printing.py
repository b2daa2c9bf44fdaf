"""The sheets of a plan, on a printer or in a PDF."""

import os
import sys
from collections.abc import Callable, Iterable

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF
from PySide6.QtGui import QGuiApplication, QPagedPaintDevice, QPainter, QPdfWriter

from loadplanner.files.atomic import write_whole
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.sheets.area import Page
from loadplanner.sheets.book import Book, missing_font_notice
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options

__all__ = ["Options", "paint_pages", "save_pdf", "start_qt", "write_pdf"]

# Told how many pages are done; False stops the work.
Progress = Callable[[int], bool]


def write_pdf(path: str | os.PathLike[str], job: Job, plan: Plan, options: Options | None = None) -> list[str]:
    """Needs no display, and leaves an older file whole if it fails. Returns what the user should be told."""
    start_qt()
    book = compose(job, plan, options or Options())
    if not book.pages:
        raise InputError(tr("These options leave nothing to print."))
    save_pdf(path, book)
    return [missing_font_notice()] if book.unprintable else []


def start_qt() -> None:
    """Fonts need an application. Only Linux has to be told that there may be no display."""
    if QGuiApplication.instance() is None:
        QGuiApplication(["loadplanner", *(["-platform", "offscreen"] if sys.platform == "linux" else [])])
        # Without the window, the sheets are in English, and so is their date.
        QLocale.setDefault(QLocale.c())


def save_pdf(path: str | os.PathLike[str], book: Book, progress: Progress | None = None) -> bool:
    """False, with nothing written, if `progress` stopped it."""
    content = QBuffer()
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(content)
    writer.setTitle(book.reference or tr("Load sheets"))
    writer.setCreator("LoadPlanner")
    writer.setPageSize(book.options.page_size)
    writer.setPageMargins(QMarginsF())
    if not paint_pages(writer, book, book.pages, progress):
        return False
    write_whole(path, bytes(content.data().data()))
    return True


def paint_pages(device: QPagedPaintDevice, book: Book, pages: Iterable[Page], progress: Progress | None = None) -> bool:
    """Paints each page as large as the device's paper allows. False if `progress` stopped it."""
    painter = QPainter()
    if not painter.begin(device):
        raise _printer_failed()
    try:
        scale = min(device.width() / book.size.width(), device.height() / book.size.height())
        painter.scale(scale, scale)
        for done, page in enumerate(pages):
            if progress and not progress(done):
                return False
            if done and not device.newPage():
                raise _printer_failed()
            page.paint(painter)
    finally:
        ended = painter.end()
    if not ended:
        raise _printer_failed()
    return True


def _printer_failed() -> InputError:
    return InputError(tr("The printer does not answer. Check that it is switched on, or save a PDF instead."))
