"""Cautions, the gauges under good practice, the denser plan on offer, and what is kept apart."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from loadplanner.model.practice import GOOD_PRACTICE
from loadplanner.model.segregation import SEA
from loadplanner.ui import checking
from loadplanner.ui.document import Document
from loadplanner.ui.panel.side_panel import SidePanel
from loadplanner.ui.practice import PracticeStrip
from loadplanner.ui.segregation import SegregationDialog
from loadplanner.ui.tables.changes import change_job
from tests.advice.test_denser import UNDER_HEADER
from tests.builders import customer, item, job, load, piece, plan, vehicle

ANVIL, SHADE = item("ANVIL", weight=900), item("SHADE", weight=3)
OLD = job(ANVIL, SHADE, vehicle("T"))
CRUSHING = plan(OLD, load("T", piece(SHADE), piece(ANVIL, (0, 0, 100))))
HARMLESS = plan(OLD, load("T", piece(ANVIL), piece(SHADE, (0, 0, 100))))
GOODS = job(item("IBC", classes=("6.1",)), item("SUGAR", classes=("food",)), item("BLEACH", classes=("5.1",)))


@pytest.fixture
def document():
    return Document()


@pytest.fixture
def panel(qtbot, document):
    panel = SidePanel(document)
    qtbot.addWidget(panel)
    panel.show()
    return panel


def has_tick(panel):
    return panel.problems.isVisible() and panel.problems.heading.mark == "good"


def test_a_plan_with_cautions_gets_no_tick_and_one_click_makes_them_rules(panel, document):
    document.reset(OLD, HARMLESS)
    assert (has_tick(panel), panel.cautions.isVisible()) == (True, False)
    document.reset(OLD, CRUSHING)
    assert (has_tick(panel), panel.summary.caution.text()) == (False, "Not safe by good practice")
    assert (panel.cautions.safety.count(), panel.cautions.ease.count()) == (2, 0)
    panel.cautions.switch.click()
    assert (document.job.rules, panel.cautions.isVisible()) == (GOOD_PRACTICE, False)
    assert "heavy on light" in {violation.rule for violation in document.violations}
    document.undo_stack.undo()
    assert (document.job, panel.cautions.isVisible()) == (OLD, True)


def test_a_large_plan_gets_no_tick_while_its_cautions_are_being_worked_out(qtbot, panel, document, monkeypatch):
    monkeypatch.setattr(checking, "MOST_PIECES_AT_ONCE", 0)
    ticks = []
    document.checked.connect(lambda: ticks.append(has_tick(panel)))
    document.reset(OLD, CRUSHING)
    qtbot.waitUntil(lambda: panel.cautions.isVisible() and bool(ticks))
    assert [*ticks, has_tick(panel)] == [False, False]


def test_the_strip_above_the_rules_switches_good_practice_both_ways(qtbot, document):
    strip, said = PracticeStrip(document), []
    qtbot.addWidget(strip)
    document.reset(job(header=True))
    for _ in range(3):
        said.append(strip.state.text())
        strip.button.click()
    assert said == ["Good practice is partly off", "Good practice is on", "Good practice is off"]


@pytest.mark.parametrize("is_rule", [True, False])
def test_an_axle_gauge_shows_the_worst_leg(panel, document, is_rule):
    ahead, behind = item("A", weight=1000, customer="Late"), item("B", weight=1000, customer="Early")
    axles = {"front_x": 50, "rear_x": 350, "front_max": 900, "rear_max": 5000}
    order = job(ahead, behind, customer("Late", 2), customer("Early", 1), vehicle(axles=axles), axles_each_stop=is_rule)
    document.reset(order, plan(order, load("T", piece(ahead), piece(behind, (450, 0, 0)))))
    front = panel.load.axles[0]
    assert (front.text, front.faulty, front.caution) == ("1,000 / 900 kg", is_rule, True)
    assert panel.load.axle_notes.text() == "Heaviest on the way to stop 2: Front axle."


def test_the_line_load_has_a_gauge_only_where_it_matters(panel, document):
    coil = item("COIL", quantity=2, weight=3500)
    order = job(coil, vehicle(line_load=3000))
    document.reset(order, plan(order, load("T", piece(coil), piece(coil, (400, 0, 0)))))
    assert not panel.load.floor.isVisible()
    document.previewed.emit(load("T", piece(coil), piece(coil, (100, 0, 0))))
    assert (panel.load.floor.isVisible(), panel.load.floor.faulty) == (True, True)
    assert panel.load.floor.text == "3,500 / 3,000 kg/m"


def test_the_weight_gauge_ends_at_the_road_limit(panel, document):
    order = job(ANVIL, vehicle(payload=5000, road_limit=800))
    document.reset(order, plan(order, load("T", piece(ANVIL))))
    assert (panel.load.weight.text, panel.load.weight.faulty) == ("900 / 800 kg", True)


def test_over_height_is_reported(panel, document):
    tank = item("TANK", (200, 200, 290))
    order = job(tank, vehicle(open_top={"height": 330}))
    document.reset(order, plan(order, load("T", piece(tank))))
    assert panel.remarks.isVisible()
    assert "50 cm above" in panel.remarks.list.item(0).text()


def test_the_denser_plan_is_offered_after_the_search_and_taken_in_one_step(qtbot, window):
    document, card = window.document, window.panel.denser
    window.settings.search_seconds = 1
    window.filing.begin(UNDER_HEADER)
    window.planner.plan()
    qtbot.waitUntil(card.isVisible, timeout=120_000)
    careful, (gain, less_safe, harder, use) = document.plan, card.rows[0]
    assert (len(careful.loads), gain.text()) == (2, "One vehicle fewer, saving 500.00")
    assert (less_safe.text(), harder.text().splitlines()[0]) == ("", "Harder to load")
    use.click()
    assert (len(document.plan.loads), document.job.rules.header, document.violations) == (1, False, [])
    assert (card.isVisible(), window.panel.cautions.ease.count()) == (False, 1)
    document.undo_stack.undo()
    assert (document.job, document.plan.loads) == (UNDER_HEADER, careful.loads)


def test_a_new_class_switches_its_pairs_on_and_an_unticked_pair_stays_off(panel, document):
    document.reset(replace(GOODS, items=GOODS.items[:1]))
    change_job(document, "Type", replace(document.job, items=GOODS.items[:2]))
    assert (document.job.rules.apart, panel.apart.pairs.text()) == ((("6.1", "food"),), "“6.1” and “food”")
    change_job(document, "Untick", replace(document.job, rules=GOODS.rules))
    change_job(document, "Type", replace(document.job, items=GOODS.items))
    assert document.job.rules.apart == (("5.1", "6.1"),)


def test_the_editor_ticks_a_preset_and_a_pair_from_either_side(qtbot):
    dialog = SegregationDialog(GOODS)
    qtbot.addWidget(dialog)
    dialog.new_class.setText("3")
    dialog.add.click()
    dialog.presets[SEA].click()
    assert set(dialog.job.rules.apart) == {("3", "5.1"), ("5.1", "6.1")}
    assert dialog.classes == ["3", "5.1", "6.1", "food"]
    dialog.square.item(1, 0).setCheckState(Qt.CheckState.Unchecked)
    dialog.square.item(3, 2).setCheckState(Qt.CheckState.Checked)
    assert set(dialog.job.rules.apart) == {("5.1", "6.1"), ("6.1", "food")}
    assert dialog.square.item(2, 3).checkState() == Qt.CheckState.Checked
