"""The numbered steps of loading, each with its pictures and its pick list."""

from collections import Counter
from collections.abc import Sequence

from loadplanner.model.language import tr
from loadplanner.model.wording import length_text, number_text, size_text
from loadplanner.securing.marks import SecuringMark
from loadplanner.sheets.area import Area
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.goods import goods_name, numbers_text
from loadplanner.sheets.lettering import BOLD, SMALL, Style
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.step_pictures import draw_layer, draw_locator, draw_wall, layer_height
from loadplanner.sheets.steps import Panel, panels_of
from loadplanner.sheets.table import Row, Table

_HEAD = 19.0
_WALLS_A_PAGE = 4
_TALLEST_WALL = 260.0
_WALL_SHARES = (28, 23, 49)
_LONGEST_NAME = 60


def draw_steps(book: Book, load: MarkedLoad, securing: Sequence[SecuringMark]) -> None:
    """A void is listed with the first step beside it, while it can be reached, and a face once it is complete."""
    panels = panels_of(load.pieces, load.steps)
    if not panels:
        return
    book.heading(tr("Loading, step by step"), keep=_HEAD + _wall_height(book) + 40)
    book.paragraph(_how_to_read(load, panels), SMALL, gap=6)
    for panel in panels:
        if panel.first == panel.last:
            title = tr("Step {step} of {steps}", step=panel.first, steps=panels[-1].last)
        else:
            title = tr("Steps {first}–{last} of {steps}", first=panel.first, last=panel.last, steps=panels[-1].last)
        due = [mark for mark in securing if mark.pieces[-1 if mark.kind == "face" else 0] in panel.pieces]
        (_wall if panel.shown.wall else _layer)(book, load, panel, title, due)


def _how_to_read(load: MarkedLoad, panels: Sequence[Panel]) -> str:
    sentences = [tr("Shaded pieces go in now; white ones are already in.")]
    deep = any(len(cell) > 1 for panel in panels for cell in panel.shown.cells)
    if load.numbered:
        sentences.append(tr("Load in the order of the numbers. Positions are those of a piece's front left corner."))
        if deep:
            sentences.append(tr("3/4 is a stack with 3 at the bottom."))
    else:
        sentences.append(tr("Letters are the marks of the goods, and small numbers give the order of loading."))
        if deep:
            sentences.append(tr("A×2 is two of A, one behind the other: build the far ones up first."))
    return " ".join([*sentences, *load.block_legend])


def _wall_height(book: Book) -> float:
    return book.page_room / _WALLS_A_PAGE - _HEAD - 6


def _wall(book: Book, load: MarkedLoad, panel: Panel, title: str, due: Sequence[SecuringMark]) -> None:
    beside = (book.width - 20) * _WALL_SHARES[2] / sum(_WALL_SHARES)
    table, rows = _pick_list(load, panel, due, beside)
    listed = table.head.height + sum(row.height for row in rows) + (46 if panel.repeats > 1 else 0)
    fits = listed <= _TALLEST_WALL and not load.numbered
    wall = _wall_height(book)
    height = max(wall, listed) if fits else wall + 10
    book.need(_HEAD + height + (0 if fits else 45))
    _head(book.area(_HEAD), load, panel, title)
    area = book.area(height)
    if fits:
        door, corner, rest = area.columns(*_WALL_SHARES)
        draw_wall(door.part(0, 0, door.width, wall), corner.part(0, 0, corner.width, wall), load, panel)
        for row in (table.head, *rows):
            rest = table.draw(rest, row)
        _repeats(rest, panel)
        book.space(6)
    else:
        door, corner, rest = area.columns(2, 2, 1)
        draw_wall(door, corner, load, panel)
        _repeats(rest, panel)
        book.space(4)
        book.table_rows(*_pick_list(load, panel, due, book.width))


def _layer(book: Book, load: MarkedLoad, panel: Panel, title: str, due: Sequence[SecuringMark]) -> None:
    height = layer_height(load, book.width)
    book.need(_HEAD + height + 60)
    _head(book.area(_HEAD), load, panel, title)
    draw_layer(book.area(height), load, panel)
    book.space(4)
    book.table_rows(*_pick_list(load, panel, due, book.width))


