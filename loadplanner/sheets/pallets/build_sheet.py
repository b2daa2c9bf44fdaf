"""How to build one pallet: a numbered pick table beside pictures in building order."""

from collections.abc import Mapping, Sequence

from loadplanner.model.built import boxes_height
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Lot
from loadplanner.model.wording import count_text, length_text, weight_text
from loadplanner.sheets.book import Area, Book, PageColumn
from loadplanner.sheets.colours import TIMBER
from loadplanner.sheets.goods import customer_name, line_name, numbers_text
from loadplanner.sheets.lettering import SMALL, Style
from loadplanner.sheets.pallets.picks import Picks
from loadplanner.sheets.pallets.words import stacking_text
from loadplanner.sheets.table import Row, Table
from loadplanner.sheets.views import Box, View, boxes_of, draw_view

_ACROSS = 3
_HEAD, _PICTURE, _PICTURES_WIDTH = 16.0, 68.0, 246.0
_FAULT = Style(8, bold=True)
_CAPTION = Style(7, bold=True)


def draw_build_sheet(
    book: Book,
    catalogue: Catalogue,
    alike: Sequence[BuiltPallet],
    places: Mapping[str | None, str],
    faults: Sequence[str],
) -> None:
    """`alike` are the pallets that are built this way, and `places` says what each pallet goes by."""
    job, built = catalogue.job, alike[0]
    picks = Picks(built)
    table, rows = _pick_table(job, picks, book.width - _PICTURES_WIDTH - 8)
    # The last picture is the finished pallet.
    pictures = list(range(len(picks.pictures) + 1))
    facts = _facts(catalogue, alike, places)
    words = sum(len(_FAULT.wrap(text, book.width)) * _FAULT.leading + 2 for text in (facts, *faults))
    book.need(_HEAD + words + _height(table, rows, pictures))
    _draw_head(book.area(_HEAD), catalogue, alike)
    book.paragraph(facts, SMALL, gap=2)
    for fault in faults:
        book.paragraph(fault, _FAULT, gap=2)
    while True:
        book.need(max(_PICTURE, table.head.height + (rows[0].height if rows else 0)))
        area = book.area(min(_height(table, rows, pictures), book.room))
        listing = area.inset(right=_PICTURES_WIDTH + 8)
        if rows:
            listing = table.draw(table.draw(listing, table.head), rows.pop(0))
        while rows and rows[0].height <= listing.height + 0.01:
            listing = table.draw(listing, rows.pop(0))
        grid = area.inset(left=area.width - _PICTURES_WIDTH)
        while pictures and grid.height >= _PICTURE - 0.01:
            for cell in grid.part(0, 0, grid.width, _PICTURE - 3).columns(*[1] * _ACROSS, gap=3)[: len(pictures)]:
                _draw_picture(cell, job, built, picks, pictures.pop(0))
            grid = grid.inset(top=_PICTURE)
        if not rows and not pictures:
            break
        book.new_page()
        _draw_head(book.area(_HEAD), catalogue, alike)
    book.space(6)


