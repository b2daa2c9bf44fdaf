"""Reads an order file: the sheet, the header, the columns, the rows, and then the figures."""

from collections.abc import Iterable
from dataclasses import replace

from loadplanner.files.cells.cell import text_of
from loadplanner.files.orders.assembling import assemble
from loadplanner.files.orders.choosing import choose_columns
from loadplanner.files.orders.columns import offered_columns
from loadplanner.files.orders.corrections import IGNORE, Corrections
from loadplanner.files.orders.counts import settle_repeats
from loadplanner.files.orders.decimals import read_settled
from loadplanner.files.orders.estimates import settle_ranges
from loadplanner.files.orders.failing import ask_failing_columns, leave_out_bad_articles
from loadplanner.files.orders.filling import Filled
from loadplanner.files.orders.hazards import ask_unclassed
from loadplanner.files.orders.header import Header, find_header, header_at
from loadplanner.files.orders.instructions import apply_notes, apply_remarks
from loadplanner.files.orders.joining import joined
from loadplanner.files.orders.layouts import overlaid
from loadplanner.files.orders.lines import Lines, Surroundings, article_key, with_own_ids
from loadplanner.files.orders.reading import Reading
from loadplanner.files.orders.row_checks import check_length, check_rows
from loadplanner.files.orders.rows import RowSorter
from loadplanner.files.orders.selecting import fill_down, select
from loadplanner.files.orders.sets import offer_sets
from loadplanner.files.orders.sheets import choose_sheet, choose_sheets, master_sheet, order_sheets
from loadplanner.files.orders.stacking import settle_stacking
from loadplanner.files.orders.stock_pallets import settle_pallet_types, settle_stock_figures
from loadplanner.files.orders.summing import compare_totals
from loadplanner.files.orders.table import Table
from loadplanner.files.orders.unread import report_broken, report_other_columns, report_units, report_unread
from loadplanner.files.practice import with_practice, with_vehicle_practice
from loadplanner.files.presets import presets
from loadplanner.files.tables.book import Book, Progress, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.files.workbook.reading import read_frame
from loadplanner.model.collector import uncollected
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.validation import job_flaws


@uncollected()
def read_orders(
    book: Book,
    corrections: Corrections | None = None,
    master: Job | None = None,
    progress: Progress = float,
    as_master: bool = False,
    practice: bool = True,
) -> Reading:
    """All that can be read, and all that is wrong. `as_master` reads a list of articles, which needs no quantities.

    With `practice`, the job starts with good practice on, unless the workbook has rules of its own.
    """
    corrections = corrections or Corrections()
    found = Findings(answers=corrections.answers, lenient=as_master)
    first, *rivals = choose_sheets(book, corrections.sheet, found)
    named = {choose_sheet(book, name, Findings()): own for name, own in corrections.others.items()}
    articles = _sheet_of_articles(book, first, header_of(first, corrections)) if named else None
    others = [sheet for sheet in dict.fromkeys((*rivals, *named)) if sheet not in (first, articles)]
    share = 1 / (1 + len(others))
    readings = [_read_sheet(book, first, corrections, master, lambda done: progress(share * done), as_master, found)]
    for sheet in others:
        own = _carried_over(readings[0], sheet, named.get(sheet, Corrections()))
        readings.append(
            _read_sheet(book, sheet, own, master, float, as_master, replace(found, all=[], answers=own.answers))
        )
        progress(share * len(readings))
    reading = joined(readings) if others else readings[0]
    if not as_master and not (frame := readings[0].frame).literal:
        reading.job = (with_practice if practice and not frame.has_rules else with_vehicle_practice)(reading.job)
    reading.taken = [sheet.name for sheet in others]
    reading.order_sheets = [sheet.name for sheet in order_sheets(book)] if len(book.sheets) > 1 else []
    return reading


def _carried_over(first: Reading, sheet: Sheet, own: Corrections) -> Corrections:
    """What is said about the first sheet holds for the others, but that about columns only under the same header."""
    said = replace(first.corrections, sheet=sheet.name, header_row=None, skipped_rows=frozenset())
    headings = [[each.text for each in header.headings] for header in (first.header, header_of(sheet, own))]
    said = said if headings[0] == headings[1] else replace(said, roles={}, units={})
    return overlaid(said, replace(own, routes=said.routes))


def _read_sheet(
    book: Book,
    sheet: Sheet,
    corrections: Corrections,
    master: Job | None,
    progress: Progress,
    as_master: bool,
    found: Findings,
) -> Reading:
    """A column that mostly fails is asked about once. Its answer calls for a second reading."""
    before = list(found.all)
    reading, table = _attempt(book, sheet, corrections, master, progress, as_master, found)
    if table is None:
        return reading
    columns, rows = ask_failing_columns(table)
    if as_master and reading.job.items:
        leave_out_bad_articles(table)
    if columns or rows:
        asked = [each for each in found.all if (each.asks or "").startswith("failing-") and each.answer]
        again = replace(
            corrections,
            roles={**corrections.roles, **dict.fromkeys(columns, IGNORE)},
            skipped_rows=corrections.skipped_rows | {row + 1 for row in rows},
        )
        reading = _read_sheet(book, sheet, again, master, progress, as_master, replace(found, all=before + asked))
        reading.corrections = corrections
    reading.findings.sort(
        key=lambda each: (each.row is not None, each.sheet != sheet.name, each.sheet, each.row or 0, each.column or 0)
    )
    return reading


