"""The mouse and the keys in a view. The floor plan and the 3D view answer them alike."""

from collections.abc import Callable
from enum import Enum, auto
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QRubberBand, QToolTip

from loadplanner.editing.sight import Floats
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.details import piece_details
from loadplanner.ui.editor.drag import Drag, Grip
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.editor.surface import Surface
from loadplanner.ui.theme import plain_tip

_CONTROL, _SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier
_LEFT = Qt.MouseButton.LeftButton
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}
_ZOOM_KEYS: dict[int, float] = {Qt.Key.Key_Plus: 1.25, Qt.Key.Key_Equal: 1.25, Qt.Key.Key_Minus: 0.8}
_SWING_PIXELS = 30


class _Doing(Enum):
    NOTHING = auto()
    PRESSING = auto()
    CARRYING = auto()
    BANDING = auto()
    SWINGING = auto()


class Gestures(QObject):
    menu_wanted = Signal(QPoint)
    piece_opened = Signal(int)

    def __init__(self, surface: Surface, scene: Scene, drag: Drag, commands: Commands) -> None:
        widget = surface.widget
        super().__init__(widget)
        self._surface, self._scene, self._drag, self._commands = surface, scene, drag, commands
        self._document = scene.document
        self._band = QRubberBand(QRubberBand.Shape.Rectangle, widget)
        self._doing, self._button = _Doing.NOTHING, _LEFT
        self._start = self._last = QPointF()
        self._hit: tuple[int, Floats] | None = None
        widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        handler = _HANDLERS.get(event.type())
        return handler is not None and self._scene.load is not None and handler(self, event) is not False

    def _press(self, event: QMouseEvent) -> None:
        if event.buttons() != event.button():
            return
        self._surface.widget.setFocus()
        self._drag.bubble.hide()
        self._doing, self._button = _Doing.PRESSING, event.button()
        self._start = self._last = event.position()
        self._hit = self._surface.piece_at(event.position())
        fresh = self._hit and self._hit[0] not in self._document.selection
        if self._hit and fresh and event.button() == _LEFT and not event.modifiers() & _CONTROL:
            self._document.select([self._hit[0]])

    def _move(self, event: QMouseEvent) -> None:
        position = event.position()
        far = (position - self._start).manhattanLength() >= QApplication.startDragDistance() / 2
        if self._doing is _Doing.PRESSING and far:
            self._doing = self._begin(event.modifiers())
        if self._doing is _Doing.CARRYING:
            self._drag.move(event.globalPosition().toPoint(), event.modifiers())
        elif self._doing is _Doing.BANDING:
            self._band.setGeometry(QRect(self._start.toPoint(), position.toPoint()).normalized())
            self._band.show()
        elif self._doing is _Doing.SWINGING:
            pan = self._button == Qt.MouseButton.MiddleButton or bool(event.modifiers() & _SHIFT)
            self._surface.swing(position - self._last, pan)
            self._last = position

    def _begin(self, modifiers: Qt.KeyboardModifier) -> _Doing:
        if self._button != _LEFT:
            return _Doing.SWINGING
        if modifiers & _CONTROL:
            return _Doing.BANDING
        if self._hit is None:
            return _Doing.SWINGING if self._surface.orbits else _Doing.BANDING
        self._drag.begin(Grip(self._surface, self._hit[1]), modifiers)
        return _Doing.CARRYING

    def _release(self, event: QMouseEvent) -> None:
        if event.button() != self._button:
            return
        doing, self._doing = self._doing, _Doing.NOTHING
        kept = self._document.selection if event.modifiers() & _CONTROL else frozenset()
        clicked = {self._hit[0]} if self._hit else set()
        if doing is _Doing.CARRYING:
            self._drag.finish(event.globalPosition().toPoint(), event.modifiers())
        elif doing is _Doing.BANDING:
            self._band.hide()
            self._document.select(
                kept.union(self._surface.pieces_in(QRectF(self._start, event.position()).normalized()))
            )
        elif doing is _Doing.PRESSING and event.button() == _LEFT:
            self._document.select(kept ^ clicked)
        elif doing is _Doing.PRESSING and event.button() == Qt.MouseButton.RightButton:
            if not clicked & self._document.selection:
                self._document.select(clicked)
            self.menu_wanted.emit(event.globalPosition().toPoint())

    def _double_click(self, event: QMouseEvent) -> None:
        hit = self._surface.piece_at(event.position())
        if hit and event.button() == _LEFT and not event.modifiers():
            self.piece_opened.emit(hit[0])
        else:
            self._press(event)

    def _wheel(self, event: QWheelEvent) -> None:
        self._surface.zoom(1.0015 ** event.angleDelta().y(), event.position())

    def _key(self, event: QKeyEvent) -> bool:
        key, centre = event.key(), QPointF(self._surface.widget.rect().center())
        if key in _ARROWS:
            self._arrow(*_ARROWS[key], event.modifiers())
        elif key in _ZOOM_KEYS:
            self._surface.zoom(_ZOOM_KEYS[key], centre)
        elif key == Qt.Key.Key_Escape and self._document.selection:
            self._document.select(())
        else:
            return False
        return True

    def _arrow(self, right: int, up: int, modifiers: Qt.KeyboardModifier) -> None:
        if not self._document.selection:
            self._surface.swing(QPointF(-right, up) * _SWING_PIXELS, bool(modifiers & _SHIFT))
        elif heading := self._surface.heading(right, up):
            axis, way = heading
            if modifiers & _CONTROL:
                self._commands.push(axis, way)
            else:
                self._commands.nudge(axis, way * (10 if modifiers & _SHIFT else 1))

    def _menu_key(self, event: QContextMenuEvent) -> None:
        """The right button also orbits and pans, so its menu waits for the release."""
        if event.reason() != QContextMenuEvent.Reason.Mouse:
            self.menu_wanted.emit(event.globalPos())

    def _hover(self, event: QHelpEvent) -> None:
        hit = self._surface.piece_at(QPointF(event.pos())) if self._doing is _Doing.NOTHING else None
        text = piece_details(self._document, hit[0], self._scene.holder) if hit else ""
        near = QRect(event.pos() - QPoint(4, 4), event.pos() + QPoint(4, 4))
        # Left to itself, Qt breaks a rich tooltip into a narrow column.
        tip = plain_tip(text.replace(" ", "\N{NO-BREAK SPACE}"))
        QToolTip.showText(event.globalPos(), tip, self._surface.widget, near)


_HANDLERS: dict[QEvent.Type, Callable[[Gestures, Any], bool | None]] = {
    QEvent.Type.MouseButtonPress: Gestures._press,
    QEvent.Type.MouseMove: Gestures._move,
    QEvent.Type.MouseButtonRelease: Gestures._release,
    QEvent.Type.MouseButtonDblClick: Gestures._double_click,
    QEvent.Type.Wheel: Gestures._wheel,
    QEvent.Type.KeyPress: Gestures._key,
    QEvent.Type.ContextMenu: Gestures._menu_key,
    QEvent.Type.ToolTip: Gestures._hover,
}
