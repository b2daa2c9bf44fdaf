"""Each customer's way of shipping and its price, beside what the other ways would cost."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import goods_of, has_ltl, is_taken, ltl_offers
from loadplanner.model.customers import Customer
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import carton_price, load_price, ltl_charges, vehicle_price
from loadplanner.model.quantities import ZERO


@dataclass
class Shipment:
    """What one customer has in the plan. `price` includes its part of the vehicles that it shares.

    `by_ltl`, `by_courier` and `by_own_trucks` are the prices of all its goods going that way, where known.
    `offers` has each carrier's price for the goods as this plan packs them; None is the customer's own tariff.
    `fair_ltl` is `by_ltl` where that does not depend on pallets which were built for a truck.
    """

    name: str | None
    customer: Customer
    goods: list[Lot] = field(default_factory=list)
    loads: list[int] = field(default_factory=list)
    shares: bool = False
    ltl: list[Lot] = field(default_factory=list)
    cartons: int = 0
    left: int = 0
    price: Fraction = ZERO
    by_ltl: Fraction | None = None
    by_courier: Fraction | None = None
    by_own_trucks: Fraction | None = None
    own_trucks: tuple[str, ...] = ()
    offers: dict[str | None, Fraction] = field(default_factory=dict)
    fair_ltl: Fraction | None = None

    @property
    def carriers(self) -> list[str]:
        return list(dict.fromkeys(lot.carrier for lot in self.ltl if lot.carrier is not None))

    @property
    def title(self) -> str:
        return " ".join(dict.fromkeys(filter(None, (self.customer.id, self.customer.name))))

    @property
    def alone(self) -> Fraction | None:
        """The cheapest way that needs no other customer."""
        return min(
            (price for price in (self.by_ltl, self.by_courier, self.by_own_trucks) if price is not None), default=None
        )


def has_a_choice(job: Job) -> bool:
    """Whether any goods could go by something other than a vehicle, and by more than one way at all."""
    ltl = any(customer.ltl for customer in job.customers) + len(job.carriers)
    return job.goal == "cost" and ltl + bool(job.cartons) + bool(job.vehicles) > 1


def all_ltl_cost(job: Job, plan: Plan) -> Fraction | None:
    """What the goods would cost if all went by LTL. None unless all are shipped and all have a fair price."""
    if (
        plan.left
        or not job.items
        or not all(has_ltl(job, name) for name in {item.customer for item in job.items if item.quantity})
    ):
        return None
    prices = [shipment.fair_ltl for shipment in compare(job, plan)]
    return None if None in prices else sum(filter(None, prices), ZERO)


def compare(job: Job, plan: Plan) -> list[Shipment]:
    """In the order of the job's customers."""
    catalogue = Catalogue(job, plan.pallets)
    ordering = dict.fromkeys(item.customer for item in job.items if item.quantity)
    names = [*(each.id for each in job.customers if each.id in ordering), *ordering]
    shipments = {name: Shipment(name, job.customer(name)) for name in names}
    in_loads = [_lots((piece.item, piece.pallet) for piece in load.pieces) for load in plan.loads]
    in_cartons = [lot for packed in plan.cartons for lot in packed.contents]
    for lot in (*(lot for lots in in_loads for lot in lots), *plan.ltl, *in_cartons, *plan.left):
        name = catalogue.of(lot).customer
        shipments.setdefault(name, Shipment(name, job.customer(name))).goods.append(lot)
    for lot in plan.ltl:
        shipments[catalogue.of(lot).customer].ltl.append(lot)
    for lot in plan.left:
        shipments[catalogue.of(lot).customer].left += lot.quantity
    for name, charge in ltl_charges(catalogue, plan.ltl).items():
        shipments[name].price += charge
    for packed in plan.cartons:
        for lot in packed.contents[:1]:
            shipments[catalogue.of(lot).customer].cartons += 1
            shipments[catalogue.of(lot).customer].price += carton_price(catalogue, packed)
    _add_alternatives(catalogue, plan, shipments)
    _share_out(catalogue, plan, in_loads, shipments)
    return list(shipments.values())


def _lots(pieces: Iterable[tuple[str | None, str | None]]) -> list[Lot]:
    return [Lot(item, count, pallet) for (item, pallet), count in Counter(pieces).items()]


def _add_alternatives(catalogue: Catalogue, plan: Plan, shipments: dict[str | None, Shipment]) -> None:
    job = catalogue.job
    ordered: Counter[str | None] = Counter()
    for item in job.items:
        ordered[item.customer] += item.quantity
    for name, shipment in shipments.items():
        if shipment.goods:
            shipment.offers = dict(ltl_offers(job, name, goods_of(catalogue, shipment.goods)))
        # What is not yet on its pallets has no price, since carriers count those.
        if any(lot.item is not None and job.item_by_id[lot.item].pallet for lot in shipment.goods if lot in plan.left):
            shipment.offers = {}
        as_planned = [shipment.price] if shipment.ltl == shipment.goods and is_taken(catalogue, shipment.ltl) else []
        shipment.by_ltl = min([*shipment.offers.values(), *as_planned], default=None)
        if as_planned or not any(lot.pallet for lot in shipment.goods):
            shipment.fair_ltl = shipment.by_ltl
    # A quote for another number of pieces dates from before a change of the order.
    for quote in (each for each in plan.quotes if each.customer in shipments and each.pieces == ordered[each.customer]):
        shipment = shipments[quote.customer]
        shipment.by_courier = quote.courier
        if quote.ltl is not None:
            shipment.by_ltl = shipment.fair_ltl = (
                quote.ltl if shipment.by_ltl is None else min(quote.ltl, shipment.by_ltl)
            )
        if quote.vehicles and all(name in job.vehicle_by_id for name in quote.vehicles):
            prices = (vehicle_price(job, job.vehicle_by_id[name], [quote.customer]) for name in quote.vehicles)
            shipment.by_own_trucks, shipment.own_trucks = sum(prices, ZERO), quote.vehicles


def _share_out(
    catalogue: Catalogue, plan: Plan, in_loads: list[list[Lot]], shipments: dict[str | None, Shipment]
) -> None:
    """Customers pay for a vehicle in proportion to what their goods in it would cost alone, or else to their volume."""
    totals = {name: _volumes(catalogue, shipment.goods)[name] for name, shipment in shipments.items()}
    for row, (load, lots) in enumerate(zip(plan.loads, in_loads, strict=True)):
        weights, price = _volumes(catalogue, lots), load_price(catalogue, load)
        if all(shipments[name].alone for name in weights):
            weights = {name: volume * (shipments[name].alone or 1) / totals[name] for name, volume in weights.items()}
        for name, weight in weights.items():
            shipments[name].loads.append(row)
            shipments[name].shares |= len(weights) > 1
            shipments[name].price += price * weight / sum(weights.values())


def _volumes(catalogue: Catalogue, lots: Iterable[Lot]) -> dict[str | None, Fraction]:
    volumes: dict[str | None, Fraction] = defaultdict(Fraction)
    for lot in lots:
        volumes[catalogue.of(lot).customer] += catalogue.of(lot).billed_volume * lot.quantity
    return volumes
