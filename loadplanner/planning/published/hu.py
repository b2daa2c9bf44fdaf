"""The published methods, each of which `plan --method` runs alone."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from loadplanner.model.consignments import offers_ltl
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.greedy import mended
from loadplanner.packing.cartons.parcels import Packing, Parcels
from loadplanner.packing.cartons.shortest_path import Sequence
from loadplanner.planning.courier.consignment import Consignment
from loadplanner.planning.courier.plan import Search, plan_by
from loadplanner.planning.planner import Planner
from loadplanner.planning.published.hu_greedy import SETTINGS, greedy_packings
from loadplanner.planning.published.hu_model import solve_model

_MOST_PIECES = 20_000
_ITERATIONS_PER_PIECE = 8


def _plan(method: Search, job: Job, budget: Budget) -> Iterator[Plan]:
    if job.vehicles or offers_ltl(job):
        raise InputError(tr("This method plans courier cartons alone, and the job also has vehicles or LTL rates."))
    if {each.mode for records in (job.items, job.customers) for each in records} - {None, "courier"}:
        raise InputError(tr("This method plans courier cartons alone, and some goods are pinned to another way."))
    return plan_by(method, job, budget, _first_packing)


def _first_packing(parcels: Parcels) -> Packing:
    if len(parcels.boxes) > 1:
        raise InputError(tr("This method takes one carton type for each customer, and the job offers several."))
    if parcels.stower:
        raise InputError(tr("This method counts goods by weight and volume, and cannot honour a carton's sizes."))
    if parcels.pieces > _MOST_PIECES:
        raise InputError(tr("This method takes at most {count} pieces for a customer.", count=count_text(_MOST_PIECES)))
    return next(greedy_packings(parcels, *SETTINGS[0]))


def _greedy_bests(consignment: Consignment, budget: Budget) -> Iterator[Packing]:
    """The best packing of each setting, for as many as there is time."""
    parcels = consignment.parcels
    for rule, fit in SETTINGS:
        packings = []
        for packing in greedy_packings(parcels, rule, fit):
            packings.append(packing)
            if budget.over:
                break
        consignment.offer(best := min(packings, key=parcels.cost))
        yield best
        if budget.over:
            return


def _weight_range(consignment: Consignment, budget: Budget) -> Iterator[None]:
    return (None for _ in _greedy_bests(consignment, budget))


def _local_search(consignment: Consignment, budget: Budget) -> Iterator[None]:
    parcels, random = consignment.parcels, np.random.default_rng(budget.seed)
    flat = FlatTables(parcels)
    sequences = [Sequence.of(flat, packing) for packing in _greedy_bests(consignment, budget)]
    offered = np.inf
    for _ in range(_ITERATIONS_PER_PIECE * parcels.pieces):
        sequences = [sequence.improved(random) for sequence in sequences]
        best = min(sequences, key=lambda sequence: sequence.cost)
        if best.cost < offered:
            offered = best.cost
            consignment.offer(mended(parcels, best.packing))
        yield
        if budget.over or consignment.proven:
            return


def _model(consignment: Consignment, budget: Budget) -> Iterator[None]:
    """As in the paper's second variant, the heuristics give CBC its first packing."""
    parcels = consignment.parcels
    yield from _local_search(consignment, budget.part(0.1))
    if not (consignment.proven or budget.over):
        packing, proven = solve_model(parcels, consignment.packing, budget)
        if packing is not None:
            consignment.offer(sound := mended(parcels, packing))
            if proven and sound == packing:
                consignment.prove(consignment.cost)
        yield


METHODS: dict[str, Planner] = {
    "hu-greedy": partial(_plan, _weight_range),
    "hu-ils": partial(_plan, _local_search),
    "hu-model": partial(_plan, _model),
}
