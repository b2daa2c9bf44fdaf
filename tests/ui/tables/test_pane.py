import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from loadplanner.files.equipment import keep_equipment, read_equipment
from loadplanner.ui.document import Document
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.chooser import Chooser
from loadplanner.ui.tables.model import FAULT_ROLE
from loadplanner.ui.tables.pane import TablesPane
from tests.builders import cm, customer, item, job, load, piece, plan, vehicle

LEFT, CONTROL = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier
A, B = item("10", name="Chairs", quantity=2), item("9", name="=Tables", quantity=5)
ORDER = job(A, B, vehicle("T"))


@pytest.fixture
def document():
    document = Document()
    document.reset(ORDER)
    return document


@pytest.fixture
def pane(qtbot, document):
    pane = TablesPane(document, Settings())
    qtbot.addWidget(pane)
    pane.resize(1300, 600)
    pane.show()
    return pane


def cell(section, row, *path):
    return section.model.index(row, [column.path for column in section.model.columns].index(path))


def click(qtbot, section, index):
    section.table.scrollTo(index)
    corner = section.table.visualRect(index).topLeft()
    qtbot.mouseClick(section.table.viewport(), LEFT, pos=corner + QPoint(10, 10))


def type_into(qtbot, pane, index, text):
    table = pane.current.table
    click(qtbot, pane.current, index)
    qtbot.keyClick(table, Qt.Key.Key_F2)
    qtbot.keyClicks(table.indexWidget(index), text)
    pane.finish_typing()


def test_a_typed_cell_and_a_tick_are_each_one_undo_step(qtbot, pane, document):
    type_into(qtbot, pane, cell(pane.current, 0, "length"), "55")
    pane.current.column_choice.show_field("stackable")
    click(qtbot, pane.current, cell(pane.current, 1, "stackable"))
    assert (document.job.items[0].length, document.job.items[1].stackable) == (cm(55), False)
    assert document.undo_stack.count() == 2
    document.undo_stack.setIndex(0)
    assert document.job == ORDER


def test_enter_takes_the_cell_and_moves_down(qtbot, qtlog, pane, document):
    table, first = pane.current.table, cell(pane.current, 0, "quantity")
    # Under Wine, Qt has already warned about the screen's scaling.
    earlier = len(qtlog.records)
    click(qtbot, pane.current, first)
    qtbot.keyClick(table, "7")
    qtbot.keyClick(table.indexWidget(first), Qt.Key.Key_Return)
    qtbot.wait(1)
    assert (document.job.items[0].quantity, table.currentIndex().row(), qtlog.records[earlier:]) == (7, 1, [])


def test_a_paste_from_a_spreadsheet_adds_the_sound_rows_and_marks_the_bad_cell(qtbot, pane, document):
    orders = pane.current
    QApplication.clipboard().setText('X\t"Two\nlines"\t3\t60\t40\t30\t2,5\tAcme\r\nY\tBad\t1\tsixty\t40\t30\r\n')
    click(qtbot, orders, cell(orders, 2, "id"))
    qtbot.keyClick(orders.table, Qt.Key.Key_V, CONTROL)
    assert document.job.items[2:] == (item("X", (60, 40, 30), 3, name="Two\nlines", weight=2.5, customer="Acme"),)
    assert list(document.job.customer_by_id) == ["Acme"]
    bad = cell(orders, 3, "length")
    assert (bad.data(), orders.model.first_fault()) == ("sixty", bad)
    assert bad.data(FAULT_ROLE) in orders.note.text()
    document.undo_stack.undo()
    assert (document.job, document.drafts, orders.model.rowCount()) == (ORDER, (), 3)


def test_copied_text_is_no_formula_and_pastes_back_unchanged(qtbot, pane, document):
    click(qtbot, pane.current, cell(pane.current, 1, "name"))
    qtbot.keyClick(pane.current.table, Qt.Key.Key_C, CONTROL)
    assert QApplication.clipboard().text() == "'=Tables\n"
    click(qtbot, pane.current, cell(pane.current, 0, "name"))
    qtbot.keyClick(pane.current.table, Qt.Key.Key_V, CONTROL)
    assert document.job.items[0].name == "=Tables"


