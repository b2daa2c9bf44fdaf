"""From patterns to a plan."""

from dataclasses import replace
from fractions import Fraction

from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.planning.vehicles.problem import Fleet, FleetProblem, Pattern


class PlanBuilder:
    """A pattern keeps its `Load` from one plan to the next, so that the rules need not judge it again."""

    def __init__(self, problem: FleetProblem) -> None:
        self.problem = problem
        self._loads: dict[Pattern, Load] = {}
        self._last: tuple[list[Pattern], Plan] | None = None

    def plan(self, fleet: Fleet, bound: Fraction | None = None) -> Plan:
        if self._last is None or self._last[0] != list(fleet):
            self._last = list(fleet), self._built(fleet)
        return replace(self._last[1], bound=bound)

    def _built(self, fleet: Fleet) -> Plan:
        problem, assortment = self.problem, self.problem.assortment
        dealers, known, loads = assortment.dealers(), self._loads, []
        self._loads = {}
        for pattern in sorted(fleet, key=problem.fill, reverse=True):
            load = known.get(pattern) or self._loads.get(pattern) or pattern.placement.load(dealers)
            if all(len(assortment.lines[kind]) == 1 for kind in pattern.kinds):
                self._loads[pattern] = load
            loads.append(load)
        spare, left = problem.fits[problem.available > problem.hired(fleet)].any(axis=0), problem.left(fleet).tolist()
        reasons = (
            tr("no vehicle is left for it"),
            _no_place(problem),
            tr("it is part of no whole set that fits; sets on pallets go all in one vehicle"),
        )
        whys = [
            room + (room and kind.set is not None) for room, kind in zip(spare.astype(int), problem.kinds, strict=True)
        ]
        lots = (assortment.undealt(kind, count, reasons[whys[kind]]) for kind, count in enumerate(left) if count)
        return Plan(loads=tuple(loads), left=tuple(lot for each in lots for lot in each))


def _no_place(problem: FleetProblem) -> str:
    if any(each.limits for each in problem.constraints):
        return tr("no place for it keeps the axles and the balance right")
    if any(vehicle.obstacles for vehicle in problem.vehicles):
        return tr("the obstacles leave no room for it")
    return tr("no available vehicle has room for it under the rules")
