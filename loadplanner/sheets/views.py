"""A holder (a vehicle, a pallet, a carton) with its boxes, seen from above, a side or a corner."""

from collections.abc import Iterable, Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QBrush, QPainter, QPolygonF

from loadplanner.model.cargo import item_cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple, Units
from loadplanner.model.wording import length_text
from loadplanner.sheets.area import Area, pen
from loadplanner.sheets.boxes import Box, paint_boxes
from loadplanner.sheets.camera import Camera, View
from loadplanner.sheets.colours import line_colour
from loadplanner.sheets.lettering import SMALL, Style

__all__ = ["Box", "View", "boxes_of", "draw_view", "view_height"]

_CAPTION = Style(7.5, bold=True)
_RULER = 14.0
_WALLS = np.array(
    [
        [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)],
        [(0, 0, 0), (0, 1, 0), (0, 1, 1), (0, 0, 1)],
        [(0, 1, 0), (1, 1, 0), (1, 1, 1), (0, 1, 1)],
    ]
)


def boxes_of(job: Job, pieces: Iterable[Piece], faint: bool = False) -> list[Box]:
    """Each piece in its order line's colour, with its article on it."""
    boxes = []
    for piece in pieces:
        if piece.item is None:
            boxes.append(Box(piece.at, piece.size, piece.pallet or "", faint=faint))
        else:
            item, colour = job.item_by_id[piece.item], line_colour(job.item_row[piece.item])
            axis = None if item.diameter is None else item_cargo(job, item).axis(piece.size)
            boxes.append(Box(piece.at, piece.size, item.article, colour, faint, axis=axis))
    return boxes


def view_height(view: View, holder: Triple, width: float) -> float:
    """The height at which a view with a caption and dimensions fills this width."""
    across, down = view.extent(holder)
    return (width - _RULER) * down / across + _RULER + _CAPTION.leading + 2


def draw_view(
    area: Area, view: View, holder: Triple, boxes: Sequence[Box], *, caption: str = "", units: Units | None = None
) -> Camera:
    """Draws as large as fits. With `units`, a flat view carries the holder's dimensions.

    The holder reaches from (0, 0, 0) to `holder`; boxes may lie outside it, as a pallet's deck does below z = 0.
    """
    if caption:
        area = area.text(caption, _CAPTION).inset(top=2)
    measured = units is not None and view.flat
    frame = area.inset(_RULER, 0, 0, _RULER) if measured else area
    low = [min(0, min((box.at[axis] for box in boxes), default=0)) for axis in range(3)]
    high = [max(holder[axis], max((box.at[axis] + box.size[axis] for box in boxes), default=0)) for axis in range(3)]
    camera = Camera(view, low, high, frame.inset(1, 1, 1, 1).rect)
    area.page.characters.update(*{box.label + box.note for box in boxes})

    def paint(painter: QPainter) -> None:
        if not view.flat:
            _paint_walls(painter, camera, holder)
        paint_boxes(painter, camera, boxes, area.page.colour)
        if view.flat:
            _paint_walls(painter, camera, holder)
        if units is not None and measured:
            _paint_dimensions(painter, camera, holder, units)

    area.paint(paint)
    return camera


def paint_dimension(painter: QPainter, start: QPointF, end: QPointF, text: str) -> None:
    """A measuring line with its text in a gap in the middle, or beside a line that is too short for that."""
    line, width = QLineF(start, end), SMALL.width(text)
    half = line.length() / 2
    gap = width / 2 + 3 if width + 12 < 2 * half else 0
    painter.save()
    painter.translate(line.center())
    painter.rotate(-line.angle())
    painter.setPen(pen(0.4))
    for side in (-1, 1):
        painter.drawLine(QLineF(side * gap, 0, side * half, 0))
        painter.drawLine(QLineF(side * half, -3, side * half, 3))
    aside = 0 if gap else 6 if line.dx() else -6
    SMALL.draw(painter, -width / 2, aside - SMALL.leading / 2, text)
    painter.restore()


def _paint_walls(painter: QPainter, camera: Camera, holder: Triple) -> None:
    """The floor and the two walls that lie behind the goods."""
    painter.setPen(pen(0.9 if camera.view.flat else 0.5))
    painter.setBrush(QBrush())
    for wall in camera.project(_WALLS * holder).tolist():
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in wall]))


def _paint_dimensions(painter: QPainter, camera: Camera, holder: Triple, units: Units) -> None:
    across, down = camera.view.extent(holder)
    corner, below, beside = camera.point(0, 0, 0), QPointF(0, 8), QPointF(-8, 0)
    right, top = corner + QPointF(across * camera.scale, 0), corner - QPointF(0, down * camera.scale)
    paint_dimension(painter, corner + below, right + below, length_text(across, units))
    paint_dimension(painter, corner + beside, top + beside, length_text(down, units))
