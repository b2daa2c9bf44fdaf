"""Switching good practice on and off, and the strip above the rules that says how it stands."""

from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from loadplanner.files.practice import with_practice
from loadplanner.model.job import Rules
from loadplanner.model.language import tr
from loadplanner.model.practice import EASE, SAFETY, follows_practice
from loadplanner.ui.document import Document
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.theme import label, set_role


def switch_on(document: Document) -> None:
    change_job(document, tr("Switch good practice on"), with_practice(document.job))


def switch_off(document: Document) -> None:
    """The limits of the vehicles are their own, and stay."""
    rules = replace(document.job.rules, **{name: getattr(Rules, name) for name in (*EASE, *SAFETY)})
    change_job(document, tr("Switch good practice off"), replace(document.job, rules=rules))


class PracticeStrip(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.state, self.button = label(wrap=True), QPushButton(autoDefault=False)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 5, 6, 5)
        row.addWidget(self.state, 1)
        row.addWidget(self.button)
        self.button.clicked.connect(lambda: (switch_off if self._is_on else switch_on)(document))
        document.changed.connect(self._refresh)
        self._refresh()

    @property
    def _is_on(self) -> bool:
        return with_practice(self._document.job) == self._document.job

    def _refresh(self) -> None:
        is_on, partly = self._is_on, follows_practice(self._document.job.rules)
        off = tr("Good practice is partly off") if partly else tr("Good practice is off")
        self.state.setText(tr("Good practice is on") if is_on else off)
        set_role(self.state, "good" if is_on else "warning")
        self.button.setText(tr("Switch off") if is_on else tr("Switch on"))
