"""Adds pieces to a load without the user's aim. They come at its end, in no loading order yet."""

from collections.abc import Iterable, Sequence
from itertools import islice

from loadplanner.editing.access import reach_faults
from loadplanner.editing.hand import Hand, in_order
from loadplanner.editing.live import LiveCheck
from loadplanner.editing.space import room_of
from loadplanner.editing.spots import free_spots, sound_spots
from loadplanner.editing.weighing import strain
from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Load, Lot, Piece
from loadplanner.model.vehicles import Vehicle

_SPOTS_WEIGHED = 20


def stowed(catalogue: Catalogue, load: Load, block: Sequence[Piece], *, ordered: bool = True) -> Load | None:
    """The block in the deepest sound spot; a little less deep, if that keeps the axles and the balance in order."""
    hand = Hand.bringing(catalogue, load, block)
    check = LiveCheck(hand)
    spots = sound_spots(hand, check, ordered=ordered)
    if (deepest := next(spots, None)) is None:
        return None

    def strained(placed: tuple[Piece, ...]) -> bool:
        return bool(strain(catalogue.job, hand.vehicle, check.mass(placed)))

    if strained(deepest) and not strained(()):
        return hand.preview(next((each for each in islice(spots, _SPOTS_WEIGHED) if not strained(each)), deepest))
    return hand.preview(deepest)


def put_back(catalogue: Catalogue, load: Load, pieces: Iterable[Piece]) -> tuple[Load, list[Piece]]:
    """Each piece in the sound spot nearest to where it was, the lowest first; and those that found none."""
    over: list[Piece] = []
    for piece in sorted(pieces, key=lambda piece: (piece.at[2], -piece.volume)):
        hand = Hand.bringing(catalogue, load, [piece])
        if placed := next(sound_spots(hand, LiveCheck(hand), piece.at), None):
            load = hand.preview(placed)
        else:
            over.append(piece)
    return load, over


def forced(catalogue: Catalogue, load: Load, piece: Piece) -> Load:
    """The piece in any free spot, or else by the door, whatever rule that breaks."""
    hand = Hand.bringing(catalogue, load, [piece])
    by_the_door = hand.aimed((2 * hand.vehicle.length - piece.at[0], -piece.at[1], -piece.at[2]))
    return hand.preview(next(free_spots(hand, hand.pieces), by_the_door))


def filled(catalogue: Catalogue, load: Load, lots: Iterable[Lot]) -> Load:
    """The load with as many of these pieces as find a sound spot within the payload."""
    lots = sorted(lots, key=lambda lot: (-catalogue.of(lot).stop, -catalogue.of(lot).volume))
    # Finding a loading order for every spot is slow, and seldom changes the outcome.
    fuller = _filled(catalogue, load, lots, ordered=False)
    if fuller is load or catalogue.job.rules.reach is None:
        return fuller
    new = range(len(load.pieces), len(fuller.pieces))
    faults, known = (reach_faults(catalogue, in_order(catalogue, *given)[0]) for given in ((fuller, new), (load,)))
    return _filled(catalogue, load, lots, ordered=True) if len(faults) > len(known) else fuller


def _filled(catalogue: Catalogue, load: Load, lots: Iterable[Lot], ordered: bool) -> Load:
    vehicle = catalogue.job.vehicle_by_id[load.vehicle]
    for lot in lots:
        cargo, count = catalogue.of(lot), lot.quantity
        if vehicle.weight_limit is not None and cargo.weight:
            spare = vehicle.weight_limit - load.dunnage - sum(catalogue.of(piece).weight for piece in load.pieces)
            count = min(count, spare // cargo.weight)
        for block in _blocks(catalogue.job, vehicle, cargo, count) if cargo.poses and count > 0 else ():
            while count >= len(block) and (fuller := stowed(catalogue, load, block, ordered=ordered)):
                load, count = fuller, count - len(block)
    return load


def _blocks(job: Job, vehicle: Vehicle, cargo: Cargo, count: int) -> list[list[Piece]]:
    """A wall, a column, a row and a single piece: many pieces go in far faster by the wall than one by one."""
    size, gap = cargo.poses_in(vehicle)[0], job.rules.clearance.pieces
    room = room_of(vehicle, job.rules.clearance)
    _, width, height = (room.high - room.low)[0].tolist()
    borne = None if cargo.max_load is None or not cargo.weight else 1 + cargo.max_load // cargo.weight
    upper = next((pose for pose in cargo.nested_poses if pose[:2] == size[:2]), size)
    limits = [count, 1 + (height - size[2]) // upper[2], borne, cargo.max_layers, job.rules.max_layers]
    high = 1 if cargo.floor_only or not cargo.stackable else max(1, min(each for each in limits if each is not None))
    wide = 1 if vehicle.places else max(1, min(count, (width + gap) // (size[1] + gap)))
    return [
        [
            cargo.piece((0, y * (size[1] + gap), size[2] + (z - 1) * upper[2] if z else 0), upper if z else size)
            for z in range(up)
            for y in range(across)
        ]
        for across, up in dict.fromkeys([(wide, high), (1, high), (wide, 1), (1, 1)])
    ]
