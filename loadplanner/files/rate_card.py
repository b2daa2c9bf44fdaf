"""A courier's rate card as it is copied from a spreadsheet: weights down one side, and prices by zone."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted, text_of
from loadplanner.files.cells.numbers import Mark, decimal_mark
from loadplanner.files.cells.values import UNIT_SIZES, read_value
from loadplanner.files.tables.book import Book
from loadplanner.files.tables.text import text_book
from loadplanner.files.vocabulary import meaning
from loadplanner.model.cartons import Band
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO, Measure, Money, SignedMoney, SignedPerWeight, Units, Weight

_UP_TO = re.compile(r"(?i)^(?:up\s*to|to|max\.?|bis|até|hasta|jusqu['’]à|≤|<=)\s*")
_RANGE_START = re.compile(r"(?i)^>?\s*\d[\d.,]*\s*[a-z]{0,3}\s*(?:[-–—]|to|bis|à|a)\s*(?=\d)")
_PER_WEIGHT = re.compile(r"(?i)per[ _]weight|(?:\b(?:per|pro|je|por|par)\s+|/\s*|每)(?:kg|kilo|lb|pound|g\b|公斤|千克)")


@dataclass(frozen=True)
class Rates:
    """One column of a rate card. `name` is its heading, or empty."""

    name: str
    tariff: tuple[Band, ...]


class _Spot(NamedTuple):
    text: str
    row: int = 0
    column: int = 0


def read_rate_card(text: str, units: Units) -> list[Rates]:
    """Of the text on the clipboard. Raises InputError."""
    return read_rate_book(text_book(text, tr("clipboard"), "\t" if "\t" in text else None), units)


def read_rate_book(book: Book, units: Units) -> list[Rates]:
    """Each price is for a carton of up to the weight beside it, or above it if the weights run across.

    A price column followed by one headed like "per kg" is read as base prices and rates. Raises InputError.
    """
    cells = next((sheet.rows for sheet in book.sheets if sheet.rows and not sheet.hidden), [])
    width = max(map(len, cells), default=0)
    rows = [
        [_Spot(_text(line[column]) if column < len(line) else "", row, column + 1) for column in range(width)]
        for row, line in enumerate(cells, 1)
    ]
    columns = [each for each in zip(*rows, strict=True) if any(spot.text for spot in each)]
    rows = [list(each) for each in zip(*columns, strict=True)]
    # A title or a footnote fills one cell of its row.
    down = [row for row in rows if _is_weight(row[0]) or any(spot.text for spot in row[1:])]
    across = [list(each) for each in zip(*down, strict=True)]
    table = next((each for each in (down, across) if any(_is_weight(line[0]) for line in each)), [])
    first = next((number for number, line in enumerate(table) if _is_weight(line[0])), 0)
    if not table or not (cards := _Card(table[:first], table[first:], units).rates()):
        raise InputError(tr("No rate card was found. Copy a column of weights together with its columns of prices."))
    return cards


def _text(cell: Cell) -> str:
    """A number with three decimals gets a fourth, so that its point cannot be taken for a thousands mark."""
    text = text_of(cell)
    return f"{text}0" if isinstance(cell, float) and re.fullmatch(r"\d+\.\d{3}", text) else text


def _weight_part(spot: _Spot) -> _Spot:
    return spot._replace(text=_RANGE_START.sub("", _UP_TO.sub("", spot.text)))


def _is_weight(spot: _Spot) -> bool:
    return bool(re.match(r"[.,]?\d", _weight_part(spot).text))


def _weight_unit(heading: str) -> str | None:
    named = (meaning("units", word) for word in re.findall(r"[^\W\d]+", heading))
    return next((unit for unit in named if unit in UNIT_SIZES[Measure.WEIGHT]), None)


class _Card:
    def __init__(self, headings: list[list[_Spot]], lines: list[list[_Spot]], units: Units) -> None:
        self.lines, self.units = lines, units
        names = ((spot.text for spot in reversed(column) if spot.text) for column in zip(*headings, strict=True))
        self.names = [next(each, "") for each in names] or [""] * len(lines[0])
        self.mark: Mark | None = decimal_mark(_weight_part(spot).text for line in lines for spot in line)
        self.unit = _weight_unit(" ".join(line[0].text for line in headings))

    def rates(self) -> list[Rates]:
        limits = self._limits()
        rated = [column > 0 and bool(_PER_WEIGHT.search(name)) for column, name in enumerate(self.names)]
        found = []
        for column in range(1, len(rated)):
            if not rated[column]:
                found.append(self._column(limits, column, column + 1 if any(rated[column + 1 : column + 2]) else None))
            elif column == 1 or rated[column - 1]:
                found.append(self._column(limits, None, column))
        return [rates for rates in found if rates.tariff]

    def _limits(self) -> list[int]:
        limits: list[int] = []
        for line in self.lines:
            if not _is_weight(line[0]):
                advice = tr(
                    "{cell} is not a weight. Give each price the weight up to which it holds.",
                    cell=quoted(line[0].text),
                )
                raise _fault(line[0], advice)
            limit = self._read(_weight_part(line[0]), Weight, self.unit)
            if limits and limit <= limits[-1]:
                advice = tr("{cell} is no more than the weight before it. Sort the weights.", cell=quoted(line[0].text))
                raise _fault(line[0], advice)
            limits.append(limit)
        return limits

    def _column(self, limits: list[int], bases: int | None, rates: int | None) -> Rates:
        """A tariff may end before the others do, but may have no gap."""
        cells = [[_Spot("") if at is None else line[at] for at in (bases, rates)] for line in self.lines]
        while cells and all(is_blank(spot.text) for spot in cells[-1]):
            cells.pop()
        unit = None if rates is None else _weight_unit(self.names[rates]) or self.unit
        bands = []
        for limit, (base, rate) in zip(limits, cells, strict=False):
            if is_blank(base.text) and is_blank(rate.text):
                raise _fault(max(base, rate, key=lambda spot: spot.row), tr("The price is missing. Fill it in."))
            amount = ZERO if is_blank(base.text) else self._read(base, Money if rates is None else SignedMoney)
            bands.append(Band(limit, amount, ZERO if is_blank(rate.text) else self._read(rate, SignedPerWeight, unit)))
        return Rates(self.names[bases or rates or 0], tuple(bands))

    def _read(self, spot: _Spot, hint: Any, unit: str | None = None) -> Any:
        try:
            return read_value(spot.text, hint, self.units, self.mark, unit)
        except CellError as error:
            raise _fault(spot, str(error)) from None


def _fault(spot: _Spot, problem: str) -> InputError:
    return InputError(tr("Row {row}, column {column}: {problem}", row=spot.row, column=spot.column, problem=problem))
