"""What one customer hands to one LTL carrier, and who would take it at what price."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.carriers import Carrier, HandlingUnits
from loadplanner.model.job import Job
from loadplanner.model.ltl import Freight
from loadplanner.model.plan import Lot

# Handling units, each with the number of its pieces.
Goods = Sequence[tuple[Cargo, int]]


class LtlOffer(NamedTuple):
    """`carrier` is None for the customer's own tariff."""

    carrier: str | None
    price: Fraction


def has_ltl(job: Job, customer: str | None) -> bool:
    """Whether the customer has a tariff of its own, or a carrier has prices for its postcode."""
    record = job.customer(customer)
    return record.ltl is not None or any(carrier.serves(record.postcode) for carrier in job.carriers)


def offers_ltl(job: Job) -> bool:
    """Whether any goods of the job may have an LTL price."""
    return bool(job.carriers) or any(customer.ltl for customer in job.customers)


def ltl_price(job: Job, customer: str | None, carrier: str | None, goods: Goods) -> Fraction | None:
    """The price of one consignment, or None where it is not taken."""
    record = job.customer(customer)
    if carrier is None:
        return record.ltl.charge(freight_of(goods)) if record.ltl else None
    return job.carrier_by_id[carrier].price(record.postcode, handling_units(job, goods))


def ltl_offers(job: Job, customer: str | None, goods: Goods) -> list[LtlOffer]:
    """Everyone who takes the goods as one consignment: the customer's own tariff, then the carriers."""
    prices = ((name, ltl_price(job, customer, name, goods)) for name in (None, *job.carrier_by_id))
    return [LtlOffer(name, price) for name, price in prices if price is not None]


def cheapest_offer(job: Job, customer: str | None, goods: Goods) -> LtlOffer | None:
    return min(ltl_offers(job, customer, goods), key=lambda offer: offer.price, default=None)


def refusal(job: Job, customer: str | None, carrier: Carrier, goods: Goods) -> str:
    """Why the carrier does not take the consignment, or nothing if it does."""
    return carrier.refusal(job.customer(customer).postcode, handling_units(job, goods), job.units)


def consignments(catalogue: Catalogue, lots: Iterable[Lot]) -> dict[tuple[str | None, str | None], list[Lot]]:
    """The lots by customer and carrier."""
    found = defaultdict(list)
    for lot in lots:
        found[catalogue.of(lot).customer, lot.carrier].append(lot)
    return dict(found)


def is_taken(catalogue: Catalogue, lots: Iterable[Lot]) -> bool:
    """Whether each of the lots' consignments has a price."""
    parts = consignments(catalogue, lots).items()
    return all(ltl_price(catalogue.job, *whose, goods_of(catalogue, own)) is not None for whose, own in parts)


def goods_of(catalogue: Catalogue, lots: Iterable[Lot]) -> Goods:
    return [(catalogue.of(lot), lot.quantity) for lot in lots]


def freight_of(goods: Goods) -> list[Freight]:
    return [
        Freight(count, cargo.billed_volume, cargo.weight, next(iter(cargo.poses), None), cargo.stackable)
        for cargo, count in goods
    ]


def handling_units(job: Job, goods: Goods) -> HandlingUnits:
    """A loose piece is as high as its order line says, whichever way it might be turned."""
    sent = [(cargo, count) for cargo, count in goods if count]
    heights = (cargo.poses[0][2] if cargo.item is None else job.item_by_id[cargo.item].height for cargo, _ in sent)
    return HandlingUnits(
        number=sum(count for _, count in sent),
        weight=sum(cargo.weight * count for cargo, count in sent),
        heaviest=max((cargo.weight for cargo, _ in sent), default=0),
        highest=max(filter(None, heights), default=0),
    )
