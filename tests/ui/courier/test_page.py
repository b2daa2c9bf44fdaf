from fractions import Fraction
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QDialogButtonBox

from loadplanner.ui.courier import PAGES
from loadplanner.ui.courier.carton_table import PRICE, SHARE, VOLUME, WEIGHT
from loadplanner.ui.courier.tariff_dialog import TariffDialog
from loadplanner.ui.document import Document
from tests.builders import customer, job, load, piece, plan, vehicle
from tests.parcels import carton, packed, rigid, soft

ORDER = job(soft("A", 70, 60, 2), soft("B", 10, 20, 3), carton())


@pytest.fixture
def page(qtbot):
    document = Document()
    document.reset(ORDER, plan(ORDER, cartons=[packed(A=1), packed(A=1), packed(B=3)]))
    widget = PAGES[0].widget(document)
    qtbot.addWidget(widget)
    widget.resize(760, 600)
    widget.show()
    return widget


def pick(page, row):
    page.table.selectRow(row)
    page.panel.goods.setCurrentRow(0)


def test_the_page_shows_prices_bars_and_the_saving(page):
    model = page.table.cartons
    assert PAGES[0].title(page.document) == "Cartons (3)"
    assert [model.index(row, PRICE).data() for row in range(3)] == ["17.00", "17.00", "9.00"]
    assert [model.index(2, column).data(SHARE) for column in (WEIGHT, VOLUME)] == [0.2, 0.4]
    assert page.curve.marks == {(70, 17): [0, 1], (30, 9): [2]}
    assert page.summary.saving.text() == "Saves 21.00 (32.8%): simply filling each carton costs 64.00."
    assert page.minimumSizeHint().width() < 560


def test_a_job_without_parcels_has_no_page(qapp):
    document = Document()
    document.reset(job(vehicle()), plan(job(vehicle())))
    assert PAGES[0].title(document) is None


def test_the_price_shows_before_the_drop_and_undo_takes_it_back(page):
    pick(page, 0)
    page.table.hovered.emit(1)
    assert page.hint.text() == "The cartons cost 18.00 more this way: 61.00."
    assert page.document.plan.cost == 43
    page.table.dropped.emit(1)
    assert page.summary.cost.text() == "61.00"
    page.document.undo_stack.undo()
    assert page.summary.cost.text() == "43.00"


def test_part_of_a_line_moves_to_a_new_carton(page):
    pick(page, 2)
    page.panel.count.setValue(1)
    page.table.dropped.emit(3)
    assert page.document.plan.cartons[2:] == (packed(B=2), packed(B=1))


def test_a_refused_drop_says_why_and_changes_nothing(page):
    pick(page, 0)
    page.table.dropped.emit(1)
    pick(page, 1)
    page.table.dropped.emit(0)
    assert "cannot take this" in page.hint.text()
    assert page.document.undo_stack.count() == 1


def test_the_menu_moves_goods_to_the_dock_and_back(page):
    def choose(text):
        page.panel.menu.aboutToShow.emit()
        next(action for action in page.panel.menu.actions() if action.text() == text).trigger()

    pick(page, 2)
    choose("The dock")
    assert [(lot.item, lot.quantity) for lot in page.document.plan.left] == [("B", 3)]
    page.panel.dock.setCurrentRow(0)
    choose("Wherever it costs least")
    assert (page.document.plan.left, page.document.plan.cost, page.document.violations) == ((), 43, [])


def test_a_click_on_a_mark_chooses_its_carton(page, qtbot):
    qtbot.waitExposed(page)
    page.grab()
    spot = page.curve.mapFromScene(page.curve.getViewBox().mapViewToScene(QPointF(30, 9)))
    qtbot.mouseClick(page.curve.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert page.chosen.number == 3


def test_pieces_dropped_on_the_tab_leave_their_vehicle_for_a_carton(qapp):
    box = rigid("R", (20, 20, 20))
    order, document = job(box, vehicle(), carton(size=(50, 50, 60))), Document()
    document.reset(order, plan(order, load("T", piece(box))))
    document.select([0])
    PAGES[0].drop(document)
    assert (document.plan.cost, len(document.plan.cartons[0].pieces), document.violations) == (5, 1, [])


@pytest.fixture
def dialog(qtbot):
    order = job(customer("C", zone="2"), carton())
    widget = TariffDialog(order, order.cartons[0])
    qtbot.addWidget(widget)
    return widget


def test_an_untouched_tariff_stays_exact(dialog):
    assert dialog.job.cartons == (carton(),)


def test_a_pasted_rate_card_fills_the_tariff_of_every_zone(dialog, qapp):
    qapp.clipboard().setText("kg\tZone 1\tZone 2\n1\t4\t7\n5\t6\t9\n")
    dialog.paste()
    assert dialog.job.cartons == (carton(tariff=[(1, 4), (5, 6)]),)
    dialog.every_zone.setChecked(True)
    assert dialog.job.cartons[1] == carton("box 2", tariff=[(1, 7), (5, 9)], zone="2")


def test_a_bad_paste_keeps_the_tariff(dialog, qapp):
    qapp.clipboard().setText("1\t4\n2\tfree\n")
    dialog.paste()
    assert "Row 2, column 2" in dialog.message.text()
    assert dialog.job.cartons == (carton(),)


def test_a_typing_error_is_named_and_blocks_ok(dialog):
    dialog.bands.item(1, 0).setText("5")
    assert dialog.message.text() == "Row 2: The weight must be more than the one above it."
    assert not dialog.buttons.button(QDialogButtonBox.StandardButton.Ok).isEnabled()


def test_the_saving_is_the_difference_of_the_prices_as_shown(page, monkeypatch):
    monkeypatch.setattr(page.summary, "_simple_cost", lambda *_: Fraction("12.006"))
    page.summary.show_cartons(ORDER, [SimpleNamespace(price=Fraction("10.004"))])
    assert (page.summary.cost.text(), page.summary.saving.text()[:10]) == ("10.00", "Saves 2.01")
