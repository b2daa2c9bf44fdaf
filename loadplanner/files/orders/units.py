"""The unit of a column: from its cells, its heading, its neighbours, a note or the user."""

import re
from collections import Counter
from collections.abc import Callable

from loadplanner.files.cells.cell import Cell, CellError, is_blank, quoted, text_of
from loadplanner.files.cells.numbers import read_amounts
from loadplanner.files.cells.values import UNIT_SIZES, measure_of_unit
from loadplanner.files.orders.claims import unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.headings import read_heading
from loadplanner.files.orders.roles import SIZES, measure_of
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.findings import Finding
from loadplanner.files.vocabulary import meaning
from loadplanner.model.language import tr
from loadplanner.model.quantities import Measure
from loadplanner.model.wording import unit_symbol

_ABOUT = ("unit", "piece", "sizes", "meas", "length", "width", "height", "weight", "volume")
_FIGURE_WITH_UNIT = re.compile(r"\d[\d.,]*\s*(?:[^\W\d]+3?|['\"])")


def settle_unit(table: Table, column: OrderColumn, evidence: Callable[[], str | None] = lambda: None) -> bool:
    """Sets the unit of the column's bare numbers. False if some have none; `ask_unit` then says so."""
    measure = measure_of(column.role)
    if measure is None:
        return True
    corrected = table.corrections.units.get(column.index)
    stated = corrected if corrected in UNIT_SIZES[measure] else unit_of(column.heading, measure)
    given = table.corrections.open_units.get(measure.value)
    in_cells = _units_in_cells(table, column) if not stated else Counter()
    stated = stated or _from_neighbours(table, column, measure) or _from_notes(table, column, measure)
    if stated and given and given != stated and not corrected:
        message = tr(
            "The file gives {column} in {unit}, so {given} is not used for it.",
            column=column.name,
            unit=stated,
            given=given,
        )
        table.found.warn(message, column=column.index)
    column.unit = stated or given
    if stated and not table.literal:
        _note_other_units(table, column, stated)
    if column.unit is None and in_cells.keys() - {None}:
        unit, times = max(in_cells.items(), key=lambda entry: (entry[0] is not None, entry[1]))
        if None not in in_cells or (len(in_cells) == 2 and times >= in_cells[None]):
            column.unit = unit if unit in UNIT_SIZES[measure] else None
    if column.unit is None and None in in_cells:
        column.unit = evidence()
    return column.unit is not None or None not in in_cells


def ask_unit(table: Table, columns: list[OrderColumn]) -> None:
    measure = measure_of(columns[0].role) or Measure.LENGTH
    units = [unit for unit in UNIT_SIZES[measure] if unit not in ("dm", "oz", "cm3", "in3")]
    message = tr(
        "The file gives no unit for {columns}. Choose one of {units}.",
        columns=", ".join(dict.fromkeys(column.name for column in columns)),
        units=", ".join(units),
    )
    choices = tuple((unit, unit_symbol(unit)) for unit in units)
    found, asks = table.found, f"{measure.value}_unit"
    found.all.append(Finding("problem", message, found.sheet, None, columns[0].index, asks, choices))


def row_units(table: Table, column: OrderColumn) -> list[str | None] | None:
    """The unit of each line, where a column of its own gives it and the heading does not."""
    measure = measure_of(column.role)
    own = measure and table.first(f"{measure.value}_unit")
    if not own or unit_of(column.heading, measure) or column.index in table.corrections.units:
        return None
    units = (meaning("units", text_of(cell)) for cell in table.cells_of(own))
    return [unit if measure_of_unit(unit) is measure else None for unit in units]


def _note_other_units(table: Table, column: OrderColumn, stated: str) -> None:
    """A cell's own unit goes before the heading's, and may stand only in its number format."""
    cells = table.cells_of(column)
    for cell in (cell for cell in dict.fromkeys(cells) if type(cell) is str and cell[-1:].isalpha()):
        if other := next(
            iter(_units_in(cell) & UNIT_SIZES[measure_of_unit(stated) or Measure.LENGTH].keys() - {stated}), None
        ):
            message = tr(
                "{cell} is read in {unit}, though its column is in {stated}.",
                cell=quoted(cell),
                unit=other,
                stated=stated,
            )
            table.found.note(message, table.body.lines[cells.index(cell)], column.index)
            return


def _units_in_cells(table: Table, column: OrderColumn) -> Counter[str | None]:
    """How many cells name each unit. None counts the bare numbers other than 0."""
    units: Counter[str | None] = Counter()
    for cell, times in Counter(table.cells_of(column)).items():
        for unit in _units_in(cell):
            units[unit] += times
    return units


def _units_in(cell: Cell) -> set[str | None]:
    if type(cell) is float:
        return {None} if cell else set()
    try:
        return set() if is_blank(cell) else {each.unit for each in read_amounts(cell, ".") if each.number}
    except CellError:
        return set()


def _from_neighbours(table: Table, column: OrderColumn, measure: Measure) -> str | None:
    """ "L, W, H (cm)" names the unit once for all three, as "N.W., G.W. (kg)" does for both."""
    if measure is Measure.LENGTH:
        fellows = table.used(*SIZES)
    else:
        fellows = [each for each in table.columns if each.claim and measure_of(each.claim.role) is measure]
    units = {unit_of(each.heading, measure) for each in fellows} - {None}
    return units.pop() if len(units) == 1 and not column.heading.units else None


def _from_notes(table: Table, column: OrderColumn, measure: Measure) -> str | None:
    units = {unit for text in table.note_texts() for unit in _stated_in(text) if measure_of_unit(unit) is measure}
    if len(units) != 1:
        return None
    unit = units.pop()
    table.found.note(
        tr("{column} is read in {unit}, as the text around the table says.", column=column.name, unit=unit),
        column=column.index,
    )
    return unit


def _stated_in(text: str) -> list[str]:
    """The units of "All sizes in cm, weights in kg", but not of "1 × 40 ft container" or "Made in China"."""
    units: list[str] = []
    for clause in re.split(r"[;,，；.]\s|[，；]", text[:400]):
        if not read_heading(clause).has("weight") or not read_heading(clause).has("total", "gross"):
            clause = _FIGURE_WITH_UNIT.sub(" ", clause)
        heading = read_heading(clause)
        inches = re.search(r"(?i)inch|zoll|pulg|poleg|pouce|英寸|\bin\W*$|\bin ?[/)]|\bin\W+(and )?lb", clause)
        alone = not heading.unknown and len(clause.strip()) > 1
        if heading.has(*_ABOUT) or alone or re.search(r"(?i)\b(in|en|em) (mm|cm|kg|inches|lbs)\b", clause):
            units += [unit for unit in heading.units if unit != "in"] + ["in"] * bool(inches)
    return units
