"""Takes pieces out of a few vehicles, and puts them and the waiting ones back by best fit."""

import math

from loadplanner.packing.kernel import lean, lean_kernel
from loadplanner.packing.pieces.fitting import contact, pass_down, stands, strain_of, welcomes
from loadplanner.packing.pieces.layout import (
    BORNE,
    GOING,
    GROUND,
    KIND,
    LAYERS,
    X0,
    X1,
    Y0,
    Y1,
    Z0,
    Z1,
    Array,
    Goods,
    Loads,
    below,
    uniform,
)
from loadplanner.packing.pieces.spaces import carve, copy_row, without_swallowed

# Tuned one by one on generated bin-packing jobs; within a factor of two, none of them matters much.
# The vehicles of a move, the pieces taken from each, and the waiting pieces that are tried again.
_MOST_RUINED, _MOST_TAKEN, _MOST_RETRIED = 5, 10, 12
# In vehicle loads: a waiting piece's gain in value for each move, the heat, and the reward for uneven loads.
_PRESSURE, _HEAT, _PACKED = 0.003, 0.005, 0.05
# In merit: the pull towards a corner, chance, and the liking for a full vehicle. Then the chance in the pieces' order.
_PULL, _NOISE, _FULLER, _SHUFFLE = 1.2, 0.3, 0.5, 2.0
_ANY = 1e200


@lean_kernel
def stow(goods: Goods, loads: Loads, load: int, rows: Array) -> None:
    """Begins a vehicle anew with these boxes, each after those that carry it."""
    totals = loads.totals[load]
    totals["boxes"], totals["spaces"], totals["weight"], totals["volume"] = 0, 0, 0.0, 0.0
    for row in range(len(rows)):
        copy_row(rows[row], loads.boxes[load, row])
        _settle(goods, loads, load)
    copy_row(goods.rooms[totals["type"]], loads.spot)
    _reopen(goods, loads, load)
    totals["strain"] = strain_of(goods, loads, load)


@lean_kernel
def search(goods: Goods, loads: Loads, pool: Array, values: Array, keys: Array, moves: int) -> bool:
    """Whether all is aboard and in balance. `pool[0]` lists the waiting kinds after their count; `pool[1]` is scratch.

    Waiting pieces grow in value, until a vehicle takes them in place of handier ones. With `moves` below zero,
    that many of the first go into the first vehicle that takes them as it is.
    """
    count, waiting, trial = len(loads.totals) // 2, pool[0], pool[1]
    sweep = moves < 0
    for _ in range(max(1, moves)):
        strain, fullness = _totals(goods, loads)
        if waiting[0] == 0 and strain == 0:
            return True
        retried = min(waiting[0], -moves if sweep else _MOST_RETRIED)
        for row in range(1, retried + 1):
            other = row if sweep else row + below(loads, waiting[0] - row + 1)
            waiting[row], waiting[other] = waiting[other], waiting[row]
            trial[row] = waiting[row]
        trial[0], allowed = retried, strain - _PACKED * fullness - _HEAT * math.log(1 - uniform(loads))
        for row in range(1, retried + 1):
            values[waiting[row]] += _PRESSURE * goods.kinds[waiting[row]]["volume"]
            allowed += values[waiting[row]]
        allowed = _ANY if sweep else allowed
        for _ in range(0 if sweep else 1 + below(loads, _MOST_RUINED)):
            one, two = below(loads, count), below(loads, count)
            first, second = loads.totals[one], loads.totals[two]
            worse = (second["strain"], -second["volume"]) > (first["strain"], -first["volume"])
            _ruin(goods, loads, two if worse else one, trial)
        left = _recreate(goods, loads, trial, 0 if sweep else retried, values, keys, allowed + _PACKED * (fullness + 1))
        for load in range(count):
            if loads.totals[load]["touched"] and left < math.inf:
                loads.totals[load]["strain"] = strain_of(goods, loads, load)
        strain, fullness = _totals(goods, loads)
        accepted = left + strain - _PACKED * fullness <= allowed
        for load in range(count):
            if loads.totals[load]["touched"] and not accepted:
                _copy(loads, count + load, load)
            loads.totals[load]["touched"] = 0
        if accepted:
            for row in range(retried + 1, waiting[0] + 1):
                trial[0] += 1
                trial[trial[0]] = waiting[row]
            for row in range(trial[0] + 1):
                waiting[row] = trial[row]
    return False


