import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QFileDialog

from loadplanner.securing.forces import Assumptions
from loadplanner.sheets.options import Options, Selection
from loadplanner.ui.document import Document
from loadplanner.ui.printing import output
from loadplanner.ui.printing.assumptions import AssumptionsDialog
from loadplanner.ui.printing.dialog import PrintDialog, export_pdf
from loadplanner.ui.printing.load_details import LoadDetailsDialog
from loadplanner.ui.printing.remembered import options_path, recall
from tests.builders import kg
from tests.sheets.pages import text_of, walls


@pytest.fixture
def document():
    document = Document()
    document.reset(*walls())
    return document


@pytest.fixture
def opened(qtbot, document):
    def open_dialog():
        dialog = PrintDialog(document)
        qtbot.addWidget(dialog)
        dialog.show()
        qtbot.waitUntil(lambda: dialog.book is not None)
        return dialog

    return open_dialog


def test_a_typed_company_reaches_the_pages_and_the_next_preview(qtbot, opened):
    dialog = opened()
    qtbot.keyClicks(dialog.form.company, "<b>Acme</b>")
    assert not dialog.print_button.isEnabled()
    qtbot.waitUntil(dialog.print_button.isEnabled)
    assert all("<b>Acme</b>" in text_of(page) for page in dialog.book.pages)
    dialog.reject()
    assert opened().form.company.text() == "<b>Acme</b>"


def test_the_preview_shows_the_page_that_it_names(qtbot, opened):
    dialog = opened()
    first = dialog.preview.viewport().grab().toImage()
    qtbot.keyClick(dialog.preview, Qt.Key.Key_End)
    pages = len(dialog.book.pages)
    assert (dialog.position.text(), dialog.sections.currentText()) == (f"Page {pages} of {pages}", "T #1: manifest")
    assert dialog.preview.viewport().grab().toImage() != first


def test_the_save_button_writes_the_pdf(qtbot, opened, tmp_path, monkeypatch):
    monkeypatch.setattr(output, "ask_for_path", lambda *_: str(tmp_path / "sheets.pdf"))
    dialog = opened()
    qtbot.mouseClick(dialog.save_button, Qt.MouseButton.LeftButton)
    assert (tmp_path / "sheets.pdf").read_bytes().count(b"/MediaBox") == len(dialog.book.pages)
    assert "Saved" in dialog.notice.text()


def test_exporting_saves_without_a_further_question(document, tmp_path, monkeypatch):
    monkeypatch.setattr(output, "ask_for_path", lambda *_: str(tmp_path / "sheets.pdf"))
    export_pdf(None, document)
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")


def test_a_printer_gets_only_the_pages_asked_for(opened, tmp_path):
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 2)
    assert opened().print_on(printer)
    assert (tmp_path / "printed.pdf").read_bytes().count(b"/MediaBox") == 1


def test_a_failed_save_and_a_bad_logo_are_told(opened, tmp_path):
    dialog = opened()
    assert not dialog.save_pdf(tmp_path / "missing" / "sheets.pdf")
    assert "cannot be saved" in dialog.notice.text()
    dialog.form.use_logo(str(tmp_path / "none.png"))
    assert "none.png" in dialog.notice.text()


def test_with_nothing_ticked_there_is_nothing_to_print(qtbot, opened):
    dialog = opened()
    for tick in dialog.form.ticks.values():
        tick.setChecked(False)
    qtbot.waitUntil(lambda: "nothing to print" in dialog.notice.text())
    assert not dialog.print_button.isEnabled()


def test_a_broken_rule_is_told_before_printing(document, opened):
    [load] = document.plan.loads
    document.apply("Break", replace(document.plan, loads=(replace(load, pieces=load.pieces[::-1]),)))
    assert "breaks a rule" in opened().notice.text()


