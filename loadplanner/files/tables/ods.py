"""Surveys the sheets of an .ods file."""

import functools
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from loadplanner.files.cells.cell import Broken
from loadplanner.files.tables.book import Area, CellAllowance
from loadplanner.files.tables.formats import as_shown
from loadplanner.files.tables.survey import Survey


def survey(archive: ZipFile, source: str) -> list[Survey]:
    """One for each sheet, in the workbook's order. Refuses a workbook with too many cells."""
    walk = _Walk(source)
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.buffer_text = walk.enter, walk.text, True
    with archive.open("content.xml") as content:
        parser.ParseFile(content)
    return walk.surveys


class _Walk:
    """Equal rows and cells are stored once, with a count."""

    def __init__(self, source: str) -> None:
        self.surveys: list[Survey] = []
        self._allowance = CellAllowance(source)
        self._rows = self._columns = range(0)
        self._height = self._width = 0
        self._shown: str | None = None

    def text(self, text: str) -> None:
        if self._shown is None:
            return
        self._shown += text
        # A plain number is shown as what it is.
        if self._shown[:1] == "0" or not self._shown.replace(",", "").replace(".", "").isdecimal():
            shown = functools.partial(as_shown, shown=self._shown.strip())
            self.surveys[-1].formats.update(dict.fromkeys(product(self._rows, self._columns), shown))

    def enter(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            self._columns = _after(self._columns, attributes.get("table:number-columns-repeated"))
            self._cell(attributes)
        elif tag == "table:table-row":
            self._rows, self._columns = _after(self._rows, attributes.get("table:number-rows-repeated")), range(0)
            if attributes.get("table:visibility", "visible") != "visible":
                self.surveys[-1].hidden_rows.update(self._rows[:1000])
        elif tag == "table:table":
            self._allowance.take(self._height, self._width)
            self._rows, self._height, self._width = range(0), 0, 0
            self.surveys.append(Survey())

    def _cell(self, attributes: dict[str, str]) -> None:
        rows, columns, found = self._rows, self._columns, self.surveys[-1]
        self._shown = "" if attributes.get("office:value-type") == "float" else None
        formula, valued = attributes.get("table:formula"), "office:value-type" in attributes
        if (valued or formula) and (rows.stop > self._height or columns.stop > self._width):
            self._height, self._width = rows.stop, max(self._width, columns.stop)
            self._allowance.check(self._height, self._width)
        if valued and attributes.get("calcext:value-type") == "error":
            found.broken.update(dict.fromkeys(product(rows, columns), Broken("#VALUE!")))
        elif formula and not valued:
            found.broken.update(dict.fromkeys(product(rows, columns), Broken(formula.removeprefix("of:"), True)))
        down, across = attributes.get("table:number-rows-spanned"), attributes.get("table:number-columns-spanned")
        if down or across:
            bottom, right = rows.start + int(down or 1) - 1, columns.start + int(across or 1) - 1
            found.merged.append(Area(rows.start, columns.start, bottom, right))


def _after(before: range, repeats: str | None) -> range:
    return range(before.stop, before.stop + int(repeats or 1))
