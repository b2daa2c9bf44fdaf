"""PackingSolver (Fontan and Libralesso) on the same job. It knows poses and payloads, and none of the other rules."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import packingsolver3d as peer

from loadplanner.model.errors import InputError
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Lot, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import KG


def solve_with_peer(job: Job, seconds: float, on_plan: Callable[[Any], None]) -> Plan:
    if job.cartons or any(item.pallet for item in job.items) or any(customer.ltl for customer in job.customers):
        raise InputError("PackingSolver has no pallets, cartons or LTL.")
    items = [item for item in job.items if item.quantity]
    vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
    unit = math.gcd(*(side for item in items for side in item.poses[0]), *(s for each in vehicles for s in each.size))
    # PackingSolver divides by zero on a side of length 1.
    if any(unit in vehicle.size for vehicle in vehicles):
        unit //= 10
    bins = [
        peer.BinType(
            *(side // unit for side in vehicle.size),
            cost=float(vehicle.cost),
            copies=vehicle.available or sum(item.quantity for item in items),
            maximum_weight=None if vehicle.payload is None else vehicle.payload / KG,
        )
        for vehicle in vehicles
    ]
    instance = peer.Instance(bins, [_item_type(item, unit) for item in items], _objective(job))
    found = peer.box.solve(instance, time_limit=seconds, progress_callback=on_plan)
    loads = []
    for packed in found.bins:
        pieces = (
            Piece(
                (p.x * unit, p.y * unit, p.z * unit), (p.lx * unit, p.ly * unit, p.lz * unit), items[p.item_type_id].id
            )
            for p in sorted(packed.placements, key=lambda placement: placement.z)
        )
        loads += [Load(vehicles[packed.bin_type_id].id, tuple(pieces))] * packed.copies
    loaded = Counter(piece.item for load in loads for piece in load.pieces)
    left = tuple(Lot(item.id, item.quantity - loaded[item.id]) for item in items if item.quantity > loaded[item.id])
    plan = priced(job, Plan(loads=tuple(loads), left=left))
    return replace(plan, optimal=found.status == peer.Status.OPTIMAL)


def _item_type(item: Item, unit: int) -> Any:
    sides = dict(zip("XYZ", item.poses[0], strict=True))
    turns = {tuple(sides[axis] for axis in turn.value): turn for turn in reversed(peer.Rotation)}
    return peer.ItemType(
        *(side // unit for side in item.poses[0]),
        weight=item.weight / KG,
        copies=item.quantity,
        rotations=[turns[pose] for pose in item.poses],
    )


def _objective(job: Job) -> Any:
    if job.goal == "fill":
        return peer.Objective.KNAPSACK
    return peer.Objective.BIN_PACKING if len(job.vehicles) == 1 else peer.Objective.VARIABLE_SIZED_BIN_PACKING
