"""The problems of the plan, and the goods that it leaves behind."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QListView

from loadplanner.model.fillers import is_complete
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document
from loadplanner.ui.editor.details import customer_of
from loadplanner.ui.icons import MarkedLabel
from loadplanner.ui.panel.advisories import Advisories
from loadplanner.ui.panel.card import Card, put
from loadplanner.ui.panel.sentences import MOST_ROWS, Findings, Sentences

# With more problems than this, such as after a change of the rules, a new plan is better than a mended one.
_MOST_TO_REPAIR = 10


class Problems(Card):
    """The tick is for a plan against which there is nothing, not even a caution."""

    chosen = Signal(object)

    def __init__(self, document: Document, advisories: Advisories) -> None:
        super().__init__()
        self._document, self._advisories = document, advisories
        self.heading, self.list = MarkedLabel(wrap=True), Findings()
        self.body.addWidget(self.heading)
        self.body.addWidget(self.list)
        self.repair, self.plan = self.add_button(tr("Repair the plan")), self.add_button(tr("Plan afresh"))
        self.list.chosen.connect(self.chosen)
        for signal in (document.changed, document.checked, advisories.judged):
            signal.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        document, cautions = self._document, self._advisories.cautions
        # A plan that breaks a rule may undercut the bound, which says nothing new.
        found = [each for each in document.violations if each.rule != "bound"] or document.violations
        self.heading.set_mark("good" if cautions == [] and not (found or document.checking) else "")
        if found:
            put(self.heading, tr("Problems ({count})", count=count_text(len(found))), "bad heading")
        elif document.checking or cautions is None:
            put(self.heading, tr("Checking the plan…"), "muted")
        else:
            put(self.heading, "" if cautions else tr("Every rule is met"), "good")
        self.setVisible(document.plan is not None and bool(self.heading.text()))
        self.list.show_findings(found)
        self.repair.setVisible(bool(found))
        self.plan.setVisible(len(found) > _MOST_TO_REPAIR)


class LeftBehind(Card):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.heading, self.list = self.add_line("warning heading"), Sentences()
        self.list.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.body.addWidget(self.list)
        self.place = self.add_button(tr("Look for a place"))
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        left = self._document.plan.left if self._document.plan else ()
        known = not any(violation.rule == "unknown" for violation in self._document.violations)
        count = count_text(sum(lot.quantity for lot in left))
        if self._document.plan and is_complete(self._document.job, self._document.plan):
            put(self.heading, tr("Fillers not loaded ({count})", count=count), "heading")
        else:
            put(self.heading, tr("Left behind ({count})", count=count), "warning heading")
        self.list.show_texts([_lot_text(self._document, lot, known) for lot in left[:MOST_ROWS]], len(left))


def _lot_text(document: Document, lot: Lot, is_known: bool) -> str:
    goods = tr("Pallet {name}", name=lot.pallet) if lot.item is None else f"{count_text(lot.quantity)} × {lot.item}"
    if is_known and (customer := customer_of(document.catalogue, lot)):
        goods = f"{goods} · {customer}"
    return f"{goods}: {lot.reason}" if lot.reason else goods
