"""Support, crush limits and layers, followed exactly from one column of boxes to those under it."""

from loadplanner.packing.boxes.kernels.layout import WALLS, X0, X1, Y0, Y1, Z0, Z1, Row, Scratch, State, Tables
from loadplanner.packing.kernel import lean

LOAD, LAYERS = 0, 1


@lean
def bears(tables: Tables, state: State, scratch: Scratch, commit: bool) -> bool:
    """Whether the load can carry the block written just past its last one. With `commit` it takes the weight on."""
    newest, added, touched = state.tally[0].placed, scratch.added, scratch.touched
    block, start = tables.blocks[state.moves[newest].block], state.moves[newest].column
    columns = block.along * block.across
    if start + columns > len(state.columns):
        return False
    for column in range(start, start + columns):
        state.columns[column] = 0.0
    touched[newest], sound = True, True
    for upper in range(newest, WALLS - 1, -1):
        if not touched[upper]:
            continue
        touched[upper] = False
        block, start = tables.blocks[state.moves[upper].block], state.moves[upper].column
        end = start + block.along * block.across
        for column in range(start, end):
            sound &= state.columns[column] + added[column, LOAD] <= block.spare_load
            sound &= added[column, LAYERS] <= block.spare_layers
        if (sound or commit) and state.boxes[upper, Z0] > 0:
            sound &= _pass_down(tables, state, scratch, upper)
        for column in range(start, end):
            if commit:
                state.columns[column] += added[column, LOAD]
            added[column, LOAD] = added[column, LAYERS] = 0.0
    return sound


@lean
def _pass_down(tables: Tables, state: State, scratch: Scratch, upper: int) -> bool:
    boxes, added, gap = state.boxes, scratch.added, tables.hold[0].gap
    bearers = 0
    for lower in range(WALLS, upper):
        if 0 <= boxes[upper, Z0] - boxes[lower, Z1] <= tables.hold[0].level and state.moves[lower].block >= 0:
            along = boxes[lower, X0] < boxes[upper, X1] and boxes[upper, X0] < boxes[lower, X1]
            if along and boxes[lower, Y0] < boxes[upper, Y1] and boxes[upper, Y0] < boxes[lower, Y1]:
                scratch.bearers[bearers] = lower
                bearers += 1
    block, is_new = tables.blocks[state.moves[upper].block], upper == state.tally[0].placed
    own = block.weight / (block.along * block.across) if is_new else 0.0
    needed = tables.hold[0].share * (block.grip_length - gap) * (block.grip_width - gap) * (1 - 1e-14)
    sound = True
    for bearer in range(bearers if is_new else 0):
        under = tables.blocks[state.moves[scratch.bearers[bearer]].block]
        sound &= tables.rests[block.kind, under.kind] and under.top_length > 0
    for index in range(block.along * block.across):
        column = state.moves[upper].column + index
        if not is_new and added[column, LAYERS] == 0:
            continue
        x = boxes[upper, X0] + index // block.across * block.grip_length
        y = boxes[upper, Y0] + index % block.across * block.grip_width
        pressure = layers = contact = 0.0
        # The first round finds the area of contact, and the second shares the weight out over it.
        for _ in range(2):
            contact = 0.0
            for bearer in range(bearers):
                contact += _press(tables, state, scratch, scratch.bearers[bearer], block, x, y, pressure, layers)
            pressure, layers = (own + added[column, LOAD]) / contact, added[column, LAYERS] + block.up
        sound &= contact >= needed or not is_new
    return sound


@lean
def _press(
    tables: Tables,
    state: State,
    scratch: Scratch,
    lower: int,
    upper: Row,
    x: float,
    y: float,
    pressure: float,
    layers: float,
) -> float:
    """The area on which the column of `upper` at x, y stands on the placed block `lower`."""
    block, gap = tables.blocks[state.moves[lower].block], tables.hold[0].gap
    x, y = x - state.boxes[lower, X0], y - state.boxes[lower, Y0]
    end_x, end_y, contact = x + upper.grip_length, y + upper.grip_width, 0.0
    for row in range(max(0, int(x / block.grip_length)), block.along):
        along = min(end_x, (row + 1) * block.grip_length) - gap - max(x, row * block.grip_length)
        if row * block.grip_length >= end_x:
            break
        for file in range(max(0, int(y / block.grip_width)), block.across if along > 0 else 0):
            across = min(end_y, (file + 1) * block.grip_width) - gap - max(y, file * block.grip_width)
            if file * block.grip_width >= end_y:
                break
            if across > 0:
                contact += along * across
                if layers > 0:
                    column = state.moves[lower].column + row * block.across + file
                    scratch.added[column, LOAD] += pressure * along * across
                    scratch.added[column, LAYERS] = max(scratch.added[column, LAYERS], layers)
                    scratch.touched[lower] = True
    return contact
