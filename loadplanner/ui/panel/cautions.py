"""The cards for what breaks no rule and must be known: cautions, remarks, and what is kept apart."""

from PySide6.QtCore import Signal

from loadplanner.model.language import tr
from loadplanner.model.segregation import NOTE
from loadplanner.model.wording import count_text
from loadplanner.rules.cautions import is_about_safety
from loadplanner.ui.document import Document
from loadplanner.ui.panel.advisories import Advisories
from loadplanner.ui.panel.card import Card, put
from loadplanner.ui.panel.sentences import Findings
from loadplanner.ui.practice import switch_on
from loadplanner.ui.segregation import edit_segregation, pairs_in_force, pairs_text

_MOST_PAIRS = 6


class CautionCard(Card):
    chosen = Signal(object)

    def __init__(self, document: Document, advisories: Advisories) -> None:
        super().__init__()
        self._advisories = advisories
        self.heading = self.add_line("warning heading")
        self.switch = self.add_button(tr("Switch good practice on"))
        self.safety, self.ease, self._titles = Findings(), Findings(), {}
        for findings, title in ((self.safety, tr("Not safe")), (self.ease, tr("Hard to load"))):
            self._titles[findings] = self.add_line("heading", title)
            self.body.addWidget(findings)
            findings.chosen.connect(self.chosen)
        self.switch.clicked.connect(lambda: switch_on(document))
        document.changed.connect(self._refresh)
        advisories.judged.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        cautions = self._advisories.cautions or []
        self.setVisible(bool(cautions))
        self.heading.setText(tr("Cautions ({count})", count=count_text(len(cautions))))
        for findings, title in self._titles.items():
            findings.show_findings([each for each in cautions if is_about_safety(each) == (findings is self.safety)])
            title.setVisible(bool(findings.count()))


class RemarkCard(Card):
    chosen = Signal(object)

    def __init__(self, document: Document, advisories: Advisories) -> None:
        super().__init__()
        self._advisories = advisories
        self.add_line("warning heading", tr("Take note"))
        self.list = Findings()
        self.body.addWidget(self.list)
        self.list.chosen.connect(self.chosen)
        document.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        self.setVisible(bool(self._advisories.remarks))
        self.list.show_findings(self._advisories.remarks)


class ApartCard(Card):
    """It shows whenever some goods have a class, also if nothing is kept apart."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._job = document, document.job
        self.add_line("heading", tr("Kept apart"))
        self.pairs = self.add_line()
        self.add_line("muted", tr("This is an aid and certifies nothing.")).setToolTip(tr(NOTE))
        self.edit = self.add_button(tr("Change what is kept apart…"))
        self.edit.clicked.connect(lambda: edit_segregation(document, self))
        document.changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        before, self._job = self._job, self._document.job
        if self._job is not before:
            self.setVisible(any(item.classes for item in self._job.items))
            pairs = pairs_in_force(self._job)
            text = pairs_text(pairs[:_MOST_PAIRS]) + "\n…" * (len(pairs) > _MOST_PAIRS)
            put(self.pairs, text or tr("Nothing: all classes may travel together."))
