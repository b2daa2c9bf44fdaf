"""The free room of a load, as the largest empty cuboids. In a grounded load each stands wholly on level tops."""

from loadplanner.packing.boxes.kernels.layout import (
    ASLEEP,
    DISTANCE,
    WALLS,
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
)
from loadplanner.packing.boxes.kernels.ranking import takes_a_box
from loadplanner.packing.kernel import lean

# A later block stops just short of an overhang, which would otherwise come to rest on it.
_UNDER_OVERHANG = 0.5
_SPARE_SPACES = 150


@lean
def distance(hold: Row, style: Row, rows: Array, at: int) -> float:
    """How far a space is from the corner that it is filled from; of equals, the larger one comes first."""
    length, width, height = rows[at, X1] - rows[at, X0], rows[at, Y1] - rows[at, Y0], rows[at, Z1] - rows[at, Z0]
    along = min(rows[at, X0], hold.length - rows[at, X1]) if style.both_ends else rows[at, X0]
    up = min(rows[at, Z0], hold.height - rows[at, Z1]) if style.from_roof else rows[at, Z0]
    across = min(rows[at, Y0], hold.width - rows[at, Y1])
    size = length * width * height / (hold.length * hold.width * hold.height)
    return style.pull_x * along + style.pull_y * across + style.pull_z * up - 0.01 * size


@lean
def meets(one: Array, first: int, two: Array, second: int) -> bool:
    return (
        (one[first, X0] < two[second, X1])
        & (two[second, X0] < one[first, X1])
        & (one[first, Y0] < two[second, Y1])
        & (two[second, Y0] < one[first, Y1])
        & (one[first, Z0] < two[second, Z1])
        & (two[second, Z0] < one[first, Z1])
    )


@lean
def _covers(outer: Array, big: int, inner: Array, small: int, grounded: bool) -> bool:
    return (
        (outer[big, X0] <= inner[small, X0])
        & (outer[big, Y0] <= inner[small, Y0])
        & (outer[big, X1] >= inner[small, X1])
        & (outer[big, Y1] >= inner[small, Y1])
        & (outer[big, Z1] >= inner[small, Z1])
        & ((outer[big, Z0] == inner[small, Z0]) if grounded else (outer[big, Z0] <= inner[small, Z0]))
    )


@lean
def move_row(source: Array, at: int, target: Array, to: int) -> None:
    for column in range(6):
        target[to, column] = source[at, column]


@lean
def drop_space(state: State, at: int) -> None:
    state.tally[0].spaces -= 1
    move_row(state.spaces, state.tally[0].spaces, state.spaces, at)
    state.spaces[at, DISTANCE] = state.spaces[state.tally[0].spaces, DISTANCE]


@lean
def _add_space(hold: Row, ranking: Ranking, state: State, rows: Array, at: int) -> None:
    count = state.tally[0].spaces
    if count < len(state.spaces):
        move_row(rows, at, state.spaces, count)
        state.spaces[count, DISTANCE] = (
            distance(hold, ranking.style[0], rows, at)
            if not hold.grounded or _is_usable(hold, ranking, state, rows, at)
            else ASLEEP
        )
        state.tally[0].spaces += 1


@lean
def _is_usable(hold: Row, ranking: Ranking, state: State, rows: Array, at: int) -> bool:
    length, width, height = rows[at, X1] - rows[at, X0], rows[at, Y1] - rows[at, Y0], rows[at, Z1] - rows[at, Z0]
    return takes_a_box(ranking, state.alive, length + hold.overhang, width + hold.overhang, height)


@lean
def _place_of(hold: Row, rows: Array, at: int) -> tuple[float, float]:
    inset = hold.margin + 0.25
    return (rows[at, X0] + inset) // hold.place_length, (rows[at, Y0] + inset) // hold.place_width


@lean
def _touches(one: Array, first: int, two: Array, second: int) -> bool:
    return (
        (one[first, X0] <= two[second, X1])
        & (two[second, X0] <= one[first, X1])
        & (one[first, Y0] <= two[second, Y1])
        & (two[second, Y0] <= one[first, Y1])
        & (one[first, Z0] <= two[second, Z1])
        & (two[second, Z0] <= one[first, Z1])
    )


@lean
def carve(hold: Row, ranking: Ranking, state: State, scratch: Scratch, box: int) -> None:
    """Takes a placed box out of every space that it cuts into. In loading order, so is all behind and under it."""
    spaces, boxes, taken = state.spaces, state.boxes, scratch.taken
    takes_place = hold.places and boxes[box, Z0] == 0 and state.moves[box].block >= 0
    move_row(boxes, box, taken, 0)
    if hold.ordered and state.moves[box].block >= 0:
        taken[0, X0] = taken[0, Z0] = -1.0
    cut = beside = 0
    for at in range(state.tally[0].spaces - 1, -1, -1):
        if takes_place and spaces[at, Z0] == 0 and _place_of(hold, spaces, at) == _place_of(hold, boxes, box):
            drop_space(state, at)
        elif not _touches(spaces, at, taken, 0):
            continue
        elif meets(spaces, at, taken, 0):
            move_row(spaces, at, scratch.cut, cut)
            drop_space(state, at)
            cut += 1
        else:
            move_row(spaces, at, scratch.beside, beside)
            beside += 1
    for side in range(5 if hold.grounded else 6):
        _keep_side(hold, ranking, state, scratch, taken[0, side], side, cut, beside)


