"""The headings of a table's rows: a colour swatch and a short text."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHeaderView, QWidget

from loadplanner.ui.tables.model import Role
from loadplanner.ui.theme import tone

_SWATCH, _MARGIN = 11, 6


class RowHeader(QHeaderView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical, parent)
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setDefaultSectionSize(self.fontMetrics().height() + 10)

    def sectionSizeFromContents(self, section: int) -> QSize:
        text = self.model().headerData(section, self.orientation(), Role.DisplayRole) or ""
        return QSize(self.fontMetrics().horizontalAdvance(text) + _SWATCH + 3 * _MARGIN, self.defaultSectionSize())

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        text, swatch, ink = (
            self.model().headerData(section, self.orientation(), role)
            for role in (Role.DisplayRole, Role.DecorationRole, Role.ForegroundRole)
        )
        painter.fillRect(rect, self.palette().alternateBase())
        painter.setPen(tone("track"))
        painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        painter.drawLine(rect.topRight(), rect.bottomRight())
        if swatch:
            painter.fillRect(rect.left() + _MARGIN, rect.center().y() - _SWATCH // 2, _SWATCH, _SWATCH, swatch)
        painter.setPen(ink or tone("muted"))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(rect.adjusted(0, 0, -_MARGIN, 0), right, text or "")
