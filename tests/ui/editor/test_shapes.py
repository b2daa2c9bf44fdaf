import pytest
from PySide6.QtGui import QColor

from loadplanner.sheets.colours import line_colour
from loadplanner.ui.editor import bodywork
from loadplanner.ui.editor.details import piece_details
from tests.builders import item, job, load, piece, plan, vehicle

DRUM = item("DRUM", (200, 200, 10), 2, shape="cylinder")


def show(bench, carrier, goods, *pieces):
    order = job(goods, carrier)
    bench.document.reset(order, plan(order, load(carrier, *pieces)))


def test_an_upright_cylinder_is_round_to_the_eye_and_to_the_mouse(either):
    show(either, vehicle("T", (800, 240, 240)), DRUM, piece(DRUM, (200, 20, 0)))
    either.editor.views.labels.trigger()
    within, corner = either.at(250, 120, 10), either.at(390, 30, 10)
    assert either.colour(within) == QColor(line_colour(0)) != either.colour(corner)
    either.click(corner)
    assert not either.document.selection
    either.click(within)
    assert either.document.selection == {0}


def test_a_lying_cylinder_is_a_circle_in_the_view_along_its_axis(bench):
    coil = item("COIL", (200, 200, 100), shape="cylinder", up=("length",))
    show(bench, vehicle("T", (800, 240, 240)), coil, piece(coil, (200, 20, 0), (200, 100, 200)))
    bench.editor.views.side.trigger()
    assert bench.colour(bench.at(240, 0, 100)) == QColor(line_colour(0)) != bench.colour(bench.at(210, 0, 190))


@pytest.mark.parametrize(
    ("code", "kind", "parts"), [("T", "container", 0), ("40HC", "truck", 2), ("40' HQ", None, 0), ("20T", None, 2)]
)
def test_only_a_truck_has_a_cab(code, kind, parts):
    assert len(bodywork.cab(vehicle(code, kind=kind)).low) == parts


def test_what_stands_above_an_open_top_is_in_sight_and_says_by_how_much(bench):
    tank = item("TANK", (200, 200, 390))
    show(bench, vehicle("OT", (600, 240, 230), open_top={"height": 400}), tank, piece(tank))
    bench.editor.views.side.trigger()
    assert bench.view.rect().contains(bench.view.mapFrom(bench, bench.at(100, 0, 390)))
    assert "Over height by 160 cm" in piece_details(bench.document, 0, "vehicle")


def test_a_nested_piece_says_how_far_it_sinks_in(bench):
    chair = item("CHAIR", (55, 50, 85), 2, stack_code="chair", nesting_height=75)
    show(bench, vehicle(), chair, piece(chair), piece(chair, (0, 0, 85), (55, 50, 10)))
    assert ["sinks 75 cm" in piece_details(bench.document, index, "vehicle") for index in (0, 1)] == [False, True]
