"""A first plan under `share_only_whole`: whole customers are seated in the order of their stops."""

from collections.abc import Sequence

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import Load
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import Constraints, compiled
from loadplanner.planning.modes.alone import best_loads
from loadplanner.planning.vehicles.goods import aboard, spare_vehicles, without

Order = Sequence[Cargo]
# A greedy packing of more than a few pieces for each stop seldom fills more.
_FILL, _FEW = 0.85, 8


def seated_in_order(job: Job, orders: Sequence[Order], budget: Budget) -> list[Load]:
    waiting, loads = sorted(orders, key=lambda order: -order[0].stop), list[Load]()
    while waiting:
        spare = spare_vehicles(job, loads)
        vehicles = [compiled(vehicle, job.rules) for vehicle in spare.vehicles if vehicle.available != 0]
        tries = (_shared_load(vehicle, waiting, budget) for vehicle in vehicles)
        load, riders = min(tries, key=lambda each: _rate(job, each[0]), default=(None, []))
        if load is None:
            loads += best_loads(spare, waiting.pop(0), budget).loads
        else:
            loads.append(load)
            waiting = [order for order in waiting if not any(order is rider for rider in riders)]
    return loads


def _rate(job: Job, load: Load | None) -> float:
    return float(job.vehicle_by_id[load.vehicle].cost) / load.volume if load else float("inf")


def _shared_load(vehicle: Constraints, waiting: Sequence[Order], budget: Budget) -> tuple[Load | None, list[Order]]:
    """The next customers that all go in. Those that the packer leaves short wait for the next vehicle."""
    riders, room, payload = list[Order](), float(vehicle.free_volume), vehicle.payload or float("inf")
    sharing = vehicle.sharing
    for order in waiting:
        volume = sum(unit.volume * unit.quantity / (_FILL if unit.quantity > _FEW else 1) for unit in order)
        weight = sum(unit.weight * unit.quantity for unit in order)
        welcome = all(sharing.allows(sharing.company(*order), sharing.company(*rider)) for rider in riders)
        if welcome and volume <= room and weight <= payload and len(riders) != vehicle.max_customers:
            riders, room, payload = [*riders, order], room - volume, payload - weight
    while riders:
        load = pack_boxes(vehicle, [unit for order in riders for unit in order], budget)
        loaded = aboard([load])
        if not (short := sum(bool(without(order, loaded)) for order in riders)):
            return load, riders
        riders = riders[: -(1 + short // 3)]
    return None, []
