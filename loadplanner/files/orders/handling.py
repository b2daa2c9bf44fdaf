"""Reads the columns that are neither sizes, counts nor weights: names and handling rules."""

import functools
import re
from typing import Any

from loadplanner.files.cells.cell import ERROR_VALUES, Cell, CellError, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.cells.values import is_flag, read_flag, read_value
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.hazard_classes import UNCLASSED, is_class, is_un_number, read_classes
from loadplanner.files.orders.headings import phrases, read_heading
from loadplanner.files.orders.remarks import read_remark
from loadplanner.files.orders.roles import FIELDS, FIGURES, SWITCHES, label
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.units import ask_unit, settle_unit
from loadplanner.files.vocabulary import meaning, words_of
from loadplanner.files.workbook.leaf_cells import is_unset, read_leaf
from loadplanner.model.language import tr
from loadplanner.model.quantities import METRIC, Count, Rank, Size, Units

_PRIORITIES = {"high": 1, "normal": 0, "low": -1}
_TEXTS = ("order", "location", "remark", "set", "stack_code")
# Read here, though they are no fields of a line.
_OTHERS = ("stop", "own_kind", "layers_on_top", "pile_height", "nesting_step", "food", "dangerous", "un_number")
# Figures for which warehouse systems write 0 where there is none.
_ZERO_IS_NONE = ("per_layer", "layers", "per_set", "max_layers", "pile_height", "nesting_step")
# Under these headings may stand something else altogether.
_UNSURE = ("stop", "priority", "mode", "parcel", "up", "shape", "load_order", "filler", "food", "per_layer", "layers")
_SAID = {"stackable": ("no-stack", False), "not_stackable": ("no-stack", True), "upright": ("upright", True)}
_ON_ONE = re.compile(r"1\s*\+\s*(\d{1,3})")
_TIMES = re.compile(r"[x×]\s*(\d{1,3})", re.IGNORECASE)


def read_handling(table: Table, units: Units) -> dict[str, list[Any]]:
    """For each field that a column gives, its value in each line, or None. "stop" and the like are among them."""
    values: dict[str, list[Any]] = {}
    for column in table.columns:
        role = column.role
        if role is None or role in FIGURES or (role not in FIELDS and role not in SWITCHES and role not in _OTHERS):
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
            name = SWITCHES[role][0] if role in SWITCHES else "max_layers" if role == "layers_on_top" else role
            read = _read(table, column, units)
            values[name] = list(map(_joined, values[name], read)) if name in values else read
    return values


def _joined(one: Any, other: Any) -> Any:
    """The values of two columns for one field: both remarks, or both classes."""
    if not one or not other or one == other:
        return one or other
    return tuple(dict.fromkeys(one + other)) if isinstance(one, tuple) else f"{one}; {other}"


def _read(table: Table, column: OrderColumn, units: Units) -> list[Any]:
    reader = functools.partial(_read_cell, table, column, units)
    if column.role in ("id", "name") and not table.literal and _are_plain(cells := table.cells_of(column)):
        return [text if text.strip("-–—") else None for text in map(text_of, cells)]
    if column.role in _TEXTS and not table.literal:
        return [text or None for text in table.texts(column)]
    if column.role in FIELDS:
        values = table.read(column, reader, lambda cell: is_unset(FIELDS[column.role or ""], cell, table.literal))
    else:
        values = table.read(column, reader)
    # In a column of ticks, no tick is a no.
    if column.role in ("stackable", "turn", "double_stack") and _holds_only_ticks(table, column):
        table.found.note(tr("An empty cell in {column} is read as no.", column=column.name), column=column.index)
        return [bool(value) for value in values]
    return values


def _are_plain(cells: list[Cell]) -> bool:
    """Names are nearly all different, so a long list is quicker read without the general route."""
    return set(map(type, cells)) <= {str, float, int} and ERROR_VALUES.isdisjoint(cells)


