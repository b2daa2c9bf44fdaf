"""The light and the dark look. Widgets take their colours from the palette, or from `tone`."""

from string import Template
from typing import Literal

from PySide6.QtGui import QColor, QGuiApplication, QPalette, Qt
from PySide6.QtWidgets import QApplication, QFrame, QHBoxLayout, QLabel, QTabBar, QWidget

from loadplanner.bundled import resource

Tone = Literal["good", "warning", "bad", "bad_wash", "muted", "line", "accent", "track"]

# name: (light, dark)
_COLOURS = {
    "window": ("#F2F4F7", "#1E2228"),
    "base": ("#FFFFFF", "#272C34"),
    "stripe": ("#F8F9FB", "#2B313A"),
    "button": ("#FFFFFF", "#333A44"),
    "text": ("#1B2330", "#E6E9EE"),
    "muted": ("#5C6777", "#9FA9B7"),
    "disabled": ("#A3ABB7", "#68717E"),
    "line": ("#D5DAE1", "#414955"),
    "track": ("#E3E7ED", "#3A424D"),
    "accent": ("#1B66C9", "#6BA8F7"),
    "highlight": ("#1B66C9", "#2F72D0"),
    "wash": ("#DFEBFB", "#2C4263"),
    "good": ("#187A43", "#5BCB8B"),
    "warning": ("#9A5B00", "#F0B452"),
    "bad": ("#C22B2B", "#FF8A80"),
    "bad_wash": ("#FDE4E2", "#57302F"),
}
_ROLES = {
    "window": ("Window",),
    "base": ("Base", "ToolTipBase", "Light"),
    "stripe": ("AlternateBase",),
    "button": ("Button",),
    "text": ("WindowText", "Text", "ButtonText", "ToolTipText"),
    "muted": ("PlaceholderText", "Dark"),
    "line": ("Mid",),
    "track": ("Midlight",),
    "accent": ("Link", "LinkVisited"),
    "highlight": ("Highlight", "Accent"),
}


def tone(name: Tone) -> QColor:
    return QColor(_COLOURS[name][QGuiApplication.palette().window().color().lightness() < 128])


def use_theme(app: QApplication, choice: str) -> None:
    """`choice` is "light", "dark" or "system"."""
    dark = choice == "dark" or (choice != "light" and app.styleHints().colorScheme() == Qt.ColorScheme.Dark)
    colours = {name: pair[dark] for name, pair in _COLOURS.items()}
    palette = QPalette(QColor(colours["button"]), QColor(colours["window"]))
    for name, roles in _ROLES.items():
        for role in roles:
            palette.setColor(QPalette.ColorRole[role], QColor(colours[name]))
    for role in _ROLES["text"]:
        palette.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[role], QColor(colours["disabled"]))
    palette.setColor(QPalette.ColorRole.HighlightedText, QColor("white"))
    if not app.styleSheet():
        app.setStyle("Fusion")
    app.setPalette(palette)
    sheet = Template(resource("window.qss").read_text("utf-8"))
    app.setStyleSheet(sheet.substitute(colours, icons=resource("icons").as_posix()))


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """A label that never reads its text as markup. `role` picks a style of window.qss."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    if wrap:
        # Or one long word would widen its whole pane past the edge of the window.
        made.setMinimumWidth(1)
    made.setProperty("role", role)
    return made


def set_role(widget: QWidget, role: str) -> None:
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def plain_tip(text: str) -> str:
    """A tooltip that shows the user's text as it is."""
    return Qt.convertFromPlainText(text, Qt.WhiteSpaceMode.WhiteSpaceNormal) if text else ""


def literal(text: str) -> str:
    """For a menu, tab or button, which would take "&" for a shortcut mark."""
    return text.replace("&", "&&")


def tab_bar() -> QTabBar:
    bar = QTabBar(expanding=False, drawBase=False, elideMode=Qt.TextElideMode.ElideNone)
    bar.setProperty("role", "tabs")
    return bar


def tab_strip(bar: QWidget, *buttons: QWidget) -> QFrame:
    strip = QFrame()
    strip.setProperty("role", "strip")
    layout = QHBoxLayout(strip)
    layout.setContentsMargins(0, 0, 4, 0)
    layout.setSpacing(0)
    layout.addWidget(bar, 1)
    for button in buttons:
        layout.addWidget(button)
    return strip


def resize_within_screen(dialog: QWidget, width: int, height: int) -> None:
    """Leaves room for the title bar, so that the buttons at the foot stay in sight."""
    room = dialog.screen().availableSize()
    dialog.resize(min(width, room.width() - 60), min(height, room.height() - 70))
