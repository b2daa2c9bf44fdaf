"""Customers in as few vehicles as the cost allows."""

from collections.abc import Sequence

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array
from loadplanner.packing.budget import Budget
from loadplanner.planning.vehicles.packer import VehiclePacker
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern

_WHOLE, _BEGUN = 4.0, 16.0


def customers_in(problem: FleetProblem, pattern: Pattern) -> list[int]:
    return np.unique(problem.customer_of[pattern.kinds]).tolist()


def rides(problem: FleetProblem, fleet: Fleet) -> int:
    """Each customer counts once for each vehicle that carries some of its goods."""
    return sum(len(customers_in(problem, pattern)) for pattern in fleet)


def regrouped(packer: VehiclePacker, fleet: Sequence[Pattern], budget: Budget) -> Fleet | None:
    """The same goods in the same vehicles, dealt out customer by customer; None if they do not all go."""
    problem, stock = packer.problem, packer.problem.shipped(fleet)
    begun = np.zeros(problem.customer_of.max() + 1, dtype=bool)
    dealt: list[Pattern] = []
    for row, old in enumerate(fleet):
        later = [pattern.vehicle for pattern in fleet[row + 1 :]]
        if not stock.any():
            break
        offer, values = stock * (problem.prices[old.vehicle] <= old.lane), problem.burden
        if later:
            # The last vehicle has no choice of goods, so the others must be a little fuller than the mean.
            level = stock @ problem.volumes / problem.room[[old.vehicle, *later]].sum() + packer.rng.uniform(0, 0.08)
            favour = _favour(packer, old.vehicle, offer, begun, level)[problem.customer_of]
            offer, values = offer * (favour > 0), values * favour
        elif not problem.could_hold(old.vehicle, stock):
            return None
        pattern = packer.pack(old.vehicle, offer, values, budget.part(1 / (len(fleet) - row)))
        if pattern:
            stock[pattern.kinds] -= pattern.counts
            begun[customers_in(problem, pattern)] = True
            dealt.append(pattern)
    return None if stock.any() else dealt


def _favour(packer: VehiclePacker, vehicle: int, stock: Array, begun: Array, level: float) -> Array:
    """Customers already begun, then whole ones while they fit, and a part of one more where they fall short."""
    problem, rng = packer.problem, packer.rng
    volumes = np.bincount(problem.customer_of, stock * problem.volumes) / problem.room[vehicle]
    weights = np.bincount(problem.customer_of, stock * problem.weights) / problem.payload[vehicle]
    order = np.argsort(-(volumes * rng.uniform(0.3, 1, len(volumes)) + 1e6 * begun))
    waiting = [customer for customer in order if volumes[customer]]
    room, payload, favour = level + rng.uniform(0, 0.1) * rng.integers(2), 1.0, np.zeros(len(volumes))
    for customer in waiting:
        if begun[customer] or (volumes[customer] <= room and weights[customer] <= payload):
            room, payload = room - volumes[customer], payload - weights[customer]
            favour[customer] = _BEGUN if begun[customer] else _WHOLE
    others = [customer for customer in waiting if not favour[customer]]
    if others and (not favour.any() or volumes @ (favour > 0) < level - rng.uniform(0.02, 0.15)):
        favour[others[0]] = 1.0
    return favour
