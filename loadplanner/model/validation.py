"""Whether a job makes sense, and whether a plan speaks of that job. Loading rules live in `rules`."""

import dataclasses
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from loadplanner.model.items import SIDES
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Piece, Plan
from loadplanner.model.quantities import KG, METRE, Measure, Quantity, Units
from loadplanner.model.record import fields_of, quantity_of

MAX_PIECES = 1_000_000
# Far above any real load, and low enough that sums of lengths stay within 64 bits.
LARGEST: dict[Measure, tuple[int, str]] = {
    Measure.LENGTH: (10_000 * METRE, "10 km"),
    Measure.WEIGHT: (10**9 * KG, "a million tonnes"),
    Measure.COUNT: (10**9, "a billion"),
    Measure.MONEY: (10**12, "a trillion"),
    Measure.SHARE: (1, "1 (write 0.8 for 80%)"),
}

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Flaw:
    """`path` leads to the value as in the job file, such as ("items", 3, "length")."""

    path: Path
    message: str

    def sentence(self, job: Job | None = None) -> str:
        """The message after its place; with the job at hand, an entry is also called by its id."""
        words = [f"entry {step + 1}" if isinstance(step, int) else step for step in self.path]
        if job and len(self.path) > 1 and isinstance(row := self.path[1], int):
            words[1] += f' ("{getattr(job, words[0])[row].id}")'
        return f"{', '.join(words)}: {self.message}" if words else self.message


def job_flaws(job: Job) -> list[Flaw]:
    return [*_ranges(job, Job, (), job.units), *_ids(job), *_items(job), *_equipment(job)]


def range_fault(quantity: Quantity, value: Any) -> str | None:
    """What is wrong with a value in the model's units, as the end of a sentence."""
    if quantity.sign == "positive" and value <= 0:
        return "must be more than 0"
    if quantity.sign == "not negative" and value < 0:
        return "must not be negative"
    if quantity.measure in LARGEST and abs(value) > LARGEST[quantity.measure][0]:
        return f"must be at most {LARGEST[quantity.measure][1]}"
    return None


def plan_flaws(job: Job, plan: Plan) -> list[Flaw]:
    """Names in the plan that the job does not know. `rules.check` takes only plans that have none."""
    known: dict[str, Any] = {
        "vehicle": job.vehicle_by_id,
        "type": job.pallet_by_id,
        "carton": job.carton_by_id,
        "item": job.item_by_id,
        "pallet": {pallet.id for pallet in plan.pallets},
    }
    flaws = []

    def need(key: str, name: str, path: Path) -> None:
        if name not in known[key]:
            flaws.append(Flaw((*path, key), f'"{name}" is not in this job. Add it, or correct the name.'))

    def goods(entries: tuple[Piece | Lot, ...], path: Path, pallets: bool) -> None:
        for row, entry in enumerate(entries):
            if entry.item is not None and entry.pallet is None:
                need("item", entry.item, (*path, row))
            elif pallets and entry.item is None and entry.pallet is not None:
                need("pallet", entry.pallet, (*path, row))
            else:
                flaws.append(Flaw((*path, row), f"must name {'one item or one pallet' if pallets else 'an item'}."))

    for row, built in enumerate(plan.pallets):
        need("type", built.type, ("plan", "pallets", row))
        goods(built.pieces, ("plan", "pallets", row, "pieces"), False)
    for row, load in enumerate(plan.loads):
        need("vehicle", load.vehicle, ("plan", "loads", row))
        goods(load.pieces, ("plan", "loads", row, "pieces"), True)
    for row, packed in enumerate(plan.cartons):
        need("carton", packed.carton, ("plan", "cartons", row))
        goods(packed.contents, ("plan", "cartons", row, "contents"), False)
        goods(packed.pieces, ("plan", "cartons", row, "pieces"), False)
    goods(plan.ltl, ("plan", "ltl"), True)
    goods(plan.left, ("plan", "left"), True)
    return flaws


def _ranges(value: Any, hint: Any, path: Path, units: Units) -> Iterator[Flaw]:
    if quantity := quantity_of(hint):
        if fault := range_fault(quantity, value):
            yield Flaw(path, f"{units.to_user(quantity.measure, value):f} {fault}.")
    elif isinstance(value, tuple):
        for row, entry in enumerate(value):
            yield from _ranges(entry, typing.get_args(hint)[0], (*path, row), units)
    elif dataclasses.is_dataclass(value):
        for field in fields_of(hint):
            entry = getattr(value, field.name)
            if entry is not None and entry is not field.default and not isinstance(entry, str | bool):
                yield from _ranges(entry, field.hint, (*path, field.name), units)
    elif isinstance(value, Mapping):
        for key, entry in value.items():
            yield from _ranges(entry, typing.get_args(hint)[1], (*path, key), units)


def _ids(job: Job) -> Iterator[Flaw]:
    for section in ("customers", "items", "vehicles", "pallets", "cartons"):
        seen = set()
        for row, record in enumerate(getattr(job, section)):
            if not record.id.strip():
                yield Flaw((section, row, "id"), "is empty. Give it a name.")
            elif record.id in seen:
                yield Flaw((section, row, "id"), "is used twice. Give each entry its own id.")
            seen.add(record.id)


def _items(job: Job) -> Iterator[Flaw]:
    for row, item in enumerate(job.items):
        missing = [side for side in SIDES if getattr(item, side) is None]
        if missing and not (item.parcel and item.volume and len(missing) == 3 and item.pallet is None):
            advice = "Give length, width and height; only parcel goods may give a volume instead."
            yield Flaw(("items", row, missing[0]), f"is missing. {advice}")
        if not item.up:
            yield Flaw(("items", row, "up"), "is empty. Name at least one side that may stand vertical.")
        # A job that lists no customers may still use names to keep consignments apart.
        if job.customers and item.customer is not None and item.customer not in job.customer_by_id:
            yield Flaw(("items", row, "customer"), f'"{item.customer}" is not among the customers. Add or correct it.')
        if item.pallet is not None and item.pallet not in job.pallet_by_id:
            yield Flaw(("items", row, "pallet"), f'"{item.pallet}" is not among the pallets. Add or correct it.')
    pieces = sum(item.quantity for item in job.items)
    if pieces > MAX_PIECES:
        row = max(range(len(job.items)), key=lambda row: job.items[row].quantity)
        advice = f"A job holds at most {MAX_PIECES:,}: correct the quantity or split the order."
        yield Flaw(("items", row, "quantity"), f"{job.items[row].quantity:,} makes {pieces:,} pieces in all. {advice}")


def _equipment(job: Job) -> Iterator[Flaw]:
    for row, customer in enumerate(job.customers):
        for name in customer.vehicle_costs:
            if job.vehicles and name not in job.vehicle_by_id:
                yield Flaw(("customers", row, "vehicle_costs"), f'"{name}" is not among the vehicles. Correct it.')
    for row, vehicle in enumerate(job.vehicles):
        axles = vehicle.axles
        if axles and axles.rear_x <= axles.front_x:
            yield Flaw(("vehicles", row, "axles", "rear_x"), "must lie behind front_x.")
        if axles and axles.tractor and axles.tractor.drive_x <= axles.tractor.steer_x:
            yield Flaw(("vehicles", row, "axles", "tractor", "drive_x"), "must lie behind steer_x.")
    for row, carton in enumerate(job.cartons):
        if not carton.tariff or any(low.up_to >= high.up_to for low, high in pairwise(carton.tariff)):
            yield Flaw(("cartons", row, "tariff"), "needs at least one band, in rising order of up_to.")