def _height(table: Table, rows: Sequence[Row], pictures: Sequence[int]) -> float:
    return max(table.head.height + sum(row.height for row in rows), -(-len(pictures) // _ACROSS) * _PICTURE)


def _draw_head(area: Area, catalogue: Catalogue, alike: Sequence[BuiltPallet]) -> None:
    if len(alike) == 1:
        title = tr("Pallet {pallet}", pallet=alike[0].id)
    else:
        title = tr("Build {count} pallets alike", count=count_text(len(alike)))
    area.line(0, 0, area.width, 0, 0.8)
    name, customer = area.inset(bottom=1).columns(1, 3.4, gap=6)
    name.frame(0, "#000000")
    name.inset(3, 0, 3).fitted_text(title, Style(10, True, "#FFFFFF"), "centre")
    owner = catalogue.of(Lot(pallet=alike[0].id)).customer
    customer.inset(top=1).fitted_text(customer_name(catalogue.job, owner), Style(10.5, True))


def _facts(catalogue: Catalogue, alike: Sequence[BuiltPallet], places: Mapping[str | None, str]) -> str:
    job, built = catalogue.job, alike[0]
    cargo = catalogue.of(Lot(pallet=built.id))
    by_place: dict[str, list[str]] = {}
    for each in alike:
        by_place.setdefault(places[each.id], []).append(each.id)
    where = [place if len(alike) == 1 else f"{place}: {', '.join(names)}" for place, names in by_place.items()]
    height = tr("{height} high with the deck", height=length_text(cargo.poses[0][2], job.units))
    figures = [built.type, height, weight_text(cargo.weight, job.units), stacking_text(catalogue, built)]
    return "  ·  ".join([*where, *figures])


def _pick_table(job: Job, picks: Picks, width: float) -> tuple[Table, list[Row]]:
    lines = []
    for number, run in enumerate(picks.runs, 1):
        item = job.item_by_id[picks.pieces[run[0]].item or ""]
        where = ", ".join(dict.fromkeys(_letter(picks.picture_of[index]) for index in run))
        lines.append([str(number), item.location, line_name(item), count_text(len(run)), where])
    columns = [
        PageColumn(tr("No."), 0.55, "right", bold=True),
        PageColumn(tr("Location"), 1.3, bold=True),
        PageColumn(tr("Article"), 5.4),
        PageColumn(tr("Cases"), 0.8, "right", bold=True),
        PageColumn(tr("Where"), 1.1),
    ]
    if not any(line[1] for line in lines):
        columns, lines = columns[:1] + columns[2:], [line[:1] + line[2:] for line in lines]
    table = Table(columns, width, ticks=True, size=7.5)
    return table, [row for line in lines for row in table.rows(line)]


def _draw_picture(area: Area, job: Job, built: BuiltPallet, picks: Picks, row: int) -> None:
    deck = job.pallet_by_id[built.type]
    caption, below = area.part(0, 0, area.width, _CAPTION.leading), area.inset(top=_CAPTION.leading)
    if row == len(picks.pictures):
        caption.fitted_text(tr("Finished"), _CAPTION)
        timber = Box((0, 0, -deck.height), (deck.length, deck.width, deck.height), colour=TIMBER)
        boxes = [box._replace(label="") for box in boxes_of(job, picks.pieces)]
        draw_view(below, View.ISO, (deck.length, deck.width, 0), [timber, *boxes] if deck.height else boxes)
        return
    shown, layers = picks.pictures[row].shown, picks.pictures[row].layers
    repeated, words = bool(layers) and picks.alternates(picks.numbers[shown.start]), ""
    if repeated and len(layers) == 1:
        words = tr("Layer {number}", number=layers[0])
    elif repeated:
        words = tr("Layers {numbers}", numbers=numbers_text(layer - 1 for layer in layers))
    caption.fitted_text(f"{_letter(row)}  {words}", _CAPTION)
    tops = _boxes(job, picks, [cell[-1] for cell in shown.cells])
    boxes = [
        box._replace(label=f"{box.label}×{len(cell)}") if len(cell) > 1 and not repeated else box
        for box, cell in zip(tops, shown.cells, strict=True)
    ]
    lowest = min(picks.pieces[cell[0]].at[2] for cell in shown.cells)
    # Of a column that is in place, only the top shows.
    placed = {(piece.at[:2], piece.size[:2]): piece for piece in picks.pieces[: shown.start] if piece.end[2] >= lowest}
    beside = boxes_of(job, placed.values(), faint=True)
    draw_view(below, View.TOP, (deck.length, deck.width, boxes_height(built)), [*beside, *boxes])


def _boxes(job: Job, picks: Picks, indices: Sequence[int]) -> list[Box]:
    boxes = boxes_of(job, (picks.pieces[index] for index in indices))
    return [box._replace(label=str(picks.numbers[index])) for box, index in zip(boxes, indices, strict=True)]


def _letter(row: int) -> str:
    before, last = divmod(row, 26)
    return (_letter(before - 1) if before else "") + chr(ord("a") + last)
