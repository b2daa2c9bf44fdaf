"""Which pages a plan gets, and in what order."""

from collections.abc import Iterator, Sequence

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.marks import line_marks
from loadplanner.model.plan import Plan
from loadplanner.rules.check import check
from loadplanner.rules.violation import Violation
from loadplanner.securing.marks import Survey
from loadplanner.sheets.book import Book
from loadplanner.sheets.courier import pages as courier_pages
from loadplanner.sheets.figures import draw_figures, draw_objections
from loadplanner.sheets.forklift import draw_forklift_plan, stacks_of
from loadplanner.sheets.ltl import pages as ltl_pages
from loadplanner.sheets.manifest import draw_manifest
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.options import Options
from loadplanner.sheets.overview import draw_goods, draw_views
from loadplanner.sheets.packing_pages import draw_gross_mass, draw_packing_list
from loadplanner.sheets.pallets import pages as pallet_pages
from loadplanner.sheets.securing_page import draw_securing
from loadplanner.sheets.step_pages import draw_steps
from loadplanner.sheets.summary import draw_summary
from loadplanner.sheets.unit_labels import label_load
from loadplanner.sheets.verdicts import Verdicts


def compose(job: Job, plan: Plan, options: Options) -> Book:
    *_, book = composing(job, plan, options, check(job, plan))
    return book


def composing(job: Job, plan: Plan, options: Options, violations: Sequence[Violation]) -> Iterator[Book]:
    """Yields the growing book now and then, so that a window can stay awake. The last is the finished one."""
    verdicts = Verdicts(job, plan, violations)
    book = Book(job.name, options, verdicts.broken(), verdicts.cautions())
    catalogue, marks, loads = Catalogue(job, plan.pallets), line_marks(job, plan), []
    for planned, name in zip(plan.loads, plan.load_names, strict=True):
        loads.append(MarkedLoad(catalogue, planned, name, marks))
        yield book
    if options.prints("summary") and options.only is None:
        book.section(tr("Summary"), verdicts.banner())
        draw_summary(book, catalogue, plan, loads)
    for row, load in enumerate(loads):
        broken = verdicts.broken(row)
        if options.wants_load(row):
            _loading(book, load, verdicts, row)
            yield book
            _papers(book, load, verdicts.banner(row), bool(broken))
            yield book
        label_load(book, load, row, tr("This load breaks a rule.") if broken else "")
    pallet_pages.draw_strip_charts(book, catalogue, plan)
    for _ in pallet_pages.drawing_build_sheets(book, catalogue, plan):
        yield book
    if options.only is None or options.only.cartons:
        courier_pages.draw(book, job, plan)
    ltl_pages.draw(book, job, plan)
    book.finish()
    yield book


def _loading(book: Book, load: MarkedLoad, verdicts: Verdicts, row: int) -> None:
    """The loader's pages."""
    views, steps = book.options.prints("vehicles"), book.options.prints("steps")
    advised = book.options.prints("advice") and load.pieces
    survey = Survey(load.catalogue, load.planned, book.options.securing) if advised else None
    if views or steps:
        book.section(load.title, verdicts.banner(row))
        stacks = stacks_of(load)
        if views or stacks:
            draw_figures(book, load, with_stops=not stacks)
        draw_objections(book, verdicts.broken(row), verdicts.cautions(row))
        if stacks:
            draw_forklift_plan(book, load, stacks)
        if views and not stacks:
            draw_views(book, load)
            draw_goods(book, load)
        if steps and not stacks:
            draw_steps(book, load, survey.work if survey else ())
        book.signatures(
            [tr("Loaded by"), tr("Checked by"), tr("Driver"), tr("Plate or container no."), tr("Seal no.")],
            ["", "", "", load.planned.number, load.planned.seal],
        )
    if survey:
        book.section(tr("{vehicle}: securing", vehicle=load.title), verdicts.banner(row))
        draw_securing(book, load, survey)


def _papers(book: Book, load: MarkedLoad, warning: str, broken: bool) -> None:
    """A container leaves with a packing list and a truck with a manifest. Its own reader gets either for both."""
    options, container = book.options, load.vehicle.is_container
    if not load.pieces:
        return
    drops = len({cargo.customer for cargo in load.cargo})
    if options.prints("unloading") and (not container or drops > 1 or options.reader == "driver"):
        book.section(tr("{vehicle}: manifest", vehicle=load.title), warning)
        draw_manifest(book, load)
    if options.prints("packing") and (container or options.reader == "office"):
        # These go to customs and the carrier, to whom a caution for the crew says nothing.
        warning = warning if broken else ""
        book.section(tr("{vehicle}: packing list", vehicle=load.title), warning)
        draw_packing_list(book, load)
        if container:
            book.section(tr("{vehicle}: gross mass", vehicle=load.title), warning)
            draw_gross_mass(book, load)
