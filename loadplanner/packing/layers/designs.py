"""The ways to build one pallet from one kind of box."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from loadplanner.model.quantities import Triple
from loadplanner.packing.layers.interlock import alternating, bears
from loadplanner.packing.layers.plain import Layer, grid

# A box's lowest corner and its extent.
Box = tuple[Triple, Triple]
LayerFinder = Callable[[int, int, int, int], Layer]


@dataclass(frozen=True)
class Brief:
    """What may be built: the room above the deck, and the area at the top that lets a pallet carry another."""

    poses: tuple[Triple, ...]
    room: Triple
    most_boxes: int
    most_layers: int
    carrying_top: int
    support: Fraction = Fraction(1)


@dataclass(frozen=True, eq=False)
class Design:
    """`height` is that of the boxes. With fewer than `least` of them, the pallet is a cap."""

    count: int
    height: int
    least: int
    all_boxes: Callable[[], list[Box]]

    @property
    def is_cap(self) -> bool:
        return self.count < self.least

    def cut_to(self, count: int) -> "Design":
        return self if count >= self.count else replace(self, count=count)

    def boxes(self) -> list[Box]:
        """In building order. Boxes come off the top and from the rim, so the rest stay supported and centred."""
        boxes = self.all_boxes()
        # Twice the middle, like the boxes' own.
        middle = [min(at[k] for at, _ in boxes) + max(at[k] + size[k] for at, size in boxes) for k in (0, 1)]

        def away(box: Box) -> list[int]:
            return [2 * box[0][k] + box[1][k] - middle[k] for k in (0, 1)]

        boxes.sort(key=lambda box: (box[0][2] + box[1][2], math.hypot(*away(box)), away(box)))
        kept, top = boxes[: self.count], boxes[self.count - 1][0][2]
        under, last = [box for box in kept if box[0][2] + box[1][2] == top], [box for box in kept if box[0][2] == top]
        if self.count < len(boxes) and len({size[2] for _, size in boxes}) == 1:
            # What there is of the last layer moves to the middle, if the layer below has no gap there.
            x, y = (
                (middle[k] - min(at[k] for at, _ in last) - max(at[k] + s[k] for at, s in last)) // 2 for k in (0, 1)
            )
            moved = [((at[0] + x, at[1] + y, top), size) for at, size in last]
            if not top or bears(_spots(under), _spots(moved), Fraction(1)):
                kept = [box for box in kept if box[0][2] < top] + moved
        return sorted(kept, key=lambda box: (box[0][2], box[0]))


def _spots(boxes: list[Box]) -> Layer:
    return tuple((*at[:2], *size[:2]) for at, size in boxes)


def least_to_carry(brief: Brief, count: int, top_area: int, largest_face: int) -> int:
    if top_area < brief.carrying_top:
        return count + 1
    return count - min(top_area - brief.carrying_top, top_area - 1) // largest_face


def layered_designs(brief: Brief, find_layer: LayerFinder) -> Iterator[Design]:
    """For each side that may stand up, one layer, two layers and so on."""
    length, width, room = brief.room
    for height in dict.fromkeys(pose[2] for pose in brief.poses):
        faces = [pose[:2] for pose in brief.poses if pose[2] == height]
        turn = len(faces) > 1
        layer = find_layer(length, width, *faces[0]) if turn else grid(0, 0, length, width, *faces[0])
        if not layer:
            continue
        face = math.prod(faces[0])
        for layers in range(1, min(room // height, brief.most_layers, -(-brief.most_boxes // len(layer))) + 1):
            count = layers * len(layer)
            least = least_to_carry(brief, count, len(layer) * face, face)
            yield Design(count, layers * height, least, partial(layer_on_layer, brief, layer, turn, height, layers))


def worthwhile(designs: Iterable[Design], most_boxes: int) -> list[Design]:
    """By rising height, those that no lower one matches. Of equals the first is kept, so list plain ones first."""
    kept = []
    most = most_carrying = 0
    cut = (design.cut_to(most_boxes) for design in designs)
    for design in sorted(cut, key=lambda design: (design.height, -design.count, design.is_cap)):
        if design.count > (most if design.is_cap else most_carrying):
            kept.append(design)
            most = max(most, design.count)
            most_carrying = most_carrying if design.is_cap else design.count
    return kept


def layer_on_layer(brief: Brief, layer: Layer, turn: bool, height: int, layers: int) -> list[Box]:
    # Partial support spreads the weight unevenly, which boxes near their limit cannot take.
    pair = alternating(
        layer, *brief.room[:2], turn, brief.support if 3 * layers <= 2 * brief.most_layers else Fraction(1)
    )
    return [
        ((x, y, level * height), (along, across, height))
        for level in range(layers)
        for x, y, along, across in pair[level % 2]
    ]
