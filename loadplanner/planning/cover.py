"""The cover: CBC chooses the cheapest set of priced columns that ships everything."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

import mip

from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import IMPOSSIBLE, SOLVED, new_model, optimise

Content = TypeVar("Content")
_NOTHING = 1e-7


@dataclass(frozen=True, eq=False)
class Column(Generic[Content]):
    """A load, a carton or a consignment. `ships` counts pieces by row; `uses` counts scarce equipment by name."""

    cost: float
    ships: Mapping[int, int]
    content: Content
    uses: Mapping[Hashable, int] = field(default_factory=dict)

    @cached_property
    def key(self) -> Hashable:
        return frozenset(self.ships.items()), frozenset(self.uses.items())


@dataclass(frozen=True)
class Relaxation(Generic[Content]):
    """The best fractional cover. Its cost is a bound only once exact pricing finds no column below its worth."""

    cost: float
    amounts: dict[Column[Content], float]
    prices: list[float]
    limit_duals: dict[Hashable, float]

    def reduced_cost(self, column: Column[Content]) -> float:
        limit_dual = sum(self.limit_duals.get(name, 0.0) * count for name, count in column.uses.items())
        return column.cost + limit_dual - sum(self.prices[row] * count for row, count in column.ships.items())


class Cover(Generic[Content]):
    """With `exact`, each row is shipped exactly as often as it is demanded, and otherwise at least as often."""

    def __init__(
        self, demands: Sequence[int], limits: Mapping[Hashable, int] | None = None, exact: bool = False
    ) -> None:
        self.demands = list(demands)
        self.limits = dict(limits or {})
        self.exact = exact
        self._cheapest: dict[Hashable, Column[Content]] = {}
        self._program: _Program[Content] | None = None
        self._waiting: list[Column[Content]] = []

    @property
    def columns(self) -> list[Column[Content]]:
        return list(self._cheapest.values())

    def is_new(self, column: Column[Content]) -> bool:
        """False when an equal column is known at no higher cost."""
        known = self._cheapest.get(column.key)
        return known is None or column.cost < known.cost

    def add(self, column: Column[Content]) -> bool:
        """Whether it was new."""
        if not self.is_new(column):
            return False
        self._cheapest[column.key] = column
        self._waiting.append(column)
        return True

    def drop(self, columns: Iterable[Column[Content]]) -> None:
        """Forgets these columns. While they have no amount, the next `relax` still starts from the last basis."""
        gone = set(columns)
        self._cheapest = {key: column for key, column in self._cheapest.items() if column not in gone}
        self._waiting = [column for column in self._waiting if column not in gone]
        if self._program is not None:
            self._program.drop(gone)

    def demand(self, row: int, count: int) -> None:
        """Changes what a row demands, as a dive does when it fixes a column."""
        if self._program is not None and count != self.demands[row]:
            self._program.rows[row].rhs = count
        self.demands[row] = count

    def limit(self, name: Hashable, most: int) -> None:
        """Changes one of the limits that the cover was made with."""
        if self._program is not None and most != self.limits[name]:
            self._program.limits[name].rhs = most
        self.limits[name] = most

    def relax(self, budget: Budget) -> Relaxation[Content] | None:
        """None when the columns cannot cover the demands or time ran out. Each call starts from the last basis."""
        if self._program is None:
            self._program = _Program(self, mip.CONTINUOUS)
        program = self._program
        program.extend(self._waiting)
        self._waiting = []
        if not program.columns or optimise(program.model, budget, relax=True) != mip.OptimizationStatus.OPTIMAL:
            return None
        prices = [float(row.pi) for row in program.rows]
        limit_duals = {name: -float(row.pi) for name, row in program.limits.items()}
        return Relaxation(float(program.model.objective_value), program.amounts(), prices, limit_duals)

    def generate(
        self, price: Callable[[Relaxation[Content]], Iterable[Column[Content]] | None], budget: Budget
    ) -> Relaxation[Content] | None:
        """Column generation: adds the columns that `price` finds for each relaxation, until it answers None."""
        relaxed = self.relax(budget)
        while relaxed and not budget.over and (columns := price(relaxed)) is not None:
            if [column for column in columns if self.add(column)]:
                relaxed = self.relax(budget) or relaxed
        return relaxed

    def choose(
        self, budget: Budget, among: Iterable[Column[Content]] | None = None, below: float | None = None
    ) -> tuple[dict[Column[Content], int] | None, bool]:
        """The cheapest whole cover found that costs less than `below`, and whether CBC finished its search."""
        program: _Program[Content] = _Program(self, mip.INTEGER)
        program.extend(self.columns if among is None else among)
        if not program.columns:
            return (None if any(self.demands) else {}), True
        if below is not None:
            program.model.cutoff = below
        status = optimise(program.model, budget)
        if status not in SOLVED:
            return None, status in IMPOSSIBLE
        chosen = {column: round(amount) for column, amount in program.amounts().items() if round(amount)}
        if not self.is_met_by(chosen):
            return None, False
        cheaper = below is None or sum(column.cost * count for column, count in chosen.items()) < below
        return (chosen if cheaper else None), status == mip.OptimizationStatus.OPTIMAL

    def is_met_by(self, chosen: Mapping[Column[Content], int]) -> bool:
        missing, spare = list(self.demands), dict(self.limits)
        for column, times in chosen.items():
            for row, count in column.ships.items():
                missing[row] -= count * times
            for name in column.uses.keys() & spare.keys():
                spare[name] -= column.uses[name] * times
        shipped = all(count == 0 if self.exact else count <= 0 for count in missing)
        return shipped and all(count >= 0 for count in spare.values())


class _Program(Generic[Content]):
    def __init__(self, cover: Cover[Content], kind: str) -> None:
        self.model, self.kind = new_model(), kind
        # CBC drops a row that has no term, so each starts with one that is fixed at nought.
        nought = self.model.add_var(ub=0)
        self.rows = [self.model.add_constr(nought == need if cover.exact else nought >= need) for need in cover.demands]
        self.limits = {name: self.model.add_constr(nought <= most) for name, most in cover.limits.items()}
        self.columns: list[tuple[Column[Content], mip.Var]] = []

    def extend(self, columns: Iterable[Column[Content]]) -> None:
        for column in columns:
            scarce = [name for name in column.uses if name in self.limits]
            rows = [self.rows[row] for row in column.ships] + [self.limits[name] for name in scarce]
            counts = [*column.ships.values(), *(column.uses[name] for name in scarce)]
            variable = self.model.add_var(obj=column.cost, var_type=self.kind, column=mip.Column(rows, counts))
            self.columns.append((column, variable))

    def drop(self, gone: set[Column[Content]]) -> None:
        if variables := [variable for column, variable in self.columns if column in gone]:
            self.model.remove(variables)
            self.columns = [entry for entry in self.columns if entry[0] not in gone]

    def amounts(self) -> dict[Column[Content], float]:
        return {column: amount for column, variable in self.columns if (amount := variable.x or 0.0) > _NOTHING}
