"""A vehicle's drawing: its goods and obstacles, which end is the door, the axles and the centre of gravity."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPolygonF

from loadplanner.model.language import tr
from loadplanner.model.vehicles import Vehicle
from loadplanner.sheets.area import Area, pen
from loadplanner.sheets.boxes import Box
from loadplanner.sheets.camera import Camera, View
from loadplanner.sheets.lettering import Style
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.views import draw_view

_END = Style(7, bold=True)
_END_ROOM = 12.0


def draw_vehicle(
    area: Area, view: View, load: MarkedLoad, boxes: Sequence[Box], caption: str = "", weights: bool = False
) -> Camera:
    """With `weights`, the centre of gravity and the axles are marked."""
    vehicle, lengthwise = load.vehicle, view in (View.TOP, View.SIDE)
    shown = [*obstacle_boxes(vehicle), *boxes]
    frame = area.inset(right=_END_ROOM) if lengthwise else area
    camera = draw_view(frame, view, vehicle.size, shown, caption=caption, units=load.units)
    door, centre = tr("DOOR"), load.mass.centre

    def paint(painter: QPainter) -> None:
        if lengthwise:
            _paint_door(painter, camera, vehicle, door)
        if weights and view is View.SIDE and load.axles:
            for x in (load.axles.front_x, load.axles.rear_x):
                if 0 <= x <= vehicle.length:
                    _paint_support(painter, camera.point(x, 0, 0))
        if weights and centre:
            paint_centre(painter, camera.point(*map(float, centre)))

    area.paint(paint)
    return camera


def obstacle_boxes(vehicle: Vehicle) -> list[Box]:
    return [Box(each.at, each.size, each.name, fixed=True) for each in vehicle.obstacles]


def paint_centre(painter: QPainter, at: QPointF) -> None:
    """The usual sign for a centre of gravity: a disc with two black quarters."""
    disc = QRectF(at.x() - 4.5, at.y() - 4.5, 9, 9)
    painter.setPen(pen(0.7))
    painter.setBrush(QColor("#FFFFFF"))
    painter.drawEllipse(disc)
    painter.setBrush(QColor("#000000"))
    for quarter in (0, 2):
        painter.drawPie(disc, quarter * 90 * 16, 90 * 16)


def _paint_door(painter: QPainter, camera: Camera, vehicle: Vehicle, word: str) -> None:
    edge = QLineF(camera.point(vehicle.length, 0, 0), camera.point(*vehicle.size)).translated(2, 0)
    painter.setPen(pen(1.6, dashed=True))
    painter.drawLine(edge)
    painter.save()
    painter.translate(edge.center())
    painter.rotate(-90)
    _END.draw(painter, -_END.width(word) / 2, 2, word)
    painter.restore()


def _paint_support(painter: QPainter, tip: QPointF) -> None:
    painter.setPen(pen(0.4))
    painter.setBrush(QColor("#000000"))
    painter.drawPolygon(QPolygonF([tip, tip + QPointF(-4, 5), tip + QPointF(4, 5)]))
