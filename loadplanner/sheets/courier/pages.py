"""The list of cartons for the courier, a packing slip for each customer, and a label for each carton."""

from collections import defaultdict

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import Triple
from loadplanner.model.wording import count_text, money_text, size_text
from loadplanner.sheets.book import Book, Label, PageColumn
from loadplanner.sheets.courier.slips import Slip, parcel_weight_text, slips_of
from loadplanner.sheets.goods import address_of
from loadplanner.sheets.views import View, boxes_of, draw_view

_PICTURE_HEIGHT = 105
_MOST_LAYERS_DRAWN = 3


def draw(book: Book, job: Job, plan: Plan) -> None:
    slips = slips_of(Catalogue(job, plan.pallets), plan)
    if not slips:
        return
    faults = {each.carton + 1: str(each) for each in reversed(book.violations) if each.carton is not None}
    if book.options.prints("other_goods", "driver", "office"):
        _carton_list(book, job, slips, _warning(slips, faults))
    consignments: dict[str, list[Slip]] = defaultdict(list)
    for slip in slips:
        consignments[slip.customer.id].append(slip)
    for consignment in consignments.values():
        if book.options.prints("other_goods", "picker"):
            _packing_slip(book, job, consignment, _warning(consignment, faults))
        for slip in consignment:
            book.label(_label(job, slip, faults.get(slip.number, "")))


def _warning(slips: list[Slip], faults: dict[int, str]) -> str:
    return " ".join(faults[slip.number] for slip in slips if slip.number in faults)


def _alike(slips: list[Slip]) -> list[list[Slip]]:
    """Runs of equal cartons, which are printed once."""
    runs: list[list[Slip]] = []
    for slip in slips:
        if runs and runs[-1][-1].packed == slip.packed and runs[-1][-1].number + 1 == slip.number:
            runs[-1].append(slip)
        else:
            runs.append([slip])
    return runs


def _carton_list(book: Book, job: Job, slips: list[Slip], warning: str) -> None:
    units, shown = job.units, 8 if book.options.prices else 7
    book.section(tr("Courier cartons"), warning)
    columns = [
        PageColumn(tr("Carton"), 1.1, "left", True),
        PageColumn(tr("Customer"), 2.8),
        PageColumn(tr("Zone"), 1.3),
        PageColumn(tr("Type"), 1.7),
        PageColumn(tr("Cartons"), 1, "right"),
        PageColumn(tr("Gross weight"), 1.5, "right"),
        PageColumn(tr("Billed weight"), 1.5, "right"),
        PageColumn(tr("Price"), 1.2, "right"),
    ]

    def sums(run: list[Slip]) -> list[str]:
        gross, billed = sum(slip.gross_weight for slip in run), sum(slip.billed_weight for slip in run)
        price = money_text(sum(slip.price for slip in run))
        return [count_text(len(run)), parcel_weight_text(gross, units), parcel_weight_text(billed, units), price]

    rows = []
    for run in _alike(slips):
        first = run[0]
        numbers = f"{first.number}–{run[-1].number}" if len(run) > 1 else str(first.number)
        rows.append([numbers, first.consignee, first.customer.zone or "", first.carton.id, *sums(run)][:shown])
    signed = [tr("Handed over by"), tr("Collected by"), tr("Date and time")]
    book.table(columns[:shown], rows, ticks=True, total=[tr("Total"), "", "", "", *sums(slips)][:shown], signed=signed)


def _packing_slip(book: Book, job: Job, slips: list[Slip], warning: str) -> None:
    """It goes to the customer, so it shows no prices."""
    first = slips[0]
    book.section(
        tr("Packing slip: {customer}", customer=first.consignee) if first.consignee else tr("Packing slip"), warning
    )
    facts = [
        (tr("Cartons"), count_text(len(slips))),
        (tr("Pieces"), count_text(sum(slip.pieces for slip in slips))),
        (tr("Gross weight"), parcel_weight_text(sum(slip.gross_weight for slip in slips), job.units)),
        (tr("Zone"), first.customer.zone or ""),
    ]
    book.facts([fact for fact in facts if fact[1]])
    for run in _alike(slips):
        _contents(book, job, run)
    book.signatures([tr("Packed by"), tr("Checked by")])


