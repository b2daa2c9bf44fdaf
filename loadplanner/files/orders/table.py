"""An order table once its header, columns and rows are known."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from loadplanner.files.cells.cell import Cell, CellError, is_blank, text_of
from loadplanner.files.cells.numbers import AmbiguousNumber, Mark, marks_shown
from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.roles import FIGURES
from loadplanner.files.orders.rows import Body
from loadplanner.files.tables.findings import Findings

Value = TypeVar("Value")


@dataclass
class Table:
    """Lists that its methods return have an entry for each order line. `faulty` holds the lines with a bad cell."""

    cells: Filled
    columns: list[Column]
    body: Body
    corrections: Corrections
    found: Findings
    literal: bool = False
    faulty: set[int] = field(default_factory=set)
    _marks: dict[int, set[Mark]] = field(default_factory=dict)

    def used(self, *roles: str) -> list[Column]:
        """The columns in these roles, metric ones first."""
        columns = [column for column in self.columns if column.role in roles]
        return sorted(columns, key=lambda column: bool({"in", "ft", "lb", "oz"} & set(column.heading.units)))

    def first(self, *roles: str) -> Column | None:
        return next(iter(self.used(*roles)), None)

    def cells_of(self, column: Column) -> list[Cell]:
        at, index = self.cells.at, column.index
        return [at(row, index) for row in self.body.lines]

    def note_texts(self) -> list[str]:
        """Each row of text around the lines."""
        rows = (self.cells.rows[row] for row in (*self.body.notes[:200], *self.body.totals[:20]))
        return [" ".join(text for cell in row if (text := text_of(cell))) for row in rows]

    def mark(self, column: Column) -> Mark | None:
        """The decimal mark: the user's, else the one that the column shows, else the one that the table shows.

        Those who write inches and pounds write a point.
        """
        if self.corrections.decimal:
            return self.corrections.decimal
        marks = self._shown(column)
        if not marks:
            numeric = [each for each in self.columns if each.role in FIGURES or each.offers(*FIGURES)]
            marks = set().union(*map(self._shown, numeric))
        if not marks and column.unit in ("in", "ft", "lb"):
            return "."
        return next(iter(marks)) if len(marks) == 1 else None

    def numbers(self, column: Column) -> list[float | None]:
        """The column as rough numbers, with no complaint about the cells that are none."""
        mark, cells = self.mark(column), self.cells_of(column)
        known = {cell: number_in(cell, mark) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def read(
        self, column: Column, reader: Callable[[Cell], Value], blank: Callable[[Cell], bool] = is_blank
    ) -> list[Value | None]:
        """The column's values, with None for a blank cell and for one that is reported as a problem."""
        known: dict[tuple[type, Cell], Value | CellError | None] = {}
        values: list[Value | None] = []
        for line, cell in enumerate(self.cells_of(column)):
            key = type(cell), cell
            if key not in known:
                try:
                    known[key] = None if blank(cell) else reader(cell)
                except CellError as error:
                    known[key] = error.with_traceback(None)
            value = known[key]
            if isinstance(value, CellError):
                self.problem(str(value), line, column, "decimal" if isinstance(value, AmbiguousNumber) else None)
            values.append(None if isinstance(value, CellError) else value)
        return values

    def problem(self, message: str, line: int, column: Column | None, asks: str | None = None) -> None:
        self.faulty.add(line)
        self.found.problem(message, self.body.lines[line], column and column.index, asks)

    def warn(self, message: str, line: int, column: Column | None, asks: str | None = None) -> None:
        self.found.warn(message, self.body.lines[line], column and column.index, asks)

    def _shown(self, column: Column) -> set[Mark]:
        if column.index not in self._marks:
            totals = [self.cells.at(row, column.index) for row in self.body.totals]
            self._marks[column.index] = marks_shown([*self.cells_of(column), *totals])
        return self._marks[column.index]
