import random

import pytest

from loadplanner.sheets.steps import steps_of
from tests.builders import piece
from tests.sheets.pages import walls


def heap(seed):
    """Boxes of three kinds in a loading order that keeps to no walls."""
    chance = random.Random(seed)
    places = [(x, y, z) for x in range(0, 200, 40) for y in range(0, 160, 40) for z in range(0, 120, 40)]
    places.sort(key=lambda at: at[0] + at[2] + 30 * chance.random())
    return [piece(chance.choice("ABC"), at, (40, 40, 40)) for at in places]


def test_equal_walls_are_one_step_built_many_times():
    [step] = steps_of(walls((30, 6, 6))[1].loads[0].pieces)
    assert (step.wall, step.count, step.repeats) == (True, 36, 30)


def test_a_wall_that_stands_off_the_last_is_a_step_of_its_own():
    pieces = [piece("A", (x, y, 0), (40, 40, 40)) for x in (0, 45) for y in (0, 40)]
    assert [(step.count, step.repeats) for step in steps_of(pieces)] == [(2, 1), (2, 1)]


def test_a_floor_of_stacks_is_one_layer_seen_from_above():
    pieces = [piece("A", (x, y, z), (120, 80, 100)) for x in (0, 120, 240) for y in (0, 80) for z in (0, 100)]
    [step] = steps_of(pieces, numbered=True)
    assert not step.wall
    assert step.cells == tuple((first, first + 1) for first in range(0, 12, 2))


@pytest.mark.parametrize("numbered", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_steps_keep_the_order_and_hide_no_piece(seed, numbered):
    pieces, done = heap(seed), 0
    for step in steps_of(pieces, numbered):
        assert step.start == done
        assert sorted(index for cell in step.cells for index in cell) == list(range(step.start, step.end))
        faces = [pieces[cell[0]].at[1:] if step.wall else pieces[cell[0]].at[:2] for cell in step.cells]
        assert len(set(faces)) == len(faces)
        assert numbered or all(len({pieces[index].item for index in cell}) == 1 for cell in step.cells)
        done = step.last
    assert done == len(pieces)


def test_a_step_is_never_deeper_than_a_crew_can_reach():
    def deepest(length):
        places = [(row, z) for row in range(80) for z in (0, 60)]
        steps = steps_of([piece("AB"[row // 2 % 2], (length * row, 0, z), (length, 60, 60)) for row, z in places])
        return max(len(cell) for step in steps for cell in step.cells)

    assert (deepest(60), deepest(70)) == (2, 1)
