import functools
import threading

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication

from loadplanner.files.orders.master import load_master
from loadplanner.files.tables.loading import load_book
from loadplanner.files.tables.text import text_book
from loadplanner.model.job import Job
from loadplanner.ui.exchange import merged
from loadplanner.ui.importing.dialog import ImportDialog, import_clipboard
from loadplanner.ui.importing.master import MasterDialog
from tests.files.order_files import HEADER, SAMPLES, TWO_LINES, as_csv, lines_of, read

LEFT = Qt.MouseButton.LeftButton
TABLE = f"{HEADER}\nA-1|60|40|30|12.5|10\nB-2|120|80|95|310|2"


@pytest.fixture
def preview(qtbot):
    def show(source, wait=True):
        opener = source if callable(source) else lambda *_: text_book(as_csv(source), "orders.csv")
        dialog = ImportDialog(None, "orders", opener)
        qtbot.addWidget(dialog)
        dialog.show()
        if wait:
            settle(qtbot, dialog)
        return dialog

    return show


def settle(qtbot, dialog):
    qtbot.waitUntil(lambda: not dialog.reader.busy, timeout=30_000)


def choose(qtbot, dialog, box, text):
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
    qtbot.keyClick(box.view(), Qt.Key.Key_Return)
    settle(qtbot, dialog)


def outcomes(dialog):
    model = dialog.preview.rows
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def test_the_preview_shows_columns_units_rows_and_totals(preview):
    dialog = preview(functools.partial(load_book, SAMPLES / "export-packing-list.xlsx"))
    weight = dialog.preview.header.controls[7]
    assert (weight.meaning.currentText(), weight.unit.currentText()) == ("Weight of the line", "kg")
    assert outcomes(dialog)[-2:] == ["340 of 35 × 25 × 20.5 cm, 4.25 kg", "Skipped: A total"]
    assert dialog.totals.texts()[1:3] == [["Pieces", "666", "666"], ["Weight", "6,405 kg", "6,405 kg"]]
    dialog.only_odd.setChecked(True)
    assert len(outcomes(dialog)) == 5


def test_a_file_with_no_header_is_corrected_once(qtbot, preview):
    table = "A-1|10|60x40x30|12.5\nB-2|2|120x80x95|310"
    dialog = preview(table)
    meanings = ["Article number", "Pieces to load", "Length × width × height", "Weight of a piece"]
    for controls, meaning in zip(dialog.preview.header.controls, meanings, strict=True):
        choose(qtbot, dialog, controls.meaning, meaning)
    assert not dialog.import_button.isEnabled()
    choose(qtbot, dialog, dialog.options.choices["length_unit"], "cm")
    choose(qtbot, dialog, dialog.preview.header.controls[3].unit, "kg")
    qtbot.mouseClick(dialog.import_button, LEFT)
    assert dialog.result() == ImportDialog.DialogCode.Accepted

    again = preview(table)
    assert lines_of(again.reading.accepted()) == TWO_LINES
    qtbot.mouseClick(again.reset_button, LEFT)
    settle(qtbot, again)
    assert not again.import_button.isEnabled()


def test_a_problem_leads_to_its_cell_and_its_row_can_be_left_out(qtbot, preview):
    dialog = preview(f"{TABLE}\n<b>x</b>|60|=1+1|30|5|1")
    dialog.accept()
    assert dialog.isVisible()
    dialog.findings.setCurrentRow(0)
    cell = dialog.preview.currentIndex()
    assert (cell.data(), cell.siblingAtColumn(1).data()) == ("=1+1", "<b>x</b>")
    assert "&lt;b&gt;" in cell.siblingAtColumn(1).data(Qt.ItemDataRole.ToolTipRole)
    tick = dialog.preview.visualRect(cell.siblingAtColumn(0))
    qtbot.mouseClick(dialog.preview.viewport(), LEFT, pos=QPoint(tick.left() + 10, tick.center().y()))
    settle(qtbot, dialog)
    assert lines_of(dialog.reading.accepted()) == TWO_LINES


def test_another_sheet_is_chosen(qtbot, preview):
    book = read({"North": TABLE, "South": f"{HEADER}\nC|60|40|30|5|1"}).book
    dialog = preview(lambda *_: book)
    assert not dialog.import_button.isEnabled()
    choose(qtbot, dialog, dialog.options.choices["sheet"], "South")
    assert [item.id for item in dialog.reading.accepted().items] == ["C"]


def test_reading_runs_off_the_windows_thread_with_progress_and_can_be_cancelled(qtbot, preview):
    threads = []

    def endless(encoding, separator, progress):
        threads.append(threading.current_thread())
        while True:
            progress(0.5)
            threading.Event().wait(0.01)

    dialog = preview(endless, wait=False)
    qtbot.waitUntil(lambda: dialog.progress.value() > 0)
    assert dialog.progress.isVisible()
    qtbot.mouseClick(dialog.cancel_button, LEFT)
    assert not dialog.reader.isRunning()
    assert threads != [threading.main_thread()]


