"""Tables whose cells wrap, with a box to tick before each row."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loadplanner.sheets.area import Align, Area
from loadplanner.sheets.lettering import Style

_PAD = 3.0
_TICK = 15.0
_MOST_LINES = 30


@dataclass(frozen=True)
class PageColumn:
    """`share` is the column's width in proportion to the others."""

    title: str
    share: float = 1
    align: Align = "left"
    bold: bool = False


@dataclass(frozen=True)
class Row:
    """Wrapped cells. `kind` is "head", "body", "more" (the rest of a very tall row) or "total"."""

    cells: Sequence[list[str]]
    height: float
    kind: str


class Table:
    """`size` is that of the letters, and `least` the least height of a row, to leave room for writing in it."""

    def __init__(
        self, columns: Sequence[PageColumn], width: float, ticks: bool = False, size: float = 8.5, least: float = 0
    ) -> None:
        self._columns, self._ticks, self._size, self._least = columns, ticks, size, least
        # Text that follows a column of figures is set in, so that the two do not run together.
        self._indents = [0, *(6 * (one.align == "right" != two.align) for one, two in pairwise(columns))]
        self._widths = self._shared_out(width - ticks * _TICK)
        self.head = self.rows([column.title for column in columns], "head")[0]

    def rows(self, cells: Sequence[str], kind: str = "body") -> list[Row]:
        """One row, or several when a cell is so long that it may have to run over the page."""
        wrapped = [
            self._style(column, kind).wrap(cell, width - indent - 2 * _PAD)
            for cell, column, width, indent in zip(cells, self._columns, self._widths, self._indents, strict=True)
        ]
        rows = []
        for first in range(0, max(map(len, wrapped)), _MOST_LINES):
            part = [lines[first : first + _MOST_LINES] for lines in wrapped]
            height = max(map(len, part)) * self._style(self._columns[0], kind).leading + 3.5
            rows.append(Row(part, max(height, self._least * (kind == "body")), "more" if first else kind))
        return rows

    def note(self, label: str, text: str) -> Row:
        """A row whose text runs across all columns but the first."""
        style = self._style(self._columns[1], "body")
        lines = style.wrap(text, sum(self._widths[1:]) - self._indents[1] - 2 * _PAD)
        return Row([[label], lines], len(lines) * style.leading + 3.5, "body")

    def draw(self, area: Area, row: Row) -> Area:
        """Draws the row at the top of the area, and returns what is left below."""
        band = area.part(0, 0, area.width, row.height)
        if row.kind == "head":
            band.frame(0, "#E8E8E8")
        band.underline(*((0.3, "#888888") if row.kind in ("body", "more") else (0.6, "#000000")))
        if self._ticks and row.kind == "body":
            band.part(2, 2.5, self._size, self._size).frame(0.7)
        x = self._ticks * _TICK
        last = len(row.cells) - 1
        widths = [*self._widths[:last], sum(self._widths[last:])]
        for lines, column, width, indent in zip(row.cells, self._columns, widths, self._indents, strict=False):
            if any(lines):
                cell = band.part(x + indent + _PAD, 1.5, width - indent - 2 * _PAD + 0.01, row.height)
                cell.text("\n".join(lines), self._style(column, row.kind), column.align)
            x += width
        return area.inset(top=row.height)

    def _shared_out(self, width: float) -> list[float]:
        """By the shares, but a column takes room from the others rather than break a word of its title."""
        columns = self._columns
        unit = width / sum(column.share for column in columns)
        least = [
            max(map(self._style(column, "head").width, column.title.split()), default=0) + indent + 2 * _PAD + 1
            for column, indent in zip(columns, self._indents, strict=True)
        ]
        if sum(least) >= width:
            return [column.share * unit for column in columns]
        spare = [max(0, column.share * unit - floor) for column, floor in zip(columns, least, strict=True)]
        kept = (width - sum(least)) / sum(spare)
        return [floor + kept * more for floor, more in zip(least, spare, strict=True)]

    def _style(self, column: PageColumn, kind: str) -> Style:
        return (
            Style(max(self._size - 1, 6.5), True)
            if kind == "head"
            else Style(self._size, column.bold or kind == "total")
        )
