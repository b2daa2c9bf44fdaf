"""Which space is filled next, and the blocks that suit it best."""

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from loadplanner.packing.boxes.kernels.access import floor_bears, in_reach, is_open, least_missed, lifting_end
from loadplanner.packing.boxes.kernels.bearing import bears
from loadplanner.packing.boxes.kernels.contact import (
    CORNER,
    FAR,
    FREE,
    INWARDS,
    SIZE,
    contact,
    gather_faces,
    most_contact,
    set_frame,
)
from loadplanner.packing.boxes.kernels.layout import (
    ASLEEP,
    DISTANCE,
    NEVER,
    Z0,
    Array,
    Ranking,
    Row,
    Scratch,
    State,
    Tables,
)
from loadplanner.packing.boxes.kernels.placing import draft
from loadplanner.packing.boxes.kernels.ranking import takes_a_box
from loadplanner.packing.boxes.kernels.spaces import distance, drop_space
from loadplanner.packing.boxes.kernels.stops import LAST_START, latest_stop, unloads
from loadplanner.packing.kernel import lean


@lean
def choose(tables: Tables, ranking: Ranking, state: State, scratch: Scratch, options: Array, wanted: int) -> int:
    """Writes up to `wanted` moves, the best first, and returns how many. None means that the load is finished."""
    hold, style, tally, spaces = tables.hold[0], ranking.style[0], state.tally[0], state.spaces
    while tally.pieces_left > 0 and tally.placed < len(state.moves):
        space, nearest = -1, ASLEEP
        for other in range(tally.spaces):
            if spaces[other, DISTANCE] < nearest:
                space, nearest = other, spaces[other, DISTANCE]
        if space >= 0:
            found = _best_blocks(tables, ranking, state, scratch, space, options, wanted)
            if found:
                return found
            # A later customer may fit it, or a level neighbour may widen it.
            if style.phases > 1 or hold.line_load < np.inf or (hold.grounded and spaces[space, Z0] > 0):
                spaces[space, DISTANCE] = ASLEEP
            else:
                drop_space(state, space)
        elif tally.resume < hold.length:
            # Only the line load kept a block out, so the next one starts further on.
            tally.front, tally.resume = tally.resume, np.inf
            for other in range(tally.spaces):
                spaces[other, DISTANCE] = distance(hold, style, spaces, other)
        elif tally.phase + 1 < style.phases:
            if hold.zones:
                tally.front = max(tally.front, state.spans[tally.phase, LAST_START])
            tally.phase += 1
            for other in range(tally.spaces):
                spaces[other, DISTANCE] = distance(hold, style, spaces, other)
        else:
            break
    return 0


@lean
def _power(base: float, exponent: int) -> float:
    result = 1.0
    for _ in range(exponent):
        result *= base
    return result


@lean
def _usable(tables: Tables, frame: Array, entry: Row) -> float:
    """The share of the space that boxes could still fill with this block in its corner."""
    scale = tables.hold[0].reach_scale
    rest_x, rest_y = max(frame[SIZE, 0] - entry.length, 0.0), max(frame[SIZE, 1] - entry.width, 0.0)
    rest_z = frame[SIZE, 2] - entry.height
    length = entry.length + min(rest_x, tables.reach[0, int(rest_x * scale)])
    width = entry.width + min(rest_y, tables.reach[1, int(rest_y * scale)])
    height = entry.height + min(rest_z, tables.reach[2, int(min(rest_z, entry.headroom) * scale)])
    return length * width * height / ((entry.length + rest_x) * (entry.width + rest_y) * frame[SIZE, 2])