def test_a_damaged_file_says_why(preview, tmp_path):
    (tmp_path / "list.xlsx").write_bytes(b"PK\x03\x04")
    dialog = preview(functools.partial(load_book, tmp_path / "list.xlsx"))
    assert "cut off" in dialog.findings.item(0).text()
    assert not dialog.import_button.isEnabled()


def test_the_clipboard_is_imported(qtbot):
    QApplication.clipboard().setText(as_csv(TABLE, "\t"))
    press = QTimer(interval=20)
    press.timeout.connect(lambda: (dialog := QApplication.activeModalWidget()) and dialog.import_button.click())
    press.start()
    job = import_clipboard(None)
    press.stop()
    assert lines_of(job) == TWO_LINES


def test_the_item_master_takes_the_jobs_articles_and_an_edit(qtbot):
    dialog = MasterDialog(None, Job(), read(TABLE).accepted())
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.mouseClick(dialog.from_job, LEFT)
    model = dialog.section.model
    model.setData(model.index(0, [column.path for column in model.columns].index(("length",))), "61")
    assert load_master() == Job()
    qtbot.mouseClick(dialog.save_button, LEFT)
    assert lines_of(load_master()) == [("A-1", 61, 40, 30, 12.5, 1), ("B-2", 120, 80, 95, 310, 1)]


def test_the_preview_of_a_whole_job_counts_its_customers_and_vehicles(preview):
    dialog = preview(functools.partial(load_book, SAMPLES / "trucks-or-ltl.xlsx"))
    assert dialog.totals.also.text() == "Customers: 7. Vehicle types: 3."
    assert not preview(TABLE).totals.also.isVisible()


def answer(qtbot, dialog, value):
    button = next(each.buttons[value] for each in dialog.findings.questions.values() if value in each.buttons)
    qtbot.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))
    settle(qtbot, dialog)


def tick(qtbot, dialog, name, text):
    next(action for action in dialog.options.ticks[name].options.actions() if action.text() == text).trigger()
    settle(qtbot, dialog)


def test_each_question_is_answered_with_a_click_and_the_answers_are_remembered(qtbot, preview):
    table = "Customer|Item|Qty|Size (cm)|Weight each|Stackability|Remarks\n"
    table += "Alt|A|1|60x40x30|10-12|2|Load last\n|B|1|60x40x30|5|3"
    dialog = preview(table)
    for value in ("above", "upper", "layers_on_top", "kg"):
        assert not dialog.import_button.isEnabled()
        answer(qtbot, dialog, value)
    answer(qtbot, dialog, "apply")
    job = dialog.reading.accepted()
    assert [(item.customer, item.max_layers, item.load_order) for item in job.items] == [
        ("Alt", 3, "last"),
        ("Alt", 4, None),
    ]
    qtbot.mouseClick(dialog.import_button, LEFT)
    again = preview(table)
    assert again.reading.accepted() == job
    answer(qtbot, again, "empty")
    assert again.reading.job.items[1].customer is None


def test_nothing_is_in_doubt_only_where_every_column_is_understood(preview):
    assert "Nothing" in preview(TABLE).findings.item(0).text()
    assert '"Brand"' in preview(f"{HEADER}|Brand\nA|60|40|30|5|1|Own").findings.item(0).text()


def test_one_date_and_some_routes_are_taken(qtbot, preview):
    rows = ("A|60|40|30|5|1|North|1 May", "B|60|40|30|5|1|West|1 May", "C|60|40|30|5|1|West|2 May")
    dialog = preview("\n".join([f"{HEADER}|Route|Delivery date", *rows]))
    choose(qtbot, dialog, dialog.options.choices["date"], "1 May")
    tick(qtbot, dialog, "routes", "West")
    assert [item.id for item in dialog.reading.accepted().items] == ["B"]
    assert not preview(TABLE).options.ticks["routes"].isVisible()


def test_sheets_are_imported_together_and_each_is_corrected_where_it_is_shown(qtbot, preview):
    book = read({"North": TABLE, "South": "Item|Qty|Size (cm)|Layers\nC|1|60x40x30|2", "West": TABLE}).book
    dialog = preview(lambda *_: book)
    answer(qtbot, dialog, "all")
    answer(qtbot, dialog, "max_layers")
    assert [item.max_layers for item in dialog.reading.accepted().items] == [None, None, 2, None, None]
    tick(qtbot, dialog, "others", "West")
    choose(qtbot, dialog, dialog.options.choices["sheet"], "South")
    assert [(item.id, item.max_layers) for item in dialog.reading.accepted().items] == [
        ("C", 2),
        ("A-1", None),
        ("B-2", None),
    ]


def test_food_that_joins_a_job_with_toxic_goods_is_kept_apart_from_them():
    toxic, food = (
        read(f"{HEADER}|{more}").accepted() for more in ("IMDG\nA|60|40|30|5|1|6.1", "Food\nB|60|40|30|5|1|x")
    )
    assert merged(toxic, food).rules.apart == (("6.1", "food"),)
