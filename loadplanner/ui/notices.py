"""Strips across the top of the window, for news that should not interrupt."""

from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.ui.icons import icon_button
from loadplanner.ui.theme import label

Answers = Mapping[str, Callable[[], object]]


class Notices(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: dict[str, QFrame] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)

    def post(self, topic: str, text: str, answers: Answers | None = None, lasting: Answers | None = None) -> None:
        """Takes the place of any notice on the same topic. Each button takes it away, but for the `lasting` ones."""
        self.withdraw(topic)
        strip = self.shown[topic] = QFrame()
        strip.setProperty("role", "notice")
        row = QHBoxLayout(strip)
        row.setContentsMargins(12, 4, 6, 4)
        row.addWidget(label(text, wrap=True), 1)
        for answer, act in {**(answers or {}), **(lasting or {})}.items():
            button = QPushButton(answer)
            if answer in (answers or {}):
                button.clicked.connect(lambda: self.withdraw(topic))
            button.clicked.connect(lambda _=False, act=act: act())
            row.addWidget(button)
        close = icon_button("close", tr("Hide this notice"))
        close.clicked.connect(lambda: self.withdraw(topic))
        row.addWidget(close)
        self._layout.addWidget(strip)

    def withdraw(self, topic: str) -> None:
        if strip := self.shown.pop(topic, None):
            strip.hide()
            strip.deleteLater()
