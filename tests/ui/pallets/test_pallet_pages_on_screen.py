from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from loadplanner.ui.document import Document
from loadplanner.ui.pallets import PAGES, PalletPage, StacksPage, trucks_saved
from tests.builders import built, cm, item, job, load, pallet, piece, plan, vehicle

A = item("A", (120, 80, 50), 6, pallet="EUR")
ORDERS = job(A, pallet(max_height=115), vehicle("T", (120, 80, 240), places={"strips": 1, "per_strip": 1}, cost=300))
PALLETS = [built(f"P{number}", "EUR", piece(A), piece(A, (0, 0, 50))) for number in (1, 2, 3)]
SIZE = 120, 80, 115
FULL = load("T", piece(PALLETS[0], size=SIZE), piece(PALLETS[1], (0, 0, 115), SIZE))
PLAN = plan(ORDERS, FULL, load("T", piece(PALLETS[2], size=SIZE)), pallets=PALLETS)


@pytest.fixture
def document(qapp):
    made = Document()
    made.reset(ORDERS, PLAN)
    return made


def shown(qtbot, page):
    qtbot.addWidget(page)
    page.resize(760, 600)
    page.show()
    return page


def test_the_tabs_appear_only_with_something_to_show(document):
    assert [page.title(document) for page in PAGES] == ["Pallets (3)", "Stacks"]
    document.reset(ORDERS)
    assert [page.title(document) for page in PAGES] == [None, None]


def test_an_edit_of_a_pallet_is_one_undo_step_of_the_plan(qtbot, document):
    page = shown(qtbot, PalletPage(document))
    page.open_pallet("P1")
    page.deck.select([1])
    page.editor.edits.unload.trigger()
    assert (document.plan.loads[0].pieces[1].at[2], document.violations) == (cm(65), [])
    assert page.title.text() == "P1: 1 × A"
    document.undo_stack.undo()
    assert (document.plan, page.deck.load.pieces) == (PLAN, PALLETS[0].pieces)


def test_a_box_on_the_dock_starts_a_new_pallet(qtbot, document):
    page = shown(qtbot, PalletPage(document))
    assert not page.new_button.isEnabled()
    page.deck.select([1])
    page.editor.edits.unload.trigger()
    page.new_menu.actions()[0].trigger()
    assert (page.title.text(), page.pallets.currentItem().text(1)) == ("P4: 1 × A", "Dock")


def test_a_problem_opens_its_pallet_with_the_box_selected(qtbot, document):
    floating = built("P3", "EUR", piece(A), piece(A, (10, 0, 50)))
    document.reset(ORDERS, plan(ORDERS, *PLAN.loads, pallets=[*PALLETS[:2], floating]))
    page = shown(qtbot, PalletPage(document))
    assert page.reveal(document.violations[0])
    assert (page.deck.built, page.deck.selection) == (floating, {1})


def test_a_what_if_is_applied_with_one_click_and_undone_with_one(qtbot, document):
    page = shown(qtbot, StacksPage(document))
    panel = page.what_ifs
    assert [row for row, *_ in page.charts.charts] == [0, 1]
    qtbot.waitUntil(panel.top_up.button.isEnabled, timeout=120_000)
    assert "one truck is saved (300.00)" in panel.postpone.title.text()
    assert "2 × A" in panel.top_up.goods.text()
    qtbot.mouseClick(panel.postpone.button, Qt.MouseButton.LeftButton)
    assert (len(document.plan.loads), len(document.plan.left), document.violations) == (1, 1, [])
    assert document.job is ORDERS
    assert not panel.top_up.button.isEnabled()
    qtbot.mouseClick(panel.undo_button, Qt.MouseButton.LeftButton)
    assert (document.plan, panel.undo_button.isVisible()) == (PLAN, False)


def test_the_trucks_saved_against_the_stages_run_apart_are_reported(qtbot, document, monkeypatch):
    monkeypatch.setattr(trucks_saved, "SECONDS", 0.5)
    saved = shown(qtbot, trucks_saved.TrucksSaved(document))
    qtbot.waitUntil(saved.line.isVisible, timeout=120_000)
    assert "saves no truck here" in saved.line.text()
    assert "to suit them: 1." in trucks_saved.saved_text(PLAN, replace(PLAN, loads=(*PLAN.loads, FULL)))
    assert trucks_saved.saved_text(plan(ORDERS, FULL, pallets=PALLETS), PLAN) == ""


def test_the_list_of_pallets_gives_way_on_a_narrow_screen(qtbot, document):
    page = shown(qtbot, PalletPage(document))
    assert page.minimumSizeHint().width() < 570
