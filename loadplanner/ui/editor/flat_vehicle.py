"""Paints all of the floor plan and the side view but the pieces: body, cab, doors, places, obstacles and rulers."""

from itertools import count

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPalette, QPen

from loadplanner.editing.space import obstacles_of
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, Units
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import number_text
from loadplanner.sheets.colours import TIMBER
from loadplanner.ui.editor.bodywork import headroom
from loadplanner.ui.editor.flat_frame import FROM_ABOVE, Frame
from loadplanner.ui.theme import tone

RULER_WIDTH, RULER_HEIGHT = 36, 18
CAB, DOOR = 40, 28
_CENTRE = Qt.AlignmentFlag.AlignCenter


def paint_vehicle(painter: QPainter, frame: Frame, vehicle: Vehicle, palette: QPalette) -> None:
    body = frame.rect((0, 0, 0), vehicle.size)
    if vehicle.is_container:
        _upright_text(painter, QPointF(body.left() - 12, body.center().y()), tr("Front"), tone("muted"))
    else:
        _cab(painter, frame, body)
    _axles(painter, frame, vehicle, body)
    painter.setPen(QPen(tone("muted"), 2))
    painter.setBrush(palette.base())
    painter.drawRect(body.adjusted(-1, -1, 1, 1))
    _places(painter, frame, vehicle, body)
    _door(painter, frame, vehicle, body)
    _openings(painter, frame, vehicle, body)
    painter.setPen(QPen(tone("muted"), 1))
    for rect in frame.rects(obstacles_of(vehicle)):
        painter.fillRect(rect, tone("track"))
        painter.setBrush(QBrush(tone("muted"), Qt.BrushStyle.DiagCrossPattern))
        painter.drawRect(rect)


def paint_deck(painter: QPainter, frame: Frame, vehicle: Vehicle) -> None:
    body, timber = frame.rect((0, 0, 0), vehicle.size), QColor(TIMBER)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(tone("muted"), 1, Qt.PenStyle.DashLine))
    painter.drawRect(body)
    painter.setPen(QPen(timber.darker(140), 1))
    painter.setBrush(timber)
    if frame.upward == FROM_ABOVE:
        for board in range(5):
            painter.drawRect(
                QRectF(body.left(), body.top() + body.height() * board * 0.21, body.width(), body.height() * 0.16)
            )
    else:
        painter.drawRect(QRectF(body.left(), body.bottom(), body.width(), 7))


def paint_rulers(painter: QPainter, frame: Frame, vehicle: Vehicle, units: Units, area: QRectF, back: QBrush) -> None:
    """Along the top and the left edge of `area`, in the job's unit of length."""
    painter.fillRect(QRectF(0, 0, area.width(), RULER_HEIGHT), back)
    painter.fillRect(QRectF(0, 0, RULER_WIDTH, area.height()), back)
    painter.setPen(tone("line"))
    painter.drawLine(QLineF(RULER_WIDTH, RULER_HEIGHT, area.width(), RULER_HEIGHT))
    painter.drawLine(QLineF(RULER_WIDTH, RULER_HEIGHT, RULER_WIDTH, area.height()))
    painter.setPen(tone("muted"))
    painter.drawText(QRectF(0, 0, RULER_WIDTH, RULER_HEIGHT), _CENTRE, units.length)
    unit = LENGTH_UNITS[units.length]
    for value, major in _marks(vehicle.length / unit, frame.scale * unit, 50):
        x = round(frame.point(value * unit, 0).x())
        if RULER_WIDTH <= x <= area.width():
            painter.drawLine(QLineF(x, RULER_HEIGHT - (5 if major else 2), x, RULER_HEIGHT))
            if major:
                painter.drawText(QRectF(x - 30, 0, 60, RULER_HEIGHT - 4), _CENTRE, number_text(value))
    for value, major in _marks(vehicle.room[frame.upward] / unit, frame.scale * unit, 24):
        y = round(frame.point(0, value * unit).y())
        if RULER_HEIGHT + 4 <= y <= area.height():
            painter.drawLine(QLineF(RULER_WIDTH - (5 if major else 2), y, RULER_WIDTH, y))
            if major:
                side = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(QRectF(-10, y - 8, RULER_WIDTH + 3, 16), side, number_text(value))


