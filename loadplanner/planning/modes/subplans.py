"""A priced part of a plan."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Load, Lot, PackedCarton
from loadplanner.model.prices import load_price
from loadplanner.model.quantities import ZERO

# Far below a cent, and far above CBC's tolerances.
NOISE = 1e-4


@dataclass(frozen=True)
class Subplan:
    """`penalty` makes leaving goods behind dearer than any way of shipping them."""

    price: Fraction = ZERO
    loads: tuple[Load, ...] = ()
    ltl: tuple[Lot, ...] = ()
    cartons: tuple[PackedCarton, ...] = ()
    left: tuple[Lot, ...] = ()
    penalty: float = 0.0

    @property
    def cost(self) -> float:
        return float(self.price) + self.penalty

    @property
    def fleet(self) -> Counter[str]:
        return Counter(load.vehicle for load in self.loads)


def joined(subplans: Iterable[Subplan]) -> Subplan:
    parts = list(subplans)
    return Subplan(
        sum((subplan.price for subplan in parts), ZERO),
        tuple(load for subplan in parts for load in subplan.loads),
        tuple(lot for subplan in parts for lot in subplan.ltl),
        tuple(carton for subplan in parts for carton in subplan.cartons),
        tuple(lot for subplan in parts for lot in subplan.left),
        sum(subplan.penalty for subplan in parts),
    )


def by_vehicle(catalogue: Catalogue, loads: Iterable[Load]) -> Subplan:
    sent = tuple(load for load in loads if load.pieces)
    return Subplan(sum((load_price(catalogue, load) for load in sent), ZERO), sent)


def raised(bound: Fraction | None, least: float, best: Subplan) -> Fraction:
    """The better of a bound and one from CBC, which either meets `best` or is rounded down to the cent."""
    met = abs(least - best.cost) <= 3 * NOISE and not best.left
    new = best.price if met else Fraction(math.floor((least - 2 * NOISE) * 100), 100)
    return new if bound is None else max(bound, new)
