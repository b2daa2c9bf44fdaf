"""Stage one alone: the boxes onto pallets, with no thought of how these will stack."""

from collections.abc import Sequence

from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Lot
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.dividing import divide
from loadplanner.planning.pallets.lines import Line, built_pallets, plain_lines, with_best_designs, with_fullest_layers
from loadplanner.planning.pallets.mixing import mixed


def build_pallets(job: Job, budget: Budget) -> tuple[tuple[BuiltPallet, ...], tuple[Lot, ...]]:
    """The pallets for every order line that names one, and what cannot be put on its pallet.

    They are low and light enough for the job's roomiest vehicle, if it has any. A spent budget gives plain
    layers at once, with no compiled code.
    """
    lines, refused = plain_lines(job)
    lines = with_fullest_layers(with_best_designs(lines, budget.part(0.6)), budget.part(0.6))
    return pallets_of(job, lines, budget), refused


def pallets_of(job: Job, lines: Sequence[Line], budget: Budget, fewest: bool = False) -> tuple[BuiltPallet, ...]:
    pallets = built_pallets(build for line in lines for build in divide(line, line.item.quantity, fewest))
    if job.rules.mixed_pallets and not budget.over:
        return min(pallets, mixed(job, lines, budget), key=len)
    return pallets
