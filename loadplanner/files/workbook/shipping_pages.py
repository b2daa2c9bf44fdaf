"""The tables that leave the house: packing lists, gross masses, and one row for each line shipped, for an ERP."""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction

from loadplanner.files.workbook.job_pages import Page
from loadplanner.files.workbook.leaf_cells import Written
from loadplanner.model.cargo import Catalogue
from loadplanner.model.gross_mass import gross_mass_lines, number_fault
from loadplanner.model.language import tr
from loadplanner.model.packing_list import PackedLine, PackingList
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.model.quantities import Measure, Units
from loadplanner.model.wording import unit_symbol

Cells = list[Written]


def number_cell(units: Units, measure: Measure, value: int | Fraction, places: int) -> Decimal:
    return Decimal(f"{value / float(units.scale(measure)):.{places}f}").normalize()


def packing_lists(catalogue: Catalogue, plan: Plan) -> Page:
    """By vehicle and order line, with the order's own columns and a total for each vehicle."""
    job, units = catalogue.job, catalogue.job.units
    lists = [PackingList(catalogue, load) for load in plan.loads]
    own = list(dict.fromkeys(heading for listed in lists for heading in listed.headings))

    def figures(goods: PackedLine | PackingList) -> Cells:
        volume = number_cell(units, Measure.VOLUME, goods.volume, 3)
        return [Decimal(goods.quantity), _weight(units, goods.net), _weight(units, goods.weight), volume]

    rows: list[Cells] = []
    for name, load, listed in zip(plan.load_names, plan.loads, lists, strict=True):
        vehicle: Cells = [name, load.number, load.seal]
        for line in listed.lines:
            item = line.item
            goods = [
                item.order,
                job.customer(item.customer).name or item.customer or "",
                item.article,
                item.description,
            ]
            cells = [line.cell(heading) for heading in own]
            rows.append([*vehicle, *goods, ", ".join(line.pallets), Decimal(item.quantity), *figures(line), *cells])
        if listed.lines:
            rows.append([*vehicle, "", "", tr("Total"), "", "", "", *figures(listed), *[""] * len(own)])
    headings = [
        *_vehicle_headings(),
        *(tr("Order"), tr("Customer"), tr("Article"), tr("Description"), tr("Pallet")),
        *(tr("Pieces ordered"), tr("Pieces")),
        *(f"{title} ({units.weight})" for title in (tr("Net weight"), tr("Gross weight"))),
        tr("Volume ({unit})", unit=unit_symbol(units.volume)),
    ]
    return Page(tr("Packing list"), [*headings, *own], rows)


def gross_masses(catalogue: Catalogue, plan: Plan) -> Page:
    """The worksheet for method 2, for each container."""
    units, rows = catalogue.job.units, list[Cells]()
    for name, load in zip(plan.load_names, plan.loads, strict=True):
        vehicle = catalogue.job.vehicle_by_id[load.vehicle]
        if vehicle.is_container and load.pieces:
            for caption, weight in gross_mass_lines(PackingList(catalogue, load), load, vehicle):
                rows.append([name, load.number, load.seal, caption, _weight(units, weight), number_fault(load.number)])
    headings = [*_vehicle_headings(), tr("Description"), tr("Weight ({unit})", unit=units.weight), tr("Problem")]
    return Page(tr("VGM worksheet"), headings, rows)


def shipments(catalogue: Catalogue, plan: Plan) -> Page:
    """Each row says all about itself, and no row is a total, so that a program can read it."""
    job, units, rows = catalogue.job, catalogue.job.units, list[Cells]()
    ways: list[tuple[Cells, Iterable[Piece | Lot]]] = [
        ([name, load.number, "", ""], load.pieces) for name, load in zip(plan.load_names, plan.loads, strict=True)
    ]
    for lot in plan.ltl:
        ways.append((["", "", lot.carrier or tr("LTL"), ""], [lot]))
    for number, packed in enumerate(plan.cartons, 1):
        ways.append((["", "", tr("Courier"), Decimal(number)], packed.contents))
    for way, entries in ways:
        for line, pallet, count in _lines(catalogue, entries):
            item = job.item_by_id[line]
            customer = job.customer(item.customer)
            who: Cells = [item.order, customer.name or customer.id, customer.number]
            what: Cells = [item.article, item.description, Decimal(count), _weight(units, count * item.weight), pallet]
            rows.append([*who, *what, *way, customer.route or "", Decimal(customer.stop)])
    headings = [
        *(tr("Order"), tr("Customer"), tr("Customer number"), tr("Article"), tr("Description"), tr("Pieces")),
        *(tr("Weight ({unit})", unit=units.weight), tr("Pallet"), *_vehicle_headings()[:2]),
        *(tr("Carrier"), tr("Carton"), tr("Route"), tr("Stop")),
    ]
    return Page(tr("Shipments"), headings, rows)


def _lines(catalogue: Catalogue, entries: Iterable[Piece | Lot]) -> Iterator[tuple[str, str, int]]:
    """Each order line with the pallet that it is on, if any, and its number of pieces."""
    counts: Counter[tuple[str, str]] = Counter()
    for entry in entries:
        if entry.pallet is None:
            counts[entry.item or "", ""] += entry.quantity if isinstance(entry, Lot) else 1
        else:
            counts.update({(line, entry.pallet): count for line, count in catalogue.of(entry).contents})
    return ((line, pallet, count) for (line, pallet), count in counts.items())


def _vehicle_headings() -> list[str]:
    return [tr("Vehicle"), tr("Plate or container no."), tr("Seal no.")]


def _weight(units: Units, weight: int | None) -> Written:
    return "" if weight is None else number_cell(units, Measure.WEIGHT, weight, 3)
