"""How to build a pallet, layer by layer."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from loadplanner.model.built import boxes_height, layers_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.wording import count_text, length_text, size_text
from loadplanner.sheets.book import Area, Book
from loadplanner.sheets.colours import TIMBER
from loadplanner.sheets.lettering import BOLD, SMALL
from loadplanner.sheets.pallets.words import contents_text, customer_name, pallet_facts, stacking_text
from loadplanner.sheets.views import Box, View, boxes_of, draw_view

_ACROSS = 4
_PICTURE = 74.0
_OVERVIEW = 92.0


@dataclass
class Step:
    """One pattern, with the numbers of the layers that have it. `around` stands beside it already."""

    pieces: list[Piece]
    around: list[Piece]
    numbers: list[int]


def steps_of(built: BuiltPallet) -> list[Step]:
    steps: dict[object, Step] = {}
    for number, layer in enumerate(layers_of(built), 1):
        level = layer[0].at[2]
        around = [piece for piece in built.pieces if piece.at[2] < level < piece.end[2]]
        pattern = frozenset((piece.at[:2], piece.size, piece.item) for piece in layer)
        steps.setdefault(pattern, Step(layer, around, [])).numbers.append(number)
    return list(steps.values())


def draw_build_sheet(book: Book, catalogue: Catalogue, alike: Sequence[BuiltPallet], faults: Sequence[str]) -> None:
    job, built = catalogue.job, alike[0]
    steps = steps_of(built)
    rows = [steps[start : start + _ACROSS] for start in range(0, len(steps), _ACROSS)]
    heights = [_PICTURE + 16 + SMALL.leading * max(len(_notes(job, step)) for step in row) for row in rows]
    title = tr("Build 1 pallet") if len(alike) == 1 else tr("Build {count} pallets alike", count=count_text(len(alike)))
    book.heading(f"{title}: {contents_text(job, built)}", keep=_OVERVIEW + sum(heights[:3]) + 19)
    for fault in faults:
        book.paragraph(tr("Do not build as shown. {fault}", fault=fault), BOLD)
    names = "   ".join(each.id for each in alike)
    _draw_overview(book.area(_OVERVIEW), catalogue, built)
    book.paragraph(names, BOLD)
    for row, height in zip(rows, heights, strict=True):
        for step, cell in zip(row, book.area(height).columns(*[1] * _ACROSS), strict=False):
            _draw_step(cell, job, built, step)
    book.area(4).underline(0.4)
    book.space()


def _draw_overview(area: Area, catalogue: Catalogue, built: BuiltPallet) -> None:
    job, deck = catalogue.job, catalogue.job.pallet_by_id[built.type]
    picture, words = area.inset(bottom=4).columns(1, 2.4)
    timber = [Box((0, 0, -deck.height), (deck.length, deck.width, deck.height), colour=TIMBER)] if deck.height else []
    draw_view(picture, View.ISO, (deck.length, deck.width, 0), [*timber, *_boxes(job, built, built.pieces)])
    facts = [
        (tr("Customer"), customer_name(job, catalogue.of(Lot(pallet=built.id)).customer)),
        (tr("Pallet"), f"{deck.name or deck.id}, {size_text((deck.length, deck.width, deck.height), job.units)}"),
        *pallet_facts(catalogue, built),
        (tr("Stacking"), stacking_text(catalogue, built)),
    ]
    for row, (caption, value) in enumerate(facts):
        left, right = words.part(0, 2 + 12 * row, words.width, 12).columns(1, 3)
        left.fitted_text(caption, SMALL)
        right.fitted_text(value, BOLD)


def _draw_step(area: Area, job: Job, built: BuiltPallet, step: Step) -> None:
    deck = job.pallet_by_id[built.type]
    if len(step.numbers) == 1:
        caption = tr("Layer {number}", number=step.numbers[0])
    else:
        caption = tr("Layers {numbers}", numbers=_runs(step.numbers))
    area.part(0, 0, area.width, 13).fitted_text(caption, BOLD)
    boxes = [*_boxes(job, built, step.around, faint=True), *_boxes(job, built, step.pieces)]
    draw_view(area.part(0, 13, area.width, _PICTURE), View.TOP, (deck.length, deck.width, boxes_height(built)), boxes)
    for row, note in enumerate(_notes(job, step)):
        area.part(0, 14 + _PICTURE + row * SMALL.leading, area.width, SMALL.leading).fitted_text(note, SMALL, "centre")


def _boxes(job: Job, built: BuiltPallet, pieces: Sequence[Piece], faint: bool = False) -> list[Box]:
    """Boxes are named only where the pallet has several order lines."""
    mixed = len({piece.item for piece in built.pieces}) > 1
    return [box if mixed and not faint else box._replace(label="") for box in boxes_of(job, pieces, faint)]


def _notes(job: Job, step: Step) -> list[str]:
    counts = Counter((piece.item, piece.size[2]) for piece in step.pieces)
    return [
        tr("{count} × {item}, {height} high", count=count_text(count), item=item, height=length_text(height, job.units))
        for (item, height), count in counts.items()
    ]


def _runs(numbers: Sequence[int]) -> str:
    if len(numbers) > 2 and numbers[-1] - numbers[0] + 1 == len(numbers):
        return f"{numbers[0]}–{numbers[-1]}"
    return ", ".join(map(str, numbers))
