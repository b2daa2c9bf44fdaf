"""The office's pages for one vehicle: the packing list and, for a container, the worksheet for its gross mass."""

from loadplanner.model.gross_mass import gross_mass_lines, number_fault
from loadplanner.model.language import tr
from loadplanner.model.packing_list import PackingList
from loadplanner.model.quantities import METRIC
from loadplanner.model.wording import count_text, volume_text, weight_text
from loadplanner.sheets.book import Book, PageColumn
from loadplanner.sheets.goods import address_of, customer_name
from loadplanner.sheets.lettering import BOLD, SMALL
from loadplanner.sheets.marked_load import MarkedLoad

# More of the order's own columns than this do not fit across the page, and follow the description.
_MOST_COLUMNS = 5
_BLANK = "_" * 14


def draw_packing_list(book: Book, load: MarkedLoad) -> None:
    job, units, listed = load.job, load.units, PackingList(load.catalogue, load.planned)
    customers = list(dict.fromkeys(line.item.customer for line in listed.lines))
    consignee = " · ".join(filter(None, (customer_name(job, customers[0]), address_of(job, customers[0]))))
    if consignee and len(customers) == 1:
        book.paragraph(consignee, BOLD)
    _identity(book, load)
    lines, own, overflow = listed.lines, listed.headings[:_MOST_COLUMNS], listed.headings[_MOST_COLUMNS:]
    names = [
        " · ".join(
            [line.item.description] * bool(line.item.description)
            + [f"{heading}: {line.cell(heading)}" for heading in overflow if line.cell(heading)]
        )
        for line in lines
    ]
    counts = [
        count_text(line.quantity)
        if line.quantity == line.item.quantity
        else tr("{number} of {count}", number=count_text(line.quantity), count=count_text(line.item.quantity))
        for line in lines
    ]
    nets = ["" if line.net is None else weight_text(line.net, units) for line in lines]
    # Each column with its cells and its total. One with no cells is left out.
    table = [
        (PageColumn(tr("Order"), 1.4), [line.item.order for line in lines], ""),
        (
            PageColumn(tr("Customer"), 2.2),
            [customer_name(job, line.item.customer) for line in lines if customers[1:]],
            "",
        ),
        (PageColumn(tr("Article"), 1.5, bold=True), [line.item.article for line in lines], tr("Total")),
        (PageColumn(tr("Description"), 3.6), names, ""),
        *((PageColumn(heading, 1.25), [line.cell(heading) for line in lines], "") for heading in own),
        (PageColumn(tr("Pallet"), 1.1), [", ".join(line.pallets) for line in lines], count_text(listed.pallets)),
        (PageColumn(tr("Pieces"), 1.4, "right", bold=True), counts, count_text(listed.quantity)),
        (
            PageColumn(tr("Net weight"), 1.55, "right"),
            nets,
            "" if listed.net is None else weight_text(listed.net, units),
        ),
        (
            PageColumn(tr("Gross weight"), 1.6, "right"),
            [weight_text(line.weight, units) for line in lines],
            weight_text(listed.weight, units),
        ),
        (
            PageColumn(tr("Volume"), 1.3, "right"),
            [volume_text(line.volume, units) for line in lines],
            volume_text(listed.volume, units),
        ),
    ]
    columns, cells, total = zip(*(entry for entry in table if any(entry[1])), strict=True)
    book.table(columns, zip(*cells, strict=True), total=total, size=7.5)
    if listed.pallets:
        weights = {"pallets": listed.decks, "all": listed.weight + listed.decks}
        texts = {name: weight_text(weight, units) for name, weight in weights.items()}
        book.paragraph(tr("The pallets add {pallets}, which makes {all} in all.", **texts))
    if any(line.cell(heading) != text for line in lines for heading, text in line.item.columns.items()):
        book.paragraph(tr("Where only a part of a line is here, the order's own totals are cut down to that part."))


def draw_gross_mass(book: Book, load: MarkedLoad) -> None:
    book.heading(tr("Verified gross mass (VGM): worksheet for method 2"))
    _identity(book, load)
    listed = PackingList(load.catalogue, load.planned)
    *parts, total = gross_mass_lines(listed, load.planned, load.vehicle)
    # A VGM is declared in kilograms, or in pounds where the job is.
    units = load.units if load.units.weight == "lb" else METRIC

    def cells(caption: str, weight: int | None) -> list[str]:
        return [caption, "" if weight is None else weight_text(weight, units), ""]

    columns = [PageColumn("", 5), PageColumn(tr("As planned"), 2, "right"), PageColumn(tr("As weighed"), 2, "right")]
    book.table(columns, [cells(*part) for part in parts], total=cells(*total))
    if any(not line.weight for line in listed.lines):
        book.paragraph(tr("Some goods have no weight in the order, so no total can be given."), BOLD)
    text = tr(
        "The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). "
        "This worksheet only adds up the figures of the plan. The tare on the container's door counts."
    )
    book.paragraph(text, SMALL)
    book.signatures([tr("Shipper"), tr("Name in capitals"), tr("Signature"), tr("Date and time")])


def _identity(book: Book, load: MarkedLoad) -> None:
    planned, vehicle = load.planned, load.vehicle
    book.facts(
        [
            (tr("Container no.") if vehicle.is_container else tr("Plate or container no."), planned.number or _BLANK),
            (tr("Seal no."), planned.seal or _BLANK),
            (tr("Type"), vehicle.id),
        ],
        across=3,
    )
    if vehicle.is_container and (fault := number_fault(planned.number)):
        book.paragraph(fault, BOLD)
