"""Moves pallets between the places of a fixed fleet until no rule is strained.

The order of unloading always holds. Every other rule may be broken on the way, at a price called strain,
on which a stack that is too high by its whole room scores 1.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from loadplanner.packing.kernel import inlined, kernel

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]

DOCK = -1
WEIGHT, MAX_LOAD, MAX_LAYERS = range(3)
RANK, CUSTOMER, FIRST_OF_RANK, COUNT_OF_RANK, KIND, LEG = range(6)
MOST, GATE, THRESHOLD, EACH_LEG = range(3, 7)
TRUCK, BAY, ROW, LANE, FIRST_OF_TRUCK, END_OF_TRUCK = range(6)
X, Y, ROOM = range(3)
_FAULT = 0.12
_CALM = 1e-10


class Given(NamedTuple):
    """`sizes` is by bay and pallet. A row (a, b, c, d, e, f, g) of a bay's `limits` reads a·weight + b·x + c·y ≤ d,
    where x and y are the moments of the load, and holds once e·weight ≥ f. With g it holds after every stop too.
    `rests` is by upper and lower kind."""

    traits: Floats
    rests: NDArray[np.bool_]
    kin: Ints
    sizes: Floats
    places: Ints
    spots: Floats
    limits: Floats
    movable: Ints
    support: float
    most_customers: int


class State(NamedTuple):
    """`stacks[place]` is the count and then the pallets. `aboard[truck]` counts by customer, and last the customers."""

    where: Ints
    stacks: Ints
    moments: Floats
    aboard: Ints
    stack_strain: Floats
    truck_strain: Floats


@inlined
def _stack_strain(given: Given, stacks: Ints, place: int, bay: int, room: float) -> float:
    traits, sizes, kin = given.traits, given.sizes, given.kin
    height = borne = strain = 0.0
    count = stacks[place, 0]
    for level in range(count, 0, -1):
        lower = stacks[place, level]
        height += sizes[bay, lower, 2]
        if level < count:
            upper = stacks[place, level + 1]
            length, width = sizes[bay, upper, 0], sizes[bay, upper, 1]
            resting = min(length, sizes[bay, lower, 0]) * min(width, sizes[bay, lower, 1])
            if not given.rests[kin[upper, KIND], kin[lower, KIND]] or resting < given.support * (length * width):
                strain += _FAULT
            if borne > traits[lower, MAX_LOAD] or count - level >= traits[lower, MAX_LAYERS]:
                strain += _FAULT
        borne += traits[lower, WEIGHT]
    return strain + max(0.0, height - room) / room


@inlined
def _truck_strain(limits: Floats, moments: Floats, aboard: Ints, truck: int, bay: int, most_customers: int) -> float:
    strain = 0.0
    for leg in range(moments.shape[1]):
        for row in range(limits.shape[1]):
            excess = -limits[bay, row, MOST]
            for term in range(3):
                excess += limits[bay, row, term] * moments[truck, leg, term]
            due = leg == 0 or limits[bay, row, EACH_LEG] > 0
            if (
                due
                and excess > _CALM
                and limits[bay, row, GATE] * moments[truck, leg, 0] >= limits[bay, row, THRESHOLD]
            ):
                strain += excess
    customers = aboard.shape[1] - 1
    if aboard[truck, customers] > most_customers:
        # Roots favour a customer with few pallets aboard losing one more.
        for customer in range(customers):
            strain += _FAULT * math.sqrt(aboard[truck, customer])
    return strain


@inlined
def _take(stacks: Ints, place: int, pallet: int) -> None:
    for level in range(1, stacks[place, 0]):
        if stacks[place, level] >= pallet:
            stacks[place, level] = stacks[place, level + 1]
    stacks[place, 0] -= 1


@inlined
def _put(stacks: Ints, place: int, pallet: int) -> None:
    level = stacks[place, 0]
    while level and stacks[place, level] > pallet:
        stacks[place, level + 1] = stacks[place, level]
        level -= 1
    stacks[place, level + 1] = pallet
    stacks[place, 0] += 1


@inlined
def _in_order(kin: Ints, places: Ints, stacks: Ints, place: int) -> bool:
    if place == DOCK or stacks[place, 0] == 0:
        return True
    highest, lowest = kin[stacks[place, 1], RANK], kin[stacks[place, stacks[place, 0]], RANK]
    for other in range(places[place, FIRST_OF_TRUCK], places[place, END_OF_TRUCK]):
        count = stacks[other, 0]
        if count and places[other, LANE] == places[place, LANE]:
            if places[other, ROW] < places[place, ROW] and kin[stacks[other, count], RANK] < highest:
                return False
            if places[other, ROW] > places[place, ROW] and kin[stacks[other, 1], RANK] > lowest:
                return False
    return True


@inlined
def _below(count: int) -> int:
    return int(np.random.random() * count)


@inlined
def _count_in(given: Given, state: State, pallet: int, place: int, sign: int) -> None:
    moments, aboard = state.moments, state.aboard
    truck, weight = given.places[place, TRUCK], sign * given.traits[pallet, WEIGHT]
    for leg in range(given.kin[pallet, LEG] + 1):
        moments[truck, leg, 0] += weight
        moments[truck, leg, 1] += weight * (
            given.spots[place, X] + given.sizes[given.places[place, BAY], pallet, 0] / 2
        )
        moments[truck, leg, 2] += weight * given.spots[place, Y]
    customer = given.kin[pallet, CUSTOMER]
    aboard[truck, customer] += sign
    aboard[truck, aboard.shape[1] - 1] += sign * (aboard[truck, customer] == max(sign, 0))


@inlined
def _exchange(given: Given, state: State, hand: Ints, count: int, one: int, other: int) -> float:
    """Sends each pallet in hand from one place to the other, and returns by how much the strain rose.

    Done twice, it changes nothing.
    """
    where, rise = state.where, 0.0
    for row in range(count):
        pallet, source = hand[row], where[hand[row]]
        where[pallet] = one + other - source
        if source != DOCK:
            _take(state.stacks, source, pallet)
            _count_in(given, state, pallet, source, -1)
    for row in range(count):
        if where[hand[row]] != DOCK:
            _put(state.stacks, where[hand[row]], hand[row])
            _count_in(given, state, hand[row], where[hand[row]], 1)
    for place in (one, other):
        if place != DOCK:
            truck, bay, room = given.places[place, TRUCK], given.places[place, BAY], given.spots[place, ROOM]
            of_stack = _stack_strain(given, state.stacks, place, bay, room)
            of_truck = _truck_strain(given.limits, state.moments, state.aboard, truck, bay, given.most_customers)
            rise += of_stack + of_truck - state.stack_strain[place] - state.truck_strain[truck]
            state.stack_strain[place], state.truck_strain[truck] = of_stack, of_truck
    return rise


@kernel
def anneal(given: Given, state: State, start: Ints, moves: int, hot: float, cold: float, seed: int) -> bool:
    """Puts the pallets where `start` says, and returns whether all strain went within that many moves."""
    kin, places, movable = given.kin, given.places, given.movable
    where, stacks, _, _, stack_strain, truck_strain = state
    np.random.seed(seed)
    hand = np.empty(2 * stacks.shape[1], dtype=np.int64)
    strain, docked = 0.0, 0
    for pallet in movable:
        if where[pallet] != start[pallet]:
            hand[0] = pallet
            _exchange(given, state, hand, 1, where[pallet], start[pallet])
        docked += where[pallet] == DOCK
    for amount in stack_strain:
        strain += amount
    for amount in truck_strain:
        strain += amount

    heat, cooling = hot, (cold / hot) ** (1 / moves)
    for _ in range(moves):
        if strain < _CALM and docked == 0:
            return True
        heat *= cooling
        pallet = _troubled(movable, where, places, stack_strain, truck_strain, docked > 0)
        one, other = where[pallet], _partner(kin, where, pallet, len(places))
        count, sent = _pick(hand, where, stacks, pallet, other)
        if count == 0:
            continue
        now_docked = docked + (one == DOCK) * (count - 2 * sent)
        allowed = -heat * math.log(1 - np.random.random()) + 2 * (docked - now_docked)
        rise = _exchange(given, state, hand, count, one, other)
        if rise <= allowed and _in_order(kin, places, stacks, one) and _in_order(kin, places, stacks, other):
            strain, docked = strain + rise, now_docked
        else:
            _exchange(given, state, hand, count, one, other)
    return strain < _CALM and docked == 0


@inlined
def _troubled(movable: Ints, where: Ints, places: Ints, by_stack: Floats, by_truck: Floats, docked: bool) -> int:
    """Any pallet, but more often one that is part of the trouble."""
    pallet = movable[_below(len(movable))]
    for _ in range(_below(4 + len(movable) // 20)):
        place = where[pallet]
        if docked if place == DOCK else by_stack[place] + by_truck[places[place, TRUCK]] > 0:
            break
        pallet = movable[_below(len(movable))]
    return pallet


@inlined
def _partner(kin: Ints, where: Ints, pallet: int, places: int) -> int:
    """Most often the place of a pallet of the same rank, or one near it."""
    draw = np.random.random()
    place = where[kin[pallet, FIRST_OF_RANK] + _below(kin[pallet, COUNT_OF_RANK])]
    if place == DOCK or draw < 0.15:
        return _below(places)
    return place if draw < 0.7 else min(max(place + _below(9) - 4, 0), places - 1)


@inlined
def _pick(hand: Ints, where: Ints, stacks: Ints, pallet: int, other: int) -> tuple[int, int]:
    """Takes in hand the pallet, perhaps with more of its stack, and some of the other place's.

    Returns how many are in hand, and how many of them go to the other place.
    """
    one = where[pallet]
    if one == other:
        return 0, 0
    draw = np.random.random()
    # The chance that each further pallet goes along: none, some, or both stacks whole.
    along = 0.0 if draw < 0.7 else (0.4 if draw < 0.95 else 1.0)
    first_back = -1
    if stacks[other, 0] and draw > 0.12:
        first_back = stacks[other, 1 + _below(stacks[other, 0])]
    count = sent = 0
    for place, first in ((one, pallet), (other, first_back)):
        sent = count
        if first >= 0:
            hand[count] = first
            count += 1
        if place != DOCK and along:
            for level in range(1, stacks[place, 0] + 1):
                if stacks[place, level] != first and np.random.random() < along:
                    hand[count] = stacks[place, level]
                    count += 1
    gain, deepest = 2 * sent - count, stacks.shape[1] - 1
    if (stacks[other, 0] + gain > deepest) or (one != DOCK and stacks[one, 0] - gain > deepest):
        return 0, 0
    return count, sent
