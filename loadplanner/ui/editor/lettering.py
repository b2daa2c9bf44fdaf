"""The names of goods, drawn once into one picture from which the 3D view cuts its labels."""

from collections.abc import Iterable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFont, QFontMetrics, QImage, QPainter

from loadplanner.ui.icons import icon

_SIDE, _LINE, _GAP, _WIDEST = 2048, 40, 8, 280

Name = tuple[str, bool]


class Lettering:
    """A name is a text and whether it shows a padlock. Names that no longer find room get an empty cell."""

    def __init__(self, names: Iterable[Name], font: QFont) -> None:
        self.names = frozenset(names)
        font = QFont(font)
        font.setPixelSize(_LINE * 3 // 4)
        font.setWeight(QFont.Weight.DemiBold)
        metrics, x, y = QFontMetrics(font), _GAP, _GAP
        self._cells: dict[Name, QRect] = {}
        texts = {name: metrics.elidedText(name[0], Qt.TextElideMode.ElideMiddle, _WIDEST) for name in self.names}
        for name in sorted(self.names):
            width = metrics.horizontalAdvance(texts[name]) + _LINE * name[1] + 2
            if x + width > _SIDE:
                x, y = _GAP, y + _LINE + _GAP
            if y + _LINE > _SIDE:
                break
            self._cells[name], x = QRect(x, y, width, _LINE), x + width + _GAP
        self.image = QImage(_SIDE, min(_SIDE, 1 << (y + _LINE).bit_length()), QImage.Format.Format_RGBA8888)
        self.image.fill(Qt.GlobalColor.transparent)
        with QPainter(self.image) as painter:
            painter.setFont(font)
            for name, cell in self._cells.items():
                painter.drawText(cell, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, texts[name])
                if name[1]:
                    icon("lock").paint(painter, QRect(cell.x(), cell.y(), _LINE, _LINE))

    def cell(self, name: Name) -> tuple[float, float, float, float, float]:
        """Left, top, width and height as shares of the picture, and the label's width over its height."""
        cell, across, down = self._cells.get(name, QRect(0, 0, 1, 1)), self.image.width(), self.image.height()
        return cell.x() / across, cell.y() / down, cell.width() / across, cell.height() / down, cell.width() / _LINE
