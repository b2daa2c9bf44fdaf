"""Finding room for pieces that nobody aims: sent to a tab, loaded from the dock, or moved by a repair."""

import heapq
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, product

import numpy as np

from loadplanner.editing.access import behind_the_loaded, out_of_reach
from loadplanner.editing.hand import Hand, Pieces
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.nests import nested
from loadplanner.editing.snapping import places_of
from loadplanner.editing.space import Boxes, shifted
from loadplanner.model.plan import Piece
from loadplanner.model.quantities import Triple
from loadplanner.rules.contacts import GROOVE_PLAY
from loadplanner.rules.geometry import Ints

_AT_ONCE = 256
_TRIES, _SNUG_TRIES, _MOST_UNREACHABLE = 40, 80, 12


def sound_spots(hand: Hand, check: LiveCheck, near: Triple | None = None, *, ordered: bool = True) -> Iterator[Pieces]:
    """Positions that break no rule but perhaps those on weight: the deepest first, or the nearest to `near`.

    Without `ordered`, it is left to the caller to see that a loading order exists.
    """

    def rank(placed: Pieces) -> tuple[int, ...]:
        x, y, z = placed[0].at
        return (x, z, y) if near is None else (abs(x - near[0]) + abs(y - near[1]) + abs(z - near[2]),)

    offers: list[Iterator[Pieces]] = [islice(free_spots(hand, hand.pieces, near), _TRIES)]
    if len(hand.pieces) == 1:
        (piece,) = hand.pieces
        poses = sorted(hand.catalogue.of(piece).poses_in(hand.vehicle), key=lambda pose: pose != piece.size)
        door = hand.vehicle.limiting_door
        forms = (replace(piece, size=pose) for pose in poses if door is None or door.passes(pose))
        offers = [
            heapq.merge(
                sorted(_snug_spots(hand, form), key=rank)[:_SNUG_TRIES],
                islice(free_spots(hand, (form,), near), _TRIES),
                key=rank,
            )
            for form in forms
        ]
    unreachable = 0
    for placed in chain.from_iterable(offers):
        if check.may_stand(placed) and not behind_the_loaded(hand, placed):
            if not (ordered and out_of_reach(hand, placed)):
                yield placed
            elif (unreachable := unreachable + 1) == _MOST_UNREACHABLE:
                return


def _snug_spots(hand: Hand, piece: Piece) -> Iterator[Pieces]:
    """Nests, staggered places and grooves, where the piece takes less room than its box."""
    if sunk := nested(hand.catalogue, piece):
        yield from ((replace(sunk, at=(x, y, z)),) for x, y, z in hand.ground.nests(piece).tolist())
    for x, y, z in hand.ground.hollows(piece).tolist():
        (placed,) = hand.ground.fallen((replace(piece, at=(x, y, z)),), (0, 0, 0))
        if abs(placed.at[2] - z) <= GROOVE_PLAY:
            yield (placed,)


def free_spots(hand: Hand, form: Pieces, near: Triple | None = None) -> Iterator[Pieces]:
    """Positions in which the block `form` is inside, clear of the others, and on something that can carry it."""
    held, job = Boxes.of(form), hand.catalogue.job
    hull = held.hull()
    size, gap = (hull.high - hull.low)[0], job.rules.clearance.pieces
    points = _corners(hand, size, gap, near)
    points = points[((points >= hand.room.low) & (points + size <= hand.room.high)).all(axis=1)]
    if any(hand.catalogue.of(piece).floor_only for piece in form):
        points = points[points[:, 2] == 0]
    points = points[np.lexsort((points[:, 1], points[:, 2], points[:, 0]))]
    points = points[np.diff(points, axis=0, prepend=-1).any(axis=1)]
    if len(hand.closed_off.low):
        points = np.delete(points, Boxes(points, points + size).pairs(hand.closed_off)[0], axis=0)
    feet = held.only(held.low[:, 2] == hull.low[0, 2])
    needed = float(job.rules.support) * np.prod((feet.high - feet.low)[:, :2].astype(float), axis=1).sum()
    stackable = [hand.catalogue.of(hand.load.pieces[index]).stackable for index in hand.staying.tolist()]
    bearers = hand.rest.only(np.array(stackable, dtype=bool))
    batches = (
        _clear_and_borne(Boxes(batch, batch + size), hand.solid, bearers, gap, needed)
        for batch in np.split(points, range(_AT_ONCE, len(points), _AT_ONCE))
    )
    found: Iterator[Ints] = (point for batch in batches for point in batch)
    if near is not None:
        found = iter(sorted(found, key=lambda point: int(np.abs(point - near).sum())))
    for point in found:
        yield shifted(form, point - hull.low[0])


def _clear_and_borne(spots: Boxes, solid: Boxes, bearers: Boxes, gap: int, needed: float) -> Ints:
    spots = spots.only(np.setdiff1d(np.arange(len(spots.low)), spots.grown([gap, gap, 0]).pairs(solid)[0]))
    spot, under = spots.grown([0, 0, 1]).pairs(bearers)
    touching = bearers.high[under, 2] == spots.low[spot, 2]
    spot, under = spot[touching], under[touching]
    shared = np.minimum(spots.high[spot], bearers.high[under]) - np.maximum(spots.low[spot], bearers.low[under])
    contact = np.bincount(spot, shared[:, 0].astype(float) * shared[:, 1], len(spots.low))
    return spots.low[(spots.low[:, 2] == 0) | ((contact > 0) & (contact >= needed * (1 - 1e-9)))]


def _corners(hand: Hand, size: Ints, gap: int, near: Triple | None) -> Ints:
    """Lowest corners worth a try: beside and on top of each piece, along the walls, and straight out from `near`."""
    low, high, start, end = hand.solid.low, hand.solid.high, hand.room.low[0], hand.room.high[0] - size
    found = [np.array([(x, y, 0) for x in (start[0], end[0]) for y in (start[1], end[1])])]

    def add(x: object, y: object, z: object) -> None:
        found.append(np.column_stack(np.broadcast_arrays(np.asarray(x), np.asarray(y), np.asarray(z))))

    behind, ahead = high[:, 0] + gap, low[:, 0] - gap - size[0]
    right, left = high[:, 1] + gap, low[:, 1] - gap - size[1]
    add(low[:, 0], low[:, 1], high[:, 2])
    for x, y in ((behind, low[:, 1]), (behind, start[1]), (ahead, low[:, 1]), (low[:, 0], right), (low[:, 0], left)):
        add(x, y, low[:, 2])
    if near is not None:
        x, y = np.clip(near[0], start[0], end[0]), np.clip(near[1], start[1], end[1])
        add(x, y, np.append(high[:, 2], 0))
        for level in {0, near[2]}:
            add(np.concatenate([behind, ahead]), y, level)
            add(x, np.concatenate([right, left]), level)
    if places := hand.vehicle.places:
        cells = np.array(list(product(range(places.per_strip), range(places.strips), [0])))
        middles = (2 * cells + 1) * hand.vehicle.size // [2 * places.per_strip, 2 * places.strips, 2]
        empty = places_of(hand.vehicle, Boxes(middles, middles))
        empty, on_top = empty.only(np.flatnonzero(~empty.meets(hand.rest).any(axis=1))), found[1]
        wanted = start if near is None else np.clip((near[0], near[1], 0), start, end)
        return np.vstack(
            [np.maximum(np.minimum(wanted, np.minimum(empty.high - size, end)), np.maximum(empty.low, start)), on_top]
        )
    return np.vstack(found).astype(np.int64)
