"""Reading a book back: the lines on a page and its picture, and loads to print."""

from unittest import mock

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter

from loadplanner.sheets.lettering import Style
from tests.builders import item, job, load, piece, plan, vehicle


def picture(page, size=(595, 842)):
    image = QImage(*size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        page.paint(painter)
    return image


def written(page):
    """Each line that the page writes: (text, left, top, right, bottom)."""
    lines = []

    def note(style, _painter, x, top, line):
        lines.append((line, x, top, x + style.width(line), top + style.leading))

    with mock.patch.object(Style, "draw", note):
        picture(page, (1, 1))
    return lines


def text_of(*pages):
    return " ".join(line for page in pages for line, *_ in written(page))


def walls(counts=(3, 2, 2), size=(40, 40, 40), **more):
    """A job and its plan: one block of equal cartons, loaded wall by wall."""
    along, across, up = counts
    carton = item("A", size, along * across * up, weight=1, **more)
    places = [(x * size[0], y * size[1], z * size[2]) for x in range(along) for z in range(up) for y in range(across)]
    orders = job(carton, vehicle("T", (1200, 240, 260)), name="PO 17")
    return orders, plan(orders, load("T", *(piece(carton, at) for at in places)))
