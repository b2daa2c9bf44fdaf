"""Reads the sheets of a job workbook other than the orders."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import prod
from typing import Any

from loadplanner.files.cells.cell import Cell, CellError, quoted, text_of
from loadplanner.files.cells.numbers import AmbiguousNumber, Mark, decimal_mark, is_number, read_amounts
from loadplanner.files.presets import presets, without_practice
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.files.vocabulary import meaning, words_of
from loadplanner.files.workbook.leaf_cells import is_unset, read_leaf
from loadplanner.files.workbook.matching import match_leaf
from loadplanner.files.workbook.schema import FORMAT, SECTIONS, Leaf, Path, Row, leaves, record_of, rows_of, sheet_name
from loadplanner.model.cartons import Carton
from loadplanner.model.items import SIDES
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.quantities import Units

_HEADER_WITHIN = 20
_ID = ("id",)


@dataclass
class Frame:
    """All of a job but its order lines. `literal` marks an export, whose text is taken exactly as it stands."""

    job: Job = field(default_factory=Job)
    literal: bool = False
    has_rules: bool = False
    units: dict[str, str] = field(default_factory=dict)
    sheets: list[Sheet] = field(default_factory=list)
    places: dict[tuple[str, int], tuple[str, int]] = field(default_factory=dict)


def section_of(sheet: Sheet) -> str | None:
    """The part of a job that a sheet is named after."""
    named = (section for section in SECTIONS if words_of(sheet_name(section)) == words_of(sheet.name))
    return meaning("sheets", sheet.name) or next(named, None)


def read_frame(book: Book, orders: Sheet, units: dict[str, str], mark: Mark | None, found: Findings) -> Frame:
    """`units`, by measure, are for figures that name none."""
    sheets = [(section_of(sheet), sheet) for sheet in book.sheets if sheet is not orders]
    reader = _Reader(units, mark)
    settings: Row = {}
    # The units come first. Customers name vehicles in their headings, so they come last.
    for section, sheet in sorted(sheets, key=lambda pair: (pair[0] != "job", pair[0] == "customers")):
        own = Findings(sheet.name)
        if section in ("job", "rules"):
            values = reader.settings(sheet, own)
        elif section in SECTIONS and section != "items":
            records = tuple(reader.records(section, sheet, own))
            values = {(section,): settings.get((section,), ()) + records} if records else {}
        else:
            continue
        settings |= values
        reader.frame.has_rules |= (section == "rules" and (bool(values) or not own.has_problems)) or any(
            path[0] == "rules" for path in values
        )
        # Beside a packing list, a sheet called "Containers" is more likely a list of seals than a fleet.
        if own.has_problems and not values and orders.name != sheet_name("items"):
            found.about(sheet).warn(tr("This sheet is not read, as it is not laid out as in the template."))
        else:
            found.all.extend(own.all)
    missing: list[Path] = []
    reader.frame.job = record_of(Job, [settings], missing) or Job()
    for path in missing:
        found.problem(tr('The setting "{name}" is missing. Add it.', name=" ".join(path)))
    return reader.frame


class _Reader:
    def __init__(self, units: dict[str, str], mark: Mark | None) -> None:
        self.frame = Frame()
        self._given_units = units
        self._given_mark = self._mark = mark
        self._vehicles = [vehicle.id for vehicle in presets().vehicles]

    def settings(self, sheet: Sheet, found: Findings) -> Row:
        """Rows of a name and a value."""
        self._begin(sheet)
        values: Row = {}
        filled = [(index, row) for index, row in enumerate(sheet.rows) if any(map(text_of, row))]
        left = min((next(at for at, cell in enumerate(row) if text_of(cell)) for _, row in filled), default=0)
        for index, _ in filled:
            name, cell = text_of(sheet.cell(index, left)), sheet.cell(index, left + 1)
            if name == FORMAT[0]:
                self._accept_format(text_of(cell), index, found)
            elif match := match_leaf(Job, name):
                values |= self._read(*match, cell, index, left + 1, found)
                self.frame.units |= {path[1]: unit for path, unit in values.items() if path[0] == "units"}
            elif text_of(cell) and meaning("cells", text_of(cell)) != "value":
                known = [leaf.heading(Units()) for leaf in leaves(Job) if leaf.path[0] == "rules"]
                near = difflib.get_close_matches(name, known, 1) or known
                message = tr(
                    "{name} is not a rule. Correct it to one of: {list}.", name=quoted(name), list=", ".join(near)
                )
                found.problem(message, index, left)
        return values

    def records(self, section: str, sheet: Sheet, found: Findings) -> Iterator[Any]:
        self._begin(sheet)
        kind = SECTIONS[section]
        count = 0
        for index, rows in self._entries(kind, sheet, found):
            missing: list[Path] = []
            problems = [finding for finding in found.all if finding.level == "problem"]
            record = record_of(kind, _completed(section, rows), missing)
            for path in () if any(each.row in (None, index) for each in problems) else dict.fromkeys(missing):
                name = " ".join(path).replace("_", " ")
                found.problem(
                    tr('{entry} has no "{name}". Add it.', entry=quoted(rows[0].get(_ID, "")), name=name), index
                )
            if record is not None:
                self.frame.places[section, count] = sheet.name, index
                self._vehicles[:0] = [record.id] if section == "vehicles" else []
                count += 1
                yield record

    def _begin(self, sheet: Sheet) -> None:
        self.frame.sheets.append(sheet)
        self._mark = self._given_mark or decimal_mark(cell for row in sheet.rows for cell in row[1:])

    def _accept_format(self, stated: str, row: int, found: Findings) -> None:
        self.frame.literal = stated == FORMAT[1]
        if not self.frame.literal and re.fullmatch(r"LoadPlanner workbook \d+", stated):
            found.problem(tr("This workbook is from a newer LoadPlanner. Update LoadPlanner to open it."), row)

    def _entries(self, kind: type, sheet: Sheet, found: Findings) -> list[tuple[int, list[Row]]]:
        """The rows of each entry, after the row on which it starts. Further rows repeat its id, or leave it out."""
        top, columns = self._header(kind, sheet, found)
        entries: list[tuple[int, list[Row]]] = []
        for index in range(top + 1, len(sheet.rows) if columns else 0):
            row: Row = {}
            for column, (leaf, unit) in columns.items():
                row |= self._read(leaf, unit, sheet.cell(index, column), index, column, found)
            if entries and row and _continues(kind, entries[-1][1][0], row):
                entries[-1][1].append(row)
            elif row:
                entries.append((index, [row]))
        return entries

    def _header(self, kind: type, sheet: Sheet, found: Findings) -> tuple[int, dict[int, tuple[Leaf, str | None]]]:
        def matches(row: list[Cell]) -> dict[int, tuple[Leaf, str | None]]:
            texts = (cell if self.frame.literal and isinstance(cell, str) else text_of(cell) for cell in row)
            every = (match_leaf(kind, text, self._vehicles) for text in texts)
            return {column: match for column, match in enumerate(every) if match}

        headers = [matches(row) for row in sheet.rows[:_HEADER_WITHIN]]
        named = [row for row, header in enumerate(headers) if any(leaf.path == _ID for leaf, _ in header.values())]
        if not named:
            if any(text_of(cell) for row in sheet.rows for cell in row):
                found.warn(tr('This sheet is not read, as it has no column headed "{name}".', name=kind.__name__))
            return 0, {}
        top = max(named, key=lambda row: len(headers[row]))
        columns, taken = {}, set()
        for column, cell in enumerate(sheet.rows[top]):
            if column in headers[top] and headers[top][column][0].place not in taken:
                columns[column] = headers[top][column]
                taken.add(columns[column][0].place)
            elif text_of(cell):
                message = tr("The column {name} is not read. The template shows the headings.", name=quoted(cell))
                found.warn(message, top, column)
        return top, columns

    def _read(self, leaf: Leaf, unit: str | None, cell: Cell, row: int, column: int, found: Findings) -> Row:
        frame, measure = self.frame, leaf.measure
        if is_unset(leaf, cell, frame.literal):
            return {}
        try:
            if measure:
                unit = unit or frame.units.get(measure.value) or self._given_units.get(measure.value)
                if not unit and is_number(cell) and not all(each.unit for each in read_amounts(cell, ".")):
                    message = tr("{cell} has no unit. Add one to its heading.", cell=quoted(cell))
                    found.problem(message, row, column, f"{measure.value}_unit")
                    return {}
            units = Units(**frame.units)  # type: ignore[arg-type]
            if leaf.is_line_load:
                if not unit and not {"length", "weight"} <= frame.units.keys():
                    raise CellError(tr("{cell} has no unit. Add one to its heading.", cell=quoted(cell)))
                units, unit = (Units(*unit.split("/")[::-1]) if unit else units), None  # type: ignore[arg-type]
            return {leaf.place: read_leaf(leaf, cell, units, self._mark, unit, frame.literal)}
        except CellError as error:
            found.problem(str(error), row, column, "decimal" if isinstance(error, AmbiguousNumber) else None)
            return {}


def _continues(kind: type, first: Row, row: Row) -> bool:
    """Whether the row adds a band, a break or an obstacle to the entry above, and changes nothing else."""
    changed = [path for path, value in row.items() if first.get(path) != value]
    listed = {leaf.path for leaf in leaves(kind) if leaf.listed}
    return any(path in listed for path in row) and all(path in listed for path in changed)


def _completed(section: str, rows: list[Row]) -> list[Row]:
    """A preset's id stands for its sizes and limits, and a carton's sizes for its volume."""
    first = rows[0]
    sides = [first[side,] for side in SIDES if (side,) in first]
    preset = next((each for each in getattr(presets(), section) if each.id == first.get(_ID)), None)
    if preset and not sides:
        typical, *more = rows_of(without_practice(preset) if section == "vehicles" else preset)
        return [typical | ({("example_cost",): False} if ("cost",) in first else {}) | first, *more, *rows[1:]]
    if SECTIONS[section] is Carton and len(sides) == 3:
        return [{("volume",): prod(sides)} | first, *rows[1:]]
    return rows
