"""Blocks: boxes of one kind in rows and layers, and pairs of blocks that together are nearly solid."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import MOST_PARTS, NO_BLOCK, Array, Row
from loadplanner.packing.kernel import lean, lean_kernel


@lean
def _next_count(count: int, most: int, growth: float) -> int:
    """Counts run 1, 2, 3 and so on, spread out by `growth`, and always include `most`."""
    return most + 1 if count == most else min(most, max(count + 1, int(count * growth)))


@lean
def _most_layers(hold: Row, kind: Row, pose: Row) -> int:
    if kind.floor_only or not pose.carries:
        return 1
    layers = min(1 + (hold.height - pose.height) // (pose.height - pose.sink), kind.max_layers)
    if kind.weight > 0:
        layers = min(layers, 1 + kind.max_load * (1 + 1e-12) / kind.weight)
    return int(layers)


@lean
def _set_simple(block: Row, kind: Row, pose: Row, along: int, across: int, up: int) -> None:
    block.along, block.across, block.up = along, across, up
    block.length, block.width, block.height = (
        along * pose.length,
        across * pose.width,
        up * (pose.height - pose.sink) + pose.sink,
    )
    block.top_length, block.top_width = block.length * pose.carries, block.width * pose.carries
    block.grip_length, block.grip_width = pose.length, pose.width
    block.pieces = along * across * up
    block.volume = block.length * block.width * block.height
    block.weight = block.pieces * kind.weight
    block.moment_x = block.weight * block.length / 2
    block.moment_y = block.weight * block.width / 2
    block.moment_z = block.weight * block.height / 2
    block.last_start, block.piece_length = block.length - pose.length, pose.length
    block.line_weight, block.bundle = block.weight, NO_BLOCK
    block.spare_load = kind.max_load * (1 + 1e-10) - (up - 1) * kind.weight
    block.spare_layers = kind.max_layers - up
    bearable = block.spare_load / (pose.length * pose.width) * kind.headroom
    block.headroom = bearable if pose.carries and block.spare_layers > 0 else 0.0
    block.kind, block.first, block.second, block.axis, block.parts = pose.kind, NO_BLOCK, NO_BLOCK, 0, 1
    block.stop, block.customer, block.floor_only = kind.stop, kind.customer, kind.floor_only
    block.mark = kind.mark * np.uint64(block.pieces)


@lean_kernel
def simple_blocks(holds: Array, kinds: Array, poses: Array, growth: float, blocks: Array, parts: Array) -> int:
    """How many there are; only as many as `blocks` holds are written. The first ones are the single poses."""
    hold, count = holds[0], len(poses)
    for index in range(len(poses)):
        pose = poses[index]
        kind = kinds[pose.kind]
        if index < len(blocks):
            _set_simple(blocks[index], kind, pose, 1, 1, 1)
        stock = kind.quantity if kind.weight == 0 else int(min(kind.quantity, hold.payload // kind.weight))
        up, most_up = 1, min(stock, _most_layers(hold, kind, pose))
        while up <= most_up:
            across, most_across = 1, 1 if hold.places else int(min(hold.width // pose.width, stock // up))
            while across <= most_across:
                along = 1
                most_along = 1 if hold.places else int(min(max(1.0, hold.depth // pose.length), stock // (up * across)))
                while along <= most_along:
                    if along * across * up > 1:
                        if count < len(blocks):
                            _set_simple(blocks[count], kind, pose, along, across, up)
                        count += 1
                    along = _next_count(along, most_along, growth * growth)
                across = _next_count(across, most_across, growth)
            up = _next_count(up, most_up, growth)
    for index in range(min(count, len(blocks))):
        parts[index, 0].kind, parts[index, 0].count = blocks[index].kind, blocks[index].pieces
    return count


@lean
def _merge_parts(kinds: Array, blocks: Array, parts: Array, first: int, second: int, target: int) -> int:
    """The number of kinds in the pair, or 0 when it needs more than there is."""
    count = int(blocks[first].parts)
    for index in range(count):
        parts[target, index] = parts[first, index]
    for index in range(blocks[second].parts):
        part, slot = parts[second, index], 0
        while slot < count and parts[target, slot].kind != part.kind:
            slot += 1
        if slot == MOST_PARTS:
            return 0
        if slot == count:
            parts[target, slot].kind, parts[target, slot].count = part.kind, 0
            count += 1
        parts[target, slot].count += part.count
        if parts[target, slot].count > kinds[part.kind].quantity:
            return 0
    return count


@lean
def _is_new(seen: Array, block: Row) -> bool:
    sizes = np.uint64((block.length * 1021 + block.width) * 1031 + block.height)
    key = (block.mark + sizes * np.uint64(0x9E3779B97F4A7C15)) | np.uint64(1)
    slot = np.int64(key >> np.uint64(33)) % len(seen)
    while seen[slot] != 0:
        if seen[slot] == key:
            return False
        slot = (slot + 1) % len(seen)
    seen[slot] = key
    return True


@lean
def _set_pair(block: Row, one: Row, two: Row, axis: int) -> None:
    """`block` starts as a copy of `one`."""
    block.kind, block.axis = NO_BLOCK, axis
    block.pieces += two.pieces
    block.volume += two.volume
    block.weight += two.weight
    block.mark += two.mark
    block.moment_x += two.moment_x + (axis == 0) * two.weight * one.length
    block.moment_y += two.moment_y + (axis == 1) * two.weight * one.width
    block.moment_z += two.moment_z + (axis == 2) * two.weight * one.height
    if axis == 2:
        block.top_length, block.top_width = two.top_length, two.top_width
    else:
        block.grip_length, block.grip_width = min(one.grip_length, two.grip_length), min(one.grip_width, two.grip_width)
        block.top_length = one.length + two.top_length if axis == 0 else min(one.top_length, two.top_length)
        block.top_width = one.width + two.top_width if axis == 1 else min(one.top_width, two.top_width)


@lean
def _holds_together(one: Row, two: Row, axis: int) -> bool:
    """Whether every box of the pair is fully supported, and its top is one level area."""
    if axis == 2:
        return two.length <= one.top_length and two.width <= one.top_width
    flush = one.top_length == one.length if axis == 0 else one.top_width == one.width
    return flush and one.height == two.height


@lean_kernel
def add_pairs(
    holds: Array,
    kinds: Array,
    blocks: Array,
    parts: Array,
    order: Array,
    count: int,
    solid: float,
    seen: Array,
    work: int,
) -> int:
    """Appends pairs, and pairs of pairs, while there is room and `work`. `order` lists the blocks that may pair."""
    hold, usable = holds[0], 0
    while usable < len(order) and order[usable] >= 0:
        _is_new(seen, blocks[order[usable]])
        usable += 1
    newest = 0
    while newest < usable and work > 0:
        work -= newest
        late = blocks[order[newest]]
        for earlier in range(newest + 1):
            early = blocks[order[earlier]]
            needed = (late.volume + early.volume) / solid
            long, wide = max(late.length, early.length), max(late.width, early.width)
            high = max(late.height, early.height)
            for axis in range(3):
                length = late.length + early.length if axis == 0 else long
                width = late.width + early.width if axis == 1 else wide
                height = late.height + early.height if axis == 2 else high
                if length * width * height > needed or late.customer != early.customer:
                    continue
                if length > hold.length or width > hold.width or height > hold.height:
                    continue
                first, second = order[newest], order[earlier]
                if hold.grounded and not _holds_together(late, early, axis):
                    first, second = second, first
                    if not _holds_together(early, late, axis):
                        continue
                kinds_in_it = _merge_parts(kinds, blocks, parts, first, second, count)
                if kinds_in_it == 0:
                    continue
                blocks[count] = blocks[first]
                block = blocks[count]
                _set_pair(block, blocks[first], blocks[second], axis)
                block.length, block.width, block.height, block.last_start = length, width, height, length - 1
                block.first, block.second, block.parts = first, second, kinds_in_it
                if _is_new(seen, block):
                    order[usable] = count
                    usable, count = usable + 1, count + 1
                    if count == len(blocks):
                        return count
        newest += 1
    return count


@lean_kernel
def fill_reach(sides: Array, reach: Array) -> None:
    """reach[n] becomes the longest row of `sides`, each as often as wanted, that is no longer than n."""
    reach[0] = 0
    for length in range(1, len(reach)):
        reach[length] = reach[length - 1]
        for side in sides:
            if side <= length and reach[length - side] == length - side:
                reach[length] = length
                break
