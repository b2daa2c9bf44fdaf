"""The first page: what goes in which vehicle, what it costs, and what is left and why."""

from collections.abc import Sequence

from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import carton_price, load_price, ltl_charges, priced
from loadplanner.model.wording import money_text, number_text, percent_text, weight_text
from loadplanner.rules.remarks import remarks
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.figures import draw_objections, loading_metres
from loadplanner.sheets.goods import customer_name, customer_names, goods_name
from loadplanner.sheets.lettering import SMALL
from loadplanner.sheets.marked_load import MarkedLoad


def draw_summary(book: Book, catalogue: Catalogue, plan: Plan, loads: Sequence[MarkedLoad]) -> None:
    plan = priced(catalogue.job, plan)
    book.facts(_figures(book, catalogue, plan))
    if loads or plan.ltl or plan.cartons:
        _shipments(book, catalogue, plan, loads)
    _left(book, catalogue, plan.left)
    draw_objections(book, book.violations, book.cautions)
    for remark in remarks(catalogue.job, plan):
        book.paragraph(str(remark))


def _figures(book: Book, catalogue: Catalogue, plan: Plan) -> list[tuple[str, str]]:
    job = catalogue.job
    ordered = sum(item.quantity for item in job.items)
    left = sum(lot.quantity if lot.pallet is None else len(catalogue.built[lot.pallet].pieces) for lot in plan.left)
    figures = [
        (tr("Vehicles"), number_text(len(plan.loads))),
        (tr("Pieces ordered"), number_text(ordered)),
        (tr("Pieces left behind"), number_text(left)),
    ]
    if book.options.prices and job.goal == "cost":
        proven = plan.optimal and not book.violations
        figures.append((tr("Cost, proven the lowest") if proven else tr("Cost"), money_text(plan.cost or 0)))
    return figures


def _shipments(book: Book, catalogue: Catalogue, plan: Plan, loads: Sequence[MarkedLoad]) -> None:
    job, units = catalogue.job, catalogue.job.units
    columns = [
        PageColumn(tr("Goes by"), 1.8, bold=True),
        PageColumn(tr("Customers"), 5.5),
        PageColumn(tr("Pieces"), 1, "right"),
        PageColumn(tr("Weight"), 1.6, "right"),
        PageColumn(tr("Volume used"), 1.1, "right"),
        PageColumn(tr("Loading metres"), 1.1, "right"),
        PageColumn(tr("Cost"), 1.6, "right"),
    ]
    rows = [
        (
            load.title,
            customer_names(job, sorted(load.cargo, key=lambda cargo: cargo.stop)),
            number_text(len(load.pieces)),
            weight_text(load.mass.weight, units),
            percent_text(load.planned.volume / load.vehicle.volume),
            loading_metres(load),
            money_text(load_price(catalogue, load.planned)),
        )
        for load in loads
    ]
    for carrier in dict.fromkeys(lot.carrier for lot in plan.ltl):
        lots = [lot for lot in plan.ltl if lot.carrier == carrier]
        cost = sum(ltl_charges(catalogue, lots).values())
        rows.append((carrier or tr("LTL"), *_lots(catalogue, lots), "", "", money_text(cost)))
    if plan.cartons:
        cost = sum(carton_price(catalogue, packed) for packed in plan.cartons)
        lots = [lot for packed in plan.cartons for lot in packed.contents]
        count = len(plan.cartons)
        name = tr("Courier, 1 carton") if count == 1 else tr("Courier, {count} cartons", count=number_text(count))
        rows.append((name, *_lots(catalogue, lots), "", "", money_text(cost)))
    costed = book.options.prices and job.goal == "cost"
    total = (tr("Total"), *[""] * 5, money_text(plan.cost or 0)) if costed else None
    book.heading(tr("What is shipped"))
    book.table(columns[: 6 + costed], [row[: 6 + costed] for row in rows], total=total)
    if plan.pallets:
        book.paragraph(tr("In this table a built pallet counts as one piece."), SMALL)
    if costed and any(load.vehicle.example_cost for load in loads):
        book.paragraph(tr("Some vehicle prices are examples that came with the program, not quotes."), SMALL, gap=8)


def _lots(catalogue: Catalogue, lots: Sequence[Lot]) -> tuple[str, str, str]:
    """Their customers, their number and their weight."""
    names = customer_names(catalogue.job, map(catalogue.of, lots))
    weight = sum(catalogue.of(lot).weight * lot.quantity for lot in lots)
    return names, number_text(sum(lot.quantity for lot in lots)), weight_text(weight, catalogue.job.units)


def _left(book: Book, catalogue: Catalogue, lots: Sequence[Lot]) -> None:
    book.heading(tr("What is left behind"))
    if not lots:
        book.paragraph(tr("Nothing."), gap=8)
        return
    columns = [
        PageColumn(tr("Goods"), 3.5),
        PageColumn(tr("Customer"), 2),
        PageColumn(tr("Pieces"), 1, "right", bold=True),
    ]
    rows = [
        (
            goods_name(catalogue.job, catalogue.of(lot)),
            customer_name(catalogue.job, catalogue.of(lot).customer),
            number_text(lot.quantity),
            lot.reason,
        )
        for lot in lots
    ]
    book.table([*columns, PageColumn(tr("Why"), 4.5)], rows)
