"""The best that is known of one customer's cartons."""

from loadplanner.model.plan import PackedCarton
from loadplanner.packing.cartons.bounds import quick_bound
from loadplanner.packing.cartons.parcels import Packing, Parcels


class Consignment:
    """`cost` and `bound` count in the parcels' steps of money."""

    def __init__(self, parcels: Parcels, packing: Packing) -> None:
        self.parcels = parcels
        self.packing = packing
        self.cost = parcels.cost(self.packing)
        self.bound = quick_bound(parcels)
        self._cartons: tuple[PackedCarton, ...] | None = None

    @property
    def proven(self) -> bool:
        return self.cost <= self.bound

    @property
    def cartons(self) -> tuple[PackedCarton, ...]:
        if self._cartons is None:
            self._cartons = self.parcels.packed(self.packing)
        return self._cartons

    def offer(self, packing: Packing) -> None:
        """Keeps the packing if it is cheaper, or as cheap in fewer cartons."""
        cost = self.parcels.cost(packing)
        if (cost, packing.total()) < (self.cost, self.packing.total()):
            self.packing, self.cost, self._cartons = packing, cost, None

    def prove(self, bound: int) -> None:
        self.bound = max(self.bound, bound)
