"""What the columns that are not read may be hiding."""

from itertools import islice

from loadplanner.files.cells.cell import ERROR_VALUES, Broken, CellError, quoted, refuse_broken, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.cells.values import is_flag, measure_of_unit
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.limit_columns import ask_unread_limit, sign_of
from loadplanner.files.orders.roles import FIGURES, WEIGHTS, meanings
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.book import column_letter
from loadplanner.files.tables.findings import Findings
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure

# These have no field of their own on a line, or lose something on the way into it.
_TRAVELLING = (
    None,
    "units",
    "per_package",
    "numbers",
    "last_number",
    "un_number",
    "dangerous",
    "date",
    "destination",
    "per_pallet",
)
_MOST_UNITS = 500


def other_cells(table: Table) -> list[dict[str, str]]:
    """For each line, the cells that go with it as text, by heading."""
    named: dict[str, list[str]] = {}
    for column in table.columns:
        if column.role in _TRAVELLING and any(cells := table.cells_of(column)):
            name = column.heading.text or column_letter(column.index)
            texts = {cell: text_of(cell) for cell in set(cells)}
            named[f"{name} ({column_letter(column.index)})" if name in named else name] = [
                texts[cell] for cell in cells
            ]
    rows = zip(*named.values(), strict=True)
    cells_by_name = (dict(zip(named, row, strict=False)) for row in rows)
    return [
        each if all(each.values()) else {name: text for name, text in each.items() if text} for each in cells_by_name
    ]


def report_other_columns(table: Table) -> None:
    """Lists the columns that are not read, and asks about those that look like a limit or a hazard."""
    kept = []
    for column in table.columns:
        if column.role or not any(map(text_of, table.cells_of(column))):
            continue
        # One that lost to a rival has been compared with it.
        rival = column.claim and any(each.offers(column.claim.role) and each.role for each in table.columns)
        asked = any(each.column == column.index and each.level == "problem" for each in table.found.all)
        settled = column.corrected or asked or ((column.offers(*FIGURES) or rival) and bool(column.heading.terms))
        if settled or table.literal or not ask_unread_limit(column, set(table.cells_of(column)), table.found):
            kept.append(column.name)
    if kept:
        table.found.note(tr("Not used for planning, and kept with each line as text: {list}.", list=", ".join(kept)))


def report_unread(columns: list[OrderColumn], needs_count: bool, found: Findings) -> None:
    roles = {column.role for column in columns}
    unread = [each for each in columns if each.filled and not (each.role or each.corrected or each.claim)]
    unread = [column for column in unread if sign_of(column) is None]
    numeric = [
        column
        for column in unread
        if column.mostly(is_number)
        and not column.counts_up
        and not any(measure_of_unit(unit) is Measure.LENGTH for unit in column.heading.units)
        and (not column.heading.is_aside or column.heading.has("quantity", "count", "many", "weight"))
    ]
    whole = [column for column in numeric if column.mostly(lambda cell: text_of(cell).isdecimal())]
    if needs_count and not roles & {"quantity", "units", "numbers"} and roles - {None}:
        for column in whole:
            message = tr(
                "No quantity was found. Say whether {column} is the quantity or is to be ignored.", column=column.name
            )
            found.ask_meaning(message, column.index, meanings("quantity", "ignore"))
        if not whole:
            found.warn(tr("No column gives a quantity, so each row is one piece."), asks="column")
    elif not roles & set(WEIGHTS):
        for column in numeric:
            message = tr(
                "No weight was found, and {column} is not read. Say so if it is the weight.", column=column.name
            )
            found.ask_meaning(message, column.index, meanings("weight", "line_weight", "ignore"), "ignore")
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


def report_units(table: Table) -> None:
    """A quantity in dozens or in kilograms is no count of pieces."""
    if table.literal or not any(column.offers("units") for column in table.used("quantity")):
        return
    for column in table.columns:
        if not column.role and not column.corrected and column.heading.terms == ("unit",):
            cells = table.cells_of(column)
            for cell in islice(dict.fromkeys(cells), _MOST_UNITS):
                if _is_no_piece(text_of(cell)):
                    message = tr("The quantity is in {cell}, but is read as pieces. Check it.", cell=quoted(cell))
                    table.warn(message, cells.index(cell), column)


def _is_no_piece(unit: str) -> bool:
    return meaning("cells", unit) == "dozen" or meaning("units", unit) is not None
