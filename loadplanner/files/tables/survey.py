"""What calamine does not tell about a sheet. It reads errors and formulas with no stored value as empty cells,
and knows no number formats."""

from dataclasses import dataclass, field

from loadplanner.files.cells.cell import Broken
from loadplanner.files.tables.book import Area, Sheet
from loadplanner.files.tables.formats import Format


@dataclass
class Survey:
    broken: dict[tuple[int, int], Broken] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    formats: dict[tuple[int, int], Format] = field(default_factory=dict)

    def applied_to(self, sheet: Sheet) -> Sheet:
        for (row, column), shown in self.formats.items():
            if type(number := sheet.cell(row, column)) in (int, float):
                sheet.put(row, column, shown(number))  # type: ignore[arg-type]
        for (row, column), cell in self.broken.items():
            sheet.put(row, column, cell)
        sheet.merged, sheet.hidden_rows = self.merged, self.hidden_rows
        return sheet
