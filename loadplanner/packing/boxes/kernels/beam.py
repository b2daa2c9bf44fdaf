"""Beam search: each level tries the best few blocks in each kept load, and judges them by finishing greedily."""

import numpy as np

from loadplanner.packing.boxes.kernels.choosing import choose
from loadplanner.packing.boxes.kernels.judging import shortcoming, untidiness
from loadplanner.packing.boxes.kernels.layout import (
    DISTANCE,
    MOMENT,
    NO_BLOCK,
    WALLS,
    WEIGHT,
    Array,
    Beam,
    Ranking,
    Row,
    Tables,
    copy_entries,
    copy_state,
    state_at,
)
from loadplanner.packing.boxes.kernels.placing import draft, place
from loadplanner.packing.boxes.kernels.ranking import strike_out
from loadplanner.packing.boxes.kernels.spaces import carve, distance, move_row
from loadplanner.packing.boxes.kernels.stops import FIRST_START, LAST_START
from loadplanner.packing.kernel import lean, lean_kernel

# Slots of `Beam.states`. The kept loads of one level and the next alternate from FIRST_NODE on.
TRIAL, FIRST_NODE = 0, 1
# Tasks: place one block; place one and all that follow greedily; list the best next blocks.
_PLACE, _FINISH, _LIST = range(3)
_IMBALANCE_PENALTY = 3.0


@lean_kernel
def start(
    tables: Tables, ranking: Ranking, beam: Beam, counts: Array, floors: Array, solids: Array, given: Array
) -> None:
    """Begins a search from the `given` moves. `floors` are the first spaces; `solids` the walls, then obstacles."""
    hold, style, state = tables.hold[0], ranking.style[0], state_at(beam.states, FIRST_NODE)
    _empty(state.tally[0], hold)
    state.tally[0].front, state.tally[0].spaces = style.front, len(floors)
    for space in range(len(floors)):
        move_row(floors, space, state.spaces, space)
        state.spaces[space, DISTANCE] = distance(hold, style, floors, space)
    for word in range(len(state.alive)):
        state.alive[word] = ~np.uint64(0)
    for kind in range(len(counts)):
        state.left[kind] = counts[kind]
        state.tally[0].pieces_left += counts[kind]
        strike_out(ranking, state.alive, kind, counts[kind])
    for customer in range(len(state.spans)):
        state.spans[customer, FIRST_START], state.spans[customer, LAST_START] = np.inf, -1.0
    for stop in range(len(state.legs)):
        state.legs[stop, WEIGHT] = state.legs[stop, MOMENT] = 0.0
    for solid in range(len(solids)):
        move_row(solids, solid, state.boxes, solid)
        state.moves[solid].block, state.moves[solid].fragile = NO_BLOCK, 0
        state.tally[0].placed += 1
        if solid >= WALLS:
            carve(hold, ranking, state, beam.scratch, solid)
    for move in given:
        beam.scratch.due[tables.parts[move.block, 0].kind] += 1
    for move in given:
        beam.scratch.due[tables.parts[move.block, 0].kind] -= 1
        draft(tables, state, move.block, move.x, move.y, move.z, move.flips)
        place(tables, ranking, state, beam.scratch)
    progress = beam.progress[0]
    progress.nodes, progress.node, progress.children, progress.moves, progress.move = 1, -1, 0, 0, 0
    progress.side = progress.done = progress.depth = progress.complete = progress.best_placed = 0
    progress.best_score = progress.best_value = -np.inf
    if len(given) and shortcoming(tables, state) == 0:
        progress.best_value, progress.best_placed = state.tally[0].value, state.tally[0].placed
        progress.best_score = progress.best_value - style.tidiness * untidiness(hold, state.tally[0])
        progress.complete = state.tally[0].pieces_left == 0
        copy_entries(state.moves, beam.best, progress.best_placed)
    beam.inherited[FIRST_NODE].score = -np.inf


@lean
def _empty(tally: Row, hold: Row) -> None:
    tally.value = tally.weight = tally.volume = tally.volume_x = tally.moment_x = tally.moment_y = tally.moment_z = 0.0
    tally.end_x = 0.0
    tally.back_x = tally.ahead_x = tally.back_y = tally.ahead_y = np.inf if hold.slides else 0.0
    tally.placed = tally.columns = tally.pieces_left = tally.customers = tally.phase = 0
    tally.opened = tally.lines = tally.runs = 0
    tally.mark, tally.last_kind, tally.resume = 0, NO_BLOCK, np.inf
    if hold.at_front:
        tally.back_x = tally.ahead_x = 0.0