def _marks(length: float, pixels_a_unit: float, least_pixels: int) -> list[tuple[float, bool]]:
    """Round values, five to a numbered mark."""
    steps = (digit * 10.0**power for power in count(-3) for digit in (1, 2, 5))
    step = next(step for step in steps if step * pixels_a_unit >= least_pixels) / 5
    return [(mark * step, mark % 5 == 0) for mark in range(int(length / step + 1e-6) + 1)]


def _cab(painter: QPainter, frame: Frame, body: QRectF) -> None:
    above = frame.upward == FROM_ABOVE
    top, bottom = (0.06, 0.06) if above else (0.25, 0)
    cab = QRectF(body.left() - CAB + 2, body.top(), CAB - 8, body.height())
    cab.adjust(0, body.height() * top, 0, -body.height() * bottom)
    painter.setPen(QPen(tone("muted"), 1))
    painter.setBrush(tone("track"))
    painter.drawRoundedRect(cab, 7, 7)
    glass = QColor(tone("accent"))
    glass.setAlpha(90)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(glass)
    painter.drawRoundedRect(
        QRectF(cab.left() + 4, cab.top() + 6, 6, cab.height() - 12 if above else cab.height() / 2.5), 2, 2
    )
    _upright_text(painter, QPointF(cab.center().x() + 5, cab.center().y()), tr("Cab"), tone("muted"))


def _axles(painter: QPainter, frame: Frame, vehicle: Vehicle, body: QRectF) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(tone("muted"))
    for along in (vehicle.axles.front_x, vehicle.axles.rear_x) if vehicle.axles else ():
        x = max(frame.point(along, 0).x(), body.left() - CAB / 2)
        if frame.upward == FROM_ABOVE:
            for y in (body.top() - 6, body.bottom() + 1):
                painter.drawRoundedRect(QRectF(x - 12, y, 24, 5), 2, 2)
        else:
            painter.drawEllipse(QPointF(x, body.bottom() + 1), 9, 9)


def _places(painter: QPainter, frame: Frame, vehicle: Vehicle, body: QRectF) -> None:
    if places := vehicle.places:
        painter.setPen(QPen(tone("muted"), 1, Qt.PenStyle.DotLine))
        for place in range(1, places.per_strip):
            x = body.left() + body.width() * place / places.per_strip
            painter.drawLine(QLineF(x, body.top(), x, body.bottom()))
        for strip in range(1, places.strips if frame.upward == FROM_ABOVE else 0):
            y = body.top() + body.height() * strip / places.strips
            painter.drawLine(QLineF(body.left(), y, body.right(), y))


def _door(painter: QPainter, frame: Frame, vehicle: Vehicle, body: QRectF) -> None:
    whole = vehicle.size[frame.upward]
    opening = min(whole, (0, vehicle.door.width, vehicle.door.height)[frame.upward]) if vehicle.door else whole
    start = (whole - opening) / 2 if frame.upward == FROM_ABOVE else 0
    x = body.right() + 2
    painter.setPen(QPen(tone("accent"), 4, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    painter.drawLine(QLineF(x, frame.point(0, start).y(), x, frame.point(0, start + opening).y()))
    _upright_text(painter, QPointF(x + 12, body.center().y()), tr("Door"), tone("accent"))


def _openings(painter: QPainter, frame: Frame, vehicle: Vehicle, body: QRectF) -> None:
    """Sides and a top that open are dashed, in the colour of the door."""
    outer, above = body.adjusted(-1, -1, 1, 1), frame.upward == FROM_ABOVE
    sides = (outer.top(), outer.bottom()) if vehicle.side_door and above else ()
    for y in (outer.top(),) if vehicle.open_top and not above else sides:
        for pen in (QPen(tone("track"), 3), QPen(tone("accent"), 3, Qt.PenStyle.DashLine, Qt.PenCapStyle.FlatCap)):
            painter.setPen(pen)
            painter.drawLine(QLineF(outer.left(), y, outer.right(), y))
    if not above:
        painter.setPen(QPen(tone("accent"), 1, Qt.PenStyle.DotLine))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for rect in frame.rects(headroom(vehicle)):
            painter.drawRect(rect)
            painter.drawText(rect.adjusted(0, 1, -5, 0), Qt.AlignmentFlag.AlignRight, tr("Open top"))


def _upright_text(painter: QPainter, centre: QPointF, text: str, colour: QColor) -> None:
    painter.save()
    painter.translate(centre)
    painter.rotate(-90)
    painter.setPen(colour)
    painter.drawText(QRectF(-60, -10, 120, 20), _CENTRE, text)
    painter.restore()
