"""Changes to a job that a known plan survives, and so should cost the planner little."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from random import Random
from typing import Any

from benchmarks.known_fleet import known_fleet
from loadplanner.model.job import Balance, Job
from loadplanner.model.plan import Plan
from loadplanner.model.prices import priced
from loadplanner.model.quantities import CM, KG
from loadplanner.model.ranking import rank_of
from loadplanner.model.vehicles import Obstacle, Vehicle
from loadplanner.rules.check import check

_TRIED = 3
# A short search may miss the last vehicle or the last few pieces. A cliff is more than that.
_DEARER, _LOST = Fraction(3, 2), 0.2


def planted(seed: int) -> tuple[Job, Plan]:
    return known_fleet(2 + seed % 3, seed)


def harmless_variants(job: Job, witness: Plan, seed: int) -> list[tuple[str, Job]]:
    """A few, each with its name. The witness is valid for all of them."""
    variants = list(_variants(job))
    Random(seed).shuffle(variants)
    return [(name, each) for name, each in variants if each != job and not check(each, priced(each, witness))][:_TRIED]


def cliff(job: Job, witness: Plan, plan: Plan) -> str | None:
    """How the plan falls far short of the witness, if it does."""
    witness = priced(job, witness)
    if rank_of(job, plan) <= rank_of(job, witness):
        return None
    had, has = (sum(item.billed_volume * item.quantity for item in job.items) - _left(job, p) for p in (witness, plan))
    if has < (1 - _LOST) * had:
        return f"it ships {has / had:.0%} of what a known plan does"
    if job.goal == "cost" and has <= had and plan.cost and witness.cost and plan.cost > _DEARER * witness.cost:
        return f"it costs {float(plan.cost / witness.cost):.1f} times what a known plan does"
    return None


def _left(job: Job, plan: Plan) -> int:
    idle = {lot.pallet for lot in plan.left}
    pieces = [piece.item for built in plan.pallets if built.id in idle for piece in built.pieces]
    lots = [*((lot.item, lot.quantity) for lot in plan.left), *((name, 1) for name in pieces)]
    return sum(job.item_by_id[name].billed_volume * count for name, count in lots if name)


def _variants(job: Job) -> Iterator[tuple[str, Job]]:
    rules: dict[str, Any] = {
        "balance": Balance(Fraction(45, 100), Fraction(45, 100)),
        "max_layers": 50,
        "max_customers": max(1, len(job.customers)),
        "share_only_whole": True,
        "one_mode": True,
        "mixed_pallets": True,
        "axles_each_stop": True,
        "assumed_strength": 5000 * CM,
    }
    for name, value in rules.items():
        yield name, replace(job, rules=replace(job.rules, **{name: value}))
    yield "crush limits", replace(job, items=tuple(replace(i, max_load=i.max_load or 10**5 * KG) for i in job.items))
    if job.vehicles:
        yield "a lamp in the roof", replace(job, vehicles=tuple(map(_with_lamp, job.vehicles)))
        dearest = max(vehicle.cost for vehicle in job.vehicles)
        for name, (x, y, z), cost in (
            ("large", (1500, 260, 300), 4 * dearest),
            ("small", (200, 130, 120), dearest / 2),
        ):
            more = Vehicle(f"one more {name}", x * CM, y * CM, z * CM, cost=cost, available=2)
            yield f"a {name} vehicle more", replace(job, vehicles=(*job.vehicles, more))


def _with_lamp(vehicle: Vehicle) -> Vehicle:
    lamp = Obstacle((vehicle.length - CM, vehicle.width - CM, vehicle.height - CM), (CM, CM, CM))
    return replace(vehicle, obstacles=(*vehicle.obstacles, lamp))
