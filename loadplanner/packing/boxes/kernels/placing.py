"""Putting a block into a load."""

from loadplanner.packing.boxes.kernels.bearing import bears
from loadplanner.packing.boxes.kernels.layout import Ranking, Row, Scratch, State, Tables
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
    box[0], box[1], box[2], box[3], box[4], box[5] = x, y, z, x + block.length, y + block.width, z + block.height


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
    note_customer(state, block, move.x)
    _count_in(tally, block, move, ranking.values[move.block])
    carve(hold, ranking, state, scratch, at)
    if hold.grounded and block.top_length > 0 and block.spare_layers > 0:
        top = scratch.fresh[0]
        top[0] = move.x + (move.flips & 1) * (block.length - block.top_length)
        top[1] = move.y + (move.flips >> 1 & 1) * (block.width - block.top_width)
        top[2], top[3], top[4], top[5] = (
            state.boxes[at, 5],
            top[0] + block.top_length,
            top[1] + block.top_width,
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
    tally.start_x, tally.end_x = min(tally.start_x, move.x), max(tally.end_x, move.x + block.length)
    tally.start_y, tally.end_y = min(tally.start_y, move.y), max(tally.end_y, move.y + block.width)
