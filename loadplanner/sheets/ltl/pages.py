"""The pages for customers who have a choice of ways, and for the LTL carrier's driver."""

from collections.abc import Mapping, Sequence

from loadplanner.model.cargo import Catalogue
from loadplanner.model.comparison import Shipment, compare, has_a_choice
from loadplanner.model.consignments import consignments
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import ltl_charges, plan_cost
from loadplanner.model.shipping_words import (
    PINS,
    billing_text,
    customer_text,
    price_text,
    reason_text,
    saving_text,
    totals_text,
    way_text,
)
from loadplanner.model.wording import count_text, money_text, size_text, weight_text
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.goods import address_of, customer_name, goods_name, takes_freight_on_top
from loadplanner.sheets.unit_labels import label_consignment

_LTL_RULES = ("ltl", "one mode", "pin", "loose", "carrier")


def draw(book: Book, job: Job, plan: Plan) -> None:
    options, catalogue = book.options, Catalogue(job, plan.pallets)
    comparing = options.prints("other_goods", "office") and options.prices and options.only is None
    if comparing and has_a_choice(job) and (shipments := compare(job, plan)):
        _comparison(book, job, plan, shipments)
    by_carrier: dict[str | None, dict[str | None, list[Lot]]] = {}
    for (customer, carrier), lots in consignments(catalogue, plan.ltl).items():
        by_carrier.setdefault(carrier, {})[customer] = lots
    for carrier, sent in by_carrier.items():
        if options.prints("other_goods", "driver", "office") and (options.only is None or options.only.ltl):
            _hand_over(book, catalogue, carrier, sent)
        for lots in sent.values() if options.labels != "none" else ():
            units = [catalogue.of(lot) for lot in lots for _ in range(lot.quantity)]
            label_consignment(book, job, units, carrier or tr("LTL"))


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
        PageColumn(tr("Customer"), 2.3, bold=True),
        PageColumn(tr("Goes by"), 1.8),
        PageColumn(tr("Price"), 1.1, "right", True),
    ]
    columns += [*(PageColumn(title, 1.1, "right") for title, _ in offered), PageColumn(tr("Why"), 3.4)]
    names, rows = plan.load_names, []
    for row, each in enumerate(shipments):
        way = "\n".join(filter(None, (way_text(each), ", ".join(names[load] for load in each.loads))))
        why = "\n".join(filter(None, (each.customer.mode and tr(PINS[each.customer.mode]), reason_text(each))))
        rows.append(
            [customer_text(each), way, money_text(each.price), *(price_text(prices[row]) for _, prices in offered), why]
        )
    book.table(columns, rows, total=[tr("Total"), "", money_text(plan_cost(job, plan)), *[""] * (len(offered) + 1)])


def _hand_over(book: Book, catalogue: Catalogue, carrier: str | None, sent: Mapping[str | None, list[Lot]]) -> None:
    """One carrier's driver signs for it, so it shows no other's goods or prices."""
    job, title = catalogue.job, tr("LTL hand-over list")
    broken = [each.message for each in book.violations if each.rule in _LTL_RULES and each.load is None]
    book.section(f"{title}: {carrier}" if carrier else title, " ".join(broken))
    pieces, volume, weight = totals_text(catalogue, [lot for lots in sent.values() for lot in lots])
    book.facts(
        [
            (tr("Consignments"), count_text(len(sent))),
            (tr("Pieces"), pieces),
            (tr("Volume"), volume),
            (tr("Weight"), weight),
        ]
    )
    columns = [PageColumn(tr("Goods"), 3.6), PageColumn(tr("Size"), 2.2), PageColumn(tr("Stackable"), 1.6)]
    columns += [PageColumn(title, 1.1, "right") for title in (tr("Pieces"), tr("Volume"), tr("Weight"))]
    for customer, lots in sent.items():
        book.heading(customer_name(job, customer) or tr("No customer"), keep=70)
        route = job.customer(customer).route
        if place := "   ·   ".join(
            filter(None, (address_of(job, customer), route and tr("Route {route}", route=route)))
        ):
            book.paragraph(place, gap=2)
        rows = [[*_description(catalogue, lot), *totals_text(catalogue, [lot])] for lot in lots]
        charge = f"{billing_text(catalogue, lots)}: {money_text(ltl_charges(catalogue, lots)[customer])}"
        total = [charge if book.options.prices else tr("Total"), "", "", *totals_text(catalogue, lots)]
        book.table(columns, rows, ticks=True, total=total)
    book.signatures([tr("Handed over by"), tr("Carrier and driver"), tr("Date and time")])


def _description(catalogue: Catalogue, lot: Lot) -> tuple[str, str, str]:
    job, cargo = catalogue.job, catalogue.of(lot)
    classes = [tr("Class {value}.", value=", ".join(sorted(cargo.classes)))] if cargo.classes else []
    size = size_text(cargo.poses[0], job.units) if cargo.poses else ""
    if not takes_freight_on_top(cargo):
        stackable = tr("no")
    elif cargo.max_load is None:
        stackable = tr("yes")
    else:
        stackable = tr("up to {weight}", weight=weight_text(cargo.max_load, job.units))
    return " · ".join([goods_name(job, cargo), *classes]), size, stackable
