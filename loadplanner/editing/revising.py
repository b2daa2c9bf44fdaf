"""The automatic changes to a plan that exists. Each makes the least change that it finds, and then looks for a
way that needs no further vehicle and no other carrier.

They are generators: a later proposal is better than an earlier one, and any of them can be used.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from loadplanner.editing.dock import Goods, aboard, as_lots, counted, fewer, off_dock, onto_dock
from loadplanner.editing.edit import RefusedError, with_load
from loadplanner.editing.hand import require_unlocked
from loadplanner.editing.mending import mended
from loadplanner.editing.reloading import Solver, may_hold, placed, rebuilt, reloaded
from loadplanner.editing.repair import repaired
from loadplanner.editing.replan import for_the_rest
from loadplanner.editing.restacking import restacked_pallet, without_part_stock
from loadplanner.editing.succession import with_vehicles_of
from loadplanner.editing.transfer import from_dock, taken_out
from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.naming import with_loads
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import plan_cost, priced
from loadplanner.model.ranking import rank_of
from loadplanner.rules.check import check

# Shares of the time that a whole plan gets.
_PLACING, _ONE_VEHICLE, _ALL_VEHICLES = 0.4, 0.2, 0.5
_MOST_TRIED_ALONE, _MOST_RESEQUENCED, _MOST_REBUILT = 2, 5, 8


@dataclass(frozen=True)
class Proposal:
    """`plan` changes least. `alternative` re-plans unlocked goods, and ships more or needs less.

    `waiting` is there when `plan` adds a vehicle or a carrier: it does without, and leaves those goods on the dock.
    """

    plan: Plan
    alternative: Plan | None = None
    waiting: Plan | None = None


def repairing(job: Job, plan: Plan, solver: Solver) -> Iterator[Proposal]:
    """Mends the plan, and finds a place for what that took out."""
    return placing(job, plan, solver, ())


def placing(job: Job, plan: Plan, solver: Solver, lots: Collection[Lot] | None = None) -> Iterator[Proposal]:
    """Finds a place for these lots of the dock, or for all of it. A plan that breaks a rule is mended first."""
    held = Counter[Goods]() if lots is None else counted(plan.left) - counted(lots)
    sound = _mended(job, priced(job, without_part_stock(job, plan, counted(plan.left) - held)), solver)
    yield Proposal(sound)
    if wanted := as_lots(counted(sound.left) - held):
        yield from _placing(job, sound, wanted, solver)


def sending(job: Job, plan: Plan, customers: Collection[str | None], row: int, solver: Solver) -> Iterator[Proposal]:
    """All the goods of these customers into one vehicle, which is loaded anew if they do not go in as it stands."""
    require_unlocked(plan.loads[row])
    catalogue, name = Catalogue(job, plan.pallets), plan.load_names[row]
    start = _docked(job, plan, customers, row)
    lots = [lot for lot in start.left if catalogue.of(lot).customer in customers]
    if not lots:
        raise RefusedError(tr("These goods are all in {vehicle} already.", vehicle=name))
    if unbuilt := [lot.item for lot in lots if lot.item and job.item_by_id[lot.item].pallet]:
        raise RefusedError(tr("{name} must be built onto a pallet first. Plan again.", name=unbuilt[0]))
    result = _added(job, start, row, lots) or reloaded(job, start, [row], lots, solver, _ALL_VEHICLES)
    if result is None:
        raise RefusedError(tr("No way was found to fit these goods into {vehicle} under the rules.", vehicle=name))
    known = {(each.rule, each.where) for each in check(job, plan)}
    # The vehicles that the goods left may have lost their balance.
    result = _resequenced(job, result, _broken_rows(job, result) - _broken_rows(job, plan), solver)
    pairs = zip(plan.loads, result.loads, strict=True)
    result = priced(job, with_loads(result, (now if now.pieces or not was.pieces else None for was, now in pairs)))
    if new := [each for each in check(job, result) if (each.rule, each.where) not in known and each.rule != "bound"]:
        raise RefusedError(tr("That would break a rule. {problem}", problem=new[0]))
    yield Proposal(result)


def _docked(job: Job, plan: Plan, customers: Collection[str | None], but: int) -> Plan:
    catalogue = Catalogue(job, plan.pallets)
    for row, load in enumerate(plan.loads):
        own = [index for index, piece in enumerate(load.pieces) if catalogue.of(piece).customer in customers]
        if own and row != but:
            if load.locked or any(load.pieces[index].locked for index in own):
                raise RefusedError(tr("Some of these goods are locked in {vehicle}.", vehicle=plan.load_names[row]))
            plan = taken_out(job, plan, row, own)
    handed = [lot for lot in plan.ltl if catalogue.of(lot).customer in customers]
    cartons = [each for each in plan.cartons if any(catalogue.of(lot).customer in customers for lot in each.contents)]
    plan = replace(
        plan, ltl=fewer(plan.ltl, counted(handed)), cartons=tuple(c for c in plan.cartons if c not in cartons)
    )
    return onto_dock(plan, [*handed, *(lot for each in cartons for lot in each.contents)])


def _added(job: Job, plan: Plan, row: int, lots: Collection[Lot]) -> Plan | None:
    """With all the lots in that load and nothing moved, if there is a way."""
    try:
        fuller = priced(job, from_dock(job, plan, row, lots).plan)
    except RefusedError:
        return None
    whole = counted(plan.left) - counted(fuller.left) == counted(lots)
    return fuller if whole and row not in _broken_rows(job, fuller) else None


def _broken_rows(job: Job, plan: Plan) -> set[int]:
    return {each.load for each in check(job, priced(job, plan)) if each.load is not None}


def _mended(job: Job, plan: Plan, solver: Solver) -> Plan:
    """Goods leave their pallet or their vehicle only if building or loading it anew does not keep them there."""
    if not (violations := check(job, plan)):
        return plan
    if not any(each.rule in ("unknown", "count") for each in violations):
        broken = dict.fromkeys(plan.pallets[each.pallet] for each in violations if each.pallet is not None)
        # Those that keep all their boxes when restacked need no planner.
        for built in islice((built for built in broken if restacked_pallet(job, built)[1]), _MOST_REBUILT):
            plan = priced(job, rebuilt(job, plan, built, solver))
    sound = repaired(job, plan)
    held = dict(zip(plan.load_names, map(aboard, plan.loads), strict=True))
    tries = _MOST_RESEQUENCED
    for name in sound.load_names:
        row = sound.load_names.index(name)
        out = as_lots((held.get(name, Counter()) - aboard(sound.loads[row])) & counted(sound.left))
        if out and tries:
            tries -= 1
            whole = reloaded(job, sound, [row], out, solver, _ONE_VEHICLE)
            sound = whole if whole and not check(job, whole) else sound
    return sound


def _resequenced(job: Job, plan: Plan, rows: Collection[int], solver: Solver) -> Plan:
    for row in rows:
        if plan.loads[row].pieces:
            load = mended(Catalogue(job, plan.pallets), plan.loads[row])
            whole = len(load.pieces) == len(plan.loads[row].pieces)
            plan = with_load(plan, row, load) if whole else reloaded(job, plan, [row], [], solver, _ONE_VEHICLE) or plan
    return plan


def _placing(job: Job, plan: Plan, lots: Collection[Lot], solver: Solver) -> Iterator[Proposal]:
    least = with_vehicles_of(plan, placed(job, plan, lots, solver, _PLACING))
    without, extra = _without_additions(job, plan, least)
    proposal = Proposal(least, waiting=without if extra else None)
    yield proposal
    homeless = as_lots(counted(least.left) - counted(off_dock(plan, lots).left))
    for other in (
        _alternatives(job, without, extra, homeless, plan_cost(job, least), solver) if extra or homeless else ()
    ):
        as_good = rank_of(job, other)[:-1] <= rank_of(job, least)[:-1]
        spares = bool(extra) and not _without_additions(job, plan, other)[1]
        if as_good and (spares or rank_of(job, other) < rank_of(job, least)) and not check(job, other):
            yield replace(proposal, alternative=other)
            return


def _without_additions(job: Job, before: Plan, plan: Plan) -> tuple[Plan, list[Lot]]:
    """The plan less its new vehicles and its customers' new carriers, whose goods are on the dock; and those goods."""
    catalogue, names = Catalogue(job, (*before.pallets, *plan.pallets)), set(before.load_names)

    def is_new(lot: Lot, known: Collection[tuple[str | None, str | None]]) -> bool:
        return (catalogue.of(lot).customer, lot.carrier) not in known

    by_ltl = {(catalogue.of(lot).customer, lot.carrier) for lot in before.ltl}
    by_courier = {(catalogue.of(lot).customer, None) for each in before.cartons for lot in each.contents}
    added = [load for load, name in zip(plan.loads, plan.load_names, strict=True) if name not in names]
    extra = sum(map(aboard, added), Counter[Goods]())
    extra += counted(lot for lot in plan.ltl if is_new(lot, by_ltl))
    extra += counted(lot for each in plan.cartons for lot in each.contents if is_new(lot, by_courier))
    rest = replace(
        with_loads(
            plan, (load if name in names else None for load, name in zip(plan.loads, plan.load_names, strict=True))
        ),
        ltl=tuple(lot for lot in plan.ltl if not is_new(lot, by_ltl)),
        cartons=tuple(each for each in plan.cartons if not any(is_new(lot, by_courier) for lot in each.contents)),
    )
    return priced(job, onto_dock(rest, as_lots(extra), tr("no room in the planned vehicles"))), as_lots(extra)


