"""Reads an order file: the sheet, the header, the columns, the rows, and then the figures."""

from collections.abc import Iterable
from dataclasses import replace

from loadplanner.files.cells.cell import text_of
from loadplanner.files.cells.numbers import Mark
from loadplanner.files.orders.assembling import assemble
from loadplanner.files.orders.choosing import choose_columns
from loadplanner.files.orders.columns import Column, offered_columns
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.header import Header, find_header, header_at
from loadplanner.files.orders.lines import Lines, Surroundings, article_key, read_lines
from loadplanner.files.orders.reading import Reading
from loadplanner.files.orders.rows import Body, RowSorter
from loadplanner.files.orders.sheets import choose_sheet, master_sheet
from loadplanner.files.orders.summing import compare_totals
from loadplanner.files.orders.table import Table
from loadplanner.files.presets import presets
from loadplanner.files.tables.book import MAX_ORDER_ROWS, Book, Progress, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.files.workbook.reading import read_frame
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text


def read_orders(
    book: Book,
    corrections: Corrections | None = None,
    master: Job | None = None,
    progress: Progress = float,
    as_master: bool = False,
) -> Reading:
    """All that can be read, and all that is wrong. `as_master` reads a list of articles, which needs no quantities."""
    corrections, found = corrections or Corrections(), Findings()
    sheet = choose_sheet(book, corrections.sheet, found)
    header = header_of(sheet, corrections)
    reading = Reading(book, sheet, header, corrections, findings=found.all)
    frame = read_frame(book, sheet, corrections.open_units, corrections.decimal, found)
    master = _master(book, sheet, header, corrections, master or Job(), found) if not frame.literal else Job()
    articles = {} if as_master else {article_key(item.id): item for item in master.items}
    found = found.about(sheet)

    pallets = {pallet.id for job in (frame.job, master, presets()) for pallet in job.pallets}
    reading.columns = columns = offered_columns(sheet, header, pallets)
    choose_columns(columns, corrections, found)
    if not any(column.role for column in columns):
        _report_no_table(sheet, header, found)
        return reading
    progress(0.1)
    cells = Filled(sheet, header.rows.stop, [each.index for each in columns if each.role], dittos=not frame.literal)
    left_out = [row - 1 for row in corrections.skipped_rows]
    body = RowSorter(cells, header, columns, _Articles(articles), found, frame.literal).sort(left_out)
    _check_rows(book, sheet, header, body, found, may_be_empty=bool(frame.sheets))
    progress(0.2)

    around = Surroundings(articles, frame.units, bool(frame.job.cartons), as_master)
    table, lines = _read_settled(Table(cells, columns, body, corrections, found, frame.literal), around, progress)
    progress(0.85)
    reading.job = (
        assemble(table, lines, frame, master.pallets) if not as_master else _articles(lines, frame.job, master)
    )
    reading.columns, reading.rows = table.columns, lines.rows
    reading.skipped = dict(sorted((body.skipped | lines.left_out).items()))
    reading.totals, reading.stated = compare_totals(table, lines, quiet=as_master)
    found.all.sort(key=lambda each: (each.row is not None, each.sheet != sheet.name, each.sheet, each.row or 0))
    return reading


def header_of(sheet: Sheet, corrections: Corrections) -> Header:
    if corrections.header_row is None:
        return find_header(sheet)
    return header_at(sheet, corrections.header_row - 1 if corrections.header_row else None)


class _Articles:
    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = set(keys)

    def __contains__(self, article: object) -> bool:
        return bool(self._keys) and article_key(str(article)) in self._keys


def _articles(lines: Lines, job: Job, master: Job) -> Job:
    offered = {pallet.id: pallet for each in (presets(), master, job) for pallet in each.pallets}
    items = tuple(item if item.pallet in offered else replace(item, pallet=None) for item in lines.items)
    pallets = tuple(offered[name] for name in dict.fromkeys(item.pallet for item in items) if name)
    return Job(units=lines.units, items=items, pallets=pallets)


def _master(book: Book, orders: Sheet, header: Header, corrections: Corrections, master: Job, found: Findings) -> Job:
    """The item master, with the workbook's own list of articles if the order gives no sizes."""
    sheet = master_sheet(book, orders) if "size" not in header.families and "id" in header.families else None
    if sheet is None:
        return master
    units = Corrections(
        length_unit=corrections.length_unit, weight_unit=corrections.weight_unit, decimal=corrections.decimal
    )
    own = read_orders(replace(book, sheets=[sheet]), units, as_master=True)
    found.all.extend(own.findings)
    found.note(tr('The sizes are taken from the sheet "{name}".', name=sheet.name))
    return replace(master, items=master.items + own.job.items, pallets=master.pallets + own.job.pallets)


