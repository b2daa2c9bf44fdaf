"""The strip chart of each truck with fixed places, and a build sheet for each distinct pallet."""

from loadplanner.model.built import equal_pallets
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.sheets.book import Book
from loadplanner.sheets.lettering import BOLD
from loadplanner.sheets.pallets.build_sheet import draw_build_sheet
from loadplanner.sheets.pallets.strip_chart import chart_height, charted_loads, draw_chart

_MOST_FAULTS = 3


def draw(book: Book, job: Job, plan: Plan) -> None:
    catalogue = Catalogue(job, plan.pallets)
    _strip_charts(book, catalogue, plan)
    _build_sheets(book, catalogue, plan)


def _strip_charts(book: Book, catalogue: Catalogue, plan: Plan) -> None:
    rows = [row for row in charted_loads(catalogue.job, plan) if book.options.wants_load(row)]
    if rows:
        book.section(tr("Stacks by place"))
        book.paragraph(tr("Each pallet shows its name and its stop. Load from the cab to the door."))
    for row in rows:
        height = chart_height(catalogue, plan.loads[row])
        book.heading(plan.load_names[row], keep=height)
        if any(violation.load == row for violation in book.violations):
            book.paragraph(tr("This load breaks a rule. Do not load it as shown."), BOLD)
        draw_chart(book.area(height), catalogue, plan.loads[row])
        book.space()


def _build_sheets(book: Book, catalogue: Catalogue, plan: Plan) -> None:
    """Pallets that stay on the dock are not to be built today."""
    going: list[Lot | Piece] = [*plan.ltl, *(piece for load in plan.loads for piece in load.pieces)]
    names = {entry.pallet for entry in going if entry.pallet and book.options.wants_pallet(entry.pallet)}
    distinct = equal_pallets(built for built in plan.pallets if built.id in names and built.pieces)
    if distinct:
        book.section(tr("Pallet build sheets"))
        book.paragraph(tr("Layers count from the deck and are seen from above. Pale boxes are already in place."))
    for alike in distinct:
        faults = [
            each.message
            for each in book.violations
            if each.pallet is not None and plan.pallets[each.pallet] is alike[0]
        ]
        draw_build_sheet(book, catalogue, alike, faults[:_MOST_FAULTS])
