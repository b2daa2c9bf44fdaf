import shutil
from collections import Counter
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QDialog, QMenu, QMessageBox

from loadplanner.files.jobfile import save_job_file
from loadplanner.files.log import log_path, logging_to_file
from loadplanner.model.validation import job_flaws
from loadplanner.ui.actions import COMMANDS, MENUS
from loadplanner.ui.errors import ErrorGuard
from loadplanner.ui.exchange import merged
from loadplanner.ui.help import Manual
from loadplanner.ui.settings import Settings, settings_path
from loadplanner.ui.theme import resize_within_screen
from loadplanner.ui.toolbar import Toolbar
from tests.builders import built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.ui.scripted import APART, BOX, COLLIDING, ORDER

LEFT = Qt.MouseButton.LeftButton


def choose(window, submenu, entry):
    menu = next(menu for menu in window.findChildren(QMenu) if menu.title().replace("&", "") == submenu)
    for _ in range(2):
        menu.aboutToShow.emit()
    (action,) = (action for action in menu.actions() if action.text().startswith(entry))
    action.trigger()


def test_every_command_is_in_a_menu_and_no_shortcut_is_taken_twice(window):
    assert set(COMMANDS) <= {entry for entries in MENUS.values() for entry in entries.split()}
    keys = Counter(key.toString() for action in window.findChildren(QAction) for key in action.shortcuts())
    assert [key for key, count in keys.items() if count > 1] == []


def test_each_example_opens_from_the_empty_window_and_all_fits_a_small_screen(qtbot, window):
    assert window.welcome.open.isVisible()
    for button in window.welcome.examples.values():
        button.click()
        assert window.document.job.name == button.accessibleName()
        assert window.filing.path is None
    window.filing.begin(ORDER, COLLIDING)
    qtbot.wait(1)
    assert window.minimumSizeHint().width() <= 1280
    assert window.minimumSizeHint().height() <= 660


def test_a_dropped_file_opens(qtbot, window, tmp_path):
    save_job_file(tmp_path / "day.loadplan", ORDER, APART)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / "day.loadplan")])
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPointF(600, 300), Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(window, event)
    qtbot.waitUntil(lambda: window.document.plan == APART)
    assert window.windowTitle().startswith("day")


def test_a_click_on_a_problem_shows_its_load_and_selects_its_pieces(qtbot, window):
    window.filing.begin(ORDER, COLLIDING)
    assert [window.tabs.bar.tabIcon(tab).isNull() for tab in range(2)] == [True, False]
    qtbot.mouseClick(window.panel.problems.list.viewport(), LEFT, pos=QPoint(20, 8))
    assert (window.document.shown, window.tabs.bar.currentIndex(), window.document.selection) == (1, 1, {0, 1})


def test_every_load_of_a_long_plan_can_be_reached(window):
    order = replace(ORDER, items=(replace(BOX, quantity=90),))
    window.filing.begin(order, plan(order, *[load("T", piece(BOX))] * 90))
    window.tabs.show_load(70)
    window.menus.actions["next"].trigger()
    assert window.tabs.bar.tabText(window.tabs.bar.currentIndex()).startswith("T #72")
    window.tabs.bar.setCurrentIndex(window.tabs.bar.currentIndex() - 2)
    assert window.document.shown == 69


def test_the_first_change_to_a_saved_order_offers_to_place_the_difference(window):
    window.filing.begin(ORDER, APART)
    window.tables.sections["items"].model.type_in({(0, 2): "3"}, "Type")
    assert list(window.notices.shown) == ["order"]
    window.document.undo_stack.undo()
    assert not window.notices.shown


def test_a_double_click_on_a_pallet_opens_its_page(window):
    box = item("A", (120, 80, 50), pallet="EUR")
    order, stacked = job(box, pallet("EUR"), vehicle("T")), built("P1", "EUR", piece(box))
    window.filing.begin(order, plan(order, load("T", piece(stacked, size=(120, 80, 65))), pallets=[stacked]))
    window.tabs.editor.pallet_opened.emit("P1")
    assert window.tabs.buttons[window.tabs.page].text() == "Pallets (1)"


def test_marked_cells_hold_back_planning(window):
    window.filing.begin(ORDER)
    window.tables.sections["vehicles"].model.type_in({(0, 2): "long"}, "Type")
    window.menus.actions["plan"].trigger()
    assert not window.planner.search.running
    assert window.tables.current.table.currentIndex().data() == "long"
    window.findChild(QMessageBox).accept()


def test_units_change_the_display_and_keep_the_plan_with_its_bound(window):
    window.filing.begin(ORDER, replace(APART, bound=100))
    choose(window, "Units", "Imperial")
    assert window.panel.load.weight.text.endswith("lb")
    assert (window.document.plan.loads, window.document.plan.bound) == (APART.loads, 100)