def _contents(book: Book, job: Job, run: list[Slip]) -> None:
    slip, units = run[0], job.units
    facts = {"type": slip.carton.name or slip.carton.id, "weight": parcel_weight_text(slip.gross_weight, units)}
    if len(run) == 1:
        heading = tr(
            "Carton {number} ({place} of {count}): {type}, {weight}",
            number=slip.number,
            place=slip.place,
            count=slip.of,
            **facts,
        )
    else:
        heading = tr(
            "Cartons {first} to {last}, each: {type}, {weight}", first=slip.number, last=run[-1].number, **facts
        )
    room = slip.carton.size if len(slip.packed.pieces) > 1 else None
    book.heading(heading, keep=20 + 15 * min(len(slip.packed.contents), 12) + (_PICTURE_HEIGHT if room else 0))
    rows = []
    for lot in slip.packed.contents:
        item = job.item_by_id[lot.item or ""]
        size = size_text(item.size, units) if item.size else ""
        rows.append(
            [
                item.article,
                item.description,
                size,
                count_text(lot.quantity),
                parcel_weight_text(item.weight * lot.quantity, units),
            ]
        )
    columns = [
        PageColumn(tr("Order line"), 2, "left", True),
        PageColumn(tr("Description"), 4),
        PageColumn(tr("Size"), 2.4),
        PageColumn(tr("Quantity"), 1.2, "right", True),
        PageColumn(tr("Weight"), 1.3, "right"),
    ]
    book.table(columns, rows, ticks=True)
    if room:
        _pictures(book, job, slip, room)


def _pictures(book: Book, job: Job, slip: Slip, room: Triple) -> None:
    """The carton as it fills, from the bottom up."""
    pieces = slip.packed.pieces
    levels = sorted({piece.at[2] for piece in pieces})
    steps = min(len(levels), _MOST_LAYERS_DRAWN)
    tops = [levels[len(levels) * step // steps - 1] for step in range(1, steps + 1)]
    cells = book.area(_PICTURE_HEIGHT).columns(*[1] * (_MOST_LAYERS_DRAWN + 1))
    draw_view(
        cells[0], View.TOP, room, boxes_of(job, (p for p in pieces if not p.at[2])), caption=tr("Bottom, from above")
    )
    for step, (below, top) in enumerate(zip([-1, *tops], tops, strict=False), 1):
        boxes = boxes_of(job, (piece for piece in pieces if piece.at[2] <= below), faint=True)
        boxes += boxes_of(job, (piece for piece in pieces if below < piece.at[2] <= top))
        draw_view(cells[step], View.ISO, room, boxes, caption=tr("Step {number}", number=step))
    book.space()


def _label(job: Job, slip: Slip, warning: str) -> Label:
    fields = [
        (tr("Carton"), str(slip.number)),
        (tr("Parcel no."), tr("{number} of {count}", number=slip.place, count=slip.of)),
        (tr("Gross weight"), parcel_weight_text(slip.gross_weight, job.units)),
    ]
    kind = slip.carton.name or slip.carton.id
    if slip.customer.zone is not None:
        kind = tr("{type}, zone {zone}", type=kind, zone=slip.customer.zone)
    contents = ", ".join(
        f"{count_text(lot.quantity)} × {job.item_by_id[lot.item or ''].article}" for lot in slip.packed.contents
    )
    fragile = any(job.item_by_id[lot.item or ""].fragile for lot in slip.packed.contents)
    return Label(
        slip.consignee or slip.title,
        fields,
        [kind, contents],
        warning=warning,
        address=address_of(job, slip.customer.id),
        codes=[f"C{slip.number}"],
        signs=["fragile"] if fragile else [],
    )
