"""Trucks and containers. x runs from the front wall to the door, y from the left wall, z from the floor."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Annotated, Literal

from loadplanner.model.about import CODE, About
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

_CONTAINER_CODE = re.compile(r"(20|40|45)\W*(GP|DV|DC|HC|HQ|RF|RH|OT|FR)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Door(Record):
    width: Annotated[Size, About("Door width", "Empty means that the whole end opens.")]
    height: Annotated[Size, About("Door height", "Empty means that the whole end opens.")]

    def passes(self, size: Triple) -> bool:
        """A piece goes through upright as placed, turned either way."""
        return min(size[0], size[1]) <= self.width and size[2] <= self.height


@dataclass(frozen=True)
class Places(Record):
    """The floor as equal cells, each holding one stack."""

    strips: Annotated[PositiveCount, About("Places across", "Splits the floor into equal places, one stack to each.")]
    per_strip: Annotated[PositiveCount, About("Places along", "Splits the floor into equal places, one stack to each.")]


@dataclass(frozen=True)
class Tractor(Record):
    """Carries the kingpin. The empty weights are those of the coupled rig."""

    steer_x: Annotated[Position, About("Tractor steer axle at", "From the front wall; negative is before it.")]
    drive_x: Annotated[Position, About("Tractor drive axle at", "From the front wall.")]
    steer_max: Annotated[Weight, About("Steer axle limit")]
    drive_max: Annotated[Weight, About("Drive axle limit")]
    steer_empty: Annotated[Weight, About("Steer axle when empty")] = 0
    drive_empty: Annotated[Weight, About("Drive axle when empty")] = 0
    min_drive_share: Annotated[Share, About("Least on drive axle", "Of the gross weight.")] = ZERO


@dataclass(frozen=True)
class Slider(Record):
    """The range in which sliding tandems can be pinned, with a hole every `pitch` from `first_x`."""

    first_x: Annotated[Position, About("Tandems slide from", "From the front wall.")]
    last_x: Annotated[Position, About("Tandems slide to", "From the front wall.")]
    pitch: Annotated[Size | None, About("Tandem hole spacing")] = None


@dataclass(frozen=True)
class Axles(Record):
    """Two supports: the steer axle or the kingpin, and the rear group."""

    front_x: Annotated[Position, About("Front axle or kingpin at", "From the front wall; negative is before it.")]
    rear_x: Annotated[Position, About("Rear axles at", "From the front wall.")]
    front_max: Annotated[Weight, About("Front limit")]
    rear_max: Annotated[Weight, About("Rear limit")]
    front_empty: Annotated[Weight, About("Front when empty")] = 0
    rear_empty: Annotated[Weight, About("Rear when empty")] = 0
    tractor: Tractor | None = None
    margin: Annotated[Share, V2, About("Axle safety margin", "This share of every axle limit is kept free.")] = ZERO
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

    length: Annotated[
        Share | None, About("Balance lengthwise", "How far the centre of gravity may lie from the middle, such as 5%.")
    ] = None
    width: Annotated[
        Share | None, About("Balance sideways", "How far the centre of gravity may lie from the middle, such as 5%.")
    ] = None
    above: Annotated[Weight, About("Balance only above", "Lighter goods need not be balanced.")] = 0


@dataclass(frozen=True)
class OpenTop(Record):
    """The vehicle is loaded by crane, up to this height above its floor."""

    height: Annotated[Size, About("Open top up to", "It is loaded by crane, up to this height above the floor.")]


@dataclass(frozen=True)
class Obstacle(Record):
    """A fixed box such as a wheel arch. Nothing enters it and it supports nothing."""

    at: Annotated[
        tuple[Position, Position, Position],
        About(
            "Position",
            "From the front × from the left × from the floor. One row for each obstacle.",
            parts={"0": ["From front"], "1": ["From left"], "2": ["From floor"]},
        ),
    ]
    size: Annotated[tuple[Size, Size, Size], About("Size", parts={"0": ["Length"], "1": ["Width"], "2": ["Height"]})]
    name: Annotated[str, About("Description")] = ""


@dataclass(frozen=True)
class Vehicle(Record):
    """`example_cost` marks a price that came with a preset and is nobody's quote."""

    id: Annotated[str, CODE]
    length: Annotated[Size, About("Length")]
    width: Annotated[Size, About("Width")]
    height: Annotated[Size, About("Height")]
    payload: Annotated[Weight | None, About("Payload", "The most that the goods may weigh. Empty means no limit.")] = (
        None
    )
    cost: Annotated[Money, About("Price", "For one vehicle, unless a customer has a price for the lane.")] = Fraction(1)
    available: Annotated[Count | None, About("Available", "How many there are. Empty means no limit.")] = None
    name: Annotated[str, About("Description")] = ""
    example_cost: Annotated[bool, About("Example price", "The price came with a preset and is no quote.")] = False
    door: Door | None = None
    places: Places | None = None
    axles: Axles | None = None
    obstacles: Annotated[tuple[Obstacle, ...], About("Obstacles", "Wheel arches, a cooling unit and the like.")] = ()
    kind: Annotated[
        Literal["truck", "container"] | None,
        V2,
        About("Kind", choices={"truck": "Truck", "container": "Sea container"}),
    ] = None
    tare: Annotated[Weight | None, V2, About("Empty weight")] = None
    road_limit: Annotated[
        Weight | None,
        V2,
        About("Road limit", "The most that the goods may weigh on today's road, if that is less than the payload."),
    ] = None
    stop_cost: Annotated[Money, V2, About("Price per further drop", "For each customer after the first.")] = ZERO
    side_door: Annotated[bool, V2, About("Opens at the sides", "Both long sides open, as on a curtainsider.")] = False
    open_top: Annotated[OpenTop | None, V2] = None
    balance: Annotated[VehicleBalance | None, V2] = None
    line_load: Annotated[
        LineLoad | None, V2, About("Floor load limit", "The most weight per length of floor, averaged over any 2 m.")
    ] = None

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
        """Whether it is a sea container. One that does not say is known by its name, or by a code such as 40HC."""
        if self.kind:
            return self.kind == "container"
        return self.axles is None and ("container" in self.name.casefold() or bool(_CONTAINER_CODE.match(self.id)))
