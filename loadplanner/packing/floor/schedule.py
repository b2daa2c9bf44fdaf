"""An exhaustive search for where along the floors each piece starts.

It asks only that the pieces across any line be no wider together than the floor. Every real layout passes, so a
search that ends with nothing is a proof. The floors of a fleet are searched end to end as one.
"""

import numpy as np

from loadplanner.packing.floor.skyline import Floats, Ints
from loadplanner.packing.kernel import inlined, kernel

FOUND, IMPOSSIBLE, UNDECIDED = 1, 0, -1
KIND, LENGTH, WIDTH, ZONE = range(4)
POSE, X = range(2)
END, FLOOR_WIDTH = range(2)
AT, FLOOR, CHOICE, COUNT, ROOM, PAST_ZONE = range(6)
_FAR = 2**62


@inlined
def _mixed(number: int) -> int:
    number = (number ^ ((number >> 30) & 0x3FFFFFFFF)) * 0x3F58476D1CE4E5B9
    number = (number ^ ((number >> 27) & 0x1FFFFFFFFF)) * 0x14D049BB133111EB
    return number ^ ((number >> 31) & 0x1FFFFFFFF)


@inlined
def _too_long(poses: Ints, shares: Floats, needs: Floats, left: Ints, laid: Ints, count: int, x: int, end: int) -> bool:
    """Whether some scale finds too little floor from `x` on for what reaches past it and what is still to come."""
    for scale in range(shares.shape[1]):
        need = 0.0
        for kind in range(len(left)):
            need += left[kind] * needs[kind, scale]
        for row in range(count):
            need += max(0, laid[row, X] + poses[laid[row, POSE], LENGTH] - x) * shares[laid[row, POSE], scale]
        if need > end - x:
            return True
    return False


@inlined
def _seen(memory: Ints, poses: Ints, left: Ints, laid: Ints, count: int, x: int, context: int) -> bool:
    """Whether the same goods were left behind the same outline before, no nearer the door. Remembers them if not."""
    key = _mixed(context)
    for kind in range(len(left)):
        key = _mixed(key + left[kind] + 1)
    for row in range(count):
        beyond = laid[row, X] + poses[laid[row, POSE], LENGTH] - x
        if beyond > 0:
            key += _mixed(_mixed(beyond) + poses[laid[row, POSE], WIDTH])
    slot = (key >> 8) & (len(memory) - 1)
    if memory[slot, 0] == key and memory[slot, 1] <= x:
        return True
    memory[slot, 0], memory[slot, 1] = key, x
    return False


@kernel
def schedule(
    poses: Ints,
    admitted: Ints,
    floors: Ints,
    shares: Floats,
    needs: Floats,
    left: Ints,
    laid: Ints,
    memory: Ints,
    nodes: int,
) -> int:
    """`poses` are (kind, length, width, zone), deepest zone first; `floors` are (end, width); `laid` gets (pose, x).

    A piece starts only where another ends, and never where it could have started one stop earlier.
    """
    # A frame holds x, floor, next choice, pieces laid, and the room and zone that were passed over on the way here.
    frames = np.zeros((2 * len(laid) + len(floors) + 2, 6), np.int64)
    depth, advance = 0, len(poses)
    for _ in range(nodes):
        x, floor, choice, count = frames[depth, AT], frames[depth, FLOOR], frames[depth, CHOICE], frames[depth, COUNT]
        passed_room, passed_zone = frames[depth, ROOM], frames[depth, PAST_ZONE]
        if count == len(laid):
            return FOUND
        if choice > advance:
            if depth == 0:
                return IMPOSSIBLE
            depth -= 1
            if frames[depth, COUNT] < count:
                left[poses[laid[count - 1, POSE], KIND]] += 1
            continue
        room, next_x, zone, narrowest = floors[floor, FLOOR_WIDTH], _FAR, _FAR, _FAR
        for row in range(count):
            end = laid[row, X] + poses[laid[row, POSE], LENGTH]
            if end > x:
                room, next_x = room - poses[laid[row, POSE], WIDTH], min(next_x, end)
        for pose in range(advance):
            if left[poses[pose, KIND]]:
                zone, narrowest = min(zone, poses[pose, ZONE]), min(narrowest, poses[pose, WIDTH])
        while choice < advance:
            ready = left[poses[choice, KIND]] > 0 and poses[choice, ZONE] == zone and admitted[floor, choice] > 0
            fits = poses[choice, WIDTH] <= room and x + poses[choice, LENGTH] <= floors[floor, END]
            if ready and fits and (poses[choice, WIDTH] > passed_room or zone > passed_zone):
                break
            choice += 1
        frames[depth, CHOICE] = choice + 1
        if choice < advance:
            laid[count, POSE], laid[count, X] = choice, x
            left[poses[choice, KIND]] -= 1
            count += 1
        else:
            x, choice, passed_room, passed_zone = next_x, 0, room if room >= narrowest else 0, zone
            if next_x == _FAR:
                x, floor, passed_room = floors[floor, END], floor + 1, 0
            if floor == len(floors) or _too_long(poses, shares, needs, left, laid, count, x, floors[-1, END]):
                continue
            if _seen(memory, poses, left, laid, count, x, passed_room * len(floors) + floor + 1):
                continue
        depth += 1
        frames[depth, AT], frames[depth, FLOOR], frames[depth, CHOICE], frames[depth, COUNT] = x, floor, choice, count
        frames[depth, ROOM], frames[depth, PAST_ZONE] = passed_room, passed_zone
    return UNDECIDED
