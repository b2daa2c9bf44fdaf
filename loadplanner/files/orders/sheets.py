"""Which sheet holds the order lines, and which one the sizes of their articles."""

from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.header import Header, find_header
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.tables.findings import Findings
from loadplanner.files.workbook.reading import section_of
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr


def choose_sheet(book: Book, name: str | None, found: Findings) -> Sheet:
    return choose_sheets(book, name, found)[0]


def order_sheets(book: Book) -> list[Sheet]:
    """Those with counts of goods."""
    has_orders = any(section_of(sheet) == "items" for sheet in book.sheets)
    return [sheet for sheet in book.sheets if _merit(sheet, find_header(sheet), has_orders)[0] >= 3]


def choose_sheets(book: Book, name: str | None, found: Findings) -> list[Sheet]:
    """The one that is named or best, followed by its rivals if all of them are wanted."""
    if name is not None and found.answers.get("sheets") == "all":
        return list(dict.fromkeys([choose_sheet(book, name, Findings()), *choose_sheets(book, None, found)]))
    if name is not None:
        for sheet in sorted(book.sheets, key=lambda sheet: sheet.name != name):
            if sheet.name.strip().casefold() == name.strip().casefold():
                return [sheet]
        names = ", ".join(sheet.name for sheet in book.sheets if sheet.name) or "–"
        raise InputError(
            tr('{file}: has no sheet "{name}". Its sheets are: {list}.', file=book.source, name=name, list=names)
        )
    if len(book.sheets) <= 1:
        return book.sheets or [Sheet("", [])]
    named = [sheet for sheet in book.sheets if sheet.name == "Orders"]
    if named and any(section_of(sheet) not in (None, "items") for sheet in book.sheets):
        return named[:1]
    has_orders = any(section_of(sheet) == "items" for sheet in book.sheets)
    merits = {sheet: _merit(sheet, find_header(sheet), has_orders) for sheet in book.sheets}
    best = max(book.sheets, key=lambda sheet: merits[sheet])
    rivals = [sheet for sheet in book.sheets if merits[sheet][:3] == merits[best][:3] and merits[sheet][0] >= 3]
    if len(rivals) > 1 and not all(sheet.rows == best.rows for sheet in rivals):
        names = ", ".join(f'"{sheet.name}"' for sheet in rivals)
        message = tr("The sheets {list} all hold order lines. Import them together, or choose one.", list=names)
        choices = {"all": tr("All together"), "one": tr('Only "{name}"', name=best.name)}
        default = "one" if sum(merits[sheet][3] for sheet in rivals) == 1 else None
        if found.ask("sheets", message, choices, default=default) == "all":
            return rivals
    return [best]


def master_sheet(book: Book, orders: Sheet) -> Sheet | None:
    """A sheet of articles with sizes, for an order that gives none."""
    for sheet in book.sheets:
        if (
            sheet is not orders
            and section_of(sheet) in (None, "items")
            and {"id", "size"} <= find_header(sheet).families
        ):
            return sheet
    return None


def _merit(sheet: Sheet, header: Header, has_orders: bool) -> tuple[int, bool, bool, bool, int]:
    """A list with counts and sizes is best. One with counts alone beats the list of articles that it draws on."""
    families = header.families
    filled = any(any(map(is_number, row)) for row in sheet.rows[header.rows.stop : header.rows.stop + 50])
    counted = "count" in families and bool(families & {"id", "name"})
    priced = (
        any(heading.has("other", "order", "date", "remark") for heading in header.headings) and "size" not in families
    )
    worth = 4 if {"count", "size"} <= families else 3 if counted else 2 if "size" in families else bool(families)
    section = section_of(sheet)
    # A packing list may be called "Cartons" or "Pallets" too.
    if section not in (None, "items") and not (section in ("cartons", "pallets") and worth == 4 and not has_orders):
        worth = min(worth, 1)
    return worth * filled, not sheet.hidden, not priced, section == "items", len(families)
