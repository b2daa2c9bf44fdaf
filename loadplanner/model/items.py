"""Order lines."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from loadplanner.model.customers import Mode
from loadplanner.model.quantities import Count, Gap, PositiveCount, Rank, Size, Triple, Volume, Weight
from loadplanner.model.record import V2, Record

Side = Literal["length", "width", "height"]
LoadOrder = Literal["first", "last"]
SIDES: tuple[Side, ...] = ("length", "width", "height")


@dataclass(frozen=True)
class Item(Record):
    """One order line: `quantity` equal pieces for one customer. Sizes and weight are those of one piece.

    `mode` pins the line to one way of shipping, whatever its customer is pinned to.
    """

    id: str
    length: Size | None = None
    width: Size | None = None
    height: Size | None = None
    weight: Weight = 0
    quantity: Count = 1
    name: str = ""
    customer: str | None = None
    volume: Volume | None = None
    up: tuple[Side, ...] = ("height",)
    turn: bool = True
    stackable: bool = True
    max_load: Weight | None = None
    max_layers: PositiveCount | None = None
    floor_only: bool = False
    priority: Rank = 0
    group: str | None = None
    pallet: str | None = None
    parcel: bool = False
    mode: Mode | None = None
    fragile: Annotated[bool, V2] = False
    stack_code: Annotated[str | None, V2] = None
    nesting_height: Annotated[Gap, V2] = 0
    shape: Annotated[Literal["box", "cylinder"], V2] = "box"
    classes: Annotated[tuple[str, ...], V2] = ()
    set: Annotated[str | None, V2] = None
    per_set: Annotated[PositiveCount, V2] = 1
    per_layer: Annotated[PositiveCount | None, V2] = None
    layers: Annotated[PositiveCount | None, V2] = None
    load_order: Annotated[LoadOrder | None, V2] = None
    filler: Annotated[bool, V2] = False
    double_stack: Annotated[bool, V2] = True
    location: Annotated[str, V2] = ""
    order: Annotated[str, V2] = ""
    remark: Annotated[str, V2] = ""
    columns: Annotated[Mapping[str, str], V2] = field(default_factory=dict, hash=False)

    @property
    def size(self) -> Triple | None:
        """None for soft parcel goods, which have only a volume."""
        if self.length is None or self.width is None or self.height is None:
            return None
        return self.length, self.width, self.height

    @property
    def billed_volume(self) -> int:
        """What LTL bills and what a carton holds, for one piece."""
        length, width, height = self.size or (0, 0, 0)
        return self.volume or length * width * height

    @property
    def diameter(self) -> int | None:
        """None for a box."""
        return self.length if self.shape == "cylinder" else None

    def bears(self, assumed_strength: int | None) -> int | None:
        """Its `max_load` or, failing that, the weight of a column of its own kind that is `assumed_strength` high."""
        if self.max_load is None and assumed_strength and self.weight and self.height:
            return self.weight * assumed_strength // self.height
        return self.max_load

    @property
    def poses(self) -> tuple[Triple, ...]:
        """The extents along x, y and z that a piece may take, upright ones first."""
        if self.size is None:
            return ()
        poses = []
        for axis in (2, 1, 0):
            if SIDES[axis] in self.up:
                along, across = (side for other, side in enumerate(self.size) if other != axis)
                poses.append((along, across, self.size[axis]))
                if self.turn or axis != 2:
                    poses.append((across, along, self.size[axis]))
        return tuple(dict.fromkeys(poses))
