"""After a plan, looks in the background for what good practice costs, and offers the denser plan."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLabel, QPushButton

from loadplanner.advice.denser import Offer, may_be_denser
from loadplanner.advice.tasks import find_denser
from loadplanner.editing.succession import with_pallet_numbers_of, with_vehicles_of
from loadplanner.model.job import Job
from loadplanner.model.labels import describe
from loadplanner.model.language import tr
from loadplanner.ui.document import Document
from loadplanner.ui.panel.card import Card, put
from loadplanner.ui.tasks import Task
from loadplanner.ui.theme import plain_tip

_MOST_SECONDS = 10.0


class DenserCard(Card):
    """It stays out of sight until there is something to offer, and any change takes the offer back.

    `taken` says which rules an offer has switched off.
    """

    taken = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.offers: list[Offer] = []
        self.heading = self.add_line("muted")
        self.rows: list[tuple[QLabel, QLabel, QLabel, QPushButton]] = [
            (self.add_line("heading"), self.add_line("bad"), self.add_line(), self.add_button(tr("Use this plan")))
            for _ in range(2)
        ]
        for row, (*_, button) in enumerate(self.rows):
            button.clicked.connect(partial(self._use, row))
        self.task = Task(self, own_process=True)
        self.task.result.connect(self._take)
        document.about_to_change.connect(self.withdraw)
        self._show()

    def look(self, seconds: float) -> None:
        """`seconds` is the time that the plan on screen was given."""
        self.withdraw()
        job, plan = self._document.job, self._document.plan
        if plan and may_be_denser(job, plan):
            self.task.start(find_denser, job, plan, min(seconds, _MOST_SECONDS) / 2)

    def withdraw(self) -> None:
        self.task.stop()
        self.offers = []
        self._show()

    def _take(self, offer: Offer) -> None:
        self.offers.append(offer)
        self._show()

    def _show(self) -> None:
        self.setVisible(bool(self.offers))
        costs = any(offer.given_up for offer in self.offers)
        self.heading.setText(tr("Good practice has a price here") if costs else tr("A better plan was found"))
        for place, (gain, less_safe, harder, button) in enumerate(self.rows):
            offer = self.offers[place] if place < len(self.offers) else None
            put(gain, offer.gain if offer else "")
            put(less_safe, _listed(tr("Less safe"), offer.less_safe if offer else []))
            put(harder, _listed(tr("Harder to load"), offer.harder if offer else []))
            button.setVisible(offer is not None)
            button.setToolTip(plain_tip(_switched_off(offer)) if offer else "")

    def _use(self, row: int) -> None:
        offer, old = self.offers[row], self._document.plan
        if old:
            plan = with_vehicles_of(old, with_pallet_numbers_of(old, offer.plan))
            self._document.revise(tr("Use the denser plan"), plan, offer.job)
            self.taken.emit(_switched_off(offer))


def _listed(title: str, cases: list[str]) -> str:
    return "\n– ".join([title, *cases]) if cases else ""


def _switched_off(offer: Offer) -> str:
    names = ", ".join(describe(Job, ("rules", name))[0] for name in offer.given_up)
    return names and tr("Switched off for this plan: {rules}", rules=names)
