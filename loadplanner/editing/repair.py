"""Repair: from a plan that breaks rules to one that breaks none, changing as little as it can."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from loadplanner.editing.dock import aboard, as_lots, lots_of, onto_dock, unpacked
from loadplanner.editing.edit import with_load
from loadplanner.editing.mending import mended, without
from loadplanner.editing.pallets import with_built
from loadplanner.editing.reconcile import reconciled
from loadplanner.editing.restacking import restacked_pallet, without_part_stock
from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import consignments, is_taken
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.naming import with_loads
from loadplanner.model.plan import BuiltPallet, Load, Lot, Piece, Plan
from loadplanner.model.prices import priced
from loadplanner.rules.check import Checker
from loadplanner.rules.modes import modes
from loadplanner.rules.violation import Violation

Test = Callable[[Piece | Lot], bool]


def repaired(job: Job, plan: Plan) -> Plan:
    """A valid plan. What had to be taken out is on its dock, for `solve(job, keep=...)` to place."""
    checker = Checker(job)
    plan = reconciled(job, job, plan)
    while violations := checker.check(plan):
        before, plan = plan, priced(job, _mended(Catalogue(job, plan.pallets), plan, violations))
        if plan == before:
            break
    return plan


def _mended(catalogue: Catalogue, plan: Plan, violations: list[Violation]) -> Plan:
    """Mends one kind of fault. Whole holders go first, since that may spare the moves within them."""
    rules = {violation.rule for violation in violations}
    if pallets := _miscounted(plan) if "count" in rules else set():
        return _unpacked(catalogue, plan, pallets)
    if "stock pallet" in rules:
        return without_part_stock(catalogue.job, plan, Counter())
    if broken_pallets := [plan.pallets[row] for row in sorted({v.pallet for v in violations if v.pallet is not None})]:
        return _with_restacked(catalogue.job, plan, broken_pallets)
    if cartons := {each.carton for each in violations if each.carton is not None}:
        kept = tuple(packed for row, packed in enumerate(plan.cartons) if row not in cartons)
        contents = [lot for row in sorted(cartons) for lot in plan.cartons[row].contents]
        return onto_dock(replace(plan, cartons=kept), contents, _reason())
    if "available" in rules:
        return _within_the_fleet(catalogue.job, plan)
    if rows := {each.load for each in violations if each.load is not None and each.rule != "sharing"}:
        for row in sorted(rows):
            plan = _with_lighter_load(plan, row, mended(catalogue, plan.loads[row]))
        return plan
    if shared := next((each for each in violations if each.rule == "sharing"), None):
        row = shared.load or 0
        return _with_lighter_load(plan, row, without(catalogue, plan.loads[row], shared.pieces))
    if any(modes(catalogue, plan)):
        return _by_allowed_ways(catalogue, plan)
    if "group" in rules:
        broken = {catalogue.of(lot).group for lot in plan.left} - {None}
        return _taken_out(catalogue, plan, lambda entry: catalogue.of(entry).group in broken)
    return replace(plan, bound=None)


def _unpacked(catalogue: Catalogue, plan: Plan, pallets: set[str]) -> Plan:
    return unpacked(_taken_out(catalogue, plan, lambda entry: entry.pallet in pallets), pallets, _reason())


def _with_restacked(job: Job, plan: Plan, broken: list[BuiltPallet]) -> Plan:
    """Each keeps its number, its place and as many of its boxes as it can."""
    for built in broken:
        sound, _ = restacked_pallet(job, built)
        if sound.pieces:
            plan = with_built(job, plan, sound, _reason())
        else:
            plan = _unpacked(Catalogue(job, plan.pallets), plan, {built.id})
    return plan


def _miscounted(plan: Plan) -> set[str]:
    """The pallets that share a name, or that are not in the plan exactly once."""
    pieces = (piece for load in plan.loads for piece in load.pieces)
    placed = Counter(lot.pallet for lot in (*plan.ltl, *plan.left)) + Counter(piece.pallet for piece in pieces)
    return {
        name for name, built in Counter(each.id for each in plan.pallets).items() if (built, placed[name]) != (1, 1)
    }


def _reason() -> str:
    return tr("taken out by the repair")


def _with_lighter_load(plan: Plan, row: int, load: Load) -> Plan:
    gone = as_lots(aboard(plan.loads[row]) - aboard(load))
    return onto_dock(with_load(plan, row, load), gone, _reason())


def _within_the_fleet(job: Job, plan: Plan) -> Plan:
    """Of a type that is used too often, the emptiest vehicles are given up."""
    used: Counter[str] = Counter()
    gone = set()
    for row, load in sorted(enumerate(plan.loads), key=lambda pair: (not pair[1].locked, -len(pair[1].pieces))):
        used[load.vehicle] += 1
        available = job.vehicle_by_id[load.vehicle].available
        if available is not None and used[load.vehicle] > available:
            gone.add(row)
    kept = with_loads(plan, (None if row in gone else load for row, load in enumerate(plan.loads)))
    freed = lots_of(piece for row in sorted(gone) for piece in plan.loads[row].pieces)
    return onto_dock(kept, freed, _reason())


def _by_allowed_ways(catalogue: Catalogue, plan: Plan) -> Plan:
    """Takes out the goods that may not go the way that they go; failing that, all but one way of each customer."""
    by_vehicle = lots_of(piece for load in plan.loads for piece in load.pieces)
    vehicle = plan.loads[0].vehicle if plan.loads else ""

    def wrong(lot: Lot) -> bool:
        alone = Plan(loads=(Load(vehicle, (Piece((0, 0, 0), (1, 1, 1), lot.item, lot.pallet),)),))
        return any(modes(catalogue, alone))

    if misplaced := {(lot.item, lot.pallet) for lot in by_vehicle if wrong(lot)}:
        return _taken_out(catalogue, plan, lambda entry: (entry.item, entry.pallet) in misplaced)
    ltl = [lot for lot in plan.ltl if not any(modes(catalogue, Plan(ltl=(lot,))))]
    ltl = [lot for lots in consignments(catalogue, ltl).values() if is_taken(catalogue, lots) for lot in lots]
    cartons = [packed for packed in plan.cartons if not any(modes(catalogue, Plan(cartons=(packed,))))]
    if catalogue.job.rules.one_mode:
        going = {catalogue.of(lot).customer for lot in by_vehicle}
        ltl = [lot for lot in ltl if catalogue.of(lot).customer not in going]
        going |= {catalogue.of(lot).customer for lot in ltl}
        cartons = [packed for packed in cartons if catalogue.of(packed.contents[0]).customer not in going]
    freed = [lot for lot in plan.ltl if lot not in ltl]
    freed += [lot for packed in plan.cartons if packed not in cartons for lot in packed.contents]
    return onto_dock(replace(plan, ltl=tuple(ltl), cartons=tuple(cartons)), freed, _reason())


def _taken_out(catalogue: Catalogue, plan: Plan, test: Test) -> Plan:
    """Everything that passes the test goes to the dock, with the rest of any carton that it is in."""
    for row, load in enumerate(plan.loads):
        if found := [index for index, piece in enumerate(load.pieces) if test(piece)]:
            plan = _with_lighter_load(plan, row, without(catalogue, load, found))
    freed = [
        *filter(test, plan.ltl),
        *(lot for each in plan.cartons if any(map(test, each.contents)) for lot in each.contents),
    ]
    cartons = tuple(packed for packed in plan.cartons if not any(map(test, packed.contents)))
    return onto_dock(
        replace(plan, ltl=tuple(lot for lot in plan.ltl if not test(lot)), cartons=cartons), freed, _reason()
    )
