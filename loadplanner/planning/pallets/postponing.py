"""The fewest pallets to postpone so that one truck is saved."""

from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.prices import plan_cost
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.reloading import WhatIf, open_loads, reloaded, with_vehicles_of
from loadplanner.planning.vehicles.goods import cargo_in
from loadplanner.planning.vehicles.loading import load_vehicles
from loadplanner.planning.vehicles.search import Hints


def postponement(job: Job, plan: Plan, budget: Budget) -> WhatIf | None:
    """Lower priorities are postponed first. Locked loads stay as they are."""
    loads, catalogue = open_loads(plan), Catalogue(job, plan.pallets)
    if not loads or len(plan.loads) < 2:
        return None
    saved = min(loads, key=lambda load: (len(load.pieces), load.volume))
    staying = [load for load in loads if load is not saved]
    options = [Plan(loads=tuple(staying), left=tuple(line.lot(line.quantity) for line in cargo_in(catalogue, [saved])))]
    if staying:
        options += load_vehicles(with_vehicles_of(job, staying), cargo_in(catalogue, loads), budget, Hints(staying))

    def sacrifice(option: Plan) -> tuple[float, int]:
        priority = max((catalogue.of(lot).priority for lot in option.left), default=float("-inf"))
        return priority, sum(lot.quantity for lot in option.left)

    for option in sorted(options, key=sacrifice):
        goods = tuple(replace(lot, reason=tr("postponed to save a truck")) for lot in option.left)
        changed = reloaded(job, replace(plan, left=(*plan.left, *goods)), loads, option.loads)
        if changed and plan_cost(job, changed) <= plan_cost(job, plan):
            return WhatIf("postpone", goods, job, changed)
    return None
