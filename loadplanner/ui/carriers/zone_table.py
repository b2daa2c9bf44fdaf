"""A carrier's zones, one to a row, with their postcodes and prices to check and correct."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from loadplanner.files.carrier_cards.postcodes import Postcodes, read_postcodes, with_postcodes
from loadplanner.files.cells.cell import CellError
from loadplanner.model.carriers import Carrier, Rate, WeightBand
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.quantities import Money, Units
from loadplanner.model.record import quantity_of
from loadplanner.model.wording import money_text, weight_text
from loadplanner.ui.tables.cells import exact_text, parse
from loadplanner.ui.tables.columns import FieldColumn
from loadplanner.ui.theme import plain_tip, tone

NAME, POSTCODES, FIRST_PRICE = range(3)
_PRICE = FieldColumn(("price",), "number", "", quantity=quantity_of(Money))


class ZoneTable(QTableWidget):
    def __init__(self, units: Units) -> None:
        super().__init__()
        self._units = units
        self._rates: Sequence[Rate] = ()
        self._most_pallets = 0
        self._limits: list[int] = []
        self.setAccessibleName(tr("Zones and prices"))
        self.verticalHeader().hide()
        self.setEditTriggers(QTableWidget.EditTrigger.AllEditTriggers & ~QTableWidget.EditTrigger.CurrentChanged)
        self.clicked.connect(lambda cell: cell.column() == POSTCODES and not cell.data() and self.edit(cell))

    def show_rates(self, rates: Sequence[Rate], postcodes: Sequence[str]) -> None:
        self._rates = rates
        self._most_pallets = max((len(rate.pallets) for rate in rates), default=0)
        self._limits = sorted({band.up_to for rate in rates for band in rate.weights})
        pallets = [
            tr("{count} pallets", count=count) if count > 1 else tr("1 pallet")
            for count in range(1, self._most_pallets + 1)
        ]
        weights = [tr("up to {weight}", weight=weight_text(limit, self._units)) for limit in self._limits]
        self.blockSignals(True)
        self.clear()
        self.setColumnCount(FIRST_PRICE + len(pallets) + len(weights))
        self.setHorizontalHeaderLabels([tr("Zone"), tr("Postcodes"), *pallets, *weights])
        self.setRowCount(len(rates))
        for row, (rate, codes) in enumerate(zip(rates, postcodes, strict=True)):
            bands = {band.up_to: band.price for band in rate.weights}
            prices = [*rate.pallets, *[None] * (self._most_pallets - len(rate.pallets)), *map(bands.get, self._limits)]
            for column, text in enumerate((rate.name, codes, *map(_price_text, prices))):
                cell = QTableWidgetItem(text)
                if column >= FIRST_PRICE:
                    cell.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(row, column, cell)
        self.blockSignals(False)
        self.resizeColumnsToContents()
        few = self.columnCount() <= FIRST_PRICE + 8
        modes = QHeaderView.ResizeMode
        self.horizontalHeader().setSectionResizeMode(POSTCODES, modes.Stretch if few else modes.Interactive)
        self.setColumnWidth(POSTCODES, 260)

    def texts(self, column: int) -> list[str]:
        return [self._cell(row, column).text().strip() for row in range(self.rowCount())]

    def set_postcodes(self, postcodes: Sequence[str]) -> None:
        for row, text in enumerate(postcodes):
            if text:
                self._cell(row, POSTCODES).setText(text)

    def filled(self, carrier: Carrier) -> Carrier:
        """The carrier with these zones. Marks the cells that are wrong, and raises InputError for the first."""
        faults: dict[tuple[int, int], str] = {}
        rates = tuple(self._rate(row, faults) for row in range(self.rowCount()))
        zones = self._postcodes(faults)
        self.blockSignals(True)
        for row in range(self.rowCount()):
            for column in range(self.columnCount()):
                cell, fault = self._cell(row, column), faults.get((row, column), "")
                cell.setBackground(tone("bad_wash") if fault else QBrush())
                cell.setToolTip(plain_tip(fault or (cell.text() if column < FIRST_PRICE else "")))
        self.blockSignals(False)
        self.viewport().update()
        if faults:
            raise InputError(tr("Row {row}: {problem}", row=min(faults)[0] + 1, problem=faults[min(faults)]))
        return with_postcodes(replace(carrier, rates=rates), zones)

    def _postcodes(self, faults: dict[tuple[int, int], str]) -> list[Postcodes]:
        zones: list[Postcodes] = []
        for row, text in enumerate(self.texts(POSTCODES)):
            try:
                zone = read_postcodes(text)
            except CellError as error:
                zone, faults[row, POSTCODES] = Postcodes(()), str(error)
            earlier = {start for each in zones for start in _starts(each)}
            if twice := [start for start in _starts(zone) if start in earlier]:
                faults[row, POSTCODES] = tr("{postcode} is in two zones. Keep it in one.", postcode=twice[0])
            zones.append(zone)
        return zones

    def _rate(self, row: int, faults: dict[tuple[int, int], str]) -> Rate:
        prices: list[Fraction | None] = []
        for column in range(FIRST_PRICE, self.columnCount()):
            try:
                prices.append(parse(_PRICE, self._cell(row, column).text()))
            except InputError as error:
                prices.append(None)
                faults[row, column] = str(error)
        pallets, weights = prices[: self._most_pallets], prices[self._most_pallets :]
        while pallets and pallets[-1] is None:
            pallets.pop()
        if None in pallets:
            faults.setdefault((row, FIRST_PRICE + pallets.index(None)), tr("The price is missing. Fill it in."))
        bands = zip(self._limits, weights, strict=True)
        return replace(
            self._rates[row],
            name=self._cell(row, NAME).text().strip(),
            pallets=tuple(price for price in pallets if price is not None),
            weights=tuple(WeightBand(limit, price) for limit, price in bands if price is not None),
        )

    def _cell(self, row: int, column: int) -> QTableWidgetItem:
        return self.item(row, column) or QTableWidgetItem()


def _starts(zone: Postcodes) -> tuple[str, ...]:
    return ("*",) if zone.starts is None else zone.starts


def _price_text(price: Fraction | None) -> str:
    """With its cents, where that reads back as the same price."""
    return money_text(price) if price is not None and price == round(price, 2) else exact_text(_PRICE, price)