def test_options_saved_by_version_1_are_read():
    options_path().parent.mkdir(parents=True)
    shutil.copy(Path(__file__).with_name("printing-v1.json"), options_path())
    saved = Options("Letter", "Example Freight", b"logo", colour=False, prices=False, unloading=False, labels="pallets")
    assert recall() == saved


@pytest.mark.parametrize(
    "content",
    [
        "{",
        "[]",
        '{"paper": "A9", "colour": 0, "logo": 5, "labels": []}',
        '{"securing": {"friction": 0.0, "pretension": "x", "transport": []}}',
    ],
)
def test_damaged_options_fall_back_to_the_defaults(content):
    options_path().parent.mkdir(parents=True)
    options_path().write_text(content)
    assert recall() == Options()


def test_with_no_printer_the_pdf_is_offered(opened, in_dialog, tmp_path, monkeypatch):
    monkeypatch.setattr(output.QPrinterInfo, "availablePrinterNames", list)
    monkeypatch.setattr(output, "ask_for_path", lambda *_: tmp_path / "sheets.pdf")
    dialog = opened()
    in_dialog("Save PDF…")
    dialog.print_button.click()
    assert (tmp_path / "sheets.pdf").read_bytes().startswith(b"%PDF")


def test_a_number_and_a_tare_typed_once_reach_the_sheets_and_can_be_undone(qtbot, document, opened, monkeypatch):
    [truck] = document.job.vehicles
    document.reset(replace(document.job, vehicles=(replace(truck, kind="container"),)), document.plan)

    def fill_in(details):
        [row] = details.rows
        qtbot.keyClicks(row.number, "CSQU3054384\r")
        assert "check digit would be 3" in row.fault.text()
        qtbot.keyClicks(row.number, "\b3")
        qtbot.keyClick(row.tare, Qt.Key.Key_End)
        qtbot.keyClicks(row.tare, "2230")
        assert (row.fault.text(), row.gross.text()) == ("", "2,242 kg")
        return True

    monkeypatch.setattr(LoadDetailsDialog, "exec", fill_in)
    dialog = opened()
    qtbot.mouseClick(dialog.details_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: dialog.book is not None)
    assert all(part in text_of(dialog.book.pages[-1]) for part in ("CSQU3054383", "Gross mass 2,242 kg"))
    assert document.plan.loads[0].tare == kg(2230)
    document.undo_stack.undo()
    assert document.plan.loads[0].number == ""


def test_the_assumptions_are_printed_and_remembered(qtbot, opened, monkeypatch):
    def choose(asking):
        asking.figures["friction"].setValue(0.6)
        asking.transport.setCurrentIndex(asking.transport.findData("sea-b"))
        return True

    monkeypatch.setattr(AssumptionsDialog, "exec", choose)
    dialog = opened()
    qtbot.mouseClick(dialog.form.assume, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: dialog.book is not None)
    assert all(part in text_of(*dialog.book.pages) for part in ("sea area B", "0.6 for all else"))
    dialog.reject()
    assert recall().securing == Assumptions("sea-b", friction=0.6)


def test_saving_a_chosen_part_tells_the_document_which(qtbot, document, tmp_path):
    only = Selection(frozenset([0]))
    qtbot.addWidget(dialog := PrintDialog(document, only=only))
    with qtbot.waitSignal(document.printed) as printed:
        assert dialog.save_pdf(tmp_path / "sheets.pdf")
    assert printed.args == [only]
    assert "Summary" not in {page.title for page in dialog.book.pages}


def test_the_window_exports_the_viewer_and_prints_under_the_files_name(window, tmp_path, monkeypatch):
    orders, made = walls()
    window.filing.begin(replace(orders, name=""), made, stem="week 52")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "plan.html"), ""))
    window.menus.actions["export"].trigger()
    assert "<h1>week 52</h1>" in (tmp_path / "plan.html").read_text("utf-8")
    dialog = PrintDialog(window.document, window)
    assert dialog.save_pdf(tmp_path / "sheets.pdf")
    assert all("week 52" in text_of(page) for page in dialog.book.pages)
