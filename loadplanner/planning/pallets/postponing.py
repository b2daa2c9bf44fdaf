"""The fewest pallets to postpone so that one truck is saved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.prices import plan_cost
from loadplanner.packing.budget import Budget
from loadplanner.packing.stacks.best_fit import closed_up
from loadplanner.packing.stacks.problem import StackProblem
from loadplanner.packing.stacks.restacking import Restacker
from loadplanner.planning.pallets.reloading import WhatIf, open_loads, reloaded, with_vehicles_of
from loadplanner.planning.vehicles.goods import cargo_in
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.stack_fleets import StackFleets

_EFFORTS = (0.5, 2, 6)


def postponement(job: Job, plan: Plan, budget: Budget) -> WhatIf | None:
    """Lower priorities are postponed first. Locked loads stay as they are."""
    loads, catalogue = open_loads(plan), Catalogue(job, plan.pallets)
    if not loads or len(plan.loads) < 2:
        return None
    saved = min(loads, key=lambda load: (len(load.pieces), load.volume))
    staying = [load for load in loads if load is not saved]
    options = [Plan(loads=tuple(staying), left=tuple(line.lot(line.quantity) for line in cargo_in(catalogue, [saved])))]
    if staying:
        options += _in_fewer(with_vehicles_of(job, staying), cargo_in(catalogue, loads), staying, budget)

    def sacrifice(option: Plan) -> tuple[float, int]:
        priority = max((catalogue.of(lot).priority for lot in option.left), default=float("-inf"))
        return priority, sum(lot.quantity for lot in option.left)

    for option in sorted(options, key=sacrifice):
        goods = tuple(replace(lot, reason=tr("postponed to save a truck")) for lot in option.left)
        changed = reloaded(job, replace(plan, left=(*plan.left, *goods)), loads, option.loads)
        if changed and plan_cost(job, changed) <= plan_cost(job, plan):
            return WhatIf("postpone", goods, job, changed)
    return None


def _in_fewer(job: Job, cargo: Sequence[Cargo], loads: Sequence[Load], budget: Budget) -> Iterator[Plan]:
    if not StackFleets.accepts(job, [replace(line, group=None) for line in cargo]):
        yield from load_vehicles(job, cargo, budget)
        return
    problem = StackProblem(job, cargo)
    bays = {bay.vehicle.id: bay for bay in problem.bays}
    fleet, pallets = [bays[load.vehicle] for load in loads], range(len(problem.pallets))
    restacker = Restacker(problem, budget.seed)
    for priority in sorted({line.priority for line in problem.pallets}):
        restacker.must_go[:] = [line.priority > priority or line.group is not None for line in problem.pallets]
        best = None
        for effort in _EFFORTS:
            # Halves the range at first, and then tries harder for one pallet fewer at a time.
            least, most = 0, len(pallets) if best is None else len(problem.left_by(best))
            while least < most and not budget.over:
                may_stay = (least + most) // 2 if effort == _EFFORTS[0] else most - 1
                if trucks := restacker.settle(
                    restacker.spread(fleet, pallets), pallets, budget, effort, may_stay=may_stay
                ):
                    best, most = trucks, len(problem.left_by(trucks))
                else:
                    least = may_stay + 1
            if best is None:
                break
        if best:
            yield problem.plan([closed_up(problem, truck) for truck in best], "")
            return
