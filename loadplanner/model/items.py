"""Order lines."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from loadplanner.model.about import About
from loadplanner.model.customers import PIN, Mode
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

    id: Annotated[str, About("Code", "A short name that no other row has.", in_orders="Article number")]
    length: Annotated[Size | None, About("Length", "Of one piece.")] = None
    width: Annotated[Size | None, About("Width")] = None
    height: Annotated[Size | None, About("Height")] = None
    weight: Annotated[
        Weight,
        About("Weight", "The gross weight of one piece, and not of the whole line.", in_orders="Weight of a piece"),
    ] = 0
    quantity: Annotated[
        Count,
        About(
            "Pieces",
            "The cartons, crates or pallets to load, and not the units inside them.",
            in_orders="Pieces to load",
        ),
    ] = 1
    name: Annotated[str, About("Description")] = ""
    customer: Annotated[str | None, About("Customer", "A new name is added to the customers.")] = None
    volume: Annotated[
        Volume | None,
        About(
            "Volume",
            "Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.",
            in_orders="Volume of a piece",
        ),
    ] = None
    up: Annotated[
        tuple[Side, ...],
        About(
            "Sides that may be vertical",
            "The sides that may stand vertical. Empty means height: this side up.",
            note="May be tipped.",
            parts={
                "length": ["Length up", "The piece may stand on its end."],
                "width": ["Width up", "The piece may lie on its side."],
                "height": ["Upright", "The piece may stand as it is measured."],
            },
        ),
    ] = ("height",)
    turn: Annotated[bool, About("May turn", "If not, its length runs along the vehicle.")] = True
    stackable: Annotated[bool, About("Stackable", "If not, nothing rests on it.", note="Nothing on top.")] = True
    max_load: Annotated[
        Weight | None,
        About(
            "Bears",
            "The most weight that may rest on one piece.",
            in_orders="Most weight on top",
            note="At most {weight} on top.",
        ),
    ] = None
    max_layers: Annotated[
        PositiveCount | None,
        About(
            "Most layers", "How many pieces high a stack may be. Empty means no limit.", note="At most {value} high."
        ),
    ] = None
    floor_only: Annotated[bool, About("Floor only", note="On the floor only.")] = False
    priority: Annotated[Rank, About("Priority", "When not all fits, higher numbers go first.")] = 0
    group: Annotated[
        str | None, About("Group", "The lines of one group go whole or not at all.", in_orders="Group kept together")
    ] = None
    pallet: Annotated[
        str | None, About("On pallet", "The pallet type that it is first built onto.", in_orders="Pallet type")
    ] = None
    parcel: Annotated[bool, About("Parcel", "It may go by courier carton.", in_orders="May go by courier")] = False
    mode: Annotated[Mode | None, PIN] = None
    fragile: Annotated[bool, V2, About("Fragile", "Only fragile pieces rest on it.", note="Fragile.")] = False
    stack_code: Annotated[
        str | None,
        V2,
        About(
            "Stack code",
            "It is stacked only with pieces that have the same code.",
            note="Stack only with code {value}.",
        ),
    ] = None
    nesting_height: Annotated[
        Gap,
        V2,
        About("Nests by", "How far it sinks into the piece below. Both need the same stack code.", note="Pieces nest."),
    ] = 0
    shape: Annotated[
        Literal["box", "cylinder"],
        V2,
        About(
            "Shape",
            "A cylinder's length and width are its diameter, and its height is its axis.",
            choices={"box": "Box", "cylinder": "Cylinder"},
        ),
    ] = "box"
    classes: Annotated[
        tuple[str, ...],
        V2,
        About("Classes", "Such as 6.1 or food. The rules say which classes are kept apart.", note="Class {value}."),
    ] = ()
    set: Annotated[
        str | None,
        V2,
        About("Set", "Each vehicle takes the lines of one set in whole sets.", note="Part of set {value}."),
    ] = None
    per_set: Annotated[PositiveCount, V2, About("Pieces per set")] = 1
    per_layer: Annotated[
        PositiveCount | None, V2, About("Cases per layer", "Of the stock pallet. Whole stock pallets go as they are.")
    ] = None
    layers: Annotated[
        PositiveCount | None, V2, About("Layers per pallet", "Of the stock pallet. Whole stock pallets go as they are.")
    ] = None
    load_order: Annotated[
        LoadOrder | None,
        V2,
        About(
            "Load first or last",
            "First is at the front wall, and last is at the door.",
            choices={"first": "Load first", "last": "Load last"},
        ),
    ] = None
    filler: Annotated[bool, V2, About("Filler", "It takes only the room that the other lines leave.")] = False
    double_stack: Annotated[
        bool,
        V2,
        About("Pallet may carry another", "If not, nothing rests on its pallet, though cases may stand on it."),
    ] = True
    location: Annotated[str, V2, About("Pick location")] = ""
    order: Annotated[str, V2, About("Order number")] = ""
    remark: Annotated[str, V2, About("Remark")] = ""
    columns: Annotated[Mapping[str, str], V2, About("Other columns", "The other cells of the order row.")] = field(
        default_factory=dict, hash=False
    )

    @property
    def article(self) -> str:
        """The article number. If it is on several lines, their ids end like " (2)" and their names begin with it."""
        repeated = re.fullmatch(r"(.+) \(\d+\)", self.id, re.DOTALL)
        return repeated[1] if repeated and f"{self.name} ".startswith(f"{repeated[1]} ") else self.id

    @property
    def description(self) -> str:
        """The name without the article number before it."""
        return f"{self.name} ".removeprefix(f"{self.article} ").strip()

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
        if (size := self.size) is None:
            return ()
        if self.up == ("height",):
            return (size, (size[1], size[0], size[2])) if self.turn and size[0] != size[1] else (size,)
        poses = []
        for axis in (2, 1, 0):
            if SIDES[axis] in self.up:
                along, across = (side for other, side in enumerate(size) if other != axis)
                poses.append((along, across, size[axis]))
                if self.turn or axis != 2:
                    poses.append((across, along, size[axis]))
        return tuple(dict.fromkeys(poses))
