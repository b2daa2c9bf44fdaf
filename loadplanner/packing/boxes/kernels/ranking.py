"""Bit sets over the ranked blocks, so that a scan meets only those that fit a space and are still in stock."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import Array, Ranking, Tables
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
def value_blocks(tables: Tables, piece_values: Array, values: Array) -> None:
    for index in range(len(values)):
        values[index] = 0.0
        for slot in range(tables.blocks[index].parts):
            part = tables.parts[index, slot]
            values[index] += piece_values[part.kind] * part.count


@lean_kernel
def rank_blocks(tables: Tables, ranking: Ranking, order: Array, appeals: Array, phases: Array) -> None:
    """The bit sets arrive empty. `short_of` leaves with the blocks that a kind's stock at each level rules out."""
    for rank in range(len(order)):
        index = order[rank]
        if index < 0:
            continue
        block, entry = tables.blocks[index], ranking.ranked[rank]
        entry.length, entry.width, entry.height = block.length, block.width, block.height
        entry.appeal, entry.weight, entry.headroom = appeals[index], block.weight, block.headroom
        entry.block, entry.stop, entry.piece_length = index, block.stop, block.piece_length
        entry.kind, entry.pieces = tables.parts[index, 0].kind, tables.parts[index, 0].count
        word, bit = rank >> 6, np.uint64(1) << np.uint64(rank & 63)
        ranking.fitting[0, int(block.length * ranking.fit_scale[0]), word] |= bit
        ranking.fitting[1, int(block.width * ranking.fit_scale[1]), word] |= bit
        ranking.fitting[2, int(block.height * ranking.fit_scale[2]), word] |= bit
        ranking.in_phase[phases[entry.kind], word] |= bit
        for slot in range(block.parts):
            part = tables.parts[index, slot]
            ranking.short_of[ranking.stock_rows[part.kind] + stock_level(part.count) - 1, word] |= bit
    words = ranking.in_phase.shape[1]
    for axis in range(3):
        for row in range(1, ranking.fitting.shape[1]):
            for word in range(words):
                ranking.fitting[axis, row, word] |= ranking.fitting[axis, row - 1, word]
    for kind in range(len(tables.kinds)):
        for row in range(ranking.stock_rows[kind + 1] - 2, ranking.stock_rows[kind] - 1, -1):
            for word in range(words):
                ranking.short_of[row, word] |= ranking.short_of[row + 1, word]


@lean
def takes_a_box(ranking: Ranking, alive: Array, length: float, width: float, height: float) -> bool:
    """False only when no box that is left fits a space of this size."""
    most = ranking.fitting.shape[1] - 1
    short_enough = ranking.fitting[0, min(int(length * ranking.fit_scale[0]), most)]
    narrow_enough = ranking.fitting[1, min(int(width * ranking.fit_scale[1]), most)]
    low_enough = ranking.fitting[2, int(height * ranking.fit_scale[2])]
    for word in range(ranking.style[0].pose_words):
        if alive[word] & short_enough[word] & narrow_enough[word] & low_enough[word]:
            return True
    return False


@lean
def strike_out(ranking: Ranking, alive: Array, kind: int, left: int) -> None:
    """Takes off the blocks that need clearly more of this kind than is left."""
    row = ranking.stock_rows[kind] + stock_level(left)
    if row < ranking.stock_rows[kind + 1]:
        short = ranking.short_of[row]
        for word in range(len(alive)):
            alive[word] &= ~short[word]
