"""Corrections remembered for a layout, so that a sender's next file needs none."""

import json
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from loadplanner.files.atomic import replacing
from loadplanner.files.cells.cell import text_of
from loadplanner.files.cells.numbers import is_number
from loadplanner.files.orders.corrections import NO_HEADER, SETTINGS, WEIGHT_ROLES, Corrections
from loadplanner.files.orders.header import find_header
from loadplanner.files.orders.reading import Reading
from loadplanner.files.tables.book import Book, Sheet
from loadplanner.files.user_files import prepared, user_file
from loadplanner.files.vocabulary import words_of
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

VERSION = 1
_HEADER_WITHIN = 100

Layout = dict[str, Any]


def layouts_path() -> Path:
    return user_file("import-layouts.json")


def recall(book: Book) -> Corrections | None:
    """What was said about a file with this header or, if it has none, with text and numbers in the same columns."""
    for layout in reversed(_load()):
        for sheet in book.sheets:
            if layout.get("sheet") in (None, sheet.name) and (row := _header_row(sheet, layout)) is not None:
                return _corrections(layout, row)
    return None


def remember(reading: Reading) -> None:
    """Keeps the reading's corrections for its layout, in place of earlier ones. With none, the layout is forgotten."""
    corrections, sheet = reading.corrections, reading.sheet
    if reading.taken and set(reading.order_sheets) <= {sheet.name, *reading.taken}:
        # Tomorrow's sheets may have other names.
        corrections = replace(corrections, sheet=None, answers={**corrections.answers, "sheets": "all"})
    key = (
        {"header": [_words(sheet, row) for row in reading.header.rows]}
        if reading.header.rows
        else {"shape": _shape(sheet)}
    )
    said: Layout = {name: getattr(corrections, name) for name in (*SETTINGS, "sheet") if getattr(corrections, name)}
    said |= {name: dict(columns) for name in ("roles", "units", "answers") if (columns := getattr(corrections, name))}
    before = _load()
    layouts = [layout for layout in before if not key.items() <= layout.items()]
    if said or corrections.header_row is not None:
        layouts.append(key | said)
    if layouts != before:
        text = json.dumps({"format": "loadplanner layouts", "version": VERSION, "layouts": layouts}, indent=1)
        with replacing(prepared(layouts_path())) as scratch:
            scratch.write_text(text + "\n", "utf-8")


def overlaid(remembered: Corrections, given: Corrections) -> Corrections:
    """What is said now goes before what was said then."""
    said = {name: getattr(given, name) for name in (*SETTINGS, "sheet", "header_row", "date")}
    return replace(
        remembered,
        **{name: value for name, value in said.items() if value is not None},
        roles={**remembered.roles, **given.roles},
        units={**remembered.units, **given.units},
        answers={**remembered.answers, **given.answers},
        skipped_rows=given.skipped_rows,
        routes=given.routes,
        others=given.others,
    )


def _header_row(sheet: Sheet, layout: Layout) -> int | None:
    if "shape" in layout:
        return NO_HEADER if layout["shape"] == _shape(sheet) and not find_header(sheet).rows else None
    for top in range(min(len(sheet.rows), _HEADER_WITHIN)):
        if all(_words(sheet, top + row) == words for row, words in enumerate(layout["header"])):
            return top + 1
    return None


def _words(sheet: Sheet, row: int) -> str:
    cells = sheet.rows[row] if row < len(sheet.rows) else []
    return "|".join(" ".join(words_of(text_of(cell)[:200])) for cell in cells).rstrip("|")


def _shape(sheet: Sheet) -> str:
    """The first row with numbers, as "text number number"."""
    row = next((row for row in sheet.rows[:_HEADER_WITHIN] if any(map(is_number, row))), [])
    return " ".join("number" if is_number(cell) else "text" if text_of(cell) else "-" for cell in row).rstrip(" -")


def _corrections(layout: Layout, header_row: int) -> Corrections:
    settings: Layout = {name: layout.get(name) for name in SETTINGS}
    return Corrections(
        sheet=layout.get("sheet"),
        header_row=header_row,
        roles={int(column): str(role) for column, role in layout.get("roles", {}).items()},
        units={int(column): str(unit) for column, unit in layout.get("units", {}).items()},
        answers={str(key): str(answer) for key, answer in layout.get("answers", {}).items()},
        **settings,
    )


def _load() -> list[Layout]:
    path = layouts_path()
    if not os.path.exists(path):
        return []
    try:
        content = json.loads(path.read_text("utf-8"))
        newer = content["version"] > VERSION
        sound = newer or all(map(_is_sound, content["layouts"]))
    except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        newer = sound = False
    if newer:
        raise InputError(tr("{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.", file=path))
    if not sound:
        raise InputError(tr("{file}: the remembered corrections cannot be read. Delete this file.", file=path))
    return content["layouts"]


def _is_sound(layout: Layout) -> bool:
    corrections = _corrections(layout, NO_HEADER)
    keyed = "shape" in layout or (isinstance(layout["header"], list) and len(layout["header"]) > 0)
    return keyed and corrections.decimal in (None, ".", ",") and corrections.weight_per in (None, *WEIGHT_ROLES)
