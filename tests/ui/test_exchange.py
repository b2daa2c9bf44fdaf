"""The menu commands that lead to files and to other dialogs."""

from PySide6.QtWidgets import QApplication, QFileDialog

from loadplanner.files.opening import read
from loadplanner.model.cartons import Carton
from tests.builders import job, record
from tests.ui.scripted import APART, ORDER


def test_the_export_the_order_form_and_the_pdf_are_written(window, monkeypatch, tmp_path):
    window.filing.begin(ORDER, APART)
    for command in ("export", "template", "pdf"):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, name=command: (str(tmp_path / name), ""))
        window.menus.actions[command].trigger()
    assert {path.name for path in tmp_path.iterdir()} == {"export.xlsx", "template.xlsx", "pdf.pdf"}
    assert read(tmp_path / "export.xlsx")[0].items == ORDER.items


def test_late_lines_from_the_clipboard_join_the_job_and_the_plan_stays(qtbot, window, in_dialog):
    def confirm(dialog):
        qtbot.waitUntil(dialog.import_button.isEnabled, timeout=60_000)
        dialog.import_button.click()

    window.filing.begin(ORDER, APART)
    QApplication.clipboard().setText("Item\tLength (cm)\tWidth (cm)\tHeight (cm)\tQuantity\nB\t50\t40\t30\t4\n")
    in_dialog(confirm, "Add to them")
    window.menus.actions["paste_orders"].trigger()
    assert window.document.plan.loads == APART.loads
    assert [(lot.item, lot.quantity) for lot in window.document.plan.left] == [("B", 4)]


def test_the_balance_the_item_master_and_a_carton_tariff_open_their_dialogs(qtbot, window, in_dialog):
    opened = []

    def note(dialog):
        opened.append(type(dialog).__module__.split(".")[2])
        dialog.reject()

    in_dialog(note, note, note)
    window.filing.begin(ORDER, APART)
    window.menus.actions["balance"].trigger()
    window.menus.actions["master"].trigger()
    window.filing.begin(job(record(Carton, id="Z", volume=0.1, tariff=[{"up_to": 20, "base": 4}])))
    window.tables.show_section("cartons")
    cartons = window.tables.current
    cartons.go_to(cartons.model.index(0, [column.path for column in cartons.model.columns].index(("tariff",))))
    qtbot.keyClick(cartons.table, " ")
    assert opened == ["balance", "importing", "courier"]


def test_loading_by_hand_starts_with_one_empty_vehicle_and_all_on_the_dock(window):
    window.filing.begin(ORDER)
    window.panel.order.by_hand.click()
    assert (window.document.load.pieces, window.document.plan.left[0].quantity) == ((), 2)
    assert window.tabs.editor.isVisible()
