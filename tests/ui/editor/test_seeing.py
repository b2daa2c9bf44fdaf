from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QColor, QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from loadplanner.sheets.colours import line_colour
from loadplanner.ui.editor import load_editor
from tests.builders import cm, customer, item, job, load, piece, plan, vehicle

RIGHT, MIDDLE = Qt.MouseButton.RightButton, Qt.MouseButton.MiddleButton


def test_pieces_have_the_colour_of_their_order_line(either):
    either.editor.views.labels.trigger()
    assert either.colour(either.at(50, 50, 180)) == QColor(line_colour(1))


def test_the_selection_shows_in_both_views(either):
    point = either.at(25, 50, 180)
    before = either.colour(point)
    either.document.select([0])
    assert either.colour(point).blue() > before.blue()


@pytest.mark.parametrize(
    ("row", "legend"),
    [(1, ["X", "Y"]), (2, ["Stop 1"]), (3, ["20 kg", "100 kg", "300 kg"])],
    ids=["customer", "stop", "weight"],
)
def test_the_legend_follows_the_colour_mode(bench, row, legend):
    bench.editor.views.colours.actions()[row].trigger()
    assert [swatch.text for swatch in bench.editor.scene.figures.legend] == legend


def test_hovering_gives_the_details(either):
    point = either.view.mapFrom(either, either.at(680, 40, 40))
    QApplication.sendEvent(either.view, QHelpEvent(QEvent.Type.ToolTip, point, either.view.mapToGlobal(point)))
    text = QToolTip.text().replace("\N{NO-BREAK SPACE}", " ").replace("&nbsp;", " ")
    QToolTip.hideText()
    assert "Piece 5: PLANK" in text
    assert "160 × 80 × 40 cm" in text


def test_the_level_picker_uncovers_the_lower_piece(bench):
    bench.editor.levels.setFocus()
    bench.key(Qt.Key.Key_Down)
    bench.click(bench.at(450, 50, 0))
    assert bench.document.selection == {2}


def test_the_cut_away_uncovers_the_lower_piece_until_a_problem_is_shown(bench):
    bench.view = bench.editor.solid_view
    bench.editor.views.cuts.actions()[0].trigger()
    bench.click(bench.at(450, 50, 100))
    assert bench.document.selection == {2}
    bench.editor.reveal([3])
    assert (bench.view.shown.all(), bench.document.selection) == (True, {3})


def test_the_wheel_zooms_and_the_middle_button_pans(either):
    def span():
        return (either.at(700, 0, 0) - either.at(100, 0, 0)).x()

    before, middle = span(), either.middle(either.view)
    either.wheel(middle, 4)
    assert span() > 1.5 * before
    point = either.at(400, 120, 120)
    either.drag(middle, middle + QPoint(40, 0), button=MIDDLE)
    assert (either.at(400, 120, 120) - point).x() == pytest.approx(40, abs=5)
    either.key(Qt.Key.Key_F)
    assert span() == before


def test_the_background_and_the_right_button_orbit_and_a_digit_picks_a_view(bench):
    bench.view = view = bench.editor.solid_view
    start, corner = view.opts["azimuth"], view.mapTo(bench, QPoint(10, 10))
    bench.drag(corner, corner + QPoint(50, 0))
    bench.drag(bench.at(250, 50, 180), bench.at(250, 50, 180) + QPoint(50, 0), button=RIGHT)
    assert (view.opts["azimuth"], bench.document.plan) == (pytest.approx(start - 40), bench.start)
    assert not bench.editor.context_menu.isVisible()
    bench.key(Qt.Key.Key_2)
    assert view.opts["elevation"] == 90


def test_the_steps_play_the_loading(bench, qtbot):
    steps, scene = bench.editor.steps, bench.editor.scene
    bench.click(bench.middle(steps.back))
    assert (scene.present.tolist(), bench.document.selection) == ([True] * 4 + [False], {3})
    bench.click(bench.middle(steps.play))
    qtbot.waitUntil(lambda: bool(scene.present.all()))
    end = steps.slider.mapTo(bench, QPoint(steps.slider.width() - 6, steps.slider.height() // 2))
    bench.drag(end, end - QPoint(steps.slider.width(), 0))
    assert not scene.present.any()


def test_without_opengl_the_floor_plan_works_and_the_editor_says_why(open_bench, monkeypatch):
    monkeypatch.setattr(load_editor, "has_opengl", lambda: False)
    bench = open_bench()
    bench.drag(bench.at(250, 50, 180), bench.at(152, 50, 180))
    assert bench.editor.no_3d.isVisible()
    assert bench.corners("TALL")[1] == cm(100, 0, 0)


def test_one_stranger_among_a_split_customers_goods_is_the_only_piece_marked(bench):
    own, stranger = item("OWN", quantity=4, customer="X"), item("STRANGER", customer="Y")
    order = job(own, stranger, customer("X"), customer("Y"), vehicle("T"))
    order = replace(order, rules=replace(order.rules, share_only_whole=True))
    shared = load("T", *(piece(own, (x, 0, 0)) for x in (0, 100, 200)), piece(stranger, (300, 0, 0)))
    bench.document.reset(order, plan(order, shared, load("T", piece(own))))
    assert (bench.rules, bench.editor.scene.faulty.tolist()) == ({"sharing"}, [False, False, False, True])
