"""The pieces of each line, from every source that the table has for them."""

from collections.abc import Sequence
from typing import Any

from loadplanner.files.cells.cell import quoted, text_of
from loadplanner.files.cells.values import read_value
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.contents import pass_to_package
from loadplanner.files.orders.figures import first_filled
from loadplanner.files.orders.packages import is_one_of_all, is_range, kind_of_numbers, range_in, read_range
from loadplanner.files.orders.roles import SIZES, WEIGHTS
from loadplanner.files.orders.table import Table
from loadplanner.model.language import tr
from loadplanner.model.quantities import METRIC, Count, PositiveCount

Counts = list[int | None]


def read_counts(table: Table, packs: Sequence[int | None] = ()) -> Counts:
    """The count, else the package numbers, else the units over the units in a package, else one piece a row.

    `packs` are the units in a package that the item master knows.
    """
    columns = table.used("quantity") or table.used("numbers") or table.used("units")
    column, each = next(iter(columns), None), table.first("per_package")
    by_master = any(packs) and not table.used(*SIZES) and not each
    if column is None or (column.role == "units" and not each and not by_master):
        return [1 for _ in table.body.lines]
    if column.role == "numbers":
        counts = _from_numbers(table, column)
    else:
        counts = first_filled([whole_numbers(table, each, Count) for each in columns])
    if column.role == "units" and each:
        counts = _packages_for(table, counts, whole_numbers(table, each, PositiveCount), each)
    elif by_master and column.offers("units"):
        message = tr("{column} is read as units, and packed as the item master says.", column=column.name)
        choices = {"units": tr("Units inside, in all"), "quantity": tr("Pieces to load")}
        if not column.corrected:
            table.found.ask_meaning(message, column.index, choices, "units")
        counts = _packages_for(table, counts, [pack or 1 for pack in packs], column)
    elif not table.literal:
        counts = _against_units(table, column, _against_numbers(table, column, counts))
        _share_merged(table, column, counts)
    for line, count in enumerate(counts):
        if count == 0 and not table.literal:
            table.warn(tr("This line has units but no packages, so nothing of it is loaded."), line, column)
        if count is None and line not in table.faulty:
            table.problem(tr("The quantity is missing. Type it, or 0 to leave the row out."), line, column)
    return counts


def whole_numbers(table: Table, column: OrderColumn, hint: Any) -> Counts:
    mark = table.mark(column)
    return table.read(column, lambda cell: read_value(cell, hint, METRIC, mark))


def settle_repeats(table: Table) -> None:
    """Rows with the same package number are one package, or each their own. Numbers may restart with a consignee."""
    column = table.first("numbers") or _numbers_beside_count(table)
    if column is None or table.literal:
        return
    lines, cells = table.body.lines, table.cells_of(column)
    owners = [
        table.cells_of(each) for each in table.used("customer", "customer_number", "order", "stop", "destination")
    ]
    repeats = [
        line
        for line in range(1, len(cells))
        if cells[line] == cells[line - 1]
        and range_in(cells[line])
        and (column.role or (is_range(cells[line]) and range_in(cells[line]).start != 1))  # type: ignore[union-attr]
        and (lines[line], column.index) not in table.cells.continued
        and all(owner[line] in (owner[line - 1], "") for owner in owners)
    ]
    if not repeats:
        return
    figures = [table.cells_of(each) for each in table.used(*SIZES, *WEIGHTS)]
    alike = all(each[line] in (each[line - 1], "") for each in figures for line in repeats)
    choices = {"own": tr("Each row has packages of its own")}
    choices |= {"shared": tr("The rows share their packages")} if alike else {}
    message = tr("The package number {cell} repeats. Are these the same packages?", cell=quoted(cells[repeats[0]]))
    if not alike:
        message += " " + tr("If so, give them one row, with their whole weight.")
    if table.found.ask("repeats", message, choices, lines[repeats[0]], column.index) == "shared":
        for line in reversed(repeats):
            pass_to_package(table.cells, table.columns, lines[line], lines[line - 1], table.found)
        table.leave_out({line: tr("Packed with row {row}", row=lines[line - 1] + 1) for line in repeats})


