"""The forces on goods in transport, and what holds them: EN 12195-1, the CTU Code and 49 CFR 393.

Masses are kilograms, forces decanewtons and angles degrees, as those texts have them.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from loadplanner.model.language import translatable
from loadplanner.model.quantities import KG
from loadplanner.model.vehicles import Vehicle

Way = Literal["forward", "rearward", "sideways"]
Transport = Literal["usual", "road", "sea-a", "sea-b", "sea-c", "rail", "us-road"]

# The weight of a kilogram.
_G = 0.981
_FOOT, _POUND = 0.3048, 0.45359237


class Acceleration(NamedTuple):
    """In g: along the way that is checked, and downwards at the same time."""

    along: float
    down: float = 1.0


_ROAD: dict[Way, Acceleration] = {
    "forward": Acceleration(0.8),
    "rearward": Acceleration(0.5),
    "sideways": Acceleration(0.5),
}
# EN 12195-1 checks tipping sideways at more than sliding.
_ROAD_TIPPING = Acceleration(0.6)
# Lengthwise and sideways. Whatever goes by sea or rail gets there by road.
_BEYOND_THE_ROAD: dict[Transport, tuple[Acceleration, Acceleration]] = {
    "sea-a": (Acceleration(0.3, 0.5), Acceleration(0.5)),
    "sea-b": (Acceleration(0.3, 0.3), Acceleration(0.7)),
    "sea-c": (Acceleration(0.4, 0.2), Acceleration(0.8)),
    "rail": (Acceleration(0.5), Acceleration(0.5, 0.7)),
}
TRANSPORTS: dict[Transport, str] = {
    "usual": translatable("Road; any sea for containers"),
    "road": translatable("Road"),
    "sea-a": translatable("Road and sea area A (Baltic)"),
    "sea-b": translatable("Road and sea area B (North Sea, Mediterranean)"),
    "sea-c": translatable("Road and sea area C (any sea)"),
    "rail": translatable("Road and rail"),
    "us-road": translatable("Road in the United States"),
}


@dataclass(frozen=True)
class Assumptions:
    """What the advice rests on. `pretension` is a strap's STF and `capacity` its LC, both as on its label.

    The frictions are those of a wooden pallet on plywood, and of a pair of materials that no table lists.
    """

    transport: Transport = "usual"
    pallet_friction: float = 0.45
    friction: float = 0.3
    pretension: int = 400
    capacity: int = 2000

    def transport_of(self, vehicle: Vehicle) -> Transport:
        if self.transport != "usual":
            return self.transport
        return "sea-c" if vehicle.is_container else "road"

    def capacity_in(self, vehicle: Vehicle) -> int:
        """A lashing is no stronger than a typical lashing point."""
        return min(self.capacity, 1000 if vehicle.is_container else 2000)


# The least and the most that may be given for each figure of the assumptions.
RANGES = {"pallet_friction": (0.05, 1.0), "friction": (0.05, 1.0), "pretension": (50, 2000), "capacity": (100, 20_000)}


def accelerations(transport: Transport, way: Way, tipping: bool = False) -> list[Acceleration]:
    """One for each part of the journey."""
    road = _ROAD_TIPPING if tipping and way == "sideways" else _ROAD[way]
    beyond = _BEYOND_THE_ROAD.get(transport)
    return [road, beyond[way == "sideways"]] if beyond else [road]


def blocking_force(mass: float, friction: float, acceleration: Acceleration) -> float:
    """What a wall, a bar or timber must take, where friction does not."""
    return max(0.0, acceleration.along - friction * acceleration.down) * mass * _G


def top_over_straps(force: float, friction: float, angle: float, pretension: float, way: Way) -> int:
    """The straps over the top that stand in for blocking of that force. `angle` is theirs to the floor."""
    safety = 1.25 if way == "forward" else 1.1
    return math.ceil(force * safety / (2 * friction * math.sin(math.radians(angle)) * pretension))


def direct_lashings(
    mass: float, friction: float, acceleration: Acceleration, capacity: float, angle: float, splay: float
) -> int:
    """Lashings from the goods to the floor, against one way. `splay` is their angle to that way, seen from above."""
    sliding, up, aside = 0.75 * friction, math.radians(angle), math.radians(splay)
    held = capacity * (math.cos(up) * math.cos(aside) + sliding * math.sin(up))
    return math.ceil(blocking_force(mass, sliding, acceleration) / held)


def tips(base: float, height: float, acceleration: Acceleration) -> bool:
    """For a free piece with its weight at its middle."""
    return acceleration.along * height > acceleration.down * base


def us_tie_downs(mass: float, metres: float, capacity: float) -> int:
    """The fewest that 49 CFR 393 allows on an article that is not blocked at the front."""
    feet = round(metres / _FOOT, 6)
    by_length = 1 if feet <= 5 and mass <= 1100 * _POUND else 1 + math.ceil(feet / 10)
    return max(by_length, math.ceil(mass * _G / 2 / capacity))


def front_wall_strength(vehicle: Vehicle) -> float | None:
    """That of an ISO container, or of a standard truck body (EN 12642 L). None without a payload."""
    if vehicle.payload is None:
        return None
    share = 0.4 * vehicle.payload / KG * _G
    return share if vehicle.is_container else min(share, 5000)
