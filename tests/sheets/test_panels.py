from loadplanner.model.steps import loading_steps
from loadplanner.sheets.steps import panels_of
from tests.builders import piece
from tests.sheets.pages import walls


def test_equal_walls_share_a_picture_and_keep_their_step_numbers():
    pieces = walls((30, 6, 6))[1].loads[0].pieces
    [panel] = panels_of(pieces, loading_steps(pieces))
    assert (panel.shown.count, panel.repeats, panel.first, panel.last) == (36, 30, 1, len(loading_steps(pieces)))


def test_a_wall_that_stands_off_the_last_has_a_picture_of_its_own():
    pieces = [piece("A", (x, y, 0), (40, 10, 40)) for x in (0, 45) for y in range(0, 240, 10)]
    assert [(panel.shown.count, panel.repeats) for panel in panels_of(pieces, loading_steps(pieces))] == [
        (24, 1),
        (24, 1),
    ]


def test_a_floor_of_stacks_is_one_picture_from_above():
    pieces = [piece("A", (x, y, z), (120, 80, 100)) for x in (0, 120, 240) for y in (0, 80) for z in (0, 100)]
    [panel] = panels_of(pieces, loading_steps(pieces))
    assert (panel.shown.wall, panel.first, panel.last) == (False, 1, 12)
    assert panel.shown.cells == tuple((first, first + 1) for first in range(0, 12, 2))
