"""A question about an order file, with its answers to click."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QVBoxLayout, QWidget

from loadplanner.files.tables.findings import Finding
from loadplanner.ui.theme import label, literal

_ROLES = {"problem": "bad", "warning": "warning", "note": ""}


class Question(QWidget):
    answered = Signal(object, str)

    def __init__(self, finding: Finding, text: str) -> None:
        super().__init__()
        self.buttons: dict[str, QRadioButton] = {}
        answers = QHBoxLayout()
        answers.setSpacing(18)
        for value, words in finding.choices:
            self.buttons[value] = button = QRadioButton(literal(words))
            button.setAccessibleDescription(text)
            button.setChecked(value == finding.answer)
            button.clicked.connect(lambda _=False, value=value: self.answered.emit(finding, value))
            answers.addWidget(button)
        answers.addStretch(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(3, 3, 3, 6)
        layout.setSpacing(2)
        layout.addWidget(label(text, _ROLES[finding.level], wrap=True))
        layout.addLayout(answers)
