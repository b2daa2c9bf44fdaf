"""Ways to fill a room with one kind of piece, as a few solid blocks. They are counted in milliseconds at any size."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from loadplanner.model.quantities import METRE, Triple
from loadplanner.packing.layers.plain import Layer
from loadplanner.rules.geometry import Ints

# How many rows next to a wall, the door or the roof may give way to another pose.
_LANES_TRIED, _ROWS_TRIED, _LAYERS_TRIED = 8, 5, 8
_PATTERNS_KEPT = 6
# A cap of another length goes in over the pieces below it, which must not be longer than a loader's reach.
_LONGEST_UNDER_A_CAP = METRE


@dataclass(frozen=True)
class Block:
    """A grid of `counts` equal pieces along x, y and z, which touch unless they are `pitch` apart.

    A cap stands on another block. `under` is where that one starts along x, and the length of its pieces.
    Each layer is loaded `lag` behind the one below, whose next row reaches in under it.
    """

    at: Triple
    pose: Triple
    counts: Triple
    pitch: Triple | None = None
    under: tuple[int, int] | None = None
    lag: int = 0


Pattern = tuple[Block, ...]


def count_of(pattern: Iterable[Block]) -> int:
    return sum(math.prod(block.counts) for block in pattern)


def lane_patterns(room: Triple, poses: Sequence[Triple], most_layers: int, cap_below: int) -> Iterator[Pattern]:
    """The floor as two lanes and then two more by the door, each a block that may have a cap in another pose.

    No cap starts above `cap_below`. The fullest patterns come first.
    """
    stacks = np.array(list(_stacks(room[2], poses, most_layers, cap_below)), dtype=np.int64).reshape(-1, 8)
    if not len(stacks):
        return
    cuts = _cuts(room[0], {pose[0] for pose in poses}, lambda most: range(max(1, most - _ROWS_TRIED + 1), most + 1))
    lanes = _cuts(room[1], {pose[1] for pose in poses}, _near_either_end)
    lengths, widths = np.array([cuts, room[0] - cuts]), np.array([lanes, room[1] - lanes])
    # Axes: the part along, the cut along, the lane, the cut across, the stack.
    length, width = lengths[:, :, None, None, None], widths[None, None, :, :, None]
    along, across = length // stacks[:, 0], width // stacks[:, 1]
    capped = (along * stacks[:, 0] // stacks[:, 4]) * (across * stacks[:, 1] // stacks[:, 5])
    counts = along * across * stacks[:, 3] + capped * stacks[:, 7]
    choice, by_lanes = counts.argmax(axis=4), counts.max(axis=4).sum(axis=2)
    for cut in np.argsort(-by_lanes.max(axis=2).sum(axis=0), kind="stable")[:_PATTERNS_KEPT].tolist():
        blocks: list[Block] = []
        for part in (0, 1):
            split, y = int(by_lanes[part, cut].argmax()), 0
            for lane in (0, 1):
                floor = int(lengths[part, cut]), int(widths[lane, split])
                stack = list(_stack(part * int(cuts[cut]), y, floor, stacks[choice[part, cut, lane, split]].tolist()))
                y += stack[0].counts[1] * stack[0].pose[1] if stack else 0
                blocks += stack
        yield tuple(blocks)


def columns(layer: Layer, height: int, layers: int) -> Pattern:
    return tuple(Block((x, y, 0), (along, across, height), (1, 1, layers)) for x, y, along, across in layer)


def staggered(room: Triple, diameter: int, height: int, layers: int) -> Iterator[Pattern]:
    """Upright cylinders in lanes that are closer than their diameter, every other lane set back to nestle in."""
    for run in (0, 1):
        length, width = room[run] - diameter, room[1 - run] - diameter
        if length < 0 or width <= 0:
            continue
        # Lanes that are two apart must not meet.
        for lanes in range(width // diameter + 2, max(2, 2 * width // diameter + 1) + 1):
            gap = width // (lanes - 1)
            offset = math.isqrt(diameter**2 - gap**2) + 1
            pitch, blocks = max(diameter, 2 * offset), []
            for odd in (0, 1):
                at, step = (odd * offset, odd * gap), (pitch, 2 * gap)
                counts = (length - at[0]) // pitch + 1, (lanes + 1 - odd) // 2
                corner, grid, apart = (
                    (pair[run], pair[1 - run], up) for pair, up in ((at, 0), (counts, layers), (step, height))
                )
                blocks.append(Block(corner, (diameter, diameter, height), grid, apart, lag=max(offset, pitch - offset)))
            yield tuple(blocks)


def nested_rows(room: Triple, pose: Triple, most_layers: int) -> Iterator[Pattern]:
    """Cylinders that lie along the vehicle. The lowest row spans from wall to wall, and each other lies in grooves."""
    length, diameter = pose[:2]
    width = room[1] - diameter
    for lanes in range(max(2, width // diameter + 2), max(2, 2 * width // diameter + 1) + 1) if width > 0 else ():
        gap = width // (lanes - 1)
        rise = math.isqrt(diameter**2 - gap**2) + 1
        # In wider grooves a cylinder would sink onto the one two rows below.
        if 2 * rise >= diameter:
            layers, pitch = min(most_layers, (room[2] - diameter) // rise + 1), (length, 2 * gap, 2 * rise)
            yield tuple(
                Block(
                    (0, odd * gap, odd * rise),
                    pose,
                    (room[0] // length, (lanes + 1 - odd) // 2, (layers + 1 - odd) // 2),
                    pitch,
                )
                for odd in (0, 1)
            )


def under_header(pattern: Pattern, length: int, door_height: int) -> Pattern:
    """Without the pieces that stand higher than the door and have less than their own length of room behind them."""
    blocks = []
    for block in pattern:
        (x, y, z), (along, _, height), (rows, across, layers) = block.at, block.pose, block.counts
        pitch, _, rise = block.pitch or block.pose
        free = min(rows, max(0, (length - x - 2 * along) // pitch + 1))
        low = min(layers, max(0, (door_height - z - height) // rise + 1))
        blocks.append(replace(block, counts=(free, across, layers)))
        blocks.append(replace(block, at=(x + free * pitch, y, z), counts=(rows - free, across, low)))
    return tuple(block for block in blocks if all(block.counts))


def laid_out(pattern: Pattern) -> Ints:
    """A corner and an extent for each piece, wall by wall from the front and each wall from the floor up."""
    rows = [np.zeros((0, 7), np.int64)]
    for block in pattern:
        at = np.indices(block.counts).reshape(3, -1).T * (block.pitch or block.pose) + block.at
        wall = at[:, 0] + block.pose[0] + at[:, 2] // block.pose[2] * block.lag
        if block.under:
            # A cap waits for the last piece that it rests on.
            start, length = block.under
            wall = start - (start - wall) // length * length
        rows.append(np.column_stack([at, np.broadcast_to(block.pose, at.shape), wall]))
    boxes = np.vstack(rows)
    return boxes[np.lexsort((boxes[:, 1], boxes[:, 0], boxes[:, 2], boxes[:, 6])), :6]


def _stacks(height: int, poses: Sequence[Triple], most_layers: int, cap_below: int) -> Iterator[tuple[int, ...]]:
    """A pose and its layers, then the same for the cap. Those with no cap come first, and so win a tie."""
    for pose in poses:
        yield *pose, min(most_layers, height // pose[2]), *pose, 0
    for pose, cap in product(poses, repeat=2):
        # A cap is left out where the strength of the pieces limits the height.
        within_reach = pose[0] == cap[0] or pose[0] <= _LONGEST_UNDER_A_CAP
        if within_reach and pose[2] != cap[2] and height <= most_layers * min(pose[2], cap[2]):
            most = min(height - cap[2], cap_below) // pose[2]
            fewer = range(most, max(0, most - _LAYERS_TRIED), -1)
            for layers in sorted(fewer, key=lambda layers: (height - layers * pose[2]) % cap[2])[:2]:
                yield *pose, layers, *cap, (height - layers * pose[2]) // cap[2]


def _stack(x: int, y: int, floor: tuple[int, int], stack: list[int]) -> Iterator[Block]:
    length, width, height, layers, cap_length, cap_width, cap_height, cap_layers = stack
    along, across = floor[0] // length, floor[1] // width
    if along and across:
        yield Block((x, y, 0), (length, width, height), (along, across, layers))
        counts = along * length // cap_length, across * width // cap_width, cap_layers
        if all(counts):
            yield Block((x, y, layers * height), (cap_length, cap_width, cap_height), counts, under=(x, length))


def _cuts(size: int, sides: set[int], tried: Callable[[int], Iterable[int]]) -> Ints:
    """Places at which some row of pieces ends, the furthest first."""
    return np.array(sorted({size, *(side * count for side in sides for count in tried(size // side))}, reverse=True))


def _near_either_end(most: int) -> list[int]:
    return [count for count in range(1, most + 1) if min(count, most - count) <= _LANES_TRIED]
