"""A bar for a figure against its limit, and a floor seen from above with the centre of gravity on it."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from loadplanner.ui.icons import icon
from loadplanner.ui.theme import tone

_BAR, _SIGN = 5, 14


class Gauge(QWidget):
    """`share` is of the limit, or None where there is no limit. A fault shows by a sign as well as by colour.

    A fault that breaks no rule of the job, and only good practice, is a `caution`.
    """

    def __init__(self) -> None:
        super().__init__()
        self.name, self.text, self.faulty = "", "", False
        self.caution = False
        self.share: float | None = None
        self.setFixedHeight(self.fontMetrics().height() + _BAR + 5)

    def show_figure(
        self, name: str, text: str, share: float | None, faulty: bool = False, caution: bool = False
    ) -> None:
        self.name, self.text, self.share, self.faulty, self.caution = name, text, share, faulty, caution
        self.setAccessibleName(f"{name}: {text}")
        self.update()

    @property
    def _alarm(self) -> QColor | None:
        return tone("bad") if self.faulty else tone("warning") if self.caution else None

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw_words(painter, self.text)
            bar = QRectF(0, self.fontMetrics().height() + 1, self.width(), _BAR)
            self._draw_marks(painter, bar)

    def _draw_words(self, painter: QPainter, figure: str) -> None:
        metrics = self.fontMetrics()
        line = QRectF(0, 0, self.width(), metrics.height())
        painter.setPen(self._alarm or self.palette().text().color())
        painter.drawText(line, Qt.AlignmentFlag.AlignRight, figure)
        if self._alarm:
            icon("problem", self._alarm).paint(painter, 0, 0, _SIGN, metrics.height())
            line.setLeft(_SIGN + 3)
        else:
            painter.setPen(tone("muted"))
        room = int(line.width()) - metrics.horizontalAdvance(figure) - 6
        painter.drawText(
            line, Qt.AlignmentFlag.AlignLeft, metrics.elidedText(self.name, Qt.TextElideMode.ElideRight, room)
        )

    def _draw_marks(self, painter: QPainter, bar: QRectF) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tone("track"))
        painter.drawRoundedRect(bar, 2, 2)
        bar.setWidth(bar.width() * max(0.0, min(1.0, self.share or 0.0)))
        painter.setBrush(self._alarm or tone("accent"))
        painter.drawRoundedRect(bar, 2, 2)


class BalanceGauge(Gauge):
    """`offset` and `allowed` are shares of the floor's length and width, measured from its middle."""

    def __init__(self) -> None:
        super().__init__()
        self.offset: tuple[float, float] = (0.0, 0.0)
        self.allowed: tuple[float, float] | None = None
        self.setFixedHeight(3 * self.fontMetrics().height() + 36)

    def _draw_words(self, painter: QPainter, figure: str) -> None:
        """The figure has a line for each direction, and stands below the floor."""
        super()._draw_words(painter, "")
        painter.setPen(self._alarm or self.palette().text().color())
        painter.drawText(self.rect(), Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom, figure)

    def _draw_marks(self, painter: QPainter, bar: QRectF) -> None:
        floor = QRectF(0.5, bar.top() + 1.5, self.width() - 1, self.height() - 3 * bar.top() - 1)
        middle, width, height = floor.center(), floor.width(), floor.height()
        painter.setPen(tone("line"))
        painter.setBrush(self.palette().window())
        painter.drawRoundedRect(floor, 3, 3)
        painter.drawLine(QPointF(floor.left(), middle.y()), QPointF(floor.right(), middle.y()))
        painter.drawLine(QPointF(middle.x(), floor.top()), QPointF(middle.x(), floor.bottom()))
        # The window is too small to see at its true size, so both ways are magnified.
        zoom = 2.0
        if self.allowed:
            reach = QPointF(min(0.5, zoom * self.allowed[0]) * width, min(0.5, zoom * self.allowed[1]) * height)
            wash = tone("good")
            painter.setPen(wash)
            wash.setAlpha(40)
            painter.setBrush(wash)
            painter.drawRect(QRectF(middle - reach, middle + reach))
        along, across = (max(-0.47, min(0.47, zoom * share)) for share in self.offset)
        painter.setPen(QPen(self.palette().base(), 1))
        painter.setBrush(self._alarm or tone("accent"))
        painter.drawEllipse(middle + QPointF(along * width, -across * height), 4, 4)
