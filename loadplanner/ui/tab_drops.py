"""Pieces dragged out of the editor and onto a tab."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint, QRect
from PySide6.QtWidgets import QRubberBand, QWidget

from loadplanner.editing.edit import RefusedError

if TYPE_CHECKING:
    from loadplanner.ui.load_tabs import LoadTabs


class TabDrops(QObject):
    def __init__(self, tabs: "LoadTabs") -> None:
        super().__init__(tabs)
        self._tabs, self._marker = tabs, QRubberBand(QRubberBand.Shape.Rectangle, tabs)
        tabs.editor.dragged_outside.connect(self._dragged)
        tabs.editor.dropped_outside.connect(self._dropped)

    def _target(self, at: QPoint) -> tuple[QWidget, QRect, Callable[[], None]] | None:
        """What lies under this point of the screen, its outline, and what a drop on it does."""
        tabs, editor, bar = self._tabs, self._tabs.editor, self._tabs.bar
        drops: dict[QWidget, Callable[[], None]] = {tabs.add_button: editor.send_to_new_vehicle}
        drops |= {
            tabs.buttons[page]: partial(page.drop, editor.document, editor.dock_lots())
            for page in tabs.pages()
            if page.drop
        }
        for button, drop in drops.items():
            if button.isVisible() and button.rect().contains(button.mapFromGlobal(at)):
                return button, button.rect(), drop
        tab = bar.tabAt(bar.mapFromGlobal(at))
        if tab < 0 or not bar.rect().contains(bar.mapFromGlobal(at)):
            return None
        return bar, bar.tabRect(tab), partial(editor.send_to_load, tabs.first + tab)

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
            self._tabs.editor.commands.refused.emit(str(error))
