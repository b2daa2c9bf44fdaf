"""A load from the side or from above, with its centre of gravity."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.planning.balance.point import Point
from loadplanner.sheets.boxes import paint_boxes
from loadplanner.sheets.camera import Camera, View
from loadplanner.sheets.views import boxes_of
from loadplanner.ui.theme import tone

_MARK = 8


class Sketch(QWidget):
    def __init__(self, job: Job, view: View, point: Point) -> None:
        super().__init__()
        self._job, self._view, self._point = job, view, point
        self.setMinimumSize(320, 100)

    def show_point(self, point: Point) -> None:
        if point is not self._point:
            self._point = point
            self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        point, line = self._point, self.fontMetrics().height() + 2
        length, width, height = self._job.vehicle_by_id[point.load.vehicle].size
        # Framed alike, so that both views have one scale.
        spare = (max(width, height) - width) / 2, (max(width, height) - height) / 2
        corner, far = (0, -spare[0], -spare[1]), (length, width + spare[0], height + spare[1])
        camera = Camera(self._view, corner, far, QRectF(self.rect()).adjusted(2, line, -2, -2))
        walls = QRectF(camera.point(0, 0, 0), camera.point(length, width, height)).normalized()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(walls, self.palette().base())
            paint_boxes(painter, camera, [box._replace(label="") for box in boxes_of(self._job, point.load.pieces)])
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.setPen(QPen(tone("muted"), 1.5))
            painter.drawRect(walls)
            self._write_captions(painter, QRectF(walls.left(), walls.top() - line, walls.width(), line))
            painter.setPen(QPen(tone("accent"), 1.5, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(walls.center().x(), walls.top(), walls.center().x(), walls.bottom()))
            if self._view is View.TOP:
                painter.drawLine(QLineF(walls.left(), walls.center().y(), walls.right(), walls.center().y()))
            _mark_centre(painter, camera.point(length / 2 + point.along, width / 2 + point.across, point.height))

    def _write_captions(self, painter: QPainter, band: QRectF) -> None:
        title = tr("From above") if self._view is View.TOP else tr("From the side")
        painter.drawText(band, Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextDontClip, title)
        if self.fontMetrics().horizontalAdvance(title + 2 * tr("Front")) + 24 < band.width():
            painter.drawText(band, Qt.AlignmentFlag.AlignLeft, tr("Front"))
            painter.drawText(band, Qt.AlignmentFlag.AlignRight, tr("Door"))


def _mark_centre(painter: QPainter, centre: QPointF) -> None:
    """The quartered circle that marks a centre of gravity on freight."""
    circle = QRectF(centre.x() - _MARK, centre.y() - _MARK, 2 * _MARK, 2 * _MARK)
    painter.setPen(QPen(QColor("black"), 1))
    for quarter in range(4):
        painter.setBrush(QColor("black" if quarter % 2 else "white"))
        painter.drawPie(circle, quarter * 90 * 16, 90 * 16)
