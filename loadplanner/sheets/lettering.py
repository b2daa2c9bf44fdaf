"""Plain text, measured and drawn alike on every device. Sizes are points, and nothing is ever read as markup."""

import functools
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption, QTransform

# Text is set once at this many pixels and then scaled, so that screen, printer and PDF break lines alike.
_EM = 100
_FAMILIES = ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans")


@dataclass(frozen=True)
class Style:
    size: float = 9
    bold: bool = False
    colour: str = "#000000"

    @property
    def leading(self) -> float:
        return 1.25 * self.size

    def width(self, text: str) -> float:
        return _advance(text, self.bold) * self.size / _EM

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width`, broken between words where that is possible. Nothing is left out."""
        lines = []
        for paragraph in text.replace("\t", " ").splitlines() or [""]:
            fits = self.width(paragraph) <= width
            lines += [paragraph] if fits else _broken(paragraph, self.bold, width * _EM / self.size)
        return lines

    def draw(self, painter: QPainter, x: float, top: float, line: str) -> None:
        painter.save()
        scale = self.size / _EM
        painter.setWorldTransform(QTransform(scale, 0, 0, scale, x, top + 0.97 * self.size), True)
        painter.setFont(_font(self.bold))
        painter.setPen(_ink(self.colour))
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        painter.drawText(0, 0, line)
        painter.restore()


BODY = Style()
BOLD = Style(bold=True)
SMALL = Style(7.5, colour="#333333")
HEADING = Style(11.5, bold=True)
TITLE = Style(16, bold=True)


def unprintable(characters: set[str]) -> str:
    """Those of the characters that no installed font has, and that would print as empty boxes."""
    metrics = QFontMetricsF(_font(False))
    return "".join(sorted(each for each in characters if each.isprintable() and not metrics.inFontUcs4(ord(each))))


@functools.cache
def _ink(colour: str) -> QPen:
    return QPen(QColor(colour))


@functools.cache
def _font(bold: bool) -> QFont:
    font = QFont()
    font.setFamilies(_FAMILIES)
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Without ligatures, a search of the PDF finds what was typed.
    font.setFeature(QFont.Tag("liga"), 0)
    font.setPixelSize(_EM)
    font.setBold(bold)
    return font


@functools.lru_cache(maxsize=20_000)
def _advance(text: str, bold: bool) -> float:
    return QFontMetricsF(_font(bold)).horizontalAdvance(text)


def _broken(text: str, bold: bool, width: float) -> list[str]:
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, _font(bold))
    layout.setTextOption(option)
    layout.beginLayout()
    # Qt counts in UTF-16 units, of which a rare Chinese character takes two.
    units, lines = text.encode("utf-16-le", "replace"), []
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        start = 2 * line.textStart()
        lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le", "replace").rstrip())
    layout.endLayout()
    return lines
