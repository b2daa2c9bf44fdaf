"""The site guide, the carriers and the routes, in the real window."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPushButton

from loadplanner.files.equipment import read_equipment
from loadplanner.files.site import store_site, stored_site
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot
from loadplanner.ui.carriers.zone_table import POSTCODES
from loadplanner.ui.exchange import merged
from loadplanner.ui.ltl.board import Board
from loadplanner.ui.ltl.comparison import Comparison
from loadplanner.ui.tables.chooser import Chooser
from tests.builders import customer, item, job, load, pallet, piece, plan, vehicle
from tests.model.test_carriers import day

SAMPLES = Path(__file__).parents[1] / "files" / "samples"
LEFT = Qt.MouseButton.LeftButton


def press(strip, text):
    next(button for button in strip.findChildren(QPushButton) if button.text() == text).click()


def pick(button, code):
    next(action for action in button.menu().actions() if action.text().endswith(f"\t{code}")).trigger()


def type_in(model, row, **texts):
    places = {column.path[-1]: place for place, column in enumerate(model.columns)}
    model.type_in({(row, places[name]): text for name, text in texts.items()}, "Type")


def orders(tmp_path):
    path = tmp_path / "tuesday.csv"
    path.write_text("Item,Quantity,Length (cm),Width (cm),Height (cm)\nA,5,40,30,20\n", "utf-8")
    return path


def accept_import(qtbot):
    def step(dialog):
        qtbot.waitUntil(lambda: dialog.reading is not None and not dialog.reader.busy)
        dialog.accept()

    return step


def test_the_guide_sets_up_a_site_that_the_next_start_uses(open_window, in_dialog, qtbot, tmp_path):
    def fill(guide):
        pick(guide.fleet.own, "18t")
        pick(guide.fleet.hired, "18t")
        type_in(guide.fleet.section.model, 0, cost="320", available="2", stop_cost="18")
        guide.carriers.add_file(SAMPLES / "rates" / "rates-by-pallet.xlsx")
        guide.done_button.click()

    first = open_window()
    first.site.offer_guide()
    in_dialog(fill, "OK")
    press(first.notices, "Set up the site…")
    second = open_window()
    second.site.offer_guide()
    assert not second.notices.shown
    in_dialog(accept_import(qtbot))
    second.exchange.open(orders(tmp_path))
    started = second.document.job
    assert [(each.id, each.available) for each in started.vehicles] == [("18t", 2), ("18t hired", None)]
    assert (started.vehicles[0].cost, started.vehicles[0].stop_cost, started.rules.mixed_pallets) == (320, 18, True)
    assert list(started.carrier_by_id) == ["Northern Pallet Network"]


def test_the_guide_is_not_offered_again_once_turned_down(open_window):
    first = open_window()
    first.site.offer_guide()
    press(first.notices, "No, thanks")
    second = open_window()
    second.site.offer_guide()
    assert not second.notices.shown


def test_a_rule_changed_in_a_job_can_be_kept_for_every_job(window):
    window.filing.begin(job(item(), vehicle(available=1)))
    type_in(window.tables.sections["rules"].model, 0, max_customers="4")
    assert stored_site() is None
    press(window.notices, "Use them for every new job")
    assert (stored_site().rules.max_customers, stored_site().vehicles[0].available) == (4, 1)


def test_a_truck_off_the_road_changes_the_job_and_not_the_site(window):
    store_site(job(vehicle(cost=300, available=2)))
    window.filing.begin(window.tables.library.started(job(item())))
    type_in(window.tables.sections["vehicles"].model, 0, available="1", cost="310")
    assert stored_site().vehicles == (vehicle(cost=300, available=2),)
    press(window.notices, "Use them for every new job")
    assert stored_site().vehicles == (vehicle(cost=310, available=1),)


def test_a_site_file_that_is_opened_becomes_the_site_and_no_job(window, in_dialog):
    in_dialog("Use this site")
    window.exchange.open(SAMPLES / "site-2.loadplan")
    assert (list(stored_site().vehicle_by_id), window.filing.started) == (["Own", "Hired"], False)


def test_ltl_rates_do_not_stop_the_question_for_vehicles(window, in_dialog):
    window.filing.begin(day())
    in_dialog("Cancel")
    window.planner.plan()
    assert not window.planner.search.running


def test_a_card_with_no_postcodes_is_not_taken_until_it_has_some(window, in_dialog):
    def complete(dialog):
        dialog.accept()
        assert dialog.isVisible()
        dialog.zones.item(0, POSTCODES).setText("LS, BD")
        dialog.zones.item(1, POSTCODES).setText("M, BD")
        assert "BD is in two zones" in dialog.message.text()
        QGuiApplication.clipboard().setText("Zone B\tM\nZone C\tall others")
        dialog.paste_postcodes.click()
        dialog.terms["surcharge"].setText("7.5")
        dialog.accept()

    window.filing.begin(job(item()))
    in_dialog(complete)
    window.tables.carriers.add_file(SAMPLES / "rates" / "rates-by-weight.xlsx")
    (carrier,) = window.document.job.carriers
    assert [rate.postcodes for rate in carrier.rates] == [("LS", "BD"), ("M",), None]
    assert float(carrier.surcharge) == 0.075
    in_dialog("OK")
    window.tables.carriers.change.click()
    assert window.document.job.carriers == (carrier,)
    window.document.undo_stack.undo()
    assert not window.document.job.carriers


def test_the_comparison_has_a_column_for_each_carrier(window, qtbot):
    today = day(weight=600)
    window.filing.begin(today, plan(today, ltl=[Lot("A", carrier="Scales")]))
    page = Comparison(window.document)
    qtbot.addWidget(page)
    page.show()
    head, row = page.table.headerItem(), page.table.topLevelItem(0)
    shown = {head.text(at): row.text(at) for at in range(head.columnCount()) if not page.table.isColumnHidden(at)}
    assert shown == {"Customer": "C", "Goes by": "Scales", "Price": "99.00", "Network": "–", "Scales": "99.00"}
    assert "heavier than 500" in row.toolTip(head.columnCount() - 2).replace("\xa0", " ")


def test_a_consignment_is_handed_to_another_carrier_from_the_ltl_page(window, qtbot):
    window.filing.begin(day(), plan(day(), ltl=[Lot("A", carrier="Scales")]))
    page = Board(window.document)
    qtbot.addWidget(page)
    page.show()
    page.ltl.topLevelItem(0).child(0).setSelected(True)
    page.carrier_menu.aboutToShow.emit()
    assert [action.text() for action in page.carrier_menu.actions()] == ["Network\t49.00", "Scales\t30.00"]
    page.carrier_menu.actions()[0].trigger()
    assert (window.document.plan.cost, page.ltl.topLevelItem(0).text(0)) == (49, "Network")


def test_the_warning_beside_the_cost_leads_to_the_routes(window, in_dialog, qtbot):
    def arrange(dialog):
        dialog.move_customers(["A", "B"], dialog.columns[-1], 0)
        dialog.columns[1].name.setText("North")
        dialog.columns[1].stops.clearSelection()
        dialog.columns[1].stops.setCurrentRow(1)
        qtbot.keyClick(dialog.columns[1].stops, Qt.Key.Key_Up, Qt.KeyboardModifier.AltModifier)
        dialog.accept()

    lines = [item(name, customer=name) for name in "AB"]
    today = job(*lines, customer("A"), customer("B"), vehicle())
    window.filing.begin(today, plan(today, load("T", piece(lines[0]), piece(lines[1], (100, 0, 0)))))
    summary = window.panel.summary
    assert "No routes are given" in summary.unrouted.text()
    in_dialog(arrange)
    summary.routes.click()
    for kept in (window.document.job, read_equipment()):
        assert [(each.route, each.stop) for each in kept.customers] == [("North", 2), ("North", 1)]
    assert summary.unrouted.isHidden()


def test_a_ticked_vehicle_is_cleared_by_the_first_click_on_its_box_or_its_text(window, qtbot):
    chooser = Chooser(window, Job(), "vehicles", Job(), ["20GP", "40GP"])
    qtbot.addWidget(chooser)
    chooser.show()
    rows = chooser.list
    for row, x in ((0, 14), (1, 300), (2, 14)):
        qtbot.mouseClick(rows.viewport(), LEFT, pos=QPoint(x, rows.visualItemRect(rows.topLevelItem(row)).center().y()))
    assert [each.id for each in chooser.chosen()] == [rows.topLevelItem(2).text(0)]


def test_a_new_carton_takes_a_pasted_rate_card_at_once(window, in_dialog, qtbot):
    def paste(dialog):
        QGuiApplication.clipboard().setText("Weight (kg)\tMainland\tHighlands\n2\t5.2\t11.5\n5\t6.1\t13")
        dialog.paste()
        dialog.every_zone.setChecked(True)
        dialog.accept()

    window.filing.begin(job(item()))
    window.tables.show_section("cartons")
    section = window.tables.sections["cartons"]
    type_in(section.model, 0, id="Box", volume="0.05")
    section.go_to(section.model.first_fault())
    in_dialog(paste)
    qtbot.keyClick(section.table, Qt.Key.Key_F2)
    made = [(each.zone, float(each.tariff[1].base)) for each in window.document.job.cartons]
    assert (made, window.document.drafts) == ([("Mainland", 6.1), ("Highlands", 13)], ())


def test_added_orders_leave_the_sites_pallet_limits_alone():
    today = job(item(pallet="EUR"), pallet(max_height=150))
    assert merged(today, job(item("B", pallet="EUR"), pallet(max_height=180))).pallets == today.pallets
