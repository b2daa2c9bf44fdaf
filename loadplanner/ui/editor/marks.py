"""The colours and signs that both views put on pieces."""

import functools

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from loadplanner.editing.space import Boxes
from loadplanner.model.job import Job
from loadplanner.model.plan import Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import balance_limits
from loadplanner.ui.theme import tone

# These lie on the goods' colours, which are the same in the light and the dark theme.
INK, SELECTED, SOUND, BROKEN = "#1B2330", "#0B57D0", "#1FA55A", "#E5322D"
CENTRE_SIGN = 16


@functools.cache
def ink_on(colour: str) -> QColor:
    red, green, blue = QColor(colour).redF(), QColor(colour).greenF(), QColor(colour).blueF()
    return QColor(INK if 0.3 * red + 0.59 * green + 0.11 * blue > 0.48 else "white")


def centre_sign(ratio: float) -> QPixmap:
    """The quartered circle that stands for a centre of gravity."""
    sign = QPixmap(round(CENTRE_SIGN * ratio), round(CENTRE_SIGN * ratio))
    sign.setDevicePixelRatio(ratio)
    sign.fill(Qt.GlobalColor.transparent)
    disc = QRectF(1.5, 1.5, CENTRE_SIGN - 3, CENTRE_SIGN - 3)
    with QPainter(sign) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for colour, width in (("white", 3), (INK, 1.2)):
            painter.setPen(QPen(QColor(colour), width))
            painter.setBrush(QColor("white"))
            painter.drawEllipse(disc)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(INK))
        for start in (0, 180):
            painter.drawPie(disc, start * 16, 90 * 16)
    return sign


def paint_focus(painter: QPainter, view: QWidget) -> None:
    """Shows which view has the keys, once the user has moved the focus by keyboard."""
    if view.hasFocus() and view.window().testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange):
        painter.setClipping(False)
        painter.setPen(QPen(tone("accent"), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(view.rect().adjusted(1, 1, -1, -1))


def balance_window(job: Job, vehicle: Vehicle, weight: int) -> Boxes | None:
    """The column in which the centre of gravity must lie."""
    shares = balance_limits(job, vehicle, weight)
    if shares == (None, None):
        return None
    x, y = (
        size // 2 if share is None else min(size // 2, round(share * size))
        for share, size in zip(shares, vehicle.size, strict=False)
    )
    return Boxes.of([Piece((vehicle.length // 2 - x, vehicle.width // 2 - y, 0), (2 * x, 2 * y, vehicle.height))])
