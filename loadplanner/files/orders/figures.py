"""Reads the columns of numbers: sizes and other measures."""

import functools
import re
from collections.abc import Callable, Sequence
from math import prod
from typing import Any, TypeVar

from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted
from loadplanner.files.cells.numbers import Mark, plain_number, read_amount
from loadplanner.files.cells.values import DIAMETER, UNIT_SIZES, in_model, read_round, read_three
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.evidence import near, nearly_all, number_in
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.roles import SIZES, VOLUMES
from loadplanner.files.orders.sides import resolve_sides
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.units import ask_unit, row_units, settle_unit
from loadplanner.model.items import SIDES
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, METRIC, Measure, Quantity, Size
from loadplanner.model.record import quantity_of
from loadplanner.model.validation import range_fault

Value = TypeVar("Value")
Sides = dict[str, list[int | None]]

_SIZE = Quantity(Measure.LENGTH, "positive")
_ORDER = re.compile(r"\b[^\W\d]{1,12} ?[x×*] ?[^\W\d]{1,12} ?[x×*] ?[^\W\d]{1,12}\b")


def read_sides(table: Table, counts: list[int | None]) -> Sides | None:
    """Length, width, height and any diameter of each line, or None while their unit is not known."""
    columns = table.used(*SIZES)
    if table.first("diameter"):
        _blank_zeros(table, columns)
    by_volume = functools.cache(lambda: _noted_unit(table, counts))
    open_columns = [each for each in columns if not settle_unit(table, each, by_volume) and not row_units(table, each)]
    if open_columns:
        ask_unit(table, open_columns)
    elif not table.literal:
        _doubt_unit(table, columns, counts)
    found: dict[str, list[list[Any]]] = {role: [] for role in SIZES}
    for column in columns:
        if column.role == "sizes":
            for role, sizes in _read_sizes(table, column).items():
                found[role].append(sizes)
        else:
            found[column.role or ""].append(read_measures(table, column, Size))
    if open_columns:
        return None
    blank: list[int | None] = [None] * len(counts)
    sides: Sides = {side: first_filled(found[side]) if found[side] else blank for side in SIDES}
    return sides | ({"diameter": first_filled(found["diameter"])} if found["diameter"] else {})


def read_measures(table: Table, column: OrderColumn, hint: Any) -> list[Any]:
    """A column of one measure whose unit is settled."""
    quantity = quantity_of(hint)
    assert quantity is not None

    sizes = UNIT_SIZES[quantity.measure]

    def read(cell: Cell, mark: Any, unit: str | None) -> Any:
        # A short cut past the fractions, for the plain numbers that a long list is made of.
        if unit in sizes and (plain := plain_number(cell)):
            value = (2 * plain[0] * sizes[unit] + plain[1]) // (2 * plain[1])
            if not range_fault(quantity, value):
                return value
        return in_model(read_amount(cell, mark), cell, quantity, METRIC, unit)

    return read_in_units(table, column, read)


def read_in_units(
    table: Table, column: OrderColumn, reader: Callable[[Cell, Any, str | None], Value]
) -> list[Value | None]:
    mark = table.mark(column)
    units = row_units(table, column)
    if units is None:
        return table.read(column, lambda cell: reader(cell, mark, column.unit))
    values: list[Value | None] = []
    for line, (cell, unit) in enumerate(zip(table.cells_of(column), units, strict=True)):
        try:
            if not is_blank(cell) and not (unit or column.unit):
                raise CellError(tr("{cell} has no unit. Fill in the column of units.", cell=quoted(cell)))
            values.append(None if is_blank(cell) else reader(cell, mark, unit or column.unit))
        except CellError as error:
            table.problem(str(error), line, column)
            values.append(None)
    column.unit = column.unit or next((unit for unit in units if unit), None)
    return values


def first_filled(columns: list[list[Value | None]]) -> list[Value | None]:
    if len(columns) == 1:
        return columns[0]
    return [next((value for value in values if value is not None), None) for values in zip(*columns, strict=True)]


def _blank_zeros(table: Table, columns: list[OrderColumn]) -> None:
    """Where some goods are round and others not, an export writes 0 for the sizes that do not apply."""
    for column in columns:
        for line, number in enumerate(table.numbers(column)):
            if number == 0:
                table.put(line, column, "")


