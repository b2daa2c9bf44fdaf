"""The kernel of the local search: pieces change places between two cartons."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.kernel import inlined, kernel

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

# Columns of the table of pieces. The pieces of a carton form a ring.
WEIGHT, VOLUME, BOXES, CARTON, NEXT, PREVIOUS, BEST = range(7)
# Columns of the table of cartons, after WEIGHT and VOLUME, and of the table of boxes.
COUNT = 2
PAYLOAD, ROOM, FIRST_BAND, LAST_BAND = range(4)
BOX_BITS = 62
SAME = 1e-7
NO_FIT = 1e12
_HOPELESS = 12.0


@inlined
def lowest_price(weight: int, volume: int, allowed: int, boxes: Ints, limits: Ints, rates: Floats) -> float:
    best = NO_FIT
    for box in range(len(boxes)):
        if weight <= boxes[box, PAYLOAD] and volume <= boxes[box, ROOM] and allowed >> (box % BOX_BITS) & 1:
            low, high = boxes[box, FIRST_BAND], boxes[box, LAST_BAND]
            while low < high:
                middle = (low + high) >> 1
                if weight > limits[middle]:
                    low = middle + 1
                else:
                    high = middle
            best = min(best, rates[low, 0] + rates[low, 1] * weight)
    return best


@inlined
def _allowed(pieces: Ints, first: int, count: int) -> int:
    """The boxes that take each of `count` pieces along a ring."""
    allowed = -1
    for _ in range(count):
        allowed &= pieces[first, BOXES]
        first = pieces[first, NEXT]
    return allowed


@inlined
def _run(pieces: Ints, first: int, count: int) -> tuple[int, int, int]:
    """The weight and the volume of `count` pieces along a ring, and the piece after them."""
    weight = volume = 0
    for _ in range(count):
        weight += pieces[first, WEIGHT]
        volume += pieces[first, VOLUME]
        first = pieces[first, NEXT]
    return weight, volume, first


@inlined
def _move(pieces: Ints, first: int, count: int, carton: int, host: int) -> int:
    """Moves a run of pieces in behind `host`, or into an empty ring if that is -1. Gives the last one moved."""
    for _ in range(count):
        before, after = pieces[first, PREVIOUS], pieces[first, NEXT]
        pieces[before, NEXT], pieces[after, PREVIOUS] = after, before
        behind = pieces[host, NEXT] if host >= 0 else first
        host = host if host >= 0 else first
        pieces[first, PREVIOUS], pieces[first, NEXT], pieces[first, CARTON] = host, behind, carton
        pieces[host, NEXT] = pieces[behind, PREVIOUS] = first
        host, first = first, after
    return host


@inlined
def _random(state: Any) -> Any:
    state ^= state << np.uint64(13)
    state ^= state >> np.uint64(7)
    return state ^ (state << np.uint64(17))


@kernel
def anneal(
    pieces: Ints,
    cartons: Ints,
    prices: Floats,
    near: Ints,
    boxes: Ints,
    limits: Ints,
    rates: Floats,
    fussy: bool,
    draining: int,
    tolls: Floats,
    moves: int,
    heat: float,
    excess: float,
    seed: int,
) -> float:
    """Tries exchanges of up to three pieces for up to three, and notes the cheapest packing in BEST.

    Pieces are in rising order of weight, and `near` finds those of about a given weight. `fussy` says that
    some box refuses some piece. The first `draining` cartons pay `tolls` by weight and by volume, so that they
    run empty. `excess` is what the packing costs more than the cheapest; its new value is returned.
    """
    count = len(pieces)
    reach = (len(near) - 1) / (pieces[count - 1, WEIGHT] + 1)
    spread = 4 + count // 12
    state = np.uint64(2 * seed + 1) * np.uint64(0x9E3779B97F4A7C15)
    for _ in range(moves):
        state = _random(state)
        dice: Any = np.int64(state >> np.uint64(1))
        mine, luck = ((dice & 0xFFFFF) * count) >> 20, dice >> 20 & 0xFFFFF
        here = pieces[mine, CARTON]
        give = min((1, 1, 1, 1, 1, 2, 2, 3)[dice >> 40 & 7], cartons[here, COUNT])
        take = (1, 1, 1, 1, 0, 2, 2, 3)[dice >> 43 & 7]
        weight, volume, my_rest = _run(pieces, mine, give)
        yours = (luck * count) >> 20
        if take == 1 and dice >> 46 & 7:
            yours = near[min(int(weight * reach), len(near) - 1)] + ((luck * 2 * spread) >> 20) - spread
            yours = min(max(yours, 0), count - 1)
        there = pieces[yours, CARTON]
        if not draining and take == 0 and dice >> 46 & 15 == 0:
            there = (luck * len(cartons)) >> 20
            if cartons[there, COUNT]:
                continue
            yours = -1
        if here == there:
            continue
        take = min(take, cartons[there, COUNT])
        back_weight, back_volume, your_rest = _run(pieces, yours, take)
        weight, volume = weight - back_weight, volume - back_volume
        staying, remaining = cartons[here, COUNT] - give, cartons[there, COUNT] - take
        mine_allowed = yours_allowed = -1
        if fussy:
            mine_allowed = _allowed(pieces, my_rest, staying) & _allowed(pieces, yours, take)
            yours_allowed = _allowed(pieces, your_rest, remaining) & _allowed(pieces, mine, give)
        price_there = lowest_price(
            cartons[there, WEIGHT] + weight, cartons[there, VOLUME] + volume, yours_allowed, boxes, limits, rates
        )
        if price_there == NO_FIT:
            continue
        price_here = 0.0
        if staying + take:
            price_here = lowest_price(
                cartons[here, WEIGHT] - weight, cartons[here, VOLUME] - volume, mine_allowed, boxes, limits, rates
            )
        rise = price_here + price_there - prices[here] - prices[there]
        rise += ((there < draining) - (here < draining)) * (tolls[WEIGHT] * weight + tolls[VOLUME] * volume)
        if rise > 1e-9 and (rise > _HOPELESS * heat or (dice >> 50) + 1 > 8192 * math.exp(-rise / heat)):
            continue
        # The pieces that are taken keep their order in the ring, since the newcomers go in before them.
        _move(pieces, mine, give, there, pieces[yours, PREVIOUS] if yours >= 0 else -1)
        _move(pieces, yours, take, here, my_rest if staying else -1)
        for column, change in ((WEIGHT, weight), (VOLUME, volume), (COUNT, give - take)):
            cartons[here, column] -= change
            cartons[there, column] += change
        prices[here], prices[there] = price_here, price_there
        excess += rise
        if excess < -SAME:
            excess = 0.0
            for piece in range(count):
                pieces[piece, BEST] = pieces[piece, CARTON]
    return excess
