"""A dialog that tells of a change in sentences, and may ask what to do."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QFont, QTextBlockFormat, QTextCharFormat
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextEdit, QVBoxLayout, QWidget

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.theme import label, literal, resize_within_screen

_MOST_SENTENCES = 500
_WIDTH, _TALLEST = 720, 560


class Part(NamedTuple):
    heading: str
    sentences: Sequence[str]


class ChangeDialog(QDialog):
    """The first answer is the default. With `is_done` the change is made already, and cannot be cancelled here."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        headline: str,
        parts: Sequence[Part],
        answers: Sequence[str],
        is_done: bool = False,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.answer: int | None = None
        self.text = QTextEdit(readOnly=True)
        self.text.document().setDocumentMargin(10)
        self._write([part for part in parts if part.sentences])
        buttons = QDialogButtonBox()
        for number, answer in enumerate(answers):
            button = buttons.addButton(literal(answer), QDialogButtonBox.ButtonRole.ActionRole)
            button.setDefault(number == 0)
            button.clicked.connect(lambda _=False, number=number: self._take(number))
        buttons.addButton(tr("Close") if is_done else tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (label(headline, wrap=True), self.text, buttons):
            layout.addWidget(widget)
        self.text.document().setTextWidth(_WIDTH - 40)
        resize_within_screen(self, _WIDTH, min(_TALLEST, int(self.text.document().size().height()) + 130))

    def asked(self) -> int | None:
        """The number of the answer, or None for Cancel."""
        self.exec()
        self.deleteLater()
        return self.answer

    def _take(self, number: int) -> None:
        self.answer = number
        self.accept()

    def _write(self, parts: Sequence[Part]) -> None:
        cursor, bold = self.text.textCursor(), QTextCharFormat()
        bold.setFontWeight(QFont.Weight.Bold)
        heading, sentence = QTextBlockFormat(), QTextBlockFormat()
        heading.setTopMargin(12)
        sentence.setTopMargin(2)
        sentence.setLeftMargin(14)
        for row, part in enumerate(parts):
            if row:
                cursor.insertBlock(heading)
            cursor.insertText(part.heading, bold)
            unsaid = len(part.sentences) - _MOST_SENTENCES
            more = [tr("and {count} more", count=count_text(unsaid))] if unsaid > 0 else []
            for text in (*part.sentences[:_MOST_SENTENCES], *more):
                cursor.insertBlock(sentence)
                cursor.insertText(text, QTextCharFormat())
        self.text.moveCursor(cursor.MoveOperation.Start)
