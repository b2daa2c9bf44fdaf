"""Whether a job makes sense, and whether a plan speaks of that job. Loading rules live in `rules`."""

import dataclasses
import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import Any

from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.model.quantities import KG, METRE, Measure, Quantity, Units
from loadplanner.model.record import fields_of, quantity_of, set_fields
from loadplanner.model.wording import count_text

MAX_PIECES = 1_000_000
# A list this long that has too many pieces is refused at once, without a search for its other faults.
LONG_LIST = 10_000
# Far above any real load, and low enough that sums of lengths stay within 64 bits.
LARGEST: dict[Measure, tuple[int, str]] = {
    Measure.LENGTH: (10_000 * METRE, translatable("{value} must be at most 10 km.")),
    Measure.WEIGHT: (10**9 * KG, translatable("{value} must be at most a million tonnes.")),
    Measure.LINE_LOAD: (10**9 * KG, translatable("{value} must be at most a million tonnes.")),
    Measure.COUNT: (10**9, translatable("{value} must be at most a billion.")),
    Measure.MONEY: (10**12, translatable("{value} must be at most a trillion.")),
    Measure.SHARE: (1, translatable("{value} must be at most 1: write 0.8 for 80%.")),
    Measure.VOLUME: ((1000 * METRE) ** 3, translatable("{value} must be at most a cubic kilometre.")),
    **dict.fromkeys(
        (Measure.PER_LENGTH, Measure.PER_WEIGHT, Measure.PER_VOLUME),
        (10**6, translatable("{value} is too large for a rate.")),
    ),
}

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Flaw:
    """`path` leads to the value as in the job file, such as ("items", 3, "length")."""

    path: Path
    message: str

    def sentence(self, job: Job | None = None) -> str:
        """The message after its place; with the job at hand, an entry is also called by its id."""
        words = [tr("entry {number}", number=step + 1) if isinstance(step, int) else step for step in self.path]
        if job and len(self.path) > 1 and isinstance(row := self.path[1], int):
            words[1] += f' ("{getattr(job, words[0])[row].id}")'
        return f"{', '.join(words)}: {self.message}" if words else self.message


def job_flaws(job: Job) -> list[Flaw]:
    return [*_ranges(job, Job, (), job.units), *mismatches(job)]


def mismatches(job: Job) -> list[Flaw]:
    """The flaws of a job whose every number is known to be within its range."""
    return [*_ids(job), *_items(job), *_equipment(job)]


def piece_flaws(quantities: Sequence[int]) -> list[Flaw]:
    """Too many pieces in all, laid at the door of the line with the most."""
    if (pieces := sum(quantities)) <= MAX_PIECES:
        return []
    most = max(quantities)
    message = tr(
        "{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.",
        quantity=count_text(most),
        pieces=count_text(pieces),
        most=count_text(MAX_PIECES),
    )
    return [Flaw(("items", quantities.index(most), "quantity"), message)]


def range_fault(quantity: Quantity, value: Any, shown: str | None = None) -> str | None:
    """A sentence on what is wrong with a value in the model's units. `shown` is the value as the user wrote it."""
    if quantity.sign == "positive" and value <= 0:
        sentence = translatable("{value} must be more than 0.")
    elif quantity.sign == "not negative" and value < 0:
        sentence = translatable("{value} must not be negative.")
    elif quantity.measure in LARGEST and abs(value) > LARGEST[quantity.measure][0]:
        sentence = LARGEST[quantity.measure][1]
    else:
        return None
    return tr(sentence, value=shown or tr("The value"))


def plan_flaws(job: Job, plan: Plan) -> list[Flaw]:
    """Names in the plan that the job does not know. `rules.check` takes only plans that have none."""
    known: dict[str, Any] = {
        "vehicle": job.vehicle_by_id,
        "type": job.pallet_by_id,
        "carton": job.carton_by_id,
        "item": job.item_by_id,
        "carrier": job.carrier_by_id,
        "pallet": {pallet.id for pallet in plan.pallets},
    }
    flaws = []

    def need(key: str, name: str, path: Path) -> None:
        if name not in known[key]:
            message = tr('"{name}" is not in this job. Add it, or correct the name.', name=name)
            flaws.append(Flaw((*path, key), message))

    def goods(entries: tuple[Piece | Lot, ...], path: Path, pallets: bool) -> None:
        for row, entry in enumerate(entries):
            if entry.item is not None and entry.pallet is None:
                need("item", entry.item, (*path, row))
            elif pallets and entry.item is None and entry.pallet is not None:
                need("pallet", entry.pallet, (*path, row))
            else:
                message = tr("Name one item or one pallet here.") if pallets else tr("Name an item here.")
                flaws.append(Flaw((*path, row), message))

    for row, built in enumerate(plan.pallets):
        need("type", built.type, ("plan", "pallets", row))
        goods(built.pieces, ("plan", "pallets", row, "pieces"), False)
    for row, load in enumerate(plan.loads):
        need("vehicle", load.vehicle, ("plan", "loads", row))
        # The tally is quick to look through, but does not say where a wrong name stands.
        if not all(
            item in known["item"] if pallet is None else item is None and pallet in known["pallet"]
            for item, pallet, _ in load.tally
        ):
            goods(load.pieces, ("plan", "loads", row, "pieces"), True)
    for row, packed in enumerate(plan.cartons):
        need("carton", packed.carton, ("plan", "cartons", row))
        goods(packed.contents, ("plan", "cartons", row, "contents"), False)
        goods(packed.pieces, ("plan", "cartons", row, "pieces"), False)
    goods(plan.ltl, ("plan", "ltl"), True)
    for row, lot in enumerate(plan.ltl):
        if lot.carrier is not None:
            need("carrier", lot.carrier, ("plan", "ltl", row))
    goods(plan.left, ("plan", "left"), True)
    return flaws


