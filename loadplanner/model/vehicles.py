"""Trucks and containers. x runs from the front wall to the door, y from the left wall, z from the floor."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal

from loadplanner.model.quantities import (
    ZERO,
    Count,
    LineLoad,
    Money,
    Position,
    PositiveCount,
    Share,
    Size,
    Triple,
    Weight,
)
from loadplanner.model.record import V2, Record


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
class Slider(Record):
    """The range in which sliding tandems can be pinned, with a hole every `pitch` from `first_x`."""

    first_x: Position
    last_x: Position
    pitch: Size | None = None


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
    margin: Annotated[Share, V2] = ZERO
    slider: Annotated[Slider | None, V2] = None

    @cached_property
    def less_margin(self) -> "Axles":
        """These axles with the safety margin taken off every limit, and no margin left to take."""
        if not self.margin:
            return self
        kept, tractor = 1 - self.margin, self.tractor
        if tractor:
            tractor = replace(tractor, steer_max=int(tractor.steer_max * kept), drive_max=int(tractor.drive_max * kept))
        front, rear = int(self.front_max * kept), int(self.rear_max * kept)
        return replace(self, front_max=front, rear_max=rear, tractor=tractor, margin=ZERO)


@dataclass(frozen=True)
class VehicleBalance(Record):
    """How far the centre of gravity may lie from the floor's centre, for goods heavier than `above`."""

    length: Share | None = None
    width: Share | None = None
    above: Weight = 0


@dataclass(frozen=True)
class OpenTop(Record):
    """The vehicle is loaded by crane, up to this height above its floor."""

    height: Size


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
    kind: Annotated[Literal["truck", "container"] | None, V2] = None
    tare: Annotated[Weight | None, V2] = None
    road_limit: Annotated[Weight | None, V2] = None
    stop_cost: Annotated[Money, V2] = ZERO
    side_door: Annotated[bool, V2] = False
    open_top: Annotated[OpenTop | None, V2] = None
    balance: Annotated[VehicleBalance | None, V2] = None
    line_load: Annotated[LineLoad | None, V2] = None

    @property
    def size(self) -> Triple:
        return self.length, self.width, self.height

    @property
    def volume(self) -> int:
        return self.length * self.width * self.height

    @property
    def weight_limit(self) -> int | None:
        """The most that the goods may weigh: the payload or the road limit, whichever is less."""
        return min((limit for limit in (self.payload, self.road_limit) if limit is not None), default=None)

    @property
    def usable_height(self) -> int:
        return self.open_top.height if self.open_top else self.height

    @property
    def room(self) -> Triple:
        """What goods may take up. Above an open top it is more than `size`."""
        return self.length, self.width, self.usable_height

    @property
    def rear_loaded(self) -> bool:
        """All goes in through the rear, so the door, reach, the header and fork entry apply."""
        return not self.side_door and self.open_top is None

    @property
    def limiting_door(self) -> Door | None:
        """The door that every piece must pass, if there is one."""
        return self.door if self.rear_loaded else None

    @property
    def limiting_axles(self) -> Axles | None:
        """The axles with their limits less the safety margin."""
        return self.axles and self.axles.less_margin

    @property
    def is_container(self) -> bool:
        """Whether it is a sea container. One that does not say is known by its name, as the presets have it."""
        return self.kind == "container" if self.kind else self.axles is None and "container" in self.name.casefold()
