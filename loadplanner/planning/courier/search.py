"""The default search for one customer's cartons."""

from collections.abc import Iterator

from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.subsets import best_split, split_count
from loadplanner.planning.courier.consignment import Consignment

_FEW_SPLITS = 60_000


def search(consignment: Consignment, budget: Budget) -> Iterator[None]:
    parcels = consignment.parcels
    if split_count(parcels) <= _FEW_SPLITS:
        loose = parcels.shapeless
        best = best_split(loose)
        consignment.prove(loose.cost(best))
        consignment.offer(best_split(parcels) if parcels.stower else best)
        yield