@lean
def _best_blocks(
    tables: Tables, ranking: Ranking, state: State, scratch: Scratch, space: int, options: Array, wanted: int
) -> int:
    hold, style, frame = tables.hold[0], ranking.style[0], scratch.frame
    flips = set_frame(hold, style, state, frame, space)
    length, width, height = frame[FREE, 0], frame[FREE, 1], frame[FREE, 2]
    if length <= 0 or not takes_a_box(ranking, state.alive, length, width, height):
        return 0
    tally, left = state.tally[0], frame[CORNER, 1] - (flips >> 1 & 1) * width
    # Blocks with shorter pieces than this may be out of reach.
    safe = tally.end_x - hold.reach - frame[CORNER, 0]
    if safe > 0 and not hold.pallets:
        end = frame[CORNER, 0] + min(length, hold.most_length)
        if not in_reach(hold, state, scratch.bearers, end, left, width + hold.gap, 1):
            return 0
    missed = 0.0
    if hold.counts_lines and tally.opened == len(state.open):
        missed = style.abandoning * least_missed(tables, ranking, state, scratch.due)[1]
    short_enough = ranking.fitting[0, int(length * ranking.fit_scale[0])]
    narrow_enough = ranking.fitting[1, int(width * ranking.fit_scale[1])]
    low_enough, due = ranking.fitting[2, int(height * ranking.fit_scale[2])], ranking.in_phase[state.tally[0].phase]
    payload, latest = hold.payload - state.tally[0].weight, 1 << 30
    found, bar, gathered, loose = 0, -1.0, False, _power(0.5, style.contact_power)
    for word in range(style.pose_words, len(due)):
        bits = state.alive[word] & short_enough[word] & narrow_enough[word] & low_enough[word] & due[word]
        if bits and gathered and hold.counts_lines:
            first = ranking.ranked[word * 64 + np.int64(trailing_zeros(bits))]
            if first.appeal <= bar:
                return found
            if first.appeal * style.new_line <= bar:
                bits &= _of_open_lines(ranking, state, word)
        if bits and gathered and ranking.ranked[word * 64 + np.int64(trailing_zeros(bits))].appeal * loose <= bar:
            if ranking.ranked[word * 64 + np.int64(trailing_zeros(bits))].appeal <= bar:
                return found
            # From here on only a block that reaches a far side can win.
            bits &= ~(
                ranking.fitting[0, _short_of_far(ranking, frame, 0), word]
                & ranking.fitting[1, _short_of_far(ranking, frame, 1), word]
                & ranking.fitting[2, _short_of_far(ranking, frame, 2), word]
            )
        while bits:
            entry = ranking.ranked[word * 64 + np.int64(trailing_zeros(bits))]
            bits &= bits - np.uint64(1)
            if entry.appeal <= bar:
                return found
            too_big = (entry.length > length) | (entry.width > width) | (entry.height > height)
            if too_big | (entry.weight > payload) | (entry.pieces > state.left[entry.kind]) | (entry.stop > latest):
                continue
            if (entry.length > frame[SIZE, 0] or entry.width > frame[SIZE, 1]) and not _grips(tables, frame, entry):
                continue
            appeal = entry.appeal * (_liking(ranking, state, entry, missed) if hold.counts_lines else 1.0)
            if (
                appeal < 0
                or appeal <= bar
                or (entry.piece_length < safe and not _reaches(tables, state, scratch, entry, flips))
            ):
                continue
            if not gathered:
                gathered = True
                gather_faces(style, state, scratch)
                if hold.reachable:
                    x, y = frame[CORNER, 0] + frame[INWARDS, 0] / 2, frame[CORNER, 1] + frame[INWARDS, 1] / 2
                    latest = latest_stop(tables, state, x, y, frame[CORNER, 2] + 0.5)
            most = _power(most_contact(style, frame, entry), style.contact_power)
            if appeal * most <= bar:
                continue
            score = appeal * _power(_usable(tables, frame, entry), style.usable_power)
            if score * most <= bar:
                continue
            score *= _power(contact(style, scratch, entry), style.contact_power)
            if score <= bar:
                continue
            x = frame[CORNER, 0] - (flips & 1) * entry.length
            y = frame[CORNER, 1] - (flips >> 1 & 1) * entry.width
            z = frame[CORNER, 2] - (flips >> 2) * entry.height
            draft(tables, state, entry.block, x, y, z, flips)
            if _is_allowed(tables, state, scratch):
                found = _insert(options, found, wanted, state.moves, state.tally[0].placed, score)
                bar = options[found - 1].score if found == wanted else bar
    return found


