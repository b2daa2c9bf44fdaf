"""Weights and sizes that are given as a range, such as "1200-1500"."""

import re

from loadplanner.files.cells.cell import Cell, quoted
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.roles import WEIGHTS
from loadplanner.files.orders.table import Table
from loadplanner.model.items import SIDES
from loadplanner.model.language import tr

_RANGE = re.compile(
    r"(.{0,12}?\d[^-–—~]{0,20}?)\s*(?:[-–—~～至到]|\.\.+|\b(?:to|bis|a|à|até)\b)\s*(\d.{0,30})", re.IGNORECASE
)
_UP_TO = re.compile(r"(?:max\.?|máx\.?|up to|bis(?: zu)?|hasta|até|jusqu.à|<=?|≤)\s*(\d.{0,30})", re.IGNORECASE)


def settle_ranges(table: Table) -> None:
    """A plan must hold for the heaviest and largest that the goods may be."""
    found = []
    for column in table.used(*WEIGHTS, *SIDES, "diameter") if not table.literal else ():
        cells = table.cells_of(column)
        texts = (
            cell for cell in set(cells) if type(cell) is str and not cell.replace(",", "").replace(".", "").isdecimal()
        )
        if uppers := {cell: upper for cell in texts if (upper := _upper(cell))}:
            found += [(line, column, cell, uppers[cell]) for line, cell in enumerate(cells) if cell in uppers]  # type: ignore[index]
    if not found:
        return
    line, column, cell, _ = found[0]
    rows = table.rows_text(sorted({each[0] for each in found}))
    message = tr("{cell} is a range. Take the upper figure? Rows: {rows}.", cell=quoted(cell), rows=rows)
    table.found.ask("ranges", message, {"upper": tr("Take the upper figure")}, table.body.lines[line], column.index)
    for line, column, _, upper in found:
        table.put(line, column, upper)


def _upper(text: str) -> Cell | None:
    if is_number(text):
        return None
    if (limit := _UP_TO.fullmatch(text.strip())) and is_number(limit[1]):
        return limit[1]
    if not (match := _RANGE.fullmatch(text.strip())) or not is_number(match[1]) or not is_number(match[2]):
        return None
    rising = any((number_in(match[1], mark) or 0) < (number_in(match[2], mark) or 0) for mark in (".", ","))
    return match[2] if rising else None
