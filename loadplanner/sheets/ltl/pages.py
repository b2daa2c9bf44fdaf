"""The pages for customers who have a choice of ways, and for the LTL carrier's driver."""

from collections.abc import Sequence

from loadplanner.model.cargo import Catalogue
from loadplanner.model.comparison import Shipment, compare, has_a_choice
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import ltl_charges, plan_cost
from loadplanner.model.shipping_words import (
    PINS,
    billing_text,
    customer_text,
    lot_text,
    price_text,
    reason_text,
    saving_text,
    totals_text,
    way_text,
)
from loadplanner.model.wording import count_text, money_text, size_text, weight_text
from loadplanner.sheets.book import Book, Column, Label

_LTL_RULES = ("ltl", "one mode", "pin", "loose")


def draw(book: Book, job: Job, plan: Plan) -> None:
    comparing = has_a_choice(job) and book.options.prices
    shipments = compare(job, plan) if comparing or plan.ltl else []
    if comparing and shipments:
        _comparison(book, job, plan, shipments)
    if plan.ltl:
        _hand_over(book, Catalogue(job, plan.pallets), plan, [shipment for shipment in shipments if shipment.ltl])


def _comparison(book: Book, job: Job, plan: Plan, shipments: Sequence[Shipment]) -> None:
    book.section(tr("Ways of shipping compared"))
    if saving := saving_text(job, plan):
        book.paragraph(saving)
    if any(each.shares for each in shipments):
        book.paragraph(tr("Customers who share a truck share its price in proportion to what each would pay alone."))
    ways = (
        (tr("All by courier"), [each.by_courier for each in shipments]),
        (tr("All by LTL"), [each.by_ltl for each in shipments]),
        (tr("Own trucks"), [each.by_own_trucks for each in shipments]),
    )
    offered = [(title, prices) for title, prices in ways if any(price is not None for price in prices)]
    columns = [
        Column(tr("Customer"), 2.3, bold=True),
        Column(tr("Goes by"), 1.8),
        Column(tr("Price"), 1.1, "right", True),
    ]
    columns += [*(Column(title, 1.1, "right") for title, _ in offered), Column(tr("Why"), 3.4)]
    names, rows = plan.load_names, []
    for row, each in enumerate(shipments):
        way = "\n".join(filter(None, (way_text(each), ", ".join(names[load] for load in each.loads))))
        why = "\n".join(filter(None, (each.customer.mode and tr(PINS[each.customer.mode]), reason_text(each))))
        rows.append(
            [customer_text(each), way, money_text(each.price), *(price_text(prices[row]) for _, prices in offered), why]
        )
    book.table(columns, rows, total=[tr("Total"), "", money_text(plan_cost(job, plan)), *[""] * (len(offered) + 1)])


def _hand_over(book: Book, catalogue: Catalogue, plan: Plan, shipments: Sequence[Shipment]) -> None:
    broken = [each.message for each in book.violations if each.rule in _LTL_RULES and each.load is None]
    book.section(tr("LTL hand-over list"), " ".join(broken))
    charges = ltl_charges(catalogue, plan.ltl)
    pieces, volume, weight = totals_text(catalogue, plan.ltl)
    book.facts(
        [
            (tr("Consignments"), count_text(len(shipments))),
            (tr("Pieces"), pieces),
            (tr("Volume"), volume),
            (tr("Weight"), weight),
        ]
    )
    columns = [Column(tr("Goods"), 3.6), Column(tr("Size"), 2.2), Column(tr("Stackable"), 1.1)]
    columns += [Column(title, 1.1, "right") for title in (tr("Pieces"), tr("Volume"), tr("Weight"))]
    for shipment in shipments:
        book.heading(customer_text(shipment), keep=60)
        rows = [[*_description(catalogue, lot), *totals_text(catalogue, [lot])] for lot in shipment.ltl]
        charge = f"{billing_text(catalogue, shipment.ltl)}: {money_text(charges[shipment.name])}"
        total = [charge if book.options.prices else tr("Total"), "", "", *totals_text(catalogue, shipment.ltl)]
        book.table(columns, rows, ticks=True, total=total)
        _labels(book, catalogue, shipment)
    book.signatures([tr("Handed over by"), tr("Carrier and driver"), tr("Date and time")])


def _description(catalogue: Catalogue, lot: Lot) -> tuple[str, str, str]:
    cargo, size = catalogue.of(lot), _size(catalogue, lot)
    return lot_text(catalogue, lot), size, tr("yes") if cargo.stackable else tr("no")


def _size(catalogue: Catalogue, lot: Lot) -> str:
    poses = catalogue.of(lot).poses
    return size_text(poses[0], catalogue.job.units) if poses else ""


def _labels(book: Book, catalogue: Catalogue, shipment: Shipment) -> None:
    """Pieces are numbered through the consignment, so that the receiver can count them."""
    total, before = sum(lot.quantity for lot in shipment.ltl), 0
    for lot in shipment.ltl:
        cargo = catalogue.of(lot)
        wanted = book.options.labels == "pieces" or (book.options.labels == "pallets" and lot.pallet is not None)
        for number in range(before + 1, before + lot.quantity + 1) if wanted else ():
            fields = [(tr("Goes by"), tr("LTL")), (tr("Piece"), f"{number}/{total}")]
            lines = [
                lot_text(catalogue, lot),
                f"{_size(catalogue, lot)}  {weight_text(cargo.weight, catalogue.job.units)}",
            ]
            warning = "" if cargo.stackable else tr("Do not stack")
            book.label(Label(customer_text(shipment), fields, lines, small=lot.pallet is None, warning=warning))
        before += lot.quantity
