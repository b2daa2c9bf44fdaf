"""Positions that a job file can write and a crew can measure."""

import math
from collections.abc import Iterable

from loadplanner.model.job import Rules
from loadplanner.model.quantities import MM, Triple
from loadplanner.model.vehicles import Vehicle


def placing_step(vehicle: Vehicle, rules: Rules, sizes: Iterable[Triple]) -> int:
    """At most a millimetre, and a short decimal in whatever unit the sizes were written in."""
    sides = (side for size in sizes for side in size)
    step = math.gcd(*vehicle.size, rules.clearance.pieces, rules.clearance.walls, *sides)
    while step > MM and step % 10 == 0:
        step //= 10
    return step