def _packages_for(table: Table, units: Counts, per_package: Sequence[int | None], column: OrderColumn) -> Counts:
    counts: Counts = []
    for line, (total, each) in enumerate(zip(units, per_package, strict=True)):
        counts.append(-(-total // each) if total is not None and each else None)
        if total and each and total % each:
            message = tr(
                "{units} units at {each} a package leave a part package, which counts as a whole one.",
                units=total,
                each=each,
            )
            table.warn(message, line, column)
    return counts


def _from_numbers(table: Table, column: OrderColumn) -> Counts:
    if is_one_of_all(table.cells_of(column)):
        return [1 for _ in table.body.lines]
    ranges = table.read(column, read_range)
    if last := table.first("last_number"):
        ends = table.read(last, read_range)
        ranges = [first and range(first.start, (end or first).stop) for first, end in zip(ranges, ends, strict=True)]
    for line, numbers in enumerate(ranges):
        before = ranges[line - 1] if line else None
        overlaps = numbers and before and numbers != before and numbers.start != 1 and numbers.start in before
        if numbers is not None and (not numbers or (overlaps and not column.corrected)):
            table.problem(
                tr("These package numbers overlap or run backwards. Correct them, or add a count."), line, column
            )
    table.found.note(
        tr("The pieces are counted from the package numbers in {column}.", column=column.name), column=column.index
    )
    return [None if numbers is None else len(numbers) for numbers in ranges]


def _numbers_beside_count(table: Table) -> OrderColumn | None:
    """Package numbers that give the count a second time. Those of pallets beside a count of cartons do not."""
    counted = table.first("quantity")
    if counted is None or counted.corrected or counted.offers("units"):
        return None
    spans = any(column.offers("last_number") for column in table.columns)
    for column in table.columns:
        same = column.heading.holder in (None, counted.heading.holder) or counted.heading.holder is None
        if column.offers("numbers") and same:
            ranged = any(map(is_range, column.filled))
            if spans or (ranged and kind_of_numbers(column.sample, [None] * len(column.sample)) == "ranges"):
                return column
    return None


def _against_numbers(table: Table, column: OrderColumn, counts: Counts) -> Counts:
    if (numbers := _numbers_beside_count(table)) is None:
        return counts
    last = next((each for each in table.columns if each.offers("last_number")), numbers)
    ends = zip(map(range_in, table.cells_of(numbers)), map(range_in, table.cells_of(last)), strict=True)
    numbered = [len(range(first.start, end.stop)) or None if first and end else None for first, end in ends]
    return _compared(table, "numbered", column, counts, numbered, numbers.name)


def _against_units(table: Table, column: OrderColumn, counts: Counts) -> Counts:
    units, each = table.first("units"), table.first("per_package")
    if not units or not each or column.corrected or column.heading.holder == "pallet":
        return counts
    lines, worked_out = table.body.lines, list(counts)
    rows = zip(counts, table.numbers(units), table.numbers(each), strict=True)
    for line, (count, total, size) in enumerate(rows):
        # The units of a package with further articles stand in several rows, and some lists give those of one package.
        alone = lines[line] + 1 not in table.body.skipped or lines[line] + 1 in table.body.totals
        if count and total and size and alone and total != size and abs(total / size - count) >= 1:
            worked_out[line] = -int(-total // size)
    return _compared(table, "packed", column, counts, worked_out, f"{units.name} ÷ {each.name}")


def _compared(table: Table, key: str, column: OrderColumn, counts: Counts, others: Counts, source: str) -> Counts:
    clashes = [
        line for line, (own, other) in enumerate(zip(counts, others, strict=True)) if own and other and own != other
    ]
    if not clashes:
        return counts
    message = tr(
        "{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.",
        column=column.name,
        count=counts[clashes[0]],
        source=source,
        other=others[clashes[0]],
        rows=table.rows_text(clashes),
    )
    choices = {"count": column.name, "numbers" if key == "numbered" else "units": source}
    answer = table.found.ask(key, message, choices, table.body.lines[clashes[0]], column.index, settled="warning")
    return counts if answer in (None, "count") else first_filled([others, counts])


def _share_merged(table: Table, column: OrderColumn, counts: Counts) -> None:
    """One count for rows that have sizes of their own is theirs together, or that of each."""
    groups = [group for group in table.merged(column, blanks=True) if counts[group[0]]]
    blank = any(not text_of(table.cells_of(column)[group[-1]]) for group in groups)
    one_each = all(counts[group[0]] == len(group) for group in groups)
    if not groups or (blank and not one_each):
        return
    choices = {"each": tr("Each row has that many")}
    if all(not (counts[group[0]] or 0) % len(group) for group in groups):
        choices = {"shared": tr("They share it evenly")} | choices
    message = tr(
        "One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.",
        column=column.name,
        rows=table.rows_text([line for group in groups for line in group]),
    )
    row, default = table.body.lines[groups[0][0]], "shared" if one_each and not blank else None
    answer = table.found.ask("merged-count", message, choices, row, column.index, default)
    for group in groups:
        count = counts[group[0]] or 0
        for line in group:
            counts[line] = count // len(group) if answer == "shared" else count