@lean
def _of_open_lines(ranking: Ranking, state: State, word: int) -> np.uint64:
    bits = np.uint64(0)
    for slot in range(state.tally[0].opened):
        bits |= ranking.short_of[ranking.stock_rows[state.open[slot]], word]
    return bits


@lean
def _liking(ranking: Ranking, state: State, entry: Row, missed: float) -> float:
    """At most 1. It favours going on with a line, and finishing it. Opening one more may leave `missed` behind."""
    style = ranking.style[0]
    liking = 1.0 if entry.pieces == state.left[entry.kind] else style.unfinished
    if entry.kind == state.tally[0].last_kind:
        return liking
    if is_open(state, entry.kind):
        return liking * style.other_line
    if missed > 0 and style.abandoning >= NEVER:
        return -1.0
    worth = ranking.values[entry.block]
    return liking * style.new_line * worth / (worth + missed)


@lean
def _reaches(tables: Tables, state: State, scratch: Scratch, entry: Row, flips: int) -> bool:
    block, frame = tables.blocks[entry.block], scratch.frame
    if not tables.kinds[entry.kind].by_hand:
        return True
    end, left = frame[CORNER, 0] + entry.piece_length, frame[CORNER, 1] - (flips >> 1 & 1) * entry.width
    return block.bundle < 0 and in_reach(
        tables.hold[0], state, scratch.bearers, end, left, block.grip_width, block.across
    )


@lean
def _short_of_far(ranking: Ranking, frame: Array, axis: int) -> int:
    """The level of fit whose blocks are all too small to come near the far side."""
    level = frame[FAR, axis] / (1 + ranking.style[0].nearness) * ranking.fit_scale[axis] - 1
    return int(max(0.0, min(level, ranking.fitting.shape[1] - 1)))


@lean
def _grips(tables: Tables, frame: Array, entry: Row) -> bool:
    """Whether the box at the overhanging corner of the block keeps enough of its base on the support."""
    block = tables.blocks[entry.block]
    along = block.grip_length - max(entry.length - frame[SIZE, 0], 0.0)
    across = block.grip_width - max(entry.width - frame[SIZE, 1], 0.0)
    return along > 0 and along * across >= tables.hold[0].share * block.grip_length * block.grip_width * (1 - 1e-14)


@lean
def _is_allowed(tables: Tables, state: State, scratch: Scratch) -> bool:
    move = state.moves[state.tally[0].placed]
    block = tables.blocks[move.block]
    for slot in range(1, block.parts):
        part = tables.parts[move.block, slot]
        if part.count > state.left[part.kind]:
            return False
    if block.floor_only and move.z > 0:
        return False
    if len(state.spans) > 1 and not unloads(tables, state, block):
        return False
    hold, tally = tables.hold[0], state.tally[0]
    if lifting_end(hold, block, state.boxes, tally.placed) > hold.lifting_room:
        return False
    if hold.careful and not bears(tables, state, scratch, False):
        return False
    if hold.line_load < np.inf and not floor_bears(tables, state, scratch.stretches):
        tally.resume = min(tally.resume, max(move.x, tally.front) + hold.stride)
        return False
    return True


@lean
def _insert(options: Array, found: int, wanted: int, moves: Array, at: int, score: float) -> int:
    slot = min(found, wanted - 1)
    while slot > 0 and options[slot - 1].score < score:
        options[slot] = options[slot - 1]
        slot -= 1
    options[slot] = moves[at]
    options[slot].score = score
    return min(found + 1, wanted)
