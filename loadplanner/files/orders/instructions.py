"""Applies what remarks and the notes around a table ask for. Each is a question that one click answers anew."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from loadplanner.files.cells.cell import Cell, quoted, text_of
from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.hazard_classes import UN_NUMBER
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.remarks import Instruction, reach_of, read_remark, telling
from loadplanner.files.orders.table import Table
from loadplanner.files.tables.findings import Level
from loadplanner.model.items import SIDES, Item
from loadplanner.model.language import tr, translatable
from loadplanner.model.segregation import FOOD

# The class of goods that say "keep away from foodstuffs".
AWAY_FROM_FOOD = "away from food"

_SETTINGS = {
    "no-stack": translatable("Not stackable"),
    "no-double-stack": translatable("Pallet may not be double-stacked"),
    "max-layers": translatable("Most layers"),
    "max-load": translatable("Most weight on top"),
    "fragile": translatable("Fragile"),
    "upright": translatable("This side up"),
    "on-edge": translatable("On edge"),
    "floor-only": translatable("Floor only"),
    "food": translatable("Food"),
    "away-from-food": translatable("Apart from food"),
    "classes": translatable("Hazard class"),
    "load-last": translatable("Load last"),
    "load-first": translatable("Load first"),
    "filler": translatable("Filler"),
}
# These protect nothing, so they wait for the click.
_WISHES = ("load-last", "load-first", "filler")
_IN_NAMES = ("no-stack", "fragile", "food", "classes")
_COLUMNS = {"no-stack": ("stackable", "not_stackable"), "fragile": ("fragile",), "upright": ("upright", "tip")}
_MOST_NOTES = 2000


class _Remark(NamedTuple):
    """What a cell asks for the item at `place`."""

    place: int
    instruction: Instruction
    column: OrderColumn
    text: str


def apply_remarks(table: Table, lines: Lines) -> None:
    """Those in remark columns and in columns that are not read. A description mostly makes only an offer."""
    asked: dict[tuple[bool, str], list[_Remark]] = defaultdict(list)
    for remark in _remarks(table, lines):
        named, setting = remark.column.role == "name", remark.instruction.setting
        if setting == "dangerous" and UN_NUMBER.search(remark.text):
            lines.dangerous.add(remark.place)
        elif not named or (setting in _IN_NAMES and not table.literal):
            asked[named, setting].append(remark)
    lines.dangerous |= {remark.place for remark in asked.pop((False, "dangerous"), ())}
    if unclear := asked.pop((False, "unclear"), None):
        message = tr(
            "{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.",
            **_about(table, lines, unclear),
        )
        table.found.warn(message, lines.rows[unclear[0].place], unclear[0].column.index)
    # That a description names food matters only beside a hazard.
    if not (lines.dangerous or table.first("classes") or {"classes", "away-from-food"} & {key[1] for key in asked}):
        asked.pop((True, "food"), None)
    for (named, setting), remarks in sorted(asked.items(), key=lambda entry: entry[0][0]):
        news = [each for each in remarks if _changes(lines.items[each.place], each.instruction)]
        if news:
            _offer(table, lines, setting, named, news)


def _changes(item: Item, instruction: Instruction) -> bool:
    return vars(_applied(item, instruction)) != vars(item)


def _remarks(table: Table, lines: Lines) -> Iterator[_Remark]:
    for column in table.columns:
        if column.role in ("remark", "name") or not (column.role or column.corrected):
            cells = table.cells_of(column)
            said: dict[Cell, tuple[Instruction, ...]] = {
                text: read_remark(text) for text in telling(cell for cell in set(cells) if type(cell) is str)
            }
            for place, line in enumerate(lines.places if said else ()):
                for instruction in said.get(cells[line], ()):
                    yield _Remark(place, instruction, column, text_of(cells[line]))


def _about(table: Table, lines: Lines, remarks: list[_Remark]) -> dict[str, str]:
    rows = table.rows_text(sorted({lines.places[each.place] for each in remarks}))
    return {"text": quoted(remarks[0].text), "rows": rows}


def _offer(table: Table, lines: Lines, setting: str, named: bool, remarks: list[_Remark]) -> None:
    message = tr(
        '{text} asks for "{setting}". Rows: {rows}.', setting=tr(_SETTINGS[setting]), **_about(table, lines, remarks)
    )
    waits = setting in _WISHES or table.literal or (named and setting not in ("food", "classes"))
    choices = {"apply": tr("Apply"), "ignore": tr("Do not apply")}
    key, at = f"{'name' if named else 'remark'}-{setting}", (lines.rows[remarks[0].place], remarks[0].column.index)
    # A safeguard that was once declined is still shown on later days.
    settled: Level = "warning" if not waits and table.found.answers.get(key) == "ignore" else "note"
    if table.found.ask(key, message, choices, *at, "ignore" if waits else "apply", settled) == "apply":
        for each in remarks:
            lines.items[each.place] = _applied(lines.items[each.place], each.instruction)


def apply_notes(table: Table, lines: Lines) -> None:
    """Titles, footnotes and rows of text between the lines. One that may not mean every line is asked about."""
    seen: set[str] = set()
    for row, text, instruction in _noted(table) if lines.items else ():
        setting = instruction.setting
        if setting in ("dangerous", "classes") and table.first("classes", "un_number", "dangerous"):
            continue
        if setting in ("dangerous", "unclear"):
            table.found.warn(tr("{text} is not applied. Check which lines it concerns.", text=quoted(text)), row)
            continue
        reaches, default = _reaches(table, lines, row, text)
        if setting == "food" and default not in ("all", "below"):
            continue
        if not any(_changes(item, instruction) for item in lines.items):
            continue
        # Beside a column for it, such a note is mostly that column's legend.
        legend = table.first(*_COLUMNS.get(setting, ())) and default is None
        default = "ignore" if setting in _WISHES or legend else default
        labels = {
            "all": tr("Apply to every line"),
            "named": tr("Apply to the lines it names"),
            "below": tr("Apply to the lines below"),
            "above": tr("Apply to the line above"),
        }
        choices = {reach: labels[reach] for reach in reaches} | {"ignore": tr("Do not apply")}
        message = tr('{text} asks for "{setting}".', text=quoted(text), setting=tr(_SETTINGS[setting]))
        key = f"note-{setting}" + (f"-{row + 1}" if setting in seen else "")
        seen.add(setting)
        answer = table.found.ask(key, message, choices, row, default=default, settled="warning")
        for place in reaches.get(answer or "", ()):
            lines.items[place] = _applied(lines.items[place], instruction)


def _noted(table: Table) -> Iterator[tuple[int, str, Instruction]]:
    body = table.body
    rows = sorted((*body.notes[:_MOST_NOTES], *body.totals[:20]))
    given: set[tuple[int | str, Instruction]] = set()
    for row in rows:
        cells = [
            text
            for at, cell in enumerate(table.cells.rows[row])
            if (row, at) not in table.cells.continued and (text := text_of(cell))
        ]
        # "Stackable:" may have its answer in the next cell.
        for text in telling(re.split(r"(?<![:：])\0", "\0".join(cells))):
            text = text.replace("\0", " ")
            # A title is repeated on each page.
            outside = not body.lines[0] < row < body.lines[-1]
            for each in read_remark(text):
                if (mark := (text if outside else row, each)) not in given:
                    given.add(mark)
                    yield row, text, each


def _reaches(table: Table, lines: Lines, row: int, text: str) -> tuple[dict[str, Sequence[int]], str | None]:
    """The lines that a note may be meant for, and which of these its words settle on."""
    reach, places = reach_of(text), range(len(lines.items))
    reaches: dict[str, Sequence[int]] = {"all": places}
    words = set(re.split(r"[\s,;:()]+", text.casefold().rstrip(".")))
    named = [place for place, item in enumerate(lines.items) if item.id.casefold() in words and not item.id.isdecimal()]
    if named:
        return {"named": named} | reaches, "named" if reach != "except" and len(lines.items[named[0]].id) > 2 else None
    following = [each for each in table.body.notes if each > row and each > lines.rows[0]]
    between = [each for each in table.body.notes if lines.rows[0] < each < lines.rows[-1]]
    if row < lines.rows[-1] and (row in between or (between and lines.rows[0] - row == 1)):
        end = next((each for each in following if each - 1 not in table.body.skipped), lines.rows[-1] + 1)
        reaches["below"] = [place for place in places if row < lines.rows[place] < end]
        if row in between:
            reaches["above"] = [max(place for place in places if lines.rows[place] < row)]
        return reaches, "all" if reach == "all" else "below" if reach == "goods" else None
    return reaches, "all" if reach in ("all", "goods", "") else None


def _applied(item: Item, instruction: Instruction) -> Item:
    """A remark only ever makes a line stricter."""
    setting, figure = instruction
    if setting == "no-double-stack" and item.pallet:
        return changed(item, double_stack=False)
    if setting in ("no-stack", "no-double-stack"):
        return changed(item, stackable=False)
    if isinstance(figure, int):
        if setting == "max-layers":
            return changed(item, max_layers=min(figure, item.max_layers or figure))
        return changed(item, max_load=figure if item.max_load is None else min(figure, item.max_load))
    if setting == "upright":
        return changed(item, up=("height",)) if "height" in item.up else item
    if setting == "on-edge" and (size := item.size):
        edges = tuple(side for side, extent in zip(SIDES, size, strict=True) if extent > min(size))
        return changed(item, up=tuple(side for side in item.up if side in edges) or edges or item.up)
    if classes := figure or {"food": (FOOD,), "away-from-food": (AWAY_FROM_FOOD,)}.get(setting):
        return changed(item, classes=tuple(dict.fromkeys((*item.classes, *classes))))
    if setting in ("load-last", "load-first"):
        return changed(item, load_order="last" if setting == "load-last" else "first")
    flags = {"fragile": "fragile", "floor-only": "floor_only", "filler": "filler"}
    return changed(item, **{flags[setting]: True}) if setting in flags else item
