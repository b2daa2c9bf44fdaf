"""The comparison of ways and the LTL hand-over, in the words that the window and the sheets share."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.comparison import Shipment, all_ltl_cost
from loadplanner.model.customers import Mode
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.ltl import Freight
from loadplanner.model.modes import lines_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import plan_cost
from loadplanner.model.wording import count_text, money_text, percent_text, volume_text, weight_text

PINS: dict[Mode, str] = {
    "vehicle": translatable("Pinned to a truck"),
    "ltl": translatable("Pinned to LTL"),
    "courier": translatable("Pinned to the courier"),
}
_MEASURES = {
    "volume": translatable("Billed by volume"),
    "weight": translatable("Billed by weight"),
    "loading metres": translatable("Billed by loading metres"),
    "pallet spaces": translatable("Billed by pallet spaces"),
    "minimum": translatable("Minimum charge"),
}
_NONE = "–"


def customer_text(shipment: Shipment) -> str:
    return shipment.title or tr("No customer")


def way_text(shipment: Shipment) -> str:
    own = tr("Own truck") if len(shipment.loads) == 1 else tr("Own trucks")
    ways = (
        (tr("Shared truck") if shipment.shares else own, shipment.loads),
        (tr("LTL"), shipment.ltl),
        (tr("Courier"), shipment.cartons),
        (tr("Not shipped"), shipment.left),
    )
    return " + ".join(way for way, used in ways if used)


def price_text(price: Fraction | None) -> str:
    return _NONE if price is None else money_text(price)


def fleet_text(vehicles: Sequence[str]) -> str:
    return " + ".join(name if count == 1 else f"{count} × {name}" for name, count in Counter(vehicles).items())


def reason_text(shipment: Shipment) -> str:
    """Why the way taken won: its price beside that of the best other way."""
    if shipment.left:
        return tr("Some of its goods are not shipped.")
    own = bool(shipment.loads) and not shipment.shares
    wholly = bool(shipment.loads) + bool(shipment.ltl) + bool(shipment.cartons) == 1
    trucks = (
        translatable("{way} {price}; the cheapest truck would be {other}.")
        if len(shipment.own_trucks) == 1 and not shipment.loads
        else translatable("{way} {price}; going alone by truck would be {other}.")
    )
    others = (
        (shipment.by_ltl, translatable("{way} {price}; LTL would be {other}."), shipment.ltl),
        (shipment.by_courier, translatable("{way} {price}; the courier would be {other}."), shipment.cartons),
        (shipment.by_own_trucks, trucks, own),
    )
    rivals = [(price, text) for price, text, taken in others if price is not None and not (taken and wholly)]
    way, price = way_text(shipment), money_text(shipment.price)
    if not rivals and shipment.customer.mode:
        return tr("{way} {price}, as pinned.", way=way, price=price)
    if not rivals:
        return tr("{way} {price}; no other way was found for all of its goods.", way=way, price=price)
    other, text = min(rivals)
    return tr(text, way=way, price=price, other=money_text(other))


def saving_text(job: Job, plan: Plan) -> str:
    """Empty where not all could go by LTL."""
    before, cost = all_ltl_cost(job, plan), plan_cost(job, plan)
    if not before:
        return ""
    figures = {"all": money_text(before), "sum": money_text(abs(before - cost))}
    if cost > before:
        return tr("All by LTL would cost {all}, which is {sum} less than this plan.", **figures)
    if cost == before:
        return tr("This plan costs the same as sending all by LTL.")
    share = percent_text(1 - cost / before, 1)
    return tr("All by LTL would cost {all}. This plan saves {sum}, or {share}.", share=share, **figures)


def lot_text(catalogue: Catalogue, lot: Lot) -> str:
    items = (catalogue.job.item_by_id[line] for line in lines_of(catalogue, lot))
    lines = "; ".join(" ".join(dict.fromkeys(filter(None, (item.id, item.name)))) for item in items)
    return lines if lot.pallet is None else tr("Pallet {name}: {lines}", name=lot.pallet, lines=lines)


def totals_text(catalogue: Catalogue, lots: Sequence[Lot]) -> tuple[str, str, str]:
    """Pieces, volume and weight."""
    freight, units = _freight(catalogue, lots), catalogue.job.units
    return (
        count_text(sum(line.quantity for line in freight)),
        volume_text(sum(line.volume * line.quantity for line in freight), units),
        weight_text(sum(line.weight * line.quantity for line in freight), units),
    )


def billing_text(catalogue: Catalogue, lots: Sequence[Lot]) -> str:
    """Which measure sets the charge for one customer's consignment."""
    tariff = catalogue.job.customer(catalogue.of(lots[0]).customer).ltl
    if tariff is None:
        return tr("No LTL rate")
    measures = tariff.measures(_freight(catalogue, lots))
    return tr(_MEASURES[max(measures, key=measures.__getitem__)])


def _freight(catalogue: Catalogue, lots: Sequence[Lot]) -> list[Freight]:
    units = [(catalogue.of(lot), lot.quantity) for lot in lots]
    return [
        Freight(count, each.billed_volume, each.weight, next(iter(each.poses), None), each.stackable)
        for each, count in units
    ]
