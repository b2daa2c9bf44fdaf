"""The toolbar, whose lesser buttons give up their text before any is pushed out of sight."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QColor, QResizeEvent
from PySide6.QtWidgets import QToolBar, QToolButton

from loadplanner.ui.icons import icon

_BUTTONS = "open import save - plan stop - rest repair balance - undo redo - print export"
# The best-known icons are the first to stand alone.
_TEXT_GOES = ("undo redo", "open save", "import export", "rest repair balance")


class Toolbar(QToolBar):
    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__(movable=False, iconSize=QSize(18, 18))
        self._actions = actions
        self.setObjectName("main")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggleViewAction().setVisible(False)
        for entry in _BUTTONS.split():
            self.addSeparator() if entry == "-" else self.addAction(actions[entry])
        plan = actions["plan"]
        self.widgetForAction(plan).setProperty("role", "primary")
        plan.setProperty("icon_name", "")
        plan.setIcon(icon("plan", QColor("white")))
        plan.setIconVisibleInMenu(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._restyle(" ".join(_TEXT_GOES), Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for names in _TEXT_GOES:
            if self.sizeHint().width() > self.width():
                self._restyle(names, Qt.ToolButtonStyle.ToolButtonIconOnly)
        super().resizeEvent(event)

    def _restyle(self, names: str, style: Qt.ToolButtonStyle) -> None:
        for name in names.split():
            if isinstance(button := self.widgetForAction(self._actions[name]), QToolButton):
                button.setToolButtonStyle(style)
