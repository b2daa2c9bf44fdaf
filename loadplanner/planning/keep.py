"""Planning the rest of a job around what is already shipped."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from loadplanner.model.cargo import Catalogue
from loadplanner.model.customers import Mode
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.modes import pin_of
from loadplanner.model.naming import new_pallet_names, with_pallet_names
from loadplanner.model.plan import Lot, Plan
from loadplanner.packing.budget import Budget
from loadplanner.planning.pallets.building import build_pallets
from loadplanner.planning.planner import Planner
from loadplanner.planning.vehicles import goods
from loadplanner.planning.vehicles.topping_up import customers_aboard, topped_up, welcome

_TOP_UP_SHARE = 0.4


def plan_around(planner: Planner, keep: Plan, job: Job, budget: Budget) -> Iterator[Plan]:
    """The rest goes into the room that is left and then by `planner`; or all of it by `planner`, if that is cheaper."""
    kept = _shipped(keep)
    if not (kept.loads or kept.ltl or kept.cartons):
        yield from planner(job, budget)
        return
    starts = [_topped(job, kept, budget.part(0))]
    yield from _completed(planner, job, starts[0], budget.part(0))
    if waiting_lines(job, starts[0]) and not budget.over:
        topped = _topped(job, kept, budget.part(_TOP_UP_SHARE))
        starts = [topped] if topped.loads == kept.loads or not waiting_lines(job, topped) else [kept, topped]
        for row, start in enumerate(starts):
            yield from _completed(planner, job, start, budget.part(1 / (len(starts) - row)))


def is_filler(item: Item) -> bool:
    """A line of a group or a set goes with the others, filler or not."""
    return item.filler and item.group is None and item.set is None


def with_rest_left(job: Job, keep: Plan) -> Plan:
    kept = _shipped(keep)
    reason = tr("no valid way to ship it was found")
    return replace(kept, left=tuple(Lot(item.id, item.quantity, reason=reason) for item in waiting_lines(job, kept)))


def _shipped(plan: Plan) -> Plan:
    """Drops the pallets that were built on trial and found no room. The user's own are stand-ins by now."""
    going = {piece.pallet for load in plan.loads for piece in load.pieces} | {lot.pallet for lot in plan.ltl}
    pallets = tuple(built for built in plan.pallets if built.id in going)
    return replace(plan, pallets=pallets, left=(), cost=None, bound=None, optimal=False, quotes=())


def waiting_lines(job: Job, plan: Plan) -> list[Item]:
    gone = Counter(piece.item for load in plan.loads for piece in load.pieces)
    gone.update(piece.item for built in plan.pallets for piece in built.pieces)
    for lot in (*plan.ltl, *plan.left, *(lot for packed in plan.cartons for lot in packed.contents)):
        gone[lot.item] += lot.quantity
    waiting = (item for item in job.items if item.quantity > gone[item.id])
    return [replace(item, quantity=item.quantity - gone[item.id]) if gone[item.id] else item for item in waiting]


def _topped(job: Job, kept: Plan, budget: Budget) -> Plan:
    """A group that has not been started is taken whole or not at all; under `one_mode`, so is a customer."""
    waiting = waiting_lines(job, kept)
    offer = [item for item in waiting if not is_filler(item) and pin_of(job, item) in (None, "vehicle")]
    started = _begun(job, waiting)
    while True:
        plan = filled(job, kept, offer, budget.part(0.5 if any(_wholes(job, item) for item in offer) else 1))
        rest = waiting_lines(job, plan)
        if not (broken := (_begun(job, rest) - started) & {whole for item in rest for whole in _wholes(job, item)}):
            return plan
        offer = [item for item in offer if broken.isdisjoint(_wholes(job, item))]


def _wholes(job: Job, item: Item) -> set[tuple[str, str | None]]:
    wholes: set[tuple[str, str | None]] = set() if item.group is None else {("group", item.group)}
    return wholes | {("customer", item.customer)} if job.rules.one_mode else wholes


