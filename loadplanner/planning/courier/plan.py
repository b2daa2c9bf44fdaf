"""Plans goods that all go by courier, customer by customer."""

from collections.abc import Callable, Iterator
from fractions import Fraction

from loadplanner.model.cargo import item_cargo
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.quantities import ZERO
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.greedy import first_packing
from loadplanner.packing.cartons.parcels import Packing, Parcels, parcels_of
from loadplanner.packing.constraints.sharing import Sharing
from loadplanner.planning.courier.consignment import Consignment
from loadplanner.planning.courier.quotes import by_customer, courier_bound, refusal
from loadplanner.planning.courier.search import search

# Improves a consignment in place, and pauses wherever it may have done so.
Search = Callable[[Consignment, Budget], Iterator[None]]

_SECONDS_BETWEEN_PLANS = 0.2
_SECONDS_PER_CARTON_REPORTED = 1e-3


def plan_courier(job: Job, budget: Budget) -> Iterator[Plan]:
    """A `Planner`. What no carton takes is left with its reason, and the bound is that of the rest."""
    return plan_by(search, job, budget)


def plan_by(
    method: Search, job: Job, budget: Budget, start: Callable[[Parcels], Packing] = first_packing
) -> Iterator[Plan]:
    if job.goal != "cost":
        raise InputError(tr("Courier cartons are planned for the goal cost, and this job has the goal fill."))
    left = _left_behind(job)
    staying = {lot.item for lot in left}
    going = by_customer(job, (item for item in job.items if item.id not in staying))
    parts = [part for lines in going for part in Sharing(job.rules).divided(lines, lambda line: item_cargo(job, line))]
    consignments = [Consignment(parcels, start(parcels)) for parcels in (parcels_of(job, lines) for lines in parts)]
    # Another division of goods that are kept apart might cost less, so the parts' bounds prove nothing then.
    least = None if len(parts) == len(going) else courier_bound(job, (line for part in parts for line in part))
    reported = _plan(consignments, left, least)
    yield reported
    pause = max(_SECONDS_BETWEEN_PLANS, len(reported.cartons) * _SECONDS_PER_CARTON_REPORTED)
    quiet = budget.part(at_most=pause)
    for _ in _in_turn(method, consignments, budget):
        if quiet.over and (plan := _plan(consignments, left, least)) != reported:
            yield (reported := plan)
            quiet = budget.part(at_most=pause)
    if (plan := _plan(consignments, left, least)) != reported:
        yield plan


def _in_turn(method: Search, consignments: list[Consignment], budget: Budget) -> Iterator[None]:
    """Small customers go first, so that the time they do not need passes to the large ones."""
    waiting = sorted((each for each in consignments if not each.proven), key=lambda each: each.parcels.pieces)
    pieces = sum(each.parcels.pieces for each in waiting)
    for consignment in waiting:
        if budget.over:
            return
        yield from method(consignment, budget.part(consignment.parcels.pieces / pieces))
        pieces -= consignment.parcels.pieces


def _plan(consignments: list[Consignment], left: tuple[Lot, ...], least: Fraction | None) -> Plan:
    cartons = tuple(carton for each in consignments for carton in each.cartons)
    bound = sum((each.bound * each.parcels.step for each in consignments), ZERO) if least is None else least
    return Plan(cartons=cartons, left=left, bound=bound)


def _left_behind(job: Job) -> tuple[Lot, ...]:
    ordered = [item for item in job.items if item.quantity]
    reasons = {item.id: refusal(job, item) for item in ordered}
    stuck = {item.group: item.id for item in ordered if item.group is not None and reasons[item.id]}
    for item in ordered:
        if item.group in stuck and not reasons[item.id]:
            reasons[item.id] = tr("it goes only with {item}, which cannot go", item=stuck[item.group])
    return tuple(Lot(item.id, item.quantity, reason=reason) for item in ordered if (reason := reasons[item.id]))