def _read_sizes(table: Table, column: OrderColumn) -> Sides:
    """Three sizes in one cell, or a diameter and a height."""
    triples = read_in_units(table, column, _read_triple)
    order = _order_of_sides(table, column)
    sizes: Sides = {side: [each[place] if each else None for each in triples] for place, side in enumerate(order)}
    for line, (cell, triple) in enumerate(zip(table.cells_of(column), triples, strict=True)):
        if triple and isinstance(cell, str) and DIAMETER.search(cell):
            sizes.setdefault("diameter", [None] * len(triples))
            for role, size in zip(("diameter", *SIDES), (triple[0], *triple), strict=True):
                sizes[role][line] = size
    return sizes


def _read_triple(cell: Cell, mark: Any, unit: str | None) -> tuple[Any, ...]:
    return tuple(
        in_model(amount, cell, _SIZE, METRIC, unit) for amount in read_round(cell, mark) or read_three(cell, mark)
    )


def _order_of_sides(table: Table, column: OrderColumn) -> Sequence[str]:
    """As in "H × W × D", in the heading or in a note around the table, and else length, width, height."""
    noted = (read_heading(order) for text in table.note_texts() for order in _ORDER.findall(text[:300]))
    for heading in (column.heading, *noted):
        if len(named := [side for side in resolve_sides(heading.sides[:3]) if side]) == 3:
            return named
    return SIDES


def _noted_unit(table: Table, counts: list[int | None]) -> str | None:
    if (unit := _unit_by_volume(table, counts)) and (column := table.first(*VOLUMES)):
        message = tr(
            "The sizes are read in {unit}, which gives the volumes in {column}.", unit=unit, column=column.name
        )
        table.found.note(message, column=column.index)
    return unit


def _doubt_unit(table: Table, columns: list[OrderColumn], counts: list[int | None]) -> None:
    """A heading may name one unit while the volumes show that the figures are in another."""
    units = {column.unit for column in columns}
    if len(units) != 1 or any(each.index in table.corrections.units or row_units(table, each) for each in columns):
        return
    (stated,), fitting = units, _unit_by_volume(table, counts)
    if stated and fitting and fitting != stated and (volumes := table.first(*VOLUMES)):
        message = tr(
            "The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?",
            stated=stated,
            column=volumes.name,
            unit=fitting,
        )
        answer = table.found.ask("sizes", message, {fitting: fitting, stated: stated}, column=columns[0].index)
        for column in columns:
            column.unit = answer or fitting


def _unit_by_volume(table: Table, counts: list[int | None]) -> str | None:
    """The one unit in which the sizes give the volumes that the file states."""
    column = table.first(*VOLUMES)
    unit = column and unit_of(column.heading, Measure.VOLUME)
    if not column or not unit:
        return None
    mark = table.mark(column)
    stated = [number_in(cell, mark) for cell in table.cells_of(column)[:200]]
    boxes = _bare_volumes(table, len(stated))
    rows = [
        (volume, box, count)
        for volume, box, count in zip(stated, boxes, counts, strict=False)
        if volume and box and count
    ]
    fitting = [
        name
        for name, size in LENGTH_UNITS.items()
        for per_line in (False, True)
        if nearly_all(
            near(box * size**3 * (count if per_line else 1), volume * UNIT_SIZES[Measure.VOLUME][unit], 0.1)
            for volume, box, count in rows
        )
    ]
    return fitting[0] if len(set(fitting)) == 1 else None


def _bare_volumes(table: Table, lines: int) -> list[float]:
    def product(cell: Cell, column: OrderColumn, mark: Mark | None) -> float:
        if isinstance(cell, str) and re.search(r"[^\W\dxX]|['\"]", cell):
            # A cell with a unit of its own says nothing about the others.
            return 0
        if column.role != "sizes":
            return number_in(cell, mark) or 0
        try:
            return float(prod(amount.number for amount in read_three(cell, mark)))
        except CellError:
            return 0

    columns = [column for role in (*SIDES, "sizes") if (column := table.first(role))]
    marks = {column: table.mark(column) for column in columns}
    factors = [[product(cell, each, marks[each]) for cell in table.cells_of(each)[:lines]] for each in columns]
    return [prod(sides) for sides in zip(*factors, strict=True)]
