"""Which of two plans for one job is the better."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan

Shortfall = list[tuple[int, int]]
Rank = tuple[Shortfall, Fraction]


def shortfall(left: Iterable[tuple[Cargo, int]]) -> Shortfall:
    """Lower is better: each priority that has pieces left behind, from the highest down, with their volume."""
    volumes: Counter[int] = Counter()
    for cargo, count in left:
        volumes[cargo.priority] += cargo.goods_volume * count
    return sorted((+volumes).items(), reverse=True)


def rank_of(job: Job, plan: Plan) -> Rank:
    """Lower is better: what is left behind, and then the cost of a priced plan."""
    catalogue = Catalogue(job, plan.pallets)
    left = [(catalogue.of(lot), lot.quantity) for lot in plan.left]
    boxes = [(catalogue.of(Lot(line)), count) for cargo, _ in left for line, count in cargo.contents if cargo.pallet]
    return shortfall([*boxes, *(each for each in left if each[0].pallet is None)]), plan.cost or Fraction(0)
