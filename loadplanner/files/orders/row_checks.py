"""What is wrong with the rows as a whole: too many, none, hidden, shifted or cut off."""

from loadplanner.files.cells.cell import text_of
from loadplanner.files.orders.header import Header
from loadplanner.files.orders.rows import Body
from loadplanner.files.tables.book import MAX_ORDER_ROWS, Book, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text


def check_length(book: Book, sheet: Sheet, header: Header) -> None:
    """Counts every row that holds anything, so that the refusal need not wait for the rows to be read."""
    if sum(map(any, sheet.rows[header.rows.stop :])) > MAX_ORDER_ROWS:
        limit = count_text(MAX_ORDER_ROWS)
        raise InputError(
            tr("{file}: has over the limit of {count} order lines. Split it.", file=book.source, count=limit)
        )


def check_rows(book: Book, sheet: Sheet, header: Header, body: Body, found: Findings, may_be_empty: bool) -> None:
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
