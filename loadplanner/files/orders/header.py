"""Finds the header of a table: one row, or up to three under titles and notes."""

from dataclasses import dataclass
from itertools import pairwise

from loadplanner.files.cells.cell import Cell, text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.claims import MEAS, SIDE, claim_of
from loadplanner.files.orders.headings import Heading, read_heading
from loadplanner.files.orders.roles import CLERICAL, COUNTS, SIZES, slot
from loadplanner.files.tables.book import Sheet

MOST_COLUMNS = 256
_WITHIN = 100
_DEEPEST = 3


@dataclass(frozen=True)
class Header:
    """`rows` is empty for a table with no header. There is a heading for every column that the sheet uses."""

    rows: range
    headings: tuple[Heading, ...]

    @property
    def families(self) -> set[str]:
        return {family for heading in self.headings if (family := _family(heading))}


def find_header(sheet: Sheet) -> Header:
    scores = [header_score(row) for row in sheet.rows[:_WITHIN]]
    best = max(scores, default=0)
    if best < 2:
        return header_at(sheet, _plain_header(sheet))
    # A fuller header further down belongs to a second table, and must not hide the first.
    anchor = next(row for row, score in enumerate(scores) if score >= min(best, 5))
    top = anchor
    while top > max(anchor - _DEEPEST + 1, 0) and _groups_the_row_below(sheet, top - 1):
        top -= 1
    return _header(sheet, range(top, _bottom(sheet, top, anchor)))


def header_at(sheet: Sheet, top: int | None) -> Header:
    """The header that starts on that row; with None, no header."""
    return _header(sheet, range(0) if top is None else range(top, _bottom(sheet, top, top)))


def header_score(row: list[Cell]) -> int:
    """How many things that an order line needs are named in the row, less its numbers."""
    cells = row[:MOST_COLUMNS]
    headings = [read_heading(cell) for cell in cells if isinstance(cell, str) and not cell.rstrip().endswith(":")]
    claims = [(claim, heading) for heading in headings if (claim := claim_of(heading)) and heading.unknown < 3]
    roles = {claim.role for claim, _ in claims if claim.role not in CLERICAL}
    sides = sum(claim.role == SIDE for claim, _ in claims)
    sizes = 3 if roles & {"sizes", MEAS} else min(sides, 3)
    return sizes + len({slot(role) for role in roles - {SIDE, MEAS, "sizes"}}) - 2 * sum(map(is_number, cells))


def _plain_header(sheet: Sheet) -> int | None:
    """A header in words that the vocabulary lacks: a row of text above the first row of numbers."""
    for index, row in enumerate(sheet.rows[:_WITHIN]):
        if sum(map(is_number, row)) >= 2:
            above = [cell for cell in sheet.rows[index - 1] if text_of(cell)] if index else []
            return index - 1 if len(above) >= 3 and not any(map(is_number, above)) else None
    return None


def _bottom(sheet: Sheet, top: int, anchor: int) -> int:
    bottom = anchor + 1
    while bottom < min(top + _DEEPEST, len(sheet.rows)) and _is_wording(sheet.rows[bottom]):
        filled = [column for column, cell in enumerate(sheet.rows[bottom]) if text_of(cell)]
        above = claim_of(read_heading(text_of(sheet.cell(bottom - 1, filled[0]))))
        if len(filled) == 1 and (not above or above.role in ("id", "name", "customer")):
            break
        bottom += 1
    return bottom


def _is_wording(row: list[Cell]) -> bool:
    """No numbers, and mostly words of the vocabulary."""
    texts = [text for cell in row[:MOST_COLUMNS] if (text := text_of(cell))]
    headings = [read_heading(text) for text in texts]
    known = sum(heading.is_known and heading.unknown <= len(heading.terms) for heading in headings)
    return not any(map(is_number, row[:MOST_COLUMNS])) and 2 * known > len(texts)


def _groups_the_row_below(sheet: Sheet, index: int) -> bool:
    """As "Carton size" above L, W and H does, and a title or a note does not."""
    row, below = sheet.rows[index], sheet.rows[index + 1]
    filled = [column for column, cell in enumerate(row) if text_of(cell)]
    if not _is_wording(row) or any(":" in text_of(row[column]) or "：" in text_of(row[column]) for column in filled):
        return False
    pairs = [(read_heading(text_of(row[at])), read_heading(text_of(sheet.cell(index + 1, at)))) for at in filled]
    first = next((column for column, cell in enumerate(below) if text_of(cell)), 0)
    return all(_agree(*pair) for pair in pairs) and (len(filled) > 1 or filled[0] != first)


def _header(sheet: Sheet, rows: range) -> Header:
    width = min(max(map(len, sheet.rows[rows.start : rows.stop + 1000]), default=0), MOST_COLUMNS)
    texts = [[" ".join(text_of(sheet.cell(row, column)).split()) for column in range(width)] for row in rows]
    for area in sheet.merged:
        if area.top in rows and area.left < width:
            line = texts[area.top - rows.start]
            for column in range(area.left + 1, min(area.right + 1, width)):
                line[column] = line[area.left]
    for upper, lower in pairwise(texts):
        _spread(upper, lower)
    parts = (dict.fromkeys(line[column] for line in texts if line[column]) for column in range(width))
    return Header(rows, tuple(read_heading(" ".join(part)) for part in parts))


def _spread(upper: list[str], lower: list[str]) -> None:
    """A CSV file loses merged cells, so a heading also covers the empty ones on its right that it suits."""
    for column in range(1, len(upper)):
        if not upper[column] and upper[column - 1] and lower[column] and lower[column - 1]:
            group, part = read_heading(upper[column - 1]), read_heading(lower[column])
            if part.is_known and not part.is_aside and _agree(group, part):
                upper[column] = upper[column - 1]


def _agree(group: Heading, part: Heading) -> bool:
    """Whether the two can be halves of one heading."""
    families = _family(group), _family(part)
    if None in families or families[0] == families[1] or families == ("id", "name"):
        return True
    qualifies = {"package", "pallet", "item", "piece", "many", "per"}
    if set(group.terms) <= qualifies:
        return families[1] in ("size", "weight", "volume", "id", "name")
    return set(part.terms) <= qualifies and not part.has("many") and families[0] in ("weight", "volume")


def _family(heading: Heading) -> str | None:
    if not (claim := claim_of(heading)) or claim.role in CLERICAL:
        return None
    if claim.role in (*SIZES, SIDE, MEAS):
        return "size"
    return "count" if claim.role in (*COUNTS, "numbers", "last_number") else slot(claim.role)
