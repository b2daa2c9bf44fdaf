"""What the Balance dialog asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import BuiltPallet, Load
from loadplanner.planning.balance.point import Point


def find_curves(
    job: Job, pallets: tuple[BuiltPallet, ...], load: Load, slide: bool, seconds: float
) -> Iterator[tuple[Point, ...]]:
    from loadplanner.packing.budget import Budget
    from loadplanner.planning.balance.curve import balance_curves

    return balance_curves(Catalogue(job, pallets), load, Budget.of_seconds(seconds), slide)
