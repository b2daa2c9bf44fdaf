"""What can go by courier, and the least that it can cost."""

from collections.abc import Iterable
from fractions import Fraction

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.quantities import ZERO
from loadplanner.packing.cartons import bounds
from loadplanner.packing.cartons.greedy import simply_filled
from loadplanner.packing.cartons.parcels import holds_one, parcels_of


def refusal(job: Job, item: Item) -> str | None:
    """Why no carton takes a piece of this order line, or None if one does."""
    zone = job.customer(item.customer).zone
    cartons = [carton for carton in job.cartons if carton.serves(zone)]
    if not item.parcel:
        return tr("not marked as parcel goods")
    if not cartons:
        if zone is not None and job.cartons:
            return tr("no carton is priced for zone {zone}", zone=zone)
        return tr("its customer has no zone, and every carton has one") if job.cartons else tr("the job has no carton")
    if any(holds_one(carton, item) for carton in cartons):
        return None
    large_enough = [carton for carton in cartons if item.billed_volume <= carton.capacity and carton.admits(item)]
    if not large_enough:
        return tr("larger than every carton")
    if all(item.weight > carton.payload for carton in large_enough):
        return tr("heavier than the limit of every carton that is large enough")
    return tr("every carton that holds it has a volumetric weight above its tariff's limit")


def courier_bound(job: Job, items: Iterable[Item]) -> Fraction:
    """A price that no way of sending all these goods by courier undercuts. Goods that cannot go count as nothing."""
    consignments = (parcels_of(job, lines) for lines in by_customer(job, items))
    return sum((bounds.quick_bound(parcels) * parcels.step for parcels in consignments), ZERO)


def piece_floors(job: Job, items: Iterable[Item]) -> dict[str, Fraction]:
    """A price for one piece of each line that can go. Any part of the goods costs at least the sum over its pieces."""
    floors = {}
    for parcels in (parcels_of(job, lines) for lines in by_customer(job, items)):
        for kind, floor in zip(parcels.kinds, bounds.piece_floors(parcels), strict=True):
            floors.update({item.id: floor * parcels.step for item in kind.items})
    return floors


def simple_cost(job: Job, items: Iterable[Item]) -> Fraction:
    """What these goods cost if each carton is simply filled as far as it goes."""
    consignments = (parcels_of(job, lines) for lines in by_customer(job, items))
    return sum((parcels.cost(simply_filled(parcels)) * parcels.step for parcels in consignments), ZERO)


def by_customer(job: Job, items: Iterable[Item]) -> list[list[Item]]:
    """The order lines that can go, one list for each customer."""
    consignments: dict[str | None, list[Item]] = {}
    for item in items:
        if item.quantity and refusal(job, item) is None:
            consignments.setdefault(item.customer, []).append(item)
    return list(consignments.values())
