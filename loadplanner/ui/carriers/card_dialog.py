"""A rate card as it was read, to check, complete and correct before it prices anything."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from loadplanner.files.carrier_cards.postcodes import postcodes_text
from loadplanner.files.carrier_cards.reading import Card, pasted_book, read_cards, read_zone_list
from loadplanner.files.opening import ORDER_SUFFIXES
from loadplanner.files.tables.loading import load_book
from loadplanner.model.carriers import Carrier
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.labels import describe
from loadplanner.model.language import tr
from loadplanner.model.quantities import Units
from loadplanner.model.record import fields_of
from loadplanner.model.shipping_words import zone_text
from loadplanner.ui.carriers.zone_table import NAME, POSTCODES, ZoneTable
from loadplanner.ui.file_dialogs import name_to_open
from loadplanner.ui.messages import tell, wait_for
from loadplanner.ui.settings import Settings
from loadplanner.ui.tables.cells import exact_text, parse
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.theme import label, plain_tip, resize_within_screen, set_role

_TERMS = ("surcharge", "fee", "pallet_weight", "pallet_height")
_MOST_NAMED = 6


def cards_from_file(parent: QWidget, units: Units, path: Path | None = None) -> list[Card]:
    """Asks for the file if none is given, and says why where it holds no card."""
    chosen = path or name_to_open(parent, tr("Open a rate card"), Settings().folder, tr("Rate cards"), ORDER_SUFFIXES)
    try:
        if chosen:
            return wait_for(parent, tr("Reading the rate card…"), lambda: read_cards(load_book(chosen), units))
    except InputError as error:
        tell(parent, tr("The rate card could not be read."), str(error))
    return []


def cards_from_clipboard(parent: QWidget, units: Units) -> list[Card]:
    try:
        return read_cards(pasted_book(QGuiApplication.clipboard().text()), units)
    except InputError as error:
        tell(parent, tr("The rate card could not be read."), str(error))
        return []


def card_of(carrier: Carrier) -> Card:
    return Card(carrier, tuple(map(postcodes_text, carrier.rates)))


class CardDialog(QDialog):
    """`former` is the id of the carrier that is edited. A new one may take the place of a carrier of its name."""

    def __init__(self, parent: QWidget | None, job: Job, cards: Sequence[Card], former: str | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rate card"))
        self._job, self._cards, self._former = job, cards, former
        self.name, self.choice, self.zones = QLineEdit(), QComboBox(), ZoneTable(job.units)
        self.columns = [
            FieldColumn((field.name,), "number", *describe(Carrier, (field.name,)), job.units, field.quantity)
            for field in fields_of(Carrier)
            if field.name in _TERMS
        ]
        self.terms = {str(column.path[0]): QLineEdit() for column in self.columns}
        self.notes, self.message = QPlainTextEdit(readOnly=True), label(wrap=True)
        self.paste_postcodes = QPushButton(tr("Paste the zones' postcodes"), autoDefault=False)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._lay_out()
        self.choice.addItems([card.title or tr("Table {number}", number=n) for n, card in enumerate(cards, 1)])
        self.choice.setVisible(len(cards) > 1)
        self._show_card(0)
        self.choice.activated.connect(self._show_card)
        self.paste_postcodes.clicked.connect(self._paste_postcodes)
        self.zones.cellChanged.connect(self._judge)
        for line in (self.name, *self.terms.values()):
            line.textChanged.connect(self._judge)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def carrier(self) -> Carrier:
        """Raises InputError."""
        carrier = self.zones.filled(self._cards[self.choice.currentIndex()].carrier)
        if not (name := self.name.text().strip()):
            raise InputError(tr("Give the carrier a name."))
        if self._former not in (None, name) and name in self._job.carrier_by_id:
            raise InputError(tr("Another row is already called “{name}”.", name=name))
        values = {}
        for column, (field, line) in zip(self.columns, self.terms.items(), strict=True):
            try:
                value = parse(column, line.text())
            except InputError as error:
                raise InputError(f"{column.label}: {error}") from None
            values[field] = getattr(Carrier, field) if value is None else value
        if all(rate.postcodes == () for rate in carrier.rates):
            raise InputError(
                tr(
                    "The card does not say which postcodes its zones hold. Type or paste them into the table, "
                    "such as LS, BD, YO1-8. A * stands for all others."
                )
            )
        return replace(carrier, id=name, **values)

    def accept(self) -> None:
        # A cell that is still being typed in counts.
        self.buttons.setFocus()
        if self._judge():
            super().accept()

    def _show_card(self, number: int) -> None:
        card = self._cards[number]
        # Next year's card of a known carrier may again come without its postcodes.
        known = self._job.carrier_by_id.get(card.carrier.id)
        earlier = {rate.name: postcodes_text(rate) for rate in reversed(known.rates) if rate.name} if known else {}
        zones = zip(card.carrier.rates, card.postcodes, strict=True)
        self.zones.show_rates(card.carrier.rates, [text or earlier.get(rate.name, "") for rate, text in zones])
        self.name.setText(card.carrier.id)
        for column, line in zip(self.columns, self.terms.values(), strict=True):
            line.setText(exact_text(column, column.value(card.carrier) or None))
        lines = [*(tr("Not in the prices: {text}", text=text) for text in card.unused), *card.notes]
        self.notes.setPlainText("\n".join(lines))
        self.notes.setVisible(bool(lines))
        self.notes.setFixedHeight(self.fontMetrics().lineSpacing() * min(len(lines), 6) + 16)
        self._judge()

    def _paste_postcodes(self) -> None:
        try:
            book = pasted_book(QGuiApplication.clipboard().text())
            self.zones.set_postcodes(read_zone_list(book, self.zones.texts(NAME)))
        except InputError as error:
            self._say(str(error), "bad")

    def _judge(self) -> bool:
        self.paste_postcodes.setVisible(not all(self.zones.texts(POSTCODES)))
        try:
            carrier = self.carrier()
        except InputError as error:
            self._say(str(error), "bad")
            return False
        warnings = list(self._warnings(carrier))
        formula = tr("A consignment costs its price in the table, plus the surcharge, plus the fee.")
        self._say(" ".join(warnings) or formula, "warning" if warnings else "muted")
        return True

    def _warnings(self, carrier: Carrier) -> list[str]:
        found = []
        if self._former is None and carrier.id in self._job.carrier_by_id:
            found.append(tr("This card replaces the one that {carrier} has now.", carrier=carrier.id))
        if idle := [zone_text(rate.name) for rate in carrier.rates if rate.postcodes == ()]:
            found.append(tr("With no postcodes, these prices are not used: {zones}.", zones=_some(idle)))
        unserved = [each.postcode or each.id for each in self._job.customers if not carrier.serves(each.postcode)]
        if unserved:
            found.append(tr("Customers of this job with no price: {postcodes}.", postcodes=_some(unserved)))
        return found

    def _say(self, text: str, role: str) -> None:
        self.message.setText(text)
        set_role(self.message, role)

    def _lay_out(self) -> None:
        head = QGridLayout()
        head.setVerticalSpacing(2)
        titles = [tr("Carrier"), *(column.title for column in self.columns)]
        for place, (title, line) in enumerate(zip(titles, (self.name, *self.terms.values()), strict=True)):
            head.addWidget(label(title, "muted"), 0, place)
            head.addWidget(line, 1, place)
            head.setColumnStretch(place, 1 if place else 2)
            line.setAccessibleName(title)
        for column, line in zip(self.columns, self.terms.values(), strict=True):
            line.setToolTip(plain_tip(column.explanation))
        self.choice.setAccessibleName(tr("Table of the rate card"))
        self.notes.setAccessibleName(tr("How the card was read"))
        self.paste_postcodes.setToolTip(tr("In the spreadsheet, first copy each zone's name with its postcodes."))
        foot = QHBoxLayout()
        foot.addWidget(self.paste_postcodes)
        foot.addWidget(self.buttons, 1)
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addWidget(self.choice)
        layout.addLayout(head)
        layout.addWidget(self.zones, 1)
        layout.addWidget(self.notes)
        layout.addWidget(self.message)
        layout.addLayout(foot)
        resize_within_screen(self, 940, 540)


def _some(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{len(names) - _MOST_NAMED})" if names[_MOST_NAMED:] else "")
