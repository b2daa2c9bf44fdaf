"""The rules of a courier carton."""

from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import PackedCarton
from loadplanner.model.wording import volume_text, weight_text
from loadplanner.rules.violation import Violation


def check_carton(catalogue: Catalogue, packed: PackedCarton) -> Iterator[Violation]:
    job, units = catalogue.job, catalogue.job.units
    carton = job.carton_by_id[packed.carton]
    lines = [(job.item_by_id[lot.item or ""], lot.quantity) for lot in packed.contents]
    customers = dict.fromkeys(item.customer for item, _ in lines)
    if len(customers) != 1:
        yield Violation("carton", f"It holds goods for {len(customers)} customers." if lines else "It is empty.")
    for item, quantity in lines:
        if not item.parcel:
            yield Violation("carton", f"{item.id} may not go by courier.")
        if not quantity:
            yield Violation("carton", f"It lists {item.id} but holds none.")
    for name in customers:
        if carton.zone not in (None, job.customer(name).zone):
            yield Violation("carton", f"It is for zone {carton.zone}, which is not the zone of {name or 'its goods'}.")
    volume = sum(item.billed_volume * quantity for item, quantity in lines)
    if volume > carton.volume:
        excess, limit = volume_text(volume - carton.volume, units), volume_text(carton.volume, units)
        yield Violation("carton", f"Its goods take {excess} more than its {limit}.")
    weight, most = sum(item.weight * quantity for item, quantity in lines), carton.tariff[-1].up_to
    if weight > most:
        excess, limit = weight_text(weight - most, units), weight_text(most, units)
        yield Violation("carton", f"It is {excess} over its {limit} limit.")
