"""What is said of an article also holds for the package that it shares with others."""

from loadplanner.files.cells.cell import is_blank, quoted, text_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.filling import Filled
from loadplanner.files.tables.findings import Findings
from loadplanner.model.language import tr

_JOINED = ("classes", "remark", "un_number")
_RULES = ("stackable", "not_stackable", "upright", "tip", "fragile", "dangerous", "food", "max_load", "max_layers")


def pass_to_package(cells: Filled, columns: list[OrderColumn], row: int, package: int, found: Findings) -> None:
    """Takes the rules and hazards in `row` to the row of its `package`."""
    for column in columns:
        own, theirs = cells.at(row, column.index), cells.at(package, column.index)
        if column.role not in (*_JOINED, *_RULES) or is_blank(own) or own == theirs:
            continue
        if is_blank(theirs):
            cells.put(package, column.index, own)
        elif column.role in _JOINED:
            cells.put(package, column.index, f"{text_of(theirs)}; {text_of(own)}")
        else:
            message = tr(
                "{cell} is not applied, as row {row} says otherwise of this package.", cell=quoted(own), row=package + 1
            )
            found.warn(message, row, column.index)
