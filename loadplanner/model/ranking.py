"""Which of two plans for one job is the better."""

from collections import Counter
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Plan

Rank = tuple[int | Fraction, ...]


def rank_of(job: Job, plan: Plan) -> Rank:
    """Lower is better: the volume left behind, from the highest priority down, and then the cost of a priced plan."""
    catalogue = Catalogue(job, plan.pallets)
    left: Counter[int] = Counter()
    for lot in plan.left:
        boxes = [lot] if lot.pallet is None else [Lot(piece.item) for piece in catalogue.built[lot.pallet].pieces]
        for box in boxes:
            cargo = catalogue.of(box)
            left[cargo.priority] += (cargo.volume or cargo.billed_volume) * box.quantity
    priorities = sorted({item.priority for item in job.items}, reverse=True)
    return *(left[priority] for priority in priorities), plan.cost or 0
