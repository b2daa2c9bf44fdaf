"""How snugly a block would sit in the corner of a space.

The frame of a space measures from that corner inwards, so that every corner looks alike.
"""

import numpy as np

from loadplanner.packing.boxes.kernels.layout import X0, X1, Y0, Y1, Z0, Z1, Array, Row, Scratch, State
from loadplanner.packing.kernel import lean

# Rows of the frame: the corner, the direction inwards, the supported size, the free size, the nearest far face.
CORNER, INWARDS, SIZE, FREE, FAR, LOW, HIGH = range(7)


@lean
def set_frame(hold: Row, style: Row, state: State, frame: Array, space: int) -> int:
    """Returns the flips: one bit for each axis on which the corner is the space's far one."""
    spaces = state.spaces
    start = max(spaces[space, X0], state.tally[0].front)
    flips = 1 if style.both_ends and hold.length - spaces[space, X1] < start else 0
    lean_left = 2 * state.tally[0].moment_y < state.tally[0].weight * hold.width
    to_right, to_left = hold.width - spaces[space, Y1], spaces[space, Y0]
    flips |= 2 if to_right < to_left or (to_right == to_left and lean_left and hold.balanced) else 0
    flips |= 4 if style.from_roof and hold.height - spaces[space, Z1] < spaces[space, Z0] else 0
    for axis in range(3):
        low, high = start if axis == 0 else spaces[space, axis], spaces[space, axis + 3]
        flipped = flips >> axis & 1
        frame[CORNER, axis], frame[INWARDS, axis] = high if flipped else low, -1.0 if flipped else 1.0
        frame[SIZE, axis] = frame[FREE, axis] = high - low
    if spaces[space, Z0] > 0:
        frame[FREE, 2] = max(0.0, min(frame[FREE, 2], style.roof - spaces[space, Z0]))
    if hold.overhang > 0 and spaces[space, Z0] > 0 and frame[SIZE, 0] > 0:
        _allow_overhang(hold, state, frame)
    return flips


@lean
def _in_frame(boxes: Array, box: int, frame: Array, axis: int) -> tuple[float, float]:
    one = (boxes[box, axis] - frame[CORNER, axis]) * frame[INWARDS, axis]
    two = (boxes[box, axis + 3] - frame[CORNER, axis]) * frame[INWARDS, axis]
    return min(one, two), max(one, two)


@lean
def _allow_overhang(hold: Row, state: State, frame: Array) -> None:
    length, width = frame[SIZE, 0] + hold.overhang, frame[SIZE, 1] + hold.overhang
    for box in range(state.tally[0].placed):
        low_z, high_z = _in_frame(state.boxes, box, frame, 2)
        hides = hold.ordered and box >= hold.solids
        # A top at this very level is in the way too: it may be one that nothing may rest on.
        if (low_z < frame[SIZE, 2] or hides) and high_z >= 0 and (high_z > 0 or state.moves[box].fragile != 0):
            low_x, high_x = _in_frame(state.boxes, box, frame, 0)
            low_y, high_y = _in_frame(state.boxes, box, frame, 1)
            low_x = -1.0 if hides and high_z > 0 else low_x
            if low_x < length and high_x > 0 and low_y < width and high_y > 0:
                if low_x >= frame[SIZE, 0]:
                    length = low_x
                else:
                    width = max(low_y, frame[SIZE, 1])
    frame[FREE, 0], frame[FREE, 1] = length, width


@lean
def _note_face(
    scratch: Scratch, side: int, away: float, low_u: float, high_u: float, low_v: float, high_v: float
) -> None:
    count = scratch.face_counts[side]
    if count < scratch.faces.shape[1]:
        face = scratch.faces[side, count]
        face[0], face[1], face[2], face[3], face[4] = away, max(low_u, 0.0), high_u, max(low_v, 0.0), high_v
        scratch.face_counts[side] = count + 1


