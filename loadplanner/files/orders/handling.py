"""Reads the columns that are neither sizes, counts nor weights: names and handling rules."""

import functools
from typing import Any

from loadplanner.files.cells.cell import ERROR_VALUES, Cell, CellError, text_of
from loadplanner.files.cells.values import read_flag, read_value
from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.roles import FIELDS, FIGURES, SWITCHES, label
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.units import ask_unit, settle_unit
from loadplanner.files.vocabulary import meaning
from loadplanner.files.workbook.leaf_cells import is_unset, read_leaf
from loadplanner.model.language import tr
from loadplanner.model.quantities import Rank, Units

_PRIORITIES = {"high": 1, "normal": 0, "low": -1}


def read_handling(table: Table, units: Units) -> dict[str, list[Any]]:
    """For each field that a column gives, its value in each line, or None. "stop" is among them."""
    values = {}
    for column in table.columns:
        role = column.role
        if role is None or role in FIGURES or (role not in FIELDS and role not in SWITCHES and role != "stop"):
            continue
        if not column.corrected and not table.literal and _is_foreign(table, column, units):
            message = tr(
                '{column} is not read, as its cells do not suit "{meaning}".', column=column.name, meaning=label(role)
            )
            table.found.warn(message, column=column.index, asks="column")
            column.role = None
        elif not settle_unit(table, column):
            ask_unit(table, [column])
        else:
            values[SWITCHES[role][0] if role in SWITCHES else role] = _read(table, column, units)
    return values


def _read(table: Table, column: Column, units: Units) -> list[Any]:
    reader = functools.partial(_read_cell, table, column, units)
    if column.role in ("id", "name") and not table.literal and _are_plain(cells := table.cells_of(column)):
        return [text if text.strip("-–—") else None for text in map(text_of, cells)]
    if column.role in FIELDS:
        values = table.read(column, reader, lambda cell: is_unset(FIELDS[column.role or ""], cell, table.literal))
    else:
        values = table.read(column, reader)
    # In a column of ticks, no tick is a no.
    if column.role in ("stackable", "turn") and _holds_only_ticks(table, column):
        table.found.note(tr("An empty cell in {column} is read as no.", column=column.name), column=column.index)
        return [bool(value) for value in values]
    return values


def _are_plain(cells: list[Cell]) -> bool:
    """Names are nearly all different, so a long list is quicker read without the general route."""
    return set(map(type, cells)) <= {str, float, int} and ERROR_VALUES.isdisjoint(cells)


def _read_cell(table: Table, column: Column, units: Units, cell: Cell) -> Any:
    role = column.role or ""
    if role in SWITCHES:
        return SWITCHES[role][1 if read_flag(cell) else 2]
    if role == "stop":
        return read_value(cell, Rank, units)
    if role == "priority" and (word := meaning("cells", text_of(cell))) in _PRIORITIES:
        return _PRIORITIES[word or ""]
    if (
        FIELDS[role].hint is bool
        and (said := read_heading(text_of(cell))).terms in ((role,), ("not", role))
        and not said.unknown
    ):
        return not said.has("not")
    mark = table.mark(column) if FIELDS[role].measure else None
    return read_leaf(FIELDS[role], cell, units, mark, column.unit, table.literal)


def _holds_only_ticks(table: Table, column: Column) -> bool:
    texts = {text_of(cell) for cell in set(table.cells_of(column))}
    return "" in texts and len(texts) > 1 and all(text in "xX✓✔√☑☒✅" for text in texts)


def _is_foreign(table: Table, column: Column, units: Units) -> bool:
    """Whether the heading only looks like one of ours. Under "Stackable" and the like, odd cells are a problem."""
    if column.role not in ("stop", "priority", "mode", "parcel", "up") and not column.heading.unknown:
        return False
    for cell in column.filled:
        try:
            _read_cell(table, column, units, cell)
        except CellError:
            continue
        return False
    return bool(column.filled)
