"""Sheets and cells for openpyxl, in which text is never a formula."""

import re
from collections.abc import Sequence
from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill

from loadplanner.files.tables.book import column_letter
from loadplanner.files.tables.text import FORMULA_START
from loadplanner.files.workbook.leaf_cells import Written

# XML cannot hold these, so a workbook spells them as _x0001_. Text that looks so already is guarded the same way.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_WIDEST = 48


def new_sheet(workbook: Any, name: str, headings: Sequence[str], sample: Sequence[Sequence[Written]]) -> Any:
    """A sheet whose first row stays in view, with columns that are wide enough for `sample`."""
    sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", name)[:31])
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    for column, heading in enumerate(headings):
        widest = max((len(str(row[column])) for row in sample), default=0)
        sheet.column_dimensions[column_letter(column)].width = min(max(widest, min(len(heading), 22), 8) + 3, _WIDEST)
    return sheet


def heading_cell(sheet: Any, text: str) -> Any:
    cell = text_cell(sheet, text)
    cell.font = Font(bold=True)
    cell.fill = PatternFill("solid", fgColor="DFEBFB")
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    return cell


def body_cell(sheet: Any, value: Written) -> Any:
    if not isinstance(value, str):
        return value
    return text_cell(sheet, value) if value else None


def text_cell(sheet: Any, text: str) -> Any:
    cell = WriteOnlyCell(sheet, _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))
    cell.data_type = "s"
    if FORMULA_START.match(text):
        # So that it stays text when someone edits the cell.
        cell.quotePrefix = True
    return cell
