"""Rough figures, for weighing one reading of a file against another."""

from collections.abc import Iterable

from loadplanner.files.cells.cell import Cell, CellError
from loadplanner.files.cells.numbers import PLAIN_DECIMAL, Mark, read_amount

_ROUNDING = 0.011


def number_in(cell: Cell, mark: Mark | None = None) -> float | None:
    """The cell's number, or None if it has none or may mean two."""
    if type(cell) is float or type(cell) is int:
        return cell
    if isinstance(cell, str) and ((cell.isdecimal() and len(cell) < 20) or PLAIN_DECIMAL.fullmatch(cell)):
        return float(cell.replace(",", "."))
    try:
        return float(read_amount(cell, mark).number) if cell != "" else None
    except CellError:
        return None


def near(one: float, other: float, share: float = _ROUNDING) -> bool:
    return abs(one - other) <= share * max(abs(one), abs(other))


def nearly_all(answers: Iterable[bool]) -> bool:
    """True for nine in ten, so that one mistyped row does not overturn a column."""
    every = list(answers)
    return bool(every) and 10 * sum(every) >= 9 * len(every)