@lean
def _totals(goods: Goods, loads: Loads) -> tuple[float, float]:
    """The strain, and the squares of the loads: uneven ones leave their free room in one place."""
    strain, fullness = 0.0, 0.0
    for load in range(len(loads.totals) // 2):
        totals = loads.totals[load]
        strain += totals["strain"] + 0.002 * (totals["strain"] > 0)
        fullness += totals["volume"] ** 2 / goods.types[totals["type"]]["volume"]
    return strain, fullness


@lean
def _copy(loads: Loads, source: int, target: int) -> None:
    loads.totals[target] = loads.totals[source]
    for row in range(loads.totals[source]["boxes"]):
        copy_row(loads.boxes[source, row], loads.boxes[target, row])
    for row in range(loads.totals[source]["spaces"]):
        copy_row(loads.spaces[source, row], loads.spaces[target, row])


@lean
def _touch(loads: Loads, load: int) -> None:
    if not loads.totals[load]["touched"]:
        _copy(loads, load, len(loads.totals) // 2 + load)
        loads.totals[load]["touched"] = 1


@lean
def _ruin(goods: Goods, loads: Loads, load: int, trial: Array) -> None:
    """Takes out the boxes nearest to one, with all that they carry."""
    _touch(loads, load)
    totals, boxes, hull = loads.totals[load], loads.boxes[load], loads.spot
    count = totals["boxes"]
    if not count:
        return
    centre, taken = boxes[below(loads, count)], 1 + below(loads, min(count + 1, _MOST_TAKEN))
    for row in range(count):
        apart = 0.0
        for axis in range(3):
            apart += abs(boxes[row, axis] + boxes[row, axis + 3] - centre[axis] - centre[axis + 3])
        loads.passed[row] = apart * (1 + uniform(loads))
    for _ in range(min(taken, count)):
        nearest = 0
        for row in range(count):
            nearest = row if loads.passed[row] < loads.passed[nearest] else nearest
        boxes[nearest, GOING], loads.passed[nearest] = 1, 1e300
    lower = 0
    while lower < count and goods.rules[0]["grounded"]:
        following = lower + 1
        for upper in range(count if boxes[lower, GOING] == 1 else 0):
            if not boxes[upper, GOING] and contact(goods, boxes[upper], boxes[lower]) > 0:
                boxes[upper, GOING], following = 1, min(following, upper)
        boxes[lower, GOING], lower = 2 * (boxes[lower, GOING] > 0), following
    for axis in range(3):
        hull[axis], hull[axis + 3] = 1e300, 0.0
    for row in range(count):
        if boxes[row, GOING]:
            own = goods.kinds[int(boxes[row, KIND])]
            if goods.rules[0]["careful"]:
                pass_down(goods, loads, load, row, -own["weight"], True)
            totals["weight"], totals["volume"] = totals["weight"] - own["weight"], totals["volume"] - own["volume"]
            trial[0] += 1
            trial[trial[0]] = int(boxes[row, KIND])
            for axis in range(3):
                hull[axis], hull[axis + 3] = (
                    min(hull[axis], boxes[row, axis]),
                    max(hull[axis + 3], boxes[row, axis + 3]),
                )
    totals["boxes"] = 0
    for row in range(count):
        if not boxes[row, GOING]:
            copy_row(boxes[row], boxes[totals["boxes"]])
            totals["boxes"] += 1
    _reopen(goods, loads, load)


@lean
def _reopen(goods: Goods, loads: Loads, load: int) -> None:
    """Finds anew the spaces that meet the hull in `spot`."""
    totals, spaces = loads.totals[load], loads.spaces[load]
    old = min(totals["spaces"], len(spaces) * 3 // 4)
    copy_row(goods.rooms[totals["type"]], spaces[old])
    count, fixed = old + 1, goods.types[totals["type"]]["obstacles"]
    for row in range(fixed + totals["boxes"]):
        solid = goods.obstacles[totals["type"], row] if row < fixed else loads.boxes[load, row - fixed]
        count = carve(spaces, old, count, solid, loads.spot, loads.cut)
    totals["spaces"] = without_swallowed(spaces, old, count)


@lean
def _recreate(
    goods: Goods, loads: Loads, trial: Array, retried: int, values: Array, keys: Array, allowed: float
) -> float:
    """The value of what finds no place, which stays in `trial`; infinity as soon as that is more than `allowed`."""
    count, shuffle = trial[0], _SHUFFLE * uniform(loads)
    by_stop = goods.rules[0]["reachable"] and uniform(loads) < 0.6
    for row in range(1, count + 1):
        kind, place = trial[row], row
        key = math.log(values[kind]) + shuffle * uniform(loads) + 1e3 * by_stop * goods.kinds[kind]["stop"]
        while place > 1 and keys[place - 1] < key:
            keys[place], trial[place], place = keys[place - 1], trial[place - 1], place - 1
        # Those that waited have been tried in all other vehicles, and are marked by their sign.
        keys[place], trial[place] = key, kind if row > retried else -1 - kind
    left, trial[0], pull = 0.0, 0, _PULL * uniform(loads)
    for row in range(1, count + 1):
        kind, chosen, merit = max(trial[row], -1 - trial[row]), -1, -1e300
        vehicles, first = len(loads.totals) // 2, below(loads, len(loads.totals) // 2)
        for turn in range(vehicles):
            load = (first + turn) % vehicles
            invited = loads.totals[load]["touched"] or trial[row] >= 0
            if invited and (chosen < 0 or allowed < _ANY) and welcomes(goods, loads, load, kind):
                found = _best_spot(goods, loads, load, kind, merit, pull)
                chosen, merit = (load, found) if found > merit else (chosen, merit)
        if chosen >= 0:
            _touch(loads, chosen)
            _put(goods, loads, chosen, kind)
            continue
        left, trial[0] = left + values[kind], trial[0] + 1
        trial[trial[0]] = kind
        if left > allowed:
            return math.inf
    return left


@lean
def _best_spot(goods: Goods, loads: Loads, load: int, kind: int, best: float, pull: float) -> float:
    """Puts a place with more merit than `best` into `spot`. Merit is a snug space, a full vehicle and a corner."""
    rules, totals, boxes = goods.rules[0], loads.totals[load], loads.boxes[load]
    room, box, body = goods.rooms[totals["type"]], boxes[totals["boxes"]], goods.types[totals["type"]]
    fuller, forwards = _FULLER * totals["volume"] / body["volume"], body["reach"] < 1e300 or rules["reachable"]
    for pose in goods.poses[totals["type"], kind]:
        for row in range(totals["spaces"] if pose[0] > 0 else 0):
            space = loads.spaces[load, row]
            along, across, up = space[X1] - space[X0], space[Y1] - space[Y0], space[Z1] - space[Z0]
            if pose[0] > along or pose[1] > across or pose[2] > up or (space[Z0] and goods.kinds[kind]["floor_only"]):
                continue
            merit = (pose[0] / along) ** 2 + (pose[1] / across) ** 2 + (pose[2] / up) ** 2
            merit += fuller + _NOISE * uniform(loads) - pull * space[Z0] / room[Z1]
            raised = rules["grounded"] and space[Z0] > 0
            if merit <= best or (raised and not _has_ground(goods, loads, load, space, pose)):
                continue
            for anchor in range(-1, totals["boxes"] if raised else 0):
                frame = space if anchor < 0 else boxes[anchor]
                for corner in range(4 if anchor < 0 or contact(goods, space, frame) > 0 else 0):
                    x = min(max(frame[X1] - pose[0] if corner & 1 else frame[X0], space[X0]), space[X1] - pose[0])
                    y = min(max(frame[Y1] - pose[1] if corner & 2 else frame[Y0], space[Y0]), space[Y1] - pose[1])
                    deep = x if forwards else min(x, room[X1] - x - pose[0])
                    found = merit - pull * (deep / room[X1] + min(y, room[Y1] - y - pose[1]) / room[Y1])
                    found -= 0.02 * uniform(loads)
                    if found > best:
                        box[X0], box[Y0], box[Z0] = x, y, space[Z0]
                        box[X1], box[Y1], box[Z1] = x + pose[0], y + pose[1], space[Z0] + pose[2]
                        if stands(goods, loads, load, kind):
                            copy_row(box, loads.spot)
                            best = found
    return best


@lean
def _has_ground(goods: Goods, loads: Loads, load: int, space: Array, pose: Array) -> bool:
    if space[GROUND] < 0:
        space[GROUND] = 0.0
        for row in range(loads.totals[load]["boxes"]):
            space[GROUND] += contact(goods, space, loads.boxes[load, row]) * (loads.boxes[load, row, LAYERS] > 1)
    gap = goods.rules[0]["gap"]
    return bool(space[GROUND] >= goods.rules[0]["share"] * (pose[0] - gap) * (pose[1] - gap) * (1 - 1e-15))


@lean
def _put(goods: Goods, loads: Loads, load: int, kind: int) -> None:
    totals, spaces = loads.totals[load], loads.spaces[load]
    box = loads.boxes[load, totals["boxes"]]
    copy_row(loads.spot, box)
    box[KIND] = kind
    _settle(goods, loads, load)
    totals["spaces"] = carve(spaces, 0, totals["spaces"], box, goods.rooms[totals["type"]], loads.cut)
    for row in range(totals["spaces"]):
        spaces[row, GROUND] = -1.0 if 0 <= spaces[row, Z0] - box[Z1] <= goods.rules[0]["level"] else spaces[row, GROUND]


@lean
def _settle(goods: Goods, loads: Loads, load: int) -> None:
    """Counts the box in the first free row as aboard."""
    totals, boxes = loads.totals[load], loads.boxes[load]
    box = boxes[totals["boxes"]]
    own = goods.kinds[int(box[KIND])]
    box[BORNE], box[LAYERS], box[GOING] = 0.0, own["layers"], 0
    if goods.rules[0]["careful"]:
        for row in range(totals["boxes"]):
            box[LAYERS] = min(box[LAYERS], boxes[row, LAYERS] - 1) if contact(goods, box, boxes[row]) else box[LAYERS]
        pass_down(goods, loads, load, totals["boxes"], own["weight"], True)
    totals["weight"], totals["volume"] = totals["weight"] + own["weight"], totals["volume"] + own["volume"]
    totals["boxes"] += 1
