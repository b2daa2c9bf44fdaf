"""CSV, tab-separated text and the clipboard."""

import contextlib
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from loadplanner.files.cells.cell import Cell
from loadplanner.files.tables.book import MAX_SHEETS, Book, CellAllowance, Sheet
from loadplanner.files.vocabulary import table, words_of
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

SEPARATORS = ("\t", ";", ",", "|", "，", "；", "~", "^", ":", "\x1f", " ")
# A spreadsheet would take text with such a start for a formula, so a CSV file puts an apostrophe before it.
FORMULA_START = re.compile(r"'*[\s]*[=+\-@＝＋－＠]|'*[\t\r]")
_DECLARED = re.compile(r'"?sep=(.)"?[^\r\n]*', re.IGNORECASE)
_SECTION = re.compile(r"\[([^\[\]]{1,40})\]")
_SAMPLE_ROWS = 80
_SIDE_LETTERS = (("l",), ("w",), ("b",), ("h",))


def text_book(text: str, source: str, separator: str | None = None) -> Book:
    """Text that starts with a line such as [Job] holds several sheets, each after a line with its name."""
    text = text.rstrip("\0\x1a")
    if declared := _DECLARED.match(text):
        separator, text = separator or declared[1], text[declared.end() :]
    separator = separator or max(SEPARATORS, key=lambda candidate: _merit(text[:65536], candidate))
    allowance = CellAllowance(source)
    allowance.check(max(text.count("\n"), text.count("\r")), 1)
    allowance.check(1, text.count(separator) if separator != " " else 1)
    rows = _split(text, separator, source)
    if "'" in text:
        rows = [[_unguarded(cell) if cell[:1] == "'" else cell for cell in row] for row in rows]
    return Book(source, _sections(rows), separator)


def _split(text: str, separator: str, source: str) -> list[list[str]]:
    rows: list[list[str]] = []
    try:
        rows.extend(_rows(text, separator))
    except csv.Error:
        raise InputError(
            tr(
                "{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.",
                file=source,
                row=len(rows) + 1,
            )
        ) from None
    return rows


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    if separator == " ":
        # Columns that are lined up with spaces have at least two between them.
        gap = re.compile(" {2,}" if re.search(r"\S {2,}\S", text) else " +")
        return (gap.split(line.strip()) for line in text.splitlines())
    edge = rf"[{re.escape(separator)}\r\n]"
    if _unquoted(text, edge):
        return csv.reader(io.StringIO(text, newline=""), delimiter=separator, quoting=csv.QUOTE_NONE)
    if '" ' in text:
        text = re.sub(rf'" +(?={edge})', '"', text)
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)


def _unquoted(text: str, edge: str) -> bool:
    """Whether its quotation marks are only inches and dittos, as no cell opens with one and goes on."""
    return '"' in text and not re.search(rf'(?:^|{edge}) *"(?!{edge}|$)', text)


def _merit(text: str, separator: str) -> tuple[int, float]:
    """The most cells of one row that start like a heading, and then how regular the rows are."""
    lined_up = re.search(r"\d {2,}\d", text) and not re.search("[\t;|]", text)
    if separator == " " and not lined_up and re.search("[\t;|]|,[^,\r\n]*,[^,\r\n]*,", text):
        return 0, 0
    rows: list[list[str]] = []
    with contextlib.suppress(csv.Error):
        rows.extend(islice((row for row in _rows(text, separator) if len(row) > 1), _SAMPLE_ROWS))
    if not rows:
        return 0, 0
    width, times = Counter(map(len, rows)).most_common(1)[0]
    headings = max(sum(map(_starts_a_heading, row[:60])) for row in rows if len(row) >= width - 1)
    # Spaces, colons and commas also stand inside cells.
    weight = {" ": 0.1, ":": 0.3, ",": 0.6}.get(separator, 1)
    return (headings if headings >= 3 and times > 1 else 0), weight * times * min(width, 6)


def _starts_a_heading(cell: str) -> bool:
    words = words_of(cell[:40])
    return words[:1] in table("headings") or words[:2] in table("headings") or words[:1] in _SIDE_LETTERS


def _unguarded(cell: str) -> str:
    return cell[1:] if FORMULA_START.match(cell) else cell


def _sections(rows: list[list[str]]) -> list[Sheet]:
    cells: list[list[Cell]] = rows  # type: ignore[assignment]
    if not rows or not _section_name(rows[0]):
        return [Sheet("", cells)]
    starts = [index for index, row in enumerate(rows) if _section_name(row) and not (index and any(rows[index - 1]))]
    if not 1 < len(starts) <= MAX_SHEETS:
        return [Sheet("", cells)]
    ends = [*starts[1:], len(rows)]
    return [Sheet(_section_name(rows[start]), cells[start + 1 : end]) for start, end in zip(starts, ends, strict=True)]


def _section_name(row: list[str]) -> str:
    match = _SECTION.fullmatch(row[0]) if row and not any(row[1:]) else None
    return match[1] if match else ""
