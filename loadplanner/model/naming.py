"""Pallet numbers and vehicle names. They are on labels and sheets, so they outlast changes of the plan."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import TypeVar

from loadplanner.model.plan import Load, Lot, Piece, Plan

Entry = TypeVar("Entry", Piece, Lot)
_NUMBERED = re.compile(r"P([0-9]{1,9})")


def last_pallet_number(plan: Plan) -> int:
    """The highest number that a pallet of this plan has, or ever had."""
    found = (_NUMBERED.fullmatch(built.id) for built in plan.pallets)
    return max([plan.last_pallet, *(int(match[1]) for match in found if match)])


def new_pallet_names(plan: Plan) -> Iterator[str]:
    return (f"P{number}" for number in count(last_pallet_number(plan) + 1))


def remembering(before: Plan, plan: Plan) -> Plan:
    """The plan, such that no pallet number of `before` is given out again."""
    last = last_pallet_number(before)
    return replace(plan, last_pallet=last) if last and last > last_pallet_number(plan) else plan


def following(before: Plan, plan: Plan) -> Plan:
    """`remembering`, and a new pallet that has the number of one that is gone gets another."""
    known, last = {built.id for built in before.pallets}, last_pallet_number(before)
    new = ((built.id, _NUMBERED.fullmatch(built.id)) for built in plan.pallets if built.id not in known)
    plan = remembering(before, plan)
    numbers = new_pallet_names(plan)
    return with_pallet_names(plan, {name: next(numbers) for name, match in new if match and int(match[1]) <= last})


def with_pallet_names(plan: Plan, names: Mapping[str, str]) -> Plan:
    """`names` gives the new name of each pallet that is to have one."""

    def renamed(entries: Iterable[Entry]) -> tuple[Entry, ...]:
        return tuple(
            replace(each, pallet=names.get(each.pallet, each.pallet)) if each.pallet else each for each in entries
        )

    if all(old == new for old, new in names.items()):
        return plan
    return replace(
        plan,
        pallets=tuple(replace(built, id=names.get(built.id, built.id)) for built in plan.pallets),
        loads=tuple(replace(load, pieces=renamed(load.pieces)) for load in plan.loads),
        ltl=renamed(plan.ltl),
        left=renamed(plan.left),
    )


def with_loads(plan: Plan, loads: Iterable[Load | None]) -> Plan:
    """The plan with these in place of its loads, row by row. None removes one, and the others keep their names."""
    kept = [(load, name) for load, name in zip(loads, plan.load_names, strict=True) if load is not None]
    return with_load_names(replace(plan, loads=tuple(load for load, _ in kept)), [name for _, name in kept])


def with_load_names(plan: Plan, names: Iterable[str | None]) -> Plan:
    """None leaves a load to take the first free number of its type. A name is stored only where it has to be."""
    pairs = list(zip(plan.loads, names, strict=True))
    if all(name in (None, now) for (_, name), now in zip(pairs, plan.load_names, strict=True)):
        return plan
    return replace(
        plan, loads=tuple(load if load.name == (name or "") else replace(load, name=name or "") for load, name in pairs)
    )
