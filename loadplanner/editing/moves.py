"""Edits within one load. Each takes the plan, the row of the load and the chosen pieces."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from loadplanner.editing.edit import Edit, RefusedError, with_load
from loadplanner.editing.hand import Hand, Pieces, in_order, movable
from loadplanner.editing.snapping import places_of, within
from loadplanner.editing.space import FLOOR_AXES, Boxes, landing, obstacles_of, room_of, shifted, travel
from loadplanner.editing.stacks import above, below, carried, reached, relevelled
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import Triple
from loadplanner.model.vehicles import Vehicle
from loadplanner.rules.stow import Stow


def lift(job: Job, plan: Plan, row: int, chosen: Collection[int], *, settle: bool = False) -> Hand:
    load = plan.loads[row]
    return Hand.lifting(Catalogue(job, plan.pallets), load, movable(load, chosen), settle=settle)


def drop(plan: Plan, row: int, hand: Hand, placed: Pieces) -> Edit:
    load, pieces = hand.dropped(placed)
    return Edit(with_load(plan, row, load), row, pieces)


def move_to(job: Job, plan: Plan, row: int, chosen: Collection[int], corner: Triple, *, land: bool = True) -> Edit:
    """Puts the lowest corner of the chosen pieces at a typed position; without `land`, at exactly that height."""
    hand = lift(job, plan, row, chosen)
    shift = (np.array(corner) - Boxes.of([hand.load.pieces[index] for index in chosen]).low.min(axis=0)).tolist()
    return drop(plan, row, hand, hand.landed(shift) if land else shifted(hand.pieces, shift))


def turn(job: Job, plan: Plan, row: int, chosen: Collection[int]) -> Edit:
    hand = lift(job, plan, row, chosen)
    before = Boxes.of(hand.pieces).hull()
    hand.turn()
    return drop(plan, row, hand, _set_down(hand, before))


def tip(job: Job, plan: Plan, row: int, chosen: Collection[int]) -> Edit:
    hand = lift(job, plan, row, chosen)
    before = Boxes.of(hand.pieces).hull()
    hand.tip()
    return drop(plan, row, hand, _set_down(hand, before))


def nudge(job: Job, plan: Plan, row: int, chosen: Collection[int], axis: int, distance: int) -> Edit:
    """Slides the pieces as one, and stops at what they meet. Among fixed places they go to the next one."""
    hand = lift(job, plan, row, chosen)
    way, shift = 1 if distance > 0 else -1, [0, 0, 0]
    if places := hand.vehicle.places:
        shift[axis] = way * hand.vehicle.size[axis] // (places.per_strip, places.strips)[axis]
        placed = hand.aimed(shift, reach=1)
    else:
        free = travel(Boxes.of(hand.pieces), hand.solid, hand.room, axis, way, job.rules.clearance.pieces)
        shift[axis] = way * min(abs(distance), free)
        placed = hand.landed(shift) if free else hand.pieces
    if placed == hand.pieces:
        raise RefusedError(tr("There is no room to move further that way."))
    return drop(plan, row, hand, placed)


def push(job: Job, plan: Plan, row: int, chosen: Collection[int], axis: int, way: int) -> Edit:
    """Slides each chosen stack as far as it goes: to the front or left (`way` -1), or to the door or right (1)."""
    load, catalogue = plan.loads[row], Catalogue(job, plan.pallets)
    vehicle, stow = job.vehicle_by_id[load.vehicle], Stow(catalogue, load.pieces)
    held = carried(stow, movable(load, chosen))
    boxes, room = Boxes(stow.low, stow.high).joined(obstacles_of(vehicle)), room_of(vehicle, job.rules.clearance)
    stacks = list(_stacks(stow, held))
    stacks.sort(key=lambda stack: boxes.low[stack, axis].min() if way < 0 else -boxes.high[stack, axis].max())
    pieces = list(load.pieces)
    for stack in stacks:
        others = np.ones(len(boxes.low), dtype=bool)
        others[stack] = False
        mine, shift = boxes.only(stack), np.zeros(3, np.int64)
        shift[axis] = way * _free_run(job, vehicle, mine, boxes.only(others), axis, way)
        others[len(pieces) :] = False
        shift[2] = landing(mine.moved(shift), boxes.only(others), int(room.high[0, 2])) if shift.any() else 0
        boxes.low[stack], boxes.high[stack] = mine.moved(shift)
        for index in stack:
            (pieces[index],) = shifted([pieces[index]], shift)
    if tuple(pieces) == load.pieces:
        raise RefusedError(tr("There is no room to move further that way."))
    if nesting := [index for index in held if catalogue.of(pieces[index]).nesting_height]:
        pieces = relevelled(catalogue, pieces, nesting)
    load, selection = in_order(catalogue, replace(load, pieces=tuple(pieces)), held, chosen)
    return Edit(with_load(plan, row, load), row, selection)


def lock(plan: Plan, row: int, chosen: Collection[int], locked: bool) -> Edit:
    load, marked = plan.loads[row], frozenset(chosen)
    pieces = (
        replace(piece, locked=locked, loaded=locked and piece.loaded) if index in marked else piece
        for index, piece in enumerate(load.pieces)
    )
    return Edit(with_load(plan, row, replace(load, pieces=tuple(pieces))), row, marked)


def loaded_up_to(plan: Plan, row: int, count: int) -> Edit:
    """Locks the first `count` pieces as being in the vehicle, and frees later ones that were marked so."""
    load = plan.loads[row]
    pieces = (
        piece if piece.loaded == (index < count) else replace(piece, locked=index < count, loaded=index < count)
        for index, piece in enumerate(load.pieces)
    )
    return Edit(with_load(plan, row, replace(load, pieces=tuple(pieces))), row)


def _set_down(hand: Hand, before: Boxes) -> Pieces:
    """After a turn or a tip: on whichever corner of the old footprint leaves the pieces clear of their neighbours."""
    held = Boxes.of(hand.pieces)
    if hand.vehicle.places:
        return hand.aimed(((before.high - held.hull().high)[0] // 2 * [1, 1, 0]).tolist(), reach=1)
    x, y, _ = (before.high - held.hull().high)[0].tolist()
    shifts = [within(held.hull(), np.array(shift), hand.room) for shift in ((0, 0, 0), (0, y, 0), (x, 0, 0), (x, y, 0))]
    clear = (shift for shift in shifts if not held.moved(shift).meets(hand.solid).any())
    return hand.landed(next(clear, shifts[0]).tolist())


def _stacks(stow: Stow, held: set[int]) -> Iterator[list[int]]:
    """The held pieces, in groups that rest on each other."""
    links = [[[other for other in link if other in held] for link in links] for links in (above(stow), below(stow))]
    waiting = set(held)
    while waiting:
        stack = reached([min(waiting)], *links)
        waiting -= stack
        yield sorted(stack)


def _free_run(job: Job, vehicle: Vehicle, held: Boxes, others: Boxes, axis: int, way: int) -> int:
    run = travel(held, others, room_of(vehicle, job.rules.clearance), axis, way, job.rules.clearance.pieces)
    if vehicle.places is None:
        return run
    # Among fixed places a stack goes from place to place, and stops at the edge of the last free one.
    own, taken = places_of(vehicle, held).hull(), places_of(vehicle, others)
    taken = taken.only(~own.meets(taken, FLOOR_AXES)[0])
    slack = (held.hull().low - own.low if way < 0 else own.high - held.hull().high)[0, axis]
    whole = Boxes(np.zeros((1, 3), np.int64), np.array([vehicle.size]))
    shift = np.zeros(3, np.int64)
    shift[axis] = way * min(run, travel(own, taken, whole, axis, way, 0) + int(slack))
    return max(0, way * int(within(held.hull(), shift, places_of(vehicle, held.moved(shift)).hull())[axis]))
