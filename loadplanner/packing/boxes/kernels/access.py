"""Good practice for a block about to be placed: reach, the door header, the line load and the lines that are open."""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import WALLS, X0, X1, Y0, Y1, Z1, Array, Ranking, Row, State, Tables
from loadplanner.packing.boxes.kernels.ranking import strike_out
from loadplanner.packing.kernel import lean

_START, _END, _DENSITY = range(3)


@lean
def in_reach(hold: Row, state: State, in_the_way: Array, end: float, left: float, width: float, files: int) -> bool:
    """Whether free floor comes near each of `files` pieces side by side from `left` on, which all end at `end`."""
    boxes, count = state.boxes, 0
    for box in range(hold.solids, state.tally[0].placed):
        if boxes[box, X1] > end + hold.reach:
            in_the_way[count] = box
            count += 1
    for file in range(files if count else 0):
        low, found = left + file * width, False
        for first in range(-1, count):
            start, stop = 0.0 if first < 0 else boxes[in_the_way[first], Y1], hold.width
            for other in range(count):
                if boxes[in_the_way[other], Y1] > start:
                    stop = min(stop, boxes[in_the_way[other], Y0])
            found |= stop - start >= hold.body and start < low + width - hold.gap and low < stop
        if not found:
            return False
    return True


@lean
def lifting_end(hold: Row, block: Row, boxes: Array, box: int) -> float:
    """The length that a block needs. Above the header, a piece is lifted inside and needs its own length more."""
    return boxes[box, X1] + (block.piece_length if boxes[box, Z1] > hold.header else 0.0)


@lean
def bearing_span(hold: Row, block: Row, start: float) -> tuple[float, float]:
    """The floor that carries a block: its own length, or that of its bearers."""
    end = start + block.length - hold.gap
    if block.pieces > 1 or block.weight <= hold.line_load * max(end - start, hold.stretch):
        return start, end
    first, last = (
        max(-hold.margin, start - hold.stretch / 2),
        min(hold.length + hold.margin - hold.gap, end + hold.stretch / 2),
    )
    length = min(block.weight / hold.line_load, last - first)
    first = min(max(first, (start + end - length) / 2), last - length)
    return first, first + length


@lean
def floor_bears(tables: Tables, state: State, spans: Array) -> bool:
    """Whether every stretch of floor keeps its limit with the drafted block on it."""
    hold, boxes, new = tables.hold[0], state.boxes, state.tally[0].placed
    first, last = bearing_span(hold, tables.blocks[state.moves[new].block], boxes[new, X0])
    count, total, most = 0, 0.0, hold.line_load * hold.stretch * (1 + 1e-10)
    for box in range(new, max(WALLS, hold.solids) - 1, -1):
        if boxes[box, X1] > first - 1.5 * hold.stretch and boxes[box, X0] < last + 1.5 * hold.stretch:
            block = tables.blocks[state.moves[box].block]
            start, end = bearing_span(hold, block, boxes[box, X0])
            if end > first - hold.stretch and start < last + hold.stretch:
                spans[count, _START], spans[count, _END] = start, end
                spans[count, _DENSITY] = block.line_weight / (end - start)
                count, total = count + 1, total + block.line_weight
    # The heaviest stretch starts or ends where a block does.
    for edge in range(2 * count if total > most else 0):
        start = spans[edge >> 1, _END] - hold.stretch if edge & 1 else spans[edge >> 1, _START]
        if first - hold.stretch < start < last:
            weight = 0.0
            for other in range(count):
                shared = min(spans[other, _END], start + hold.stretch) - max(spans[other, _START], start)
                weight += max(shared, 0.0) * spans[other, _DENSITY]
            if weight > most:
                return False
    return True


@lean
def is_open(state: State, kind: int) -> bool:
    found = False
    for slot in range(state.tally[0].opened):
        found |= state.open[slot] == kind
    return found


@lean
def least_missed(tables: Tables, ranking: Ranking, state: State, due: Array) -> tuple[int, float]:
    """The open line with the least worth still to load, by its slot. None with given moves `due` is chosen."""
    best, least = 0, np.inf
    for slot in range(state.tally[0].opened):
        kind = state.open[slot]
        worth = state.left[kind] * ranking.piece_values[kind]
        if worth < least and due[kind] == 0:
            best, least = slot, worth
    return best, least


@lean
def note_line(tables: Tables, ranking: Ranking, state: State, due: Array, kind: int) -> None:
    """Counts a placed block's line in. One line too many closes another, whose rest then stays out of this load."""
    tally = state.tally[0]
    tally.runs += kind != tally.last_kind
    tally.last_kind = kind
    if not is_open(state, kind):
        if tally.opened == len(state.open):
            slot = least_missed(tables, ranking, state, due)[0]
            state.left[state.open[slot]] = 0
            strike_out(ranking, state.alive, state.open[slot], 0)
            tally.opened -= 1
            state.open[slot] = state.open[tally.opened]
        state.open[tally.opened] = kind
        tally.opened += 1
        tally.lines += 1
    for slot in range(tally.opened if state.left[kind] <= 0 or tables.kinds[kind].singles else 0):
        if state.open[slot] == kind:
            tally.opened -= 1
            state.open[slot] = state.open[tally.opened]
            break
