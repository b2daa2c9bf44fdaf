"""Customers, or order lines, in as few vehicles as the cost allows."""

from collections.abc import Sequence

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, Pattern

_WHOLE, _BEGUN = 4.0, 16.0


def owners_in(owners: Array, pattern: Pattern) -> list[int]:
    """`owners` gives the customer, or the line, of each kind."""
    return np.unique(owners[pattern.kinds]).tolist()


def regrouped(packer: VehiclePacker, fleet: Sequence[Pattern], owners: Array, budget: Budget) -> Fleet | None:
    """The same goods in the same vehicles, dealt out owner by owner; None if they do not all go."""
    problem, stock = packer.problem, packer.problem.shipped(fleet)
    begun = np.zeros(owners.max() + 1, dtype=bool)
    dealt: list[Pattern] = []
    for row, old in enumerate(fleet):
        later = [pattern.vehicle for pattern in fleet[row + 1 :]]
        if not stock.any():
            break
        offer, values = stock * (problem.prices[old.vehicle] <= old.lane), problem.burden
        if later:
            # The last vehicle has no choice of goods, so the others must be a little fuller than the mean.
            level = stock @ problem.volumes / problem.room[[old.vehicle, *later]].sum() + packer.rng.uniform(0, 0.08)
            favour = _favour(packer, old.vehicle, owners, offer, begun, level)[owners]
            offer, values = offer * (favour > 0), values * favour
        elif not problem.could_hold(old.vehicle, stock):
            return None
        pattern = packer.pack(old.vehicle, offer, values, budget.part(1 / (len(fleet) - row)))
        if pattern:
            stock[pattern.kinds] -= pattern.counts
            begun[owners_in(owners, pattern)] = True
            dealt.append(pattern)
    return None if stock.any() else dealt


def _favour(packer: VehiclePacker, vehicle: int, owners: Array, stock: Array, begun: Array, level: float) -> Array:
    """Owners already begun, then whole ones while they fit, and a part of one more where they fall short."""
    problem, rng = packer.problem, packer.rng
    volumes = np.bincount(owners, stock * problem.volumes) / problem.room[vehicle]
    weights = np.bincount(owners, stock * problem.weights) / problem.payload[vehicle]
    order = np.argsort(-(volumes * rng.uniform(0.3, 1, len(volumes)) + 1e6 * begun))
    waiting = [owner for owner in order if volumes[owner]]
    room, payload, favour = level + rng.uniform(0, 0.1) * rng.integers(2), 1.0, np.zeros(len(volumes))
    for owner in waiting:
        if begun[owner] or (volumes[owner] <= room and weights[owner] <= payload):
            room, payload = room - volumes[owner], payload - weights[owner]
            favour[owner] = _BEGUN if begun[owner] else _WHOLE
    others = [owner for owner in waiting if not favour[owner]]
    if others and (not favour.any() or volumes @ (favour > 0) < level - rng.uniform(0.02, 0.15)):
        favour[others[0]] = 1.0
    return favour
