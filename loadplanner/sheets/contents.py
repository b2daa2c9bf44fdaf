"""Which pages a plan gets, and in what order."""

from collections.abc import Iterator, Sequence

from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import number_text, size_text, weight_text
from loadplanner.rules.check import check
from loadplanner.rules.violation import Violation
from loadplanner.sheets.book import Book, Label
from loadplanner.sheets.courier import pages as courier_pages
from loadplanner.sheets.ltl import pages as ltl_pages
from loadplanner.sheets.marked_load import MarkedLoad, customer_name, goods_name
from loadplanner.sheets.options import Options
from loadplanner.sheets.overview import draw_overview
from loadplanner.sheets.pallets import pages as pallet_pages
from loadplanner.sheets.step_pages import draw_steps
from loadplanner.sheets.summary import draw_summary
from loadplanner.sheets.unloading import draw_unloading

# The sheets add the cost up anew, so a wrong figure in the file harms no load.
_CLAIMS = ("cost", "bound")


def compose(job: Job, plan: Plan, options: Options) -> Book:
    *_, book = composing(job, plan, options, check(job, plan))
    return book


def composing(job: Job, plan: Plan, options: Options, violations: Sequence[Violation]) -> Iterator[Book]:
    """Yields the growing book after each vehicle, so that a window can stay awake. The last is the finished one."""
    if unknown := [violation.message for violation in violations if violation.rule == "unknown"]:
        raise InputError(*unknown)
    book = Book(job.name, options, [violation for violation in violations if violation.rule not in _CLAIMS])
    catalogue, whole = Catalogue(job, plan.pallets), options.only is None
    marked_loads = {}
    for index, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True)):
        if options.wants_load(index):
            marked_loads[index] = MarkedLoad(catalogue, load, name)
            yield book
    if options.summary and whole:
        book.section(tr("Summary"), _warning(book.violations))
        draw_summary(book, catalogue, plan, list(marked_loads.values()))
    for index, load in marked_loads.items():
        _vehicle(book, load, _concerning(book.violations, plan, index))
        yield book
    kept = len(book.pages)
    pallet_pages.draw(book, job, plan)
    if options.only is None or options.only.cartons:
        courier_pages.draw(book, job, plan)
    if options.only is None or options.only.ltl:
        ltl_pages.draw(book, job, plan)
    # Their labels are wanted even when their pages are not.
    if not options.other_goods:
        del book.pages[kept:]
    book.finish()
    yield book


def _vehicle(book: Book, load: MarkedLoad, violations: Sequence[Violation]) -> None:
    options, warning = book.options, _warning(violations)
    if options.vehicles or options.steps or options.unloading:
        book.section(load.name, warning)
    if options.vehicles:
        draw_overview(book, load, violations)
    if options.steps:
        draw_steps(book, load)
    if options.vehicles or options.steps:
        book.signatures([tr("Loaded by"), tr("Checked by"), tr("Driver"), tr("Plate or container no."), tr("Seal no.")])
    if options.unloading:
        draw_unloading(book, load)
    for index, piece in enumerate(load.pieces):
        if options.labels == "pieces" if piece.pallet is None else options.wants_pallet(piece.pallet):
            book.label(_label(load, index, tr("This load breaks a rule.") if violations else ""))


def _label(load: MarkedLoad, index: int, warning: str) -> Label:
    cargo, units = load.cargo[index], load.units
    fields = [(tr("Vehicle"), load.name), (tr("Stop"), str(cargo.stop)), (tr("No."), str(index + 1))]
    customer, name = customer_name(load.job, cargo.customer), goods_name(load.catalogue, cargo)
    if cargo.pallet is None:
        mark = load.mark(cargo)
        title = name if load.numbered or mark == cargo.item else f"[{mark}] {name}"
        return Label(title, fields, [customer], small=True, warning=warning)
    figures = f"{size_text(load.pieces[index].size, units)} · {weight_text(cargo.weight, units)}"
    return Label(tr("Pallet {pallet}", pallet=cargo.pallet), fields, [customer, name, figures], warning=warning)


def _concerning(violations: Sequence[Violation], plan: Plan, index: int) -> list[Violation]:
    """What is wrong with this load, with a pallet in it, or with the plan as a whole."""
    aboard = {piece.pallet for piece in plan.loads[index].pieces}
    return [
        violation
        for violation in violations
        if violation.load == index
        or (violation.pallet is not None and plan.pallets[violation.pallet].id in aboard)
        or (violation.load, violation.pallet, violation.carton) == (None, None, None)
    ]


def _warning(violations: Sequence[Violation]) -> str:
    if not violations:
        return ""
    if len(violations) == 1:
        return tr("DO NOT LOAD AS SHOWN. A rule is broken. {problem}", problem=violations[0])
    return tr(
        "DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}",
        count=number_text(len(violations)),
        problem=violations[0],
    )
