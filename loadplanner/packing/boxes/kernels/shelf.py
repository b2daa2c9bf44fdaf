"""Bit sets over the ranked blocks, so that a scan meets only those that fit a space and are still in stock."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array, Bay, Shelf
from loadplanner.packing.kernel import lean, lean_kernel

EXACT_STOCK = 12


@lean
def stock_level(count: int) -> int:
    """Small counts have a level each, and larger ones share one with those up to a quarter more."""
    level, limit = min(count, EXACT_STOCK), EXACT_STOCK
    while limit < count:
        level, limit = level + 1, limit + limit // 4
    return level


@lean_kernel
def count_stock_rows(kinds: Array, stock_rows: Array) -> None:
    stock_rows[0] = 0
    for kind in range(len(kinds)):
        stock_rows[kind + 1] = stock_rows[kind] + stock_level(kinds[kind].quantity)


@lean_kernel
def value_blocks(bay: Bay, piece_values: Array, values: Array) -> None:
    for index in range(len(values)):
        values[index] = 0.0
        for slot in range(bay.blocks[index].parts):
            part = bay.parts[index, slot]
            values[index] += piece_values[part.kind] * part.count


@lean_kernel
def stock_shelf(bay: Bay, shelf: Shelf, order: Array, appeals: Array, phases: Array) -> None:
    """The bit sets arrive empty. `short_of` leaves with the blocks that a kind's stock at each level rules out."""
    for rank in range(len(order)):
        index = order[rank]
        if index < 0:
            continue
        block, entry = bay.blocks[index], shelf.ranked[rank]
        entry.length, entry.width, entry.height = block.length, block.width, block.height
        entry.appeal, entry.weight, entry.headroom = appeals[index], block.weight, block.headroom
        entry.block, entry.stop = index, block.stop
        entry.kind, entry.pieces = bay.parts[index, 0].kind, bay.parts[index, 0].count
        word, bit = rank >> 6, np.uint64(1) << np.uint64(rank & 63)
        shelf.fitting[0, int(block.length * shelf.fit_scale[0]), word] |= bit
        shelf.fitting[1, int(block.width * shelf.fit_scale[1]), word] |= bit
        shelf.fitting[2, int(block.height * shelf.fit_scale[2]), word] |= bit
        shelf.in_phase[phases[entry.kind], word] |= bit
        for slot in range(block.parts):
            part = bay.parts[index, slot]
            shelf.short_of[shelf.stock_rows[part.kind] + stock_level(part.count) - 1, word] |= bit
    words = shelf.in_phase.shape[1]
    for axis in range(3):
        for row in range(1, shelf.fitting.shape[1]):
            for word in range(words):
                shelf.fitting[axis, row, word] |= shelf.fitting[axis, row - 1, word]
    for kind in range(len(bay.kinds)):
        for row in range(shelf.stock_rows[kind + 1] - 2, shelf.stock_rows[kind] - 1, -1):
            for word in range(words):
                shelf.short_of[row, word] |= shelf.short_of[row + 1, word]


@lean
def takes_a_box(shelf: Shelf, alive: Array, length: float, width: float, height: float) -> bool:
    """False only when no box that is left fits a space of this size."""
    most = shelf.fitting.shape[1] - 1
    short_enough = shelf.fitting[0, min(int(length * shelf.fit_scale[0]), most)]
    narrow_enough = shelf.fitting[1, min(int(width * shelf.fit_scale[1]), most)]
    low_enough = shelf.fitting[2, int(height * shelf.fit_scale[2])]
    for word in range(shelf.style[0].pose_words):
        if alive[word] & short_enough[word] & narrow_enough[word] & low_enough[word]:
            return True
    return False


@lean
def strike_out(shelf: Shelf, alive: Array, kind: int, left: int) -> None:
    """Takes off the blocks that need clearly more of this kind than is left."""
    row = shelf.stock_rows[kind] + stock_level(left)
    if row < shelf.stock_rows[kind + 1]:
        short = shelf.short_of[row]
        for word in range(len(alive)):
            alive[word] &= ~short[word]
