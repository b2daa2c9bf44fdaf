"""From patterns to a plan."""

from fractions import Fraction

from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern


class PlanBuilder:
    """A pattern keeps its `Load` from one plan to the next, so that the rules need not judge it again."""

    def __init__(self, problem: FleetProblem) -> None:
        self.problem = problem
        self._loads: dict[Pattern, Load] = {}

    def plan(self, fleet: Fleet, bound: Fraction | None = None) -> Plan:
        problem, assortment = self.problem, self.problem.assortment
        dealers, known, loads = assortment.dealers(), self._loads, []
        self._loads = {}
        for pattern in sorted(fleet, key=problem.fill, reverse=True):
            load = known.get(pattern) or self._loads.get(pattern) or pattern.placement.load(problem.job.rules, dealers)
            if all(len(assortment.lines[kind]) == 1 for kind in pattern.kinds):
                self._loads[pattern] = load
            loads.append(load)
        spare = problem.fits[problem.available > problem.hired(fleet)].any(axis=0)
        none_left, no_spot = (
            tr("no vehicle is left for it"),
            tr("no place for it keeps the axles and the balance right"),
        )
        blocked = tr("the obstacles leave no room for it")
        weighed = problem.job.rules.balance or any(vehicle.axles for vehicle in problem.vehicles)
        left = [
            lot
            for kind, count in enumerate(problem.left(fleet).tolist())
            for lot in assortment.undealt(kind, count, (no_spot if weighed else blocked) if spare[kind] else none_left)
        ]
        return Plan(loads=tuple(loads), left=tuple(left), bound=bound)
