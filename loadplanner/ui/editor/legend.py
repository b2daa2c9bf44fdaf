"""What the colours stand for."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.theme import plain_tip, tone

_SWATCH, _GAP = 11, 12
_MOST_IN_TIP = 30


class Legend(QWidget):
    """One row. Entries that find no room in it are counted, and named in the tooltip."""

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene = scene
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.setAccessibleName(tr("Legend"))
        scene.changed.connect(self._refresh)
        self._refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        swatches, metrics, x = self._scene.figures.legend, self.fontMetrics(), 4
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for row, swatch in enumerate(swatches):
                text = metrics.elidedText(swatch.text, Qt.TextElideMode.ElideRight, 150)
                more = tr("+{count} more", count=len(swatches) - row)
                width = _SWATCH + 4 + metrics.horizontalAdvance(text)
                spare = _GAP + metrics.horizontalAdvance(more) if row + 1 < len(swatches) else 0
                if x + width + spare > self.width():
                    painter.setPen(tone("muted"))
                    painter.drawText(self.rect().adjusted(x, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, more)
                    break
                painter.setPen(QColor(swatch.colour).darker(140))
                painter.setBrush(QColor(swatch.colour))
                painter.drawRoundedRect(QRectF(x + 0.5, (self.height() - _SWATCH) // 2 + 0.5, _SWATCH, _SWATCH), 2, 2)
                painter.setPen(self.palette().text().color())
                painter.drawText(self.rect().adjusted(x + _SWATCH + 4, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, text)
                x += width + _GAP

    def _refresh(self) -> None:
        swatches = self._scene.figures.legend[:_MOST_IN_TIP]
        rows = (
            f'<tr><td bgcolor="{each.colour}" width="14"></td><td>{plain_tip(each.text)}</td></tr>' for each in swatches
        )
        self.setToolTip(f'<table cellspacing="3">{"".join(rows)}</table>' if swatches else "")
        self.update()
