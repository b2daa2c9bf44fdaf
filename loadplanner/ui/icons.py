"""The line icons of resources/icons, drawn in the colours of the theme."""

import functools

from PySide6.QtCore import QObject, QRect, Qt
from PySide6.QtGui import QAction, QColor, QGuiApplication, QIcon, QPainter, QPaintEvent, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QLabel, QToolButton, QWidget

from loadplanner.bundled import resource

_SIZES = (16, 18, 36, 64, 128)


def icon(name: str, colour: QColor | None = None) -> QIcon:
    palette = QGuiApplication.palette()
    disabled = palette.color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
    return _drawn(name, (colour or palette.text().color()).name(), disabled.name())


def give_icon(holder: QAction | QAbstractButton, name: str) -> None:
    """Sets an icon that `recolour_icons` keeps in step with the theme."""
    holder.setProperty("icon_name", name)
    holder.setIcon(icon(name))


def recolour_icons(window: QWidget) -> None:
    for holder in window.findChildren(QObject):
        if isinstance(holder, QAction | QAbstractButton) and (name := holder.property("icon_name")):
            holder.setIcon(icon(name))


def icon_button(name: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setProperty("role", "flat")
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    give_icon(button, name)
    return button


class MarkedLabel(QLabel):
    """Plain text with an icon before it, in the text's colour. Not every font has a tick or a cross."""

    def __init__(self, parent: QWidget | None = None, wrap: bool = False) -> None:
        super().__init__(parent)
        self.mark = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.setWordWrap(wrap)
        if wrap:
            self.setMinimumWidth(1)

    def set_mark(self, name: str) -> None:
        """The name of an icon, or "" for none."""
        self.mark = name
        self.setIndent(self.fontMetrics().height() + 4 if name else 0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.mark:
            side, room = self.fontMetrics().height(), self.contentsRect()
            with QPainter(self) as painter:
                drawn = icon(self.mark, self.palette().color(self.foregroundRole()))
                drawn.paint(painter, QRect(room.x(), room.y() + (room.height() - side) // 2, side, side))


@functools.cache
def _drawn(name: str, colour: str, disabled: str) -> QIcon:
    source = resource("icons", f"{name}.svg").read_text("utf-8")
    drawn = QIcon()
    for mode, ink in ((QIcon.Mode.Normal, colour), (QIcon.Mode.Disabled, disabled)):
        renderer = QSvgRenderer(source.replace("currentColor", ink).encode())
        for size in _SIZES:
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            drawn.addPixmap(pixmap, mode)
    return drawn
