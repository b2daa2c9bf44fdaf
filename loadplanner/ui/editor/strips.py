"""The rows of controls above, between and below the views."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMenu, QSizePolicy, QToolButton, QWidget

Style = Qt.ToolButtonStyle


def tool(source: QAction | QMenu, style: Style = Style.ToolButtonTextBesideIcon) -> QToolButton:
    """A button that leaves the focus in the view, where the keys work."""
    button = QToolButton()
    button.setProperty("role", "flat")
    button.setDefaultAction(source.menuAction() if isinstance(source, QMenu) else source)
    if isinstance(source, QMenu):
        button.setProperty("drops_down", True)
        source.menuAction().setToolTip(source.title())
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setToolButtonStyle(style)
    button.setIconSize(QSize(18, 18))
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


class Strip(QFrame):
    """None among the widgets is spare room. When the strip is too narrow, its buttons give up their words."""

    def __init__(self, *widgets: QWidget | None) -> None:
        super().__init__()
        self.setProperty("role", "strip")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 2, 6, 2)
        self._row.setSpacing(3)
        for widget in widgets:
            if widget is None:
                self._row.addStretch()
            else:
                self._row.addWidget(widget)
        buttons = (widget for widget in widgets if isinstance(widget, QToolButton))
        self._worded = [button for button in buttons if button.toolButtonStyle() == Style.ToolButtonTextBesideIcon]

    def resizeEvent(self, event: QResizeEvent) -> None:
        for style in (Style.ToolButtonTextBesideIcon, Style.ToolButtonIconOnly):
            for button in self._worded:
                button.setToolButtonStyle(style)
            if self._row.sizeHint().width() <= self.width():
                break
