"""An order table once its header, columns and rows are known."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from loadplanner.files.cells.cell import Cell, CellError, is_blank, text_of
from loadplanner.files.cells.numbers import AmbiguousNumber, Mark, marks_shown
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.evidence import number_in
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.roles import FIGURES
from loadplanner.files.orders.rows import Body
from loadplanner.files.tables.findings import Findings
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text

Value = TypeVar("Value")

_ROWS_NAMED = 6


@dataclass
class Table:
    """Lists that its methods return have an entry for each order line. `faulty` holds the lines with a bad cell.

    `partial` says that lines were left out, so that the file's totals are not theirs.
    """

    cells: Filled
    columns: list[OrderColumn]
    body: Body
    corrections: Corrections
    found: Findings
    literal: bool = False
    partial: bool = False
    faulty: set[int] = field(default_factory=set)
    _cells: dict[int, list[Cell]] = field(default_factory=dict)
    _marks: dict[int, set[Mark]] = field(default_factory=dict)

    def used(self, *roles: str) -> list[OrderColumn]:
        """The columns in these roles, metric ones first."""
        columns = [column for column in self.columns if column.role in roles]
        return sorted(columns, key=lambda column: bool({"in", "ft", "lb", "oz"} & set(column.heading.units)))

    def first(self, *roles: str) -> OrderColumn | None:
        return next(iter(self.used(*roles)), None)

    def cells_of(self, column: OrderColumn) -> list[Cell]:
        if (index := column.index) not in self._cells:
            self._cells[index] = Filled.column(index, list(map(self.cells.rows.__getitem__, self.body.lines)))
        return self._cells[index]

    def texts(self, column: OrderColumn) -> list[str]:
        """With "" for a blank cell."""
        cells = self.cells_of(column)
        known = {cell: "" if is_blank(cell) else text_of(cell) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def put(self, line: int, column: OrderColumn, cell: Cell) -> None:
        self.cells.put(self.body.lines[line], column.index, cell)
        self.cells_of(column)[line] = cell

    def leave_out(self, reasons: Mapping[int, str]) -> None:
        """Takes lines out of the table, before any is read."""
        body = self.body
        body.skipped = dict(sorted((body.skipped | {body.lines[line]: why for line, why in reasons.items()}).items()))
        body.lines = [row for line, row in enumerate(body.lines) if line not in reasons]
        self._cells.clear()

    def merged(self, column: OrderColumn, blanks: bool = False) -> list[list[int]]:
        """The runs of lines that one merged cell covers. `blanks` takes empty cells for one that a text file lost."""
        groups: list[list[int]] = []
        cells, continued = self.cells_of(column), self.cells.continued
        for line, row in enumerate(self.body.lines if continued or (blanks and "" in cells) else ()):
            if groups and ((row, column.index) in continued or (blanks and cells[line] == "")):
                groups[-1].append(line)
            else:
                groups.append([line])
        return [group for group in groups if len(group) > 1]

    def rows_text(self, lines: Sequence[int]) -> str:
        """The rows of these lines for a message: the first few, and how many more."""
        rows = ", ".join(str(self.body.lines[line] + 1) for line in lines[:_ROWS_NAMED])
        more = len(lines) - _ROWS_NAMED
        return tr("{rows} and {count} more", rows=rows, count=count_text(more)) if more > 0 else rows

    def note_texts(self) -> list[str]:
        """Each row of text around the lines."""
        rows = (self.cells.rows[row] for row in (*self.body.notes[:200], *self.body.totals[:20]))
        return [" ".join(text for cell in row if (text := text_of(cell))) for row in rows]

    def mark(self, column: OrderColumn) -> Mark | None:
        """The decimal mark: the user's, or the one that the table's numbers show. Inches and pounds take a point."""
        if self.corrections.decimal:
            return self.corrections.decimal
        numeric = [each for each in self.columns if each is column or each.role in FIGURES or each.offers(*FIGURES)]
        marks = set().union(*map(self._shown, numeric))
        if not marks and column.unit in ("in", "ft", "lb"):
            return "."
        return next(iter(marks)) if len(marks) == 1 else None

    def numbers(self, column: OrderColumn) -> list[float | None]:
        """The column as rough numbers, with no complaint about the cells that are none."""
        mark, cells = self.mark(column), self.cells_of(column)
        if set(map(type, cells)) == {float}:
            return list(cells)  # type: ignore[arg-type]
        known = {cell: number_in(cell, mark) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def read(
        self, column: OrderColumn, reader: Callable[[Cell], Value], blank: Callable[[Cell], bool] = is_blank
    ) -> list[Value | None]:
        """The column's values, with None for a blank cell and for one that is reported as a problem."""
        cells = self.cells_of(column)
        # True and 1 are one key, but not one cell.
        keys = [(cell,) if type(cell) is bool else cell for cell in cells]
        known: dict[object, Value | None] = {}
        errors: dict[object, CellError] = {}
        for key in set(keys):
            cell = key[0] if isinstance(key, tuple) else key
            try:
                known[key] = None if blank(cell) else reader(cell)
            except CellError as error:
                known[key], errors[key] = None, error.with_traceback(None)
        for line, key in enumerate(keys if errors else ()):
            if fault := errors.get(key):
                self.problem(str(fault), line, column, "decimal" if isinstance(fault, AmbiguousNumber) else None)
        return [known[key] for key in keys]

    def problem(self, message: str, line: int, column: OrderColumn | None, asks: str | None = None) -> None:
        self.faulty.add(line)
        self.found.problem(message, self.body.lines[line], column.index if column else None, asks)

    def warn(self, message: str, line: int, column: OrderColumn | None, asks: str | None = None) -> None:
        self.found.warn(message, self.body.lines[line], column.index if column else None, asks)

    def _shown(self, column: OrderColumn) -> set[Mark]:
        if column.index not in self._marks:
            totals = [self.cells.at(row, column.index) for row in self.body.totals]
            self._marks[column.index] = marks_shown([*self.cells_of(column), *totals])
        return self._marks[column.index]
