from dataclasses import replace

import pytest

from loadplanner.model.quantities import IMPERIAL
from loadplanner.ui.document import Document
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.pane import TablesPane
from tests.builders import cm, item, job, kg, vehicle
from tests.ui.tables.test_rows import ORDER, typed

PLAIN = ["id", "name", "quantity", "length", "width", "height", "weight"]


@pytest.fixture
def orders(qtbot):
    pane = TablesPane(Document(), Settings())
    qtbot.addWidget(pane)
    pane.show()
    yield pane.sections["items"]
    pane.hide()


def shown(section):
    return [column.path[-1] for at, column in enumerate(section.model.columns) if not section.table.isColumnHidden(at)]


def menu_entry(section, text):
    menu = section.column_choice.menu
    menu.aboutToShow.emit()
    return next(each for topic in menu.actions() for each in topic.menu().actions() if each.text() == text)


def test_a_column_appears_only_when_the_job_uses_it(orders):
    orders.model.document.reset(job(item("A"), item("B", fragile=True, columns={"Batch": "7"})))
    assert shown(orders) == [*PLAIN, "fragile", "Batch"]
    orders.model.document.reset(job(item("A")))
    assert shown(orders) == PLAIN


def test_a_column_is_added_by_hand_and_cannot_be_hidden_once_it_holds_a_value(orders):
    orders.model.document.reset(job(item("A")))
    menu_entry(orders, "Load first or last").trigger()
    orders.model.setData(orders.table.currentIndex(), "Load last")
    assert (shown(orders)[-1], orders.model.document.job.items[0].load_order) == ("load_order", "last")
    assert not menu_entry(orders, "Load first or last").isEnabled()


def test_a_bad_value_typed_into_the_form_brings_its_column_into_sight(orders):
    orders.model.document.reset(job(item("A")))
    place = [column.path for column in orders.model.columns].index(("per_layer",))
    orders.form.model().setData(orders.form.model().cell_of(place), "many")
    assert shown(orders) == [*PLAIN, "per_layer"]


@pytest.mark.parametrize(("text", "found"), [("x-77", "B"), ("6.1", "C")])
def test_the_orders_own_columns_and_the_classes_are_searched(orders, text, found):
    orders.model.document.reset(job(item("A"), item("B", columns={"Batch": "X-77"}), item("C", classes=("6.1",))))
    orders.search.setText(text)
    assert [orders.model.record(0).id, orders.model.record(1)] == [found, None]


@pytest.mark.parametrize(
    ("text", "classes"),
    [
        ("6,1", ("6.1",)),
        ("3,8", ("3", "8")),
        ("6.1,3; Food", ("6.1", "3", "food")),
        ("5.1,2.2", ("5.1", "2.2")),
        ("", ()),
    ],
)
def test_classes_are_typed_with_either_decimal_mark(text, classes):
    assert typed("items", 1, {"classes": text}).job.items[1].classes == classes


def test_a_cylinders_diameter_is_typed_once():
    drums = typed("items", 1, {"shape": "Cylinder"}).job
    assert typed("items", 1, {"width": "60"}, drums).job.items[1].size == cm(60, 60, 100)


def test_a_line_that_nests_gets_a_stack_code_of_its_own():
    assert typed("items", 1, {"nesting_height": "75"}).job.items[1].stack_code == "B"


def test_a_line_load_is_typed_per_metre_or_per_foot():
    assert typed("vehicles", 0, {"line_load": "4800"}).job.vehicles[0].line_load == kg(4800)
    per_foot = typed("vehicles", 0, {"line_load": "1000"}, replace(ORDER, units=IMPERIAL)).job.vehicles[0].line_load
    assert round(per_foot / kg(1)) == 1488


def test_an_open_top_comes_and_goes_with_its_height():
    opened = typed("vehicles", 0, {"open_top.height": "330"}, job(vehicle())).job
    assert opened.vehicles[0].usable_height == cm(330)
    assert typed("vehicles", 0, {"open_top.height": ""}, opened).job.vehicles[0].open_top is None
