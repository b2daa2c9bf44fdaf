"""Stage one alone: the boxes onto pallets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.kernels.beam import advance
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.kernel import is_cached
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import Line, built_pallets, plain_lines, with_best_designs, with_fullest_layers
from loadplanner.planning.pallets.mixing import mixed
from loadplanner.planning.pallets.tiers import Shaft, Tiers

_TRIES, _CARE = 25, 0.3
_SPLITS = 3
_MIXED_AT_ONCE = 60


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
            decks = [
                replace(
                    deck,
                    payload=max(0, min(deck.payload or weight, weight - deck.weight)),
                    max_height=min(deck.max_height or vehicle.headroom, vehicle.headroom),
                )
                for deck in job.pallets
            ]
            yield replace(job, pallets=tuple(decks))


def build_for_stacking(job: Job, vehicle: Vehicle, budget: Budget) -> tuple[BuiltPallet, ...]:
    """Pallets of such heights that their stacks fill this vehicle. Lines that cannot be built are passed over."""
    lines = with_best_designs(job, plain_lines(job)[0], budget.part(0.4))
    shaft = Shaft(compiled(vehicle, job.rules).room[2], compiled(vehicle, job.rules).headroom, job.rules.max_layers)
    stacks = Tiers(job, lines, shaft, False, budget.part(0.5)).stacks(_TRIES, _CARE, budget) if lines else []
    return built_pallets(build for stack in stacks for build in stack)


def pallets_of(job: Job, lines: Sequence[Line], budget: Budget, fewest: bool = False) -> tuple[BuiltPallet, ...]:
    """A first plan, on a spent budget, waits neither for the compiler nor for the mixing of very many lines."""
    if job.rules.mixed_pallets and is_cached(advance) and (len(lines) <= _MIXED_AT_ONCE or not budget.over):
        return mixed(job, lines, budget)
    return built_pallets(build for line in lines for build in divide(line, line.item.quantity, fewest))
