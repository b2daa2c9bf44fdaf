"""A plan that was made anew takes over the names and numbers of the one before it, where they still mean the same."""

from collections import Counter, defaultdict
from dataclasses import replace

from loadplanner.editing.dock import Goods, aboard
from loadplanner.model.naming import new_pallet_names, remembering, with_load_names, with_pallet_names
from loadplanner.model.plan import BuiltPallet, Load, Plan


def with_pallet_numbers_of(before: Plan, plan: Plan) -> Plan:
    """A pallet with the very boxes of an old one has its number. Any other has a number that was never used."""
    old: dict[object, list[str]] = defaultdict(list)
    for built in reversed(before.pallets):
        old[_contents(built)].append(built.id)
    numbers = new_pallet_names(before)
    names = {built.id: same.pop() if (same := old[_contents(built)]) else next(numbers) for built in plan.pallets}
    return remembering(before, with_pallet_names(plan, names))


def with_vehicles_of(before: Plan, plan: Plan) -> Plan:
    """Each load goes into the old vehicle of its type that held most of its goods, and the loads keep their order."""
    rows = matched_rows(before, plan)
    order = sorted(range(len(plan.loads)), key=lambda row: rows.get(row, len(before.loads)))
    loads = (succeeding(before.loads[rows[row]], plan.loads[row]) if row in rows else plan.loads[row] for row in order)
    names, plan = before.load_names, replace(plan, retired=before.retired, marks=before.marks)
    return with_load_names(
        replace(plan, loads=tuple(loads)), (names[rows[row]] if row in rows else None for row in order)
    )


def succeeding(old: Load, new: Load) -> Load:
    """The old vehicle, with its number and its seal, and the new pieces."""
    return old if old.pieces == new.pieces else replace(old, pieces=new.pieces)


def matched_rows(before: Plan, plan: Plan) -> dict[int, int]:
    """The row in `before` for each load of `plan` that has one. Locked pieces tie a load to its vehicle."""
    holders: dict[tuple[str, Goods], list[tuple[int, int]]] = defaultdict(list)
    for row, load in enumerate(before.loads):
        for goods, count in aboard(load).items():
            holders[load.vehicle, goods].append((row, count))
    locks = [[{p for p in load.pieces if p.locked or load.locked} for load in each.loads] for each in (before, plan)]
    shared = Counter[tuple[int, int]]()
    for new, load in enumerate(plan.loads):
        for goods, count in aboard(load).items():
            for old, held in holders[load.vehicle, goods]:
                shared[new, old] += min(count, held)
    pairs = sorted(shared, key=lambda pair: (not locks[1][pair[0]] & locks[0][pair[1]], -shared[pair]))
    pairs += [(new, old) for new in range(len(plan.loads)) for old in range(len(before.loads))]
    rows: dict[int, int] = {}
    taken = set()
    for new, old in pairs:
        was, now = before.loads[old], plan.loads[new]
        if new not in rows and old not in taken and (was.vehicle, was.locked) == (now.vehicle, now.locked):
            rows[new] = old
            taken.add(old)
    return rows


def _contents(built: BuiltPallet) -> object:
    return built.type, frozenset(Counter(piece.item for piece in built.pieces).items())