def test_the_layout_is_remembered(open_window):
    first = open_window()
    first.filing.begin(ORDER, APART)
    first.menus.actions["panel"].trigger()
    first.showNormal()
    first.resize(1200, 700)
    first.close()
    second = open_window()
    second.filing.begin(ORDER, APART)
    assert (second.panel.isVisible(), second.width()) == (False, 1200)


def test_settings_of_version_1_are_read_and_damaged_ones_fall_back():
    settings_path().parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(Path(__file__).parent / "settings-1.ini", settings_path())
    settings = Settings()
    assert (settings.theme, settings.search_seconds, settings.recent_files) == ("dark", 30, ["orders.xlsx"])
    settings.store.setValue("search_seconds", "soon")
    assert settings.search_seconds == 10


def test_an_uncaught_error_is_logged_told_once_and_keeps_the_work(qtbot, window):
    window.filing.begin(ORDER, APART, unsaved=True)
    with logging_to_file(), ErrorGuard(window, window.filing.autosave.save_now):
        for _ in range(2):
            QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.waitUntil(window.filing.autosave.copy.path.exists)
    (box,) = window.findChildren(QMessageBox)
    assert "ZeroDivisionError" in log_path().read_text()
    assert "ZeroDivisionError" not in box.text()
    box.accept()
    assert window.document.plan == APART


def test_help_opens_at_the_guide_and_follows_its_links(window):
    window.menus.actions["guide"].trigger()
    manual = window.findChild(Manual)
    assert "press Plan" in manual.browser.toPlainText()
    assert [page.stem for page in manual.pages[:2]] == ["guide", "importing"]
    manual.follow(QUrl("file-format.md"))
    assert manual.pages[manual.list.currentRow()].name == "file-format.md"
    manual.close()


def test_a_second_order_file_overwrites_no_line_and_only_what_it_states_of_a_customer():
    first = job(item("A", customer="C"), customer("C", stop=2, zone="1"), vehicle("T"))
    both = merged(first, job(item("A", quantity=3, customer="D"), customer("C", stop=3), customer("D")))
    assert [(line.id, line.quantity) for line in both.items] == [("A", 1), ("A (2)", 3)]
    assert (both.customer("C"), both.vehicles, job_flaws(both)) == (customer("C", 3, zone="1"), first.vehicles, [])


def test_the_mixed_day_is_the_first_example(window):
    assert next(iter(window.welcome.examples)).stem == "depot-day"


def test_no_load_tab_looks_chosen_while_a_page_is_in_front(qtbot, window):
    window.filing.begin(ORDER, APART)
    bar = window.tabs.bar
    qtbot.waitUntil(lambda: bar.isVisible() and bar.width() > 4 and bar.height() > 4)
    bar.setStyleSheet('QTabBar[role="tabs"]::tab:selected { background: red; border: none; padding: 8px; }')
    assert bar.grab().toImage().pixelColor(4, 4).name() == "#ff0000"
    window.tabs.show_page(window.tabs.pages()[-1])
    assert bar.grab().toImage().pixelColor(4, 4).name() != "#ff0000"


def test_a_very_long_vehicle_name_widens_neither_its_tab_nor_the_panel(qtbot, window):
    name = "Tail" * 30
    order = replace(ORDER, vehicles=(replace(ORDER.vehicles[0], id=name),))
    window.filing.begin(order, plan(order, load(name, piece(BOX)), load(name, piece(BOX))))
    qtbot.wait(1)
    assert window.tabs.bar.tabRect(1).width() < 260
    assert "#2" in window.tabs.bar.tabText(1)
    assert window.panel.widget().width() <= window.panel.width()


def test_a_narrow_toolbar_drops_texts_and_no_button(qtbot, window):
    bar = window.findChild(Toolbar)
    undo, export = (bar.widgetForAction(window.menus.actions[name]) for name in ("undo", "export"))
    full = bar.sizeHint().width()
    # With some fonts the window's contents are wider than the whole toolbar.
    window.setMinimumWidth(1)
    window.showNormal()
    window.resize(full - 40, 600)
    qtbot.waitUntil(lambda: undo.toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonIconOnly and export.isVisible())
    window.resize(full + 200, 600)
    qtbot.waitUntil(lambda: undo.toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonTextBesideIcon)


def test_a_dialog_never_opens_larger_than_the_screen(window):
    resize_within_screen(dialog := QDialog(window), 9000, 9000)
    assert window.screen().availableGeometry().contains(dialog.rect().adjusted(0, 0, 0, 40))


def test_balance_is_offered_only_for_a_load_that_is_in_front(window):
    window.filing.begin(ORDER, APART)
    assert window.menus.actions["balance"].isEnabled()
    window.tabs.show_page(window.tabs.pages()[-1])
    assert not window.menus.actions["balance"].isEnabled()


def test_a_toolbar_button_drops_the_bracketed_letter_of_a_chinese_menu(open_window, monkeypatch):
    monkeypatch.setitem(COMMANDS, "save", replace(COMMANDS["save"], text="保存(&S)"))
    assert open_window().menus.actions["save"].iconText() == "保存"
