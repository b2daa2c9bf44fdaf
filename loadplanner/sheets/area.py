"""A rectangle on a page, and what can be drawn in it. Measures are points from the page's top left corner."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from loadplanner.sheets.lettering import BODY, Style

Align = Literal["left", "centre", "right"]
Stroke = Callable[[QPainter], None]

_SHARES = {"left": 0.0, "centre": 0.5, "right": 1.0}


@dataclass
class Page:
    """Strokes are kept and painted on demand, so that a preview pays only for the page that it shows."""

    title: str = ""
    colour: bool = True
    strokes: list[Stroke] = field(default_factory=list)
    characters: set[str] = field(default_factory=set)

    def paint(self, painter: QPainter) -> None:
        for stroke in self.strokes:
            stroke(painter)


@functools.cache
def pen(width: float, colour: str = "#000000", dashed: bool = False) -> QPen:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


@dataclass(frozen=True)
class Area:
    page: Page
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def rect(self) -> QRectF:
        return QRectF(self.x, self.y, self.width, self.height)

    def part(self, x: float, y: float, width: float, height: float) -> "Area":
        """`x` and `y` count from this area's corner."""
        return Area(self.page, self.x + x, self.y + y, width, height)

    def inset(self, left: float = 0, top: float = 0, right: float = 0, bottom: float = 0) -> "Area":
        return self.part(left, top, self.width - left - right, self.height - top - bottom)

    def columns(self, *shares: float, gap: float = 10) -> list["Area"]:
        """Areas side by side, their widths in the proportion of `shares`."""
        unit, x, parts = (self.width - gap * (len(shares) - 1)) / sum(shares), 0.0, []
        for share in shares:
            parts.append(self.part(x, 0, share * unit, self.height))
            x += share * unit + gap
        return parts

    def text(self, text: str, style: Style = BODY, align: Align = "left") -> "Area":
        """Writes from the top, wrapping to the width, and returns the area that is left below."""
        lines = style.wrap(text, self.width)
        self.page.characters.update(text)

        def write(painter: QPainter) -> None:
            for row, line in enumerate(lines):
                x = self.x + _SHARES[align] * (self.width - style.width(line))
                style.draw(painter, x, self.y + row * style.leading, line)

        self.page.strokes.append(write)
        return self.inset(top=len(lines) * style.leading)

    def fitted_text(self, text: str, style: Style = BODY, align: Align = "left") -> None:
        """Writes in the middle of the height, in letters as much smaller as it takes to get all of it in."""
        while (height := len(style.wrap(text, self.width)) * style.leading) > self.height and style.size > 1:
            style = replace(style, size=0.92 * style.size)
        self.inset(top=(self.height - height) / 2).text(text, style, align)

    def frame(self, width: float = 0.6, fill: str | None = None) -> None:
        """A rectangle around the area; a `width` of 0 only fills it."""

        def draw(painter: QPainter) -> None:
            painter.setPen(pen(width) if width else QPen(Qt.PenStyle.NoPen))
            painter.setBrush(QBrush(QColor(fill)) if fill else QBrush())
            painter.drawRect(self.rect)

        self.page.strokes.append(draw)

    def line(self, x1: float, y1: float, x2: float, y2: float, width: float = 0.5, colour: str = "#000000") -> None:
        """The ends count from this area's corner."""

        def draw(painter: QPainter) -> None:
            painter.setPen(pen(width, colour))
            painter.drawLine(QLineF(self.x + x1, self.y + y1, self.x + x2, self.y + y2))

        self.page.strokes.append(draw)

    def underline(self, width: float = 0.5, colour: str = "#000000") -> None:
        self.line(0, self.height, self.width, self.height, width, colour)

    def paint(self, stroke: Stroke) -> None:
        """Any other drawing. `stroke` runs later, each time that the page is shown or printed."""

        def draw(painter: QPainter) -> None:
            painter.save()
            stroke(painter)
            painter.restore()

        self.page.strokes.append(draw)
