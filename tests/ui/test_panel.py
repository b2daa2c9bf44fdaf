from dataclasses import replace
from fractions import Fraction

import pytest

from loadplanner.model.prices import priced
from loadplanner.ui.document import Document
from loadplanner.ui.panel.figures import quality_text
from loadplanner.ui.panel.side_panel import SidePanel
from tests.builders import customer, item, job, load, piece, plan, vehicle
from tests.ui.scripted import BOX, COLLIDING, ORDER, TOGETHER


@pytest.fixture
def document():
    return Document()


@pytest.fixture
def panel(qtbot, document):
    panel = SidePanel(document)
    qtbot.addWidget(panel)
    panel.show()
    return panel


@pytest.mark.parametrize(
    ("bound", "text"),
    [
        (100, "Optimal: no plan costs less"),
        (97, "At most 3.1% above the best possible"),
        (Fraction("99.999"), "At most 0.1% above the best possible"),
        (60, "Not proven the cheapest"),
        (0, ""),
        (None, ""),
    ],
)
def test_only_what_is_proven_is_claimed(bound, text):
    assert quality_text(ORDER, priced(ORDER, replace(TOGETHER, bound=bound and Fraction(bound)))) == text


def test_a_plan_that_breaks_a_rule_is_never_called_optimal(panel, document):
    document.reset(ORDER, priced(ORDER, replace(COLLIDING, bound=Fraction(200))))
    assert panel.summary.quality.text() == "Cannot be loaded like this"
    assert panel.problems.list.count() == 1


def test_the_gauges_follow_the_pieces_in_the_hand(panel, document):
    document.reset(ORDER, TOGETHER)
    rear = panel.load.axles[1]
    assert (panel.load.weight.text, rear.text, rear.faulty) == ("1,000 / 4,000 kg", "300 / 600 kg", False)
    document.previewed.emit(load("T", piece(BOX, (400, 0, 0)), piece(BOX, (500, 0, 0))))
    assert (rear.text, rear.faulty, panel.load.balance.text) == (
        "1,000 / 600 kg",
        True,
        "200 cm towards the door\n70 cm to the left",
    )
    document.previewed.emit(None)
    assert not rear.faulty


def test_what_is_left_is_listed_with_its_reason(panel, document):
    partial = plan(ORDER, load("T", piece(BOX)))
    document.reset(ORDER, replace(partial, left=(replace(partial.left[0], reason="no vehicle left"),)))
    assert panel.left.isVisible()
    assert panel.left.list.item(0).text() == "1 × A: no vehicle left"


def test_the_saving_against_ltl_is_shown(panel, document):
    box = item("A", customer="C")
    order = job(box, customer("C", ltl={"minimum": 400}), vehicle("T", cost=100))
    document.reset(order, plan(order, load("T", piece(box))))
    assert "300.00" in panel.summary.saving.text()


def test_a_wide_gap_is_given_in_the_tooltip_with_its_meaning(panel, document):
    document.reset(ORDER, priced(ORDER, replace(TOGETHER, bound=Fraction(50))))
    assert "%" not in panel.summary.quality.text()
    assert all(part in panel.summary.quality.toolTip() for part in ("At most 100", "need not exist"))
