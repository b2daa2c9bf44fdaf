import random

import pytest

from loadplanner.model.steps import loading_steps, walls_of
from tests.builders import cm, piece


def block(name, at, size, counts):
    """Equal cartons, the far ones built up first."""
    places = [(x, y, z) for x in range(counts[0]) for z in range(counts[2]) for y in range(counts[1])]
    return [piece(name, [a + n * s for a, n, s in zip(at, place, size, strict=True)], size) for place in places]


def heap(seed):
    """Boxes of three kinds in a loading order that keeps to no walls."""
    chance = random.Random(seed)
    places = [(x, y, z) for x in range(0, 200, 40) for y in range(0, 160, 40) for z in range(0, 120, 40)]
    places.sort(key=lambda at: at[0] + at[2] + 30 * chance.random())
    return [piece(chance.choice("ABC"), at, (40, 40, 40)) for at in places]


def test_a_wall_of_columns_of_different_depths_is_one_step():
    wall = [*block("A", (0, 0, 0), (30, 40, 40), (3, 3, 5)), *block("B", (0, 120, 0), (45, 60, 50), (2, 2, 4))]
    following = block("A", (90, 0, 0), (30, 40, 40), (1, 6, 5))
    assert [step.count for step in loading_steps(wall + following)] == [len(wall), len(following)]


def test_walls_that_interlock_are_still_told_apart():
    first = [*block("A", (0, 0, 0), (60, 40, 40), (1, 3, 5)), *block("B", (0, 120, 0), (45, 40, 40), (1, 3, 5))]
    second = [*block("C", (45, 120, 0), (70, 60, 50), (1, 2, 4)), *block("D", (60, 0, 0), (50, 40, 40), (1, 3, 5))]
    assert [step.count for step in loading_steps(first + second)] == [len(first), len(second)]


def test_each_pallet_is_a_step_and_each_row_of_them_a_wall():
    pieces = block("A", (0, 0, 0), (120, 80, 100), (4, 3, 1))
    assert [step.count for step in loading_steps(pieces)] == [1] * 12
    assert [step.count for step in walls_of(pieces)] == [3] * 4


@pytest.mark.parametrize("seed", range(5))
def test_steps_keep_the_order_and_hide_no_piece(seed):
    pieces, done = heap(seed), 0
    for step in loading_steps(pieces):
        assert step.start == done
        assert sorted(index for cell in step.cells for index in cell) == list(range(step.start, step.end))
        faces = [pieces[cell[0]].at[1:] if step.wall else pieces[cell[0]].at[:2] for cell in step.cells]
        assert len(set(faces)) == len(faces)
        assert all(len({pieces[index].item for index in cell}) == 1 for cell in step.cells)
        done = step.end
    assert done == len(pieces)


def test_a_lengthwise_strip_is_not_passed_off_as_one_wall():
    pieces = [*block("A", (0, 0, 0), (40, 40, 40), (12, 1, 5)), *block("B", (0, 40, 0), (40, 40, 40), (12, 1, 5))]
    walls = [step for step in loading_steps(pieces) if step.wall]
    assert max(pieces[step.end - 1].end[0] - pieces[step.start].at[0] for step in walls) <= cm(170)