@lean
def gather_faces(style: Row, state: State, scratch: Scratch) -> None:
    """Lists the faces of walls and blocks that a block in this corner could lie against, side by side."""
    frame, boxes, near = scratch.frame, state.boxes, style.nearness
    for axis in range(3):
        scratch.face_counts[axis] = scratch.face_counts[axis + 3] = 0
        one = frame[CORNER, axis] - frame[INWARDS, axis] * frame[FREE, axis] * near
        two = frame[CORNER, axis] + frame[INWARDS, axis] * frame[FREE, axis] * (1 + near)
        frame[FAR, axis], frame[LOW, axis], frame[HIGH, axis] = np.inf, min(one, two), max(one, two)
    length, width, height = frame[FREE, 0], frame[FREE, 1], frame[FREE, 2]
    from_x, from_y, from_z = frame[LOW, 0], frame[LOW, 1], frame[LOW, 2]
    to_x, to_y, to_z = frame[HIGH, 0], frame[HIGH, 1], frame[HIGH, 2]
    for box in range(state.tally[0].placed):
        beyond = (boxes[box, X0] > to_x) | (boxes[box, Y0] > to_y) | (boxes[box, Z0] > to_z)
        if beyond | (boxes[box, X1] < from_x) | (boxes[box, Y1] < from_y) | (boxes[box, Z1] < from_z):
            continue
        low_x, high_x = _in_frame(boxes, box, frame, 0)
        low_y, high_y = _in_frame(boxes, box, frame, 1)
        low_z, high_z = _in_frame(boxes, box, frame, 2)
        on_x, on_y, on_z = low_x < length and high_x > 0, low_y < width and high_y > 0, low_z < height and high_z > 0
        if on_y and on_z:
            axis, low, high, spread = 0, low_x, high_x, (low_y, high_y, low_z, high_z)
        elif on_x and on_z:
            axis, low, high, spread = 1, low_y, high_y, (low_x, high_x, low_z, high_z)
        elif on_x and on_y:
            axis, low, high, spread = 2, low_z, high_z, (low_x, high_x, low_y, high_y)
        else:
            continue
        if high > 0:
            frame[FAR, axis] = min(frame[FAR, axis], low)
        side, away = (axis + 3, low) if high > 0 else (axis, -high)
        _note_face(scratch, side, away, spread[0], spread[1], spread[2], spread[3])


@lean
def _covered(scratch: Scratch, side: int, flush: float, within: float, u: float, v: float) -> float:
    """The area of faces, which counts in full at the distance `flush` and for nothing `within` further off."""
    faces, area, fading = scratch.faces[side], 0.0, 1 / within
    for face in range(scratch.face_counts[side]):
        gap = faces[face, 0] - flush
        along, across = min(faces[face, 2], u) - faces[face, 1], min(faces[face, 4], v) - faces[face, 3]
        area += max(along, 0.0) * max(across, 0.0) * max(1 - gap * fading, 0.0)
    return min(area, u * v)


@lean
def most_contact(style: Row, frame: Array, entry: Row) -> float:
    """A quick limit on `contact`: a far side touches only where the block all but spans the space."""
    reach, ends, sides = 1 + style.nearness, entry.width * entry.height, entry.length * entry.height
    tops = entry.length * entry.width
    far = ends * (frame[FAR, 0] <= entry.length * reach) + sides * (frame[FAR, 1] <= entry.width * reach)
    far += tops * (frame[FAR, 2] <= entry.height * reach)
    return 0.5 + 0.5 * far / (ends + sides + tops)


@lean
def contact(style: Row, scratch: Scratch, entry: Row) -> float:
    """The share of the block's surface that lies against, or very near, something else."""
    length, width, height, near = entry.length, entry.width, entry.height, style.nearness
    area = _covered(scratch, 0, 0.0, length * near, width, height) + _covered(
        scratch, 1, 0.0, width * near, length, height
    )
    area += _covered(scratch, 2, 0.0, height * near, length, width)
    if scratch.frame[FAR, 0] <= length * (1 + near):
        area += _covered(scratch, 3, length, length * near, width, height)
    if scratch.frame[FAR, 1] <= width * (1 + near):
        area += _covered(scratch, 4, width, width * near, length, height)
    if scratch.frame[FAR, 2] <= height * (1 + near):
        area += _covered(scratch, 5, height, height * near, length, width)
    return area / (2 * (length * width + length * height + width * height))