def _attempt(
    book: Book,
    sheet: Sheet,
    corrections: Corrections,
    master: Job | None,
    progress: Progress,
    as_master: bool,
    found: Findings,
) -> tuple[Reading, Table | None]:
    header = header_of(sheet, corrections)
    check_length(book, sheet, header)
    reading = Reading(book, sheet, header, corrections, findings=found.all)
    reading.frame = frame = read_frame(book, sheet, corrections.open_units, corrections.decimal, found)
    master = _master(book, sheet, header, corrections, master or Job(), found) if not frame.literal else Job()
    articles = {} if as_master else {article_key(item.id): item for item in master.items}
    found = found.about(sheet)

    pallets = {pallet.id: pallet for job in (presets(), master, frame.job) for pallet in job.pallets}
    reading.columns = columns = offered_columns(sheet, header, pallets, frame.literal)
    choose_columns(columns, corrections, found)
    if not any(column.role for column in columns):
        _report_no_table(sheet, header, found)
        return reading, None
    report_unread(columns, not as_master, found)
    progress(0.1)
    cells = Filled(sheet, header.rows.stop, [each.index for each in columns if each.role], dittos=not frame.literal)
    left_out = [row - 1 for row in corrections.skipped_rows]
    body = RowSorter(cells, header, columns, _Articles(articles), found, frame.literal).sort(left_out)
    check_rows(book, sheet, header, body, found, may_be_empty=bool(frame.sheets))
    progress(0.2)

    table = Table(cells, columns, body, corrections, found, frame.literal, partial=bool(left_out))
    fill_down(table)
    reading.dates, reading.routes = select(table)
    settle_repeats(table)
    settle_ranges(table)
    around = Surroundings(articles, frame.units, bool(frame.job.cartons), as_master)
    table, lines = read_settled(table, around, progress)
    settle_stock_figures(table, lines)
    settle_pallet_types(table, lines, pallets, listed=bool(frame.job.pallets))
    apply_remarks(table, lines)
    apply_notes(table, lines)
    settle_stacking(table, lines)
    offer_sets(table, lines)
    ask_unclassed(table, lines)
    progress(0.85)
    if as_master:
        reading.job = _articles(table, lines, pallets)
    else:
        lines.items = with_own_ids(lines.items)
        reading.job = assemble(table, lines, frame, master.pallets)
    reading.columns, reading.rows, reading.skipped = table.columns, lines.rows, body.skipped
    reading.totals, reading.stated = compare_totals(table, lines, quiet=as_master)
    report_broken(table)
    report_units(table)
    report_other_columns(table)
    return reading, table


def header_of(sheet: Sheet, corrections: Corrections) -> Header:
    if corrections.header_row is None:
        return find_header(sheet)
    return header_at(sheet, corrections.header_row - 1 if corrections.header_row else None)


class _Articles:
    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = set(keys)

    def __contains__(self, article: object) -> bool:
        return bool(self._keys) and article_key(str(article)) in self._keys


def _articles(table: Table, lines: Lines, pallets: dict[str, Pallet]) -> Job:
    """An article may stand twice, but one with any other flaw would spoil the stored item master."""
    used = dict.fromkeys(item.pallet for item in lines.items)
    job = Job(
        units=lines.units, items=tuple(lines.items), pallets=tuple(pallets[name] for name in used if name in pallets)
    )
    flawed = {int(flaw.path[1]): flaw for flaw in job_flaws(job) if flaw.path[0] == "items" and flaw.path[2] != "id"}
    for place, flaw in flawed.items():
        table.found.problem(flaw.message, lines.rows[place])
    lines.rows = [row for place, row in enumerate(lines.rows) if place not in flawed]
    return replace(job, items=tuple(item for place, item in enumerate(job.items) if place not in flawed))


def _sheet_of_articles(book: Book, orders: Sheet, header: Header) -> Sheet | None:
    return master_sheet(book, orders) if "size" not in header.families and "id" in header.families else None


def _master(book: Book, orders: Sheet, header: Header, corrections: Corrections, master: Job, found: Findings) -> Job:
    """The item master, with the workbook's own list of articles if the order gives no sizes."""
    sheet = _sheet_of_articles(book, orders, header)
    if sheet is None:
        return master
    units = overlaid(corrections.for_a_master(), replace(corrections.others.get(sheet.name, Corrections()), sheet=None))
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
