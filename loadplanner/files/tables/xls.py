"""Excel's old .xls format. xlrd tells error cells and hidden rows from others, which calamine does not."""

import datetime
import io
from typing import Any

import xlrd

from loadplanner.files.cells.cell import Broken, Cell
from loadplanner.files.tables.book import Area, CellAllowance, Sheet
from loadplanner.files.tables.formats import format_of


def read_xls(content: bytes, source: str) -> list[Sheet]:
    workbook = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    allowance, sheets = CellAllowance(source), []
    codes = (workbook.format_map.get(style.format_key) for style in workbook.xf_list)
    styles = {index: shown for index, code in enumerate(codes) if code and (shown := format_of(code.format_str or ""))}
    for sheet in workbook:
        allowance.take(sheet.nrows, sheet.ncols)
        rows = [list(map(_cell, sheet.row_types(row), sheet.row_values(row))) for row in range(sheet.nrows)]
        for row, cells in enumerate(rows if styles else ()):
            for column, cell in enumerate(cells):
                if type(cell) is float and (shown := styles.get(sheet.cell_xf_index(row, column))):
                    cells[column] = shown(cell)
        merged = [Area(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
        hidden_rows = {row for row, about in sheet.rowinfo_map.items() if about.hidden}
        sheets.append(Sheet(sheet.name, rows, merged, bool(sheet.visibility), hidden_rows))
    return sheets


def _cell(kind: int, value: Any) -> Cell:
    if kind == xlrd.XL_CELL_ERROR:
        return Broken(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_DATE and 0 <= value < 10**6:
        return datetime.datetime(1899, 12, 30) + datetime.timedelta(days=value)
    return bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value