def _report_no_table(sheet: Sheet, header: Header, found: Findings) -> None:
    if not any(text_of(cell) for row in sheet.rows for cell in row):
        found.problem(tr("There is nothing in it."))
    elif header.rows:
        found.problem(
            tr("None of the headings is known. Say what each column holds."), header.rows.start, asks="column"
        )
    else:
        message = tr("No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.")
        found.problem(message, asks="column")


def _check_rows(book: Book, sheet: Sheet, header: Header, body: Body, found: Findings, may_be_empty: bool) -> None:
    if len(body.lines) > MAX_ORDER_ROWS:
        limit = count_text(MAX_ORDER_ROWS)
        raise InputError(
            tr("{file}: has over the limit of {count} order lines. Split it.", file=book.source, count=limit)
        )
    if not body.lines:
        (found.warn if may_be_empty else found.problem)(tr("There are no order lines under the header."))
    if hidden := sorted(sheet.hidden_rows.intersection(body.lines)):
        message = tr("Rows that are hidden or filtered out are read too: {count}.", count=count_text(len(hidden)))
        found.warn(message, hidden[0], asks="skip_row")
    if book.encoding_guessed:
        message = tr("The text is read as {encoding}. Check that the names look right.", encoding=book.encoding)
        found.warn(message, asks="encoding")
    if book.separator and header.rows:
        _check_widths(sheet, header, body, found)


def _check_widths(sheet: Sheet, header: Header, body: Body, found: Findings) -> None:
    """An unquoted separator inside a cell shifts all cells after it, and a cut-off file ends in a short row."""
    width = max(len(row) for row in sheet.rows[header.rows.start : header.rows.stop] or [[]])
    widths = [len(sheet.rows[row]) for row in body.lines]
    for row, cells in zip(body.lines, widths, strict=True):
        if cells > width and any(map(text_of, sheet.rows[row][width:])) and not _spans(header, width):
            message = tr(
                "This row has more cells than the header. Put quotation marks around a cell that holds the separator."
            )
            found.problem(message, row)
    if len(widths) > 1 and body.lines[-1] == len(sheet.rows) - 1 and widths[-1] < min(width, *widths[:-1]):
        found.warn(tr("The last row is shorter than the others. Check that the file is not cut off."), body.lines[-1])


def _spans(header: Header, width: int) -> bool:
    """Whether the last heading is one for sizes, which may stand over three columns."""
    return 0 < width <= len(header.headings) - 2 and header.headings[width - 1].has("sizes", "meas")


def _read_settled(table: Table, around: Surroundings, progress: Progress) -> tuple[Table, Lines]:
    """Where "1.200" is left open, reads the table both ways and keeps one if the other cannot be true."""

    def attempt(mark: Mark | None) -> tuple[Table, Lines]:
        columns: list[Column] = [replace(column) for column in table.columns]
        corrections = replace(table.corrections, decimal=mark)
        trial = replace(
            table, columns=columns, corrections=corrections, found=Findings(table.found.sheet), faulty=set()
        )
        return trial, read_lines(trial, around, progress)

    def faults(trial: Table, lines: Lines) -> int:
        scratch = replace(trial, found=Findings())
        compare_totals(scratch, lines)
        return lines.impossible + len(trial.faulty) + len(scratch.found.all) + trial.found.has_problems

    chosen = attempt(table.corrections.decimal)
    if asked := [finding for finding in chosen[0].found.all if finding.asks == "decimal"]:
        sound = [trial for trial in (attempt("."), attempt(",")) if not faults(*trial)]
        other_problems = any(each.level == "problem" and each.asks != "decimal" for each in chosen[0].found.all)
        if len(sound) == 1 and not other_problems:
            chosen = sound[0]
            if chosen[0].corrections.decimal == ".":
                message = tr("The point is read as the decimal mark, since the figures make no sense otherwise.")
            else:
                message = tr("The comma is read as the decimal mark, since the figures make no sense otherwise.")
            chosen[0].found.warn(message, asked[0].row, asked[0].column, "decimal")
    table.found.all.extend(chosen[0].found.all)
    return replace(chosen[0], found=table.found), chosen[1]
