"""What is still to plan beside a kept plan, put so that any planner can take it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from loadplanner.model.cargo import Cargo, Catalogue, StandIn
from loadplanner.model.job import Job
from loadplanner.model.modes import lines_of, pin_of
from loadplanner.model.naming import new_pallet_names, remembering, with_pallet_names
from loadplanner.model.plan import Load, Lot, Plan


class Remainder:
    """`job` and `keep` are for the planner, and `restored` turns its plans into plans of the real job.

    The built pallets on the dock have become order lines of their own, so they keep their numbers and their boxes.
    Vehicles that were removed by hand are not available.
    """

    def __init__(self, job: Job, keep: Plan) -> None:
        self._real = keep
        going = {piece.pallet for load in keep.loads for piece in load.pieces} | {lot.pallet for lot in keep.ltl}
        waiting = [built for built in keep.pallets if built.id not in going and built.pieces]
        catalogue, alike = Catalogue(job, waiting), defaultdict[Cargo, list[str]](list)
        for built in waiting:
            alike[replace(catalogue.of(Lot(pallet=built.id)), pallet=None)].append(built.id)
        stand_ins = [_stand_in(catalogue, names) for names in alike.values()]
        self._pallets = {item.id: names for item, names in zip(stand_ins, alike.values(), strict=True)}
        boxes = Counter(box.item for built in waiting for box in built.pieces)
        items = (replace(i, quantity=max(0, i.quantity - boxes[i.id])) if boxes[i.id] else i for i in job.items)
        removed = Counter(keep.removed)
        vehicles = (
            each if each.available is None else replace(each, available=max(0, each.available - removed[each.id]))
            for each in job.vehicles
        )
        self.job = replace(job, items=(*items, *stand_ins), vehicles=tuple(vehicles)) if waiting or removed else job
        self.keep = replace(keep, pallets=tuple(built for built in keep.pallets if built.id in going), left=())

    def restored(self, plan: Plan) -> Plan:
        real, kept = self._real, {built.id for built in self.keep.pallets}
        numbers = new_pallet_names(real)
        plan = with_pallet_names(plan, {built.id: next(numbers) for built in plan.pallets if built.id not in kept})
        names = {line: iter(pallets) for line, pallets in self._pallets.items()}
        used = kept.union(*self._pallets.values())
        plan = replace(
            plan,
            pallets=(*(p for p in real.pallets if p.id in used), *(p for p in plan.pallets if p.id not in kept)),
            loads=tuple(_with_pallets(load, names) for load in plan.loads),
            ltl=_lots(plan.ltl, names),
            left=_lots(plan.left, names),
            removed=real.removed,
            retired=real.retired,
            marks=real.marks,
        )
        # A bound for these pallets and this fleet is none for the job.
        return remembering(real, replace(plan, bound=None, quotes=()) if names or real.removed else plan)


def _stand_in(catalogue: Catalogue, pallets: list[str]) -> StandIn:
    job, lot = catalogue.job, Lot(pallet=pallets[0])
    cargo, name = catalogue.of(lot), f"pallet {pallets[0]}"
    while name in job.item_by_id:
        name += "'"
    pins = (pin_of(job, job.item_by_id[line]) for line in lines_of(catalogue, lot))
    return StandIn(
        name,
        *cargo.poses[0],
        weight=cargo.weight,
        quantity=len(pallets),
        customer=cargo.customer,
        stackable=cargo.stackable,
        max_load=cargo.max_load,
        priority=cargo.priority,
        group=cargo.group,
        mode=next(filter(None, pins), None),
        classes=tuple(sorted(cargo.classes)),
        cargo=cargo,
    )


def _with_pallets(load: Load, names: dict[str, Iterator[str]]) -> Load:
    if not any(item in names for item, _, _ in load.tally):
        return load
    pieces = (replace(p, item=None, pallet=next(names[p.item])) if p.item in names else p for p in load.pieces)
    return replace(load, pieces=tuple(pieces))


def _lots(lots: Iterable[Lot], names: dict[str, Iterator[str]]) -> tuple[Lot, ...]:
    found: list[Lot] = []
    for lot in lots:
        if lot.item in names:
            found += (replace(lot, item=None, quantity=1, pallet=next(names[lot.item])) for _ in range(lot.quantity))
        else:
            found.append(lot)
    return tuple(found)
