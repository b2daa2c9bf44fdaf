"""Stage one alone: the boxes onto pallets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.pallets import Pallet
from loadplanner.model.plan import BuiltPallet, Lot, Piece
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.kernels.beam import advance
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.kernel import is_cached
from loadplanner.packing.placement import corners_of
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import Line, built_pallets, plain_lines, with_best_designs, with_fullest_layers
from loadplanner.planning.pallets.mixing import mixed
from loadplanner.planning.pallets.picking import Picker
from loadplanner.planning.pallets.tiers import Shaft, Tiers

_TRIES, _CARE = 25, 0.3
_SPLITS = 3
_BUILDINGS_NEEDED = 6


def build_pallets(job: Job, budget: Budget) -> tuple[tuple[BuiltPallet, ...], tuple[Lot, ...]]:
    """The pallets for every order line that names one, and what cannot be put on its pallet.

    They are low and light enough for the job's roomiest vehicle, if it has any. A spent budget gives plain
    layers at once, with no compiled code.
    """
    lines, refused = plain_lines(job)
    lines = with_fullest_layers(
        with_best_designs(job, lines, budget.part(0.2 if job.rules.mixed_pallets else 0.6)),
        budget.part(0.1 if job.rules.mixed_pallets else 0.6),
    )
    return pallets_of(job, lines, budget), refused


def is_slow(before: float, budget: Budget) -> bool:
    """Whether the first pallets, begun with that much time left, took too long for a second building to pay."""
    return budget.seconds_left < _BUILDINGS_NEEDED * (before - budget.seconds_left)


def suited_to_vehicles(job: Job, pallets: Sequence[Cargo]) -> Iterator[Job]:
    """The job with other pallet types: no overhang; and for each vehicle low enough, with its payload split evenly."""
    if any(deck.overhang for deck in job.pallets):
        yield replace(job, pallets=tuple(replace(deck, overhang=0) for deck in job.pallets))
    heaviest, tallest = max(each.weight for each in pallets), max(each.poses[0][2] for each in pallets)
    for vehicle in (compiled(each, job.rules) for each in job.vehicles if each.available != 0):
        payload = vehicle.payload or 0
        tight = 0 < payload < sum(each.weight for each in pallets)
        tight &= payload * sum(each.volume for each in pallets) < vehicle.free_volume * sum(p.weight for p in pallets)
        weights = [payload // (-(-payload // heaviest) + more) for more in range(_SPLITS)] if tight else []
        for weight in weights or [heaviest] * (vehicle.headroom < tallest):
            yield replace(job, pallets=tuple(within(deck, weight, vehicle.headroom) for deck in job.pallets))


def within(deck: Pallet, weight: int | None, height: int | None) -> Pallet:
    """The type of pallet, built to at most that weight and that height, both with the deck."""
    payloads = [] if deck.payload is None else [deck.payload]
    payload = min([*payloads, max(0, weight - deck.weight)] if weight else payloads, default=None)
    return replace(deck, payload=payload, max_height=min(filter(None, (deck.max_height, height)), default=None))


def build_for_stacking(job: Job, vehicle: Vehicle, budget: Budget) -> tuple[BuiltPallet, ...]:
    """Pallets of such heights that their stacks fill this vehicle. Lines that cannot be built are passed over."""
    lines = with_best_designs(job, plain_lines(job)[0], budget.part(0.4))
    shaft = Shaft(compiled(vehicle, job.rules).room[2], compiled(vehicle, job.rules).headroom, job.rules.max_layers)
    stacks = Tiers(job, lines, shaft, False, budget.part(0.5)).stacks(_TRIES, _CARE, budget) if lines else []
    return centred(job, lines, built_pallets(build for stack in stacks for build in stack))


def pallets_of(job: Job, lines: Sequence[Line], budget: Budget, fewest: bool = False) -> tuple[BuiltPallet, ...]:
    """A first plan does not wait for the compiler, and so may be unmixed."""
    if job.rules.mixed_pallets and is_cached(advance):
        return centred(job, lines, mixed(job, lines, budget))
    return centred(
        job, lines, built_pallets(each for line in lines for each in divide(line, line.item.quantity, fewest))
    )


def centred(job: Job, lines: Sequence[Line], pallets: Sequence[BuiltPallet]) -> tuple[BuiltPallet, ...]:
    """An odd number of large boxes may leave a pattern lopsided. Those are packed anew, with any more pallets last."""
    share, by_name, more = job.rules.pallet_balance, {line.item.id: line for line in lines}, list[BuiltPallet]()
    if share is None or not is_cached(advance):
        return tuple(pallets)
    known: dict[int, list[tuple[Piece, ...]]] = {}
    for built in pallets:
        if id(built.pieces) not in known:
            alone = len({piece.item for piece in built.pieces}) == 1
            known[id(built.pieces)] = (
                _rebuilt(job, by_name[built.pieces[0].item or ""], built) if alone else [built.pieces]
            )
        more += [replace(built, pieces=pieces) for pieces in known[id(built.pieces)][1:]]
    first = (replace(built, pieces=known[id(built.pieces)][0]) for built in pallets)
    return *first, *(replace(built, id=f"P{number}") for number, built in enumerate(more, len(pallets) + 1))


def _rebuilt(job: Job, line: Line, built: BuiltPallet) -> list[tuple[Piece, ...]]:
    corners, sides = corners_of(built.pieces), np.array([line.deck.length, line.deck.width])
    lean = np.abs((corners[:, :2] + corners[:, 3:5]).mean(axis=0) / 2 / sides - 0.5).max()
    parts, left = (
        list[tuple[Piece, ...]](),
        len(built.pieces) if line.item.weight and lean > (job.rules.pallet_balance or 0) else 0,
    )
    while left and (pieces := Picker(job, [line]).fullest({line: left}, Budget.of_steps(20))):
        parts, left = [*parts, pieces], left - len(pieces)
    return parts if parts and not left else [built.pieces]