def _read_cell(table: Table, column: OrderColumn, units: Units, cell: Cell) -> Any:
    role = column.role or ""
    if table.literal and role in FIELDS and (role != "classes" or text_of(cell).startswith("[")):
        mark = table.mark(column) if FIELDS[role].measure else None
        return read_leaf(FIELDS[role], cell, units, mark, column.unit, literal=True)
    if role in _ZERO_IS_NONE and number_in(cell) == 0:
        return None
    if role in SWITCHES:
        return SWITCHES[role][1 if _flag(role, cell) else 2]
    if role in ("stackable", "own_kind", "food", "double_stack", "fragile"):
        return _flag(role, cell)
    if role in ("dangerous", "un_number"):
        return meaning("cells", text_of(cell)) != "no"
    if role in ("max_layers", "layers_on_top"):
        return _layers(cell, units, on_top=role == "layers_on_top")
    if role in ("pile_height", "nesting_step"):
        return read_value(cell, Size, units, table.mark(column), column.unit)
    if role == "classes":
        return _classes(column, cell)
    if role == "shape" and (shape := _shape(cell)):
        return shape
    if role == "load_order" and (word := meaning("cells", text_of(cell))) in ("first", "last"):
        return word
    if role == "load_order" and (
        said := {each.setting for each in read_remark(text_of(cell))} & {"load-first", "load-last"}
    ):
        return said.pop().removeprefix("load-")
    if role == "stop":
        return read_value(cell, Rank, units)
    if role == "priority" and (word := meaning("cells", text_of(cell))) in _PRIORITIES:
        return _PRIORITIES[word or ""]
    if (
        FIELDS[role].hint is bool
        and (words := read_heading(text_of(cell))).terms in ((role,), ("not", role))
        and not words.unknown
    ):
        return not words.has("not")
    mark = table.mark(column) if FIELDS[role].measure else None
    return read_leaf(FIELDS[role], cell, units, mark, column.unit, table.literal)


def _flag(role: str, cell: Cell) -> bool:
    """Yes or no, or the rule in words, as "Do not stack" under "Stackable"."""
    try:
        return read_flag(cell)
    except CellError:
        text = text_of(cell)
        setting, value = _SAID.get(role, (role, True))
        if [each.setting for each in read_remark(text)] == [setting]:
            return value
        heading = read_heading(text)
        if heading.terms in ((role,), ("not", role)) and not heading.unknown:
            return not heading.has("not")
        raise


def _layers(cell: Cell, units: Units, on_top: bool) -> int | None:
    """The layers in all, from 3, "3 high", "1+2", or a yes or no."""
    text = text_of(cell)
    if is_flag(cell):
        return None if read_flag(cell) else 1
    if pile := _ON_ONE.fullmatch(text):
        return 1 + int(pile[1])
    for setting, figure in read_remark(text) if not is_number(cell) else ():
        if setting == "no-stack" or (setting == "max-layers" and isinstance(figure, int)):
            return figure if isinstance(figure, int) else 1
    count: int = read_value(times[1] if (times := _TIMES.fullmatch(text)) else cell, Count, units)
    return count + on_top or None


def _classes(column: OrderColumn, cell: Cell) -> tuple[str, ...]:
    """Under our own heading any text is a class, such as "odorous". A bare yes is dangerous goods of no known class."""
    text = text_of(cell)
    if text.startswith("["):
        classes: tuple[str, ...] = read_leaf(FIELDS["classes"], cell, METRIC, None, None, literal=True)
        return classes
    if is_flag(cell) or (is_un_number(cell) and not is_class(cell)):
        return () if meaning("cells", text) == "no" else (UNCLASSED,)
    if not is_class(cell) and not column.heading.has("hazard") and not is_number(cell):
        return tuple(filter(None, map(str.strip, re.split("[,;]", text))))
    return ("1",) if text == "1" else read_classes(cell)


def _shape(cell: Cell) -> str | None:
    shapes = {meaning("cells", " ".join(phrase)) for phrase in phrases(words_of(text_of(cell)), "cells")}
    return next((shape for shape in ("box", "cylinder") if shape in shapes), None)


def _holds_only_ticks(table: Table, column: OrderColumn) -> bool:
    texts = {text_of(cell) for cell in set(table.cells_of(column))}
    return "" in texts and len(texts) > 1 and all(text in "xX✓✔√☑☒✅" for text in texts)


def _is_foreign(table: Table, column: OrderColumn, units: Units) -> bool:
    """Whether the heading only looks like one of ours. Under "Stackable" and the like, odd cells are a problem."""
    if column.role not in _UNSURE and not column.heading.unknown:
        return False
    for cell in column.filled:
        try:
            _read_cell(table, column, units, cell)
        except CellError:
            continue
        return False
    return bool(column.filled)