@lean_kernel
def advance(tables: Tables, ranking: Ranking, beam: Beam, work: float, enough: float) -> None:
    """Goes on for about `work` placed blocks, or until the search ends or a load is worth `enough`."""
    progress, children = beam.progress[0], beam.children
    until, building = progress.work + work, -1
    # Each step is one call of `_play`. It is inlined, so a second call would double the time to compile.
    while not progress.done:
        if building >= progress.children:
            progress.nodes, progress.node, progress.children, building = progress.children, -1, 0, -1
            progress.side, progress.depth = 1 - progress.side, progress.depth + 1
            progress.done = progress.nodes == 0
            continue
        if building < 0 and (progress.work >= until or progress.best_value >= enough):
            return
        parent = FIRST_NODE + 2 * progress.node + progress.side
        if building >= 0:
            child, task = children[building], _PLACE
            parent, slot = child.parent, FIRST_NODE + 2 * building + 1 - progress.side
            block, x, y, z, flips = child.block, child.x, child.y, child.z, child.flips
            beam.inherited[slot] = child
            building += 1
        elif progress.move < progress.moves:
            option, known = beam.options[progress.move], beam.inherited[parent]
            progress.move += 1
            # The best-looking block is the one that the parent's own trial took.
            if progress.move == 1 and known.score != -np.inf:
                _keep(progress, children, parent, option, known.score, known.mark)
                continue
            task, slot = _FINISH, TRIAL
            block, x, y, z, flips = option.block, option.x, option.y, option.z, option.flips
        elif progress.node + 1 < progress.nodes:
            progress.node, progress.move = progress.node + 1, 0
            task, slot = _LIST, parent + 2
            block, x, y, z, flips = np.int32(NO_BLOCK), 0.0, 0.0, 0.0, np.int32(0)
        else:
            building = 0
            continue
        if task != _LIST:
            copy_state(beam.states, parent, slot)
        score = _play(tables, ranking, beam, slot, task, block, x, y, z, flips)
        if task == _FINISH:
            tally = beam.states.tally[TRIAL]
            mark = tally.mark + np.uint64(score * 1e12 / max(tally.value, 1e-300) if tally.pieces_left == 0 else 0.0)
            _keep(progress, children, parent, beam.options[progress.move - 1], score, mark)


@lean
def _play(
    tables: Tables,
    ranking: Ranking,
    beam: Beam,
    slot: int,
    task: int,
    block: int,
    x: float,
    y: float,
    z: float,
    flips: int,
) -> float:
    """Does the task to the load in `slot`. Returns the promise of a finished load."""
    state, progress = state_at(beam.states, slot), beam.progress[0]
    hold, tally, tidiness = tables.hold[0], state.tally[0], ranking.style[0].tidiness
    sound_score, sound_value, sound_placed, sound_left, miss = -np.inf, 0.0, 0, 0, 0.0
    picks, wanted = beam.scratch.pick, 1
    if task == _LIST:
        picks = beam.options
        wanted = min(progress.branches * (progress.width if progress.depth == 0 else 1), len(picks))
    while True:
        progress.work += 1
        if task != _LIST:
            draft(tables, state, block, x, y, z, flips)
            place(tables, ranking, state, beam.scratch)
            if task == _PLACE:
                return 0.0
            # Any first part of a load is a load too, and may keep the axle limits where the whole does not.
            miss = shortcoming(tables, state)
            if miss == 0:
                sound_score = tally.value - tidiness * untidiness(hold, tally)
                sound_value, sound_placed, sound_left = tally.value, tally.placed, tally.pieces_left
        found = choose(tables, ranking, state, beam.scratch, picks, wanted)
        if task == _LIST:
            progress.moves = found
            return 0.0
        if not found:
            break
        block, x, y, z, flips = picks[0].block, picks[0].x, picks[0].y, picks[0].z, picks[0].flips
    if sound_score > progress.best_score:
        progress.best_score, progress.best_value = sound_score, sound_value
        progress.best_placed, progress.complete = sound_placed, sound_left == 0
        copy_entries(state.moves, beam.best, sound_placed)
    return sound_score if miss == 0 else max(sound_score, tally.value * 0.995 / (1 + _IMBALANCE_PENALTY * miss))


@lean
def _keep(progress: Row, children: Array, parent: int, option: Row, score: float, mark: int) -> None:
    """Keeps the best `width` children, and of those that end with the same goods only one."""
    slot, same = 0, False
    for index in range(progress.children):
        if children[index].mark == mark:
            slot, same = index, True
            break
        if children[index].score < children[slot].score:
            slot = index
    if not same and progress.children < progress.width:
        slot = progress.children
        progress.children += 1
    elif score <= children[slot].score:
        return
    child = children[slot]
    child.score, child.mark, child.parent, child.block = score, mark, parent, option.block
    child.x, child.y, child.z, child.flips = option.x, option.y, option.z, option.flips
