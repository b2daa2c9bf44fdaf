"""Trucks and containers. x runs from the front wall to the door, y from the left wall, z from the floor."""

from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.quantities import ZERO, Count, Money, Position, PositiveCount, Share, Size, Triple, Weight
from loadplanner.model.record import Record


@dataclass(frozen=True)
class Door(Record):
    width: Size
    height: Size

    def passes(self, size: Triple) -> bool:
        """A piece goes through upright as placed, turned either way."""
        return min(size[0], size[1]) <= self.width and size[2] <= self.height


@dataclass(frozen=True)
class Places(Record):
    """The floor as equal cells, each holding one stack."""

    strips: PositiveCount
    per_strip: PositiveCount


@dataclass(frozen=True)
class Tractor(Record):
    """Carries the kingpin. The empty weights are those of the coupled rig."""

    steer_x: Position
    drive_x: Position
    steer_max: Weight
    drive_max: Weight
    steer_empty: Weight = 0
    drive_empty: Weight = 0
    min_drive_share: Share = ZERO


@dataclass(frozen=True)
class Axles(Record):
    """Two supports: the steer axle or the kingpin, and the rear group."""

    front_x: Position
    rear_x: Position
    front_max: Weight
    rear_max: Weight
    front_empty: Weight = 0
    rear_empty: Weight = 0
    tractor: Tractor | None = None


@dataclass(frozen=True)
class Obstacle(Record):
    """A fixed box such as a wheel arch. Nothing enters it and it supports nothing."""

    at: tuple[Position, Position, Position]
    size: tuple[Size, Size, Size]
    name: str = ""


@dataclass(frozen=True)
class Vehicle(Record):
    """`example_cost` marks a price that came with a preset and is nobody's quote."""

    id: str
    length: Size
    width: Size
    height: Size
    payload: Weight | None = None
    cost: Money = Fraction(1)
    available: Count | None = None
    name: str = ""
    example_cost: bool = False
    door: Door | None = None
    places: Places | None = None
    axles: Axles | None = None
    obstacles: tuple[Obstacle, ...] = ()

    @property
    def size(self) -> Triple:
        return self.length, self.width, self.height

    @property
    def volume(self) -> int:
        return self.length * self.width * self.height
