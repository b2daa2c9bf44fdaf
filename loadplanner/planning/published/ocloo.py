"""Ocloo's two models (2019), each run alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from loadplanner.model.cargo import Cargo, Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Plan
from loadplanner.model.vehicles import Vehicle
from loadplanner.packing.budget import Budget
from loadplanner.packing.constraints.vehicle import compiled
from loadplanner.packing.exact.volume import prove_fill
from loadplanner.planning.balance.curve import balance_curves
from loadplanner.planning.planner import Planner

_MOST_PIECES = 60
_THETA = 0.5


def most_volume(job: Job, budget: Budget) -> Iterator[Plan]:
    vehicle, cargo = _single_vehicle(job), Catalogue(job).handling_units()
    yield _plan(cargo, Load(vehicle.id), None)
    yield _plan(cargo, *prove_fill(compiled(vehicle, job.rules), cargo, Load(vehicle.id), budget))


def most_volume_balanced(job: Job, budget: Budget) -> Iterator[Plan]:
    """The fullest load found in half the time, then balanced with equal regard to offset and height."""
    plan = Plan()
    for plan in most_volume(job, budget.part(0.5)):
        yield plan
    catalogue = Catalogue(job)
    for load in plan.loads:
        for curve in balance_curves(catalogue, load, budget, thetas=(_THETA,)):
            best = min(curve, key=lambda point: point.score(_THETA))
            yield Plan(loads=(best.load,), left=plan.left, bound=plan.bound)


def _single_vehicle(job: Job) -> Vehicle:
    if job.goal != "fill" or [vehicle.available for vehicle in job.vehicles] != [1]:
        raise InputError(tr('This method fills a single vehicle. Set the goal to "fill", with one vehicle available.'))
    pinned = any((item.mode or job.customer(item.customer).mode or "vehicle") != "vehicle" for item in job.items)
    if pinned or any(item.pallet for item in job.items):
        raise InputError(tr("This method loads loose pieces only. It builds no pallets, and uses no LTL or courier."))
    if sum(item.quantity for item in job.items) > _MOST_PIECES:
        raise InputError(tr("This method takes at most {most} pieces. Leave out --method.", most=_MOST_PIECES))
    return job.vehicles[0]


def _plan(cargo: Sequence[Cargo], load: Load, bound: int | None) -> Plan:
    loaded, reason = Counter(piece.item for piece in load.pieces), tr("no room was found for it")
    left = (kind.lot(kind.quantity - loaded[kind.item], reason) for kind in cargo if kind.quantity > loaded[kind.item])
    return Plan(
        loads=(load,) if load.pieces else (), left=tuple(left), bound=None if bound is None else Fraction(bound)
    )


METHODS: dict[str, Planner] = {"ocloo": most_volume, "ocloo-balance": most_volume_balanced}
