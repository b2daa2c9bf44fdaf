"""The carriers of a document, with the ways to add, change and remove one."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QGridLayout, QListWidget, QPushButton, QVBoxLayout, QWidget

from loadplanner.files.carrier_cards.reading import Card
from loadplanner.model.carriers import Carrier
from loadplanner.model.language import tr
from loadplanner.model.quantities import Units
from loadplanner.model.wording import money_text, percent_text, weight_text
from loadplanner.ui.carriers.card_dialog import CardDialog, card_of, cards_from_clipboard, cards_from_file
from loadplanner.ui.document import Document
from loadplanner.ui.file_drops import dropped_files, take_dropped_files
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.theme import label


class CarrierPage(QWidget):
    """`edited` comes when the user has added, changed or removed one."""

    edited = Signal()

    def __init__(self, document: Document, across: int = 2) -> None:
        super().__init__()
        self._document = document
        self._shown: object = None
        self.setAcceptDrops(True)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAlternatingRowColors(True)
        self.list.setSpacing(3)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAccessibleName(tr("Carriers"))
        self.advice = label(
            tr("Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight."), "muted", True
        )
        texts = tr("Open a rate card…"), tr("Paste rate card"), tr("Change…"), tr("Remove")
        self.from_file, self.paste, self.change, self.remove = (QPushButton(text, autoDefault=False) for text in texts)
        self.buttons = QGridLayout()
        for place, button in enumerate((self.from_file, self.paste, self.change, self.remove)):
            self.buttons.addWidget(button, *divmod(place, across))
        layout = QVBoxLayout(self)
        layout.addLayout(self.buttons)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.advice)
        self.from_file.clicked.connect(lambda: self.add_file())
        self.paste.clicked.connect(lambda: self._preview(cards_from_clipboard(self, document.job.units)))
        self.change.clicked.connect(self._change)
        self.list.itemActivated.connect(self._change)
        self.remove.clicked.connect(self._remove)
        document.changed.connect(self._refresh)
        self._refresh()

    def add_file(self, path: Path | None = None) -> None:
        self._preview(cards_from_file(self, self._document.job.units, path))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        take_dropped_files(self, event, self.add_file)

    @property
    def _current(self) -> Carrier:
        return self._document.job.carriers[self.list.currentRow()]

    def _change(self) -> None:
        self._preview([card_of(self._current)], self._current.id)

    def _remove(self) -> None:
        job, gone = self._document.job, self._current
        rest = tuple(carrier for carrier in job.carriers if carrier is not gone)
        change_job(self._document, tr("Remove the carrier"), replace(job, carriers=rest))
        self.edited.emit()

    def _preview(self, cards: Sequence[Card], former: str | None = None) -> None:
        if not cards:
            return
        dialog = CardDialog(self, self._document.job, cards, former)
        if dialog.exec():
            job, carrier = self._document.job, dialog.carrier()
            carriers = tuple((job.carrier_by_id | {former or carrier.id: carrier}).values())
            change_job(self._document, tr("Change the rate card"), replace(job, carriers=carriers))
            self.list.setCurrentRow(carriers.index(carrier))
            self.edited.emit()
        dialog.deleteLater()

    def _refresh(self) -> None:
        job, row = self._document.job, self.list.currentRow()
        if self._shown != (job.carriers, job.units):
            self._shown = job.carriers, job.units
            self.list.clear()
            self.list.addItems([f"{carrier.id}\n{_summary(carrier, job.units)}" for carrier in job.carriers])
            self.list.setCurrentRow(min(max(row, 0), len(job.carriers) - 1))
            for button in (self.change, self.remove):
                button.setEnabled(bool(job.carriers))


def _summary(carrier: Carrier, units: Units) -> str:
    rates = [rate for rate in carrier.rates if rate.postcodes != () and (rate.pallets or rate.weights)]
    pallets = max((len(rate.pallets) for rate in rates), default=0)
    weight = max((band.up_to for rate in rates for band in rate.weights), default=0)
    parts = (
        tr("Zones: {count}", count=len(rates)),
        pallets > 1 and tr("up to {count} pallets", count=pallets),
        weight and tr("up to {weight}", weight=weight_text(weight, units)),
        carrier.surcharge and f"+{percent_text(carrier.surcharge, 2)}",
        carrier.fee and f"+{money_text(carrier.fee)}",
    )
    return " · ".join(part for part in parts if isinstance(part, str))
