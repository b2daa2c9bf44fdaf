"""Putting a block into a load."""

import numpy as np

from loadplanner.packing.boxes.kernels.access import bearing_span, lifting_end, note_line
from loadplanner.packing.boxes.kernels.bearing import bears
from loadplanner.packing.boxes.kernels.layout import (
    MOMENT,
    WALLS,
    WEIGHT,
    X0,
    X1,
    Y0,
    Y1,
    Z0,
    Z1,
    Array,
    Ranking,
    Row,
    Scratch,
    State,
    Tables,
)
from loadplanner.packing.boxes.kernels.ranking import strike_out
from loadplanner.packing.boxes.kernels.spaces import carve, open_top
from loadplanner.packing.boxes.kernels.stops import note_customer
from loadplanner.packing.kernel import lean


@lean
def draft(tables: Tables, state: State, index: int, x: float, y: float, z: float, flips: int) -> None:
    """Writes a block just past the last placed one, where the rules can try it and `place` can take it."""
    at, block = state.tally[0].placed, tables.blocks[index]
    move, box = state.moves[at], state.boxes[at]
    move.block, move.x, move.y, move.z, move.flips = index, x, y, z, flips
    move.column, move.fragile = state.tally[0].columns, block.top_length == 0
    box[X0], box[Y0], box[Z0], box[X1], box[Y1], box[Z1] = x, y, z, x + block.length, y + block.width, z + block.height


@lean
def place(tables: Tables, ranking: Ranking, state: State, scratch: Scratch) -> None:
    """Takes the drafted block."""
    hold, tally, at = tables.hold[0], state.tally[0], state.tally[0].placed
    move = state.moves[at]
    block = tables.blocks[move.block]
    if hold.careful:
        bears(tables, state, scratch, True)
        tally.columns += block.along * block.across
    for slot in range(block.parts):
        part = tables.parts[move.block, slot]
        state.left[part.kind] -= part.count
        strike_out(ranking, state.alive, part.kind, max(state.left[part.kind], 0))
    for kind in range(len(state.left) if hold.exclusive else 0):
        if state.left[kind] > 0 and not tables.shares[block.kind, kind]:
            state.left[kind] = 0
            strike_out(ranking, state.alive, kind, 0)
    if hold.counts_lines:
        note_line(tables, ranking, state, scratch.due, block.kind)
    tally.resume = np.inf
    note_customer(state, block, move.x)
    moment = tally.moment_x
    _count_in(tally, block, move, ranking.values[move.block])
    if hold.legs:
        state.legs[block.stop, WEIGHT] += block.weight
        state.legs[block.stop, MOMENT] += tally.moment_x - moment
    tally.ahead_x = min(tally.ahead_x, max(0.0, hold.lifting_room - lifting_end(hold, block, state.boxes, at)))
    first, last = bearing_span(hold, block, move.x)
    if last - first > block.length:
        tally.back_x, tally.ahead_x = (
            min(tally.back_x, max(first, 0.0)),
            min(tally.ahead_x, max(hold.length - last, 0.0)),
        )
    _limit_play(hold, tally, state.boxes, at)
    carve(hold, ranking, state, scratch, at)
    if hold.grounded and block.top_length > 0 and block.spare_layers > 0:
        top = scratch.fresh[0]
        top[X0] = move.x + (move.flips & 1) * (block.length - block.top_length)
        top[Y0] = move.y + (move.flips >> 1 & 1) * (block.width - block.top_width)
        top[Z0], top[X1], top[Y1], top[Z1] = (
            state.boxes[at, Z1],
            top[X0] + block.top_length,
            top[Y0] + block.top_width,
            hold.height,
        )
        open_top(hold, ranking, state, scratch.fresh)


@lean
def _count_in(tally: Row, block: Row, move: Row, value: float) -> None:
    weight = block.weight
    tally.placed += 1
    tally.pieces_left -= block.pieces
    tally.mark += block.mark
    tally.value += value
    tally.weight += weight
    tally.volume += block.volume
    tally.volume_x += block.volume * (move.x + block.length / 2)
    tally.moment_x += weight * move.x + (weight * block.length - block.moment_x if move.flips & 1 else block.moment_x)
    tally.moment_y += weight * move.y + (weight * block.width - block.moment_y if move.flips & 2 else block.moment_y)
    tally.moment_z += weight * move.z + (weight * block.height - block.moment_z if move.flips & 4 else block.moment_z)
    tally.end_x = max(tally.end_x, move.x + block.length)


@lean
def _limit_play(hold: Row, tally: Row, boxes: Array, new: int) -> None:
    """Sideways, an obstacle counts wherever it stands along the floor, since the load may slide up beside it."""
    tally.back_x, tally.ahead_x = min(tally.back_x, boxes[new, X0]), min(tally.ahead_x, hold.length - boxes[new, X1])
    tally.back_y, tally.ahead_y = min(tally.back_y, boxes[new, Y0]), min(tally.ahead_y, hold.width - boxes[new, Y1])
    for solid in range(WALLS, hold.solids):
        if boxes[solid, Z0] >= boxes[new, Z1] or boxes[solid, Z1] <= boxes[new, Z0]:
            continue
        if boxes[solid, Y1] <= boxes[new, Y0]:
            tally.back_y = min(tally.back_y, boxes[new, Y0] - boxes[solid, Y1])
        elif boxes[solid, Y0] >= boxes[new, Y1]:
            tally.ahead_y = min(tally.ahead_y, boxes[solid, Y0] - boxes[new, Y1])
        elif boxes[solid, X1] <= boxes[new, X0]:
            tally.back_x = min(tally.back_x, boxes[new, X0] - boxes[solid, X1])
        else:
            tally.ahead_x = min(tally.ahead_x, boxes[solid, X0] - boxes[new, X1])