def _head(area: Area, load: MarkedLoad, panel: Panel, title: str) -> None:
    start, end = (length_text(x, load.units) for x in load.span(panel.pieces))
    where = tr("{start} to {end} from the front wall", start=start, end=end)
    pieces = tr("No. {numbers}", numbers=numbers_text(panel.pieces))
    area.line(0, 0, area.width, 0, 0.8)
    name, place, locator = area.inset(bottom=3).columns(20, 58, 22)
    name.frame(0, "#000000")
    name.inset(3, 0, 3).fitted_text(title, Style(10, True, "#FFFFFF"), "centre")
    place.inset(top=1).fitted_text(f"{where}  ·  {pieces}", BOLD)
    draw_locator(locator.inset(top=4, bottom=2), load, panel)


def _repeats(area: Area, panel: Panel) -> None:
    """Says how often the wall is built, with a box to tick for each time as far as there is room."""
    if panel.repeats > 1:
        text = tr(
            "Build this wall {times} times, each tight against the last. The list is for one wall.", times=panel.repeats
        )
        rest = area.inset(top=4).text(text, Style(8.5, True)).inset(top=3)
        across = int(rest.width // 13)
        if panel.repeats <= across * (rest.height // 13):
            for time in range(panel.repeats):
                rest.part(2 + 13 * (time % across), 13 * (time // across), 8.5, 8.5).frame(0.7)


def _pick_list(load: MarkedLoad, panel: Panel, due: Sequence[SecuringMark], width: float) -> tuple[Table, list[Row]]:
    columns, lines = (_each_piece if load.numbered else _by_mark)(load, range(panel.shown.start, panel.shown.end))
    table = Table(columns, width, ticks=True, size=8.5 if load.numbered else 7.5)
    notes = [table.note(mark.label, _securing_text(load, mark)) for mark in due]
    return table, [*(row for line in lines for row in table.rows(line)), *notes]


def _securing_text(load: MarkedLoad, mark: SecuringMark) -> str:
    front, left, floor = (load.extent_text(at, at + side) for at, side in zip(mark.at, mark.size, strict=True))
    return tr(
        "{task}: {front} from the front, {left} from the left, {floor} up",
        task=mark.text,
        front=front,
        left=left,
        floor=floor,
    )


def _by_mark(load: MarkedLoad, indices: range) -> tuple[list[PageColumn], list[tuple[str, ...]]]:
    columns = [
        PageColumn(tr("Mark"), 1, bold=True),
        PageColumn(tr("Goods"), 4.2),
        PageColumn(tr("Qty"), 0.95, "right", bold=True),
        PageColumn(tr("Deep × wide × high"), 3.3, "right"),
    ]
    lines: list[tuple[str, ...]] = []
    for cargo, group in load.by_goods(indices):
        name = goods_name(load.job, cargo)
        # The list of goods has the name in full.
        name = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
        for size, quantity in Counter(load.pieces[index].size for index in group).items():
            turned = tr("nested") if size in cargo.nested_poses else size_text(size, load.units)
            lines.append((load.mark(cargo), name, number_text(quantity), turned))
    return columns, lines


def _each_piece(load: MarkedLoad, indices: range) -> tuple[list[PageColumn], list[tuple[str, ...]]]:
    columns = [
        PageColumn(tr("No."), 0.6, "right", bold=True),
        PageColumn(tr("Goods"), 4),
        PageColumn(tr("Stop"), 0.7, "right"),
        PageColumn(tr("Deep × wide × high"), 2.5, "right"),
        *(PageColumn(title, 1.35, "right") for title in (tr("From front"), tr("From left"), tr("Above floor"))),
    ]
    lines: list[tuple[str, ...]] = [
        (
            str(index + 1),
            goods_name(load.job, load.cargo[index]),
            str(load.cargo[index].stop),
            size_text(load.pieces[index].size, load.units),
            *(length_text(part, load.units) for part in load.pieces[index].at),
        )
        for index in indices
    ]
    if len(load.stops) > 1:
        return columns, lines
    return columns[:2] + columns[3:], [line[:2] + line[3:] for line in lines]
