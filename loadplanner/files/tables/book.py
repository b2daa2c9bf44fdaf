"""A file as sheets of cells, and the limits on its size."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from loadplanner.files.cells.cell import Cell
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text

MAX_BYTES = 64 * 2**20
MAX_UNPACKED_BYTES = 512 * 2**20
MAX_ROWS = 1_100_000
MAX_ORDER_ROWS = 250_000
MAX_CELLS = 12_000_000
MAX_SHEETS = 200

# Gets the share of the work that is done. It may raise, to cancel.
Progress = Callable[[float], object]


class Area(NamedTuple):
    """A block of cells. Rows and columns count from 0, and both ends belong to it."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(eq=False)
class Sheet:
    """`rows` start at A1. A text file's one sheet has no name, and its rows may differ in length."""

    name: str
    rows: list[list[Cell]]
    merged: list[Area] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)

    def cell(self, row: int, column: int) -> Cell:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def put(self, row: int, column: int, cell: Cell) -> None:
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        self.rows[row].extend([""] * (column + 1 - len(self.rows[row])))
        self.rows[row][column] = cell


@dataclass(eq=False)
class Book:
    """`source` is what messages call the file. Only text has a `separator`, and only a text file an `encoding`."""

    source: str
    sheets: list[Sheet]
    separator: str | None = None
    encoding: str | None = None
    encoding_guessed: bool = False


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1


class CellAllowance:
    """Counts the cells of one file before they are given memory. One stray cell far out makes a sheet vast."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._left = MAX_CELLS

    def take(self, rows: int, columns: int) -> None:
        self.check(rows, columns)
        self._left -= rows * columns

    def check(self, rows: int, columns: int) -> None:
        if rows * columns > self._left or rows > MAX_ROWS:
            raise InputError(
                tr(
                    "{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. "
                    "Delete stray cells, or copy the order lines to a new file.",
                    file=self._source,
                    cell=f"{column_letter(max(columns - 1, 0))}{rows}",
                    cells=count_text(MAX_CELLS),
                    rows=count_text(MAX_ROWS),
                )
            )
