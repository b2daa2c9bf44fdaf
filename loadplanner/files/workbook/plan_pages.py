"""A plan as tables to read and to pass on. They are not read back."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction

from loadplanner.files.practice import cautions
from loadplanner.files.workbook.job_pages import Page
from loadplanner.files.workbook.leaf_cells import Written
from loadplanner.files.workbook.shipping_pages import gross_masses, number_cell, packing_lists, shipments
from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import consignments
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.model.prices import carton_price, load_price, ltl_charges, plan_cost
from loadplanner.model.quantities import Measure
from loadplanner.model.wording import unit_symbol
from loadplanner.rules.check import check

Cells = list[Written]


def plan_pages(job: Job, plan: Plan) -> list[Page]:
    """Those that have something to show."""
    return [page for page in _Pages(job, plan).all() if page.rows]


class _Pages:
    def __init__(self, job: Job, plan: Plan) -> None:
        self._job, self._plan, self._catalogue = job, plan, Catalogue(job, plan.pallets)

    def all(self) -> Iterator[Page]:
        plan, units = self._plan, self._job.units
        weight = tr("Weight ({unit})", unit=units.weight)
        goods = [tr("Item"), tr("Description"), tr("Customer"), tr("Stop")]
        lots = [*goods, tr("Pieces"), weight]
        placed = [
            tr("No."),
            *goods,
            tr("From the front ({unit})", unit=units.length),
            tr("From the left ({unit})", unit=units.length),
            tr("From the floor ({unit})", unit=units.length),
            tr("Along ({unit})", unit=units.length),
            tr("Across ({unit})", unit=units.length),
            tr("Upward ({unit})", unit=units.length),
            weight,
        ]
        volume = tr("Volume ({unit})", unit=unit_symbol(units.volume))
        yield Page(tr("Summary"), [tr("Shipped in"), tr("Pieces"), weight, volume, tr("Cost")], list(self._summary()))
        violations = [[violation.where, violation.message] for violation in check(self._job, plan)]
        yield Page(tr("Broken rules"), [tr("Where"), tr("Problem")], violations)
        objections = [[caution.where, caution.message] for caution in cautions(self._job, plan)]
        yield Page(tr("Cautions"), [tr("Where"), tr("Problem")], objections)
        for page in (packing_lists, gross_masses, shipments):
            yield page(self._catalogue, plan)
        loads = zip(plan.load_names, (load.pieces for load in plan.loads), strict=True)
        yield Page(tr("Loading list"), [tr("Vehicle"), *placed], self._placed(loads))
        yield Page(
            tr("Built pallets"), [tr("Pallet"), *placed], self._placed((each.id, each.pieces) for each in plan.pallets)
        )
        packed = [
            [Decimal(number), carton.carton, *self._lot(lot)]
            for number, carton in enumerate(plan.cartons, 1)
            for lot in carton.contents
        ]
        yield Page(tr("Packed cartons"), [tr("Number"), tr("Carton"), *lots], packed)
        yield Page(tr("By LTL"), [*lots, tr("Carrier")], [[*self._lot(lot), lot.carrier or ""] for lot in plan.ltl])
        yield Page(tr("Not shipped"), [*lots, tr("Reason")], [[*self._lot(lot), lot.reason] for lot in plan.left])

    def _summary(self) -> Iterator[Cells]:
        plan, catalogue = self._plan, self._catalogue
        shipped: list[Lot] = []

        def line(name: str, lots: list[Lot], cost: Fraction) -> Cells:
            weight = sum(catalogue.of(lot).weight * lot.quantity for lot in lots)
            volume = sum(catalogue.of(lot).billed_volume * lot.quantity for lot in lots)
            pieces = Decimal(sum(lot.quantity for lot in lots))
            figures = (Measure.WEIGHT, weight, 2), (Measure.VOLUME, volume, 3), (Measure.MONEY, cost, 2)
            return [name, pieces, *(number_cell(self._job.units, *figure) for figure in figures)]

        ways = [
            (name, [Lot(piece.item, 1, piece.pallet) for piece in load.pieces], load_price(catalogue, load))
            for name, load in zip(plan.load_names, plan.loads, strict=True)
        ]
        for (customer, carrier), own in consignments(catalogue, plan.ltl).items():
            way = " · ".join(filter(None, (tr("LTL to {customer}", customer=customer or "–"), carrier)))
            ways.append((way, own, ltl_charges(catalogue, own)[customer]))
        if plan.cartons:
            price = sum((carton_price(catalogue, carton) for carton in plan.cartons), Fraction())
            ways.append((tr("Courier cartons"), [lot for carton in plan.cartons for lot in carton.contents], price))
        for name, lots, cost in ways:
            shipped += lots
            yield line(name, lots, cost)
        yield line(tr("Total"), shipped, plan_cost(self._job, plan))

    def _placed(self, holders: Iterable[tuple[str, tuple[Piece, ...]]]) -> list[Cells]:
        return [
            [
                name,
                Decimal(step),
                *self._goods(piece),
                *(number_cell(self._job.units, Measure.LENGTH, length, 4) for length in (*piece.at, *piece.size)),
                number_cell(self._job.units, Measure.WEIGHT, self._catalogue.of(piece).weight, 3),
            ]
            for name, pieces in holders
            for step, piece in enumerate(pieces, 1)
        ]

    def _lot(self, lot: Lot) -> Cells:
        weight = self._catalogue.of(lot).weight * lot.quantity
        return [*self._goods(lot), Decimal(lot.quantity), number_cell(self._job.units, Measure.WEIGHT, weight, 3)]

    def _goods(self, entry: Piece | Lot) -> Cells:
        cargo = self._catalogue.of(entry)
        if entry.item is None:
            name, description = tr("Pallet {name}", name=entry.pallet), self._catalogue.built[entry.pallet or ""].type
        else:
            name, description = entry.item, self._job.item_by_id[entry.item].name
        return [name, description, cargo.customer or "", Decimal(cargo.stop)]