@lean
def _keep_side(
    hold: Row, ranking: Ranking, state: State, scratch: Scratch, limit: float, side: int, cut: int, beside: int
) -> None:
    """Adds what is left of the cut spaces on one side: 0 to 2 lie before the box on each axis, and 3 to 5 after it.

    Only a space that ends at the same face of the box can hold all of a new one.
    """
    spaces, fresh, grounded = state.spaces, scratch.fresh, hold.grounded != 0
    first, face = state.tally[0].spaces, (side + 3) % 6
    for row in range(cut):
        if scratch.cut[row, side] >= limit if side < 3 else scratch.cut[row, side] <= limit:
            continue
        move_row(scratch.cut, row, fresh, 0)
        fresh[0, face] = limit - (_UNDER_OVERHANG + hold.level) * (grounded and side == Z0)
        if not (grounded and fresh[0, Z0] > 0) and not _is_usable(hold, ranking, state, fresh, 0):
            continue
        covered = False
        for other in range(first, state.tally[0].spaces):
            covered |= _covers(spaces, other, fresh, 0, grounded)
        for other in range(0 if covered else beside):
            covered |= _covers(scratch.beside, other, fresh, 0, grounded)
        if not covered:
            for other in range(state.tally[0].spaces - 1, first - 1, -1):
                if _covers(fresh, 0, spaces, other, grounded):
                    drop_space(state, other)
            _add_space(hold, ranking, state, fresh, 0)


@lean
def open_top(hold: Row, ranking: Ranking, state: State, fresh: Array) -> None:
    """Opens the space in the first row of `fresh`, and each larger one that it makes with its level neighbours."""
    spaces, boxes = state.spaces, state.boxes
    for box in range(WALLS, state.tally[0].placed):
        if meets(boxes, box, fresh, 0):
            fresh[0, Z1] = boxes[box, Z0] - _UNDER_OVERHANG - hold.level
        # Only a piece that was aboard from the start can have another in front of it.
        hides = hold.ordered and box >= hold.solids and boxes[box, X1] > fresh[0, X0] and boxes[box, Z1] > fresh[0, Z0]
        if hides and boxes[box, Y0] < fresh[0, Y1] and fresh[0, Y0] < boxes[box, Y1]:
            return
    if state.tally[0].spaces > len(spaces) - _SPARE_SPACES:
        _forget_small_tops(state)
    waiting = 1 if fresh[0, Z1] - fresh[0, Z0] >= hold.least_height else 0
    new = len(fresh) - 1
    while waiting:
        waiting -= 1
        move_row(fresh, waiting, fresh, new)
        known = False
        for old in range(state.tally[0].spaces):
            known |= _covers(spaces, old, fresh, new, True)
        if known or state.tally[0].spaces == len(spaces):
            continue
        for old in range(state.tally[0].spaces - 1, -1, -1):
            if abs(spaces[old, Z0] - fresh[new, Z0]) > (hold.level if hold.bridge > 0 else 0.0):
                continue
            if _covers(fresh, new, spaces, old, True):
                drop_space(state, old)
            elif not hold.places:
                for axis in range(2):
                    if waiting < new:
                        waiting += _join(hold, state, old, fresh, new, axis, waiting)
        _add_space(hold, ranking, state, fresh, new)


@lean
def _forget_small_tops(state: State) -> None:
    """Makes room by dropping the sleeping spaces with less than their mean floor area."""
    spaces, total, count = state.spaces, 0.0, 0
    for sweep in range(2):
        for at in range(state.tally[0].spaces - 1, -1, -1):
            if spaces[at, DISTANCE] == ASLEEP:
                area = (spaces[at, X1] - spaces[at, X0]) * (spaces[at, Y1] - spaces[at, Y0])
                if sweep == 0:
                    total, count = total + area, count + 1
                elif area * count <= total:
                    drop_space(state, at)


@lean
def _join(hold: Row, state: State, old: int, fresh: Array, new: int, axis: int, to: int) -> bool:
    """Whether the two make a space longer than either along `axis`; it is written to row `to`."""
    spaces, other = state.spaces, 1 - axis
    start, end = min(spaces[old, axis], fresh[new, axis]), max(spaces[old, axis + 3], fresh[new, axis + 3])
    one, two = spaces[old, axis + 3] - spaces[old, axis], fresh[new, axis + 3] - fresh[new, axis]
    fresh[to, axis], fresh[to, axis + 3] = start, end
    fresh[to, other] = max(spaces[old, other], fresh[new, other])
    fresh[to, other + 3] = min(spaces[old, other + 3], fresh[new, other + 3])
    fresh[to, Z0], fresh[to, Z1] = max(spaces[old, Z0], fresh[new, Z0]), min(spaces[old, Z1], fresh[new, Z1])
    if not (max(one, two) < end - start <= one + two + hold.bridge and fresh[to, other] < fresh[to, other + 3]):
        return False
    clear = fresh[to, Z0] < fresh[to, Z1]
    for box in range(WALLS, state.tally[0].placed if end - start > one + two else 0):
        clear &= not meets(state.boxes, box, fresh, to)
    return clear
