"""The dispatcher's two questions: what to postpone to save a truck, and what more would ride along."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from loadplanner.editing.succession import with_vehicles_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.wording import count_text, money_text
from loadplanner.planning.pallets.reloading import WhatIf
from loadplanner.planning.tasks import what_ifs
from loadplanner.sheets.pallets.words import customer_name, goods_text
from loadplanner.ui.document import Document
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import label, plain_tip

_SECONDS = 4.0
# Plans come in quick succession while a search runs; only one that stays is worth asking about.
_SETTLE_MS = 600
_MOST_LETTERS = 400


class Card(QFrame):
    def __init__(self, action: str) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.what_if: WhatIf | None = None
        self.title, self.goods = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.button = QPushButton(action)
        words, row = QVBoxLayout(), QHBoxLayout(self)
        words.setSpacing(2)
        words.addWidget(self.title)
        words.addWidget(self.goods)
        row.setContentsMargins(10, 6, 10, 6)
        row.addLayout(words, 1)
        row.addWidget(self.button)

    def offer(self, what_if: WhatIf | None, title: str, goods: str = "") -> None:
        self.what_if = what_if
        self.title.setText(title)
        self.goods.setText(goods if len(goods) <= _MOST_LETTERS else f"{goods[:_MOST_LETTERS].rsplit(', ', 1)[0]}, …")
        self.goods.setToolTip(plain_tip(goods))
        self.goods.setVisible(bool(goods))
        self.button.setEnabled(what_if is not None)


class WhatIfPanel(QWidget):
    """Asks in the background whenever it is seen with a plan that it has not asked about."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.postpone, self.top_up = Card(tr("Postpone")), Card(tr("Top up"))
        self.undo_button = QPushButton()
        self.undo_button.hide()
        self.task = Task(self, own_process=True)
        self._timer = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._answered = False
        self._applied: Plan | None = None
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 8, 8, 0)
        for card in (self.postpone, self.top_up):
            column.addWidget(card)
            card.button.clicked.connect(lambda _=False, card=card: self._apply(card))
        column.addWidget(self.undo_button)
        self.undo_button.clicked.connect(document.undo_stack.undo)
        self._timer.timeout.connect(self._ask)
        self.task.result.connect(self._found)
        self.task.failed.connect(self._failed)
        self.task.finished.connect(self._finished)
        document.changed.connect(self._changed)

    def showEvent(self, event: QShowEvent) -> None:
        if not self._answered:
            self._changed()
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        if self.task.running or self._timer.isActive():
            self._forget()
        super().hideEvent(event)

    def _forget(self) -> None:
        self._timer.stop()
        self.task.stop()
        self._answered = False
        self.postpone.offer(None, tr("Looking for a way to save a truck…"))
        self.top_up.offer(None, tr("Looking for goods that would ride along…"))

    def _changed(self) -> None:
        self._forget()
        self.undo_button.setVisible(self._applied is not None and self.document.plan is self._applied)
        if self.isVisible():
            self._timer.start()

    def _ask(self) -> None:
        document = self.document
        if document.violations:
            self._failed(tr("Mend the problems in this plan first."))
        elif document.plan:
            self.task.start(what_ifs, document.job, document.plan, _SECONDS)

    def _found(self, what_if: WhatIf) -> None:
        job, goods = what_if.job, what_if.goods
        catalogue = Catalogue(job, what_if.plan.pallets)
        by_customer: dict[str | None, list[str]] = {}
        for lot in goods:
            text = lot.pallet or goods_text(job, lot.item, lot.quantity)
            by_customer.setdefault(catalogue.of(lot).customer, []).append(text)
        listed = "; ".join(f"{customer_name(job, name)}: {', '.join(texts)}" for name, texts in by_customer.items())
        if what_if.kind == "top up":
            self.top_up.offer(what_if, tr("These quantities would top up the last truck."), listed)
        else:
            saving = plan_cost(job, self.document.plan or Plan()) - plan_cost(job, what_if.plan)
            self.postpone.offer(what_if, _postponing_text(what_if, money_text(saving)), listed)

    def _failed(self, message: str) -> None:
        self._answered = True
        for card in (self.postpone, self.top_up):
            card.offer(None, message)

    def _finished(self) -> None:
        if not self._answered:
            if self.postpone.what_if is None:
                self.postpone.offer(None, tr("No truck can be saved by postponing goods."))
            if self.top_up.what_if is None:
                self.top_up.offer(None, tr("No room was found for another pallet."))
        self._answered = True

    def _apply(self, card: Card) -> None:
        if (what_if := card.what_if) and self.document.plan:
            postpones, plan = card is self.postpone, with_vehicles_of(self.document.plan, what_if.plan)
            if postpones:
                self.document.revise(tr("Postpone"), plan)
            else:
                self.document.revise(tr("Top up"), plan, what_if.job)
            self._applied = self.document.plan
            self.undo_button.setText(tr("Undo the postponement") if postpones else tr("Undo the top-up"))
            self.undo_button.show()


def _postponing_text(what_if: WhatIf, saving: str) -> str:
    count = sum(lot.quantity for lot in what_if.goods)
    if count == 0:
        return tr("Load the trucks anew and one truck is saved ({saving}).", saving=saving)
    if count == 1 and what_if.goods[0].pallet:
        return tr("Postpone this pallet and one truck is saved ({saving}).", saving=saving)
    if count == 1:
        return tr("Postpone this piece and one truck is saved ({saving}).", saving=saving)
    amounts = {"count": count_text(count), "saving": saving}
    if all(lot.pallet for lot in what_if.goods):
        return tr("Postpone these {count} pallets and one truck is saved ({saving}).", **amounts)
    return tr("Postpone these {count} pieces and one truck is saved ({saving}).", **amounts)
