"""The strip chart of each truck with fixed places, and a build sheet for each distinct pallet."""

from collections.abc import Iterator

from loadplanner.model.built import equal_pallets
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.sheets.book import Book
from loadplanner.sheets.lettering import BOLD, SMALL
from loadplanner.sheets.pallets.build_sheet import draw_build_sheet
from loadplanner.sheets.pallets.strip_chart import chart_height, charted_loads, draw_chart
from loadplanner.sheets.pallets.words import whereabouts

_MOST_FAULTS = 3


def draw_strip_charts(book: Book, catalogue: Catalogue, plan: Plan) -> None:
    rows = [row for row in charted_loads(catalogue.job, plan) if book.options.wants_load(row)]
    if not rows or not book.options.prints("vehicles"):
        return
    book.section(tr("Stacks by place"))
    book.paragraph(tr("Each pallet shows its name and its stop. Load from the front wall to the door."))
    for row in rows:
        height = chart_height(catalogue, plan.loads[row])
        book.heading(plan.load_names[row], keep=height)
        if any(violation.load == row for violation in book.violations):
            book.paragraph(tr("This load breaks a rule. Do not load it as shown."), BOLD)
        draw_chart(book.area(height), catalogue, plan.loads[row])
        book.space()


def drawing_build_sheets(book: Book, catalogue: Catalogue, plan: Plan) -> Iterator[None]:
    """In the order of loading, and yielding after each. Pallets that stay on the dock are not to be built today."""
    going: list[Lot | Piece] = [*(piece for load in plan.loads for piece in load.pieces), *plan.ltl]
    names = dict.fromkeys(entry.pallet for entry in going if entry.pallet and book.options.wants_pallet(entry.pallet))
    distinct = equal_pallets(built for name in names if (built := catalogue.built[name]).pieces)
    if not distinct or not book.options.prints("other_goods", "picker"):
        return
    book.section(tr("Pallet build sheets"))
    legend = tr(
        "Pick in the order of the numbers. The pictures are from above, and show that number on each case. "
        "3×4 is four cases of no. 3 on top of each other. White cases are already in place."
    )
    book.paragraph(legend, SMALL)
    places, faults = whereabouts(plan), dict[str, list[str]]()
    for wording, found in (
        (translatable("Do not build as shown. {fault}"), book.violations),
        (translatable("Caution: {fault}"), book.cautions),
    ):
        for each in found:
            if each.pallet is not None:
                faults.setdefault(plan.pallets[each.pallet].id, []).append(tr(wording, fault=each.message))
    for alike in distinct:
        draw_build_sheet(book, catalogue, alike, places, faults.get(alike[0].id, [])[:_MOST_FAULTS])
        yield
