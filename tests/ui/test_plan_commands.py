"""The commands that plan around what is there, with the real planners."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QPushButton

from loadplanner.ui.fleets import FLEETS, FleetsPage
from tests.builders import assert_valid, item, job, load, piece, plan, vehicle
from tests.ui import scripted

CUBE = item("A", quantity=3)
ORDER = job(CUBE, vehicle("T", (400, 100, 100), cost=100), vehicle("VAN", (200, 100, 100), cost=70))
PATIENCE = 120_000


def outcome(qtbot, window, start):
    steps = window.document.undo_stack.count()
    with qtbot.waitSignal(window.planner.search.ended, timeout=PATIENCE):
        start()
    assert window.document.undo_stack.count() == steps + 1
    assert_valid(window.document.job, window.document.plan)
    assert window.document.plan.left == ()
    return window.document.plan


def test_the_rest_is_planned_around_locks_a_late_piece_is_added_and_a_collision_is_repaired(qtbot, window):
    document, actions, locked = window.document, window.menus.actions, piece(CUBE, (300, 0, 0), locked=True)
    window.settings.search_seconds = 3
    window.filing.begin(ORDER, plan(ORDER, load("T", locked), load("VAN", piece(CUBE), piece(CUBE, (100, 0, 0)))))
    (only,) = outcome(qtbot, window, actions["rest"].trigger).loads
    assert locked in only.pieces

    window.tables.sections["items"].model.type_in({(0, 2): "4"}, "Type")
    (fuller,) = outcome(qtbot, window, window.notices.shown["order"].findChild(QPushButton).click).loads
    assert set(only.pieces) < set(fuller.pieces)

    colliding = load("T", *(piece(CUBE, (x, 0, 0)) for x in (0, 100, 200, 250)))
    document.apply("Move", replace(document.plan, loads=(colliding,)))
    (mended,) = outcome(qtbot, window, actions["repair"].trigger).loads
    assert len(set(mended.pieces) - set(colliding.pieces)) == 1


@pytest.mark.parametrize(
    ("before", "after"), [(scripted.TOGETHER, scripted.TOGETHER), (scripted.COLLIDING, scripted.APART)]
)
def test_planning_again_trades_only_a_broken_plan_for_a_dearer_one(qtbot, monkeypatch, window, before, after):
    monkeypatch.setattr("loadplanner.ui.search.plan_job", scripted.find_only_the_dearer)
    window.filing.begin(scripted.ORDER, before)
    with qtbot.waitSignal(window.planner.search.ended, timeout=PATIENCE):
        window.menus.actions["plan"].trigger()
    assert window.document.plan == after
    assert ("is kept" in window.statusBar().currentMessage()) == (after == before)


def test_fleets_of_one_type_and_the_spare_room_stand_beside_the_plan(qtbot, window):
    window.filing.begin(ORDER, plan(ORDER, load("T", *(piece(CUBE, (x, 0, 0)) for x in (0, 100, 200)))))
    window.tabs.show_page(FLEETS)
    page = window.findChild(FleetsPage)
    qtbot.waitUntil(lambda: not page.fleet_task.running and not page.room_task.running, timeout=PATIENCE)
    vans = page.fleets.topLevelItem(2)
    assert [" ".join(vans.text(place).split()) for place in range(4)] == ["Only VAN", "2 × VAN", "140.00", "+40.00"]
    assert page.room.topLevelItem(0).text(3) == "+1"
    page.fleets.setCurrentItem(vans)
    page.use.click()
    assert (window.document.plan.cost, window.document.violations) == (140, [])