def _ranges(value: Any, hint: Any, path: Path, units: Units) -> Iterator[Flaw]:
    if quantity := quantity_of(hint):
        if range_fault(quantity, value):
            yield Flaw(path, range_fault(quantity, value, f"{units.to_user(quantity.measure, value):f}") or "")
    elif isinstance(value, tuple):
        if len(value) >= LONG_LIST and _all_in_range(value, typing.get_args(hint)[0], units):
            return
        for row, entry in enumerate(value):
            yield from _ranges(entry, typing.get_args(hint)[0], (*path, row), units)
    elif dataclasses.is_dataclass(value):
        for field, entry in set_fields(value):
            if entry is None or type(entry) in (str, bool):
                continue
            if range_fault(field.quantity, entry) if field.quantity else entry:
                yield from _ranges(entry, field.hint, (*path, field.name), units)
    elif isinstance(value, Mapping):
        for key, entry in value.items():
            yield from _ranges(entry, typing.get_args(hint)[1], (*path, key), units)


def _all_in_range(records: tuple[Any, ...], kind: Any, units: Units) -> bool:
    """A long list is quicker judged field by field, and a figure by its least and its greatest value."""
    if not isinstance(kind, type) or not dataclasses.is_dataclass(kind):
        return False
    for field in fields_of(kind):
        if field.hint in (str, bool, Mapping[str, str]):
            continue
        every = map(attrgetter(field.name), records)
        values = [value for value in (set(every) if kind is Item else every) if value is not None]
        for value in (min(values), max(values)) if field.quantity and values else values:
            if any(_ranges(value, field.hint, (), units)):
                return False
    return True


def _ids(job: Job) -> Iterator[Flaw]:
    for section in ("customers", "items", "vehicles", "pallets", "cartons", "carriers"):
        seen = set()
        for row, record in enumerate(getattr(job, section)):
            if not record.id.strip():
                yield Flaw((section, row, "id"), tr("The id is empty. Give it a name."))
            elif record.id in seen:
                yield Flaw((section, row, "id"), tr("The id is used twice. Give each entry its own."))
            seen.add(record.id)


def _items(job: Job) -> Iterator[Flaw]:
    for row, item in enumerate(job.items):
        missing = [side for side in SIDES if getattr(item, side) is None]
        if missing and not (item.parcel and item.volume and len(missing) == 3 and item.pallet is None):
            message = tr(
                "A size is missing. Give length, width and height; only parcel goods may give a volume instead."
            )
            yield Flaw(("items", row, missing[0]), message)
        if not item.up:
            yield Flaw(("items", row, "up"), tr("Name at least one side that may stand vertical."))
        if item.shape == "cylinder" and item.length != item.width:
            message = tr("A cylinder's length and width are both its diameter. Make them equal.")
            yield Flaw(("items", row, "width"), message)
        if item.nesting_height and item.height and item.nesting_height >= item.height:
            yield Flaw(("items", row, "nesting_height"), tr("A piece must sink in by less than its height."))
        # A job that lists no customers may still use names to keep consignments apart.
        if job.customers and item.customer is not None and item.customer not in job.customer_by_id:
            message = tr('"{name}" is not among the customers. Add or correct it.', name=item.customer)
            yield Flaw(("items", row, "customer"), message)
        if item.pallet is not None and item.pallet not in job.pallet_by_id:
            message = tr('"{name}" is not among the pallets. Add or correct it.', name=item.pallet)
            yield Flaw(("items", row, "pallet"), message)
    yield from piece_flaws([item.quantity for item in job.items])


def _equipment(job: Job) -> Iterator[Flaw]:
    for row, customer in enumerate(job.customers):
        for name in customer.vehicle_costs:
            if job.vehicles and name not in job.vehicle_by_id:
                message = tr('"{name}" is not among the vehicles. Correct it.', name=name)
                yield Flaw(("customers", row, "vehicle_costs"), message)
    for row, vehicle in enumerate(job.vehicles):
        axles = vehicle.axles
        if axles and axles.rear_x <= axles.front_x:
            yield Flaw(
                ("vehicles", row, "axles", "rear_x"), tr("The rear axle must lie behind the front axle or kingpin.")
            )
        if axles and axles.tractor and axles.tractor.drive_x <= axles.tractor.steer_x:
            message = tr("The drive axle must lie behind the steer axle.")
            yield Flaw(("vehicles", row, "axles", "tractor", "drive_x"), message)
        if axles and axles.slider and not axles.front_x < axles.slider.first_x <= axles.rear_x <= axles.slider.last_x:
            message = tr("The rear axles must lie within their sliding range, and that behind the kingpin.")
            yield Flaw(("vehicles", row, "axles", "slider", "first_x"), message)
    for row, carrier in enumerate(job.carriers):
        if any(low.up_to >= high.up_to for rate in carrier.rates for low, high in pairwise(rate.weights)):
            yield Flaw(("carriers", row, "rates"), tr("Give at least one band, in rising order of weight."))
    for row, carton in enumerate(job.cartons):
        if not carton.tariff or any(low.up_to >= high.up_to for low, high in pairwise(carton.tariff)):
            yield Flaw(("cartons", row, "tariff"), tr("Give at least one band, in rising order of weight."))
        missing = [side for side in SIDES if getattr(carton, side) is None]
        if 0 < len(missing) < len(SIDES):
            yield Flaw(("cartons", row, missing[0]), tr("Give all of length, width and height, or none of them."))
