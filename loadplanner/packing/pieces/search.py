"""Fits goods into a given fleet, starting from loads that leave some behind."""

from collections.abc import Sequence

import numpy as np

from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.sliding import slid
from loadplanner.packing.loading_order import loading_order
from loadplanner.packing.pieces import layout, moves
from loadplanner.packing.pieces.layout import KIND, Array, Loads
from loadplanner.packing.pieces.stock import Stock
from loadplanner.packing.placement import Placement

_SPARE_ROWS, _SWEPT_AT_ONCE = 100, 30
_SECONDS_A_CALL, _SWEEP_EVERY = 0.01, 25


class PieceSearch:
    """Each vehicle of `fleet` is a row of the goods' tables, its highest lane price, and its load to start from.

    `demand` counts the pieces of each kind, aboard or waiting.
    """

    def __init__(
        self, stock: Stock, demand: Array, fleet: Sequence[tuple[int, float, Placement | None]], seed: int
    ) -> None:
        self._stock, self._goods, self._moves, self._calls = stock, stock.goods, 20.0, 0
        demand, held = demand.copy(), [start for *_, start in fleet if start]
        most = (
            min(
                int(demand.sum()),
                2 * max((len(each.kinds) for each in held), default=0) + int(demand.sum()) // len(fleet) + _SPARE_ROWS,
            )
            + 2
        )
        self._loads = loads = Loads(
            np.zeros(2 * len(fleet), layout.LOAD_ROW),
            np.zeros((2 * len(fleet), most, 10)),
            np.zeros((2 * len(fleet), 6 * most + 64, 7)),
            np.zeros((6 * most + 64, 7)),
            np.zeros(most),
            np.zeros(6),
            np.random.default_rng(seed).integers(2**63, size=1, dtype=np.uint64),
        )
        self._sound: dict[bytes, Placement | None] = {}
        for row, (vehicle, price, start) in enumerate(fleet):
            loads.totals[row]["type"], loads.totals[row]["price"] = vehicle, price
            rows = np.zeros((0, 7))
            if start:
                rows = np.column_stack([start.corners + stock.padding, start.kinds]).astype(float)
                rows = rows[np.argsort(rows[:, layout.Z0], kind="stable")]
                self._sound[rows.tobytes() + bytes([vehicle % 256])] = start
            moves.stow(self._goods, loads, row, rows)
        self._pool = np.zeros((2, int(demand.sum()) + 1), np.int64)
        for each in held:
            demand -= np.bincount(each.kinds, minlength=len(demand))
        self._wait(np.repeat(np.arange(len(demand)), demand))
        self._values, self._keys = self._goods.kinds["volume"].copy(), np.zeros(self._pool.shape[1])

    def run(self, budget: Budget) -> list[tuple[int, Placement]] | None:
        """The loads with their types, once all is aboard. It can be called again to go on."""
        while not budget.over:
            if self._calls % _SWEEP_EVERY == 0:
                self._sweep(budget)
            started, self._calls = budget.clock(), self._calls + 1
            done = moves.search(self._goods, self._loads, self._pool, self._values, self._keys, int(self._moves))
            self._moves = max(
                1.0, min(400.0, self._moves * (1.3 if budget.clock() - started < _SECONDS_A_CALL else 0.6))
            )
            if done and (loads := self.loads()) and not self._pool[0, 0]:
                return loads
        return None

    def loads(self) -> list[tuple[int, Placement]]:
        """Those that are sound as they stand, with their types."""
        totals = self._loads.totals[: len(self._loads.totals) // 2]
        judged = [(int(totals["type"][row]), self._judged(row)) for row in np.flatnonzero(totals["boxes"]).tolist()]
        return [(vehicle, load) for vehicle, load in judged if load]

    def _sweep(self, budget: Budget) -> None:
        """Offers each waiting piece to all vehicles, the most valuable first."""
        waiting = self._pool[0, 1 : 1 + self._pool[0, 0]]
        waiting, self._pool[0, 0] = waiting[np.argsort(-self._values[waiting], kind="stable")], 0
        refused = [waiting[:0]]
        while len(waiting) and not budget.over:
            self._wait(waiting[:_SWEPT_AT_ONCE])
            moves.search(self._goods, self._loads, self._pool, self._values, self._keys, -_SWEPT_AT_ONCE)
            refused.append(self._pool[0, 1 : 1 + self._pool[0, 0]].copy())
            waiting, self._pool[0, 0] = waiting[_SWEPT_AT_ONCE:], 0
        self._wait(np.concatenate([*refused, waiting]))

    def _wait(self, kinds: Array) -> None:
        count = self._pool[0, 0]
        self._pool[0, count + 1 : count + 1 + len(kinds)], self._pool[0, 0] = kinds, count + len(kinds)

    def _judged(self, row: int) -> Placement | None:
        """The moves know part of reach, and not line load or open lines. A load that fails loses its top half."""
        totals, stock = self._loads.totals[row], self._stock
        rows, constraints = self._loads.boxes[row, : totals["boxes"], :7], stock.constraints[totals["type"]]
        if (key := rows.tobytes() + bytes([totals["type"] % 256])) not in self._sound:
            corners = rows[:, :6].astype(np.int64) - stock.padding
            order = loading_order(corners)
            kinds = rows[order, KIND].astype(np.int64)
            goods = [stock.kinds[kind] for kind in kinds.tolist()]
            moved = slid(constraints, corners[order], goods)
            sound = moved is not None and constraints.admits(moved, goods)
            self._sound[key] = Placement(constraints.vehicle, kinds, moved) if sound and moved is not None else None
        if self._sound[key] is None:
            rising = rows[np.argsort(rows[:, layout.Z0], kind="stable")]
            self._wait(rising[len(rows) // 2 :, KIND].astype(np.int64))
            moves.stow(self._goods, self._loads, row, rising[: len(rows) // 2])
        return self._sound[key]
