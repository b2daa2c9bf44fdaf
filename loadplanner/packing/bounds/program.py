"""A linear program that shares pieces out among holds, and takes in their limits as they are broken."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import mip
import numpy as np

from loadplanner.packing.bounds.cuts import CapacityCuts
from loadplanner.packing.bounds.scales import Floats
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import new_model, optimise

_MOST_NODES = 300
# Work is limited by nodes and rounds, so that a bound repeats exactly. This only guards against a stall.
_MOST_SECONDS = 2.0
_NO_BOUND = 1e30


@dataclass(frozen=True)
class Share:
    """The pieces, by column of the hold, that go into `vehicles` of one type."""

    hold: CapacityCuts
    vehicles: mip.Var
    amounts: dict[int, mip.Var]


class Program:
    def __init__(self, sense: str) -> None:
        self.model = new_model(sense)
        self.model.max_nodes = _MOST_NODES
        # Both round coefficients, which could cut off a load that fits exactly.
        self.model.preprocess, self.model.cuts = 0, 0
        self.shares: list[Share] = []
        self.by_kind: dict[int, list[mip.Var]] = defaultdict(list)

    def share(self, hold: CapacityCuts, vehicles: mip.Var, columns: Iterable[int]) -> Share:
        share = Share(hold, vehicles, {column: self.model.add_var() for column in columns})
        for column, amount in share.amounts.items():
            self.by_kind[hold.columns[column][0]].append(amount)
        self.shares.append(share)
        self.keep(share, hold.limits)
        return share

    def keep(self, share: Share, limits: Sequence[Floats]) -> None:
        for limit in limits:
            terms = {amount: float(limit[column]) for column, amount in share.amounts.items() if limit[column] > 1e-9}
            self.model.add_constr(mip.LinExpr([*terms, share.vehicles], [*terms.values(), -1.0], sense="<"))

    def solve(self, relax: bool) -> tuple[float | None, bool]:
        """A bound on the objective, if CBC reached one, and whether the variables now hold a solution that meets it."""
        status = optimise(self.model, Budget.of_seconds(_MOST_SECONDS), relax)
        if status == mip.OptimizationStatus.OPTIMAL:
            return float(self.model.objective_value), True
        if not relax and status == mip.OptimizationStatus.FEASIBLE and abs(self.model.objective_bound) < _NO_BOUND:
            return float(self.model.objective_bound), False
        return None, False

    def tighten(self) -> bool:
        """Adds limits that the last solution breaks. False when it breaks none."""
        broken = []
        for share in self.shares:
            amounts = np.zeros(len(share.hold.columns))
            amounts[list(share.amounts)] = [amount.x for amount in share.amounts.values()]
            broken.append(share.hold.broken_limits(amounts, share.vehicles.x))
        for share, limits in zip(self.shares, broken, strict=True):
            self.keep(share, limits)
        return any(broken)

    def relaxed_bound(self, rounds: int, budget: Budget | None = None) -> float | None:
        """The bound with pieces and vehicles in fractions, after so many rounds of tightening."""
        bound, solved = self.solve(relax=True)
        for _ in range(rounds):
            if not solved or (budget and budget.over) or not self.tighten():
                break
            tighter, solved = self.solve(relax=True)
            bound = tighter if solved else bound
        return bound
