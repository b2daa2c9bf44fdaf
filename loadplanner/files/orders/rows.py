"""Sorts the rows under a header into order lines, totals and the rest."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field

from loadplanner.files.cells.cell import Broken, Cell, is_blank, quoted, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.contents import pass_to_package
from loadplanner.files.orders.evidence import near, number_in
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.header import Header, header_score
from loadplanner.files.orders.roles import COUNTS, FIGURES, SIZES, WEIGHTS
from loadplanner.files.orders.row_labels import is_nothing, names_a_figure, total_label, wording
from loadplanner.files.tables.findings import Findings
from loadplanner.model.language import tr


@dataclass
class Body:
    """Row indices. `notes` are the rows of text above, among and below the lines; `skipped` gives each a reason."""

    lines: list[int] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)
    subtotals: list[int] = field(default_factory=list)
    notes: list[int] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)


class RowSorter:
    """`articles` are those of the item master, whose lines need no sizes. In a `literal` export any name is goods."""

    def __init__(
        self,
        cells: Filled,
        header: Header,
        columns: list[OrderColumn],
        articles: Container[str],
        found: Findings,
        literal: bool,
    ) -> None:
        def indices(*roles: str) -> list[int]:
            return [column.index for column in columns if column.role in roles]

        self._cells, self._header, self._articles, self._found = cells, header, articles, found
        self._sizes, self._figures, self._names = indices(*SIZES), indices(*FIGURES), indices("id", "name")
        self._weights, self._summed = indices(*WEIGHTS), indices(*COUNTS, *WEIGHTS)
        self._counts = indices("quantity", "units")
        self._volumes = indices("volume")
        self._packages, self._inside = indices("quantity", "numbers"), indices("units", "per_package")
        self._enough = 1 if "sizes" in (column.role for column in columns) else min(len(self._sizes), 2)
        self._above = {wording(row) for row in cells.rows[: header.rows.start]}
        self._headings = {wording(cells.rows[row]) for row in header.rows if row < len(cells.rows)}
        self._literal, self._columns = literal, columns
        self._body = Body()
        self._sums: dict[int, list[float]] = {}
        self._block_starts = [0]

    def sort(self, left_out: Iterable[int]) -> Body:
        body, rows, left_out = self._body, self._cells.rows, set(left_out)
        for index in range(min(self._header.rows.start, len(rows))):
            self._above_header(index, rows[index])
        for index in range(self._header.rows.stop, len(rows)):
            if index in left_out:
                body.skipped[index] = tr("Left out by you")
            elif self._is_unordered(index):
                body.skipped[index] = tr("The quantity is 0")
            elif self._is_plain_line(index, rows[index]):
                body.lines.append(index)
            elif any(cell != "" and not is_blank(cell) for cell in rows[index]):
                self._sort(index, rows[index])
        last = body.lines[-1] if body.lines else 0
        empty = set(range(self._header.rows.stop, last)) - set(body.lines) - body.skipped.keys()
        body.skipped = dict(sorted((body.skipped | dict.fromkeys(empty, tr("Empty"))).items()))
        return body

    def _above_header(self, index: int, row: list[Cell]) -> None:
        if any(map(text_of, row)):
            self._note(index, tr("Above the header"))
            if self._sizes and all(is_number(self._cells.at(index, column)) for column in self._sizes):
                self._found.warn(tr("This row holds numbers but stands above the header, so it is left out."), index)

    def _is_unordered(self, index: int) -> bool:
        """No packages and no units, whatever else the row holds."""
        at = self._cells.at
        if self._literal or not self._counts or number_in(at(index, self._counts[0])):
            return False
        cells = [cell for column in self._counts if not is_blank(cell := at(index, column))]
        return bool(cells) and all(number_in(cell) == 0 for cell in cells)

    def _is_plain_line(self, index: int, row: list[Cell]) -> bool:
        """A short cut for long lists: sizes or a known article, a name that ends in a digit, and no merged cells."""
        if not self._sizes and self._names and self._counts and not self._cells.continued:
            name = text_of(self._cells.at(index, self._names[0]))
            return name[-1:].isdigit() and is_number(self._cells.at(index, self._counts[0])) and name in self._articles
        if (
            not self._sizes
            or not self._names
            or self._cells.continued
            or len(row) <= max(self._sizes[-1], self._names[0])
        ):
            return False
        return text_of(row[self._names[0]])[-1:].isdigit() and all(map(is_number, map(row.__getitem__, self._sizes)))

    def _sort(self, index: int, row: list[Cell]) -> None:
        at = self._cells.at
        sized = bool(self._sizes) and sum(is_number(at(index, column)) for column in self._sizes) >= self._enough
        name = next((text for column in self._names if (text := text_of(at(index, column)))), "")
        total, plain = total_label(row if not sized else [name or row[0]])
        if self._literal and (sized or any(is_number(at(index, column)) for column in self._volumes)):
            summed = total and len(self._body.lines) > 1 and sized and self._adds_up(index, self._sizes[:1])
            if summed:
                self._total(index, "total")
            else:
                self._body.lines.append(index)
        elif total and name not in self._articles and self._is_total(index, sized, plain):
            self._total(index, total)
        elif self._is_contents(index, sized):
            self._contents(index)
        elif sized or name in self._articles:
            self._body.lines.append(index)
        elif wording(row) in self._headings:
            self._body.skipped[index] = tr("The header again")
        elif wording(row) in self._above:
            self._body.skipped[index] = tr("The title again")
        elif header_score(row) >= 3:
            self._body.skipped[index] = tr("Another header")
            message = tr("A table with another header starts here. Move it to a file of its own.")
            self._found.problem(message, index)
        else:
            self._sort_unsized(index, row, name)

    def _sort_unsized(self, index: int, row: list[Cell], name: str) -> None:
        figures = [cell for column in self._figures if not is_nothing(cell := self._cells.at(index, column))]
        numeric = any(is_number(cell) or isinstance(cell, Broken) for cell in figures)
        label = next((text for cell in row if (text := text_of(cell))), "")
        follows = (bool(self._body.lines) and self._body.lines[-1] == index - 1) or index == self._header.rows.stop
        if numeric and not name and self._adds_up(index):
            self._total(index, "total")
        elif label.endswith((":", "：")) or (len(figures) <= 1 and names_a_figure(label)):
            self._note(index, tr("A note"))
        elif numeric or (name and follows and (len(figures) >= 3 or not self._figures)):
            self._body.lines.append(index)
        else:
            self._note(index, tr("No sizes and no quantity"))
            if name and not self._body.totals and " " not in name and any(map(str.isdigit, name)):
                self._found.warn(tr("{name} has no sizes and no quantity, and is left out.", name=quoted(name)), index)

    def _is_total(self, index: int, sized: bool, plain: bool) -> bool:
        """An article may be called "Total Care", so anything but a plain label must also add up."""
        if sized:
            adds_up = plain and (index - 1 in self._body.totals or self._adds_up(index))
            if plain and not adds_up:
                self._found.warn(tr("This row is read as goods, though it is called a total."), index, asks="skip_row")
            return adds_up
        return plain or self._adds_up(index) or not any(is_number(self._cells.at(index, at)) for at in self._summed)

    def _adds_up(self, index: int, columns: Sequence[int] = ()) -> bool:
        """Whether a count or a weight in the row is the sum of all lines so far, or of those since a total."""
        for column in columns or self._summed:
            sums = self._sums.setdefault(column, [0.0])
            for line in self._body.lines[len(sums) - 1 :]:
                sums.append(sums[-1] + (number_in(self._cells.at(line, column)) or 0))
            stated = number_in(self._cells.at(index, column))
            if stated and any(near(stated, sums[-1] - sums[start], 1e-3) for start in (0, *self._block_starts[-2:])):
                return True
        return False

    def _total(self, index: int, kind: str) -> None:
        (self._body.totals if kind == "total" else self._body.subtotals).append(index)
        self._body.skipped[index] = tr("A total")
        self._block_starts.append(len(self._body.lines))

    def _is_contents(self, index: int, sized: bool) -> bool:
        """A further article in the package of the row above."""
        if not self._packages or not self._body.lines:
            return False
        if any((index, column) in self._cells.continued for column in self._packages):
            return not (sized and self._has_own_package(index))
        inside = any(is_number(self._cells.at(index, column)) for column in self._inside)
        named = any(text_of(self._cells.at(index, column)) for column in self._names)
        return inside and named and not sized and all(is_nothing(self._cells.at(index, at)) for at in self._packages)

    def _has_own_package(self, index: int) -> bool:
        """Sizes that are not merged with those above, and that differ from them or come with a weight."""
        at, above = self._cells.at, self._body.lines[-1]
        own = [column for column in (*self._sizes, *self._weights) if (index, column) not in self._cells.continued]
        differs = any(at(index, column) != at(above, column) for column in self._sizes if column in own)
        weighed = any(is_number(at(index, column)) for column in self._weights if column in own)
        return differs or (weighed and self._sizes[0] in own)

    def _contents(self, index: int) -> None:
        above = self._body.lines[-1] + 1
        self._body.skipped[index] = tr("Packed with row {row}", row=above)
        pass_to_package(self._cells, self._columns, index, above - 1, self._found)
        own = [column for column in self._weights if (index, column) not in self._cells.continued]
        if weighed := next((column + 1 for column in own if number_in(self._cells.at(index, column), ".")), 0):
            message = tr(
                "This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.",
                row=above,
            )
            self._found.problem(message, index, weighed - 1)
        elif not any((index, column) in self._cells.continued for column in self._packages):
            message = tr("This row has no package of its own, and is taken as packed with row {row}.", row=above)
            self._found.warn(message, index)

    def _note(self, index: int, reason: str) -> None:
        self._body.notes.append(index)
        self._body.skipped[index] = reason
