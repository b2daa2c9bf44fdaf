"""Which of two plans for one job is the better."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.quantities import CM

Shortfall = list[tuple[int, int]]
Rank = tuple[Shortfall, Fraction, int, int]
_AT_THE_WALL = 15 * CM


def shortfall(left: Iterable[tuple[Cargo, int]]) -> Shortfall:
    """Lower is better: each priority that has pieces left behind, from the highest down, with their volume."""
    volumes: Counter[int] = Counter()
    for cargo, count in left:
        volumes[cargo.priority] += cargo.goods_volume * count
    return sorted((+volumes).items(), reverse=True)


def rank_of(job: Job, plan: Plan) -> Rank:
    """Lower is better: what is left behind, the cost of a priced plan, fillers left, and loads off the front wall."""
    catalogue = Catalogue(job, plan.pallets)
    lots = [(catalogue.of(lot), lot.quantity) for lot in plan.left]
    left = [(catalogue.of(Lot(line)), count) for cargo, _ in lots for line, count in cargo.contents if cargo.pallet]
    left += [each for each in lots if each[0].pallet is None]
    fillers = sum(cargo.goods_volume * count for cargo, count in left if cargo.filler)
    off_the_wall = sum(load.front_gap > job.rules.clearance.walls + _AT_THE_WALL for load in plan.loads)
    return shortfall(each for each in left if not each[0].filler), plan.cost or Fraction(0), fillers, off_the_wall
