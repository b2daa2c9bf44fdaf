"""Reads an order file: the sheet, the header, the columns, the rows, and then the figures."""

from collections.abc import Iterable
from dataclasses import replace

from loadplanner.files.cells.cell import text_of
from loadplanner.files.orders.assembling import assemble
from loadplanner.files.orders.choosing import choose_columns
from loadplanner.files.orders.columns import offered_columns
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.decimals import read_settled
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.header import Header, find_header, header_at
from loadplanner.files.orders.lines import Lines, Surroundings, article_key
from loadplanner.files.orders.reading import Reading
from loadplanner.files.orders.row_checks import check_length, check_rows
from loadplanner.files.orders.rows import RowSorter
from loadplanner.files.orders.sheets import choose_sheet, master_sheet
from loadplanner.files.orders.summing import compare_totals
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.unread import report_broken, report_remarks, report_unread
from loadplanner.files.presets import presets
from loadplanner.files.tables.book import Book, Progress, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.files.tables.speed import uncollected
from loadplanner.files.workbook.reading import read_frame
from loadplanner.model.job import Job
from loadplanner.model.language import tr


@uncollected()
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
    check_length(book, sheet, header)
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
    report_unread(columns, not as_master, found)
    progress(0.1)
    cells = Filled(sheet, header.rows.stop, [each.index for each in columns if each.role], dittos=not frame.literal)
    left_out = [row - 1 for row in corrections.skipped_rows]
    body = RowSorter(cells, header, columns, _Articles(articles), found, frame.literal).sort(left_out)
    check_rows(book, sheet, header, body, found, may_be_empty=bool(frame.sheets))
    progress(0.2)

    around = Surroundings(articles, frame.units, bool(frame.job.cartons), as_master)
    table, lines = read_settled(Table(cells, columns, body, corrections, found, frame.literal), around, progress)
    report_broken(table)
    report_remarks(table)
    progress(0.85)
    reading.job = (
        assemble(table, lines, frame, master.pallets) if not as_master else _articles(lines, frame.job, master)
    )
    reading.columns, reading.rows = table.columns, lines.rows
    reading.skipped = body.skipped
    reading.totals, reading.stated = compare_totals(table, lines, quiet=as_master)
    found.all.sort(
        key=lambda each: (each.row is not None, each.sheet != sheet.name, each.sheet, each.row or 0, each.column or 0)
    )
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
