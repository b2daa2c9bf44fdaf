"""Everything ordered appears exactly once, in vehicles that exist, and groups stay whole."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.wording import count_text
from loadplanner.rules.violation import Violation


def accounts(job: Job, plan: Plan) -> Iterator[Violation]:
    lots = [*plan.ltl, *plan.left, *(lot for packed in plan.cartons for lot in packed.contents)]
    items: Counter[str | None] = Counter()
    shipped = Counter(lot.pallet for lot in lots)
    for load in plan.loads:
        for (line, pallet, _), count in load.tally.items():
            items[line] += count
            shipped[pallet] += count
    items.update(piece.item for built in plan.pallets for piece in built.pieces)
    for lot in lots:
        items[lot.item] += lot.quantity
    for item in job.items:
        if items[item.id] != item.quantity:
            message = tr(
                "The plan accounts for {counted} of {item}, but the order has {ordered}.",
                counted=count_text(items[item.id]),
                item=item.id,
                ordered=count_text(item.quantity),
            )
            yield Violation("count", message)
    for name, built in Counter(each.id for each in plan.pallets).items():
        if built > 1:
            yield Violation("count", tr("{count} pallets are called {name}.", count=built, name=name))
        if not shipped[name]:
            yield Violation("count", tr("Pallet {name} is built, but neither shipped nor left behind.", name=name))
        elif shipped[name] > 1:
            yield Violation("count", tr("Pallet {name} is in the plan {count} times.", name=name, count=shipped[name]))
    for name, used in Counter(load.vehicle for load in plan.loads).items():
        available = job.vehicle_by_id[name].available
        if available is not None and used > available:
            message = tr("The plan uses {used} of {name}, with {most} available.", used=used, name=name, most=available)
            yield Violation("available", message)


def groups(job: Job, plan: Plan) -> Iterator[Violation]:
    ordered: Counter[str | None] = Counter()
    for item in job.items:
        ordered[item.group] += item.quantity
    built = {pallet.id: pallet for pallet in plan.pallets}
    left: Counter[str | None] = Counter()
    for lot in plan.left:
        if lot.item is not None:
            left[job.item_by_id[lot.item].group] += lot.quantity
        else:
            left.update(job.item_by_id[piece.item or ""].group for piece in built[lot.pallet or ""].pieces)
    for group, count in left.items():
        if group is not None and 0 < count < ordered[group]:
            message = tr(
                "Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.",
                group=group,
                left=count_text(count),
                ordered=count_text(ordered[group]),
            )
            yield Violation("group", message)
