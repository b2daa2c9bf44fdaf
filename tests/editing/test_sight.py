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
