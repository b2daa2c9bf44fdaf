"""Whether some customers' goods fit given vehicles."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.model.plan import Load
from loadplanner.model.prices import vehicle_price
from loadplanner.packing.boxes.packer import pack_boxes
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sharing import Company, Sharing
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.constraints.weight_limits import weight_limit
from loadplanner.packing.floor.fitting import Fleet, Floors, Footing
from loadplanner.packing.floor.kinds import Shape
from loadplanner.packing.floor.packer import FLOOR_FEATURES, floor_loads
from loadplanner.packing.floor.piles import stand_one_high
from loadplanner.packing.floor.scales import SHAVE
from loadplanner.packing.floor.search import MOST_ON_A_FLOOR
from loadplanner.packing.floor.skyline import Floats
from loadplanner.planning.modes.orders import Orders
from loadplanner.planning.modes.subplans import Subplan

# Seconds for the box packer at each level of effort.
_PACKING_SECONDS = (0.01, 0.04, 0.15, 0.4)
_LIKELY_FILL = 0.85
_STUDIED = 12


@dataclass(frozen=True, eq=False)
class Share:
    """What one customer puts into a vehicle, and the `rest` that then goes otherwise.

    By vehicle type, `needs` holds the parts of it that the goods take at the least, one for each measure, and
    `likely` the part that they will probably take.
    """

    customer: str | None
    cargo: Sequence[Cargo]
    rest: Subplan
    footing: Footing | None
    prices: tuple[Fraction, ...]
    needs: tuple[Floats, ...]
    likely: tuple[float, ...]
    company: Company
    stop_costs: tuple[Fraction, ...]


class FitCheck:
    def __init__(self, orders: Orders) -> None:
        self.job = job = orders.job
        self.vehicles = vehicles = [vehicle for vehicle in job.vehicles if vehicle.available != 0]
        riding = [[unit for unit in cargo if "vehicle" in orders.ways(unit)] for cargo in orders.cargo.values()]
        cargo = [unit for each in riding for unit in each]
        self.constraints = [compiled(vehicle, job.rules) for vehicle in vehicles]
        self._stop_costs = tuple(vehicle.stop_cost for vehicle in vehicles)
        self.one_high = stand_one_high(self.constraints, cargo)
        # Who may share is settled between customers here, so the floors need only see each customer alone.
        mixed = any(Sharing(job.rules).binds(each) for each in riding if job.rules.apart)
        self._laid = [not mixed and each.features(cargo) in FLOOR_FEATURES for each in self.constraints]
        self.all_floors = self.one_high and all(self._laid)
        self.floors = Floors(self.constraints, max((pose[2] for unit in cargo for pose in unit.poses), default=0))
        self._height = max((compiled(vehicle, job.rules).room[2] for vehicle in vehicles), default=0)
        samples = [
            shapes for each in (cargo, *sorted(riding, key=len)[-_STUDIED:]) for shapes in self._side_by_side(each)
        ]
        for shapes in (*({shape: 1} for shape in list(samples[0])[:_STUDIED]), *samples):
            for deck in range(len(vehicles)):
                self.floors.scales([deck]).study(shapes)
        self._scales = [self.floors.scales([deck]).frozen() for deck in range(len(vehicles))]

    def share(self, cargo: Sequence[Cargo], rest: Subplan) -> Share:
        job, customer = self.job, cargo[0].customer
        footing = self.floors.footing(cargo) if stand_one_high(self.constraints, cargo) else None
        sets = [footing.shapes] if footing and self.one_high else self._side_by_side(cargo)
        needs = tuple(self._needs(deck, cargo, sets) for deck in range(len(self.vehicles)))
        likely = [float(need.max()) for need in needs]
        if not self.all_floors:
            likely = [max(least, self.likely(deck, cargo)) for deck, least in enumerate(likely)]
        company = Sharing(job.rules).company(*cargo)
        prices = tuple(vehicle_price(job, vehicle, [customer]) for vehicle in self.vehicles)
        return Share(customer, cargo, rest, footing, prices, needs, tuple(likely), company, self._stop_costs)

    def footings(self, shares: Sequence[Share], fleet: Fleet) -> list[Footing]:
        """Empty unless floor plans are all the plans there are."""
        footings = [share.footing for share in shares if share.footing]
        if len(footings) < len(shares) or not all(self._laid[deck] for deck in fleet):
            return []
        cargo = [unit for share in shares for unit in share.cargo]
        few = sum(unit.quantity for unit in cargo) <= MOST_ON_A_FLOOR
        return footings if few and (self.one_high or stand_one_high(self.constraints, cargo)) else []

    def packed(self, shares: Sequence[Share], deck: int, effort: int, budget: Budget) -> tuple[Load, bool]:
        """The fullest load found, and whether it holds all."""
        cargo = [unit for share in shares for unit in share.cargo]
        load = self.filled(deck, cargo, budget.part(at_most=_PACKING_SECONDS[effort]))
        return load, len(load.pieces) == sum(unit.quantity for unit in cargo)

    def filled(self, deck: int, cargo: Sequence[Cargo], budget: Budget) -> Load:
        """The fullest load found. Groups are no concern here, as what stays out goes another way."""
        own, cargo = self.constraints[deck], [replace(unit, group=None) if unit.group else unit for unit in cargo]
        floors = list(floor_loads(own, cargo, budget.part(0.3)))
        if floors and (len(floors[-1].pieces) == sum(unit.quantity for unit in cargo)):
            return floors[-1]
        return max([pack_boxes(own, cargo, budget), *floors[-1:]], key=lambda load: load.volume)

    def _side_by_side(self, cargo: Sequence[Cargo]) -> list[Counter[Shape]]:
        """Sets of pieces of which none can be above another: those bound to the floor, and the tall ones."""
        if self.one_high:
            return [self.floors.footing(cargo).shapes]
        cargo = [unit for unit in cargo if not (unit.diameter or unit.nested_poses)]
        tall = [unit for unit in cargo if 2 * min(pose[2] for pose in unit.poses) > self._height]
        return [self.floors.footing(each).shapes for each in (tall, [unit for unit in cargo if unit.floor_only])]

    def _needs(self, deck: int, cargo: Sequence[Cargo], sets: Sequence[Counter[Shape]]) -> Floats:
        vehicle, rules = self.vehicles[deck], self.job.rules
        limit, weight = weight_limit(vehicle), sum(unit.weight * unit.quantity for unit in cargo)
        volume = sum(unit.least_volume * unit.quantity for unit in cargo) / max(1, compiled(vehicle, rules).free_volume)
        admitted = all(compiled(vehicle, rules).poses(unit) for unit in cargo)
        totals = np.array([0.0 if limit is None else weight / max(1, limit), volume if admitted else np.inf]) * SHAVE
        length = max(1, self.floors.decks[deck].length)
        return np.concatenate([totals, *(self._scales[deck].total(shapes, 1 << deck) / length for shapes in sets)])

    def likely(self, deck: int, cargo: Sequence[Cargo]) -> float:
        """Tall or unstackable pieces take the floor under them, and small boxes a little more than their volume.

        Pallets that are low enough stand on tall ones of their size.
        """
        vehicle, floor = self.vehicles[deck], 0.0
        tops: list[tuple[int, int]] = []
        for unit in sorted(cargo, key=lambda unit: -unit.poses[0][2]):
            length, width, height = (unit.nested_poses or unit.poses)[0]
            if unit.pallet and self.job.rules.max_layers != 1:
                if base := next((top for top in tops if top[0] == length * width and top[1] >= height), None):
                    tops.remove(base)
                    continue
                if unit.stackable and height < vehicle.height < 2 * height and len(tops) < MOST_ON_A_FLOOR:
                    tops.append((length * width, vehicle.height - height))
            layers = vehicle.height // height if unit.stackable and not unit.floor_only else 1
            layers = max(1, min(layers, unit.max_layers or layers, self.job.rules.max_layers or layers))
            floor += unit.quantity * length * width / layers / (_LIKELY_FILL if layers > 3 else 1)
        return floor / (vehicle.length * vehicle.width)
