"""Asks the 3D packer for the cartons that the quick stowage could not fill."""

from loadplanner.model.cartons import Carton
from loadplanner.model.job import Rules
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.greedy import stowed_part
from loadplanner.packing.cartons.parcels import Contents, Parcels
from loadplanner.packing.cartons.stowing import Rigid, Stower
from loadplanner.packing.constraints.vehicle import compiled

_SECONDS_PER_CARTON = 0.03


def press(stower: Stower, carton: Carton, goods: Rigid, budget: Budget) -> None:
    """Leaves the stower with the fuller of its own arrangement and the 3D packer's."""
    if carton.size is not None and not stower.holds(carton, goods):
        rules = Rules(support=stower.job.rules.support, unloading="free")
        load = pack_boxes(compiled(Vehicle(carton.id, *carton.size), rules), stower.cargo(goods), budget)
        stower.offer(carton.size, goods, load.pieces)


class Press:
    """Tries each box for each set of goods once."""

    def __init__(self, parcels: Parcels) -> None:
        self.parcels = parcels
        self._tried: set[tuple[int, Contents]] = set()

    def tighten(self, contents: Contents, budget: Budget, below: float = float("inf")) -> None:
        """Tries the boxes that would be cheaper than `below` and than any known to hold the goods."""
        for price, _, box in self.parcels.offers(contents):
            known = self.parcels.cheapest(contents)
            if price >= below or (known and known[0] <= price):
                return
            self._try(box, contents, budget)

    def fullest(self, box: int, contents: Contents, budget: Budget) -> Contents:
        """As much of the goods as was found to go in this box, or nothing if that breaks its limits."""
        admitted = tuple((row, count) for row, count in contents if box in self.parcels.kinds[row].boxes)
        self._try(box, admitted, budget)
        part = stowed_part(self.parcels, box, admitted)
        return part if part and self.parcels.cheapest(part) else ()

    def _try(self, box: int, contents: Contents, budget: Budget) -> None:
        parcels = self.parcels
        if parcels.stower and (box, contents) not in self._tried and not budget.over:
            self._tried.add((box, contents))
            brief = budget.part(at_most=_SECONDS_PER_CARTON)
            press(parcels.stower, parcels.boxes[box].carton, parcels.rigid(contents), brief)