def _alternatives(
    job: Job, plan: Plan, extra: list[Lot], homeless: list[Lot], cost: Fraction, solver: Solver
) -> Iterator[Plan]:
    """The least upheaval first: one vehicle loaded anew, then all of them, then, if it beats `cost`, a new plan."""
    catalogue = Catalogue(job, plan.pallets)
    rows = [row for row, load in enumerate(plan.loads) if not load.locked]
    wanted = counted([*extra, *homeless])
    customers = {catalogue.of(lot).customer for lot in as_lots(wanted)}

    def strangeness(row: int) -> tuple[bool, int]:
        load = plan.loads[row]
        known = {catalogue.of(lot).customer for lot in as_lots(aboard(load))}
        return known.isdisjoint(customers), load.volume - job.vehicle_by_id[load.vehicle].volume

    roomy = [row for row in rows if may_hold(catalogue, [plan.loads[row]], aboard(plan.loads[row]) + wanted)]
    for row in sorted(roomy, key=strangeness)[:_MOST_TRIED_ALONE] if len(rows) > 1 else ():
        if one := reloaded(job, plan, [row], as_lots(wanted), solver, _ONE_VEHICLE):
            yield one
    if every := reloaded(job, plan, rows, extra, solver, _ALL_VEHICLES, spare=homeless):
        yield every
    if rows:
        lots = as_lots(counted((keep := for_the_rest(job, plan)).left) - (counted(plan.left) - wanted))
        anew = priced(job, with_vehicles_of(plan, placed(job, keep, lots, solver, _ALL_VEHICLES)))
        if plan_cost(job, anew) < cost:
            yield anew
