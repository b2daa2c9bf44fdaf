"""Stage one alone: the boxes onto pallets."""

from collections.abc import Sequence

from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.bounds.capacity import clear_room
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import (
    Line,
    built_pallets,
    headroom,
    plain_lines,
    with_best_designs,
    with_fullest_layers,
)
from loadplanner.planning.pallets.mixing import mixed
from loadplanner.planning.pallets.tiers import Shaft, Tiers

_TRIES, _CARE = 25, 0.3


def build_pallets(job: Job, budget: Budget) -> tuple[tuple[BuiltPallet, ...], tuple[Lot, ...]]:
    """The pallets for every order line that names one, and what cannot be put on its pallet.

    They are low and light enough for the job's roomiest vehicle, if it has any. A spent budget gives plain
    layers at once, with no compiled code.
    """
    lines, refused = plain_lines(job)
    lines = with_fullest_layers(with_best_designs(lines, budget.part(0.6)), budget.part(0.6))
    return pallets_of(job, lines, budget), refused


def build_for_stacking(job: Job, vehicle: Vehicle, budget: Budget) -> tuple[BuiltPallet, ...]:
    """Pallets of such heights that their stacks fill this vehicle. Lines that cannot be built are passed over."""
    lines = with_best_designs(plain_lines(job)[0], budget.part(0.4))
    shaft = Shaft(clear_room(vehicle, job.rules)[2], headroom(job, vehicle), job.rules.max_layers)
    stacks = Tiers(job, lines, shaft, False, budget.part(0.5)).stacks(_TRIES, _CARE, budget) if lines else []
    return built_pallets(build for stack in stacks for build in stack)


def pallets_of(job: Job, lines: Sequence[Line], budget: Budget, fewest: bool = False) -> tuple[BuiltPallet, ...]:
    pallets = built_pallets(build for line in lines for build in divide(line, line.item.quantity, fewest))
    if job.rules.mixed_pallets and not budget.over:
        return min(pallets, mixed(job, lines, budget), key=len)
    return pallets
