"""The rules of a courier carton."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.cartons import Carton
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import PackedCarton
from loadplanner.model.wording import length_text, number_text, volume_text, weight_text
from loadplanner.rules.piles import pile
from loadplanner.rules.segregation import together
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation

Lines = list[tuple[Item, int]]


def check_carton(catalogue: Catalogue, packed: PackedCarton) -> Iterator[Violation]:
    job = catalogue.job
    carton = job.carton_by_id[packed.carton]
    lines = [(job.item_by_id[lot.item or ""], lot.quantity) for lot in packed.contents]
    for message in (*_goods(job, carton, lines), *_limits(job, carton, lines), *_placed(carton, packed, lines)):
        yield Violation("carton", message)
    for _, message in together(job, map(catalogue.of, packed.contents)):
        yield Violation("apart", message)
    if carton.size and packed.pieces:
        stow = Stow(catalogue, packed.pieces)
        if (excess := int(max(-stow.low.min(), (stow.high - carton.size).max()))) > 0:
            yield Violation("outside", tr("Its goods stick out by {excess}.", excess=length_text(excess, job.units)))
        yield from pile(stow, job.rules.support, carton.size)


def _goods(job: Job, carton: Carton, lines: Lines) -> Iterator[str]:
    customers = dict.fromkeys(item.customer for item, _ in lines)
    if not lines:
        yield tr("It is empty.")
    if len(customers) > 1:
        yield tr("It holds goods for {count} customers.", count=number_text(len(customers)))
    for item, quantity in lines:
        if not item.parcel:
            yield tr("{item} may not go by courier.", item=item.id)
        if not quantity:
            yield tr("It lists {item} but holds none.", item=item.id)
    for name in customers:
        if carton.serves(job.customer(name).zone):
            continue
        if name:
            yield tr("It is for zone {zone}, which is not the zone of {customer}.", zone=carton.zone, customer=name)
        else:
            yield tr("It is for zone {zone}, and its goods have no zone.", zone=carton.zone)


def _limits(job: Job, carton: Carton, lines: Lines) -> Iterator[str]:
    units = job.units
    volume = sum(item.billed_volume * quantity for item, quantity in lines)
    if volume > carton.capacity:
        excess, limit = volume_text(volume - carton.capacity, units), volume_text(carton.capacity, units)
        yield tr("Its goods take {excess} more than its {limit}.", excess=excess, limit=limit)
    weight, most = (
        carton.billed_weight(sum(item.weight * quantity for item, quantity in lines)),
        carton.tariff[-1].up_to,
    )
    if weight > most:
        excess, limit = weight_text(weight - most, units), weight_text(most, units)
        if weight == carton.volumetric_weight:
            yield tr("Its volumetric weight is {excess} over its {limit} limit.", excess=excess, limit=limit)
        else:
            yield tr("It is {excess} over its {limit} limit.", excess=excess, limit=limit)


def _placed(carton: Carton, packed: PackedCarton, lines: Lines) -> Iterator[str]:
    """In a carton with sizes, each piece with sizes has a place."""
    if carton.size is None:
        return
    unplaced: Counter[str | None] = Counter()
    for item, quantity in lines:
        unplaced[item.id] += quantity if item.size else 0
    unplaced.subtract(piece.item for piece in packed.pieces)
    for name, count in unplaced.items():
        if count > 0:
            yield tr("It has no place for {count} of {item}.", count=number_text(count), item=name)
        elif count < 0:
            yield tr("It shows more of {item} than it lists.", item=name)
