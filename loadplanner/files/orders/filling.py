"""The cells of a table, with merged cells and dittos filled from above."""

from operator import itemgetter

from loadplanner.files.cells.cell import Cell
from loadplanner.files.tables.book import MAX_CELLS, Sheet
from loadplanner.files.vocabulary import meaning

_DITTOS = frozenset({'"', "''", "〃", "”", "„", "″", "〞", '-"-', '- " -', ",,", "↑"})
_LONGEST_DITTO = 14


class Filled:
    """`continued` holds the cells that a merged cell above them covers. The sheet itself is not changed."""

    def __init__(self, sheet: Sheet, first_row: int, columns: list[int], dittos: bool) -> None:
        self.rows = list(sheet.rows)
        self.continued: set[tuple[int, int]] = set()
        for area in sheet.merged:
            if area.top >= first_row and len(self.continued) < MAX_CELLS // 10:
                for row in range(area.top + 1, min(area.bottom + 1, len(self.rows))):
                    self.put(row, area.left, sheet.cell(area.top, area.left))
                    self.continued.add((row, area.left))
        for column in columns if dittos else ():
            self._fill_dittos(first_row, column)

    def at(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    @staticmethod
    def column(column: int, rows: list[list[Cell]]) -> list[Cell]:
        try:
            return list(map(itemgetter(column), rows))
        except IndexError:
            return [row[column] if column < len(row) else "" for row in rows]

    def _fill_dittos(self, first_row: int, column: int) -> None:
        cells = self.column(column, self.rows[first_row:])
        marks = {cell for cell in set(cells) if type(cell) is str and not cell[-1:].isdigit() and _is_ditto(cell)}
        above: Cell = ""
        for row, cell in enumerate(cells if marks else (), first_row):
            if cell in marks and above != "":
                self.put(row, column, above)
            elif cell != "" and not self._ends_a_page(row, first_row):
                above = cell

    def _ends_a_page(self, row: int, first_row: int) -> bool:
        """A ditto repeats the line above, across any total and repeated header between them."""
        cells = self.rows[row]
        words = (meaning("cells", cell) for cell in cells if type(cell) is str and not cell[-1:].isdigit())
        return cells in self.rows[:first_row] or any(word in ("total", "subtotal") for word in words)

    def put(self, row: int, column: int, cell: Cell) -> None:
        self.rows[row] = self.rows[row] + [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = cell


def _is_ditto(text: str) -> bool:
    text = text.strip()
    if text in _DITTOS:
        return True
    # In capitals, "DO" and "ID" are more likely codes.
    wordy = 1 < len(text) <= _LONGEST_DITTO and not (len(text) == 2 and text.isupper())
    return wordy and meaning("cells", text) == "ditto"
