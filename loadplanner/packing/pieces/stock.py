"""The goods and the types of vehicle, as the piece search reads them."""

from collections.abc import Sequence

import numpy as np

from loadplanner.model.cargo import Cargo
from loadplanner.packing.constraints.resting import UNLIMITED
from loadplanner.packing.constraints.vehicle import Constraints
from loadplanner.packing.pieces import layout
from loadplanner.packing.pieces.layout import Array, Goods

_NONE = 1e300


class Stock:
    """`prices` are by type and kind."""

    def __init__(self, constraints: Sequence[Constraints], kinds: Sequence[Cargo], prices: Array) -> None:
        self.constraints, self.kinds, first = constraints, kinds, constraints[0]
        self.padding = np.array([0, 0, 0, first.gap, first.gap, 0])
        companies = {each: row for row, each in enumerate(dict.fromkeys(map(first.sharing.company, kinds)))}
        rests, shares = first.resting.table(kinds), first.sharing.table(list(companies))
        # Volumes count in the largest vehicle, so that the tuning holds at any scale.
        unit = float(max(each.free_volume for each in constraints))
        stops = {stop: row for row, stop in enumerate(sorted({kind.stop for kind in kinds}))}
        customers = {each: row for row, each in enumerate(sorted({(-k.stop, k.customer or "") for k in kinds}))}
        rows = [
            (
                kind.weight,
                _NONE if kind.max_load is None else kind.max_load * (1 - 1e-12),
                first.resting.layers(kind),
                kind.volume / unit,
                stops[kind.stop],
                customers[-kind.stop, kind.customer or ""],
                companies[first.sharing.company(kind)],
                kind.floor_only,
                kind.pallet is None,
            )
            for kind in kinds
        ]
        table = np.array(rows, layout.KIND_ROW)
        types = [
            (
                _NONE if each.payload is None else each.payload,
                each.access.header or _NONE,
                _NONE if each.access.reach is None else each.access.reach,
                each.vehicle.length,
                max(1, each.free_volume) / unit * (1 + 1e-9),
                len(each.limits),
                len(each.vehicle.obstacles),
            )
            for each in constraints
        ]
        rooms = np.array(
            [np.add((c.margin, c.margin, 0) * 2, (0, 0, 0, *c.room)) + self.padding for c in constraints], float
        )
        self.goods = Goods(
            self._rules(table, rests, shares),
            table,
            np.ascontiguousarray(rests),
            np.ascontiguousarray(shares),
            np.array(types, layout.TYPE_ROW),
            rooms,
            self._poses(),
            np.ascontiguousarray(prices, float),
            *self._limits_and_obstacles(),
        )

    def _rules(self, kinds: Array, rests: Array, shares: Array) -> Array:
        first, customers = self.constraints[0], int(kinds["customer"].max()) + 1
        careful = not rests.all() or kinds["bears"].min() < _NONE or kinds["layers"].min() < UNLIMITED
        reachable = first.unloading != "free" and bool(kinds["stop"].any())
        zones, most = first.unloading == "zones" and customers > 1, first.max_customers or UNLIMITED
        ordered = any(each.access.reach is not None for each in self.constraints)
        grounded = bool(first.support or careful or reachable or zones or ordered)
        exclusive = most < customers or not shares.all()
        row = (
            max(0.5, float(first.support)),
            first.level,
            first.gap,
            grounded,
            careful,
            reachable,
            zones,
            most,
            exclusive,
        )
        return np.array([row], layout.RULES_ROW)

    def _poses(self) -> Array:
        poses = np.zeros((len(self.constraints), len(self.kinds), max(len(kind.poses) for kind in self.kinds), 3))
        for vehicle, constraints in enumerate(self.constraints):
            for row, kind in enumerate(self.kinds):
                if own := constraints.poses(kind):
                    poses[vehicle, row, : len(own)] = own + self.padding[3:]
        return poses

    def _limits_and_obstacles(self) -> tuple[Array, Array]:
        every = self.constraints
        limits = np.zeros((len(every), max(len(each.limits) for each in every)), layout.LIMIT_ROW)
        obstacles = np.zeros((len(every), max(len(each.vehicle.obstacles) for each in every), 6))
        for vehicle, constraints in enumerate(every):
            for row, limit in enumerate(constraints.limits):
                limits[vehicle, row] = (*map(float, limit[1:6]), limit.axis, limit.each_leg)
            for row, obstacle in enumerate(constraints.vehicle.obstacles):
                obstacles[vehicle, row] = *obstacle.at, *np.add(obstacle.at, obstacle.size)
        return limits, obstacles
