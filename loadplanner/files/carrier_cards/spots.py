"""The filled cells of a card, each with its place, and the words that head its rows and columns."""

import re
from typing import NamedTuple

from loadplanner.files.cells.cell import Cell, text_of
from loadplanner.files.tables.book import Sheet, column_letter
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

ZONE = r"(?:zon(?:e[ns]?|as?)|tarifzone|regi(?:ons?|ón|ão)|areas?|gebiet|destinations?|区域|分区)"
_ZONE_HEADING = re.compile(rf"(?i)(?:\w+ )?{ZONE}(?: (?:no|nr|name|number|code)\.?)?:?")
_UNIT = re.compile(r"(?i)[(\[]?(?:kg|lbs?|[£€$]|GBP|EUR|USD|-)?[)\]]?")
_POSTCODE_HEADING = re.compile(
    r"(?i)post(?:al)?[ _-]?codes?|\bplz\b|postleitzahl|\bzip|codes? posta|c[oó]digos? posta"
    r"|\bceps?\b|départements?|邮编"
)


class Spot(NamedTuple):
    """An empty cell has no `text`. Rows and columns count from 0."""

    text: str
    cell: Cell = ""
    source: str = ""
    row: int = 0
    column: int = 0

    @property
    def place(self) -> str:
        return tr("{file}, cell {cell}", file=self.source, cell=f"{column_letter(self.column)}{self.row + 1}")

    def fault(self, problem: object) -> InputError:
        return InputError(f"{self.place}: {problem}")

    @property
    def heads_zones(self) -> bool:
        return bool(_ZONE_HEADING.fullmatch(self.text)) and not self.heads_postcodes

    @property
    def heads_postcodes(self) -> bool:
        return len(self.text) < 40 and bool(_POSTCODE_HEADING.search(self.text))


Grid = list[list[Spot]]


def grid_of(sheet: Sheet, source: str) -> Grid:
    """The sheet without its empty rows and columns."""
    rows = [row for row, cells in enumerate(sheet.rows) if any(map(text_of, cells))]
    columns = sorted({column for row in rows for column, cell in enumerate(sheet.rows[row]) if text_of(cell)})
    grid: Grid = []
    for line in ([_spot(sheet.cell(row, column), source, row, column) for column in columns] for row in rows):
        # A row of units belongs to the headings above it.
        if grid and sum(bool(spot.text) for spot in grid[-1]) > 1 and all(_UNIT.fullmatch(spot.text) for spot in line):
            grid[-1] = list(map(_with_unit, grid[-1], line))
        else:
            grid.append(line)
    return turned([_with_lost_zeros(line) for line in turned(grid)])


def turned(grid: Grid) -> Grid:
    return [list(line) for line in zip(*grid, strict=True)]


def zone_key(name: str) -> str:
    """The same for "Zone A", "zone a:" and "A"."""
    return re.sub(rf"(?i)^{ZONE}\s*|^z(?=\d)|[\s:]+$", "", name).casefold().lstrip("0")


def _with_lost_zeros(column: list[Spot]) -> list[Spot]:
    """A spreadsheet stores the postcode 01067 as 1067, one digit short of the others under its heading."""
    start = next((row for row, spot in enumerate(column) if spot.heads_postcodes), len(column))
    numbers = {spot for spot in column[start:] if not isinstance(spot.cell, str) and spot.text.isdigit()}
    width = max((len(spot.text) for spot in numbers), default=0)
    return [
        spot._replace(text=spot.text.zfill(width)) if spot in numbers and len(spot.text) == width - 1 else spot
        for spot in column
    ]


def _with_unit(heading: Spot, unit: Spot) -> Spot:
    weight = re.search(r"(?i)kg|lbs?", unit.text)
    lacks = weight and heading.text and not re.search(r"(?i)kg|lb|zon", heading.text)
    return heading._replace(text=f"{heading.text} {weight[0]}") if weight and lacks else heading


def _spot(cell: Cell, source: str, row: int, column: int) -> Spot:
    lines = (" ".join(line.split()) for line in text_of(cell).splitlines())
    return Spot(" ".join(filter(None, lines)), cell, source, row, column)
