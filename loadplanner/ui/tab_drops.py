"""Pieces dragged out of the editor and onto a tab."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint, QRect
from PySide6.QtWidgets import QRubberBand, QTabBar, QWidget

from loadplanner.editing.edit import RefusedError
from loadplanner.ui.editor.load_editor import LoadEditor


class TabDrops(QObject):
    """`buttons` gives what a drop on each button does, and `first` the number of the load on the bar's first tab."""

    def __init__(
        self,
        tabs: QWidget,
        editor: LoadEditor,
        bar: QTabBar,
        buttons: Callable[[], dict[QWidget, Callable[[], None]]],
        first: Callable[[], int],
    ) -> None:
        super().__init__(tabs)
        self._tabs, self._marker = tabs, QRubberBand(QRubberBand.Shape.Rectangle, tabs)
        self._editor, self._bar, self._buttons, self._first = editor, bar, buttons, first
        editor.dragged_outside.connect(self._dragged)
        editor.dropped_outside.connect(self._dropped)

    def _target(self, at: QPoint) -> tuple[QWidget, QRect, Callable[[], None]] | None:
        """What lies under this point of the screen, its outline, and what a drop on it does."""
        editor, bar = self._editor, self._bar
        for button, drop in self._buttons().items():
            if button.isVisible() and button.rect().contains(button.mapFromGlobal(at)):
                return button, button.rect(), drop
        tab = bar.tabAt(bar.mapFromGlobal(at))
        if tab < 0 or not bar.rect().contains(bar.mapFromGlobal(at)):
            return None
        return bar, bar.tabRect(tab), partial(editor.send_to_load, self._first() + tab)

    def _dragged(self, at: QPoint | None) -> None:
        target = None if at is None else self._target(at)
        self._marker.setVisible(target is not None)
        if target:
            self._marker.setGeometry(target[1].translated(target[0].mapTo(self._tabs, QPoint())))
            self._marker.raise_()

    def _dropped(self, at: QPoint) -> None:
        self._marker.hide()
        try:
            if target := self._target(at):
                target[2]()
        except RefusedError as error:
            self._editor.commands.refused.emit(str(error))
