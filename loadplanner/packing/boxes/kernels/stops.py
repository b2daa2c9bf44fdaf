"""Who may share a vehicle, and the order in which their goods come out."""

from loadplanner.packing.boxes.kernels.layout import WALLS, X0, X1, Y0, Y1, Z0, Z1, Row, State, Tables
from loadplanner.packing.kernel import lean

FIRST_START, LAST_START, STOP = 0, 1, 2


@lean
def unloads(tables: Tables, state: State, block: Row) -> bool:
    """Whether the block written just past the last one keeps the rules on customers and stops."""
    hold, boxes, spans, new = tables.hold[0], state.boxes, state.spans, state.tally[0].placed
    if spans[block.customer, LAST_START] < 0 and state.tally[0].customers >= hold.most_customers:
        return False
    if hold.zones:
        first = min(spans[block.customer, FIRST_START], boxes[new, X0])
        last = max(spans[block.customer, LAST_START], boxes[new, X0] + block.last_start)
        for other in range(len(spans)):
            if other != block.customer and spans[other, LAST_START] >= 0:
                deeper = last <= spans[other, FIRST_START] and block.stop >= spans[other, STOP]
                nearer = first >= spans[other, LAST_START] and block.stop <= spans[other, STOP]
                if not deeper and not nearer:
                    return False
    for old in range(WALLS, new if hold.reachable else 0):
        if boxes[old, Y0] < boxes[new, Y1] and boxes[new, Y0] < boxes[old, Y1] and state.moves[old].block >= 0:
            later = block.stop - tables.blocks[state.moves[old].block].stop
            if boxes[old, X0] < boxes[new, X1] and boxes[new, X0] < boxes[old, X1]:
                if later * (boxes[new, Z0] - boxes[old, Z0]) > 0:
                    return False
            elif (
                later * (boxes[new, X0] - boxes[old, X0]) > 0
                and boxes[old, Z0] < boxes[new, Z1]
                and boxes[new, Z0] < boxes[old, Z1]
            ):
                return False
    return True


@lean
def note_customer(state: State, block: Row, x: float) -> None:
    spans, customer = state.spans, block.customer
    state.tally[0].customers += spans[customer, LAST_START] < 0
    spans[customer, FIRST_START] = min(spans[customer, FIRST_START], x)
    spans[customer, LAST_START] = max(spans[customer, LAST_START], x + block.last_start)
    spans[customer, STOP] = block.stop


@lean
def latest_stop(tables: Tables, state: State, x: float, y: float, z: float) -> int:
    """The latest stop whose goods may lie at this point, given what is under and behind it."""
    boxes, latest = state.boxes, 1 << 30
    for old in range(WALLS, state.tally[0].placed):
        if boxes[old, Y0] < y < boxes[old, Y1] and boxes[old, X0] < x and boxes[old, Z0] < z:
            index = state.moves[old].block
            if index >= 0 and (x < boxes[old, X1] or z < boxes[old, Z1]):
                latest = min(latest, tables.blocks[index].stop)
    return latest
