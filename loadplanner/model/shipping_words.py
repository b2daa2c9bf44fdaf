"""The comparison of ways and the LTL hand-over, in the words that the window and the sheets share."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.comparison import Shipment, all_ltl_cost
from loadplanner.model.consignments import consignments, freight_of, goods_of
from loadplanner.model.customers import Mode
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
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
        (" + ".join(shipment.carriers) or tr("LTL"), shipment.ltl),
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
    if wholly and len(shipment.carriers) == 1:
        # The next carrier is the nearest rival of the one that was chosen.
        offers = [(cost, name) for name, cost in shipment.offers.items() if name and name not in shipment.carriers]
        if offers and all(min(offers)[0] < cost for cost, _ in rivals):
            other, name = min(offers)
            return tr(
                "{way} {price}; {carrier} would be {other}.",
                way=way,
                price=price,
                carrier=name,
                other=money_text(other),
            )
    if not rivals and shipment.customer.mode:
        return tr("{way} {price}, as pinned.", way=way, price=price)
    if not rivals:
        return tr("{way} {price}; no other way was found for all of its goods.", way=way, price=price)
    other, text = min(rivals)
    return tr(text, way=way, price=price, other=money_text(other))


def saving_text(job: Job, plan: Plan) -> str:
    """Empty where not all could go by LTL."""
    if not (before := all_ltl_cost(job, plan)):
        return ""
    cost = plan_cost(job, plan)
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
    freight, units = freight_of(goods_of(catalogue, lots)), catalogue.job.units
    return (
        count_text(sum(line.quantity for line in freight)),
        volume_text(sum(line.volume * line.quantity for line in freight), units),
        weight_text(sum(line.weight * line.quantity for line in freight), units),
    )


def billing_text(catalogue: Catalogue, lots: Sequence[Lot]) -> str:
    """What sets the charge for one customer's lots: the carrier and its zone, or the measure of its own tariff."""
    job, texts = catalogue.job, []
    for (name, carrier), own in consignments(catalogue, lots).items():
        customer = job.customer(name)
        if carrier is not None:
            rate = job.carrier_by_id[carrier].rate_for(customer.postcode)
            texts.append(f"{carrier}, {zone_text(rate.name)}" if rate and rate.name else carrier)
        elif customer.ltl:
            measures = customer.ltl.measures(freight_of(goods_of(catalogue, own)))
            texts.append(tr(_MEASURES[max(measures, key=measures.__getitem__)]))
        else:
            texts.append(tr("No LTL rate"))
    return " + ".join(texts)


def zone_text(name: str) -> str:
    """A bare number or letter says what it is."""
    return tr("zone {name}", name=name) if len(name) <= 2 else name
