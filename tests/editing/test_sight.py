from itertools import product

import numpy as np

from loadplanner.editing.sight import first_hit, open_faces, parts_of
from loadplanner.editing.space import Boxes
from loadplanner.model.cargo import Catalogue
from tests.builders import built, cm, item, job, pallet, piece

CUBE = item("CUBE", (100, 100, 100), 27)
BLOCK = Boxes.of([piece(CUBE, at) for at in product((0, 100, 200), repeat=3)])


def test_only_the_skin_of_a_block_is_drawn():
    assert open_faces(BLOCK).sum() == 5 * 9


def test_a_face_that_is_partly_covered_is_drawn():
    assert open_faces(Boxes.of([piece(CUBE), piece(CUBE, (100, 10, 0))]))[0, 3]


def test_a_ray_meets_the_nearest_box():
    index, point = first_hit(BLOCK, np.array(cm(150, 50, 900), float), np.array([0.0, 0, -1]))
    assert (tuple(BLOCK.low[index]), round(point[2])) == (cm(100, 0, 200), cm(300))
    assert first_hit(BLOCK, np.array(cm(150, 50, 900), float), np.array([0.0, 0, 1])) is None


def test_the_boxes_of_a_turned_pallet_turn_with_it():
    box, deck = item("BOX", (60, 40, 30), pallet="EUR"), pallet()
    stack = built("P1", deck, piece(box))
    parts = parts_of(Catalogue(job(box, deck), [stack]), [piece(stack, (100, 0, 0), (80, 120, 45))])
    assert (tuple(parts.boxes.low[-1]), tuple(parts.boxes.high[-1])) == (cm(140, 0, 15), cm(180, 60, 45))
    assert parts.items == [None] * 4 + ["BOX"]


def test_a_ray_through_the_corner_of_a_drums_square_misses_it():
    drum, down = Boxes.of([piece(CUBE)]), np.array([0.0, 0, -1])
    assert first_hit(drum, np.array(cm(5, 5, 900), float), down, np.array([2])) is None
    _, point = first_hit(drum, np.array(cm(20, 50, 900), float), down, np.array([1]))
    assert round(point[2]) == cm(90)


def test_the_deck_lies_within_boxes_that_overhang_it():
    box, deck = item("A", (124, 82, 30)), pallet(overhang=2)
    stack = built("P1", deck, piece(box, (-2, -1, 0)))
    catalogue = Catalogue(job(box, deck), [stack])
    for size, deck_at in (((124, 82, 45), (2, 1)), ((82, 124, 45), (1, 2))):
        boxes = parts_of(catalogue, [piece(stack, size=size)]).boxes
        assert (tuple(boxes.low[0, :2]), tuple(boxes.high[-1])) == (cm(*deck_at), cm(*size))