def _begun(job: Job, waiting: Iterable[Item]) -> set[tuple[str, str | None]]:
    left = {item.id: item.quantity for item in waiting}
    return {whole for item in job.items if left.get(item.id, 0) < item.quantity for whole in _wholes(job, item)}


def filled(job: Job, kept: Plan, items: Iterable[Item], budget: Budget) -> Plan:
    rest = replace(job, items=tuple(items))
    new = _renamed(Plan(pallets=build_pallets(rest, budget.part(0.2))[0]), kept).pallets
    plan = replace(kept, pallets=kept.pallets + new)
    catalogue, cargo = Catalogue(job, plan.pallets), Catalogue(rest, new).handling_units()
    aboard, loads = customers_aboard(catalogue, plan), list(plan.loads)
    # The emptiest vehicle first, where the free room is in one piece.
    order = sorted(range(len(loads)), key=lambda row: loads[row].volume - job.vehicle_by_id[loads[row].vehicle].volume)
    # Goods join their customer's other goods before they try any other vehicle.
    owners = {line.customer for line in cargo}
    turns = [(row, aboard[row]) for row in order if aboard[row] & owners and not aboard[row] >= owners]
    turns += [(row, owners) for row in sorted(order, key=lambda row: not aboard[row] >= owners)]
    for turn, (row, invited) in enumerate(turns):
        admits, before = welcome(catalogue, plan, row, aboard), loads[row]
        offer = [line for line in cargo if line.poses and line.customer in invited and admits(line.customer)]
        loads[row] = topped_up(catalogue, before, offer, budget.part(1 / min(len(turns) - turn, 3)))
        if loads[row] is not before:
            cargo = goods.without(cargo, goods.aboard([loads[row]]) - goods.aboard([before]))
    return _shipped(replace(plan, loads=tuple(loads)))


def _completed(planner: Planner, job: Job, start: Plan, budget: Budget) -> Iterator[Plan]:
    """A customer who may not share any more vehicles is planned alone, before the others."""
    catalogue = Catalogue(job, start.pallets)
    aboard = customers_aboard(catalogue, start)
    riding = set().union(*aboard)
    ways: dict[str | None, Mode] = {}
    if job.rules.one_mode:
        ways |= {catalogue.of(lot).customer: "ltl" for lot in start.ltl}
        ways |= {catalogue.of(lot).customer: "courier" for packed in start.cartons for lot in packed.contents}
        ways |= dict.fromkeys(riding, "vehicle")
    apart = [name for name in dict.fromkeys(item.customer for item in waiting_lines(job, start)) if name in riding]
    for name in apart if job.rules.share_only_whole else ():
        own = _rest_of(job, start, [item for item in waiting_lines(job, start) if item.customer == name], ways)
        if any(name in names and len(names) > 1 for names in aboard):
            own = replace(own, vehicles=tuple(replace(vehicle, available=0) for vehicle in own.vehicles))
        *_, plan = planner(own, budget.part(0.5 / len(apart)))
        start = _joined(start, plan)
    rest = _rest_of(job, start, waiting_lines(job, start), ways)
    for plan in planner(rest, budget) if rest.items else [Plan()]:
        yield _joined(start, plan)


def _rest_of(job: Job, start: Plan, items: Iterable[Item], ways: dict[str | None, Mode]) -> Job:
    return replace(
        goods.spare_vehicles(job, start.loads),
        items=tuple(replace(i, mode=ways.get(i.customer, i.mode)) for i in items),
    )


def _joined(start: Plan, rest: Plan) -> Plan:
    rest = _renamed(rest, start)
    return replace(
        start,
        pallets=start.pallets + rest.pallets,
        loads=start.loads + rest.loads,
        cartons=start.cartons + rest.cartons,
        ltl=start.ltl + rest.ltl,
        left=start.left + rest.left,
    )


def _renamed(plan: Plan, beside: Plan) -> Plan:
    """With pallet names that `beside` does not use."""
    unused = new_pallet_names(beside)
    return with_pallet_names(plan, {built.id: next(unused) for built in plan.pallets})
