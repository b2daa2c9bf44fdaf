"""Surveys the sheets of an .xlsx or .xlsm file. Patterns do this many times faster than an XML parser would."""

import html
import posixpath
import re
from xml.etree import ElementTree
from zipfile import ZipFile

from loadplanner.files.cells.cell import Broken
from loadplanner.files.tables.book import Area, CellAllowance, column_index
from loadplanner.files.tables.formats import Format, format_of
from loadplanner.files.tables.survey import Survey

_PREFIX = re.compile(rb"<(\w+:)worksheet\b")
_FILLED = re.compile(rb"<c [^<>]*?(?<!\w)r=[\"']([A-Za-z]+)(\d+)[\"'][^<>]*>(?<!/>)(?!</c>)")
_FAR = re.compile(rb'<c r="(?![A-Z]\d{1,5}")')
_LONG = 300_000
_PLACE = re.compile(rb"\sr=[\"']([A-Za-z]*)(\d+)")
_SUSPECT = re.compile(rb"<f[ >/]|t=[\"']e[\"']")
_VALUE = re.compile(rb"<v(?: [^<>]*)?>([^<]+)")
_FORMULA = re.compile(rb"<f(?: [^<>]*)?>([^<]*)")
_MERGED = re.compile(rb"<mergeCell ref=[\"']([A-Z]+)(\d+):([A-Z]+)(\d+)")
_HIDDEN = re.compile(rb"hidden=[\"'](?:1|true)")


def survey(archive: ZipFile, source: str) -> list[Survey]:
    """One for each sheet, in the workbook's order. Refuses a workbook with too many cells."""
    workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    parts = {name.lower(): name for name in archive.namelist()}
    # Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to work it out.
    uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in workbook.iterfind("{*}calcPr"))
    allowance, surveys = CellAllowance(source), []
    styles = _styles(archive.read(parts["xl/styles.xml"])) if "xl/styles.xml" in parts else {}
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        xml = archive.read(parts[posixpath.normpath(targets[link]).lstrip("/").lower()])
        if prefix := _PREFIX.search(xml, 0, 4096):
            xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
        allowance.take(*_extent(xml))
        surveys.append(Survey(_broken(xml, uncalculated), _merged(xml), _hidden_rows(xml), _formats(xml, styles)))
    return surveys


def _extent(xml: bytes) -> tuple[int, int]:
    letters, rows = set(), set()
    if (extent := _plain_extent(xml)) is not None:
        return extent
    for cell in _FILLED.finditer(xml):
        letters.add(cell[1])
        rows.add(cell[2])
    if not rows:
        # Cells need not say where they are; they then follow one another.
        widest = max(row.count(b"</c>") for row in xml.split(b"</row>"))
        numbered = [int(row) for row in re.findall(rb"<row r=[\"'](\d+)[^<>]*[^/]><c", xml)]
        return (max([xml.count(b"</row>"), *numbered]) if widest else 0), widest
    return max(map(int, rows)), 1 + max(column_index(column.decode()) for column in letters)


def _plain_extent(xml: bytes) -> tuple[int, int] | None:
    """A short cut for a long list whose cells all lie within A1:Z99999, which is far below the limits."""
    cells = xml.count(b"<c ")
    if cells < _LONG or cells != xml.count(b'<c r="') or _FAR.search(xml):
        return None
    rows = xml.count(b"</row>") or 1
    return rows, -(-cells // rows)


def _styles(xml: bytes) -> dict[bytes, Format]:
    """The cell styles, by number, whose number format changes what a cell says."""
    root = ElementTree.fromstring(xml)
    codes = {each.get("numFmtId"): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/{*}numFmt")}
    styles = enumerate(codes.get(style.get("numFmtId")) for style in root.iterfind("{*}cellXfs/{*}xf"))
    return {str(number).encode(): shown for number, code in styles if code and (shown := format_of(code))}


def _formats(xml: bytes, styles: dict[bytes, Format]) -> dict[tuple[int, int], Format]:
    formats = {}
    for style in re.finditer(rb" s=[\"'](%b)[\"']" % b"|".join(styles), xml) if styles else ():
        start = xml.rfind(b"<", 0, style.start())
        if xml.startswith(b"<c ", start) and (place := _PLACE.search(xml, start, xml.find(b">", start))) and place[1]:
            formats[int(place[2]) - 1, column_index(place[1].decode())] = styles[style[1]]
    return formats


def _broken(xml: bytes, uncalculated: bool) -> dict[tuple[int, int], Broken]:
    broken, end = {}, 0
    if not any(sign in xml for sign in (b"<f", b'"e"', b"'e'")):
        return {}
    for suspect in _SUSPECT.finditer(xml):
        if suspect.start() < end or (start := xml.rfind(b"<c ", end, suspect.start())) < 0:
            continue
        if (end := xml.find(b"</c>", suspect.start())) < 0:
            break
        tag, _, content = xml[start:end].partition(b">")
        place, value, formula = _PLACE.search(tag), _VALUE.search(content), _FORMULA.search(content)
        if not place or not place[1]:
            continue
        at = int(place[2]) - 1, column_index(place[1].decode())
        if re.search(rb"\st=[\"']e[\"']", tag):
            broken[at] = Broken(_text(value) or "#N/A")
        elif formula and (value[1] == b"0" and uncalculated if value else not re.search(rb"\st=[\"']str", tag)):
            broken[at] = Broken(f"={_text(formula)}", formula=True)
    return broken


def _merged(xml: bytes) -> list[Area]:
    return [
        Area(int(top) - 1, column_index(left.decode()), int(bottom) - 1, column_index(right.decode()))
        for left, top, right, bottom in _MERGED.findall(xml, max(xml.rfind(b"</sheetData>"), 0))
    ]


def _hidden_rows(xml: bytes) -> set[int]:
    rows = set()
    for hidden in _HIDDEN.finditer(xml):
        start = xml.rfind(b"<", max(hidden.start() - 500, 0), hidden.start())
        tag = xml[start : start + 500].partition(b">")[0]
        if tag.startswith(b"<row ") and (place := _PLACE.search(tag)):
            rows.add(int(place[2]) - 1)
    return rows


def _text(match: re.Match[bytes] | None) -> str:
    return html.unescape(match[1].decode(errors="replace")) if match else ""
