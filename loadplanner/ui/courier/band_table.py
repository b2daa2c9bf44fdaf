"""The bands of a tariff, to type in."""

from decimal import Decimal
from typing import Any

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from loadplanner.files.cells.cell import CellError
from loadplanner.files.cells.numbers import Mark
from loadplanner.files.cells.values import read_value
from loadplanner.model.cartons import Band
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO, Measure, Units
from loadplanner.model.record import fields_of, quantity_of


class BandTable(QTableWidget):
    """There is always an empty last row to type a new band into, and a row that is emptied counts for nothing."""

    def __init__(self, units: Units) -> None:
        super().__init__(0, len(fields_of(Band)))
        self._units = units
        self._mark: Mark = "," if QLocale().decimalPoint() == "," else "."
        self._exact: dict[tuple[int, str], object] = {}
        unit = units.weight
        self.setHorizontalHeaderLabels([tr("Up to ({unit})", unit=unit), tr("Price"), tr("Plus per {unit}", unit=unit)])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setAccessibleName(tr("Tariff"))
        prototype = QTableWidgetItem()
        prototype.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setItemPrototype(prototype)
        self.cellChanged.connect(self._grow)

    def show_tariff(self, tariff: tuple[Band, ...]) -> None:
        self.blockSignals(True)
        self.setRowCount(0)
        self.setRowCount(len(tariff) + 1)
        for row, band in enumerate(tariff):
            for column, field in enumerate(fields_of(Band)):
                value, quantity = getattr(band, field.name), quantity_of(field.hint)
                if quantity and (value or field.name != "per_weight"):
                    number = Decimal(f"{self._units.to_user(quantity.measure, value):.6f}").normalize()
                    cents = quantity.measure is not Measure.WEIGHT and number == round(number, 2)
                    text = format(number, ".2f" if cents else "f").replace(".", self._mark)
                    # A value that is shown rounded stays exact for as long as nobody types over it.
                    self._exact[column, text] = value
                    self.model().setData(self.model().index(row, column), text)
        self.blockSignals(False)

    def remove_selected(self) -> None:
        for row in sorted({index.row() for index in self.selectedIndexes()} - {self.rowCount() - 1}, reverse=True):
            self.removeRow(row)

    def tariff(self) -> tuple[Band, ...]:
        """Raises InputError."""
        bands: list[Band] = []
        for row in range(self.rowCount()):
            texts = [item.text().strip() if (item := self.item(row, at)) else "" for at in range(self.columnCount())]
            try:
                if any(texts):
                    bands.append(self._band(texts, bands[-1] if bands else None))
            except CellError as error:
                raise InputError(tr("Row {row}: {problem}", row=row + 1, problem=error)) from None
        if not bands:
            raise InputError(tr("Type at least one weight with its price, or paste a rate card."))
        return tuple(bands)

    def _band(self, texts: list[str], before: Band | None) -> Band:
        if not texts[0]:
            raise CellError(tr("Type the weight up to which this price holds."))
        if not any(texts[1:]):
            raise CellError(tr("The price is missing. Fill it in."))
        band = Band(*(self._value(column, text) for column, text in enumerate(texts)))
        if before and band.up_to <= before.up_to:
            raise CellError(tr("The weight must be more than the one above it."))
        return band

    def _value(self, column: int, text: str) -> Any:
        if (column, text) in self._exact:
            return self._exact[column, text]
        return read_value(text, fields_of(Band)[column].hint, self._units, self._mark) if text else ZERO

    def _grow(self, row: int) -> None:
        if row == self.rowCount() - 1:
            self.insertRow(row + 1)
