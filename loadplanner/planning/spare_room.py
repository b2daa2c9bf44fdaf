"""What else fits: how many more of each order line would go at no extra cost."""

from collections.abc import Iterator
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.modes import pin_of
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.topping_up import customers_aboard, topped_up, welcome

_MOST_LOADS = 6
_MOST_EXTRA = 20_000


def what_else_fits(job: Job, plan: Plan, budget: Budget) -> Iterator[tuple[str, int]]:
    """Each line is tried alone, in the roomiest loads, with no piece moved. Palletised goods go by whole pallets."""
    catalogue = Catalogue(job, plan.pallets)
    aboard = customers_aboard(catalogue, plan)
    room = [job.vehicle_by_id[load.vehicle].volume - load.volume for load in plan.loads]
    rows = sorted((row for row, load in enumerate(plan.loads) if load.pieces), key=lambda row: -room[row])[:_MOST_LOADS]
    admits = {row: welcome(catalogue, plan, row, aboard) for row in rows}
    for turn, item in enumerate(job.items):
        share, extra = budget.part(1 / (len(job.items) - turn), 0.1 * len(rows)), 0
        unit, boxes = _unit_of(catalogue, item)
        for row in rows if unit and unit.poses and pin_of(job, item) in (None, "vehicle") else ():
            if unit and admits[row](item.customer) and unit.volume <= room[row]:
                offer = [replace(unit, quantity=min(room[row] // unit.volume, _MOST_EXTRA))]
                load = plan.loads[row]
                extra += boxes * (len(topped_up(catalogue, load, offer, share.part(0.5)).pieces) - len(load.pieces))
        yield item.id, extra


def _unit_of(catalogue: Catalogue, item: Item) -> tuple[Cargo | None, int]:
    """What would be loaded, and the pieces in it."""
    if item.pallet is None:
        return catalogue.of(Lot(item.id)), 1
    own = [built for built in catalogue.built.values() if {piece.item for piece in built.pieces} == {item.id}]
    fullest = max(own, key=lambda built: len(built.pieces), default=None)
    return (catalogue.of(Lot(pallet=fullest.id)), len(fullest.pieces)) if fullest else (None, 0)