def test_edits_reach_the_right_line_when_sorted_or_searched(qtbot, pane, document):
    orders = pane.current
    qtbot.mouseClick(orders.table.horizontalHeader().viewport(), LEFT, pos=QPoint(20, 10))
    assert [cell(orders, row, "id").data() for row in range(2)] == ["9", "10"]
    type_into(qtbot, pane, cell(orders, 0, "quantity"), "6")
    assert [line.quantity for line in document.job.items] == [2, 6]
    qtbot.keyClicks(orders.search, "chair")
    orders.table.selectAll()
    orders.remove_selected()
    assert list(document.job.item_by_id) == ["9"]


def test_a_new_row_stays_under_the_cursor_whatever_the_sorting_and_the_other_drafts(qtbot, pane, document):
    orders = pane.current
    orders.model.sort(0)
    type_into(qtbot, pane, cell(orders, 2, "id"), "unfinished")
    for field in ("id", "length", "width", "height"):
        type_into(qtbot, pane, cell(orders, 3, field), "1")
    assert orders.model.record(orders.table.currentIndex().row()) == item("1", (1, 1, 1))
    assert [draft.texts for draft in document.drafts] == [{("id",): "unfinished"}]


def test_the_plan_survives_a_table_edit_and_the_headings_count_what_has_a_place(qtbot, pane, document):
    document.apply("Plan", plan(ORDER, load("T", piece(A), piece(A, (100, 0, 0)))))
    type_into(qtbot, pane, cell(pane.current, 0, "quantity"), "3")
    assert (len(document.load.pieces), document.violations) == (2, [])
    assert pane.current.model.headerData(0, Qt.Orientation.Vertical) == "2/3"


def test_the_rules_are_edited_as_a_form(qtbot, pane, document):
    pane.show_section("rules")
    form = pane.current.form
    form.setCurrentIndex(form.model().cell_of(cell(pane.current, 0, "rules", "balance", "length").column()))
    qtbot.keyClick(form, "5")
    pane.finish_typing()
    assert document.job.rules.balance.length * 100 == 5


def test_a_list_in_a_cell_is_edited_in_a_table_of_its_own(qtbot, pane, document, in_dialog):
    def fill_in(dialog):
        dialog.entries.type_in({(0, place): "20" for place in range(5)})
        assert not dialog.buttons.buttons()[0].isEnabled()
        dialog.entries.type_in({(0, 5): "30"})
        dialog.buttons.buttons()[0].click()

    pane.show_section("vehicles")
    in_dialog(fill_in)
    click(qtbot, pane.current, cell(pane.current, 0, "obstacles"))
    qtbot.keyClick(pane.current.table, Qt.Key.Key_F2)
    assert document.job.vehicles[0].obstacles[0].size == cm(20, 20, 30)


def test_edited_equipment_is_kept_follows_undo_and_is_offered_to_the_next_job(qtbot, pane, document, in_dialog):
    pane.show_section("vehicles")
    type_into(qtbot, pane, cell(pane.current, 0, "cost"), "700")
    type_into(qtbot, pane, cell(pane.current, 0, "cost"), "800")
    document.undo_stack.undo()
    assert read_equipment().vehicles == (vehicle("T", cost=700),)

    def tick_own(dialog):
        qtbot.mouseClick(
            dialog.list.viewport(), LEFT, pos=dialog.list.visualItemRect(dialog.list.topLevelItem(0)).center()
        )
        dialog.confirm.click()

    document.reset(job(A))
    in_dialog(tick_own)
    assert pane.choose("vehicles")
    assert document.job.vehicles == (vehicle("T", cost=700),)


def test_a_kept_tariff_fills_in_what_an_order_file_leaves_open(pane):
    keep_equipment(job(customer("Acme", ltl={"minimum": 50}, zone="old")), "customers", {"Acme"})
    order = pane.library.with_tariffs(job(item(customer="Acme"), customer("Acme", stop=2, zone="new")))
    assert order.customers == (customer("Acme", stop=2, ltl={"minimum": 50}, zone="new"),)


def test_vehicles_are_chosen_by_keyboard_alone(qtbot, pane):
    chooser = Chooser(pane, job(A), "vehicles", job())
    qtbot.addWidget(chooser)
    with qtbot.waitActive(chooser):
        chooser.show()
        chooser.activateWindow()
    # On Windows the focus comes a moment after the window is active.
    qtbot.waitUntil(chooser.list.hasFocus)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Space, Qt.Key.Key_Return):
        qtbot.keyClick(chooser.focusWidget(), key)
    assert (chooser.result(), [each.id for each in chooser.chosen()]) == (Chooser.DialogCode.Accepted, ["40GP"])
