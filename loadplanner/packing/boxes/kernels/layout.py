"""The arrays that the kernels share. A box in an array is a row: its lowest corner, then its highest."""

from typing import Any, NamedTuple

import numpy as np

from loadplanner.packing.kernel import lean

# numba reads the fields of these as attributes, which no static type describes.
Array = Any
Row = Any

WALLS = 6  # the first placed boxes are the walls, the floor and the roof
NO_BLOCK = -1
MOST_PARTS = 8
X0, Y0, Z0, X1, Y1, Z1 = range(6)
WEIGHT, MOMENT = range(2)
DISTANCE = 6  # the column of a space that says how soon it is filled
ASLEEP = np.inf


def _record(floats: str, ints: str = "", bits: str = "") -> np.dtype[np.void]:
    groups = ((floats, "f8"), (bits, "u8"), (ints, "i4"))
    return np.dtype([(name, code) for names, code in groups for name in names.split()], align=True)


# `share` is the support needed. `grounded`: spaces open only on tops. `careful`: each column's load is followed.
# `ordered`: blocks are placed in loading order. A `reach`, `header` or `line_load` that does not bind is infinite.
HOLD = _record(
    "length width height payload share gap overhang least_height reach_scale place_length place_width margin "
    "level reach body header lifting_room line_load stretch depth stride most_length bridge",
    "grounded careful places reachable zones most_customers slides balanced solids exclusive "
    "ordered legs at_front counts_lines pallets",
)
KIND = _record(
    "weight max_load headroom", "quantity max_layers stop customer stackable floor_only singles by_hand", "mark"
)
# A piece on its like is lower by `sink`. A pose that `carries` has a flat top.
POSE = _record("length width height sink", "kind carries")
# As the weight of abandoning a line, this forbids it.
NEVER = 1e9
LIMIT = _record("axis per_weight per_moment most gate threshold each_leg")
PART = _record("", "kind count")
# The level part of a block's top starts at its origin. `grip` is the smallest side of a box in its lowest layer.
# A block is `along` × `across` × `up` boxes of one kind, or else `first` and `second` side by side on `axis`,
# or else a `bundle` of cylinders.
BLOCK = _record(
    "length width height top_length top_width grip_length grip_width volume weight moment_x moment_y moment_z "
    "last_start spare_load headroom piece_length line_weight",
    "pieces kind along across up first second axis parts stop customer floor_only spare_layers bundle",
    "mark",
)
RANKED = _record("length width height appeal weight headroom piece_length", "block kind pieces stop")
# `pull` weighs the distance of a space from its corner; `front` keeps the start of the floor empty.
STYLE = _record(
    "pull_x pull_y pull_z nearness front tidiness roof new_line other_line unfinished abandoning",
    "contact_power usable_power both_ends from_roof phases pose_words",
)
MOVE = _record("x y z score", "block flips column fragile")
# `back` and `ahead` say how far the load could slide as a whole.
TALLY = _record(
    "value weight volume moment_x moment_y moment_z volume_x end_x back_x ahead_x back_y ahead_y front resume",
    "spaces placed columns pieces_left customers phase opened lines runs last_kind",
    "mark",
)
CHILD = _record("score x y z", "parent block flips", "mark")
PROGRESS = _record(
    "best_score best_value work", "width branches nodes node children moves move side best_placed complete done depth"
)


class Tables(NamedTuple):
    """One vehicle and the goods on offer. `reach` gives the most of a length that boxes can fill, by axis."""

    hold: Array
    kinds: Array
    rests: Array
    shares: Array
    limits: Array
    blocks: Array
    parts: Array
    reach: Array


class Ranking(NamedTuple):
    """The blocks in falling order of appeal, with bit sets over that order.

    The first `pose_words` of each set stand for the single boxes again, to tell quickly whether any fits a space.
    """

    style: Array
    piece_values: Array
    values: Array
    ranked: Array
    fit_scale: Array
    fitting: Array
    stock_rows: Array
    short_of: Array
    in_phase: Array


class State(NamedTuple):
    """A load in the making; or, with one more dimension in front, many of them."""

    tally: Array
    spaces: Array
    boxes: Array
    moves: Array
    left: Array
    alive: Array
    columns: Array
    spans: Array
    legs: Array
    open: Array


class Scratch(NamedTuple):
    faces: Array
    face_counts: Array
    frame: Array
    fresh: Array
    cut: Array
    beside: Array
    added: Array
    touched: Array
    bearers: Array
    pick: Array
    stretches: Array
    due: Array
    taken: Array


class Beam(NamedTuple):
    progress: Array
    states: State
    scratch: Scratch
    options: Array
    children: Array
    inherited: Array
    best: Array


@lean
def state_at(states: State, slot: int) -> State:
    return State(
        states.tally[slot : slot + 1],
        states.spaces[slot],
        states.boxes[slot],
        states.moves[slot],
        states.left[slot],
        states.alive[slot],
        states.columns[slot],
        states.spans[slot],
        states.legs[slot],
        states.open[slot],
    )


@lean
def copy_rows(source: Array, target: Array, rows: int) -> None:
    for row in range(rows):
        for column in range(source.shape[1]):
            target[row, column] = source[row, column]


@lean
def copy_entries(source: Array, target: Array, count: int) -> None:
    for index in range(count):
        target[index] = source[index]


@lean
def copy_state(states: State, source: int, target: int) -> None:
    states.tally[target] = states.tally[source]
    tally = states.tally[source]
    copy_rows(states.spaces[source], states.spaces[target], tally.spaces)
    copy_rows(states.boxes[source], states.boxes[target], tally.placed)
    copy_entries(states.columns[source], states.columns[target], tally.columns)
    copy_rows(states.spans[source], states.spans[target], states.spans.shape[1])
    copy_rows(states.legs[source], states.legs[target], states.legs.shape[1])
    copy_entries(states.open[source], states.open[target], tally.opened)
    copy_entries(states.moves[source], states.moves[target], tally.placed)
    copy_entries(states.left[source], states.left[target], states.left.shape[1])
    copy_entries(states.alive[source], states.alive[target], states.alive.shape[1])
