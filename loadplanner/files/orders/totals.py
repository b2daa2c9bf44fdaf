"""The totals that a file states, in its totals row or in a note."""

import re
from collections.abc import Iterator
from itertools import pairwise

from loadplanner.files.cells.cell import CellError, text_of
from loadplanner.files.cells.numbers import Amount, Mark, is_number, read_amount
from loadplanner.files.cells.values import UNIT_SIZES
from loadplanner.files.orders.claims import claim_of, unit_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.headings import Heading, read_heading
from loadplanner.files.orders.roles import WEIGHTS, measure_of, slot
from loadplanner.files.orders.table import Table
from loadplanner.model.items import SIDES

_COUNTED = re.compile(r"(?:[^\W\d]+ ?)?(\d[\d.,]{0,12}) ?([^\W\d]{1,20})")


def stated_totals(table: Table, column: OrderColumn) -> list[float]:
    """What the file may mean as the column's total, in the model's units, the likeliest first."""
    role = column.role or (column.claim.role if column.claim else "")
    measure, mark = measure_of(role), table.mark(column)
    sizes = UNIT_SIZES[measure] if measure else {}
    fellow = next((each.unit for each in table.columns if each.unit and measure_of(each.role) is measure), None)
    own_unit = column.unit or unit_of(column.heading, measure) or fellow

    def sized(amount: Amount, unit: str | None = None) -> float:
        return float(amount.number) * sizes.get(amount.unit or unit or own_unit or "", 1)

    noted = [(row, *note) for row in (*table.body.totals, *table.body.notes[:200]) for note in _noted(table, row, mark)]
    mute = {row for row, _, _ in noted if sum(map(is_number, table.cells.rows[row])) <= 1}
    if role in WEIGHTS and not column.offers("line_weight"):
        # A row that even adds up the lengths says nothing about a weight.
        sizes_summed = [each.index for each in table.used(*SIDES)]
        mute |= {row for row in table.body.totals if any(is_number(table.cells.at(row, at)) for at in sizes_summed)}
    totals: list[float] = []
    for rows in (table.body.totals, table.body.subtotals):
        figures = [sized(each) for row in rows if row not in mute for each in _amounts(table, row, column, mark)]
        # Several totals are those of the pages, or those and a grand total.
        totals += [figures[-1], sum(figures)] if rows is table.body.totals and figures else []
        totals += [sum(figures)] if figures and not table.body.totals and rows[-1] > table.body.lines[-1] else []
    for _, heading, amount in noted:
        claim = claim_of(heading)
        if (
            claim
            and slot(claim.role) == slot("quantity" if role == "numbers" else role)
            and heading.has("net") == column.heading.has("net")
        ):
            totals.append(sized(amount, unit_of(heading, measure)))
    return [total for total in totals if total > 0]


def noted_packages(table: Table) -> list[float]:
    """The figures of notes such as "Total packages: 371"."""
    noted = (note for row in (*table.body.totals, *table.body.notes[:200]) for note in _noted(table, row, None))
    return [
        float(amount.number)
        for heading, amount in noted
        if heading.has("package") and (claim := claim_of(heading)) and claim.role == "quantity"
    ]


def _amounts(table: Table, row: int, column: OrderColumn, mark: Mark | None) -> Iterator[Amount]:
    """The number in the cell, if it holds one."""
    cell = table.cells.at(row, column.index)
    try:
        yield read_amount(cell, mark or _thousands(text_of(cell)))
    except CellError:
        return


def _thousands(text: str) -> Mark:
    """With no decimal mark anywhere in the lines, the one mark of a total parts its thousands."""
    return "," if "." in text else "."


def _noted(table: Table, row: int, mark: Mark | None) -> Iterator[tuple[Heading, Amount]]:
    """The likes of "Total gross weight: 6405 kg", in one cell or two."""
    texts = [
        part.strip() for cell in table.cells.rows[row] for part in re.split("[:：]", text_of(cell)) if part.strip()
    ]
    # "Total: 371 cartons" names what it counts after the figure.
    counted = [(f"total {match[2]}", match[1]) for text in texts if (match := _COUNTED.fullmatch(text))]
    for label, figure in (*pairwise(texts), *(counted if row in table.body.totals else ())):
        heading = read_heading(label)
        claim = claim_of(heading)
        if claim and not heading.unknown and not heading.per and not heading.has("each") and is_number(figure):
            try:
                yield heading, read_amount(figure, mark or _thousands(figure))
            except CellError:
                continue
