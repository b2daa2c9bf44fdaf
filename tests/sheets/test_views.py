import random

import numpy as np
import pytest
from PySide6.QtGui import QColor, qGray

from loadplanner.sheets.area import Area, Page
from loadplanner.sheets.blocks import joined
from loadplanner.sheets.occlusion import back_to_front, exposed
from loadplanner.sheets.views import Box, View, draw_view
from tests.builders import cm
from tests.sheets.pages import picture

pytestmark = pytest.mark.usefixtures("qapp")


def scattered(seed, count=12):
    """Beams that do not overlap, as (corner, size) in cm."""
    chance, boxes = random.Random(seed), []
    while len(boxes) < count:
        size = [10, 10, 10]
        size[chance.randrange(3)] = chance.choice((10, 30, 50))
        at = [10 * chance.randint(0, 5 - side // 10) for side in size]
        if all(any(at[a] >= p[a] + s[a] or p[a] >= at[a] + size[a] for a in range(3)) for p, s in boxes):
            boxes.append((at, size))
    return boxes


def first_hit(boxes, point, eye):
    """The box that a ray from the eye through `point` meets first."""
    nearest, found = -np.inf, None
    for index, box in enumerate(boxes):
        ends = (np.array([box.at, np.add(box.at, box.size)]) - point) / np.where(eye == 0, 1e-15, eye)
        if ends.min(axis=0).max() < (top := ends.max(axis=0).min()) and top > nearest:
            nearest, found = top, index
    return found


def has_ring(beams):
    low = np.array([(x, -y - size[1], z) for (x, y, z), size in beams]) * cm(1)
    high = low + np.array([size for _, size in beams]) * cm(1)
    return any(ahead for _, ahead in back_to_front(low, high, tuple(np.abs(View.ISO.axes[2]))))


def assert_drawn_as_seen(beams, view):
    """Each box has a hue of its own, and the picture must agree with rays cast from the eye."""
    boxes = [
        Box(cm(*at), cm(*size), colour=QColor.fromHsv(30 * index, 255, 255).name())
        for index, (at, size) in enumerate(beams)
    ]
    page = Page()
    camera = draw_view(Area(page, 0, 0, 600, 600), view, cm(50, 50, 50), boxes)
    image, (right, down, eye), origin = picture(page, (600, 600)), view.axes, camera.point(0, 0, 0)
    agreed = wrong = 0
    for x in range(5, 600, 19):
        for y in range(5, 600, 19):
            point = ((x + 0.5 - origin.x()) * right + (y + 0.5 - origin.y()) * down) / camera.scale
            dots = {image.pixelColor(x + dx, y + dy).hue() for dx in (-2, 0, 2) for dy in (-2, 0, 2)}
            if len(dots) == 1 and (hue := dots.pop()) >= 0:
                if round(hue / 30) % 12 == first_hit(boxes, point, eye):
                    agreed += 1
                else:
                    wrong += 1
    assert (wrong, agreed > 50) == (0, True)


@pytest.mark.parametrize("view", View)
def test_nearer_boxes_hide_farther_ones(view):
    assert_drawn_as_seen(scattered(view.name), view)


def test_boxes_that_hide_each_other_in_a_ring_are_drawn_as_seen():
    rings = [beams for beams in map(scattered, range(60)) if has_ring(beams)]
    assert len(rings) >= 3
    for beams in rings[:3]:
        assert_drawn_as_seen(beams, View.ISO)


def test_the_inside_of_a_block_is_left_out():
    low = np.array([(x, y, z) for x in range(10) for y in range(10) for z in range(10)])
    assert exposed(low, low + 1, (0, 1, 2)).sum(axis=0).tolist() == [100, 100, 100]


def test_the_door_is_on_the_right_and_the_left_wall_is_left_from_the_door():
    top, door = (draw_view(Area(Page(), 0, 0, 99, 99), view, (9, 9, 9), []) for view in (View.TOP, View.DOOR))
    assert top.point(9, 0, 0).x() > top.point(0, 0, 0).x()
    assert top.point(0, 0, 0).y() > top.point(0, 9, 0).y()
    assert door.point(0, 0, 0).x() < door.point(0, 9, 0).x()


def test_tiny_boxes_are_joined_into_a_block_that_says_how_many():
    tiny = [Box((x, 2 * y, z), (1, 2, 1), "A") for x in range(2) for y in range(3) for z in range(4)]
    other, large = Box((2, 0, 0), (1, 2, 1), "B"), Box((9, 9, 9), (9, 9, 9), "A")
    assert set(joined([*tiny, other, large], 5)) == {Box((0, 0, 0), (2, 6, 4), "A", note="2×3×4"), other, large}


def drawn(box, view):
    page = Page()
    camera = draw_view(Area(page, 0, 0, 200, 200), view, cm(100, 100, 100), [box])
    image = picture(page, (200, 200))
    return lambda *at: image.pixelColor(camera.point(*cm(*at)).toPoint())


@pytest.mark.parametrize(("view", "axis"), [(View.TOP, 2), (View.DOOR, 0), (View.SIDE, 1)])
def test_a_cylinder_is_round_from_its_end_and_square_from_its_side(view, axis):
    end, side = (drawn(Box((0, 0, 0), cm(100, 100, 100), axis=each), view) for each in (axis, (axis + 1) % 3))
    assert end(8, 8, 8) == QColor("white") != end(30, 30, 30) == side(8, 8, 8)


@pytest.mark.parametrize("colour", ["#DDDDDD", "#F4E9B2", "#117733"])
def test_no_goods_are_as_pale_as_what_is_loaded_already(colour):
    new, old = (drawn(Box((0, 0, 0), cm(100, 100, 100), "", colour, faint), View.TOP) for faint in (False, True))
    assert qGray(old(50, 50, 0).rgb()) - qGray(new(50, 50, 0).rgb()) in range(45, 65)
