"""The frame that each part of the side panel stands in."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QVBoxLayout

from loadplanner.ui.theme import label, set_role


class Card(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(11, 8, 11, 9)
        self.body.setSpacing(4)

    def add_line(self, role: str = "", text: str = "") -> QLabel:
        line = label(text, role, wrap=True)
        self.body.addWidget(line)
        return line

    def add_button(self, text: str, role: str = "link") -> QPushButton:
        button = QPushButton(text)
        button.setProperty("role", role)
        button.setCursor(Qt.CursorShape.PointingHandCursor)
        self.body.addWidget(button)
        return button


def put(line: QLabel, text: str, role: str | None = None) -> None:
    """A line with nothing to say takes no room."""
    line.setText(text)
    line.setVisible(bool(text))
    if role is not None:
        set_role(line, role)
