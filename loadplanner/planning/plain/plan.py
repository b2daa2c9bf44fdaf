"""Each customer's goods go the first way that is open to them."""

from collections import Counter, defaultdict, deque
from collections.abc import Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.customers import Mode
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import pin_of
from loadplanner.model.plan import Load, Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.courier.plan import plan_courier
from loadplanner.planning.pallets.building import build_pallets
from loadplanner.planning.plain.rows import load_in_rows


def plain_plan(job: Job) -> Plan:
    """Groups, and whatever else is hard, wait for the real planner."""
    later, spent = tr("the planner is still starting up"), Budget.of_seconds(0)
    by_way: dict[Mode | None, list[Item]] = defaultdict(list)
    first_way: dict[str | None, Mode | None] = {}
    for item in job.items:
        way = _way(job, item)
        mixes = job.rules.one_mode and first_way.setdefault(item.customer, way) != way
        by_way[None if mixes or item.group is not None else way].append(item)
    couriered = next(plan_courier(replace(job, items=tuple(by_way["courier"])), spent)) if by_way["courier"] else Plan()
    carried = replace(job, items=(*by_way["vehicle"], *by_way["ltl"]))
    pallets, refused = build_pallets(carried, spent)
    handed = {item.id for item in by_way["ltl"]}
    catalogue, ltl, riding = Catalogue(carried, pallets), [], []
    for line in catalogue.handling_units():
        if (line.item or catalogue.built[line.pallet or ""].pieces[0].item) in handed:
            ltl.append(line.lot(line.quantity))
        else:
            riding.append(line)
    loads, waiting = _loaded(catalogue, riding)
    left = [line.lot(line.quantity, later) for line in waiting]
    left += [Lot(item.id, item.quantity, reason=later) for item in by_way[None] if item.quantity]
    return Plan(pallets, tuple(loads), couriered.cartons, tuple(ltl), (*left, *refused, *couriered.left))


def _way(job: Job, item: Item) -> Mode | None:
    open_ways: dict[Mode, object] = {
        "courier": item.parcel and job.cartons and item.pallet is None,
        "vehicle": item.size and job.vehicles,
        "ltl": job.customer(item.customer).ltl,
    }
    return next((way for way, is_open in open_ways.items() if is_open and pin_of(job, item) in (None, way)), None)


def _loaded(catalogue: Catalogue, cargo: Sequence[Cargo]) -> tuple[list[Load], list[Cargo]]:
    waiting = deque(sorted(cargo, key=lambda line: (-line.stop, line.customer or "", -line.volume)))
    vehicles = sorted(catalogue.job.vehicles, key=lambda vehicle: vehicle.cost / vehicle.volume)
    hired: Counter[str] = Counter()
    loads, left = [], []
    while waiting:
        spare = (each for each in vehicles if each.available is None or hired[each.id] < each.available)
        if load := next(filter(None, (load_in_rows(catalogue, vehicle, waiting) for vehicle in spare)), None):
            loads.append(load)
            hired[load.vehicle] += 1
        else:
            left.append(waiting.popleft())
    return loads, left
