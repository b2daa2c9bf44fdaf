"""What the columns that are not read may be hiding."""

from itertools import islice

from loadplanner.files.cells.cell import ERROR_VALUES, Broken, CellError, quoted, refuse_broken, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.cells.values import is_flag
from loadplanner.files.orders.claims import claim_of
from loadplanner.files.orders.columns import Column
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.roles import WEIGHTS
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.findings import Findings
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr

_MOST_REMARKS = 500


def report_unread(columns: list[Column], needs_count: bool, found: Findings) -> None:
    roles = {column.role for column in columns}
    unread = [each for each in columns if each.filled and not (each.role or each.corrected or each.claim)]
    numeric = [
        column
        for column in unread
        if column.mostly(is_number)
        and not column.counts_up
        and (not column.heading.has("other") or column.heading.has("quantity", "count", "many", "weight"))
    ]
    whole = [column for column in numeric if column.mostly(lambda cell: text_of(cell).isdecimal())]
    if needs_count and not roles & {"quantity", "units", "numbers"} and roles - {None}:
        for column in whole:
            message = tr(
                "No quantity was found. Say whether {column} is the quantity or is to be ignored.", column=column.name
            )
            found.problem(message, column=column.index, asks="column")
        if not whole:
            found.warn(tr("No column gives a quantity, so each row is one piece."), asks="column")
    elif not roles & set(WEIGHTS):
        for column in numeric:
            message = tr(
                "No weight was found, and {column} is not read. Say so if it is the weight.", column=column.name
            )
            found.warn(message, column=column.index, asks="column")
    for column in unread:
        if column.mostly(is_flag) and column.heading.text:
            message = tr(
                "{column} says yes or no, and is not read. Say so if it is a loading rule.", column=column.name
            )
            found.warn(message, column=column.index, asks="column")


def report_broken(table: Table) -> None:
    """An error where nothing is needed stops no import, but shows that the sheet is not sound."""
    reported = {(finding.row, finding.column) for finding in table.found.all if finding.sheet == table.found.sheet}
    for column in table.columns if not table.literal else ():
        cells = table.cells_of(column)
        if column.corrected or (Broken not in set(map(type, cells)) and ERROR_VALUES.isdisjoint(cells)):
            continue
        for line, cell in enumerate(cells):
            try:
                refuse_broken(cell)
            except CellError as error:
                if (table.body.lines[line], column.index) not in reported:
                    table.warn(str(error), line, column)


def report_remarks(table: Table) -> None:
    """Words in a column that is not read may change what is loaded, or how."""
    in_units = any(column.offers("units") for column in table.used("quantity"))
    for column in table.columns if not table.literal else ():
        if column.role or column.corrected:
            continue
        cells = table.cells_of(column)
        texts = (cell for cell in dict.fromkeys(cells) if type(cell) is str and not cell[-1:].isdigit())
        for text in islice(texts, _MOST_REMARKS):
            if in_units and column.heading.terms == ("unit",) and _is_no_piece(text):
                message = tr("The quantity is in {cell}, but is read as pieces. Check it.", cell=quoted(text))
                table.warn(message, cells.index(text), column)
            elif (claim := claim_of(read_heading(text))) and claim.role == "not_stackable":
                message = tr("{cell} is not read. Mark such goods as not stackable.", cell=quoted(text))
                table.warn(message, cells.index(text), column)


def _is_no_piece(unit: str) -> bool:
    return meaning("cells", unit) == "dozen" or meaning("units", unit) is not None
