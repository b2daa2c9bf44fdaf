"""Reads the columns of numbers: sizes, counts and other measures."""

import functools
import re
from collections.abc import Callable, Sequence
from math import prod
from typing import Any, TypeVar

from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted
from loadplanner.files.cells.numbers import read_amount
from loadplanner.files.cells.values import UNIT_SIZES, in_model, read_three, read_value
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.evidence import near, nearly_all, number_in
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.packages import is_one_of_all, read_range
from loadplanner.files.orders.roles import SIZES, VOLUMES
from loadplanner.files.orders.sides import resolve_sides
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.units import ask_unit, row_units, settle_unit
from loadplanner.model.items import SIDES
from loadplanner.model.language import tr
from loadplanner.model.quantities import LENGTH_UNITS, METRIC, Count, Measure, PositiveCount, Quantity, Size
from loadplanner.model.record import quantity_of

Value = TypeVar("Value")
Sides = dict[str, list[int | None]]

_SIZE = Quantity(Measure.LENGTH, "positive")
_ORDER = re.compile(r"\b[^\W\d]{1,12} ?[x×*] ?[^\W\d]{1,12} ?[x×*] ?[^\W\d]{1,12}\b")


def read_counts(table: Table) -> list[int | None]:
    """The pieces of each line: the count, else the package numbers, else the units over the units in a package."""
    lines = range(len(table.body.lines))
    columns = table.used("quantity") or table.used("numbers") or table.used("units")
    if not columns:
        return [1 for _ in lines]
    if columns[0].role == "numbers":
        counts = _counts_from_numbers(table, columns[0])
    else:
        counts = first_filled([_whole(table, column, Count) for column in columns])
    if columns[0].role == "units" and (each := table.first("per_package")):
        counts = packages_for(table, counts, _whole(table, each, PositiveCount), each)
    for line in lines:
        if counts[line] == 0 and not table.literal:
            table.warn(tr("This line has units but no packages, so nothing of it is loaded."), line, columns[0])
        if counts[line] is None and line not in table.faulty:
            table.problem(tr("The quantity is missing. Type it, or 0 to leave the row out."), line, columns[0])
    return counts


def packages_for(
    table: Table, units: Sequence[int | None], per_package: Sequence[int | None], column: Column
) -> list[int | None]:
    counts: list[int | None] = []
    for line, (total, each) in enumerate(zip(units, per_package, strict=True)):
        counts.append(-(-total // each) if total is not None and each else None)
        if total and each and total % each:
            message = tr(
                "{units} units at {each} a package leave a part package, which counts as a whole one.",
                units=total,
                each=each,
            )
            table.warn(message, line, column)
    return counts


def read_sides(table: Table, counts: list[int | None]) -> Sides | None:
    """Length, width and height of each line, or None while their unit is not known."""
    columns = table.used(*SIZES)
    by_volume = functools.cache(lambda: _unit_by_volume(table, counts))
    open_columns = [each for each in columns if not settle_unit(table, each, by_volume) and not row_units(table, each)]
    if open_columns:
        ask_unit(table, open_columns)
    found: dict[str, list[list[Any]]] = {role: [] for role in SIZES}
    for column in columns:
        if column.role == "sizes":
            triples = read_in_units(table, column, _read_triple)
            for place, side in enumerate(_order_of_sides(table, column)):
                found[side].append([triple and triple[place] for triple in triples])
        else:
            found[column.role or ""].append(read_measures(table, column, Size))
    # A drum's diameter is its length and width; a pipe's, its width and height.
    for side in sorted(SIDES, key=lambda side: bool(found[side]))[:2]:
        found[side] += found["diameter"]
    blank: list[int | None] = [None] * len(counts)
    return None if open_columns else {side: first_filled(found[side]) if found[side] else blank for side in SIDES}


def read_measures(table: Table, column: Column, hint: Any) -> list[Any]:
    """A column of one measure whose unit is settled."""
    quantity = quantity_of(hint)
    assert quantity is not None

    def read(cell: Cell, mark: Any, unit: str | None) -> Any:
        return in_model(read_amount(cell, mark), cell, quantity, METRIC, unit)

    return read_in_units(table, column, read)


def read_in_units(table: Table, column: Column, reader: Callable[[Cell, Any, str | None], Value]) -> list[Value | None]:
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


def _whole(table: Table, column: Column, hint: Any) -> list[int | None]:
    mark = table.mark(column)
    return table.read(column, lambda cell: read_value(cell, hint, METRIC, mark))


def _counts_from_numbers(table: Table, column: Column) -> list[int | None]:
    if is_one_of_all(table.cells_of(column)):
        return [1 for _ in table.body.lines]
    ranges = table.read(column, read_range)
    if last := table.first("last_number"):
        ends = table.read(last, read_range)
        ranges = [first and range(first.start, (end or first).stop) for first, end in zip(ranges, ends, strict=True)]
    for line, numbers in enumerate(ranges):
        if line and numbers is not None and (not numbers or numbers == ranges[line - 1]):
            message = tr("These package numbers repeat or run backwards. Give each package one row, or add a count.")
            table.problem(message, line, column)
    table.found.note(
        tr("The pieces are counted from the package numbers in {column}.", column=column.name), column=column.index
    )
    return [None if numbers is None else len(numbers) for numbers in ranges]


def _read_triple(cell: Cell, mark: Any, unit: str | None) -> tuple[Any, ...]:
    return tuple(in_model(amount, cell, _SIZE, METRIC, unit) for amount in read_three(cell, mark))


def _order_of_sides(table: Table, column: Column) -> Sequence[str]:
    """As in "H × W × D", in the heading or in a note around the table, and else length, width, height."""
    noted = (read_heading(order) for text in table.note_texts() for order in _ORDER.findall(text[:300]))
    for heading in (column.heading, *noted):
        if len(named := [side for side in resolve_sides(heading.sides[:3]) if side]) == 3:
            return named
    return SIDES


def _unit_by_volume(table: Table, counts: list[int | None]) -> str | None:
    """The one unit in which the sizes give the volumes that the file states."""
    column = table.first(*VOLUMES)
    unit = column and unit_of(column.heading, Measure.VOLUME)
    if not column or not unit:
        return None
    stated = table.numbers(column)[:200]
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
    if len(set(fitting)) != 1:
        return None
    table.found.note(
        tr("The sizes are read in {unit}, which gives the volumes in {column}.", unit=fitting[0], column=column.name),
        column=column.index,
    )
    return fitting[0]


def _bare_volumes(table: Table, lines: int) -> list[float]:
    def product(cell: Cell, column: Column) -> float:
        if column.role != "sizes":
            return number_in(cell, table.mark(column)) or 0
        try:
            return float(prod(amount.number for amount in read_three(cell, table.mark(column))))
        except CellError:
            return 0

    columns = [column for role in (*SIDES, "sizes") if (column := table.first(role))]
    factors = [[product(cell, column) for cell in table.cells_of(column)[:lines]] for column in columns]
    return [prod(sides) for sides in zip(*factors, strict=True)]
